//! Which findings `check` shows, in what order and at what length, and which of them fail it.

use crate::project::{BROKEN, MEMBERS, Project};

/// Twenty causes of warnings, on a page that comes before the one with an error.
fn noisy() -> Project {
    let rows: String = (0..20).map(|n| format!("| field{n} | string |\n| field{n} | string |\n")).collect();
    Project::of(&[
        ("a.md", &format!("## Shelf\n\n| Field | Type |\n|---|---|\n{rows}")),
        ("loans.md", BROKEN),
    ])
}

#[test]
fn errors_come_first_and_short_output_has_no_tally() {
    let text = Project::of(&[("a.md", MEMBERS), ("loans.md", BROKEN)]).run("check spec").exits(1).stdout;
    assert!(text.starts_with("error[invalid-json]") && text.contains("\nwarning[unknown-key]"), "{text}");
    assert!(!text.contains("--verbose"), "{text}");
}

#[test]
fn long_output_is_brief_and_ends_in_a_tally() {
    let project = noisy();
    let brief =
        project.run("check spec").says("20 warning  duplicate-row  20 causes").says("--verbose").stdout;
    assert!(brief.starts_with("error[invalid-json]"), "{brief}");
    assert_eq!(brief.lines().filter(|line| line.starts_with("spec/a.md:")).count(), 20, "{brief}");
    let full = project.run("check spec --verbose").says("20 causes").stdout;
    assert_eq!(full.matches("--> spec/a.md:").count(), 20, "{full}");
}

#[test]
fn filters_choose_what_is_shown_and_never_hide_a_failure() {
    let project = noisy();
    let lines = |flags: &str| {
        project.run(&format!("check spec --format json {flags}")).exits(1).stdout.lines().count()
    };
    let counts = ["--severity error", "--code duplicate-row", "--code duplicate-row,invalid-json"].map(lines);
    assert_eq!(counts, [1, 20, 21]);
    project.run("check spec --code duplicate-row").exits(1).says("the check fails on 1 of them");
    project.run("check spec --code duplicate-rows").exits(2).says("did you mean `duplicate-row`?");
}

#[test]
fn accepted_findings_survive_edits_and_only_new_ones_fail() {
    let project = Project::of(&[("loans.md", BROKEN), ("members.md", MEMBERS)]);
    project.run("check spec --save-accepted ok.json").exits(0).says("--accepted ok.json");
    let saved = project.read("ok.json");
    let check = || project.run("check spec --accepted ok.json --deny warning --format json");
    assert_eq!(check().exits(0).says("more accepted").stdout, "");

    project.write("spec/loans.md", format!("# Loans\n\nA new sentence.\n\n{BROKEN}"));
    project.run("check spec --save-accepted ok.json").exits(0);
    assert_eq!(project.read("ok.json"), saved);
    project.write("spec/members.md", MEMBERS.replace("east", "west"));
    std::fs::rename(project.path("spec/loans.md"), project.path("spec/lending.md")).unwrap();
    check().exits(0);

    // The same slip again, above the accepted one.
    project.write(
        "spec/lending.md",
        BROKEN.replace("```json", "```json\n{\n  \"book\": 8\n  \"days\": 1\n}\n```\n\n```json"),
    );
    assert_eq!(check().exits(1).says(r#""line":10,"#).stdout.lines().count(), 1);

    project.write("spec/lending.md", BROKEN.replace('7', "7,"));
    check().exits(0).says("Gone 1 accepted finding");
}

#[test]
fn a_file_of_accepted_findings_must_be_one() {
    let stored = r#"{"format_version": 1, "accepted": [{"file": "loans.md", "code": "invalid-json",
        "message": "as an earlier release put it", "excerpt": "\"book\": 7"}]}"#;
    let project = Project::of(&[("loans.md", BROKEN)])
        .with("1.json", stored)
        .with("9.json", r#"{"format_version": 9}"#);
    project.run("check spec --accepted 1.json").exits(0);
    project.run("check spec --accepted 9.json --fix").exits(2).says("upgrade specmill");
    project.run("check spec --accepted none.json").exits(2).says("--save-accepted none.json");
    project.run("check spec --save-accepted spec/loans.md").exits(2).says("nothing was written");
    assert_eq!(project.read("spec/loans.md"), BROKEN);
}

#[test]
fn pages_of_which_nothing_was_understood_fail_whatever_is_accepted() {
    let project = Project::of(&[("a.md", "# Hello\n\nJust words.\n")]);
    for flags in ["", "--format json", "--save-accepted ok.json", "--accepted ok.json"] {
        project.run(&format!("check spec {flags}")).exits(1).says("found no types and no operations");
    }
}

//! Exit statuses, formats and manners.

use std::{io, process::Stdio};

use serde_json::Value;

use crate::project::{BROKEN, MEMBERS, Project, Ran};

#[test]
fn the_starter_is_clean_and_is_never_written_over() {
    let project = Project::new();
    project.run("init new").exits(0).says("specmill generate new --out");
    project.run("check new --deny warning").exits(0).says("3 operations").says("0 errors, 0 warnings");
    project.run("generate new --out api").exits(0);
    assert!(project.read("api/Cargo.toml").contains("name = \"library-api\""));

    project.write("new/books.md", "mine");
    project.run("init new").exits(2).says("`new/books.md` already exists");
    assert_eq!(project.read("new/books.md"), "mine");
}

#[test]
fn the_starters_commented_corrections_apply() {
    let project = Project::new();
    project.run("init new").exits(0);
    let config = project.read("new/specmill.yaml");
    let corrections = &config[config.find("# types:").unwrap()..];
    project.write("new/specmill.yaml", corrections.replace("# ", ""));
    project.run("model new").exits(0).says("\"isbn\"");
}

#[test]
fn warnings_fail_only_when_denied() {
    let project = Project::new().with("spec/members.md", MEMBERS);
    project.run("check spec").exits(0);
    project.run("check spec --deny warning").exits(1);
    project
        .run("generate spec --out out --deny warning")
        .exits(1)
        .says("members.md:14")
        .says("nothing was written");
    assert!(!project.has("out"));
    project.run("generate spec --out out --deny error").exits(0);
}

#[test]
fn errors_fail_check_but_not_generate() {
    let project = Project::new().with("spec/loans.md", BROKEN);
    project.run("check spec").exits(1).says("--> spec/loans.md:1").says("1 error,");
    project.run("generate spec --out out --deny error").exits(1);
    project.generate().says("1 error,").says("specmill check spec");
}

#[test]
fn what_cannot_run_exits_with_2_and_says_why() {
    let project = Project::new().with("empty/.keep", "").with("prose/a.md", "# Hello\n\nJust words.\n");
    project.run("check nowhere").exits(2).says("nowhere");
    project.run("check empty").exits(2).says("no pages");
    project.run("generate prose --out out").exits(2).says("found no types and no operations in `prose`");
    project.run("check prose").exits(1).says("found no types and no operations");
    project.run("generate spec").exits(2).says("--out DIR");
    project.run("generate").exits(2).says("`specs`");
    project.run("generate spec --out out --only doc").exits(2).says("docs");
    project.run("generate spec --out spec").exits(2).says("the spec's own");
    project.write("docs/books.md", project.read("spec/books.md"));
    project.run("generate docs --out .").exits(2).says("the site would be written");
    project.run("generate spec --out prose/a.md").exits(2).says("is a file");
    project.run("check spec --config absent.yaml").exits(2).says("absent.yaml");
    assert!(!project.has("out"));
}

#[test]
fn a_finding_shows_the_example_and_the_row_and_each_cause_once() {
    let example = "\n```json\n{ \"id\": \"32\" }\n```\n";
    let project = Project::new().with("spec/members.md", format!("{MEMBERS}{example}{example}"));
    let text = project.run("check spec").says(r#"{ "id": "32" }"#).says("| id    | integer |").stdout;
    assert_eq!(text.matches("[wrong-type]").count(), 1, "{text}");
    assert!(
        text.contains("--> spec/members.md:19:3") && text.contains("also at spec/members.md:23"),
        "{text}"
    );
}

#[test]
fn json_has_a_line_for_each_place_and_an_include_counts_once() {
    let page = |name: &str| format!("# {name}\n\n{{% include loan.md %}}\n");
    let project = Project::new()
        .with("spec/_includes/loan.md", BROKEN)
        .with("spec/a.md", page("Lending"))
        .with("spec/b.md", page("Renewing"));
    let ran = project.run("check spec --format json").exits(1);
    let findings: Vec<Value> = ran.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let errors: Vec<_> = findings.iter().filter(|finding| finding["severity"] == "error").collect();
    let [error] = errors[..] else { panic!("{errors:?}") };
    assert_eq!(error["file"], "_includes/loan.md");
    assert!(matches!(error["line"].as_u64(), Some(10 | 11)) && error["column"].is_u64(), "{error}");
    assert!(error["code"].is_string() && error["message"].is_string());
    assert!(ran.stderr.contains("1 error,"), "the summary stays out of the data");
}

#[test]
fn github_annotations_have_escaped_paths_from_the_current_folder() {
    let project = Project::new().with("spec/a,b.md", MEMBERS);
    let ran = project.run("check spec --format github").exits(0);
    assert!(ran.stdout.lines().all(|line| line.starts_with("::")), "{}", ran.stdout);
    ran.says("::warning file=spec/a%2Cb.md,line=14,col=3,title=unknown-key::");
}

#[test]
fn a_bare_generate_does_what_the_root_config_lists() {
    let list =
        "specs:\n  - { spec: spec, out: gen/books }\n  - { spec: m.md, out: gen/members, config: m.yaml }\n";
    let project =
        Project::new().with("m.md", MEMBERS).with("m.yaml", "outputs: [openapi]").with("specmill.yaml", list);
    project.run("generate --check").exits(1);
    project.run("generate spec").exits(0);
    assert!(project.has("gen/books/Cargo.toml") && !project.has("gen/members"));
    project.run("generate").exits(0);
    assert!(project.has("gen/members/openapi.json") && !project.has("gen/members/Cargo.toml"));
    project.run("generate --check").exits(0);

    project.write("specmill.yaml", format!("{list}derives: [Hash]\n"));
    project.run("generate").exits(2).says("`derives` applies to none").says("specmill.yaml:4:1");
    project.write("specmill.yaml", list.replace("gen/members", "gen/books"));
    project.run("generate").exits(2).says("two specs are written to `gen/books`");
}

#[test]
fn the_flag_for_the_openapi_version_outranks_the_config() {
    let project = Project::new().with("spec/specmill.yaml", "openapi_version: 3.0");
    project.generate();
    assert!(project.read("out/openapi.json").contains(r#""openapi": "3.0."#));
    project.run("generate spec --out out --openapi-version 3.1").exits(0);
    assert!(project.read("out/openapi.json").contains(r#""openapi": "3.1."#));
}

#[test]
fn every_command_has_an_example_and_completions() {
    let project = Project::new();
    let help = project.run("--help").exits(0).stdout;
    let listed =
        help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let commands: Vec<_> =
        listed.filter_map(|line| line.split_whitespace().next()).filter(|it| *it != "help").collect();
    assert!(commands.len() >= 5, "{help}");
    let scripts =
        ["bash", "zsh", "fish"].map(|shell| project.run(&format!("completions {shell}")).exits(0).stdout);
    for command in commands {
        project.run(&format!("{command} --help")).exits(0).says(&format!("Examples:\n  specmill {command} "));
        assert!(scripts.iter().all(|script| script.contains(command)), "{command}");
    }
}

#[test]
fn colour_is_for_terminals_and_yields_to_no_color() {
    let project = Project::new().with("spec/loans.md", BROKEN);
    let is_coloured = |variables: &[&str]| {
        let mut command = project.command("check spec");
        Ran::of(command.envs(variables.iter().map(|name| (name, "1")))).stdout.contains('\x1b')
    };
    assert!(!is_coloured(&[]));
    assert!(is_coloured(&["CLICOLOR_FORCE"]));
    assert!(!is_coloured(&["CLICOLOR_FORCE", "NO_COLOR"]));
}

#[test]
fn a_closed_pipe_changes_no_exit_status() {
    let project = Project::new().with("spec/loans.md", BROKEN);
    for (arguments, code) in [
        ("model spec", 0),
        ("check spec", 1),
        ("check spec --format json", 1),
        ("generate spec --out out", 0),
        ("completions bash", 0),
        ("--help", 0),
        ("check nowhere", 2),
    ] {
        let closed = || Stdio::from(io::pipe().unwrap().1);
        let status = project.command(arguments).stdout(closed()).stderr(closed()).status().unwrap();
        assert_eq!(status.code(), Some(code), "{arguments}");
    }
}

//! `check --fix` mends what is certain, and touches nothing else.

use std::{fs, path::Path};

use serde_json::Value;

use crate::{
    common::{self, all_sets, is_large},
    project::{BROKEN, MEMBERS, Project},
};

fn mended_loan() -> String {
    BROKEN.replace("\"book\": 7", "\"book\": 7,")
}

/// Runs `--fix` twice, and gives the first page as it is then.
#[track_caller]
fn fixed(pages: &[(&str, &str)], flags: &str) -> String {
    let (project, command) = (Project::of(pages), format!("check spec --fix {flags}"));
    project.run(&command).says("Mended");
    let once = project.tree("spec");
    project.run(&command).says("Mended nothing");
    assert_eq!(project.tree("spec"), once);
    project.read(&format!("spec/{}", pages[0].0))
}

/// Each example as the answer of an operation of its own.
fn answers<'a>(examples: impl Iterator<Item = &'a str>) -> String {
    let section =
        |(n, json)| format!("## Get thing {n}\n\n`GET /things{n}`\n\nResponse:\n\n```json\n{json}\n```\n\n");
    examples.enumerate().map(section).collect()
}

#[test]
fn each_slip_in_json_is_mended() {
    let cases = [
        ("{\n  \"a\": 1 // one\n  \"b\": 2,\n  ...\n}", "{\n  \"a\": 1, // one\n  \"b\": 2,\n  ...\n}"),
        (r#"{a: 1, b_c: [1, 2,],}"#, r#"{"a": 1, "b_c": [1, 2,],}"#),
        (r#"{'a': 'say "hi"', "b": 'it\'s'}"#, r#"{"a": "say \"hi\"", "b": "it's"}"#),
        (r#"{"a" = 1; "b"： "x"， "c": None, "d": True}"#, r#"{"a" : 1, "b": "x", "c": null, "d": true}"#),
        (r#"{"a:" 1, "b" 2,, "c": .5}"#, r#"{"a": 1, "b": 2, "c": 0.5}"#),
        (r#"{"a": "the "big" one", "größe": [1, 2}}"#, r#"{"a": "the \"big\" one", "größe": [1, 2]}"#),
        (
            "{\n  \"a\": \"open,\n  \"b\": https://example.com/x\n}",
            "{\n  \"a\": \"open\",\n  \"b\": \"https://example.com/x\"\n}",
        ),
        ("{\n  \"a\": {\n    \"b\": 1,\n  \"c\": 2\n}", "{\n  \"a\": {\n    \"b\": 1\n  },\n  \"c\": 2\n}"),
        ("{\n  \"a\": [\n    1\n  ]\n  ]\n}", "{\n  \"a\": [\n    1\n  ]\n}"),
        (
            "{\"x\": {\n  {\n    \"a\": 1,\\\n    \"b\": 2\n  }\n}}",
            "{\"x\": {\n    \"a\": 1,\n    \"b\": 2\n}}",
        ),
    ];
    let page = answers(cases.iter().map(|case| case.0));
    assert_eq!(fixed(&[("api.md", &page)], ""), answers(cases.iter().map(|case| case.1)));
}

#[test]
fn what_has_two_likely_repairs_stays() {
    let examples = [
        r#"{"a": 1, "id": someId}"#,
        r#"{"a": [1 000]}"#,
        r#"{"phone": +15550100}"#,
        r#"{"pattern": "\d+"}"#,
        r#"{"a": undefined}"#,
        "{\n  {\n    \"a\": 1\n  }\n}",
        "{\n  \"a\": 1,\n  \"b\": 2,",
        "{\n  \"a\": ,\n  \"b\": 2\n}",
    ];
    let shell =
        "## Add\n\n`POST /things`\n\n```sh\ncurl https://api.example.com/things -d \"{'a': 1}\"\n```\n";
    let page = answers(examples.into_iter()) + shell;
    assert_eq!(fixed(&[("api.md", &page)], ""), page);
}

#[test]
fn fences_in_quotes_lists_and_site_syntax_keep_their_margins() {
    let [broken, mended] =
        ["{\n  \"a\": {\n    b: 1,\n  \"c\": 2\n}", "{\n  \"a\": {\n    \"b\": 1\n  },\n  \"c\": 2\n}"];
    let page = |json: &str| {
        let fence = format!("```json\n{json}\n```");
        let [quoted, listed] = ["\n> ", "\n    "].map(|margin| format!("\n{fence}").replace('\n', margin));
        format!(
            "## One\n\n`GET /a`\n\nResponse:\n{quoted}\n\n## Two\n\n`GET /b`\n\n1.  Response:\n{listed}\n\n\
             ## Three\n\n`GET /c`\n\nResponse:\n\n{{% highlight json %}}\n{json}\n{{% endhighlight %}}\n"
        )
    };
    assert_eq!(fixed(&[("api.md", &page(broken))], ""), page(mended));
}

#[test]
fn an_included_file_is_edited_once() {
    let [a, b] = ["Lending", "Renewing"].map(|name| format!("# {name}\n\n{{% include loan.md %}}\n"));
    assert_eq!(fixed(&[("_includes/loan.md", BROKEN), ("a.md", &a), ("b.md", &b)], ""), mended_loan());
}

#[test]
fn delimiter_rows_types_and_routes_are_mended() {
    let page = |[short, missing, ty, word]: [&str; 4]| {
        format!(
            "## Shelf\n\n| Field | Type | Description |\n{short}\n| id | {ty} | Not a Strnig. |\n\n\
             ## Lamp\n\n| Field | Type |\n{missing}| watts | integer |\n\n\
             ## List\n\n`GET /shelves`\n\n## Get\n\n`GET /shelves/{{id}}`\n\n## Delete\n\n`DELETE /{word}/{{id}}`\n"
        )
    };
    let broken = page(["|:——|---|", "", "Strnig", "shelvse"]);
    assert_eq!(
        fixed(&[("api.md", &broken)], ""),
        page(["|:--|---|---|", "|---|---|\n", "String", "shelves"])
    );
}

#[test]
fn a_link_is_mended_in_its_own_style_unless_it_may_work_on_the_site() {
    let page = |links: [&str; 3]| {
        let rows = links.iter().enumerate().map(|(n, link)| format!("| by{n} | [Author]({link}) |\n"));
        format!("# Book\n\n| Field | Type |\n|---|---|\n{}", String::from_iter(rows))
    };
    let author = "# People\n\n## Author\n\n| Field | Type |\n|---|---|\n| name | string |\n";
    let broken = page(["../people/autors.html", "#writer", "/elsewhere/writers"]);
    assert_eq!(
        fixed(&[("books/book.md", &broken), ("people/authors.md", author)], ""),
        page(["../people/authors.html#author", "../people/authors.html#author", "/elsewhere/writers"])
    );
}

#[test]
fn rows_are_added_only_when_asked_for() {
    let page = MEMBERS.replace("  \"id\": 31,\n", "  \"id\": 31,\n  \"fines\": 2,\n");
    assert_eq!(fixed(&[("members.md", &page)], ""), page);
    let rows = "| branch | object  | no       |                  |\n| fines | integer | no       |                  |\n";
    assert_eq!(
        fixed(&[("members.md", &page)], "--add-rows"),
        page.replace("|\n\n```", &format!("|\n{rows}\n```"))
    );
    Project::new().run("check spec --add-rows").exits(2).says("--fix");
}

#[test]
fn a_repair_that_would_change_the_reading_is_left_and_the_others_are_made() {
    // A row more would move the block that the config names by its line.
    let page = "## Lamp\n\n| Field | Type |\n| watts | integer |\n\n## Old\n\n`GET /old`\n";
    let config = "reading: { blocks: { \"lamps.md:8\": ignore } }\n";
    let project = Project::of(&[("lamps.md", page), ("loans.md", BROKEN), ("specmill.yaml", config)]);
    project.run("check spec").says("[table-delimiter]").says("Mendable up to 2 findings;");
    project.run("check spec --fix").exits(0).says("Mended 1 finding in 1 file");
    assert_eq!(
        [project.read("spec/lamps.md"), project.read("spec/loans.md")],
        [page.to_owned(), mended_loan()]
    );
}

#[test]
fn encodings_line_ends_and_invisible_characters_are_kept() {
    let page = |book: &str, end: &str| {
        BROKEN.replace("The book.", "Café\u{A0}no.").replace("\"book\": 7", book).replace("21\n", end)
    };
    let broken = page("\"bo\u{AD}ok\":\u{A0}7", "21,\n  \"to\": [\n    'é'\n");
    let mended = page("\"bo\u{AD}ok\":\u{A0}7,", "21,\n  \"to\": [\n    \"é\"\n  ]\n");
    let savers: [fn(&str) -> Vec<u8>; 6] = [
        |text| format!("\u{FEFF}{}", text.replace('\n', "\r\n")).into_bytes(),
        |text| text.replace('\n', "\r").into_bytes(),
        |text| text.replacen('\n', "\r\n", 3).into_bytes(),
        |text| {
            format!("\u{FEFF}{}", text.replace('\n', "\r\n"))
                .encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect()
        },
        |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| text.chars().map(|c| c as u8).collect(),
    ];
    for (index, save) in savers.into_iter().enumerate() {
        let project = Project::of(&[]).with("spec/loans.md", save(&broken));
        project.run("check spec --fix").exits(0);
        assert_eq!(fs::read(project.path("spec/loans.md")).unwrap(), save(&mended), "{index}");
    }
}

#[test]
fn a_dry_run_prints_the_diff_and_writes_nothing() {
    let project = Project::of(&[("loans.md", BROKEN)]);
    project
        .run("check spec")
        .exits(1)
        .says("Mendable up to 1 finding; to mend, run: specmill check spec --fix");
    for command in ["check spec --fix --dry-run", "check spec --dry-run"] {
        assert_eq!(
            project.run(command).exits(1).says("Would mend 1 finding in 1 file").stdout,
            "--- spec/loans.md\n+++ spec/loans.md\n@@ -7,7 +7,7 @@\n \n ```json\n {\n-  \"book\": 7\n+  \"book\": 7,\n   \
             \"days\": 21\n }\n ```\n"
        );
    }
    assert_eq!(project.read("spec/loans.md"), BROKEN);
}

#[cfg(unix)]
#[test]
fn permissions_and_links_stay_and_nothing_outside_is_edited() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let project = Project::of(&[("a.md", "{% include loan.md %}\n"), ("_includes/real.md", BROKEN)])
        .with("outside/loans.md", BROKEN);
    let real = project.path("spec/_includes/real.md");
    fs::set_permissions(&real, fs::Permissions::from_mode(0o640)).unwrap();
    symlink("real.md", project.path("spec/_includes/loan.md")).unwrap();
    symlink("../outside/loans.md", project.path("spec/out.md")).unwrap();
    project.run("check spec --fix").exits(0);
    project.run("check spec/out.md --fix").exits(1).says("Mended nothing");
    assert_eq!(project.read("spec/_includes/real.md"), mended_loan());
    assert_eq!(real.metadata().unwrap().permissions().mode() & 0o777, 0o640);
    assert!(project.path("spec/_includes/loan.md").is_symlink());
    assert_eq!(project.read("outside/loans.md"), BROKEN);
}

/// Without the lines and columns of places, and the paths that examples spell.
fn without_positions(value: &mut Value) {
    match value {
        Value::Object(members) => {
            let (is_place, is_request) = (members.contains_key("column"), members.contains_key("operation"));
            members.retain(|key, _| {
                !(is_place && (key == "line" || key == "column") || is_request && key == "target")
            });
            members.values_mut().for_each(without_positions);
        }
        Value::Array(items) => items.iter_mut().for_each(without_positions),
        _ => {}
    }
}

fn copy(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        match entry.path().is_dir() {
            true => copy(&entry.path(), &to.join(entry.file_name())),
            false => fs::write(to.join(entry.file_name()), fs::read(entry.path()).unwrap()).unwrap(),
        }
    }
}

#[test]
#[ignore = "needs the corpus"]
fn the_corpus_means_the_same_once_it_is_mended() {
    for (name, pages) in all_sets().into_iter().filter(|(name, pages)| name == "osdi" || !is_large(pages)) {
        let project = Project::of(&[]);
        copy(&pages, &project.path("spec"));
        let first = project.run("check spec --fix --format json").says("Mended");
        if first.stderr.contains("Mended nothing") {
            continue;
        }
        project.run("check spec --fix --format json").says("Mended nothing");
        let mut models = [&pages, &project.path("spec")].map(|spec| common::model(spec));
        models.iter_mut().for_each(without_positions);
        assert!(models[0] == models[1], "the model of {name} changed");
        if name == "osdi" {
            let before = common::findings(&pages).iter().filter(|it| it["code"] == "invalid-json").count();
            let after = first.stdout.matches(r#""code":"invalid-json""#).count();
            assert!(before > 0 && after * 2 <= before, "{after} of {before} errors are left");
        }
    }
}

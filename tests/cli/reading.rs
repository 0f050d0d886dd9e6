//! The config's `reading`.

use crate::{common::model, project::Project};

/// A page about `/things`, for which a test puts `pots` or `lids`.
const PAGE: &str = r#"# Things

## Add to things

`POST /things`

### Details

| Name | Type |
|---|---|
| glaze* | string |
| size | integer |

### Response

```json
{ "id": 7 }
```

## Find things

URL: `/things/search`

| Parameter | Type |
|---|---|
| glaze | string |

## Empty the things

`DELETE /things`
"#;

/// With the same page at the top and in the folder `old`.
fn project() -> Project {
    let page = |noun| PAGE.replace("things", noun).replace("Things", noun);
    Project::of(&[("pots.md", &page("pots")), ("old/lids.md", &page("lids"))])
}

/// An entry makes `holds` true of every page, or, under `folders`, of that folder's only.
#[track_caller]
fn takes_effect(base: &str, entry: &str, holds: impl Fn(&Project, &str) -> bool) {
    let project = project();
    for (config, expected) in [
        (format!("reading: {{ {base} }}"), [false, false]),
        (format!("reading: {{ {base} {entry} }}"), [true, true]),
        (format!("reading: {{ {base} folders: {{ old: {{ {entry} }} }} }}"), [false, true]),
    ] {
        project.write("spec/specmill.yaml", &config);
        let seen = ["pots", "lids"].map(|noun| holds(&project, noun));
        assert_eq!(seen, expected, "{config}\n{}", project.explain("POST /lids").stdout);
    }
}

fn post_has(part: &str) -> impl Fn(&Project, &str) -> bool {
    move |project, noun| project.call(&format!("POST /{noun}")).contains(part)
}

#[test]
fn base_url() {
    takes_effect("", "base_url: 'https://kiln.test/v2'", post_has("URL: https://kiln.test/v2/"));
    takes_effect("", "base_url: /v2", post_has("URL: /v2/"));
}

#[test]
fn method() {
    takes_effect("", "method: put", |project, noun| {
        project.explain(&format!("PUT /{noun}/search")).code == Some(0)
    });
}

#[test]
fn media_type() {
    takes_effect("", "media_type: form", post_has("as application/x-www-form-urlencoded"));
    takes_effect("", "media_type: multipart", post_has("as multipart/form-data"));
    takes_effect("", "media_type: application/vnd.api+json", post_has("as application/vnd.api+json"));
}

#[test]
fn inputs() {
    takes_effect("", "inputs: query", post_has("query `size`"));
}

#[test]
fn envelope() {
    takes_effect("", "envelope: result.item", |project, noun| {
        let model = model(&project.path("spec"));
        let mut operations = model["operations"].as_array().unwrap().iter();
        let post = operations.find(|it| it["method"] == "POST" && it["path"] == format!("/{noun}")).unwrap();
        let mut shape = &post["responses"][0]["shape"];
        ["result", "item", "id"].iter().all(|key| {
            let fields =
                model["types"][shape["named"].as_str().unwrap()]["kind"]["object"].as_array().unwrap();
            fields.iter().find(|field| field["name"] == *key).map(|field| shape = &field["shape"]).is_some()
        })
    });
}

#[test]
fn common() {
    takes_effect("", "common: { X-Studio: header }", post_has("header `X-Studio`: a string, optional"));
    let entry = "common: { v: { in: query, type: integer, required: true } }";
    takes_effect("", entry, post_has("query `v`: an integer, required"));
}

#[test]
fn the_config_takes_away_what_the_pages_give_all() {
    let rules = "# Kiln API\n\n## Common parameters\n\nEvery request takes these query parameters:\n\n\
        | Name | Type |\n|---|---|\n| trace | string |\n\n## Responses\n\n\
        Every response is wrapped in this envelope:\n\n| Field | Type |\n|---|---|\n| code | integer |\n| data | object |\n";
    let project = project().with("spec/index.md", rules);
    let call = project.call("POST /lids");
    assert!(call.contains("query `trace`") && !call.contains("200: `Lid`"), "{call}");
    project.write("spec/specmill.yaml", "reading: { common: {}, envelope: none }");
    let call = project.call("POST /lids");
    assert!(!call.contains("query `trace`") && call.contains("200: `Lid`"), "{call}");
}

#[test]
fn star() {
    takes_effect("inputs: query,", "star: optional", post_has("`glaze`: a string, optional"));
}

fn search_needs_glaze(project: &Project, noun: &str) -> bool {
    project.call(&format!("GET /{noun}/search")).contains("`glaze`: a string, required")
}

#[test]
fn unmarked() {
    takes_effect("", "unmarked: required", search_needs_glaze);
}

#[test]
fn a_folder_keeps_the_marks_that_it_does_not_state() {
    let config = "reading: { unmarked: required, folders: { old: { star: optional } } }";
    assert!(search_needs_glaze(&project().with("spec/specmill.yaml", config), "lids"));
}

#[test]
fn titles() {
    takes_effect("", "titles: { 'details:': header }", post_has("header `size`"));
}

#[test]
fn the_innermost_folder_counts() {
    let project = project()
        .with("spec/specmill.yaml", "reading: { inputs: query, folders: { old/: { inputs: body } } }");
    assert_eq!(["pots", "lids"].map(|noun| post_has("query `size`")(&project, noun)), [true, false]);
}

#[test]
fn blocks() {
    let project = project();
    for (line, word, label) in [
        (9, "query", "inputs of `POST /lids`, in the query"),
        (9, "header", "inputs of `POST /lids`, in a header"),
        (24, "body", "in the body"),
        (17, "request", "an example request of `POST /lids`"),
        (9, "response", "the response of `POST /lids`"),
        (9, "error", "an error response of `POST /lids`"),
        (9, "type", "the definition of"),
        (9, "ignore", "ignored"),
        (22, "PATCH", "the route of `PATCH /lids/search`"),
        (30, "ignore", "of no operation"),
        (30, "example", "`DELETE /lids`: an example request"),
        (30, "route", "configured, by purpose/configured"),
    ] {
        for config in [
            format!("reading: {{ blocks: {{ 'old/lids.md:{line}': {word} }} }}"),
            format!("reading: {{ folders: {{ old: {{ blocks: {{ 'lids.md:{line}': {word} }} }} }} }}"),
        ] {
            project.write("spec/specmill.yaml", config);
            project.explain(&format!("old/lids.md:{line}")).exits(0).says(label);
        }
    }
}

#[test]
fn a_block_outranks_its_title() {
    let config = "reading: { blocks: { 'pots.md:9': query }, titles: { Details: header } }";
    let project = project().with("spec/specmill.yaml", config);
    assert!(post_has("query `size`")(&project, "pots") && post_has("header `size`")(&project, "lids"));
}

#[test]
fn a_fault_is_an_error_at_its_line() {
    let project = project();
    for (entry, error, help) in [
        ("base_url: kiln.test", "is not a base URL", "`/v1`"),
        ("method: FETCH", "`method` cannot be `FETCH`", "help"),
        ("media_type: text/csv", "is not a media type of fields", "`multipart`"),
        ("inputs: header", "`inputs` cannot be `header`", "`query`, `body`"),
        ("envelope: data..item", "is not a path of keys", "`none`"),
        ("envelope: ''", "is not a path of keys", "`none`"),
        ("common: { v: body }", "place cannot be `body`", "`query`, `header`"),
        ("common: { v: { in: query, type: date } }", "type cannot be `date`", "`integer`"),
        ("star: requierd", "`star` cannot be", "did you mean `required`?"),
        ("unmarked: nothing", "`unmarked` cannot be", "`optional`"),
        ("titles: { Details: answer }", "a block cannot be `answer`", "`response`"),
        ("titles: { Detail: query }", "no block stands under the title `Detail`", "explain"),
        ("blocks: { pots.md: query }", "is not a file and a line", "`books.md:12`"),
        ("blocks: { 'pots.md:10': query }", "no block that can be read so starts at `pots.md:10`", "explain"),
        ("blocks: { 'pot.md:9': query }", "there is no page `pot.md`", "did you mean `pots.md`?"),
        ("folders: { olde: { inputs: query } }", "there are no pages in `olde`", "did you mean `old`?"),
        ("folders: { old: { inputs: path } }", "`inputs` cannot be `path`", "`query`"),
        ("envelop: data", "`envelop`", "`envelope`"),
    ] {
        project.write("spec/specmill.yaml", format!("# The kiln.\nreading:\n  {entry}\n"));
        project.run("check spec").exits(2).says(error).says(help).says("spec/specmill.yaml:3:");
    }
}

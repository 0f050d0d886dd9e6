//! Reading `specmill.yaml`, as people save it and mistype it.

use crate::{
    common::{findings, repository},
    project::{MEMBERS, Project},
};

const CONFIG: &str = "\
api:
  title: \"Bibliothèque\"
types:
  Book:
    rename: \"Volume\"
    fields:
      isbn: { add: true, type: string }
";

#[test]
fn a_config_means_the_same_however_it_was_saved() {
    let project = Project::new().with("spec/specmill.yaml", CONFIG);
    let clean = project.run("model spec").exits(0).says("Bibliothèque").says("Volume").stdout;
    let utf_16 = format!("\u{feff}{CONFIG}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let windows_1252 = CONFIG.chars().map(|letter| letter as u8).collect();
    let variants: [(&str, Vec<u8>); 7] = [
        ("byte-order mark", format!("\u{feff}{CONFIG}").into()),
        ("UTF-16", utf_16),
        ("Windows-1252", windows_1252),
        ("CRLF", CONFIG.replace('\n', "\r\n").into()),
        ("non-breaking spaces", CONFIG.replace(' ', "\u{a0}").into()),
        ("tabs after colons", CONFIG.replace(": ", ":\t").into()),
        ("curly quotes", CONFIG.replace(" \"", " “").replace('"', "”").into()),
    ];
    for (name, bytes) in variants {
        project.write("spec/specmill.yaml", bytes);
        assert!(project.run("model spec").exits(0).stdout == clean, "{name}");
    }
}

#[test]
fn an_empty_config_or_section_is_no_fault() {
    let project = Project::new();
    let plain = project.run("model spec").stdout;
    for config in ["", "# nothing yet\n", "---\n", "types:\nexclude:\ncrate:\n"] {
        project.write("spec/specmill.yaml", config);
        assert!(project.run("model spec").exits(0).stdout == plain, "{config:?}");
    }
}

#[test]
fn a_fault_is_an_error_with_its_line_and_a_way_out() {
    let project = Project::new().with("spec/members.md", MEMBERS);
    let mut wrong = String::new();
    for (config, line, said) in [
        ("\nexclued: [a]", 2, "did you mean `exclude`?"),
        ("types:\n  Book:\n    fields:\n      id: { requird: true }", 4, "did you mean `required`?"),
        ("outputs: [type]", 1, "did you mean `types`?"),
        ("outputs: []", 1, "lists nothing"),
        ("types:\n\tBook: {}", 2, "indented with a tab"),
        ("api:\n  title: “Books: the API”", 2, "curly quotes"),
        ("exclude:\n  - *.md", 2, "put quotes around"),
        ("```yaml\nexclude: []\n```", 1, "Markdown code fence"),
        ("types:\n  Book:\n    fields:\n      id: { default: one }", 4, "its default cannot be"),
        ("types:\n  Book:\n    fields:\n      id: { minimum: 2, maximum: 1 }", 4, "above its upper limit"),
        ("operations:\n  add_book:\n    body: { encodings: [raw] }", 2, "only then"),
        ("operations:\n  get_book:\n    responses:\n      200: { media_type: csv }", 4, "not a media type"),
        (
            "operations:\n  get_book:\n    parameters:\n      V: { add: true, in: header, fixed: é }",
            4,
            "ASCII",
        ),
        ("exclude: drafts", 1, "expected a list"),
        ("crate:\n  workspace_member: yes", 2, "`true` or `false`"),
        ("types:\n  Book: {}\n  Book: {}", 3, "`Book` stands twice"),
        ("later_key: 1\nformat_version: 2", 2, "upgrade specmill"),
        ("crate:\n  name: my api", 2, "cannot be a crate's name"),
        ("crate:\n  version: 1.0", 2, "three numbers"),
        ("crate:\n  dependencies:\n    time: 0.30", 3, "in quotes"),
        ("crate:\n  modules: [../up]", 2, "cannot be a module's name"),
        ("crate:\n  modules: [extras, extras]", 2, "cannot be listed twice"),
        ("crate:\n  name: serde", 2, "cannot be a crate's name"),
        ("api:\n  base_url: example.com", 2, "is not a base URL"),
        ("api:\n  auth: [barer]", 2, "`bearer`"),
        ("derives: [\"Hash, Ord\"]", 1, "not the path of a derive"),
        ("vocabulary:\n  nonsense: [a]", 2, "no word list"),
        ("allow: [unknwon-key]", 1, "did you mean `unknown-key`?"),
        ("allow:\n  - wrong-type", 2, "matches no finding"),
        ("allow:\n  - { code: unknown-key, file: books.md }", 2, "members.md:14"),
        ("exclude:\n  - member.md", 2, "did you mean `members.md`?"),
        ("routes:\n  GET /bookz: GET /tomes", 2, "did you mean `GET /books`?"),
        ("routes:\n  /books: GET /tomes", 2, "is not a route"),
        ("types:\n  Bock: { drop: true }", 2, "did you mean `Book`?"),
        ("types:\n  Book:\n    fields:\n      titel: string", 4, "did you mean `title`?"),
        ("types:\n  Book:\n    fields:\n      isbn: string", 4, "`add: true`"),
        ("types:\n  Book:\n    fields:\n      id: Membr[]", 4, "did you mean `Member`?"),
        ("types:\n  Book:\n    fields:\n      id: { in: query }", 4, "is no parameter"),
        ("types:\n  Book:\n    rename: Member", 3, "already a type `Member`"),
        ("types:\n  Book:\n    type: Book[]", 3, "defined as itself"),
        ("types:\n  Book:\n    rust_type: not a type", 3, "not a Rust type"),
        ("types:\n  Book:\n    open: true", 2, "not an enum"),
        ("types:\n  BookStatus:\n    values:\n      lots: { drop: true }", 4, "did you mean `lost`?"),
        ("operations:\n  list_book: {}", 2, "did you mean `list_books`?"),
        ("operations:\n  list_books:\n    rename: get_book", 3, "already an operation"),
        ("operations:\n  list_books:\n    parameters:\n      autor: string", 4, "did you mean `author`?"),
        ("operations:\n  list_books:\n    responses:\n      200: { drop: true }", 2, "no response below 400"),
        ("operations:\n  list_books:\n    responses:\n      2xx: Book", 4, "not a status"),
        ("operations:\n  list_books:\n    paging: { items: [data] }", 2, "does not lead to an array"),
        (
            "operations:\n  get_book:\n    parameters:\n      x: { add: true, in: path }",
            4,
            "the route decides",
        ),
    ] {
        project.write("spec/specmill.yaml", config);
        let ran = project.run("check spec");
        let is_right =
            ran.stderr.contains(&format!("--> spec/specmill.yaml:{line}:")) && ran.stderr.contains(said);
        if ran.code != Some(2) || !is_right {
            wrong += &format!("{config}\ngave: {}\n", ran.stderr);
        }
    }
    assert!(wrong.is_empty(), "{wrong}");
}

/// A config of one entry, whose keys stand on line 3. An operation's name has an underscore, and a type's has none.
fn entry(owner: &str, keys: &str) -> String {
    let section = if owner.contains(['_', '/']) { "operations" } else { "types" };
    if owner == "api" {
        format!("\napi:\n  {{ {keys} }}")
    } else {
        format!("\n{section}:\n  {owner}: {{ {keys} }}")
    }
}

#[test]
fn a_key_that_cannot_have_its_effect_is_an_error() {
    let project = Project::new();
    for (owner, keys, said) in [
        ("api", "extra_auth: [basic]", "sent in `Authorization`"),
        ("api", "auth: [header: K], extra_auth: [header: k]", "listed already"),
        ("api", "auth: [], extra_auth: [cookie: a]", "none under `auth`"),
        ("Book", "fields: { id: { style: commas } }", "takes no `style` here"),
        ("Book", "fields: { id: { blank: 0 } }", "cannot be the `blank`"),
        ("Book", "fields: { authors: { unix_time: seconds } }", "is no Unix time"),
        ("Book", "fields: { id: { unix_time: second } }", "did you mean `seconds`?"),
        ("Book", "fields: { id: tuple<string> }", "from 2 to 12"),
        ("Book", "variants: { a: string }", "no tagged union yet"),
        ("Book", "tag: a, tag_beside: b", "only one of"),
        ("Book", "tag: kind, variants: { a: Book }", "cannot be `Book`"),
        ("Thing", "add: true, tag: kind, variants: { a: string }", "write `tag_beside`"),
        ("Thing", "add: true, tag: kind, variants: { a: {} }", "needs a `type`"),
        ("Thing", "add: true, tag_beside: kind, variants: { a: string }", "no field's type"),
        ("BookStatus", "tag_beside: kind, variants: { a: string }", "no field `kind` beside it"),
        ("list_books", "parameters: { author: { style: commas } }", "for an array of scalars"),
        ("list_books", "parameters: { author: { style: slashes } }", "for a path parameter"),
        ("list_books", "parameters: { author: { in: header, type: object, style: dots } }", "in the header"),
        ("list_books", "parameters: { author: { blank: '' } }", "takes no `blank`"),
        ("list_books", "paging: { offset_parameter: skip }", "no query parameter `skip`"),
        ("list_books", "paging: { cursor: { parameter: author } }", "from one place"),
        ("list_books", "paging: { cursor: { parameter: after, header: Next } }", "no field, `after`"),
        ("list_books", "paging: { cursor: { parameter: author, last_item: [no] } }", "a field of its items"),
        ("list_books", "paging: { has_more: [more] }", "does not lead to a boolean"),
        ("list_books", "paging: { page_parameter: author, offset_parameter: author }", "only one of"),
        ("get_book", "paging: { items: [] }", "does not lead to an array"),
        ("get_book", "responses: { 200: { other_media_types: { text/csv: Book } } }", "must be a `string`"),
        (
            "get_book",
            "responses: { 200: { other_media_types: { text/csv: { drop: true } } } }",
            "does not come as",
        ),
        ("add_book", "body: { fields: { authors: { style: commas } } }", "no top field of a form"),
        ("add_book", "body: { encodings: [lines] }", "cannot be sent as `lines`"),
        ("add_book", "body: { merges: true }", "is no PUT"),
    ] {
        project.write("spec/specmill.yaml", entry(owner, keys));
        project.run("check spec").exits(2).says("--> spec/specmill.yaml:3:").says(said);
    }
}

#[test]
fn a_released_key_with_no_effect_is_a_warning_and_the_config_opens() {
    let project = Project::new();
    let header =
        |name, value| format!("parameters: {{ {name}: {{ add: true, in: header, fixed: {value} }} }}");
    for (owner, keys, said) in [
        ("Book", "drop: true, rename: Tome", "`Book` is dropped"),
        ("Book", "fields: { id: { drop: true, type: string } }", "`id` is dropped"),
        ("Book", "fields: { title: { minimum: 1 } }", "`minimum` has no effect on `title`: it is a string"),
        ("Book", "fields: { id: { max_length: 1 } }", "`max_length` has no effect"),
        ("Book", "fields: { id: { format: uuid } }", "`format` has no effect"),
        ("Book", "fields: { title: { also_reads: [string] } }", "`also_reads` has no effect"),
        ("Book", "fields: { id: { write_only: true } }", "both read-only and write-only"),
        ("Book", "rust_type: String, derives: [Hash]", "`derives` has no effect"),
        ("BookUpdate", "rename: Changes", "no type `BookUpdate`"),
        ("get_book", "drop: true, summary: Gone", "`get_book` is dropped"),
        ("get_book", &header("Host", "a.example"), "the URL decides it"),
        ("get_book", &header("Content-Type", "text/csv"), "it has no body"),
        ("add_book", &header("Content-Length", "'0'"), "the body decides it"),
        ("add_book", &header("Content-Type", "text/csv"), "cannot be written so"),
        ("add_book", "body: { type: none, encodings: [form] }", "`body` is dropped"),
        ("add_book", "body: { type: 'Book[]', encodings: [form] }", "no fields to send as a form"),
        ("list_books", "parameters: { author: { nullable: true } }", "travels one way"),
        ("list_books", "parameters: { author: { in: header, odata_filter: true } }", "not in the query"),
        ("list_books", "parameters: { author: { fixed: me, default: you } }", "it is fixed"),
        ("get_book", "responses: { 200: { media_type: text/csv } }", "cannot be read from `text/csv`"),
        ("get_book", "responses: { 200: { type: none, media_type: text/csv } }", "it has no body"),
        ("get_book", "responses: { 204: { add: true, type: Book } }", "gives this response no body"),
    ] {
        project.write("spec/specmill.yaml", entry(owner, keys));
        let findings = findings(&project.path("spec"));
        let idle: Vec<_> = findings.iter().filter(|it| it["code"] == "no-effect").collect();
        let [only] = idle[..] else { panic!("{keys}: {findings:?}") };
        assert!(only["line"] == 3 && only["message"].as_str().unwrap().contains(said), "{keys}: {only}");
    }
}

#[test]
fn all_entries_that_match_nothing_are_reported_at_once() {
    let config = "exclude: [old.md]\ntypes:\n  Bock: {}\noperations:\n  burn_book: {}\n";
    let project = Project::new().with("other.yaml", config);
    project
        .run("check spec --config other.yaml")
        .exits(2)
        .says("other.yaml:1")
        .says("other.yaml:3")
        .says("other.yaml:5");
}

#[test]
fn allowed_findings_are_only_counted() {
    let project = Project::new().with("spec/people/members.md", MEMBERS);
    for allow in ["[unknown-key]", "[{ code: unknown-key, file: people, text: branch }]"] {
        project.write("spec/specmill.yaml", format!("allow: {allow}"));
        project.run("check spec --deny warning").exits(0).says("0 warnings").says("1 more allowed");
    }
}

#[test]
fn the_crate_section_reaches_the_manifest() {
    let config = "crate:\n  name: tomes\n  version: 2.1.0\n  licence: MIT\n  keywords: [books]\n  notice: Thanks to the scribes.\n  dependencies: { bytes: 1 }";
    let project = Project::new().with("spec/specmill.yaml", config);
    project.generate();
    let manifest = project.read("out/Cargo.toml");
    for line in
        [r#"name = "tomes""#, r#"version = "2.1.0""#, r#"license = "MIT""#, r#"["books"]"#, r#"bytes = "1""#]
    {
        assert!(manifest.contains(line), "no {line} in {manifest}");
    }
    assert!(project.read("out/README.md").contains("Thanks to the scribes."));
}

#[test]
fn the_manuals_corrections_apply_to_the_starter() {
    let manual = std::fs::read_to_string(repository().join("docs/config.md")).unwrap();
    let blocks = manual.split("```yaml\n").skip(1).filter_map(|rest| Some(rest.split_once("```")?.0));
    let applicable: Vec<_> = blocks
        .filter(|block| !["routes", "allow", "specs"].iter().any(|key| block.starts_with(key)))
        .collect();
    assert_eq!(applicable.len(), 10);
    let project = Project::new().with("spec/drafts/next.md", "# Soon");
    for block in applicable {
        project.write("spec/specmill.yaml", block);
        project.generate();
        assert!(!project.run("check spec").stdout.contains("no-effect"), "{block}");
    }
}

//! What a config's corrections do to the model.

use serde_json::{Value, json};

use crate::{
    common::{findings, model},
    project::{BOOKS, MEMBERS, Project},
};

struct Corrected {
    model: Value,
    findings: Vec<Value>,
}

impl Corrected {
    #[track_caller]
    fn of(project: Project, config: &str) -> Self {
        project.write("spec/specmill.yaml", config);
        project.generate();
        let corrected =
            Self { model: model(&project.path("spec")), findings: findings(&project.path("spec")) };
        corrected.assert_references_resolve(&corrected.model);
        corrected
    }

    #[track_caller]
    fn by(config: &str) -> Self {
        Self::of(Project::new().with("spec/members.md", MEMBERS), config)
    }

    fn assert_references_resolve(&self, value: &Value) {
        for (key, inner) in value.as_object().into_iter().flatten() {
            match (key.as_str(), inner.as_str()) {
                ("named" | "link" | "page" | "update" | "main_type", Some(id)) => {
                    assert!(self.has(id), "{id}")
                }
                ("resource", Some(id)) => assert!(self.model["resources"].get(id).is_some(), "{id}"),
                ("operation", Some(id)) => assert!(!self.operation(id).is_null(), "{id}"),
                _ => self.assert_references_resolve(inner),
            }
        }
        value.as_array().into_iter().flatten().for_each(|item| self.assert_references_resolve(item));
    }

    fn has(&self, id: &str) -> bool {
        self.model["types"].get(id).is_some()
    }

    fn field(&self, id: &str, name: &str) -> &Value {
        assert!(
            self.has(id),
            "no {id} in {:?}",
            self.model["types"].as_object().unwrap().keys().collect::<Vec<_>>()
        );
        find(&self.model["types"][id]["kind"]["object"], "/name", name)
    }

    fn values(&self, shape: &Value) -> Vec<&Value> {
        let values = &self.model["types"][shape["named"].as_str().unwrap()]["kind"]["enum"]["values"];
        values.as_array().unwrap().iter().map(|value| &value["value"]).collect()
    }

    fn operation(&self, id: &str) -> &Value {
        find(&self.model["operations"], "/id", id)
    }

    fn unusable_examples(&self) -> usize {
        self.model["examples"].as_array().unwrap().iter().filter(|it| it["outcome"] == "unusable").count()
    }

    fn has_finding(&self, file: &str, line: u32, code: &str) -> bool {
        self.findings.iter().any(|it| it["file"] == file && it["line"] == line && it["code"] == code)
    }
}

/// The item that has `wanted` at `pointer`, or null.
fn find<'a>(items: &'a Value, pointer: &str, wanted: impl Into<Value>) -> &'a Value {
    let wanted = wanted.into();
    items
        .as_array()
        .into_iter()
        .flatten()
        .find(|item| item.pointer(pointer) == Some(&wanted))
        .unwrap_or(&Value::Null)
}

#[test]
fn every_type_expression_of_the_manual_is_read() {
    let book = json!({ "named": "Book" });
    for (written, shape) in [
        ("decimal", json!("decimal")),
        ("datetime", json!("date_time")),
        ("uint64", json!("unsigned")),
        ("map<string, local_datetime>", json!({ "map": "local_date_time" })),
        ("decimal_string[] or Book", json!({ "union": [{ "array": "decimal_string" }, book] })),
        ("tuple<number, map<string, Book>>[]", json!({ "array": { "tuple": ["number", { "map": book }] } })),
        ("file", json!("binary")),
        ("object", json!({ "map": "any" })),
        ("Book[]", json!({ "array": book })),
        ("array of Book", json!({ "array": book })),
        ("map<string, Book>", json!({ "map": book })),
        ("link<Book>[]", json!({ "array": { "link": "Book" } })),
        ("string or integer", json!({ "union": ["string", "integer"] })),
        ("MemberBranch", json!({ "named": "MemberBranch" })),
    ] {
        let corrected = Corrected::by(&format!(
            "types: {{ Book: {{ fields: {{ x: {{ add: true, type: '{written}' }} }} }} }}"
        ));
        assert_eq!(corrected.field("Book", "x")["shape"], shape, "{written}");
    }
}

#[test]
fn adding_a_field_that_only_examples_show_ends_its_finding() {
    assert!(Corrected::by("").has_finding("members.md", 14, "unknown-key"));
    let corrected = Corrected::by("types: { Member: { fields: { branch: { add: true, type: object } } } }");
    assert!(!corrected.has_finding("members.md", 14, "unknown-key"));
    assert_eq!(corrected.field("Member", "branch")["origin"], "configured");
}

#[test]
fn inferred_types_and_fields_can_be_corrected() {
    let corrected = Corrected::by(
        "types:
           MemberBranch: { rename: Branch }
           Member: { fields: { branch.floors: number, branch.code: { required: true, one_of: [east, west] } } }",
    );
    assert_eq!(corrected.field("Member", "branch")["shape"], json!({ "named": "Branch" }));
    assert_eq!(corrected.field("Branch", "floors")["shape"], "number");
    assert_eq!(corrected.field("Branch", "code")["required"], true);
    assert_eq!(corrected.values(&corrected.field("Branch", "code")["shape"]), ["east", "west"]);
    assert_eq!(corrected.unusable_examples(), 0);
}

#[test]
fn an_example_that_the_config_contradicts_is_unusable_and_reported() {
    for (fields, line) in [
        ("name: integer", 13),
        ("branch.code: boolean", 14),
        ("branch.floors: { maximum: 1 }", 14),
        ("branch.code: { one_of: [west] }", 14),
        ("email: { add: true, type: string, required: true }", 11),
    ] {
        let corrected = Corrected::by(&format!("types: {{ Member: {{ fields: {{ {fields} }} }} }}"));
        assert_eq!(corrected.unusable_examples(), 1, "{fields}");
        let is_reported =
            |it: &&Value| it["line"] == line && it["severity"] == "warning" && it["code"] != "unknown-key";
        assert_eq!(
            corrected.findings.iter().filter(is_reported).count(),
            1,
            "{fields}: {:#?}",
            corrected.findings
        );
    }
}

#[test]
fn examples_do_not_overrule_a_configured_type() {
    let corrected = Corrected::by(
        "{ types: { MemberBranch: { type: object } }, operations: { get_book: { responses: { 200: 'Book[]' } } } }",
    );
    assert_eq!(corrected.field("Member", "branch")["shape"], json!({ "named": "MemberBranch" }));
    assert_eq!(corrected.model["types"]["MemberBranch"]["kind"], json!({ "alias": { "map": "any" } }));
    assert_eq!(
        corrected.operation("get_book")["responses"][0]["shape"],
        json!({ "array": { "named": "Book" } })
    );
    assert_eq!(corrected.unusable_examples(), 1);
}

#[test]
fn marks_leave_the_type_to_the_examples() {
    let project = Project::new().with("spec/members.md", MEMBERS.replace("\"Noor Haddad\"", "[\"Noor\"]"));
    let corrected = Corrected::of(project, "types: { Member: { fields: { name: { required: true } } } }");
    assert_eq!(corrected.field("Member", "name")["shape"], json!({ "array": "string" }));
    assert_eq!(corrected.field("Member", "name")["required"], true);
    assert_eq!(corrected.unusable_examples(), 0);
}

#[test]
fn a_dropped_field_stays_away_though_examples_show_it() {
    let corrected =
        Corrected::by("types: { Member: { fields: { name: { drop: true }, branch: { drop: true } } } }");
    assert!(corrected.field("Member", "name").is_null() && corrected.field("Member", "branch").is_null());
    assert!(!corrected.has("MemberBranch") && !corrected.has_finding("members.md", 13, "unknown-key"));
    assert_eq!(corrected.unusable_examples(), 0);
}

#[test]
fn a_dropped_type_takes_its_parts_and_leaves_any_json() {
    let corrected = Corrected::by("types: { Book: { drop: true }, MemberBranch: { drop: true } }");
    assert!(!["Book", "BookStatus", "MemberBranch"].iter().any(|id| corrected.has(id)));
    assert_eq!(corrected.operation("list_books")["responses"][0]["shape"], json!({ "array": "any" }));
    assert_eq!(corrected.field("Member", "branch")["shape"], "any");
    assert_eq!(corrected.unusable_examples(), 0);
}

#[test]
fn a_dropped_operation_takes_its_body_and_examples() {
    let plain = Corrected::by("");
    let body =
        find(&plain.model["operations"], "/method", "POST")["body"]["shape"]["named"].as_str().unwrap();
    let corrected = Corrected::by("operations: { POST /v1/books: { drop: true } }");
    assert_eq!(corrected.model["operations"].as_array().unwrap().len(), 2);
    assert!(!corrected.has(body) && corrected.has("Book"));
}

#[test]
fn types_can_trade_names_and_be_named_either_way() {
    let corrected = Corrected::by(
        "types:
           Book: { rename: Member }
           Member: { rename: Book }
           MemberBranch: { rename: Branch }
           Branch: { description: Where they joined. }",
    );
    assert!(!corrected.field("Member", "title").is_null() && !corrected.field("Book", "branch").is_null());
    assert_eq!(corrected.model["types"]["Branch"]["description"], "Where they joined.");
}

#[test]
fn a_merged_type_answers_to_its_old_name() {
    let project = Project::new()
        .with("spec/members.md", MEMBERS)
        .with("spec/staff.md", MEMBERS.replace("Member", "Librarian"));
    let corrected =
        Corrected::of(project, "types: { LibrarianBranch: { rename: Site, fields: { floors: number } } }");
    assert_eq!(corrected.field("Site", "floors")["shape"], "number");
    assert_eq!(corrected.field("Member", "branch")["shape"], json!({ "named": "Site" }));
}

#[test]
fn an_update_type_follows_its_original_and_can_be_renamed() {
    let config = "
        types:
          Book: { rename: Volume, fields: { title: { rust_type: Box<str> } } }
          VolumeUpdate: { rename: VolumeChanges }
        operations:
          PATCH /books/:id: { add: true, body: Book, responses: { 200: Volume } }";
    let project = Project::new().with("spec/specmill.yaml", config);
    project.generate();
    let code: String = project.tree("out/src/types").into_values().collect();
    let (_, changes) = code.split_once("pub struct VolumeChanges").unwrap();
    assert!(changes.lines().find(|line| line.contains("pub title:")).unwrap().contains("Box<str>"));

    project.write("spec/specmill.yaml", config.replace("rename: VolumeChanges", "drop: true"));
    project.run("check spec").exits(2).says("derived from another type");
}

#[test]
fn a_base_url_does_not_repeat_the_routes_own_prefix() {
    let page = BOOKS
        .replace("The base URL is `https://library.example.com/v1`.", "")
        .replace(" /books", " /shelf/books");
    let corrected = Corrected::of(
        Project::new().with("spec/books.md", page),
        "api: { base_url: 'http://localhost:8080/x/shelf/' }",
    );
    assert_eq!(
        (&corrected.model["origin"], &corrected.model["base_path"]),
        (&json!("http://localhost:8080"), &json!("/x/shelf"))
    );
    assert_eq!(corrected.model["operations"][0]["path"], "/books");
}

#[test]
fn an_operation_takes_a_base_url_and_its_body_a_media_type() {
    let corrected = Corrected::by(
        "
api: { base_url: https://api.example.com/v1 }
operations:
  POST /imports/:
    { add: true, rename: import, base_url: https://files.example.com/raw/, body: { type: string, media_type: text/csv } }
  POST /raw/imports: { summary: Found by its whole path. }
  GET /health: { add: true, rename: health, base_url: https://api.example.com }
  POST /books/: { base_url: /v1, body: { media_type: application/vnd.api+json } }
",
    );
    let import = corrected.operation("import");
    assert_eq!(import["path"], "/imports/");
    assert_eq!(import["summary"], "Found by its whole path.");
    assert_eq!(import["server"], json!({"origin": "https://files.example.com", "base_path": "/raw"}));
    assert_eq!(
        (&import["body"]["encodings"], &import["body"]["media_type"]),
        (&json!(["raw"]), &json!("text/csv"))
    );
    assert_eq!(corrected.operation("health")["server"], json!({}));
    let create = corrected.operation("add_book");
    assert_eq!(
        (&create["server"], &create["body"]["media_type"]),
        (&Value::Null, &json!("application/vnd.api+json"))
    );
}

#[test]
fn fields_cannot_be_given_a_media_type_that_nothing_writes() {
    let config = "operations: { POST /books: { body: { media_type: text/csv } } }";
    let project = Project::new().with("spec/specmill.yaml", config);
    project.run("check spec").exits(2).says("cannot be written as `text/csv`");
}

#[test]
fn a_credential_is_no_parameter_and_a_file_brings_multipart() {
    let corrected = Corrected::by(
        "{ api: { auth: [query: author] },
           operations: { add_book: { body: { fields: { cover: { add: true, type: file } } } } } }",
    );
    assert!(corrected.operation("list_books")["parameters"].is_null());
    assert_eq!(corrected.operation("add_book")["body"]["encodings"], json!(["json", "multipart"]));
}

/// Each variant of a union as its tags and the name of its type.
fn variants(corrected: &Corrected, id: &str) -> Value {
    let variants = corrected.model["types"][id]["kind"]["tagged"]["variants"].as_array().unwrap();
    variants.iter().map(|it| json!([it["tags"], it["shape"].get("named").unwrap_or(&it["shape"])])).collect()
}

#[test]
fn a_union_gives_its_variants_their_tag_and_its_own_fields() {
    let corrected = Corrected::by(
        "
types:
  Member: { tag: tier, variants: { 1: Child, 2: Adult, 3: Adult }, fields: { age: number } }
  Child: { add: true, fields: { age: { add: true, type: integer } } }
  Adult: { add: true }
  Detail: { add: true, tag_beside: status, variants: { lost: date, on_loan: Member } }
  Book: { fields: { detail: { add: true, type: Detail } } }
api: { tolerant_responses: true }",
    );
    assert_eq!(variants(&corrected, "Member"), json!([[[1], "Child"], [[2, 3], "Adult"]]));
    assert_eq!(variants(&corrected, "Detail"), json!([[["lost"], "date"], [["on_loan"], "Member"]]));
    assert_eq!(corrected.field("Adult", "tier")["shape"], "integer");
    assert_eq!(
        (&corrected.field("Child", "age")["shape"], corrected.field("Adult", "age")),
        (&json!("number"), &json!(null))
    );

    let marks = |id, name| ["required", "tolerant"].map(|mark| corrected.field(id, name)[mark] == true);
    assert_eq!([marks("Book", "title"), marks("Adult", "id")], [[true, true]; 2]);
    assert_eq!([marks("Book", "status"), marks("Adult", "tier")], [[true, false]; 2]);
    assert_eq!(
        marks(corrected.operation("add_book")["body"]["shape"]["named"].as_str().unwrap(), "title"),
        [true, false]
    );
}

#[test]
fn the_type_of_all_events_follows_the_webhooks() {
    let webhooks = "
webhooks:
  book.added: { add: true, type: Book }
  book.late: { add: true, fields: { days: { add: true, type: integer } } }
";
    let plain = Corrected::by(webhooks);
    let any = json!({ "alias": { "union": [{ "named": "Book" }, { "named": "BookLateEvent" }] } });
    assert_eq!(
        (&plain.model["webhook_event"], &plain.model["types"]["WebhookEvent"]["kind"]),
        (&json!("WebhookEvent"), &any)
    );

    let tagged = Corrected::by(&format!("{webhooks}types: {{ WebhookEvent: {{ tag: event }} }}"));
    assert_eq!(
        variants(&tagged, "WebhookEvent"),
        json!([[["book.added"], "Book"], [["book.late"], "BookLateEvent"]])
    );
    assert_eq!(tagged.field("BookLateEvent", "event")["required"], true);
}

#[test]
fn the_keys_for_the_wire_reach_the_model() {
    let corrected = Corrected::by(
        "
api: { auth: [cookie: session], extra_auth: [header: X-App] }
types:
  Book: { fields: { added_at: { unix_time: milliseconds, blank: '' } } }
operations:
  list_books:
    parameters: { author: { type: 'string[]', style: pipes }, after: { add: true }, by: { add: true, type: Member }, by.name: date }
    paging: { items: [], cursor: { parameter: after, header: X-Next } }
    responses: { 200: { other_media_types: { text/csv: string } } }
  get_book:
    parameters: { id: { type: string, style: slashes } }
  add_book:
    parameters: { Content-Type: { add: true, in: header, fixed: application/vnd.books+json } }
    body: { optional: true, encodings: [json, form], fields: { authors: { style: brackets } } }
  PUT /books/{id}: { add: true, rename: revise, body: { type: Book, merges: true } }
  POST /imports: { add: true, rename: import, body: { type: 'Book[]', media_type: application/jsonl } }
  GET /members: { add: true, rename: members, responses: { 200: 'Member[]' }, paging: { items: [] } }",
    );
    let (list, add) = (corrected.operation("list_books"), corrected.operation("add_book"));
    let added_at = corrected.field("Book", "added_at");
    for (found, expected) in [
        (&corrected.model["auth"], json!([{ "cookie": "session" }])),
        (&corrected.model["also_auth"], json!([{ "header": "X-App" }])),
        (&corrected.field("Member", "name")["shape"], json!("date")),
        (&added_at["shape"], json!("integer")),
        (&added_at["constraints"], json!({ "unix_time": "milliseconds" })),
        (&added_at["blank"], json!("empty_string")),
        (&list["parameters"][0]["style"], json!("pipes")),
        (&list["paging"]["cursor"], json!({ "parameter": "after", "source": { "header": "X-Next" } })),
        (&list["responses"][0]["alternatives"][0]["media_type"], json!("text/csv")),
        (&corrected.operation("get_book")["parameters"][0]["style"], json!("slashes")),
        (&add["parameters"], json!(null)),
        (&add["body"]["media_type"], json!("application/vnd.books+json")),
        (&add["body"]["encodings"], json!(["json", "form"])),
        (&add["body"]["optional"], json!(true)),
        (&add["body"]["styles"], json!({ "authors": "brackets" })),
        (&corrected.operation("revise")["body"]["shape"], json!({ "named": "BookUpdate" })),
        (&corrected.operation("import")["body"]["encodings"], json!(["lines"])),
        (&corrected.operation("members")["paging"], json!({ "items": [] })),
    ] {
        assert_eq!(*found, expected);
    }
    assert!(corrected.findings.iter().all(|it| it["code"] != "no-effect"));
}

#[test]
fn the_vocabulary_teaches_a_column_title() {
    let page =
        "## Shelf\n\n| Blorp | Type | Description |\n|---|---|---|\n| floor | integer | Which floor. |\n";
    let page = page.replace("| Type |", "| Zork |");
    let config = "vocabulary: { column_field: [Blorp], column_type: [Zork] }";
    let corrected = Corrected::of(Project::new().with("spec/shelves.md", page), config);
    assert_eq!(corrected.field("Shelf", "floor")["shape"], "integer");
}

#[test]
fn a_stored_config_of_format_1_keeps_its_meaning() {
    let project = Project::new()
        .with("spec/members.md", MEMBERS)
        .with("spec/drafts/next.md", MEMBERS.replace("Member", "Draft"))
        .with("spec/old.md", b"# Caf\xe9\n");
    let corrected = Corrected::of(project, include_str!("../fixtures/stored/specmill-1.yaml"));
    let model = &corrected.model;
    assert!(!["Book", "Member", "MemberBranch", "Draft"].iter().any(|id| corrected.has(id)));
    assert_eq!(corrected.findings.iter().find(|it| it["severity"] != "note"), None);
    assert_eq!(
        corrected.values(&corrected.field("Volume", "status")["shape"]),
        ["available", "on_loan", "in_repair"]
    );
    assert_eq!(corrected.values(&corrected.field("Problem", "reason")["shape"]), ["late", "lost"]);

    let (browse, add) = (corrected.operation("browse"), find(&model["operations"], "/method", "POST"));
    let (scan, loans) = (corrected.operation("put_books_scan"), corrected.operation("get_loans"));
    let auth =
        json!(["bearer", "basic", { "header": "X-Card" }, { "query": "card" }, { "prefixed": "Card" }]);
    let cover = corrected.field(add["body"]["shape"]["named"].as_str().unwrap(), "cover");
    for (found, expected) in [
        (&model["title"], json!("Tomes")),
        (&model["base_path"], json!("/v2")),
        (&model["auth"], auth),
        (&model["error_shape"], json!({ "named": "Problem" })),
        (&model["types"]["Isbn"]["kind"], json!({ "alias": "string" })),
        (&model["types"]["Problem"]["resource"], json!("problems")),
        (&model["types"]["BookStatus"]["kind"]["enum"]["openness"], json!("open")),
        (&model["operations"][1]["path"], json!("/volumes/{id}")),
        (corrected.field("Volume", "authors"), json!(null)),
        (&corrected.field("Volume", "id")["constraints"], json!({ "minimum": 1, "maximum": 99999 })),
        (&corrected.field("Volume", "id")["also_reads"], json!(["string"])),
        (&corrected.field("Volume", "title")["rename"], json!("name")),
        (&corrected.field("Volume", "copies")["default"], json!(1)),
        (&corrected.field("Problem", "about")["shape"], json!({ "link": "Volume" })),
        (&browse["resource"], json!("catalogue")),
        (&browse["access"], json!({ "open": true })),
        (&browse["paging"], json!({ "items": [], "page_parameter": "page" })),
        (&find(&browse["parameters"], "/location", "header")["fixed"], json!("4")),
        (&add["access"], json!({ "scopes": ["write"], "role": "librarian" })),
        (&add["body"]["encodings"], json!(["json", "form", "multipart"])),
        (&cover["shape"], json!("binary")),
        (&find(&add["responses"], "/status", 202)["headers"][0]["name"], json!("Location")),
        (find(&add["responses"], "/status", 201), json!(null)),
        (&scan["parameters"][0]["location"], json!("path")),
        (&scan["responses"][0]["media_type"], json!("application/pdf")),
        (&loans["paging"], json!({ "items": ["loans"], "next_link": ["next"] })),
    ] {
        assert_eq!(*found, expected);
    }
}

//! The public API, as a program other than a build script uses it.

use serde_json::Value;
use specmill::{Builder, Model, OpenApiVersion, Output, Severity};

use crate::project::{BROKEN, MEMBERS, Project};

#[test]
fn the_stages_give_what_the_command_writes() {
    let project = Project::new().with("spec/members.md", MEMBERS).with("spec/specmill.yaml", "");
    project.generate();
    let loaded = Builder::new(project.path("spec")).load().unwrap();
    assert!(loaded.inputs().any(|input| input == project.path("spec/specmill.yaml")));
    let checked = loaded.check().unwrap();
    let warning = checked.findings().iter().find(|finding| finding.severity() == Severity::Warning).unwrap();
    assert_eq!(
        (warning.code(), warning.file(), warning.line(), warning.column()),
        ("unknown-key", "members.md", 14, 3)
    );
    assert_eq!(checked.model().to_json(), project.run("model spec").stdout);

    let files = checked.emit().unwrap();
    assert!(files.stale(project.path("out")).unwrap().is_empty());
    assert_eq!(files.stale(project.path("other")).unwrap().len(), files.iter().count());
    files.write(project.path("other")).unwrap();
    assert!(project.tree("other") == project.tree("out"));
}

#[test]
fn the_builder_does_what_a_config_does() {
    let config = "
        exclude: [loans.md]
        outputs: [types, client, openapi]
        openapi_version: 3.0
        derives: [a::B]
        allow: [unknown-key]
        crate: { name: tomes }
        types:
          Book: { rename: Volume, derives: [c::D], fields: { id: { rust_type: u64 } } }
          MemberBranch: { rust_type: serde_json::Value }";
    let project =
        Project::new().with("spec/members.md", MEMBERS).with("spec/loans.md", BROKEN).with("c.yaml", config);
    let configured = Builder::new(project.path("spec")).config(project.path("c.yaml"));
    let built = Builder::new(project.path("spec"))
        .exclude("loans.md")
        .outputs([Output::Types, Output::OpenApi])
        .client(true)
        .openapi_version(OpenApiVersion::V3_0)
        .derive("a::B")
        .allow("unknown-key")
        .configure("crate: { name: tomes }")
        .rename_type("Book", "Volume")
        .type_derive("Volume", "c::D")
        .field_rust_type("Book", "id", "u64")
        .rust_type("MemberBranch", "serde_json::Value");
    let [configured, built] =
        [configured, built].map(|it| it.load().unwrap().check().unwrap().emit().unwrap());
    assert!(configured.iter().eq(built.iter()));
    let code: String =
        built.iter().filter(|(path, _)| path.starts_with("src/")).map(|(_, text)| text).collect();
    assert!(["pub struct Volume", "a::B", "c::D", "<u64>"].iter().all(|text| code.contains(text)), "{code}");
    assert!(!code.contains("struct MemberBranch") && !code.contains("struct Loan"));
}

#[test]
fn a_mistaken_option_is_reported_at_its_call() {
    let project = Project::new();
    let (line, builder) = (line!(), Builder::new(project.path("spec")).rename_type("Bock", "Volume"));
    let error = format!("{:?}", builder.load().unwrap().check().unwrap_err());
    assert!(error.starts_with(&format!("there is no type `Bock`\n  --> {}:{line}:", file!())), "{error}");
    assert!(error.ends_with("= help: did you mean `Book`?"), "{error}");
}

#[test]
fn generate_refuses_denied_findings_and_clashing_names() {
    let project = Project::new().with("members.md", MEMBERS);
    let builder =
        |spec| Builder::new(project.path(spec)).out_dir(project.path("out")).check_dependencies(false);
    let error = |builder: Builder| builder.generate().unwrap_err().to_string();
    builder("spec").deny(Severity::Warning).generate().unwrap();
    assert!(error(builder("members.md")).contains("would both be written to `api.rs`"));
    assert!(error(builder("members.md").file_name("../m.rs")).contains("not a file's name"));
    assert!(
        error(builder("members.md").file_name("m.rs").deny(Severity::Warning)).contains("members.md:14:3")
    );
    assert!(project.tree("out").keys().eq(["api.rs"]));
}

/// The first value of `stored` that `opened` lacks.
fn lost<'a>(stored: &'a Value, opened: &Value) -> Option<&'a Value> {
    match stored {
        Value::Object(members) => members.iter().find_map(|(key, value)| lost(value, &opened[key])),
        Value::Array(items) => items.iter().enumerate().find_map(|(index, item)| lost(item, &opened[index])),
        _ => (stored != opened).then_some(stored),
    }
}

#[test]
fn a_stored_model_of_format_1_opens_whole() {
    // Users keep files like this one, so it is never regenerated.
    let stored = include_str!("../fixtures/stored/model-1.json");
    let model = Model::from_json(stored).unwrap();
    assert!(
        model.type_names().any(|name| name == "Volume")
            && model.operation_names().any(|name| name == "browse")
    );
    let [stored, opened] = [stored, &model.to_json()].map(|json| serde_json::from_str(json).unwrap());
    assert_eq!(lost(&stored, &opened), None);
}

#[test]
fn a_later_or_foreign_model_is_refused() {
    let error = |json| Model::from_json(json).unwrap_err().to_string();
    assert!(error(r#"{"types": 7, "format_version": 2}"#).contains("upgrade specmill"));
    assert!(error(r#"{"openapi": "3.1.0"}"#).contains("not a saved model"));
}

//! What specmill makes of real references, against their answer keys and their stated facts.

mod common;

use std::{collections::BTreeSet, fs, path::Path, process::Command};

use common::{corpus_pages, folder, model, repository, shared, specmill, succeed};
use serde_json::{Value, json};

/// The percentage of operations, fields and rightly typed fields, where the key has them.
fn score(name: &str) -> Vec<(String, f64)> {
    let out = folder(&[]);
    succeed(
        specmill()
            .arg("generate")
            .arg(corpus_pages(name))
            .arg("--out")
            .arg(out.path())
            .args(["--only", "openapi"]),
    );
    let key = shared().join("corpus").join(name).join("key.json");
    let summary = succeed(
        Command::new("python3")
            .arg(shared().join("tools/score.py"))
            .arg(out.path().join("openapi.json"))
            .arg(key),
    );
    println!("{name}: {}", summary.trim());
    let figure = |text: &str| {
        let mut words = text.split([' ', '/']);
        let label = words.next().unwrap().to_owned();
        let mut number = || words.next().unwrap().parse::<f64>().unwrap();
        (label, 100.0 * number() / number())
    };
    summary.trim().split(", ").map(figure).collect()
}

#[test]
#[ignore = "needs the corpus and Python"]
fn each_corpus_reaches_its_score() {
    for (name, [operations, fields, typed]) in [
        ("osdi", [100.0, 99.0, 98.0]),
        ("osdi-excerpt", [100.0; 3]),
        ("hypemarket", [100.0, 100.0, 98.0]),
        ("cam", [100.0, 100.0, 98.0]),
        ("gbfs", [95.0, 95.0, 90.0]),
        ("mds", [95.0, 95.0, 90.0]),
        ("discord", [95.0, 95.0, 90.0]),
        ("gitlab", [95.0, 95.0, 90.0]),
    ] {
        for (figure, reached) in score(name) {
            let wanted = match figure.as_str() {
                "operations" => operations,
                "fields" => fields,
                _ => typed,
            };
            assert!(reached >= wanted, "{name}: {figure} is {reached:.1}%, under {wanted}%");
        }
    }
}

fn operation<'m>(model: &'m Value, id: &str) -> &'m Value {
    model["operations"]
        .as_array()
        .unwrap()
        .iter()
        .find(|operation| operation["id"] == id)
        .unwrap_or_else(|| panic!("no `{id}`"))
}

fn statuses(operation: &Value) -> Vec<u64> {
    operation["responses"]
        .as_array()
        .unwrap()
        .iter()
        .map(|response| response["status"].as_u64().unwrap())
        .collect()
}

fn fields<'m>(model: &'m Value, id: &str) -> &'m [Value] {
    model["types"][id]["kind"]["object"].as_array().map_or(&[], Vec::as_slice)
}

fn field<'m>(model: &'m Value, id: &str, name: &str) -> &'m Value {
    fields(model, id)
        .iter()
        .find(|field| field["name"] == name)
        .unwrap_or_else(|| panic!("no `{name}` in `{id}`"))
}

#[test]
#[ignore = "needs the corpus"]
fn hypemarket_is_complete() {
    let model = model(&corpus_pages("hypemarket"));
    let update = operation(&model, "update_organization");
    assert_eq!(update["access"], json!({"scopes": ["write"], "role": "Organization admin"}));
    assert_eq!(operation(&model, "list_organizations")["paging"]["page_parameter"], "page");
    assert_eq!(statuses(operation(&model, "show_organization")), [200, 304, 401, 403, 404, 422]);
    assert_eq!(operation(&model, "show_organization")["responses"][0]["headers"][0]["name"], "ETag");
    assert_eq!(statuses(operation(&model, "create_organization"))[0], 201);
    assert_eq!(statuses(operation(&model, "delete_organization"))[0], 204);
    assert_eq!(field(&model, "OrganizationRequest", "organization")["shape"]["named"], "Organization");
    assert_eq!(field(&model, "Organization", "logo_url")["required"], Value::Null);
    let privacy = field(&model, "Organization", "privacy_setting")["shape"]["named"].as_str().unwrap();
    assert_eq!(model["types"][privacy]["kind"]["enum"]["values"].as_array().unwrap().len(), 3);
}

#[test]
#[ignore = "needs the corpus"]
fn cam_is_complete() {
    let model = model(&corpus_pages("cam"));
    assert_eq!(model["auth"], json!(["bearer"]));
    for operation in model["operations"].as_array().unwrap() {
        assert_eq!(operation["parameters"][0]["field"]["name"], "organization_name");
        assert_eq!(operation["parameters"][1]["fixed"], "4.0");
    }
    assert_eq!(statuses(operation(&model, "update_organization")), [200, 400, 401, 403, 404, 409]);
    assert_eq!(statuses(operation(&model, "sync_groups")), [202, 401, 404]);
    for id in ["get_organization", "update_organization", "sync_groups"] {
        assert_eq!(operation(&model, id)["responses"][0]["shape"]["named"], "Organization");
    }
    assert_eq!(field(&model, "Box", "deleted")["nullable"], true);
}

/// The dotted path of each documented field under a type. Links and embedded resources are not entered.
fn paths(model: &Value, id: &str, prefix: &str, found: &mut BTreeSet<String>) {
    for field in fields(model, id).iter().filter(|field| field["origin"] != "inferred") {
        let path = format!("{prefix}.{}", field["name"].as_str().unwrap());
        let shape = &field["shape"];
        let inner = shape["named"].as_str().or(shape["array"]["named"].as_str());
        if let Some(inner) =
            inner.filter(|inner| matches!(model["types"][inner]["role"].as_str(), Some("part" | "links")))
        {
            paths(model, inner, &path, found);
        }
        found.insert(path);
    }
}

#[test]
#[ignore = "needs the corpus"]
fn our_osdi_lacks_no_field_of_the_standard() {
    let (standard, ours) = (model(&corpus_pages("osdi")), model(&repository().join("spec/osdi")));
    let (mut wanted, mut carried) = (BTreeSet::new(), BTreeSet::new());
    for id in [
        "EntryPoint",
        "Error",
        "Person",
        "Organization",
        "Petition",
        "Signature",
        "Tag",
        "Tagging",
        "PersonSignupHelper",
        "RecordSignatureHelper",
    ] {
        let before = wanted.len();
        paths(&standard, if id == "EntryPoint" { "ApiEntryPoint" } else { id }, id, &mut wanted);
        assert!(wanted.len() > before, "the standard has no `{id}`");
        paths(&ours, id, id, &mut carried);
    }
    // Curies are HAL's own and stand in no table.
    let lacking: Vec<_> = wanted.difference(&carried).filter(|path| !path.ends_with(".curies")).collect();
    // Mistakes of the standard: a person's field in the table of addresses, and a misspelt relation.
    let mistakes = [
        "Organization.postal_addresses.occupation",
        "Person._links.osdi:record_canvas_helper",
        "Person.postal_addresses.occupation",
    ];
    assert_eq!(lacking, mistakes);
    field(&ours, "Person", "occupation");
    field(&ours, "PersonLinks", "osdi:record_canvass_helper");
}

#[test]
#[ignore = "needs the corpus"]
fn the_shipped_config_makes_the_standard_clean() {
    let (config, out) = (repository().join("spec/osdi-standard.yaml"), folder(&[]));
    let pages = corpus_pages("osdi");
    succeed(
        specmill()
            .arg("generate")
            .arg(pages)
            .arg("--config")
            .arg(config)
            .args(["--deny", "warning", "--out"])
            .arg(out.path()),
    );
    let types = |file: &str| fs::read_to_string(Path::new(out.path()).join("src/types").join(file)).unwrap();
    assert!(types("canvasses.rs").contains("pub input_type:") && !types("canvasses.rs").contains("tinput"));
}

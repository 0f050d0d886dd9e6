//! Tests of the emitter as a whole. `compiled` also builds what it writes.

mod compiled;
mod random;
mod wire;

use serde_json::Value;

use super::{package, single_file};
use crate::{
    emit::{Files, Options, Package},
    model::{Field, Model, Place, Shape},
};

const SHOP: &str = include_str!("fixtures/shop.yaml");
const NAMES: &str = include_str!("fixtures/names.yaml");

/// A model from YAML in which enum values need no place.
fn model(yaml: &str) -> Model {
    let mut json: Value = serde_yaml::from_str(yaml).unwrap();
    for def in json["types"].as_object_mut().unwrap().values_mut() {
        for value in def.pointer_mut("/kind/enum/values").and_then(Value::as_array_mut).into_iter().flatten()
        {
            value["place"] = serde_json::to_value(Place::default()).unwrap();
        }
    }
    serde_json::from_value(json).unwrap()
}

fn options(name: &str) -> Options {
    Options {
        package: Package { name: name.into(), version: "0.1.0".into(), ..Package::default() },
        ..Options::default()
    }
}

fn files(model: &Model) -> Files {
    package(model, &options("shop")).unwrap()
}

#[test]
fn only_what_is_used_is_carried() {
    let plain = files(&model(
        "types: { Note: { kind: { object: [{ name: text, shape: string, description: 'chrono::x' }] } } }",
    ));
    let support: Vec<_> = plain.keys().filter_map(|path| path.strip_prefix("src/support/")).collect();
    assert_eq!(support, ["mod.rs", "object.rs"]);
    let dependencies =
        plain["Cargo.toml"].split_once("[dependencies]\n").unwrap().1.split("\n\n").next().unwrap();
    assert_eq!(
        dependencies,
        "serde = { version = \"1.0.194\", features = [\"derive\"] }\nserde_json = { version = \"1.0.118\", features = [\"float_roundtrip\"] }"
    );

    let full = single_file(&model(SHOP), &options("shop")).unwrap();
    assert_eq!(
        full.dependencies.keys().collect::<Vec<_>>(),
        ["chrono", "rust_decimal", "serde", "serde_json"]
    );
}

#[test]
fn a_new_field_only_adds_lines() {
    let mut edited = model(SHOP);
    let fields = edited.types.get_mut("Order").unwrap().fields_mut().unwrap();
    fields.insert(2, Field::new("colour", Shape::String, &Place::default()));
    edited.examples.iter_mut().for_each(|example| example.place.line += 1);
    let (before, after) = (files(&model(SHOP)), files(&edited));
    for (path, old) in before.iter().filter(|(path, _)| *path != "README.md") {
        let mut new = after[path].lines();
        assert!(old.lines().all(|line| new.any(|other| other == line)), "{path}");
        let added = after[path].lines().count() - old.lines().count();
        assert_eq!(added, if path == "src/types/orders.rs" { 11 } else { 0 }, "{path}");
    }
}

#[test]
fn the_prelude_is_spelled_out_only_where_it_is_shadowed() {
    assert!(files(&model(SHOP))["src/types/customers.rs"].contains("pub name: Option<String>,"));
    assert!(
        files(&model(NAMES))["src/types/mod_.rs"]
            .contains("pub id: std::option::Option<std::string::String>,")
    );
}

#[test]
fn bad_settings_are_errors_that_name_them() {
    let message = |change: fn(&mut Options)| {
        let mut options = options("shop");
        change(&mut options);
        package(&model(SHOP), &options).unwrap_err().to_string()
    };
    assert!(
        message(|options| options.derives.push("Eq, Hash".into())).contains("`Eq, Hash` is not a Rust path")
    );
    assert!(
        message(|options| drop(options.rust_paths.insert("Key".into(), "a b".into())))
            .contains("`a b`, given for `Key`")
    );
    assert!(message(|options| options.package.name = "type".into()).contains("`type` cannot be the name"));
    assert!(
        message(|options| options.package.modules.push("types".into()))
            .contains("already has a module `types`")
    );
}

#[test]
fn the_manifest_holds_any_text() {
    let mut options = options("shop");
    options.package.description = Some("a \"b\"\n[c]\\".into());
    options.package.workspace_member = true;
    let manifest = &package(&model(SHOP), &options).unwrap()["Cargo.toml"];
    assert!(manifest.contains(r#"description = "a \"b\"\u000A[c]\\""#), "{manifest}");
    assert!(!manifest.contains("[workspace]"));
    assert!(files(&model(SHOP))["Cargo.toml"].ends_with("\n[workspace]\n"));
}

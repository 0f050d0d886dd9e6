//! Builds servers, clients and mocks for the traps on the wire, and runs the tests of their behaviour.

use std::fs;

use super::{compiled::Workspace, model, options, package, single_file};
use crate::{emit::Options, model::Model};

const DEPOT: &str = include_str!("fixtures/wire/depot.yaml");
const FERRY: &str = include_str!("fixtures/wire/ferry.yaml");
const ODDITIES: &str = include_str!("fixtures/wire/oddities.yaml");
const OUTPOSTS: &str = include_str!("fixtures/wire/outposts.yaml");

fn with_both(name: &str) -> Options {
    Options { server: true, client: true, ..options(name) }
}

#[test]
fn a_snippet_calls_with_arguments_of_the_right_types() {
    let snippets = super::super::client::snippets(&model(DEPOT), &with_both("depot")).unwrap();
    assert_eq!(snippets["delete_parcel"], r#"client.delete_parcel("text").await?;"#);
    let lines = [
        "use depot::types::Parcel;",
        r#"let body = Parcel::new("text");"#,
        "let answer = client.create_parcel(&body).await?;",
    ];
    assert_eq!(snippets["create_parcel"], lines.join("\n"));
}

#[test]
fn a_snippet_has_the_whole_of_a_parameter_with_slashes() {
    let snippets = super::super::client::snippets(&model(FERRY), &with_both("ferry")).unwrap();
    assert!(snippets["import"].contains(r#"client.import("a/b", "#), "{}", snippets["import"]);
}

#[test]
fn only_an_api_with_other_servers_carries_their_code() {
    let carries = |yaml| {
        package(&model(yaml), &with_both("api")).unwrap().contains_key("src/client/runtime/servers.rs")
    };
    assert!(carries(OUTPOSTS) && !carries(DEPOT));
}

#[test]
fn a_server_carries_only_the_code_and_crates_that_its_api_uses() {
    let carried = |model: &Model, parts: &[&'static str]| {
        let files = package(model, &Options { server: true, ..options("api") }).unwrap();
        let is_there = |part: &&str| {
            files.contains_key(&format!("src/server/runtime/{part}.rs")) || files["Cargo.toml"].contains(part)
        };
        parts.iter().copied().filter(is_there).collect::<Vec<_>>()
    };
    let parts = ["accept", "base64", "digits", "event", "futures-core", "lines", "multer", "upload"];
    let mut plain = model(FERRY);
    plain.operations.retain(|operation| operation.id == "by_body");
    assert_eq!(carried(&plain, &parts), [""; 0]);
    assert_eq!(carried(&model(DEPOT), &parts), ["base64", "digits", "multer", "upload"]);
    assert_eq!(carried(&model(FERRY), &parts), [&parts[..1], &parts[2..]].concat());
}

#[test]
fn a_build_script_without_futures_core_keeps_the_constructors_of_whole_bodies() {
    let options = Options { server: true, listed_crates: Some([].into()), ..options("api") };
    let file = single_file(&model(FERRY), &options).unwrap();
    assert!(!file.dependencies.contains_key("futures-core"));
    assert!(file.code.contains("Self::framed(200, super::runtime::Framing::Events, body)"));
}

#[test]
fn a_server_outside_the_apis_domain_is_not_trusted() {
    let files = package(&model(OUTPOSTS), &with_both("api")).unwrap();
    let table: String = files["src/client/runtime/api.rs"].split_whitespace().collect();
    assert!(table.contains(r#"name:"https://elsewhere.example",base_path:"",trusted:false"#), "{table}");
    assert_eq!(table.matches("trusted:false").count(), 1);
}

#[test]
#[ignore = "compiles other crates"]
fn servers_and_clients_compile_cleanly_and_behave() {
    let workspace = Workspace::new("wire");
    workspace.add_crate(&model(DEPOT), with_both("depot"));
    workspace.write("depot/tests/guards/main.rs", include_str!("fixtures/wire/guards.rs"));
    workspace.write("depot/tests/guards/client.rs", include_str!("fixtures/wire/client.rs"));
    workspace.write("depot/tests/guards/server.rs", include_str!("fixtures/wire/server.rs"));
    workspace.add_crate(&model(FERRY), with_both("ferry"));
    workspace.write("ferry/tests/served.rs", include_str!("fixtures/wire/mock.rs"));
    workspace.add_crate(&model(ODDITIES), with_both("oddities"));
    workspace.add_crate(&model(OUTPOSTS), with_both("outposts"));
    workspace.write("outposts/tests/outposts.rs", include_str!("fixtures/wire/outposts.rs"));
    workspace.add_crate(&Model::default(), with_both("empty"));

    // The same API with its token in the query, included privately in a crate of the older edition.
    let mut by_query = model(DEPOT);
    by_query.auth.remove(0);
    workspace.write("included/src/depot.rs", &single_file(&by_query, &with_both("depot")).unwrap().code);
    workspace.write("included/src/lib.rs", include_str!("fixtures/wire/included.rs"));
    let manifest = fs::read_to_string(workspace.0.join("depot/Cargo.toml")).unwrap();
    let manifest = manifest.split("[[example]]").next().unwrap().replace("\"depot\"", "\"included\"");
    workspace.write("included/Cargo.toml", &manifest.replace("\"2024\"", "\"2021\""));

    workspace.succeed("clippy --all-targets --all-features --keep-going -- -D warnings");
    workspace.succeed("clippy -p depot --features server -- -D warnings");
    workspace.succeed("clippy -p depot --features client -- -D warnings");
    workspace.succeed("doc --no-deps --all-features --keep-going");
    workspace.succeed("test --all-features --lib --tests --no-fail-fast");
}

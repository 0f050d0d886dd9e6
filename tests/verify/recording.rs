//! Recorded answers, as further examples.

use std::{fs, path::Path, process::Command};

use serde_json::json;
use tempfile::TempDir;

use crate::{
    common::{
        crates::{Workspace, target_dir},
        folder, specmill, succeed,
    },
    shop::{Outcome, Shop, TOKEN, pages},
};

/// The page says that an author has one name. The server sends a list.
fn drifted() -> (Shop, TempDir) {
    let shop = Shop::start(|request, reply| {
        if request == "GET /v1/authors/ada" {
            reply.body = json!({ "name": ["Ada", "Private"] });
        }
    });
    (shop, folder(&[("shop.md", &fs::read_to_string(pages()).unwrap())]))
}

fn record(shop: &Shop, spec: &Path) {
    let outcome = shop.verify_pages(spec, &["--record", spec.join("seen").to_str().unwrap()]);
    outcome.expect(1, &["error[wrong-type]", "add `recorded: seen` to", "personal data"]);
    fs::write(spec.join("specmill.yaml"), "recorded: seen\n").unwrap();
}

#[test]
fn the_types_and_the_tests_learn_and_nothing_is_published() {
    let (shop, spec) = drifted();
    record(&shop, spec.path());
    shop.verify_pages(spec.path(), &[]).expect(0, &["no mismatch"]);
    Outcome::of(specmill().arg("check").arg(spec.path())).expect(0, &["seen/get_author.200.json:7:7"]);

    let loaded = specmill::Builder::new(spec.path()).load().unwrap();
    assert!(loaded.inputs().any(|input| input.ends_with("seen")), "a build script reruns on a new recording");
    let files = loaded.check().unwrap().emit().unwrap();
    assert!(files.get("tests/examples/seen_get_author_200.rs").unwrap().contains("\"Private\""));
    let published = files.iter().filter(|(path, _)| !path.ends_with(".rs"));
    published.for_each(|(path, text)| {
        assert!(!text.contains("\"Private") && !text.contains(";Private"), "{path}")
    });
}

#[test]
fn a_bad_recording_is_named() {
    let page = fs::read_to_string(pages()).unwrap();
    let gone = r#"{"format_version": 1, "operation": "GET /gone", "status": 200, "bodies": [{}]}"#;
    for (file, text, code, wanted) in [
        ("other/a.json", "", 2, "there is no folder `seen`"),
        ("seen/a.json", "{\n  \"status\": }", 2, "seen/a.json:2:"),
        ("seen/a.json", r#"{"format_version": 2}"#, 2, "upgrade specmill"),
        ("seen/a.json", gone, 0, "there is no operation `GET /gone`"),
    ] {
        let spec = folder(&[("shop.md", &page), ("specmill.yaml", "recorded: seen"), (file, text)]);
        Outcome::of(specmill().arg("check").arg(spec.path())).expect(code, &[wanted]);
    }
}

#[test]
#[ignore = "compiles another crate"]
fn a_call_that_failed_works_after_recording() {
    let ((shop, spec), workspace) = (drifted(), Workspace::new("recorded"));
    let call = || {
        let folder = workspace.generate("shop-api", spec.path(), &["--only", "types,client"]);
        let manifest = fs::read_to_string(folder.join("Cargo.toml")).unwrap();
        let tokio = "[dev-dependencies.tokio]\nversion = '1'\nfeatures = ['macros', 'net', 'rt']\n";
        workspace.write("shop-api/Cargo.toml", &(manifest + tokio));
        workspace.write("shop-api/examples/get_author.rs", include_str!("get_author.rs.in"));
        workspace.run("build --all-features --example get_author");
        let mut program = Command::new(target_dir().join("debug/examples/get_author"));
        succeed(program.args([&format!("{}/v1", shop.origin), TOKEN]).env("NO_PROXY", "*"))
    };
    let before = call();
    assert!(before.starts_with("Err(") && before.contains("expected a string"), "{before}");
    record(&shop, spec.path());
    fs::remove_dir_all(workspace.root.join("shop-api")).unwrap();
    assert_eq!(call(), "Ok([\"Ada\", \"Private\"])\n");
    assert!(workspace.run("test --all-features --test examples").contains("get_author_response_200 ... ok"));
}

//! The OpenAPI of every corpus and spec, judged by validators that we did not write.

mod common;

use std::{fs, path::Path, process::Command};

use common::{CORPORA, corpus_pages, folder, repository, specmill, succeed};
use serde_json::json;
use tempfile::TempDir;

fn validator() -> Command {
    let mut command = Command::new("python3");
    command.arg(repository().join("tests/tools/check_openapi.py"));
    command
}

/// Validates both versions, and gives the number of examples embedded in the two.
fn validate(name: &str, spec: &Path) -> usize {
    let root = TempDir::new().unwrap();
    let folders = ["3.1", "3.0"].map(|version| {
        let out = root.path().join(format!("{name}-{version}"));
        let flags = ["--only", "openapi", "--openapi-version", version, "--out"];
        succeed(specmill().arg("generate").arg(spec).args(flags).arg(&out));
        out
    });
    succeed(validator().args(folders)).trim().parse().unwrap()
}

#[test]
#[ignore = "needs the corpus and the Python validators"]
fn every_corpus_gives_valid_openapi() {
    for name in CORPORA {
        assert!(validate(name, &corpus_pages(name)) > 0, "no example of {name} is embedded");
    }
}

#[test]
#[ignore = "needs the Python validators"]
fn every_spec_gives_valid_openapi() {
    for name in ["osdi", "hypemarket", "cam"] {
        let spec = repository().join("spec").join(name);
        assert!(validate(name, &spec) > 0, "no example of {name} is embedded");
    }
}

#[test]
#[ignore = "needs the Python validators"]
fn the_validators_notice_each_kind_of_fault() {
    for (version, key, example) in
        [("3.1.0", "examples", json!(["many"])), ("3.0.3", "example", json!("many"))]
    {
        let document = json!({
            "openapi": version,
            "info": {"title": "NO"},
            "paths": {},
            "components": {"schemas": {
                "Count": {"type": "integer"},
                "Pages": {"allOf": [{"$ref": "#/components/schemas/Count"}], key: example},
            }},
        })
        .to_string();
        let out = folder(&[("openapi.json", &document)]);
        fs::write(out.path().join("openapi.yaml"), document.replace("\"NO\"", " NO")).unwrap();

        let output = validator().arg(out.path()).output().unwrap();
        let report = String::from_utf8_lossy(&output.stdout);
        assert_eq!(output.status.code(), Some(1));
        for fault in ["the YAML does not read", "is a required property", "example of Pages"] {
            assert!(report.contains(fault), "{fault} is not in:\n{report}");
        }
    }
}

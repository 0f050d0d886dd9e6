//! The OpenAPI of every corpus and spec, judged by validators that we did not write.

mod common;

use std::{
    fs, panic,
    path::{Path, PathBuf},
    process::Command,
    sync::atomic::{AtomicUsize, Ordering},
    thread,
};

use common::{CORPORA, all_sets, folder, is_large, repository, specmill, succeed};
use serde_json::json;
use tempfile::TempDir;

const ONLY_OPENAPI: &[&str] = &["--only", "openapi"];

fn validator() -> Command {
    let mut command = Command::new("python3");
    command.arg(repository().join("tests/tools/check_openapi.py"));
    command
}

/// Generates the latest version under `root` with `flags`, and 3.0 too unless the set is large.
fn generate(root: &Path, name: &str, spec: &Path, flags: &[&str]) -> Vec<PathBuf> {
    let versions =
        [("3.1", flags), ("3.0", ONLY_OPENAPI)].into_iter().take(if is_large(spec) { 1 } else { 2 });
    let folders = versions.map(|(version, flags)| {
        let out = root.join(format!("{name}-{version}"));
        succeed(
            specmill()
                .arg("generate")
                .arg(spec)
                .args(flags)
                .args(["--openapi-version", version, "--out"])
                .arg(&out),
        );
        out
    });
    folders.collect()
}

/// Validates what that gives, and gives the number of embedded examples.
fn validate(name: &str, spec: &Path, flags: &[&str]) -> usize {
    let root = TempDir::new().unwrap();
    succeed(validator().args(generate(root.path(), name, spec, flags))).trim().parse().unwrap()
}

#[test]
#[ignore = "needs the corpus and the Python validators"]
fn every_set_generates_and_gives_valid_openapi() {
    let (sets, next) = (all_sets(), AtomicUsize::new(0));
    let work = || {
        let mut failed = Vec::new();
        while let Some((name, pages)) = sets.get(next.fetch_add(1, Ordering::Relaxed)) {
            let check = || {
                let embedded = validate(name, pages, &[]);
                assert!(embedded > 0 || !CORPORA.contains(&&**name), "no example of {name} is embedded");
            };
            failed.extend(panic::catch_unwind(check).err().map(|_| name));
        }
        failed
    };
    let failed = thread::scope(|scope| {
        let other = scope.spawn(work);
        [work(), other.join().unwrap()].concat()
    });
    assert!(failed.is_empty(), "{failed:?}");
}

#[test]
#[ignore = "needs the Python validators"]
fn every_spec_gives_valid_openapi() {
    for name in ["osdi", "hypemarket", "cam"] {
        let spec = repository().join("spec").join(name);
        assert!(validate(name, &spec, ONLY_OPENAPI) > 0, "no example of {name} is embedded");
    }
}

#[test]
#[ignore = "needs the Python validators"]
fn all_that_the_wire_can_carry_gives_valid_openapi() {
    let root = TempDir::new().unwrap();
    let cases =
        fs::read_dir(repository().join("tests/behaviour/cases")).unwrap().map(|it| it.unwrap().path());
    let specs = cases.chain([repository().join("tests/fixtures/observatory")]);
    let folders = specs.flat_map(|spec| {
        generate(root.path(), &spec.file_name().unwrap().to_string_lossy(), &spec, ONLY_OPENAPI)
    });
    assert!(succeed(validator().args(folders)).trim().parse::<usize>().unwrap() > 0);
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

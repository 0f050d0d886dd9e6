//! The crate of every corpus, built and tested as its user would.

mod common;

use std::{collections::BTreeSet, fs, path::Path};

use common::{
    CORPORA, corpus_pages, crates::Workspace, findings, folder, model, repository, specmill, succeed,
};
use serde_json::Value;

/// Findings that say why an example has no test.
const EXCUSES: [&str; 2] = ["unusable-example", "untested-example"];

#[test]
#[ignore = "needs the corpus, and compiles other crates"]
fn every_corpus_gives_a_clean_crate() {
    let workspace = Workspace::new("corpora");
    for name in CORPORA {
        let package = format!("corpus-{name}");
        let config = folder(&[("specmill.yaml", &format!("crate: {{ name: {package} }}"))]);
        let config = config.path().join("specmill.yaml");
        let arguments = ["--only", "types,server,client", "--config", config.to_str().unwrap()];
        workspace.generate(&package, &corpus_pages(name), &arguments);
    }
    // `--all-targets` would check each library twice.
    workspace.run("clippy --all-features --lib --examples --test * --keep-going -- -D warnings");
    workspace.run("doc --all-features --no-deps --keep-going");
    let report = workspace.run("test --test examples --no-fail-fast");
    assert_eq!(report.matches("test result: ok.").count(), CORPORA.len(), "{report}");
    // What one feature leaves unused is the same in each crate, so one that has HAL and one that has forms will do.
    for feature in ["server", "client"] {
        workspace.run(&format!(
            "clippy -p corpus-osdi-excerpt -p corpus-hypemarket --features {feature} -- -D warnings"
        ));
    }
}

#[test]
#[ignore = "needs the corpus"]
fn every_example_is_tested_or_has_a_finding() {
    for name in CORPORA {
        let (pages, out) = (corpus_pages(name), folder(&[]));
        succeed(specmill().arg("generate").arg(&pages).args(["--only", "types", "--out"]).arg(out.path()));
        let model = model(&pages);
        let examples =
            model["examples"].as_array().unwrap().iter().filter(|example| example.get("body").is_some());
        let (unusable, usable): (Vec<&Value>, Vec<&Value>) =
            examples.partition(|example| example["outcome"] == "unusable");
        assert_eq!(count_tests(&out.path().join("tests/examples")), usable.len(), "{name}");

        let findings = findings(&pages);
        let excuses = findings.iter().filter(|finding| EXCUSES.iter().any(|code| finding["code"] == *code));
        let excused: BTreeSet<_> =
            excuses.map(|finding| (finding["file"].as_str(), finding["line"].as_u64())).collect();
        for example in unusable {
            let (file, line) = (example["place"]["file"].as_str(), example["place"]["line"].as_u64());
            let next = excused.range((file, line)..).next();
            assert!(next.is_some_and(|(at, _)| *at == file), "{name}: no finding for {}", example["place"]);
        }
    }
}

fn count_tests(folder: &Path) -> usize {
    let files = fs::read_dir(folder).unwrap().map(|entry| fs::read_to_string(entry.unwrap().path()).unwrap());
    files.map(|code| code.lines().filter(|line| *line == "#[test]").count()).sum()
}

#[test]
#[ignore = "compiles other crates"]
fn names_that_trap_generators_compile() {
    let workspace = Workspace::new("name-traps");
    workspace.generate("name-traps", &repository().join("tests/fixtures/name-traps.md"), &[]);
    workspace.run("clippy --all-features --all-targets -- -D warnings");
    workspace.run("doc --all-features --no-deps");
    assert!(workspace.run("test --test examples").contains("ok. 2 passed"));
}

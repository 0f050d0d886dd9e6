//! Generated crates as they run: our own as they would be published, and those of the real pages.

mod built;
#[path = "../common/mod.rs"]
mod common;
mod schemas;
mod snippets;

use std::fs;

use built::{APIS, BUILT};
use common::{corpus_pages, model, repository};

#[test]
#[ignore = "needs the corpus, and compiles other crates"]
fn each_package_passes_its_tests_and_each_client_agrees_with_its_mock() {
    let (own, real) = (repository().join("spec"), corpus_pages);
    for name in APIS {
        for (package, spec) in [(name.to_owned(), own.join(name)), (format!("real-{name}"), real(name))] {
            let test = fs::read_to_string(BUILT.root.join(&package).join("tests/wire.rs")).unwrap();
            let operations = model(&spec)["operations"].as_array().unwrap().len();
            assert_eq!(test.matches("assert_status(&answer").count(), operations);
            assert!(test.contains("replay(REQUESTS)"), "{package} has no documented request");
        }
    }
    // Each has `wire`, ours have `examples` too, and one has `signers`.
    let report = BUILT.run("test --all-features --test * --no-fail-fast");
    assert_eq!(report.matches("test result: ok.").count(), 3 * APIS.len() + 1, "{report}");
}

//! The steps are in `tests/tools/browse_site.mjs`.

use std::{path::Path, process::Command};

use crate::{
    common::{repository, succeed},
    generate,
};

fn browse(scenario: &str, spec: &Path, outputs: &str) {
    let out = generate(spec, outputs);
    let script = repository().join("tests/tools/browse_site.mjs");
    succeed(Command::new("node").arg(script).arg(scenario).arg(out.path().join("docs")));
}

#[test]
#[ignore = "needs Chromium and the packages of .ci/package.json"]
fn a_reader_searches_follows_a_link_and_unfolds_an_object() {
    browse("read", &repository().join("spec/osdi"), "types,client,docs");
}

#[test]
#[ignore = "needs Chromium and the packages of .ci/package.json"]
fn hostile_markup_runs_nothing() {
    browse("hostile", &repository().join("tests/site/hostile.md"), "types,client,docs");
}

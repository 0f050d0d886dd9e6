//! The generated site: its links, its behaviour in a browser, and its snippets.

mod browser;
#[path = "../common/mod.rs"]
mod common;
mod links;
mod snippets;

use std::{collections::BTreeMap, fs, path::Path};

use tempfile::TempDir;

/// The site is in `docs` under the folder that this gives.
fn generate(spec: &Path, outputs: &str) -> TempDir {
    let out = TempDir::new().unwrap();
    common::succeed(
        common::specmill().arg("generate").arg(spec).args(["--only", outputs, "--out"]).arg(out.path()),
    );
    out
}

/// The HTML of each page, by file name.
fn pages(docs: &Path) -> BTreeMap<String, String> {
    let names = fs::read_dir(docs).unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let read = |name: String| (name.clone(), fs::read_to_string(docs.join(name)).unwrap());
    names.filter(|name| name.ends_with(".html")).map(read).collect()
}

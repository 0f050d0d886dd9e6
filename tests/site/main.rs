//! The generated site: its links, and its behaviour in a browser.

mod browser;
#[path = "../common/mod.rs"]
mod common;
mod links;
mod wire;

use std::path::Path;

use common::site_pages as pages;
use tempfile::TempDir;

/// The site is in `docs` under the folder that this gives.
fn generate(spec: &Path, outputs: &str) -> TempDir {
    let out = TempDir::new().unwrap();
    common::succeed(
        common::specmill().arg("generate").arg(spec).args(["--only", outputs, "--out"]).arg(out.path()),
    );
    out
}

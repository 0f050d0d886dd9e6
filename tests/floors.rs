//! The oldest versions that a generated manifest allows.

mod common;

use common::{crates::Workspace, repository, succeed};

#[test]
#[ignore = "compiles other crates"]
fn the_code_builds_with_the_oldest_versions_that_its_manifest_allows() {
    let workspace = Workspace::new("floors");
    // Between them, these two have every kind of value, body and call.
    for name in ["depot", "relay"] {
        let pages = repository().join("tests/behaviour/cases").join(name);
        workspace.generate(name, &pages, &["--only", "types,server,client"]);
    }
    // The flag is not stable yet.
    let resolve = ["generate-lockfile", "-Z", "direct-minimal-versions"];
    succeed(workspace.cargo().args(resolve).env("RUSTC_BOOTSTRAP", "1"));
    workspace.run("check --locked --all-features --lib --examples --test *");
}

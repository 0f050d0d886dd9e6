//! `specmill diff`, and the promise behind it: what it calls compatible breaks no program.

#[path = "../common/mod.rs"]
mod common;
mod edits;
mod stability;

use std::{path::Path, process::Output};

use common::{corpus_pages, crates::Workspace, folder, specmill, succeed};
use edits::{EDITS, Edit, PAGE, Verdict};
use serde_json::Value;

fn diff(old: &Path, new: &Path) -> Value {
    let output = specmill().arg("diff").args([old, new]).args(["--format", "json"]).output().unwrap();
    let diff: Value = serde_json::from_slice(&output.stdout)
        .unwrap_or_else(|_| panic!("{}", String::from_utf8_lossy(&output.stderr)));
    assert_eq!(output.status.code(), Some(i32::from(diff["bump"] == "major")));
    diff
}

fn changes(diff: &Value) -> &[Value] {
    diff["changes"].as_array().unwrap()
}

fn verdict(diff: &Value) -> Verdict {
    let breaks = |what: &str| changes(diff).iter().any(|change| change[what] == true);
    match (diff["bump"].as_str().unwrap(), breaks("breaks_wire"), breaks("breaks_rust")) {
        ("none", false, false) => Verdict::Same,
        ("patch", false, false) => Verdict::Patch,
        ("minor", false, false) => Verdict::Compatible,
        ("major", true, false) => Verdict::BreaksWire,
        ("major", false, true) => Verdict::BreaksRust,
        ("major", true, true) => Verdict::BreaksBoth,
        _ => panic!("the bump does not follow from the changes: {diff:#}"),
    }
}

#[test]
fn each_edit_gets_its_verdict() {
    let old = folder(&[("orders.md", PAGE)]);
    for edit in EDITS {
        let diff = diff(old.path(), edit.spec().path());
        let kind = changes(&diff).first().map_or("", |change| change["kind"].as_str().unwrap());
        assert_eq!((kind, verdict(&diff)), (edit.kind, edit.verdict), "{}: {diff:#}", edit.name);
    }
}

#[test]
fn a_saved_model_stands_for_its_spec() {
    let spec = folder(&[("orders.md", PAGE)]);
    let saved = folder(&[("released.json", &succeed(specmill().arg("model").arg(spec.path())))]);
    for edit in EDITS.iter().step_by(4) {
        let new = edit.spec();
        assert_eq!(diff(&saved.path().join("released.json"), new.path()), diff(spec.path(), new.path()));
    }
}

/// Checks a crate with a module for each edit: its generated code and the sample program.
fn compile(workspace: &Workspace, edits: &[&Edit]) -> Output {
    let mut library = String::from("#![allow(unused, deprecated)]\n");
    for edit in edits {
        let (spec, file) = (edit.spec(), format!("{}_api.rs", edit.name));
        let builder = specmill::Builder::new(spec.path()).server(true).client(true).check_dependencies(false);
        builder.out_dir(workspace.root.join("sample/src")).file_name(&file).generate().unwrap();
        let module = format!("mod api {{ include!({file:?}); }}\n{}", include_str!("program.rs.txt"));
        workspace.write(&format!("sample/src/{}.rs", edit.name), &module);
        library += &format!("mod {};\n", edit.name);
    }
    workspace.write("sample/src/lib.rs", &library);
    workspace
        .cargo()
        .args(["check", "--lib", "--all-features", "--message-format", "short"])
        .output()
        .unwrap()
}

#[test]
#[ignore = "compiles generated code"]
fn the_sample_program_compiles_unless_the_edit_breaks_the_rust_api() {
    let workspace = Workspace::new("diff");
    workspace.generate("sample", folder(&[("orders.md", PAGE)]).path(), &["--only", "types,server,client"]);
    let (breaking, compatible): (Vec<_>, Vec<_>) =
        EDITS.iter().partition(|edit| matches!(edit.verdict, Verdict::BreaksRust | Verdict::BreaksBoth));

    let output = compile(&workspace, &compatible);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));

    // The program uses all that the edits touch, so it also shows that no verdict is too harsh.
    let errors = String::from_utf8(compile(&workspace, &breaking).stderr).unwrap().replace('\\', "/");
    for edit in breaking {
        let file = format!("/{}.rs:", edit.name);
        let fails = errors.lines().any(|line| line.contains(&file) && line.contains(": error"));
        assert!(fails, "{} compiles:\n{errors}", edit.name);
    }
}

#[test]
#[ignore = "needs the corpus"]
fn two_versions_of_a_real_standard_differ_in_their_links() {
    let diff = diff(&corpus_pages("osdi-excerpt"), &corpus_pages("osdi"));
    for link in ["osdi:sponsor", "osdi:taggings"] {
        let message = format!("optional link `{link}` is added to `PetitionLinks`");
        let change = changes(&diff).iter().find(|change| change["message"] == message);
        assert_eq!(change.unwrap_or_else(|| panic!("missing: {message}"))["file"], "petitions.md");
    }
}

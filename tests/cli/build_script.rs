//! specmill as a build-dependency of a crate outside the repository.

use std::{collections::BTreeSet, fs};

use crate::{
    common::{crates::cargo, repository, succeed},
    project::{BROKEN, MEMBERS, Project, Ran},
};

const BUILD_SCRIPT: &str = r#"
fn main() -> Result<(), specmill::Error> {
    specmill::Builder::new("spec").server(true).client(true).generate()?;
    specmill::Builder::new("members.md").file_name("members.rs").generate()
}"#;

const MAIN: &str = r#"
#![deny(warnings)]
pub mod api { include!(concat!(env!("OUT_DIR"), "/api.rs")); }
pub mod members { include!(concat!(env!("OUT_DIR"), "/members.rs")); }

fn main() {
    let shelf: api::types::Shelf = serde_json::from_str(r"{}").unwrap();
    let member: Result<members::types::Member, _> = serde_json::from_str(r"{}");
    println!("{shelf:?} {}", member.is_err());
}"#;

const SHELVES: &str = "## Shelf\n\n| Field | Type | Description |\n|---|---|---|\n{% include rows.md %}\n";
const FLOOR: &str = "| floor | integer | Which floor. |\n";

fn manifest(edition: &str, dependencies: &str) -> String {
    format!(
        "[package]\nname = \"outside\"\nedition = \"{edition}\"\n[dependencies]\n{dependencies}\n\
         [build-dependencies]\nspecmill = {{ path = {:?}, default-features = false }}\n",
        repository()
    )
}

#[test]
#[ignore = "compiles a crate"]
fn a_crate_outside_builds_and_rebuilds_exactly_when_the_spec_changes() {
    let project = Project::new()
        .with("Cargo.toml", manifest("2021", ""))
        .with("Cargo.lock", fs::read(repository().join("Cargo.lock")).unwrap())
        .with("build.rs", BUILD_SCRIPT)
        .with("src/main.rs", MAIN)
        .with("members.md", MEMBERS)
        .with("spec/shelves.md", SHELVES)
        .with("spec/_includes/rows.md", FLOOR);
    let run = || Ran::of(cargo(&project.path("")).args(["run", "--verbose"]));
    let runs_the_script = |ran: &Ran| {
        ran.stderr.lines().any(|line| line.ends_with("build-script-build`") && line.contains("outside-"))
    };

    // The advice is all that the manifest needs.
    let advice = run().exits(101).says("put these lines under [dependencies]").stderr;
    let lines: Vec<_> = advice
        .lines()
        .map(str::trim)
        .filter(|line| line.ends_with(['"', '}']) && line.contains(" = "))
        .collect();
    // Without their default features, these two are built already for the other tests.
    let lean = |line: &str| match line.starts_with("axum") || line.starts_with("reqwest") {
        true => line.replace(" }", ", default-features = false }"),
        false => line.to_owned(),
    };
    let dependencies = lines.into_iter().map(lean).collect::<Vec<_>>().join("\n");
    project.write("Cargo.toml", manifest("2021", &dependencies));
    let first = run().exits(0).says("floor: None").says("members.md:14:3: warning[unknown-key]");
    assert!(runs_the_script(&first));

    project.write("notes.md", "Not a page.");
    let second = run().exits(0).says("Fresh outside");
    assert!(!runs_the_script(&second), "{}", second.stderr);

    project.write("spec/_includes/rows.md", format!("{FLOOR}| aisle | string | Which aisle. |\n"));
    run().exits(0).says("aisle: None");

    project.write("spec/more/loans.md", BROKEN);
    run().exits(0).says("spec/more/loans.md:1");
    fs::remove_file(project.path("spec/more/loans.md")).unwrap();
    assert!(!run().exits(0).stderr.contains("loans.md:1"));

    project.write("spec/specmill.yaml", "types: { Shelf: { fields: { flor: { rename: level } } } }");
    run().exits(101).says("Error: `Shelf` has no field `flor`").says("--> spec/specmill.yaml:1:");
    project.write("spec/specmill.yaml", "types: { Shelf: { fields: { floor: { rename: level } } } }");
    project.write("Cargo.toml", manifest("2024", &dependencies));
    run().exits(0).says("level: None");

    let written = project.tree("").into_keys().filter(|path| path.ends_with(".rs"));
    assert!(written.eq(["build.rs", "src/main.rs"]));
}

#[test]
#[ignore = "runs cargo"]
fn a_build_script_gets_at_most_45_crates() {
    let arguments =
        "tree --locked --package specmill --no-default-features --edges normal,build --prefix none";
    let tree = succeed(cargo(repository()).args(arguments.split(' ')));
    let crates: BTreeSet<Vec<_>> = tree.lines().map(|line| line.split(' ').take(2).collect()).collect();
    assert!((10..=45).contains(&crates.len()), "{} crates:\n{tree}", crates.len());
}

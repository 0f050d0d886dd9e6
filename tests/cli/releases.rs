//! Packages and installs, tried outside the checkout.

use std::{fs, path::Path, process::Command};

use crate::{
    common::{
        crates::{cargo, unpack_package},
        repository, succeed,
    },
    project::{Project, write},
};

#[test]
#[ignore = "builds specmill's package"]
fn specmills_package_passes_its_tests() {
    let project = Project::new();
    let package = unpack_package(repository(), &project.path(""));
    let tested = succeed(cargo(&package).args(["test", "--locked", "--lib"]));
    assert!(tested.contains("test config::"), "{tested}");
    // The command only calls the library, and the next test builds it.
    assert!(package.join("generator/src/cli/main.rs").is_file());
}

#[test]
#[ignore = "builds specmill from a git repository, and a generated crate"]
fn an_install_from_git_writes_the_same_crate_and_that_passes_its_tests() {
    // A repository of the tracked files as they are now, at one path so that Cargo's cache of it does not grow.
    let copy = Path::new(env!("CARGO_TARGET_TMPDIR")).join("git-source");
    if copy.exists() {
        fs::remove_dir_all(&copy).unwrap();
    }
    let tracked = succeed(Command::new("git").args(["ls-files", "-z"]).current_dir(repository()));
    for path in tracked.split_terminator('\0') {
        if let Ok(contents) = fs::read(repository().join(path)) {
            write(&copy.join(path), contents);
        }
    }
    let commit =
        "-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit --quiet -m test";
    for arguments in ["init --quiet", "add --all", commit] {
        succeed(Command::new("git").args(arguments.split(' ')).current_dir(&copy));
    }

    let project = Project::new();
    let source = format!("file://{}", copy.display());
    let install = ["install", "--debug", "--locked", "--root", "installed", "--git", &source, "specmill"];
    succeed(cargo(&project.path("")).args(install));
    for arguments in ["init new", "check new --deny warning", "generate new --out api"] {
        let mut installed = Command::new(project.path("installed/bin/specmill"));
        succeed(installed.args(arguments.split(' ')).current_dir(project.path("")));
    }
    project.run("generate new --out api --check").exits(0);

    // With our versions of its dependencies, which are built already.
    fs::copy(repository().join("Cargo.lock"), project.path("api/Cargo.lock")).unwrap();
    let tested = succeed(cargo(&project.path("api")).args(["test", "--all-features"]));
    assert!(tested.contains("books"), "{tested}");
}

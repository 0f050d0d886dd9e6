//! What the integration tests share.
#![allow(dead_code, reason = "each test binary uses a different part")]

pub mod crates;

use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
    process::{Command, Output},
};

use serde_json::Value;
use tempfile::TempDir;

/// The sets whose crates are compiled.
pub const CORPORA: [&str; 10] =
    ["osdi", "osdi-excerpt", "hypemarket", "cam", "gbfs", "mds", "discord", "gitlab", "onedrive", "qqbot"];

const SET_COUNT: usize = 51;

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// The folder beside the repository that holds the corpus and its tools.
pub fn shared() -> PathBuf {
    let shared = repository().join("../shared");
    assert!(shared.is_dir(), "this test needs the corpus in {}", shared.display());
    shared
}

pub fn corpus_pages(name: &str) -> PathBuf {
    shared().join("corpus").join(name).join("pages")
}

/// The name and the pages of every set, those in `wild` included.
pub fn all_sets() -> Vec<(String, PathBuf)> {
    let corpus = shared().join("corpus");
    let entries = [corpus.join("wild"), corpus].into_iter().flat_map(|folder| fs::read_dir(folder).unwrap());
    let sets = entries
        .map(Result::unwrap)
        .map(|set| (set.file_name().into_string().unwrap(), set.path().join("pages")));
    let mut sets: Vec<_> = sets.filter(|(_, pages)| pages.is_dir()).collect();
    sets.sort();
    assert!(sets.len() >= SET_COUNT, "the corpus has only {} sets", sets.len());
    sets
}

/// Whether a set is one of the few that take most of the corpus's time, which the slowest tests leave out.
pub fn is_large(pages: &Path) -> bool {
    fn size(path: &Path) -> u64 {
        match fs::read_dir(path) {
            Ok(entries) => entries.map(|entry| size(&entry.unwrap().path())).sum(),
            Err(_) => path.metadata().unwrap().len(),
        }
    }
    std::env::var_os("WHOLE_CORPUS").is_none() && size(pages) > 200_000
}

pub fn specmill() -> Command {
    Command::new(env!("CARGO_BIN_EXE_specmill"))
}

/// Runs a command that must succeed, and gives its standard output.
#[track_caller]
pub fn succeed(command: &mut Command) -> String {
    let Output { status, stdout, stderr } =
        command.output().unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
    let stdout = String::from_utf8_lossy(&stdout).into_owned();
    assert!(status.success(), "{command:?}: {status}\n{stdout}\n{}", String::from_utf8_lossy(&stderr));
    stdout
}

/// A temporary folder with these files in it.
pub fn folder(files: &[(&str, &str)]) -> TempDir {
    let folder = TempDir::new().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    folder
}

#[track_caller]
pub fn model(spec: &Path) -> Value {
    serde_json::from_str(&succeed(specmill().arg("model").arg(spec))).unwrap()
}

#[track_caller]
pub fn findings(spec: &Path) -> Vec<Value> {
    let output = specmill().arg("check").arg(spec).args(["--format", "json"]).output().unwrap();
    assert!(matches!(output.status.code(), Some(0 | 1)), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout)
        .unwrap()
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

/// The HTML of each page of a site, by file name.
pub fn site_pages(docs: &Path) -> BTreeMap<String, String> {
    let names = fs::read_dir(docs).unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let read = |name: String| (name.clone(), fs::read_to_string(docs.join(name)).unwrap());
    names.filter(|name| name.ends_with(".html")).map(read).collect()
}

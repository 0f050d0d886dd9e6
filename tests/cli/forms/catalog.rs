//! The rules in the source, and the folders in `tests/forms`.

use std::{fs, path::PathBuf};

use tempfile::TempDir;

use crate::{common::repository, project::write};

pub const SIGNALS: &str = "generator/src/extract/signals";
pub const FIXTURES: &str = "tests/forms";

/// A rule of a question, or a form that is read with no vote.
#[derive(PartialEq)]
pub struct Form {
    pub group: String,
    pub name: String,
}

impl Form {
    pub fn folder(&self) -> String {
        format!("{FIXTURES}/{}/{}", self.group, self.name)
    }

    pub fn path(&self, file: &str) -> PathBuf {
        repository().join(self.folder()).join(file)
    }

    /// Its file, if it is a rule.
    pub fn source(&self) -> String {
        format!("{SIGNALS}/{}/{}.rs", self.group, self.name)
    }

    /// As `explain` prints it.
    pub fn rule_name(&self) -> String {
        format!("{}/{}", self.group, self.name.replace('_', "-"))
    }

    /// The title and the text of its `about.md`.
    pub fn about(&self) -> Option<(String, String)> {
        let about = fs::read_to_string(self.path("about.md")).ok()?;
        let (title, text) = about.strip_prefix("# ")?.split_once('\n')?;
        Some((title.to_owned(), text.trim().to_owned()))
    }

    /// A copy of its folder without the snapshot and the entry, which would be read as pages too.
    pub fn spec(&self) -> TempDir {
        let (spec, mut pending) = (TempDir::new().unwrap(), entries(&self.folder()));
        pending.retain(|name| name != "reading.txt" && name != "about.md");
        while let Some(name) = pending.pop() {
            if self.path(&name).is_dir() {
                let inner = entries(&format!("{}/{name}", self.folder()));
                pending.extend(inner.iter().map(|inner| format!("{name}/{inner}")));
            } else {
                write(&spec.path().join(&name), fs::read(self.path(&name)).unwrap());
            }
        }
        spec
    }
}

/// The text of a file of the repository.
pub fn text(path: &str) -> String {
    fs::read_to_string(repository().join(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
}

/// The `//!` comment that a source file starts with, as one line.
pub fn opening_comment(path: &str) -> String {
    let source = text(path);
    let lines = source.lines().map_while(|line| line.strip_prefix("//!"));
    lines.flat_map(str::split_whitespace).collect::<Vec<_>>().join(" ")
}

fn entries(folder: &str) -> Vec<String> {
    let entries = fs::read_dir(repository().join(folder)).unwrap_or_else(|error| panic!("{folder}: {error}"));
    let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

pub fn folders(folder: &str) -> Vec<String> {
    entries(folder).into_iter().filter(|name| repository().join(folder).join(name).is_dir()).collect()
}

pub fn questions() -> Vec<String> {
    folders(SIGNALS)
}

/// Those of each question are in the order of its `rules!`, which breaks ties.
pub fn rules() -> Vec<Form> {
    let mut rules = Vec::new();
    for group in questions() {
        let path = format!("{SIGNALS}/{group}/mod.rs");
        let source = text(&path);
        let list = source
            .split_once("rules!(")
            .and_then(|(_, rest)| rest.split_once(");")?.0.rsplit_once(':'))
            .unwrap_or_else(|| panic!("{path} has no `rules!(Answer: rule, …);`"));
        let names = list.1.split(',').map(str::trim).filter(|name| !name.is_empty());
        rules.extend(names.map(|name| Form { group: group.clone(), name: name.to_owned() }));
    }
    rules
}

pub fn fixtures() -> Vec<Form> {
    let of_group = |group: String| {
        let names = folders(&format!("{FIXTURES}/{group}"));
        names.into_iter().map(move |name| Form { group: group.clone(), name })
    };
    folders(FIXTURES).into_iter().flat_map(of_group).collect()
}

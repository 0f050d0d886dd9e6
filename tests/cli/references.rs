//! The references in this repository, and their blocks as plain Markdown has them.
//!
//! Those in `tests/fixtures/references` are small invented APIs, each in a form that is easy to misread.

use std::{
    collections::BTreeMap,
    fs,
    ops::Range,
    path::{Path, PathBuf},
};

use pulldown_cmark::{Event, Options, Parser, Tag};

use crate::common::repository;

/// Texts by their paths from the reference's folder.
pub type Pages = BTreeMap<String, String>;

/// The folders right under one of the repository's.
pub fn references_in(folder: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(repository().join(folder)).unwrap().map(|entry| entry.unwrap().path());
    let mut folders: Vec<_> = entries.filter(|path| path.is_dir()).collect();
    folders.sort();
    assert!(!folders.is_empty(), "{folder} has no references");
    folders
}

pub fn pages_of(root: &Path) -> Pages {
    let (mut files, mut pending) = (Pages::new(), vec![root.to_owned()]);
    while let Some(path) = pending.pop() {
        if path.is_dir() {
            pending.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else {
            let name = path.strip_prefix(root).unwrap().to_str().unwrap().replace('\\', "/");
            files.insert(name, fs::read_to_string(path).unwrap());
        }
    }
    files
}

/// The blocks that stand in no other, each with its bytes.
pub fn blocks(page: &str) -> Vec<(Tag<'_>, Range<usize>)> {
    let options = Options::ENABLE_TABLES | Options::ENABLE_YAML_STYLE_METADATA_BLOCKS;
    let (mut blocks, mut depth) = (Vec::new(), 0);
    for (event, range) in Parser::new_ext(page, options).into_offset_iter() {
        match event {
            Event::Start(tag) => {
                blocks.extend((depth == 0).then_some((tag, range)));
                depth += 1;
            }
            Event::End(_) => depth -= 1,
            _ => {}
        }
    }
    blocks
}

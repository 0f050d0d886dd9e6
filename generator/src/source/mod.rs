//! Files to text: encodings, front matter, includes and site syntax. Every byte keeps its true file and line.

pub(crate) mod codes;

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
    sync::Arc,
};

use crate::{Error, finding::Finding};

/// A spec's pages, ready to be read as Markdown.
#[derive(Debug, Default)]
pub(crate) struct Sources {
    /// Ordered by path.
    pub pages: Vec<Source>,
    /// The decoded text of each file read, by [`Place::file`](crate::model::Place::file), to show findings in.
    pub files: BTreeMap<Arc<str>, String>,
    /// The files and folders whose change would change the result.
    pub inputs: Vec<PathBuf>,
    /// The `exclude` patterns that matched nothing.
    pub unused_excludes: Vec<String>,
}

/// One page with its includes in place.
#[derive(Debug, Default)]
pub(crate) struct Source {}

/// Reads a folder or one file. `exclude` holds glob patterns relative to the root.
pub(crate) fn load(
    _spec: &Path,
    _exclude: &[String],
    _findings: &mut Vec<Finding>,
) -> Result<Sources, Error> {
    Ok(Sources::default())
}

/// Text from bytes as people save them. `file` names it in findings and errors.
pub(crate) fn decode(bytes: &[u8], _file: &Arc<str>, _findings: &mut Vec<Finding>) -> Result<String, Error> {
    Ok(String::from_utf8_lossy(bytes).into_owned())
}

//! Rust code: a whole crate, or one file for a build script.

use std::collections::BTreeMap;

use super::{Dependency, Files, Options};
use crate::{Error, model::Model};

/// `Cargo.toml`, `README.md`, `src/`, `tests/` and `examples/`.
pub(crate) fn package(_model: &Model, _options: &Options) -> Result<Files, Error> {
    Ok(Files::new())
}

/// The same modules as one file to `include!`.
pub(crate) fn single_file(_model: &Model, _options: &Options) -> Result<SingleFile, Error> {
    Ok(SingleFile::default())
}

#[derive(Debug, Default)]
pub(crate) struct SingleFile {
    pub code: String,
    /// What the including crate's manifest needs.
    pub dependencies: BTreeMap<String, Dependency>,
}

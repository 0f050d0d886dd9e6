//! A static site.

use super::{Files, Options};
use crate::{Error, finding::Finding, model::Model};

/// Everything under `docs/`.
pub(crate) fn files(_model: &Model, _findings: &[Finding], _options: &Options) -> Result<Files, Error> {
    Ok(Files::new())
}

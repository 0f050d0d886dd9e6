//! OpenAPI, as JSON and YAML.

use super::{Files, Options};
use crate::model::Model;

/// `openapi.json` and `openapi.yaml`.
pub(crate) fn files(_model: &Model, _options: &Options) -> Files {
    Files::new()
}

//! The model to files in memory, one module for each output.

pub(crate) mod docs;
pub(crate) mod exchanges;
pub(crate) mod openapi;
mod options;
mod payloads;
pub(crate) mod rust;
pub(crate) mod sample;
pub(crate) mod spelling;
mod status;

use std::collections::BTreeMap;

pub use self::options::OpenApiVersion;
pub(crate) use self::options::*;

/// Contents by path, relative to the output folder and with `/` between folders.
pub(crate) type Files = BTreeMap<String, String>;

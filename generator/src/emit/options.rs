//! What to write, and what the pages cannot say about it.

use std::collections::{BTreeMap, BTreeSet};

use crate::model::TypeId;

#[derive(Clone, Debug, Default)]
pub(crate) struct Options {
    pub server: bool,
    pub client: bool,
    pub openapi_version: OpenApiVersion,
    pub package: Package,
    /// Paths of derives for every struct and enum.
    pub derives: Vec<String>,
    /// Paths of derives for one type.
    pub type_derives: BTreeMap<TypeId, Vec<String>>,
    /// Types that are not generated: the Rust path stands for them.
    pub rust_paths: BTreeMap<TypeId, String>,
    /// Rust paths for single fields, by type and wire name.
    pub field_rust_paths: BTreeMap<(TypeId, String), String>,
    /// The crates that a build script's manifest lists. None where we write the manifest.
    pub listed_crates: Option<BTreeSet<String>>,
}

impl Options {
    /// Whether code that can do without this crate must do so.
    pub fn lacks(&self, name: &str) -> bool {
        self.listed_crates.as_ref().is_some_and(|listed| !listed.contains(name))
    }
}

/// The version of OpenAPI to write.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Deserialize)]
#[non_exhaustive]
pub enum OpenApiVersion {
    /// OpenAPI 3.0, for tools that cannot read 3.1.
    #[serde(rename = "3.0")]
    V3_0,
    /// OpenAPI 3.1.
    #[default]
    #[serde(rename = "3.1")]
    V3_1,
}

/// The generated crate's manifest.
#[derive(Clone, Debug, Default)]
pub(crate) struct Package {
    /// A valid crate name.
    pub name: String,
    pub version: String,
    pub description: Option<String>,
    pub license: Option<String>,
    pub repository: Option<String>,
    pub keywords: Vec<String>,
    /// An attribution, repeated in the README, the crate's docs, the OpenAPI document and the site.
    pub notice: Option<String>,
    /// The crate belongs to the workspace around it, instead of being a workspace of its own.
    pub workspace_member: bool,
    /// More dependencies, for derives, Rust paths and the user's own module: name to version requirement.
    pub dependencies: BTreeMap<String, Dependency>,
    /// Modules of the user's own, which `lib.rs` declares and specmill never writes.
    pub modules: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Dependency {
    pub version: String,
    pub features: Vec<String>,
}

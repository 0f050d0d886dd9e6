//! Files in memory to a folder: writes what changed, or only compares.

mod manifest;
mod plan;

use std::{collections::BTreeSet, path::Path};

use serde::Deserialize;

#[cfg(feature = "cli")]
pub(crate) use self::plan::Change;
pub(crate) use self::{
    manifest::{MANIFEST, Manifest},
    plan::{Plan, write_whole},
};
use crate::{Error, emit};

/// One of the things that specmill can write.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Output {
    /// A crate with the types. The server and the client are in this crate, so each brings it along.
    Types,
    /// Server stubs and a mock, as the crate's `server` feature.
    Server,
    /// A client, as the crate's `client` feature.
    Client,
    /// `openapi.json` and `openapi.yaml`.
    OpenApi,
    /// A static site in `docs/`.
    Docs,
}

impl Output {
    pub(crate) const ALL: [Self; 5] = [Self::Types, Self::Server, Self::Client, Self::OpenApi, Self::Docs];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Types => "types",
            Self::Server => "server",
            Self::Client => "client",
            Self::OpenApi => "openapi",
            Self::Docs => "docs",
        }
    }

    pub(crate) fn is_in_crate(self) -> bool {
        matches!(self, Self::Types | Self::Server | Self::Client)
    }
}

/// Generated files, in memory. Paths are relative to the output folder, with `/` between folders.
#[derive(Clone, Debug)]
#[must_use = "nothing is on disk until `write` is called"]
pub struct Files {
    contents: emit::Files,
    outputs: BTreeSet<Output>,
}

impl Files {
    pub(crate) fn new(contents: emit::Files, outputs: BTreeSet<Output>) -> Self {
        Self { contents, outputs }
    }

    /// The text of one file.
    pub fn get(&self, path: &str) -> Option<&str> {
        self.contents.get(path).map(String::as_str)
    }

    /// Each path with its text, in the order of the paths.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.contents.iter().map(|(path, text)| (path.as_str(), text.as_str()))
    }

    /// Makes these the files that specmill has in `folder`: writes those that changed, and removes those that
    /// it wrote earlier and that are not among them. Other files are left alone.
    ///
    /// # Errors
    ///
    /// A file that specmill did not write is in the way, in which case nothing is written; or writing fails.
    pub fn write(&self, folder: impl AsRef<Path>) -> Result<(), Error> {
        Plan::write(self, folder.as_ref(), &BTreeSet::new()).map(drop)
    }

    /// The paths that [`write`](Self::write) would add, change or remove. Nothing is written.
    ///
    /// # Errors
    ///
    /// Those of [`write`](Self::write).
    pub fn stale(&self, folder: impl AsRef<Path>) -> Result<Vec<String>, Error> {
        Ok(Plan::new(self, folder.as_ref(), &BTreeSet::new())?.changes.into_keys().collect())
    }
}

//! The list of what specmill wrote to a folder. It changes or removes only the files on that list.

use std::{
    collections::BTreeSet,
    fmt, fs, io,
    path::{Component, Path},
};

use super::Output;
use crate::{Error, model::Place, paths};

pub(crate) const MANIFEST: &str = ".specmill-files";
const HEADER: &str =
    "# specmill wrote these files, and changes or removes no others. Commit this list with them.";
const OUTPUTS: &str = "# outputs:";

/// It has no hashes, so an edit to the pages changes it only when a file comes or goes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Manifest {
    pub outputs: BTreeSet<Output>,
    pub files: BTreeSet<String>,
}

impl Manifest {
    /// Empty for a folder that specmill has not written to.
    pub fn read(folder: &Path) -> Result<Self, Error> {
        let path = folder.join(MANIFEST);
        let text = match fs::read_to_string(&path) {
            Ok(text) => text,
            Err(cause) if cause.kind() == io::ErrorKind::NotFound => return Ok(Self::default()),
            Err(cause) => return Err(Error::io("read", &path, &cause)),
        };
        let mut manifest = Self::default();
        for (line, number) in text.trim_start_matches('\u{feff}').lines().zip(1..) {
            if let Some(names) = line.strip_prefix(OUTPUTS) {
                let is_named = |output: &Output| names.split_whitespace().any(|name| name == output.name());
                manifest.outputs.extend(Output::ALL.into_iter().filter(is_named));
            } else if line.is_empty() || line.starts_with('#') {
            } else if is_inside(line) {
                manifest.files.insert(line.to_owned());
            } else {
                return Err(Error::new(format!("`{line}` is not a path inside the output folder"))
                    .at(Place { file: paths::shown(&path).into(), line: number, column: 1 })
                    .help("specmill did not write this line; remove it"));
            }
        }
        Ok(manifest)
    }
}

impl fmt::Display for Manifest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let outputs: Vec<&str> = self.outputs.iter().map(|output| output.name()).collect();
        writeln!(f, "{HEADER}\n{OUTPUTS} {}", outputs.join(" "))?;
        self.files.iter().try_for_each(|file| writeln!(f, "{file}"))
    }
}

pub(super) fn is_inside(path: &str) -> bool {
    !path.contains(char::is_control)
        && Path::new(path).components().all(|part| matches!(part, Component::Normal(_)))
}

/// The output that a file belongs to; [`Output::Types`] for the whole crate.
pub(super) fn output_of(path: &str) -> Output {
    match path {
        _ if path.starts_with("docs/") => Output::Docs,
        _ if path.starts_with("openapi.") => Output::OpenApi,
        _ => Output::Types,
    }
}

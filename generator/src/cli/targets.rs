//! Which specs `generate` reads, and where each goes.

use std::path::{Path, PathBuf};

use super::{
    args::{Generate, Spec},
    terminal::quoted,
};
use crate::{
    Error,
    config::{self, ConfigFile, ListedSpec},
    paths,
};

pub(super) struct Target {
    pub spec: Spec,
    pub out: PathBuf,
}

/// The file that lists the specs, unless the command line gives both a spec and its folder.
pub(super) fn list_file(arguments: &Generate) -> Option<&Path> {
    match (&arguments.spec, &arguments.out, &arguments.config) {
        (Some(_), Some(_), _) => None,
        (None, _, Some(file)) => Some(file),
        _ => Some(Path::new(config::FILE_NAME)),
    }
}

pub(super) fn targets(arguments: &Generate) -> Result<Vec<Target>, Error> {
    let given = |spec: &PathBuf| Spec { spec: spec.clone(), config: arguments.config.clone() };
    let mut targets = match list_file(arguments) {
        Some(file) if file.exists() || (arguments.spec.is_none() && arguments.config.is_some()) => {
            listed(file)?
        }
        Some(_) => Vec::new(),
        None => Vec::from_iter(
            arguments
                .spec
                .iter()
                .zip(&arguments.out)
                .map(|(spec, out)| Target { spec: given(spec), out: out.clone() }),
        ),
    };
    if let Some(spec) = &arguments.spec {
        targets.retain(|target| paths::resolved(&target.spec.spec) == paths::resolved(spec));
        for target in &mut targets {
            target.spec.config = arguments.config.clone().or(target.spec.config.take());
        }
    }
    if !targets.is_empty() {
        return Ok(targets);
    }
    Err(match &arguments.spec {
        Some(spec) => Error::new("no output folder is given")
            .help(format!("name one: specmill generate {} --out DIR", quoted(&paths::shown(spec)))),
        None => Error::new("no spec is given, and no specmill.yaml here lists any under `specs`")
            .help("run `specmill generate SPEC --out DIR`, or start a spec with `specmill init DIR`"),
    })
}

fn listed(file: &Path) -> Result<Vec<Target>, Error> {
    let folder = paths::folder_of(file);
    let read = ConfigFile::read(file, &mut Vec::new())?;
    let mut targets: Vec<Target> = Vec::new();
    for ListedSpec { spec, out, config } in &read.config.specs {
        let (spec_path, out_path) = (folder.join(&**spec), folder.join(&**out));
        if !spec_path.exists() {
            return Err(spec
                .error(format!("there is no spec `{spec}`"))
                .help("paths start from this file's folder"));
        }
        if targets.iter().any(|earlier| paths::resolved(&earlier.out) == paths::resolved(&out_path)) {
            return Err(out
                .error(format!("two specs are written to `{out}`"))
                .help("give each its own folder"));
        }
        let config = config.as_ref().map(|config| folder.join(&**config));
        targets.push(Target { spec: Spec { spec: spec_path, config }, out: out_path });
    }
    let is_its_config = |Target { spec, .. }: &Target| {
        let beside = || paths::root_of(&spec.spec).join(config::FILE_NAME);
        paths::resolved(&spec.config.clone().unwrap_or_else(beside)) == paths::resolved(file)
    };
    match read.keys(file)?.iter().find(|key| !["specs", "format_version"].contains(&&***key)) {
        Some(key) if !targets.is_empty() && !targets.iter().any(is_its_config) => Err(key
            .error(format!("`{key}` applies to none of the specs that this file lists"))
            .help("move it to the specmill.yaml in the spec's folder, or name this file as that spec's `config`")),
        _ => Ok(targets),
    }
}

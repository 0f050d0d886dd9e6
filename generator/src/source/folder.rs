//! The files under a spec's root. Nothing else touches the disk, and this reads nothing outside the root.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs, io,
    path::{Path, PathBuf},
    sync::Arc,
};

use super::{Drafts, File, codes, decode, limits};
use crate::{Error, finding::Finding, model::Place, paths, vocabulary::pages as words};

#[derive(Debug, Default)]
pub(super) struct Folder {
    /// As given, and with links resolved. None for files that exist only in memory.
    root: Option<(PathBuf, PathBuf)>,
    pub files: BTreeMap<Arc<str>, Arc<File>>,
    pub inputs: BTreeSet<PathBuf>,
    pub findings: Vec<Finding>,
    pub drafts: Drafts,
}

pub(super) enum Lookup {
    Found(Arc<File>),
    Missing,
    Outside,
}

pub(super) fn cannot_read(path: &Path, error: &io::Error) -> Error {
    Error::new(format!("cannot read `{}`: {error}", path.display()))
}

impl Folder {
    pub fn open(root: &Path) -> Result<Self, Error> {
        let real = root.canonicalize().map_err(|error| cannot_read(root, &error))?;
        Ok(Self { root: Some((root.to_owned(), real)), ..Self::default() })
    }

    /// The paths of all that may be pages, in order.
    pub fn list(&mut self) -> Result<Vec<String>, Error> {
        let Some((root, real_root)) = self.root.clone() else { return Ok(Vec::new()) };
        let mut pages = Vec::new();
        let mut folders = vec![String::new()];
        while let Some(folder) = folders.pop() {
            let path = if folder.is_empty() { root.clone() } else { root.join(folder.trim_end_matches('/')) };
            let entries = fs::read_dir(&path).and_then(Iterator::collect::<io::Result<Vec<_>>>);
            let entries = entries.map_err(|error| cannot_read(&path, &error))?;
            self.inputs.insert(path);
            for entry in entries {
                let name = entry.file_name().to_string_lossy().into_owned();
                let Ok(kind) = entry.file_type() else { continue };
                let relative = format!("{folder}{name}");
                if name.starts_with('.') || name.starts_with("~$") || words::SKIPPED_FOLDERS.contains(&&*name)
                {
                    continue;
                } else if kind.is_dir() {
                    // Cargo tags its target folder; an API may have a resource of that name.
                    if !is_generated(&entry.path()) && !entry.path().join("CACHEDIR.TAG").exists() {
                        folders.push(relative + "/");
                    }
                } else if kind.is_file() && (is_page(&name) || is_unread(&name)) {
                    pages.push(relative);
                } else if kind.is_symlink() {
                    // What a link within the root leads to is listed under its own name.
                    let target = entry.path().canonicalize().ok();
                    let outside = target.filter(|target| !target.starts_with(&real_root));
                    if outside.is_some_and(|target| target.is_dir() || is_page(&name)) {
                        pages.push(relative);
                    }
                }
            }
        }
        pages.sort();
        Ok(pages)
    }

    /// A page that [`Self::list`] gave.
    pub fn page(&mut self, path: &str) -> Result<Option<Arc<File>>, Error> {
        let place = Place { file: path.into(), line: 1, column: 1 };
        if is_unread(path) && !self.files.contains_key(path) {
            let finding = Finding::new(
                codes::UNREAD_FORMAT,
                &place,
                format!("`.{}` files are not read", extension(path)),
            );
            self.findings.push(
                finding.with_help("if it is part of the reference, convert it to Markdown, as with pandoc"),
            );
            return Ok(None);
        }
        match self.read(path)? {
            Lookup::Found(file) => return Ok(Some(file)),
            Lookup::Missing => {
                let help = "if its name is not valid Unicode, rename it";
                return Err(Error::new(format!("cannot read `{path}`")).help(help));
            }
            Lookup::Outside => self.findings.push(
                Finding::new(codes::OUTSIDE_ROOT, &place, format!("`{path}` links out of the spec's folder"))
                    .with_help("copy what it links to into the folder, or exclude it"),
            ),
        }
        Ok(None)
    }

    /// `path` is relative to the root, and may hold `..`.
    pub fn read(&mut self, path: &str) -> Result<Lookup, Error> {
        let Some(name) = normalize(path) else { return Ok(Lookup::Outside) };
        if let Some(file) = self.files.get(&*name) {
            return Ok(Lookup::Found(file.clone()));
        }
        let Some((root, real_root)) = &self.root else { return Ok(Lookup::Missing) };
        let path = root.join(&name);
        match path.canonicalize() {
            Ok(real) if !real.starts_with(real_root) => Ok(Lookup::Outside),
            Ok(real) if real.is_file() => self.read_file(&path, name.into()).map(Lookup::Found),
            _ => Ok(Lookup::Missing),
        }
    }

    pub fn read_file(&mut self, path: &Path, name: Arc<str>) -> Result<Arc<File>, Error> {
        let size = path.metadata().map_err(|error| cannot_read(path, &error))?.len();
        if size > limits::FILE_SIZE as u64 {
            let most = limits::FILE_SIZE / limits::MEBIBYTE;
            return Err(Error::new(format!("`{name}` is larger than the limit of {most} MiB for one file"))
                .help("split it into several pages, or list it under `exclude` in specmill.yaml"));
        }
        let draft = if self.drafts.is_empty() { None } else { self.drafts.get(&paths::resolved(path)) };
        let bytes = match draft {
            Some(bytes) => bytes.to_vec(),
            None => fs::read(path).map_err(|error| cannot_read(path, &error))?,
        };
        let file = File::new(name.clone(), decode(&bytes, &name, &mut self.findings)?);
        self.inputs.insert(path.to_owned());
        self.files.insert(name, file.clone());
        Ok(file)
    }
}

/// Without `.` and `..`. None if it climbs out of the root.
fn normalize(path: &str) -> Option<String> {
    let mut parts = Vec::new();
    for part in path.split('/') {
        match part {
            "" | "." => {}
            ".." => drop(parts.pop()?),
            _ => parts.push(part),
        }
    }
    Some(parts.join("/"))
}

/// In lower case.
pub(super) fn extension(path: &str) -> String {
    let name = path.rsplit('/').next().unwrap_or_default();
    name.rsplit_once('.').map(|(_, extension)| extension.to_ascii_lowercase()).unwrap_or_default()
}

pub(super) fn is_page(name: &str) -> bool {
    let name = name.to_ascii_lowercase();
    words::PAGE_EXTENSIONS.contains(&&*extension(name.trim_end_matches(".erb")))
        && !words::SKIPPED_FILES.contains(&&*name)
}

fn is_unread(name: &str) -> bool {
    words::UNREAD_EXTENSIONS.contains(&&*extension(name))
}

/// Whether the folder is specmill's own output, which would otherwise be read back as pages.
fn is_generated(folder: &Path) -> bool {
    let says_so = |name: &str| {
        let path = folder.join(name);
        let mut head = Vec::new();
        let read = |file| io::Read::read_to_end(&mut io::Read::take(file, 1024), &mut head);
        path.symlink_metadata().is_ok_and(|metadata| metadata.is_file())
            && fs::File::open(&path).and_then(read).is_ok()
            && words::GENERATED_MARKS
                .iter()
                .any(|mark| String::from_utf8_lossy(&head).to_lowercase().contains(mark))
    };
    words::GENERATED_MANIFESTS.iter().any(|name| folder.join(name).exists())
        || ["Cargo.toml", "src/lib.rs", "index.html"].into_iter().any(says_so)
}

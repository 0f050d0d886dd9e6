//! The files that repairs change: as they were read, and as they will be.

use std::{
    collections::BTreeMap,
    fs::{self, File},
    io::{self, Write},
    path::{Path, PathBuf},
    process,
    sync::Arc,
};

use similar::TextDiff;

use crate::{
    Error, paths,
    source::{self, Drafts, rewrite::saved_text},
};

pub(crate) struct Pages {
    root: PathBuf,
    real_root: PathBuf,
    /// By resolved path, so that a file is one however many pages include it or links lead to it.
    originals: BTreeMap<PathBuf, Arc<[u8]>>,
    pub(super) drafts: Drafts,
}

impl Pages {
    pub(super) fn of(spec: &Path) -> Self {
        let root = paths::root_of(spec).to_owned();
        Self { real_root: paths::resolved(&root), root, originals: BTreeMap::new(), drafts: Drafts::new() }
    }

    /// The resolved path of the file that was read as `text`. None if it is outside the spec's folder.
    pub(super) fn open(&mut self, name: &Arc<str>, text: &str) -> Result<Option<PathBuf>, Error> {
        let Ok(path) = self.root.join(&**name).canonicalize() else { return Ok(None) };
        if !path.starts_with(&self.real_root) {
            return Ok(None);
        }
        if !self.originals.contains_key(&path) {
            let bytes = fs::read(&path).map_err(|cause| Error::io("read", &path, &cause))?;
            if !source::decode(&bytes, name, &mut Vec::new()).is_ok_and(|now| now == text) {
                return Err(self.changed_meanwhile(&path));
            }
            self.originals.insert(path.clone(), bytes.into());
        }
        Ok(Some(path))
    }

    pub(super) fn is_at(&self, name: &str, path: &Path) -> bool {
        self.real_root.join(name) == path
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.root.join(name).exists()
    }

    /// What a file that was [opened](Self::open) holds with the repairs so far.
    pub(super) fn bytes(&self, path: &Path) -> &[u8] {
        self.drafts.get(path).unwrap_or(&self.originals[path])
    }

    pub fn changed(&self) -> usize {
        self.drafts.len()
    }

    /// For `patch -p0` in the current folder. It is UTF-8, whatever the files are.
    pub fn diff(&self) -> String {
        let of_file = |(path, draft): (&PathBuf, &Arc<[u8]>)| {
            let (old, new, name) = (saved_text(&self.originals[path]), saved_text(draft), self.shown(path));
            TextDiff::from_lines(&*old, &*new).unified_diff().header(&name, &name).to_string()
        };
        self.drafts.iter().map(of_file).collect()
    }

    /// Replaces no file until all are ready to take their places, and none has changed since it was read.
    pub fn write(&self) -> Result<(), Error> {
        let mut staged = Vec::new();
        for (path, bytes) in &self.drafts {
            let name = format!(".specmill-fix-{}-{}", process::id(), staged.len());
            let beside = Staged::write(path.with_file_name(name), bytes, path);
            staged.push((beside.map_err(|cause| self.cannot_write(path, &cause))?, path));
        }
        let is_as_read = |path: &PathBuf| {
            path.canonicalize().is_ok_and(|real| real == *path)
                && fs::read(path).is_ok_and(|now| *now == *self.originals[path])
        };
        if let Some(path) = self.drafts.keys().find(|path| !is_as_read(path)) {
            return Err(self.changed_meanwhile(path));
        }
        staged.iter().try_for_each(|(beside, path)| {
            fs::rename(&beside.0, path).map_err(|cause| self.cannot_write(path, &cause))
        })
    }

    fn shown(&self, path: &Path) -> String {
        paths::shown(&self.root.join(path.strip_prefix(&self.real_root).unwrap_or(path)))
    }

    fn cannot_write(&self, path: &Path, cause: &io::Error) -> Error {
        Error::io("write", Path::new(&self.shown(path)), cause)
    }

    fn changed_meanwhile(&self, path: &Path) -> Error {
        Error::new(format!("`{}` changed while it was being checked", self.shown(path)))
            .help("nothing was written; run the command again")
    }
}

/// A hidden file that is removed unless it has been renamed.
struct Staged(PathBuf);

impl Staged {
    /// With the permissions of `like`, and its owner where that is allowed.
    fn write(path: PathBuf, bytes: &[u8], like: &Path) -> io::Result<Self> {
        let like = like.metadata()?;
        let mut file = File::create_new(&path)?;
        let staged = Self(path);
        #[cfg(unix)]
        {
            use std::os::unix::fs::{MetadataExt, fchown};
            _ = fchown(&file, Some(like.uid()), Some(like.gid()))
                .or_else(|_| fchown(&file, None, Some(like.gid())));
        }
        file.set_permissions(like.permissions())?;
        file.write_all(bytes)?;
        file.sync_data().map(|()| staged)
    }
}

impl Drop for Staged {
    fn drop(&mut self) {
        _ = fs::remove_file(&self.0);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_that_changed_since_it_was_read_is_refused_and_none_is_written() {
        let folder = tempfile::tempdir().unwrap();
        let mut pages = Pages::of(folder.path());
        for name in ["a.md", "b.md"] {
            fs::write(folder.path().join(name), "read").unwrap();
            assert!(pages.open(&name.into(), "read earlier").is_err());
            let path = pages.open(&name.into(), "read").unwrap().unwrap();
            pages.drafts.insert(path, b"mended".as_slice().into());
        }
        fs::write(folder.path().join("b.md"), "edited").unwrap();
        assert!(pages.write().unwrap_err().to_string().contains("b.md` changed while"));
        let read = |name| fs::read_to_string(folder.path().join(name)).unwrap();
        assert_eq!([read("a.md"), read("b.md")], ["read", "edited"]);
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
    }
}

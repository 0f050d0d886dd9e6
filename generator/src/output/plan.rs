//! What has to change in an output folder, worked out in full before anything does.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs::{self, File},
    io::{self, Write},
    path::Path,
    process,
    sync::atomic::{AtomicUsize, Ordering},
    time::Duration,
};

use super::{
    Files, MANIFEST, Manifest, Output,
    manifest::{is_inside, output_of},
};
use crate::{Error, parallel, paths};

/// What a file's name starts with until it is whole. A killed run may leave such files, and a later one removes them.
const PARTIAL: &str = ".specmill-partial";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Change {
    Add,
    Update,
    Remove,
}

#[derive(Debug)]
pub(crate) struct Plan {
    /// By path. The manifest is among them only where it is all that changes.
    pub changes: BTreeMap<String, Change>,
    before: Manifest,
    after: Manifest,
}

/// What stands at a path.
enum Found {
    Nothing,
    File(Vec<u8>),
    /// Something that specmill never makes, at the path or on the way to it.
    Obstacle(String),
}

impl Plan {
    /// The folder's files of the outputs in `kept` stay as they are.
    pub fn new(files: &Files, folder: &Path, kept: &BTreeSet<Output>) -> Result<Self, Error> {
        if folder.exists() && !folder.is_dir() {
            return Err(Error::new(format!(
                "`{}` is a file, and the output needs a folder",
                paths::shown(folder)
            )));
        }
        let before = Manifest::read(folder)?;
        let mut after = Manifest {
            outputs: before.outputs.intersection(kept).chain(&files.outputs).copied().collect(),
            files: files.contents.keys().cloned().collect(),
        };
        let mut changes = BTreeMap::new();
        let mut in_the_way = BTreeSet::new();
        for (path, text) in files.iter() {
            if !is_inside(path) {
                return Err(Error::new(format!("cannot write `{path}`: it is not inside the output folder")));
            }
            match look_at(folder, path)? {
                Found::Nothing => _ = changes.insert(path.to_owned(), Change::Add),
                // With the same bytes it is adopted, so that a lost manifest does no harm.
                Found::File(bytes) if bytes == text.as_bytes() => {}
                Found::File(_) if before.files.contains(path) => {
                    _ = changes.insert(path.to_owned(), Change::Update)
                }
                Found::File(_) => _ = in_the_way.insert(path.to_owned()),
                Found::Obstacle(what) => _ = in_the_way.insert(what),
            }
        }
        if !in_the_way.is_empty() {
            return Err(refusal(folder, &in_the_way));
        }
        for path in before.files.iter().filter(|path| files.get(path).is_none()) {
            if kept.contains(&output_of(path)) {
                after.files.insert(path.clone());
            } else if let Found::File(_) = look_at(folder, path)? {
                changes.insert(path.clone(), Change::Remove);
            }
        }
        if changes.is_empty() && before != after {
            changes.insert(MANIFEST.to_owned(), Change::Update);
        }
        Ok(Self { changes, before, after })
    }

    /// Makes the changes, and says what they were.
    pub fn write(files: &Files, folder: &Path, kept: &BTreeSet<Output>) -> Result<Self, Error> {
        if !folder.exists() {
            fs::create_dir_all(folder).map_err(|cause| Error::io("create", folder, &cause))?;
        }
        // Two runs on one folder take turns, on the systems that can lock a folder.
        let lock = File::open(folder).and_then(|handle| handle.lock().map(|()| handle));
        let plan = Self::new(files, folder, kept)?;
        remove_partial_files(folder, lock.is_ok())?;

        // New files are claimed before they exist, and old ones are given up after they are gone,
        // so the manifest lists all that specmill wrote wherever a run is killed.
        let mut claimed = plan.before.clone();
        claimed.files.extend(plan.after.files.iter().cloned());
        claimed.outputs.extend(&plan.after.outputs);
        if claimed != plan.before {
            write_whole(folder, MANIFEST, &claimed.to_string())?;
            // Where a folder can be flushed, the claim outlasts a power loss that any new file does.
            _ = lock.as_ref().map(File::sync_all);
        }
        let changed: Vec<_> = files.iter().filter(|(path, _)| plan.changes.contains_key(*path)).collect();
        parallel::map(&changed, |(path, text)| write_whole(folder, path, text))
            .into_iter()
            .collect::<Result<(), _>>()?;
        for (path, _) in plan.changes.iter().filter(|(_, change)| **change == Change::Remove) {
            remove_if_present(&folder.join(path))?;
            let parents = Path::new(path).ancestors().skip(1).filter(|parent| !parent.as_os_str().is_empty());
            // This stops at the first folder that still holds something.
            _ = parents.into_iter().try_for_each(|parent| fs::remove_dir(folder.join(parent)));
        }
        if plan.after != claimed {
            write_whole(folder, MANIFEST, &plan.after.to_string())?;
        }
        Ok(plan)
    }
}

/// Follows no symbolic link, so that nothing outside the folder is ever changed.
fn look_at(folder: &Path, path: &str) -> Result<Found, Error> {
    let ends = path.match_indices('/').map(|(at, _)| at).chain([path.len()]);
    for part in ends.map(|end| &path[..end]) {
        let kind = match fs::symlink_metadata(folder.join(part)) {
            Ok(metadata) => metadata.file_type(),
            Err(cause) if cause.kind() == io::ErrorKind::NotFound => return Ok(Found::Nothing),
            Err(cause) => return Err(Error::io("read", &folder.join(part), &cause)),
        };
        if kind.is_symlink() {
            return Ok(Found::Obstacle(format!("{part} (a symbolic link)")));
        } else if part == path && !kind.is_file() {
            return Ok(Found::Obstacle(format!("{part} (not a file)")));
        } else if part != path && !kind.is_dir() {
            return Ok(Found::Obstacle(format!("{part} (not a folder)")));
        }
    }
    let path = folder.join(path);
    fs::read(&path).map(Found::File).map_err(|cause| Error::io("read", &path, &cause))
}

fn refusal(folder: &Path, in_the_way: &BTreeSet<String>) -> Error {
    const LISTED: usize = 10;
    let mut list: Vec<String> = in_the_way.iter().take(LISTED).cloned().collect();
    if in_the_way.len() > LISTED {
        list.push(format!("and {} more", in_the_way.len() - LISTED));
    }
    let (folder, list) = (paths::shown(folder), list.join("\n    "));
    Error::new(format!("refusing to overwrite what specmill did not write in `{folder}`:\n    {list}"))
        .help("move it away or choose another output folder; nothing was written")
}

/// Replaces a file in one step, so that nobody sees half of it: not another run, and not after a power loss.
pub(crate) fn write_whole(folder: &Path, path: &str, text: &str) -> Result<(), Error> {
    static WRITTEN: AtomicUsize = AtomicUsize::new(0);
    let name = format!("{PARTIAL}-{}-{}", process::id(), WRITTEN.fetch_add(1, Ordering::Relaxed));
    let (partial, path) = (folder.join(name), folder.join(path));
    remove_if_present(&partial)?;
    let written = fs::create_dir_all(paths::folder_of(&path))
        .and_then(|()| File::create_new(&partial))
        .and_then(|mut file| file.write_all(text.as_bytes()).and_then(|()| file.sync_data()))
        .and_then(|()| fs::rename(&partial, &path));
    written.map_err(|cause| {
        _ = fs::remove_file(&partial);
        Error::io("write", &path, &cause)
    })
}

/// Without the folder's lock, a recent one may be that of a run that is still going.
fn remove_partial_files(folder: &Path, is_locked: bool) -> Result<(), Error> {
    let entries = fs::read_dir(folder).map_err(|cause| Error::io("read", folder, &cause))?;
    for entry in entries.flatten().filter(|entry| entry.file_name().to_string_lossy().starts_with(PARTIAL)) {
        let age =
            entry.metadata().and_then(|about| about.modified()).ok().and_then(|time| time.elapsed().ok());
        if is_locked || age.is_some_and(|age| age > Duration::from_hours(1)) {
            remove_if_present(&entry.path())?;
        }
    }
    Ok(())
}

fn remove_if_present(path: &Path) -> Result<(), Error> {
    match fs::remove_file(path) {
        Err(cause) if path.symlink_metadata().is_ok() => Err(Error::io("remove", path, &cause)),
        _ => Ok(()),
    }
}

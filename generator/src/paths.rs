//! Paths, compared and shown.

use std::path::{self, Component, Path, PathBuf};

/// The folder that a spec's places are relative to.
pub(crate) fn root_of(spec: &Path) -> &Path {
    if spec.is_file() { folder_of(spec) } else { spec }
}

/// The folder that holds `file`; `.` for a bare name.
pub(crate) fn folder_of(file: &Path) -> &Path {
    file.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// As a message shows it: with `/` between folders and no `./`.
pub(crate) fn shown(path: &Path) -> String {
    let tidy: PathBuf = path.components().filter(|part| *part != Component::CurDir).collect();
    let text = tidy.to_string_lossy().replace(path::MAIN_SEPARATOR, "/");
    if text.is_empty() { ".".to_owned() } else { text }
}

/// Absolute and free of symbolic links, even where its last parts do not exist yet.
pub(crate) fn resolved(path: &Path) -> PathBuf {
    let absolute = path::absolute(path).unwrap_or_else(|_| path.to_owned());
    let existing = absolute
        .ancestors()
        .find_map(|ancestor| Some(ancestor.canonicalize().ok()?.join(absolute.strip_prefix(ancestor).ok()?)));
    existing.unwrap_or(absolute)
}

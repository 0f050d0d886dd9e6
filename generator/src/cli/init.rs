//! `specmill init`.

use std::{
    fs::{self, File},
    io::Write,
    path::Path,
};

use super::terminal::{self, GOOD, quoted, status};
use crate::{Error, config, paths};

const STARTER: [(&str, &str); 2] = [
    ("books.md", include_str!("../../../templates/starter/books.md")),
    (config::FILE_NAME, include_str!("../../../templates/starter/specmill.yaml")),
];

pub(super) fn init(folder: &Path) -> Result<(), Error> {
    let files = STARTER.map(|(name, text)| (folder.join(name), text));
    if let Some((taken, _)) = files.iter().find(|(path, _)| path.symlink_metadata().is_ok()) {
        return Err(Error::new(format!("`{}` already exists", paths::shown(taken)))
            .help("choose another folder; nothing was written"));
    }
    fs::create_dir_all(folder).map_err(|cause| Error::io("create", folder, &cause))?;
    let mut said = String::new();
    for (path, text) in &files {
        let written = File::create_new(path).and_then(|mut file| file.write_all(text.as_bytes()));
        written.map_err(|cause| Error::io("write", path, &cause))?;
        said += &status(GOOD, "Created", &paths::shown(path));
    }
    let spec = quoted(&paths::shown(folder));
    let out = if spec == "library-api" { "generated" } else { "library-api" };
    terminal::print(&format!(
        "{said}\nNext:\n  specmill check {spec}\n  specmill generate {spec} --out {out}\n"
    ))
}

//! Files to text: encodings, front matter, includes and site syntax. Every byte keeps its true file and line.

pub(crate) mod codes;
mod encoding;
mod folder;
mod front_matter;
mod glob;
mod include;
mod json_blocks;
pub(crate) mod limits;
pub(crate) mod markup;
mod page;
#[cfg(feature = "cli")]
pub(crate) mod rewrite;
mod shortcodes;
mod template;
#[cfg(test)]
mod tests;
mod tokens;
mod traced;
mod values;

use std::{
    collections::{BTreeMap, BTreeSet},
    path::{Path, PathBuf},
    sync::Arc,
};

use self::folder::{Folder, cannot_read};
pub(crate) use self::{
    encoding::decode,
    page::{Format, Source},
    traced::{File, Traced},
};
use crate::{Error, finding::Finding, vocabulary::pages as words};

/// A spec's pages, ready to be read as Markdown.
#[derive(Debug, Default)]
pub(crate) struct Sources {
    /// Ordered by path.
    pub pages: Vec<Source>,
    /// The decoded text of each file read, by [`Place::file`](crate::model::Place::file), to show findings in.
    pub files: BTreeMap<Arc<str>, String>,
    /// The files and folders whose change would change the result.
    pub inputs: Vec<PathBuf>,
    /// The `exclude` patterns that matched nothing.
    pub unused_excludes: Vec<String>,
}

/// Bytes to read instead of those on disk, by the file's resolved path.
pub(crate) type Drafts = BTreeMap<PathBuf, Arc<[u8]>>;

/// Reads a folder or one file. `exclude` holds glob patterns relative to the root.
pub(crate) fn load(
    spec: &Path,
    exclude: &[String],
    drafts: &Drafts,
    findings: &mut Vec<Finding>,
) -> Result<Sources, Error> {
    let is_folder = spec.metadata().map_err(|error| cannot_read(spec, &error))?.is_dir();
    let parent = spec.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let mut folder = Folder::open(if is_folder { spec } else { parent })?;
    folder.drafts = drafts.clone();
    let mut paths = if is_folder {
        folder.list()?
    } else {
        let name = spec.file_name().unwrap_or_default().to_string_lossy();
        vec![folder.read_file(spec, name.into())?.name.to_string()]
    };
    let unused = exclude.iter().filter(|pattern| !paths.iter().any(|path| glob::matches(pattern, path)));
    let unused_excludes = unused.cloned().collect();
    paths.retain(|path| !exclude.iter().any(|pattern| glob::matches(pattern, path)));
    paths.retain(|path| enclosing(path, words::PARTIAL_FOLDERS).is_none());
    let pages = read_pages(&mut folder, &paths, findings)?;
    if pages.is_empty() {
        let help =
            "pages are Markdown, MDX, HTML or text files; check the path, and `exclude` in specmill.yaml";
        return Err(Error::new(format!("`{}` holds no pages", spec.display())).help(help));
    }
    Ok(Sources {
        pages,
        files: folder.files.into_iter().map(|(name, file)| (name, file.text.clone())).collect(),
        inputs: folder.inputs.into_iter().collect(),
        unused_excludes,
    })
}

/// Reads the first of `files`, each a name and its text, as a page that may include the others.
#[cfg(any(test, fuzzing))]
pub(crate) fn load_texts(files: &[(&str, &str)], findings: &mut Vec<Finding>) -> Result<Source, Error> {
    let mut folder = Folder::default();
    for (name, text) in files {
        let name = Arc::from(*name);
        let text = decode(text.as_bytes(), &name, findings)?;
        folder.files.insert(name.clone(), File::new(name, text));
    }
    Ok(read_pages(&mut folder, &[files[0].0.to_owned()], findings)?.pop().unwrap_or_default())
}

/// Leaves out those that turn out to be parts of other pages.
fn read_pages(
    folder: &mut Folder,
    paths: &[String],
    findings: &mut Vec<Finding>,
) -> Result<Vec<Source>, Error> {
    let site = page::site_variables(folder)?;
    let mut pages = Vec::new();
    let mut included = BTreeSet::new();
    let mut size = 0;
    for path in paths {
        let Some(file) = folder.page(path)? else { continue };
        let mut page = page::read(folder, &file, &site)?;
        included.append(&mut page.included);
        size += page.source.content.len();
        if size > limits::SPEC_SIZE {
            let most = limits::SPEC_SIZE / limits::MEBIBYTE;
            return Err(Error::new(format!("at `{path}`, the pages together pass the limit of {most} MiB"))
                .help("give specmill the folder of the API reference alone, or exclude the other pages"));
        }
        pages.push(page);
    }
    let parts_folder = |path| enclosing(path, words::LIKELY_PARTIAL_FOLDERS);
    let folders_of_parts: BTreeSet<_> = included.iter().filter_map(|path| parts_folder(path)).collect();
    let mut found = std::mem::take(&mut folder.findings);
    let mut sources = Vec::new();
    for page in pages {
        let path = &page.source.path;
        let among_parts =
            enclosing(path, words::LIKELY_PARTIAL_FOLDERS).is_some_and(|f| folders_of_parts.contains(f));
        if !included.contains(path) && !among_parts {
            found.extend(page.findings);
            sources.push(page.source);
        }
    }
    // A fault in an include is met once for each page that uses it.
    found.sort_by(|a, b| (&a.place, &a.message).cmp(&(&b.place, &b.message)));
    found.dedup();
    findings.append(&mut found);
    Ok(sources)
}

/// The path of the folder with one of `names` that holds `path`.
fn enclosing<'a>(path: &'a str, names: &[&str]) -> Option<&'a str> {
    let mut folders = path.match_indices('/').map(|(slash, _)| &path[..slash]);
    folders.find(|folder| names.contains(&folder.rsplit('/').next().unwrap_or_default()))
}

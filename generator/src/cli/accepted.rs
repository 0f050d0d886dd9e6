//! A file of the findings that a team has accepted for now, so that only new ones fail.

use std::{collections::HashMap, fs, path::Path};

use serde::{Deserialize, Serialize};

use super::{findings::Lines, terminal::quoted};
use crate::{Checked, Error, Finding, output::write_whole, paths, source};

const FORMAT_VERSION: u64 = 1;

/// How many characters of a line are kept to know it by.
const LONGEST_EXCERPT: usize = 80;

/// A finding without its line's number, which the next edit would change.
#[derive(PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
struct Entry {
    file: String,
    code: String,
    message: String,
    excerpt: String,
}

/// What may differ from its entry in a finding that is still the same, closest first.
#[derive(Clone, Copy, PartialEq)]
enum Change {
    Nothing,
    Excerpt,
    /// It counts something, or a later release words it otherwise.
    Message,
    /// The file was renamed.
    File,
}

impl Entry {
    fn all(checked: &Checked) -> Vec<Self> {
        let mut lines = Lines::of(&checked.read);
        let entry = |finding: &Finding| {
            let words = lines.at(&finding.place).unwrap_or_default().split_whitespace();
            let excerpt =
                words.flat_map(|word| " ".chars().chain(word.chars())).skip(1).take(LONGEST_EXCERPT);
            let (file, code) = (finding.file().to_owned(), finding.code().to_owned());
            Self { file, code, message: finding.message.clone(), excerpt: excerpt.collect() }
        };
        checked.findings().iter().map(entry).collect()
    }

    fn apart_from(&self, change: Change) -> [&str; 4] {
        let parts =
            [(Change::File, &self.file), (Change::Message, &self.message), (Change::Excerpt, &self.excerpt)];
        let [file, message, excerpt] =
            parts.map(|(part, text)| if part == change { "" } else { text.as_str() });
        [&self.code, file, message, excerpt]
    }
}

/// Sorted, with an entry on each line, so that changes to it are easy to review and to merge.
pub(super) fn save(path: &Path, checked: &Checked) -> Result<(), Error> {
    // A slip of the shell's completion must not cost a page.
    if path.metadata().is_ok_and(|about| about.len() > 0)
        && !fs::read(path).is_ok_and(|bytes| is_ours(&bytes))
    {
        return Err(Error::new(format!(
            "`{}` exists, and is no file of accepted findings",
            paths::shown(path)
        ))
        .help("name another file; nothing was written"));
    }
    let mut entries = Entry::all(checked);
    entries.sort();
    let line = |entry| format!("\n    {}", serde_json::to_string(entry).expect("an entry is text"));
    let lines = entries.iter().map(line).collect::<Vec<_>>().join(",");
    let text = format!("{{\n  \"format_version\": {FORMAT_VERSION},\n  \"accepted\": [{lines}\n  ]\n}}\n");
    let path = paths::resolved(path);
    write_whole(paths::folder_of(&path), &path.file_name().unwrap_or_default().to_string_lossy(), &text)
}

/// Also with a merge's conflict in it, which saving it again mends.
fn is_ours(bytes: &[u8]) -> bool {
    let text = source::rewrite::saved_text(bytes);
    text.contains("\"format_version\"") && text.contains("\"accepted\": [")
}

/// The findings that the file lacks, and how many of its entries are no longer found. An entry accepts one finding.
pub(super) fn sift<'c>(path: &Path, checked: &'c Checked) -> Result<(Vec<&'c Finding>, usize), Error> {
    let (entries, found) = (read(path, &checked.read.spec)?, Entry::all(checked));
    let mut unmatched: Vec<&Entry> = entries.iter().collect();
    let mut new: Vec<_> = checked.findings().iter().zip(&found).collect();
    for change in [Change::Nothing, Change::Excerpt, Change::Message, Change::File] {
        let mut waiting: HashMap<_, Vec<&Entry>> = HashMap::new();
        let is_possible =
            |entry: &&Entry| change != Change::File || !checked.read.texts.contains_key(&*entry.file);
        let (possible, others): (Vec<_>, Vec<_>) = unmatched.into_iter().partition(is_possible);
        for entry in possible {
            waiting.entry(entry.apart_from(change)).or_default().push(entry);
        }
        new.retain(|(_, entry)| waiting.get_mut(&entry.apart_from(change)).and_then(Vec::pop).is_none());
        unmatched = waiting.into_values().flatten().chain(others).collect();
        unmatched.sort();
    }
    Ok((new.into_iter().map(|(finding, _)| finding).collect(), unmatched.len()))
}

fn read(path: &Path, spec: &Path) -> Result<Vec<Entry>, Error> {
    #[derive(Deserialize)]
    struct Versioned {
        format_version: u64,
    }
    #[derive(Deserialize)]
    struct Saved {
        accepted: Vec<Entry>,
    }
    let name = paths::shown(path);
    let help = format!(
        "to write it, run: specmill check {} --save-accepted {}",
        quoted(&paths::shown(spec)),
        quoted(&name)
    );
    let bytes = fs::read(path).map_err(|cause| Error::io("read", path, &cause).help(&help))?;
    let text = source::decode(&bytes, &name.as_str().into(), &mut Vec::new())?;
    let unreadable =
        |cause| Error::new(format!("`{name}` is no file of accepted findings: {cause}")).help(&help);
    match serde_json::from_str::<Versioned>(&text).map_err(unreadable)?.format_version {
        FORMAT_VERSION => Ok(serde_json::from_str::<Saved>(&text).map_err(unreadable)?.accepted),
        other => Err(Error::new(format!(
            "`{name}` has format version {other}, and this specmill reads version {FORMAT_VERSION}"
        ))
        .help("upgrade specmill")),
    }
}

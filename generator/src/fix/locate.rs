//! From a finding's repair to the very characters of a file.

use std::{collections::BTreeMap, ops::Range, path::PathBuf, sync::Arc};

use super::{files::Pages, links};
use crate::{
    Checked, Error, Finding,
    finding::{Edit, Repair},
    model::Place,
    source::rewrite::Splice,
};

/// Changes to one file that stand or fall together.
pub(super) struct Mend {
    pub path: PathBuf,
    pub splices: Vec<Splice>,
    /// The code of each finding that it must clear.
    pub clears: Vec<&'static str>,
}

/// A file's decoded text, by its lines.
pub(super) struct Text<'a> {
    pub all: &'a str,
    starts: Vec<usize>,
}

impl<'a> Text<'a> {
    pub fn new(all: &'a str) -> Self {
        Self { all, starts: [0].into_iter().chain(all.match_indices('\n').map(|(at, _)| at + 1)).collect() }
    }

    /// Where a line starts, and its text. They count from 1.
    pub fn line(&self, number: u32) -> Option<(usize, &'a str)> {
        let start = *self.starts.get(number.checked_sub(1)? as usize)?;
        Some((start, self.all[start..].split('\n').next()?))
    }

    /// The offset of a place, and the rest of its line.
    pub fn at(&self, place: &Place) -> Option<(usize, &'a str)> {
        let (start, line) = self.line(place.line)?;
        let mut offsets = line.char_indices().map(|(at, _)| at).chain([line.len()]);
        let at = offsets.nth(place.column.checked_sub(1)? as usize)?;
        Some((start + at, &line[at..]))
    }
}

/// The indentation and the quote marks that a line starts with.
pub(super) fn margin(line: &str) -> &str {
    &line[..line.len() - line.trim_start_matches([' ', '\t', '>']).len()]
}

/// One for each repair that can be found in a file of the spec's folder.
pub(super) fn mends(checked: &Checked, pages: &mut Pages) -> Result<Vec<Mend>, Error> {
    let mut texts = BTreeMap::new();
    let mut by_repair = BTreeMap::new();
    let mut found: BTreeMap<(PathBuf, Vec<Splice>), Vec<&'static str>> = BTreeMap::new();
    for finding in checked.findings() {
        let name = &finding.place.file;
        let (Some(repair), Some(text)) = (&finding.repair, checked.read.texts.get(name)) else { continue };
        let text = texts.entry(name).or_insert_with(|| Text::new(text));
        let key = (Arc::as_ptr(repair), name);
        let located = by_repair.entry(key).or_insert_with(|| splices(finding, repair, text, checked, pages));
        let Some(splices) = located.clone() else { continue };
        if let Some(path) = pages.open(name, text.all)? {
            found.entry((path, splices)).or_default().push(finding.code.name);
        }
    }
    Ok(found.into_iter().map(|((path, splices), clears)| Mend { path, splices, clears }).collect())
}

fn splices(
    finding: &Finding,
    repair: &Repair,
    text: &Text<'_>,
    checked: &Checked,
    pages: &Pages,
) -> Option<Vec<Splice>> {
    let place = &finding.place;
    let exact = |edit: &Edit| splice(edit, text).filter(|_| edit.place.file == place.file);
    match repair {
        Repair::Json { start, edits } => {
            let (at, _) = text.at(start).filter(|_| start.file == place.file)?;
            let before = text.all[..at].trim_end_matches([' ', '\t', '\n', '>']).chars().next_back();
            let is_doubtful = |edit: &Edit| match before {
                // Within a shell's quotes, a quote or a backslash is not only JSON's.
                Some('"') => edit.new.contains('"') || edit.old.contains('\\'),
                Some('\'') => edit.old.contains('\\'),
                // A bracket may pair with one before the part that was read.
                Some('{' | '[' | ',') => edit.old.contains(['}', ']']),
                _ => false,
            };
            edits.iter().map(|edit| exact(edit).filter(|_| !is_doubtful(edit))).collect()
        }
        Repair::Edit(edit) => Some(vec![exact(edit)?]),
        Repair::Respell { written, meant } => {
            let (start, line) = text.at(place)?;
            let at = start + whole_word(line, written)?;
            Some(vec![Splice::new(at..at + written.len(), in_case_of(written, meant))])
        }
        Repair::Relink { written, page, target, lacks_page } => {
            let link = links::Link { written, page, target, lacks_page: *lacks_page };
            Some(vec![link.splice(place, text, checked, pages)?])
        }
    }
}

fn splice(edit: &Edit, text: &Text<'_>) -> Option<Splice> {
    let (at, rest) = text.at(&edit.place)?;
    if !rest.starts_with(&edit.old) || edit.before.is_some_and(|c| !text.all[..at].ends_with(c)) {
        return None;
    }
    let (start, line) = text.line(edit.place.line)?;
    if edit.new.is_empty() && line[margin(line).len()..].trim_end() == edit.old {
        return Some(Splice::new(start..(start + line.len() + 1).min(text.all.len()), ""));
    }
    let new = match &edit.aligned_with {
        Some(other) if other.file != edit.place.file => return None,
        Some(other) => edit.new.replace('\n', &format!("\n{}", margin(text.line(other.line)?.1))),
        None => edit.new.clone(),
    };
    Some(narrowed(at..at + edit.old.len(), &edit.old, &new))
}

/// Without what both start and end with, which may hold spaces that decoding made plain.
fn narrowed(range: Range<usize>, old: &str, new: &str) -> Splice {
    fn shared(pairs: impl Iterator<Item = (char, char)>) -> usize {
        pairs.take_while(|(old, new)| old == new).map(|(c, _)| c.len_utf8()).sum()
    }
    let head = shared(old.chars().zip(new.chars()));
    let tail = shared(old[head..].chars().rev().zip(new[head..].chars().rev()));
    Splice::new(range.start + head..range.end - tail, &new[head..new.len() - tail])
}

fn whole_word(line: &str, word: &str) -> Option<usize> {
    let is_part = |c: char| c.is_ascii_alphanumeric() || c == '-';
    let stands_alone = |at: &usize| {
        (word.starts_with('/') || !line[..*at].ends_with(is_part))
            && !line[at + word.len()..].starts_with(is_part)
    };
    line.match_indices(word).map(|(at, _)| at).find(stands_alone)
}

/// `Strnig` becomes `String`.
fn in_case_of(written: &str, meant: &str) -> String {
    let mut cased = meant.to_owned();
    if written.starts_with(char::is_uppercase) {
        let end = if written.contains(char::is_lowercase) { 1 } else { meant.len() };
        cased.get_mut(..end).into_iter().for_each(str::make_ascii_uppercase);
    }
    cased
}

//! Reads the spec again with repairs in place, and keeps those that clear their findings and change nothing else.

use std::{
    cell::LazyCell,
    collections::{BTreeMap, BTreeSet},
    path::Path,
};

use serde_json::Value;

use super::{files::Pages, locate::Mend};
use crate::{
    Builder, Checked, Severity,
    source::{
        Drafts,
        rewrite::{Splice, rewrite},
    },
};

pub(super) struct Trials<'a> {
    pub builder: &'a Builder,
}

/// Repairs that passed their trial together.
pub(super) struct Held {
    pub drafts: Drafts,
    pub checked: Checked,
    pub mended: usize,
    /// How many others failed on top of exactly these.
    pub refused: usize,
}

impl Trials<'_> {
    /// Tries all at once. A lot that fails is parted, by the files in which the reading changed or else in halves.
    pub fn sift(&self, before: &Checked, pages: &Pages, mends: &[Mend], are_rows: bool) -> Option<Held> {
        let meant = LazyCell::new(|| meaning(before, are_rows));
        let (mut kept, mut held): (Vec<&Mend>, Option<Held>) = (Vec::new(), None);
        let mut lots = vec![Vec::from_iter(mends)];
        while let Some(mut lot) = lots.pop().filter(|lot| !lot.is_empty()) {
            let tried = [&kept[..], &lot].concat();
            let mut suspects = BTreeSet::new();
            if let Some(outcome) = self.read_with(pages, &tried) {
                let read = meaning(&outcome.checked, are_rows);
                if clears(before, &outcome.checked, &tried) && read == *meant {
                    (kept, held) = (tried, Some(outcome));
                    continue;
                }
                differing_files(&meant, &read, "", &mut suspects);
                suspects.extend(files_with_more_findings(before, &outcome.checked));
            }
            let is_suspect = |mend: &&Mend| suspects.iter().any(|file| pages.is_at(file, &mend.path));
            let (suspect, others): (Vec<_>, Vec<_>) = lot.iter().copied().partition(is_suspect);
            if !suspect.is_empty() && !others.is_empty() {
                lots.extend([suspect, others]);
            } else if lot.len() > 1 {
                lots.extend([lot.split_off(lot.len() / 2), lot]);
            } else if let Some(held) = &mut held {
                held.refused += 1;
            }
        }
        held
    }

    /// None also where an entry of the config would no longer match.
    fn read_with(&self, pages: &Pages, mends: &[&Mend]) -> Option<Held> {
        let mut by_file: BTreeMap<&Path, Vec<&Splice>> = BTreeMap::new();
        for mend in mends {
            by_file.entry(&mend.path).or_default().extend(&mend.splices);
        }
        let mut drafts = pages.drafts.clone();
        for (path, mut splices) in by_file {
            splices.sort_by_key(|splice| (splice.start, splice.end));
            drafts.insert(path.to_owned(), rewrite(pages.bytes(path), &splices)?.into());
        }
        let builder = Builder { drafts, ..self.builder.clone() };
        let checked = builder.load().and_then(|loaded| loaded.check()).ok()?;
        Some(Held {
            drafts: builder.drafts,
            checked,
            refused: 0,
            mended: mends.iter().map(|mend| mend.clears.len()).sum(),
        })
    }
}

/// Whether the findings that they answer for are gone, and no fault has come instead.
fn clears(before: &Checked, after: &Checked, mends: &[&Mend]) -> bool {
    let mut allowed: BTreeMap<&str, isize> = BTreeMap::new();
    for code in mends.iter().flat_map(|mend| &mend.clears) {
        *allowed.entry(code).or_default() -= 1;
    }
    for (checked, step) in [(before, 1), (after, -1)] {
        for finding in checked.findings() {
            if finding.severity() > Severity::Note || allowed.contains_key(finding.code()) {
                *allowed.entry(finding.code()).or_default() += step;
            }
        }
    }
    allowed.values().all(|left| *left >= 0)
}

fn files_with_more_findings(before: &Checked, after: &Checked) -> Vec<String> {
    let mut growth: BTreeMap<(&str, &str), isize> = BTreeMap::new();
    for (checked, step) in [(before, -1), (after, 1)] {
        for finding in checked.findings() {
            *growth.entry((finding.file(), finding.code())).or_default() += step;
        }
    }
    growth.into_iter().filter(|(_, growth)| *growth > 0).map(|((file, _), _)| file.to_owned()).collect()
}

/// The files of the parts in which two [meanings](meaning) differ. `file` is that of the part around them.
fn differing_files(old: &Value, new: &Value, file: &str, files: &mut BTreeSet<String>) {
    let file = new["place"]["file"].as_str().or(old["place"]["file"].as_str()).unwrap_or(file);
    match (old, new) {
        _ if old == new => {}
        (Value::Object(before), Value::Object(after)) => {
            for key in before.keys().chain(after.keys().filter(|key| !before.contains_key(*key))) {
                differing_files(&old[key], &new[key], file, files);
            }
        }
        (Value::Array(before), Value::Array(after)) if before.len() == after.len() => {
            before.iter().zip(after).for_each(|(old, new)| differing_files(old, new, file, files));
        }
        _ => _ = files.insert(file.to_owned()),
    }
}

/// The model without what a repair rightly changes: places, and the paths of examples as they are written. New rows
/// also change who says that a field exists, its description and its position, and make examples agree.
fn meaning(checked: &Checked, has_new_rows: bool) -> Value {
    fn strip(value: &mut Value, has_new_rows: bool) {
        match value {
            Value::Object(members) if members.keys().eq(["file", "line", "column"]) => {
                members.retain(|key, _| key == "file")
            }
            Value::Object(members) => {
                if members.contains_key("operation") {
                    members.remove("target");
                }
                if has_new_rows && members.contains_key("place") {
                    members.remove("origin");
                    members.retain(|key, outcome| key != "outcome" || outcome.as_str() != Some("reconciled"));
                    if members.contains_key("shape") {
                        members.remove("description");
                    }
                }
                members.values_mut().for_each(|member| strip(member, has_new_rows));
            }
            Value::Array(items) => {
                items.iter_mut().for_each(|item| strip(item, has_new_rows));
                if has_new_rows && items.iter().all(|item| item.get("shape").is_some()) {
                    items.sort_by_cached_key(|field| field["name"].to_string());
                }
            }
            _ => {}
        }
    }
    let mut model = serde_json::to_value(&checked.model().0).expect("every map in a model has text keys");
    strip(&mut model, has_new_rows);
    model
}

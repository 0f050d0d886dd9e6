//! The edits that make an example's text say what it was read as.

use std::{collections::BTreeSet, ops::Range, sync::Arc};

use super::{Code, Reader};
use crate::{
    finding::{Edit, Repair},
    model::Node,
};

/// What is no JSON may be right in these.
const OTHER_LANGUAGES: &[&str] = &["python", "py", "ruby", "rb", "php", "perl", "lua", "elixir", "yaml"];

/// One slip. Those of one kind on one line share a finding.
pub(super) struct Fault {
    pub finding: usize,
    /// Empty where more than one repair is likely.
    pub splices: Vec<Splice>,
}

#[derive(Clone)]
pub(super) struct Splice {
    pub range: Range<usize>,
    pub text: String,
    /// An offset on the line whose indentation a new line takes.
    pub aligned_with: Option<usize>,
}

impl Reader<'_> {
    /// Says how to mend the latest fault.
    pub(super) fn mend(&mut self, range: Range<usize>, text: &str) {
        self.mend_fault(self.faults.len() - 1, range, text);
    }

    pub(super) fn mend_fault(&mut self, fault: usize, range: Range<usize>, text: &str) {
        self.faults[fault].splices.push(Splice { range, text: text.to_owned(), aligned_with: None });
    }

    /// Closes what opens at `opener` and ends at `end`, on a line of its own if it has several.
    pub(super) fn mend_closer(&mut self, opener: usize, end: usize, closer: char) {
        let end = self.text[..end].trim_end().len();
        let aligned_with = self.text[opener.min(end)..end].contains('\n').then_some(opener);
        let line = self.text[end..].split('\n').next().unwrap_or_default();
        let has_comment = aligned_with.is_some() && line.trim_start().starts_with("//");
        let at = if has_comment { end + line.len() } else { end };
        let text = if aligned_with.is_some() { format!("\n{closer}") } else { closer.to_string() };
        if let Some(fault) = self.faults.last_mut() {
            fault.splices.push(Splice { range: at..at, text, aligned_with });
        }
    }

    /// Gives one repair to all the findings that it clears, if the mended text reads as `node` too.
    pub(super) fn attach_repair(&mut self, start: usize, node: &Node) {
        let faults = std::mem::take(&mut self.faults);
        let doubted: BTreeSet<_> =
            faults.iter().filter(|fault| fault.splices.is_empty()).map(|fault| fault.finding).collect();
        let (left, mended): (Vec<_>, Vec<_>) = faults.iter().partition(|it| doubted.contains(&it.finding));
        if mended.is_empty() || OTHER_LANGUAGES.contains(&&*self.code.language) {
            return;
        }
        let mut splices: Vec<_> = mended.iter().flat_map(|fault| &fault.splices).collect();
        splices.sort_by_key(|splice| (splice.range.start, splice.range.end));
        let Some(text) = self.spliced(start, &splices) else { return };
        let code = Code { text, ..Code::default() };
        let (again, reread) = Reader::read(&code, 0, false);
        let written = |node: &Node| serde_json::to_string(node).ok();
        if again.faults.len() != left.len() || reread.is_none_or(|it| written(&it) != written(node)) {
            return;
        }
        let start = self.place(start);
        let edits = splices.into_iter().map(|splice| self.edit(splice)).collect();
        let repair = Arc::new(Repair::Json { start, edits });
        for fault in mended {
            self.findings[fault.finding].repair = Some(repair.clone());
        }
    }

    /// None if two of them overlap.
    fn spliced(&self, start: usize, splices: &[&Splice]) -> Option<String> {
        let (mut text, mut at) = (String::new(), start);
        for splice in splices {
            text += self.text.get(at..splice.range.start)?;
            text += &splice.text;
            at = splice.range.end;
        }
        Some(text + &self.text[at..self.at.max(at)])
    }

    fn edit(&mut self, splice: &Splice) -> Edit {
        let Range { start, end } = splice.range;
        let before = self.text[..start].chars().next_back().filter(|c| start == end && *c != '\n');
        Edit {
            place: self.place(start),
            before,
            old: self.text[start..end].to_owned(),
            new: splice.text.clone(),
            aligned_with: splice.aligned_with.map(|offset| self.code.place_at(offset)),
        }
    }
}

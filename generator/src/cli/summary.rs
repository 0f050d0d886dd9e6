//! The closing lines: what was found, how much of the pages was understood, and how many findings there are.

use std::collections::BTreeSet;

use super::terminal::{BAD, DOUBTFUL, GOOD, status};
use crate::{
    Checked, Finding, Severity,
    extract::{
        codes::UNSURE,
        record::{Coverage, Tally},
    },
    finding,
    model::Outcome,
    paths,
};

pub(super) fn summary(checked: &Checked) -> String {
    with_findings(checked, &Vec::from_iter(checked.findings()))
}

/// `new` are the findings that have not been accepted.
pub(super) fn with_findings(checked: &Checked, new: &[&Finding]) -> String {
    let (model, read) = (&checked.model().0, &checked.read);
    let found = format!(
        "{} and {} in {} of {}",
        count(model.types.len(), "type"),
        count(model.operations.len(), "operation"),
        count(read.pages, "page"),
        paths::shown(&read.spec),
    );
    let Coverage { tables, routes, examples } = read.coverage;
    let tallies = [(tables, "table"), (routes, "route"), (examples, "example")];
    let used = tallies.map(|(Tally { used, seen }, noun)| format!("{used} of {}", count(seen, noun)));
    let used_all = tallies.iter().all(|(tally, _)| tally.used == tally.seen);
    [
        status(GOOD, "Found", &found),
        status(if used_all { GOOD } else { DOUBTFUL }, "Used", &used.join(", ")),
        example_outcomes(checked),
        doubts(checked),
        finding_counts(checked, new),
    ]
    .concat()
}

fn example_outcomes(checked: &Checked) -> String {
    let bodies = || checked.model().0.examples.iter().filter(|example| example.body.is_some());
    let with = |outcome| bodies().filter(|example| example.outcome == outcome).count();
    let [agreeing, reconciled, unusable] =
        [Outcome::Agrees, Outcome::Reconciled, Outcome::Unusable].map(with);
    let total = match bodies().count() {
        0 => return String::new(),
        1 => "1 example body".to_owned(),
        many => format!("{many} example bodies"),
    };
    let text = format!("{total}: {agreeing} as documented, {reconciled} reconciled, {unusable} unusable");
    status(if unusable == 0 { GOOD } else { DOUBTFUL }, "Checked", &text)
}

/// A count of warnings does not say that calls may fail.
fn doubts(checked: &Checked) -> String {
    let doubts = || checked.findings().iter().filter(|finding| finding.code == UNSURE);
    let operations = doubts().filter_map(Finding::operation).collect::<BTreeSet<_>>().len();
    let addresses = doubts().filter(|finding| finding.operation().is_none()).count();
    let mut parts = Vec::new();
    if operations > 0 {
        let all = count(checked.model().0.operations.len(), "operation");
        parts.push(format!("{operations} of {all} may be called wrongly"));
    }
    if addresses > 0 {
        parts.push(format!("{} with no method gave no operation", count(addresses, "path")));
    }
    if parts.is_empty() { String::new() } else { status(DOUBTFUL, "Unsure", &parts.join("; ")) }
}

fn finding_counts(checked: &Checked, new: &[&Finding]) -> String {
    let severities = || new.iter().map(|finding| finding.severity());
    let counts = [Severity::Error, Severity::Warning, Severity::Note].map(|severity| {
        count(severities().filter(|found| *found == severity).count(), &severity.to_string())
    });
    let mut text = counts.join(", ");
    let causes = finding::by_cause(new.iter().copied()).len();
    if causes < new.len() {
        text += &format!(", from {}", count(causes, "cause"));
    }
    if new.len() < checked.findings().len() {
        text += &format!(" ({} more accepted)", checked.findings().len() - new.len());
    }
    if checked.allowed > 0 {
        text += &format!(" ({} more allowed by the config)", checked.allowed);
    }
    let style = match severities().max() {
        Some(Severity::Error) => BAD,
        Some(Severity::Warning) => DOUBTFUL,
        _ => GOOD,
    };
    status(style, "Findings", &text)
}

/// `1 table`, `2 tables`.
pub(super) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

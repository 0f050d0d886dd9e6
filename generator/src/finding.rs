//! What specmill has to say about the pages.

use crate::model::Place;

/// How much a finding matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// A decision worth knowing about; the pages are not at fault.
    Note,
    /// The pages disagree with themselves, or a part of them was not understood.
    Warning,
    /// The pages are broken here.
    Error,
}

/// A kind of finding. Each stage declares its own with [`codes!`].
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Code {
    /// Stable: configs and other programs refer to it.
    pub name: &'static str,
    pub severity: Severity,
}

/// Declares a stage's codes, and `ALL`, which lists them.
macro_rules! codes {
    ($($(#[$doc:meta])* $id:ident = $severity:ident $name:literal;)*) => {
        $($(#[$doc])* pub(crate) const $id: &$crate::finding::Code =
            &$crate::finding::Code { name: $name, severity: $crate::finding::Severity::$severity };)*
        pub(crate) const ALL: &[&$crate::finding::Code] = &[$($id),*];
    };
}
pub(crate) use codes;

/// One fault or decision at one place in the pages.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    pub(crate) code: &'static Code,
    pub(crate) place: Place,
    /// Findings with the same code and message have one cause, and are shown as one group.
    pub(crate) message: String,
    /// Other places that matter, each with a label: the table row that an example contradicts.
    pub(crate) related: Vec<(Place, String)>,
    pub(crate) help: Option<String>,
}

impl Finding {
    pub(crate) fn new(code: &'static Code, place: &Place, message: impl Into<String>) -> Self {
        Self { code, place: place.clone(), message: message.into(), related: Vec::new(), help: None }
    }

    pub(crate) fn with_related(mut self, place: &Place, label: impl Into<String>) -> Self {
        self.related.push((place.clone(), label.into()));
        self
    }

    pub(crate) fn with_help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }
}

/// The candidate that `name` is most likely a misspelling of.
pub(crate) fn near_miss<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let lower = name.to_lowercase();
    let length = lower.chars().count();
    let allowed = (length / 3).min(3);
    candidates
        .into_iter()
        .filter(|candidate| *candidate != name && candidate.chars().count().abs_diff(length) <= allowed)
        .map(|candidate| (strsim::osa_distance(&lower, &candidate.to_lowercase()), candidate))
        .filter(|(distance, _)| *distance <= allowed)
        .min()
        .map(|(_, candidate)| candidate)
}

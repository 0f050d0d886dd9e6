//! What specmill has to say about the pages.

use std::{collections::BTreeMap, fmt, sync::Arc};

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

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Note => "note",
            Self::Warning => "warning",
            Self::Error => "error",
        })
    }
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
    /// The route of the operation whose call it bears on.
    pub(crate) operation: Option<String>,
    /// Findings that are mended together share it.
    pub(crate) repair: Option<Arc<Repair>>,
}

/// What certainly mends a finding. `check --fix` looks it up in the file, and tries it before it writes.
#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Repair {
    /// The slips of the example that begins at `start`.
    Json {
        start: Place,
        edits: Vec<Edit>,
    },
    Edit(Edit),
    /// The first `written` on the finding's line, from its place on.
    Respell {
        written: String,
        meant: String,
    },
    /// A link on the finding's line, which is read in `page`. `target` is from the spec's folder, or an anchor.
    Relink {
        written: String,
        page: String,
        target: String,
        lacks_page: bool,
    },
}

/// A change within one line. It is made only if the file has `old` there, which site syntax may have written instead.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Edit {
    pub place: Place,
    /// What an insertion follows.
    pub before: Option<char>,
    pub old: String,
    pub new: String,
    /// A line that `new` starts takes the indentation and quote marks of this one.
    pub aligned_with: Option<Place>,
}

impl Finding {
    /// The stable name of its kind, as `allow` in a config takes it.
    pub fn code(&self) -> &str {
        self.code.name
    }

    /// How much it matters.
    pub fn severity(&self) -> Severity {
        self.code.severity
    }

    /// The file, relative to the spec's folder and with `/` between folders. Included text names its own file.
    pub fn file(&self) -> &str {
        &self.place.file
    }

    /// The line, from 1.
    pub fn line(&self) -> u32 {
        self.place.line
    }

    /// The column, in characters from 1.
    pub fn column(&self) -> u32 {
        self.place.column
    }

    /// What is wrong, or what was decided. The wording may change between releases.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// What would mend it.
    pub fn help(&self) -> Option<&str> {
        self.help.as_deref()
    }

    /// The operation that it is about, by its method and path: `POST /books`.
    pub fn operation(&self) -> Option<&str> {
        self.operation.as_deref()
    }

    pub(crate) fn new(code: &'static Code, place: &Place, message: impl Into<String>) -> Self {
        Self {
            code,
            place: place.clone(),
            message: message.into(),
            related: Vec::new(),
            help: None,
            operation: None,
            repair: None,
        }
    }

    pub(crate) fn with_related(mut self, place: &Place, label: impl Into<String>) -> Self {
        self.related.push((place.clone(), label.into()));
        self
    }

    pub(crate) fn with_operation(mut self, route: String) -> Self {
        self.operation = Some(route);
        self
    }

    pub(crate) fn with_repair(mut self, repair: impl Into<Option<Repair>>) -> Self {
        self.repair = repair.into().map(Arc::new);
        self
    }

    pub(crate) fn with_help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }
}

/// One line: `orders.md:12:3: warning[code]: message`.
impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}[{}]: {}", self.place, self.severity(), self.code(), self.message)
    }
}

/// Orders findings by place. An include that many pages use gives the same finding for each, and one is kept.
pub(crate) fn sort_and_dedupe(findings: &mut Vec<Finding>) {
    findings.sort_by(|a, b| (&a.place, a.code.name, &a.message).cmp(&(&b.place, b.code.name, &b.message)));
    findings.dedup_by(|a, b| (&a.place, a.code.name, &a.message) == (&b.place, b.code.name, &b.message));
}

/// The findings of each cause, in the order in which the causes first show.
pub(crate) fn by_cause<'a>(findings: impl IntoIterator<Item = &'a Finding>) -> Vec<Vec<&'a Finding>> {
    let mut groups: Vec<Vec<&Finding>> = Vec::new();
    let mut indices = BTreeMap::new();
    for finding in findings {
        let index = *indices.entry((finding.code.name, &finding.message)).or_insert(groups.len());
        if index == groups.len() {
            groups.push(Vec::new());
        }
        groups[index].push(finding);
    }
    groups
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

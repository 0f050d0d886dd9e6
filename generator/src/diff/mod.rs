//! What changed between two models, and whom it breaks.
//!
//! A change breaks *the wire* if a client written for the old API can fail against a server of the new one, and
//! *the Rust API* if code written against the old generated crate can fail to compile against the new one.

mod fields;
mod operations;
mod render;
mod shapes;
mod side;
mod styles;
#[cfg(test)]
mod tests;
mod types;
mod unions;
mod webhooks;

use std::collections::HashMap;

use serde::Serialize;

pub(crate) use self::render::Format;
use self::side::Side;
use crate::model::{Model, Place, TypeId};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Diff {
    /// The breaking ones first.
    pub changes: Vec<Change>,
    pub bump: Bump,
}

/// The part of a semantic version that must go up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Bump {
    None,
    /// Only descriptions, examples or order differ.
    Patch,
    Minor,
    Major,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Change {
    /// Stable, for programs: `field-added`.
    pub kind: String,
    pub message: String,
    /// None for what concerns the whole API.
    pub place: Option<Place>,
    /// The place is in the old pages, since the new ones lack the thing.
    pub in_old: bool,
    pub breaks: Breaks,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Breaks {
    pub wire: bool,
    pub rust: bool,
}

impl Breaks {
    const NOTHING: Self = Self { wire: false, rust: false };
    const RUST: Self = Self { wire: false, rust: true };
    const BOTH: Self = Self { wire: true, rust: true };

    fn wire(wire: bool) -> Self {
        Self { wire, rust: false }
    }

    pub fn any(self) -> bool {
        self.wire || self.rust
    }
}

pub(crate) fn diff(old: &Model, new: &Model) -> Diff {
    let mut differ =
        Differ { old: Side::of(old), new: Side::of(new), changes: Vec::new(), alike: HashMap::new() };
    differ.api();
    differ.operations();
    differ.webhooks();
    differ.types();
    let mut changes = differ.changes;
    changes.sort_by_key(|change| !change.breaks.any());
    let bump = match changes.first() {
        Some(change) if change.breaks.any() => Bump::Major,
        Some(_) => Bump::Minor,
        None if without_places(old) == without_places(new) => Bump::None,
        None => Bump::Patch,
    };
    Diff { changes, bump }
}

fn without_places(model: &Model) -> serde_json::Value {
    fn strip(value: &mut serde_json::Value) {
        match value {
            serde_json::Value::Object(members) => {
                members.retain(|_, member| {
                    !["file", "line", "column"].iter().all(|key| member.get(key).is_some())
                });
                members.values_mut().for_each(strip);
            }
            serde_json::Value::Array(items) => items.iter_mut().for_each(strip),
            _ => {}
        }
    }
    let mut value = serde_json::to_value(model).unwrap_or_default();
    strip(&mut value);
    value
}

/// Which ways a value travels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
struct Flow {
    /// Allowing less breaks clients.
    sent: bool,
    /// Allowing more breaks clients.
    received: bool,
}

impl Flow {
    const SENT: Self = Self { sent: true, received: false };
    const RECEIVED: Self = Self { sent: false, received: true };
    const BOTH: Self = Self { sent: true, received: true };

    /// Whether clients suffer when a value may now be more, or else less, than before.
    fn minds(self, is_wider: bool) -> bool {
        if is_wider { self.received } else { self.sent }
    }
}

struct Differ<'m> {
    old: Side<'m>,
    new: Side<'m>,
    changes: Vec<Change>,
    /// For an old type and a new one of another name, whether they are alike on the wire.
    alike: HashMap<(&'m TypeId, &'m TypeId, Flow), bool>,
}

impl Differ<'_> {
    fn report(&mut self, kind: impl Into<String>, place: &Place, breaks: Breaks, message: String) {
        // What the config or a convention adds stands nowhere in the pages.
        let place = (place.line > 0).then(|| place.clone());
        self.changes.push(Change { kind: kind.into(), message, place, in_old: false, breaks });
    }

    fn report_removal(&mut self, kind: impl Into<String>, place: &Place, breaks: Breaks, message: String) {
        self.report(kind, place, breaks, message);
        self.changes.last_mut().into_iter().for_each(|change| change.in_old = true);
    }
}

/// Text from the pages as a code span that it cannot break out of.
fn code(text: impl ToString) -> String {
    let text = text.to_string().replace('`', "'").replace(char::is_control, " ");
    format!("`{}`", if text.is_empty() { "\"\"" } else { &text })
}

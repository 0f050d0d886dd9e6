//! Applies a config's corrections to the model.
//!
//! Each edit is applied before checking, where its target exists then, and again afterwards, when the
//! examples have added their types and fields. Edits are therefore idempotent, and only after checking is one
//! that matches nothing an error. New names and removals wait until all checking is over, because checking
//! would bring back what the examples show.

mod api;
mod fields;
mod operations;
mod removal;
mod responses;
mod rust;
mod shapes;
mod types;

use std::collections::{BTreeMap, BTreeSet};

pub(crate) use self::rust::emit_options;
use crate::{
    Error, Finding, check,
    config::{Config, Placed, suggestion},
    finding::near_miss,
    model::{Model, Outcome, Place, Shape, TypeId},
    vocabulary::Vocabulary,
};

/// Checks the model with the corrections in force, and finishes it. Entries that fail add to `errors`.
pub(crate) fn check_corrected(
    model: &mut Model,
    config: &Config,
    vocabulary: &Vocabulary,
    findings: &mut Vec<Finding>,
    errors: &mut Vec<Error>,
) -> RustPaths {
    let mut corrector = Corrector { model, config, vocabulary, state: State::default() };
    let has_edits =
        !config.types.is_empty() || !config.operations.is_empty() || config.api.error_type.is_some();
    // Only an edit can take a type's last use away.
    let in_use = |model: &Model| if has_edits { removal::types_in_use(model) } else { Default::default() };
    corrector.state.in_use = in_use(corrector.model);
    corrector.apply();
    corrector.remove_orphans();
    check::check(corrector.model, findings);

    corrector.state.checked = true;
    corrector.state.in_use = in_use(corrector.model);
    let before = has_edits.then(|| corrector.model.clone());
    corrector.apply();
    if before.is_some_and(|before| before != *corrector.model) {
        check_again(corrector.model, findings);
        // The config has the last word; finishing reports the examples that it contradicts.
        corrector.state.in_use.append(&mut removal::types_in_use(corrector.model));
        corrector.apply();
    }

    corrector.remove_dropped();
    corrector.apply_paging();
    corrector.rename_operations();
    let derived = corrector.name_types(&config.types.iter().collect::<Vec<_>>());
    let originals = corrector.model.types.keys().cloned().collect();
    check::finish(corrector.model, findings);
    corrector.edit_derived_types(&derived);
    let paths = corrector.rust_paths(&originals);
    errors.append(&mut corrector.state.errors);
    paths
}

/// Holds the examples against what the second pass changed. What the first check said stands.
fn check_again(model: &mut Model, findings: &mut Vec<Finding>) {
    let reconciled: BTreeSet<Place> = model
        .examples
        .iter()
        .filter(|example| example.outcome == Outcome::Reconciled)
        .map(|example| example.place.clone())
        .collect();
    let mut again = Vec::new();
    check::check(model, &mut again);
    for example in &mut model.examples {
        if example.outcome == Outcome::Agrees && reconciled.contains(&example.place) {
            example.outcome = Outcome::Reconciled;
        }
    }
    let said: BTreeSet<_> = findings.iter().map(|finding| (finding.code.name, &finding.place)).collect();
    again.retain(|finding| !said.contains(&(finding.code.name, &finding.place)));
    findings.append(&mut again);
}

/// What the config says about Rust, by the types' final ids.
#[derive(Debug, Default)]
pub(crate) struct RustPaths {
    derives: BTreeMap<TypeId, Vec<String>>,
    types: BTreeMap<TypeId, String>,
    fields: BTreeMap<(TypeId, String), String>,
}

struct Corrector<'a> {
    model: &'a mut Model,
    config: &'a Config,
    vocabulary: &'a Vocabulary,
    state: State,
}

#[derive(Default)]
struct State {
    /// The examples have been checked, so all that an edit can name exists.
    checked: bool,
    errors: Vec<Error>,
    /// The entries that removed their target, and so match nothing the second time.
    spent: BTreeSet<Place>,
    /// The types that were made for an entry, so that it makes only one.
    made: BTreeMap<Place, TypeId>,
    /// The types that something referred to before the current pass.
    in_use: BTreeSet<TypeId>,
    /// The config's new names for types, and the ids that they had.
    renamed: BTreeMap<TypeId, TypeId>,
    dropped_types: BTreeSet<TypeId>,
    dropped_fields: BTreeSet<(TypeId, String)>,
    /// By the owner's id before renaming, and the wire name.
    field_paths: Vec<(TypeId, String, Placed)>,
}

impl Corrector<'_> {
    fn apply(&mut self) {
        let config = self.config;
        // Any entry may name a type that a later one adds.
        config.types.iter().filter(|(_, edit)| edit.add).for_each(|(name, _)| self.add_type(name));
        self.edit_api();
        config.types.iter().for_each(|(name, edit)| self.edit_type(name, edit));
        config.operations.iter().for_each(|(name, edit)| self.edit_operation(name, edit));
    }

    /// Records a fault, unless checking may yet supply what is missing.
    fn fail(&mut self, error: Error) {
        if self.state.checked {
            self.state.errors.push(error);
        }
    }

    /// Records that `name` is none of `known`, where `add: true` would create it.
    fn fail_to_find(&mut self, name: &Placed, lead: &str, known: &[String]) {
        if !self.state.checked || self.state.spent.contains(&name.place) {
            return;
        }
        let known = || known.iter().map(String::as_str);
        let help = match near_miss(name, known()) {
            Some(_) => suggestion(name, known()),
            None => format!("write `add: true` to add it; {}", suggestion(name, known())),
        };
        self.fail(name.error(format!("{lead} `{name}`")).help(help));
    }

    /// The shape behind any aliases and `Nullable`.
    fn underlying(&self, shape: &Shape) -> Shape {
        shapes::underlying(self.model, shape).clone()
    }
}

fn set<T: Clone>(target: &mut T, value: &Option<T>) {
    if let Some(value) = value {
        target.clone_from(value);
    }
}

fn set_text(target: &mut String, value: &Option<Placed>) {
    if let Some(value) = value {
        value.trim().clone_into(target);
    }
}

fn set_line(target: &mut String, value: &Option<Placed>) {
    if let Some(value) = value {
        *target = value.split_whitespace().collect::<Vec<_>>().join(" ");
    }
}

fn set_optional_text(target: &mut Option<String>, value: &Option<Placed>) {
    if let Some(value) = value {
        *target = Some(value.trim().to_owned());
    }
}

/// Whether `name` can be a header's name or the word before a credential.
fn is_http_token(name: &str) -> bool {
    !name.is_empty() && name.chars().all(|c| c.is_ascii_alphanumeric() || "!#$%&'*+-.^_`|~".contains(c))
}

fn is_header_value(value: &str) -> bool {
    value.chars().all(|c| c == ' ' || c.is_ascii_graphic())
}

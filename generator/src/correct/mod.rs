//! Applies a config's corrections to the model.
//!
//! Each edit is applied before checking, where its target exists then, and again afterwards, when the
//! examples have added their types and fields. Edits are therefore idempotent, and only after checking is one
//! that matches nothing an error. New names and removals wait until all checking is over, because checking
//! would bring back what the examples show.

mod api;
mod bodies;
pub(crate) mod codes;
mod fields;
mod idle;
mod operations;
mod paging;
mod parameters;
mod removal;
mod responses;
mod rust;
mod shapes;
mod tolerance;
mod types;
mod unions;
mod webhooks;

use std::collections::{BTreeMap, BTreeSet};

pub(crate) use self::rust::emit_options;
use crate::{
    Error, Finding,
    config::{Config, Placed, TypeEdit, suggestion},
    finding::near_miss,
    model::{Model, Place, Shape, TypeId},
    vocabulary::Vocabulary,
};

/// What the config says about Rust, by the types' final ids.
#[derive(Debug, Default)]
pub(crate) struct RustPaths {
    derives: BTreeMap<TypeId, Vec<String>>,
    types: BTreeMap<TypeId, String>,
    fields: BTreeMap<(TypeId, String), String>,
}

/// What [`Corrector::rename_and_remove`] leaves for the time when the request types have been derived.
pub(crate) struct Underived<'a> {
    /// The entries that name no type yet.
    entries: Vec<&'a (Placed, TypeEdit)>,
    types: BTreeSet<TypeId>,
}

/// Its steps are called in their order here, and the model is checked between them.
pub(crate) struct Corrector<'a> {
    pub model: &'a mut Model,
    config: &'a Config,
    vocabulary: &'a Vocabulary,
    state: State,
}

#[derive(Default)]
struct State {
    /// The examples have been checked, so all that an edit can name exists.
    checked: bool,
    errors: Vec<Error>,
    warnings: Vec<Finding>,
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

impl<'a> Corrector<'a> {
    pub fn new(model: &'a mut Model, config: &'a Config, vocabulary: &'a Vocabulary) -> Self {
        Self { model, config, vocabulary, state: State::default() }
    }

    /// Applies the edits whose targets the tables have.
    pub fn edit_as_read(&mut self) {
        self.note_types_in_use();
        self.apply();
        self.remove_orphans();
    }

    /// Applies every edit, now that the examples have added theirs. Returns whether that changed the model.
    pub fn edit_as_checked(&mut self) -> bool {
        self.state.checked = true;
        self.note_types_in_use();
        let before = self.has_edits().then(|| self.model.clone());
        self.apply();
        before.is_some_and(|before| before != *self.model)
    }

    /// Gives the config the last word after another check.
    pub fn insist(&mut self) {
        self.state.in_use.append(&mut removal::types_in_use(self.model));
        self.apply();
    }

    pub fn rename_and_remove(&mut self) -> Underived<'a> {
        self.remove_dropped();
        self.warn_of_keys_beside_drop();
        self.require_tags_beside();
        self.apply_paging();
        self.rename_operations();
        let entries = self.name_types(&self.config.types.iter().collect::<Vec<_>>());
        Underived { entries, types: self.model.types.keys().cloned().collect() }
    }

    /// Edits the derived request types. The entries that failed in any step add to `errors`, and the idle ones to `findings`.
    pub fn finish(
        mut self,
        underived: &Underived<'a>,
        errors: &mut Vec<Error>,
        findings: &mut Vec<Finding>,
    ) -> RustPaths {
        self.edit_derived_types(&underived.entries);
        let paths = self.rust_paths(&underived.types);
        if self.config.api.tolerant_responses == Some(true) {
            tolerance::tolerate(self.model);
        }
        findings.append(&mut self.state.warnings);
        errors.append(&mut self.state.errors);
        paths
    }

    fn has_edits(&self) -> bool {
        let Config { types, operations, webhooks, api, .. } = self.config;
        !types.is_empty() || !operations.is_empty() || !webhooks.is_empty() || api.error_type.is_some()
    }

    fn note_types_in_use(&mut self) {
        // Only an edit can take a type's last use away.
        if self.has_edits() {
            self.state.in_use = removal::types_in_use(self.model);
        }
    }

    fn apply(&mut self) {
        let config = self.config;
        // Any entry may name a type that a later one adds.
        config.types.iter().filter(|(_, edit)| edit.add).for_each(|(name, _)| self.add_type(name));
        self.edit_api();
        // A union adds to its variants, so it comes after them.
        let (unions, others): (Vec<_>, Vec<_>) =
            config.types.iter().partition(|(_, edit)| edit.is_of_union());
        others.into_iter().for_each(|(name, edit)| self.edit_type(name, edit));
        config.webhooks.iter().for_each(|(name, edit)| self.edit_webhook(name, edit));
        unions.into_iter().for_each(|(name, edit)| self.edit_type(name, edit));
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

    fn set_media_type(&mut self, target: &mut Option<String>, value: &Option<Placed>) {
        match value.as_ref().filter(|it| !it.contains('/') || !is_header_value(it)) {
            Some(wrong) => {
                self.fail(
                    wrong.error(format!("`{wrong}` is not a media type")).help("write one like `text/csv`"),
                );
            }
            None => set_optional_text(target, value),
        }
    }

    /// The shape behind any aliases and `Nullable`.
    fn underlying(&self, shape: &Shape) -> Shape {
        self.model.underlying(shape).clone()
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

//! Entries that change nothing. A config that has them has always opened, so each is a warning and no error.

use super::{Corrector, codes::NO_EFFECT};
use crate::{
    Finding,
    config::{FieldEdit, FieldEdits, Placed, Removable, TypeEdit},
    model::{Field, JsonKind, Model, Shape, TypeId, TypeKind},
    values::shapes::{Options, scalar},
};

impl Corrector<'_> {
    /// Records that an entry has no effect, unless checking may yet give it one.
    pub(super) fn warn(&mut self, entry: &Placed, message: String, help: &str) {
        if self.state.checked {
            self.state.warnings.push(Finding::new(NO_EFFECT, &entry.place, message).with_help(help));
        }
    }

    /// Warns of each of `keys` that the entry has.
    pub(super) fn warn_of_keys(&mut self, name: &Placed, keys: &[(&str, bool)], because: &str, help: &str) {
        for (key, _) in keys.iter().filter(|(_, is_set)| *is_set) {
            self.warn(name, format!("`{key}` has no effect on `{name}`: {because}"), help);
        }
    }

    /// Looks at the config alone, since what an entry drops is gone by now.
    pub(super) fn warn_of_keys_beside_drop(&mut self) {
        let config = self.config;
        for (name, edit) in &config.types {
            self.warn_if_dropped(name, edit);
            self.warn_of_dropped_fields(&edit.fields);
            edit.values.iter().for_each(|(value, edit)| self.warn_if_dropped(value, edit));
            edit.variants.iter().for_each(|(tag, edit)| self.warn_if_dropped(tag, &edit.0));
        }
        for (name, edit) in &config.webhooks {
            self.warn_if_dropped(name, &edit.0);
            self.warn_of_dropped_fields(&edit.fields);
        }
        for (name, edit) in &config.operations {
            self.warn_if_dropped(name, edit);
            self.warn_of_dropped_fields(&edit.parameters);
            edit.paging.iter().for_each(|paging| self.warn_if_dropped(&name.with_text("paging"), paging));
            if let Some(body) = &edit.body {
                self.warn_if_dropped(&name.with_text("body"), &body.0);
                self.warn_of_dropped_fields(&body.fields);
            }
            for (status, response) in &edit.responses {
                self.warn_if_dropped(status, &response.0);
                self.warn_of_dropped_fields(&response.fields);
                self.warn_of_dropped_fields(&response.headers);
                response.other_media_types.iter().for_each(|(name, it)| self.warn_if_dropped(name, &it.0));
            }
        }
    }

    fn warn_of_dropped_fields(&mut self, edits: &FieldEdits) {
        edits.iter().for_each(|(name, edit)| self.warn_if_dropped(name, &edit.0));
    }

    fn warn_if_dropped(&mut self, name: &Placed, edit: &impl Removable) {
        if edit.drops_and_says_more() {
            let message = format!("`{name}` is dropped, so its other keys have no effect");
            self.warn(name, message, "take them out, or keep it and take out `drop`");
        }
    }

    /// The keys that the field's type has no use for.
    pub(super) fn warn_of_field_keys(&mut self, field: &Field, name: &Placed, edit: &FieldEdit) {
        let leaves = leaves(self.model, &field.shape);
        let lacks = |wanted: &[Shape]| !leaves.iter().any(|leaf| wanted.contains(leaf));
        let (no_number, no_text) = (lacks(&NUMBERS), lacks(&[Shape::String]));
        let converts = |kind: &JsonKind| {
            matches!(kind, JsonKind::Boolean | JsonKind::Integer | JsonKind::Number | JsonKind::String)
                && leaves.iter().any(|leaf| !reads(scalar(self.model, leaf), *kind))
        };
        let limits = [
            ("minimum", edit.minimum.is_some() && no_number),
            ("maximum", edit.maximum.is_some() && no_number),
            ("min_length", edit.min_length.is_some() && no_text),
            ("max_length", edit.max_length.is_some() && no_text),
            // An untyped input may yet become a string.
            ("format", edit.format.is_some() && lacks(&[Shape::String, Shape::Any])),
        ];
        let also_reads = [("also_reads", !edit.also_reads.iter().flatten().all(converts))];
        let because = format!("it is {}", field.shape.describe());
        let help = "limits are for numbers, and lengths and formats for strings; change its `type`, or take the key out";
        self.warn_of_keys(name, &limits, &because, help);
        let help =
            "list only what its type does not read by itself: `string`, `integer`, `number` or `boolean`";
        self.warn_of_keys(name, &also_reads, &because, help);
        if field.read_only && field.write_only && edit.read_only.or(edit.write_only).is_some() {
            let message = format!("`{name}` would be both read-only and write-only");
            self.warn(name, message, "set the other one to `false`");
        }
    }

    /// The keys that only a member of JSON has a use for, on a parameter or a header.
    pub(super) fn warn_of_member_keys(&mut self, name: &Placed, edit: &FieldEdit) {
        let keys = [
            ("nullable", edit.nullable == Some(true)),
            ("read_only", edit.read_only == Some(true)),
            ("write_only", edit.write_only == Some(true)),
            ("also_reads", edit.also_reads.as_ref().is_some_and(|kinds| !kinds.is_empty())),
        ];
        self.warn_of_keys(name, &keys, "it is text that travels one way", "take the key out");
        if edit.blank.is_some() {
            let error = name.error(format!("`{name}` is no field of an object, so it takes no `blank`"));
            self.fail(error.help("write `required: false`, and it is left out where it has no value"));
        }
    }

    /// The keys that need a struct or an enum to be generated.
    pub(super) fn warn_of_rust_keys(&mut self, id: &TypeId, name: &Placed, edit: &TypeEdit) {
        let is_alias =
            matches!(&self.model.types[id].kind, TypeKind::Alias(shape) if !matches!(shape, Shape::Union(_)));
        let keys = [("derives", !edit.derives.is_empty() && (is_alias || edit.rust_type.is_some()))];
        self.warn_of_keys(name, &keys, "in Rust it is another name for a type", "derive them on that type");
    }
}

pub(super) const NUMBERS: [Shape; 4] = [Shape::Integer, Shape::Unsigned, Shape::Number, Shape::Decimal];

/// What a value or its items can be.
pub(super) fn leaves(model: &Model, shape: &Shape) -> Vec<Shape> {
    let (mut leaves, mut seen) = (Vec::new(), vec![shape]);
    let mut queue = vec![shape];
    while let Some(shape) = queue.pop() {
        for option in Options::of(model, shape).shapes {
            match option {
                Shape::Array(item) if seen.contains(&&**item) => {}
                Shape::Array(item) => {
                    seen.push(item);
                    queue.push(item);
                }
                leaf => leaves.push(leaf.clone()),
            }
        }
    }
    leaves
}

/// Whether a shape reads values of this kind with no help.
fn reads(shape: &Shape, kind: JsonKind) -> bool {
    match (shape, kind) {
        (Shape::Any, _)
        | (Shape::Boolean, JsonKind::Boolean)
        | (Shape::String, JsonKind::String)
        | (Shape::Number | Shape::Decimal, JsonKind::Number) => true,
        (_, JsonKind::Integer) => NUMBERS.contains(shape),
        _ => false,
    }
}

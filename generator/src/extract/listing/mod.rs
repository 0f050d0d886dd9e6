//! What one table or list says, read by itself: fields, enum values or named scalars.

mod blanket;
mod builtin;
mod choices;
pub(crate) mod codes;
mod columns;
mod component;
mod draft;
mod edit;
mod entry;
mod hints;
mod limits;
mod line;
mod list;
mod literal;
mod marks;
mod name;
mod nesting;
mod phrase;
mod remarks;
mod scalars;
mod table;
#[cfg(test)]
mod tests;
mod types;
mod values;

pub(crate) use self::entry::*;
use self::{draft::Draft, phrase::Flat};
use crate::{
    document::{Component, Item, Table, Text},
    finding::Finding,
    vocabulary::Vocabulary,
};

/// What stands around a table or a list.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub vocabulary: &'a Vocabulary,
    /// The nearest heading, as plain text.
    pub heading: &'a str,
    /// The lines of prose between that heading, or the previous table, and this one.
    pub intro: &'a [&'a Text],
}

pub(crate) fn read_table(table: &Table, context: Context<'_>, findings: &mut Vec<Finding>) -> Listing {
    table::read(table, context, findings)
}

/// None for an ordinary list: prose, steps, links or status codes.
pub(crate) fn read_list(
    items: &[Item],
    context: Context<'_>,
    findings: &mut Vec<Finding>,
) -> Option<Listing> {
    list::read(items, context, findings)
}

/// A field written as a component: `<ParamField query="limit" type="integer">`, `{% swagger-parameter %}`.
pub(crate) fn read_component(
    component: &Component,
    context: Context<'_>,
    findings: &mut Vec<Finding>,
) -> Option<Entry> {
    single(component::read(component, context)?, context, findings)
}

/// A field written as a heading or a line of its own, with the prose below it: `name (string, required)`.
/// None unless the line itself marks it as a field.
pub(crate) fn read_line(line: &Text, below: &[&Text], context: Context<'_>) -> Option<Entry> {
    let flat = Flat::new(line, context.vocabulary);
    let mut line =
        line::read(flat.phrase()).filter(|line| line.is_key || line::labelled(flat.phrase()).is_none())?;
    let is_alone = line.draft.description().spans.is_empty();
    let is_marked_below = list::read_paragraph(&mut line.draft, below, context);
    let is_typed = line.draft.is_typed();
    // An ordinary word needs a type to be taken for a name: "Lids (optional)" is a heading.
    let is_field = if line.is_key {
        line.is_marked || (is_marked_below && is_alone)
    } else {
        is_typed && (line.is_marked || is_alone)
    };
    single(line.draft, context, &mut Vec::new()).filter(|_| is_field)
}

/// A type expression by itself, as in a config or after "Returns".
pub(crate) fn read_type(text: &Text, vocabulary: &Vocabulary) -> TypeExpr {
    types::peek(Flat::new(text, vocabulary).phrase())
}

/// What sentences of prose say about the fields that they name: "`state` is one of `a`, `b`."
/// Each entry has only the facts stated. `is_field` says which names are known.
pub(crate) fn read_remarks(
    line: &Text,
    is_field: &dyn Fn(&str) -> bool,
    vocabulary: &Vocabulary,
) -> Vec<Entry> {
    remarks::read(Flat::new(line, vocabulary).phrase(), is_field)
}

/// The entry of a field that stands by itself. Its name stays as written, dots included.
fn single(mut draft: Draft, context: Context<'_>, findings: &mut Vec<Finding>) -> Option<Entry> {
    draft.finish(context, findings);
    if draft.stars == 1 || draft.seems_optional {
        draft.entry.state_required(draft.stars == 1);
    }
    draft.entry.field.name = draft.names.into_iter().next()?;
    Some(draft.entry)
}

//! What one table or list says, read by itself: fields, enum values or named scalars.

pub(crate) mod codes;
mod entry;

pub(crate) use self::entry::*;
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

pub(crate) fn read_table(_table: &Table, _context: Context<'_>, _findings: &mut Vec<Finding>) -> Listing {
    Listing::Unknown
}

/// None for an ordinary list: prose, steps, links or status codes.
pub(crate) fn read_list(
    _items: &[Item],
    _context: Context<'_>,
    _findings: &mut Vec<Finding>,
) -> Option<Listing> {
    None
}

/// A field written as a component: `<ParamField query="limit" type="integer">`, `{% swagger-parameter %}`.
pub(crate) fn read_component(
    _component: &Component,
    _context: Context<'_>,
    _findings: &mut Vec<Finding>,
) -> Option<Entry> {
    None
}

/// A field written as a heading or a line of its own, with the prose below it: `name (string, required)`.
/// None unless the line itself marks it as a field.
pub(crate) fn read_line(_line: &Text, _below: &[&Text], _context: Context<'_>) -> Option<Entry> {
    None
}

/// A type expression by itself, as in a config or after "Returns".
pub(crate) fn read_type(_text: &Text, _vocabulary: &Vocabulary) -> TypeExpr {
    TypeExpr::Unstated
}

/// What sentences of prose say about the fields that they name: "`state` is one of `a`, `b`."
/// Each entry has only the facts stated. `is_field` says which names are known.
pub(crate) fn read_remarks(
    _line: &Text,
    _is_field: &dyn Fn(&str) -> bool,
    _vocabulary: &Vocabulary,
) -> Vec<Entry> {
    Vec::new()
}

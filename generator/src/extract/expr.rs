//! Questions about the rows of tables and their type expressions.

use std::collections::HashSet;

use super::{
    lexicon::Lexicon,
    listing::{Entry, Reference, TypeExpr},
};
use crate::{
    inflect::key,
    model::{Enum, EnumValue, Field, Json, Literal, Node, Openness, Origin, Shape},
    unify::envelope::{Holds, holder_among},
};

/// A name or a link in an entry's type.
pub(super) struct Use<'a> {
    pub reference: &'a Reference,
    pub as_item: bool,
    /// It stands in the description rather than in the type.
    pub mentioned: bool,
}

/// The references of these entries, at any depth.
pub(super) fn uses(entries: &[Entry]) -> Vec<Use<'_>> {
    fn walk<'a>(expr: &'a TypeExpr, as_item: bool, found: &mut Vec<Use<'a>>) {
        match expr {
            TypeExpr::Array(inner) => walk(inner, true, found),
            TypeExpr::Map(inner) => walk(inner, as_item, found),
            TypeExpr::Union(options) | TypeExpr::Tuple(options) => {
                options.iter().for_each(|option| walk(option, as_item, found))
            }
            TypeExpr::Applied { generic, argument } => {
                found.push(Use { reference: generic, as_item, mentioned: false });
                walk(argument, false, found);
            }
            TypeExpr::Object(inner) => found.extend(uses(inner)),
            TypeExpr::Named { reference, fallback } => {
                found.push(Use { reference, as_item, mentioned: false });
                fallback.iter().for_each(|fallback| walk(fallback, as_item, found));
            }
            TypeExpr::Unstated | TypeExpr::Scalar(_) | TypeExpr::Enum(_) => {}
        }
    }
    let mut found = Vec::new();
    for entry in entries {
        walk(&entry.ty, false, &mut found);
        let as_item = matches!(entry.ty, TypeExpr::Array(_));
        found.extend(entry.mentions.iter().map(|reference| Use { reference, as_item, mentioned: true }));
    }
    found
}

/// The anchors that rows link to, and the keys of the names in their types.
pub(super) fn referred<'e>(tables: impl Iterator<Item = &'e [Entry]>) -> HashSet<String> {
    let mut referred = HashSet::new();
    for found in tables.flat_map(uses) {
        referred.extend(
            found.reference.link.as_ref().and_then(|link| Some(link.split_once('#')?.1.to_lowercase())),
        );
        referred.extend((!found.mentioned).then(|| key(&found.reference.name)));
    }
    referred
}

/// Takes off the prefix that a sub-table's rows repeat, which some rows may lack, and gives it.
pub(super) fn take_prefix(entries: &mut Vec<Entry>) -> Option<String> {
    let (first, others) = entries.split_first().filter(|(first, _)| first.implied)?;
    let TypeExpr::Object(inner) = item(&first.ty) else { return None };
    if inner.len() < others.len() || others.iter().any(|other| other.implied) {
        return None;
    }
    let (prefix, inner) = (first.field.name.clone(), inner.clone());
    entries.splice(..1, inner);
    Some(prefix)
}

/// The expression inside any arrays.
pub(super) fn item(expr: &TypeExpr) -> &TypeExpr {
    match expr {
        TypeExpr::Array(inner) => item(inner),
        _ => expr,
    }
}

pub(super) fn item_mut(expr: &mut TypeExpr) -> &mut TypeExpr {
    match expr {
        TypeExpr::Array(inner) => item_mut(inner),
        _ => expr,
    }
}

/// Whether an expression leaves room for another table to give its fields.
pub(super) fn awaits_fields(expr: &TypeExpr) -> bool {
    match item(expr) {
        TypeExpr::Unstated | TypeExpr::Scalar(Shape::Any) => true,
        TypeExpr::Object(entries) => entries.is_empty(),
        TypeExpr::Map(value) => matches!(**value, TypeExpr::Unstated | TypeExpr::Scalar(Shape::Any)),
        _ => false,
    }
}

/// Whether another table may give an expression's values.
pub(super) fn awaits_values(expr: &TypeExpr, values: &Enum) -> bool {
    let integers = matches!(values.values.first().map(|value| &value.value), Some(Literal::Integer(_)));
    match item(expr) {
        TypeExpr::Unstated | TypeExpr::Scalar(Shape::Any) => true,
        TypeExpr::Scalar(Shape::Integer | Shape::Unsigned | Shape::Number) => integers,
        TypeExpr::Scalar(Shape::String) => !integers,
        TypeExpr::Enum(listed) => listed.values.is_empty(),
        _ => false,
    }
}

/// A list of names as the values that a field can have.
pub(super) fn names_as_values(entries: &[Entry]) -> Enum {
    let value = |entry: &Entry| EnumValue {
        value: Literal::String(entry.field.name.clone()),
        name: None,
        description: entry.field.description.clone(),
        origin: Origin::Documented,
        place: entry.field.place.clone(),
    };
    Enum { values: entries.iter().map(value).collect(), openness: Openness::Open }
}

/// Joins `filters: filter[]` with the rows `filter.name` and `filter.value` of the same table.
pub(super) fn join_implied(entries: &mut Vec<Entry>) {
    let mut at = 0;
    while at < entries.len() {
        let name = entries[at].implied.then(|| key(&entries[at].field.name));
        let host = name.and_then(|name| {
            entries.iter().position(|host| {
                let by_type = matches!(item(&host.ty), TypeExpr::Named { reference, .. } if key(&reference.name) == name);
                !host.implied && (by_type || (awaits_fields(&host.ty) && key(&host.field.name) == name))
            })
        });
        match host {
            Some(host) => {
                *item_mut(&mut entries[host].ty) = item(&entries[at].ty).clone();
                entries.remove(at);
            }
            None => at += 1,
        }
    }
}

/// The rows that an object, or the items of a list, are said to have.
pub(super) fn members(expr: &TypeExpr) -> &[Entry] {
    match item(expr) {
        TypeExpr::Object(entries) => entries,
        _ => &[],
    }
}

/// A row for each member of an example, typed by its value.
pub(super) fn entries_of(node: &Node) -> Vec<Entry> {
    let entry = |(name, value): &(String, Node)| Entry {
        field: Field { origin: Origin::Inferred, ..Field::new(name, Shape::Any, &value.place) },
        ty: match &value.json {
            Json::Boolean(_) => TypeExpr::Scalar(Shape::Boolean),
            Json::Number(number) => {
                TypeExpr::Scalar(if number.is_i64() { Shape::Integer } else { Shape::Number })
            }
            Json::String(_) => TypeExpr::Scalar(Shape::String),
            Json::Object(_) => TypeExpr::Object(entries_of(value)),
            Json::Array(_) => TypeExpr::Array(Box::default()),
            Json::Null => TypeExpr::Unstated,
        },
        ..Entry::default()
    };
    node.members().iter().map(entry).collect()
}

/// The row that a table holds its content under, if the table is an envelope around `noun`.
pub(super) fn holder_row<'e>(entries: &'e [Entry], noun: &str, lexicon: &Lexicon<'_>) -> Option<&'e str> {
    let holds = |entry: &Entry| match &entry.ty {
        TypeExpr::Array(_) => Holds::List,
        TypeExpr::Object(_) | TypeExpr::Applied { .. } | TypeExpr::Named { fallback: None, .. } => {
            Holds::Object
        }
        TypeExpr::Scalar(Shape::Integer | Shape::Unsigned | Shape::Number | Shape::Boolean) => Holds::Figure,
        _ => Holds::Other,
    };
    let members: Vec<_> = entries.iter().map(|entry| (entry.field.name.as_str(), holds(entry))).collect();
    holder_among(&members, |name| key(name) == key(noun), lexicon.vocabulary)
}

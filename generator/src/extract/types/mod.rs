//! Types: which tables define them, what names and links refer to, and which one an example shows.

mod catalog;
mod definition;
mod fit;
mod graft;
mod hal;
mod lower;
mod naming;
mod subjects;

use std::collections::HashSet;

pub(super) use self::{
    catalog::Catalog,
    definition::definitions,
    fit::{KnownKeys, first_object},
    graft::graft,
    hal::Hal,
    lower::Site,
    naming::shorten_shared,
};
use super::{
    listing::{Entry, Reference, TypeExpr},
    names::key,
    page::Outline,
};
use crate::model::{Enum, EnumValue, Literal, Openness, Origin, Shape};

/// A name or a link in an entry's type.
struct Use<'a> {
    reference: &'a Reference,
    as_item: bool,
    /// It stands in the description rather than in the type.
    mentioned: bool,
}

/// The references of these entries, at any depth.
fn uses(entries: &[Entry]) -> Vec<Use<'_>> {
    fn walk<'a>(expr: &'a TypeExpr, as_item: bool, found: &mut Vec<Use<'a>>) {
        match expr {
            TypeExpr::Array(inner) => walk(inner, true, found),
            TypeExpr::Map(inner) => walk(inner, as_item, found),
            TypeExpr::Union(options) => options.iter().for_each(|option| walk(option, as_item, found)),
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
fn referred(outlines: &[Outline]) -> HashSet<String> {
    let mut referred = HashSet::new();
    for found in
        outlines.iter().flat_map(|outline| &outline.pieces).filter_map(|piece| piece.entries()).flat_map(uses)
    {
        referred.extend(
            found.reference.link.as_ref().and_then(|link| Some(link.split_once('#')?.1.to_lowercase())),
        );
        referred.extend((!found.mentioned).then(|| key(&found.reference.name)));
    }
    referred
}

/// Takes off the prefix that a sub-table's rows repeat, which some rows may lack, and gives it.
fn take_prefix(entries: &mut Vec<Entry>) -> Option<String> {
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
fn awaits_fields(expr: &TypeExpr) -> bool {
    match item(expr) {
        TypeExpr::Unstated | TypeExpr::Scalar(Shape::Any) => true,
        TypeExpr::Object(entries) => entries.is_empty(),
        TypeExpr::Map(value) => matches!(**value, TypeExpr::Unstated | TypeExpr::Scalar(Shape::Any)),
        _ => false,
    }
}

/// Whether another table may give an expression's values.
fn awaits_values(expr: &TypeExpr, values: &Enum) -> bool {
    let integers = matches!(values.values.first().map(|value| &value.value), Some(Literal::Integer(_)));
    match item(expr) {
        TypeExpr::Unstated | TypeExpr::Scalar(Shape::Any) => true,
        TypeExpr::Scalar(Shape::Integer | Shape::Number) => integers,
        TypeExpr::Scalar(Shape::String) => !integers,
        TypeExpr::Enum(listed) => listed.values.is_empty(),
        _ => false,
    }
}

/// A list of names as the values that a field can have.
fn names_as_values(entries: &[Entry]) -> Enum {
    let value = |entry: &Entry| EnumValue {
        value: Literal::String(entry.field.name.clone()),
        name: None,
        description: entry.field.description.clone(),
        origin: Origin::Documented,
        place: entry.field.place.clone(),
    };
    Enum { values: entries.iter().map(value).collect(), openness: Openness::Open }
}

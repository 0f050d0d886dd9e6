//! The body of an error: the type that the pages define, or the one that their examples show.

use std::collections::BTreeMap;

use super::{
    Types,
    wrap::{self, Wrapper},
};
use crate::{
    extract::{lexicon::Term, page::SectionId},
    inflect::singular,
    model::{Method, Node, Role, Shape, TypeDef, TypeId, TypeKind},
    vocabulary::errors::{DETAIL_STEMS, MESSAGE_NAMES},
};

/// The type that the pages define for errors.
fn documented(from: SectionId, types: &Types<'_>) -> Option<TypeId> {
    ["error", "error response", "api error", "error message", "problem"]
        .iter()
        .find_map(|name| types.named(from, name))
}

/// The type that a table with a `message` or an `error` defines under a heading such as "Shop errors".
fn table_of_errors(types: &Types<'_>) -> Option<TypeId> {
    types.cx.catalog.all().find_map(|(id, definition)| {
        let titled =
            definition.name.rsplit(' ').next().is_some_and(|last| types.cx.lexicon.is(Term::Error, last));
        let is_plural = singular(&definition.name) != definition.name;
        types.id(id).filter(|id| {
            titled && is_plural && ["error", "message"].iter().any(|key| types.keys.has(id, key))
        })
    })
}

/// The envelope of every answer, without its content, if it has a member that tells what went wrong.
fn of_envelope(types: &mut Types<'_>) -> Option<TypeId> {
    let envelope = types.cx.habits.envelopes.first().filter(|envelope| envelope.path.len() <= 1)?;
    let entries: Vec<_> =
        envelope.entries.iter().filter(|entry| !envelope.path.contains(&entry.field.name)).cloned().collect();
    let tells = |name: &str| {
        MESSAGE_NAMES.contains(&name)
            || name != "status" && DETAIL_STEMS.iter().any(|stem| name.starts_with(stem))
    };
    entries.iter().find(|entry| tells(&entry.field.name))?;
    let (piece, mut fields) = (&types.cx.outline[envelope.piece], Vec::new());
    wrap::add_members(types, &mut fields, &entries, None, piece.section);
    let def = TypeDef {
        kind: TypeKind::Object(fields),
        role: Role::Body,
        place: piece.place.clone(),
        ..TypeDef::default()
    };
    Some(types.add(error_name(types), def))
}

fn error_name(types: &Types<'_>) -> &'static str {
    if types.model.types.contains_key("Error") { "ErrorBody" } else { "Error" }
}

/// The shape of an example error: the documented one, one seen before, or a new one.
pub(super) fn shape_of(
    node: &Node,
    section: SectionId,
    resource: &str,
    types: &mut Types<'_>,
) -> Option<Shape> {
    let wrapper = Wrapper { section, suffix: "Response" };
    let known: Vec<_> = documented(section, types).into_iter().chain(types.errors.iter().cloned()).collect();
    if let Some(shape) = known.iter().find_map(|id| wrap::around(types, node, id, wrapper)) {
        return Some(shape);
    }
    let id = types.infer(error_name(types), Role::Body, resource, node.first_object()?, &node.place);
    types.errors.push(id.clone());
    Some(wrap::along(types, node, &[], &id, wrapper))
}

/// Settles the API's error body from those shown, and gives it to the errors that show none.
pub(super) fn settle(general: &[Shape], types: &mut Types<'_>) {
    let model = &types.model;
    let mut counts: BTreeMap<&Shape, usize> = BTreeMap::new();
    let errors = model
        .operations
        .iter()
        .flat_map(|operation| &operation.responses)
        .filter(|response| response.status >= 400);
    for shape in errors
        .filter_map(|response| response.shape.as_ref())
        .chain(general)
        .filter(|shape| **shape != Shape::Any)
    {
        *counts.entry(shape).or_default() += 1;
    }
    let first = types.cx.outline.sections().next();
    let documented = first.and_then(|first| documented(first, types)).or_else(|| table_of_errors(types));
    let wraps_documented = |shape: &Shape| match (shape, &documented) {
        (Shape::Named(id), Some(error)) => {
            id == error
                || model.types[id].fields().iter().any(|field| field.shape == Shape::Named(error.clone()))
        }
        _ => false,
    };
    // What one operation shows is its own, unless it is the documented error.
    let usual = counts
        .into_iter()
        .filter(|(shape, count)| *count > 1 || general.contains(shape) || wraps_documented(shape));
    let usual =
        usual.max_by_key(|(shape, count)| (wraps_documented(shape), *count)).map(|(shape, _)| shape.clone());
    let usual = usual.or_else(|| documented.or_else(|| of_envelope(types)).map(Shape::Named));
    let operations = types.model.operations.iter_mut().filter(|operation| operation.method != Method::Head);
    for response in operations
        .flat_map(|operation| &mut operation.responses)
        .filter(|response| response.status >= 400 && response.shape.is_none())
    {
        response.shape.clone_from(&usual);
    }
    types.model.error_shape = usual;
}

//! Finds the types that can have a `Default`.

use std::collections::HashSet;

use super::{cycles::Cycles, graph::Graph};
use crate::{
    emit::rust::{context::Context, names::is_flags, shapes::Presence},
    model::{Field, Shape, TypeDef, TypeId, TypeKind},
};

/// An enum has no value that is better than the others, and of a user's type we know nothing.
pub(super) fn types_with_default<'a>(cx: &Context<'a>, cycles: &Cycles) -> HashSet<&'a TypeId> {
    let graph = Graph::new(cx.model, |_, def, targets| {
        targets.extend(
            needed(def).filter_map(|shape| if let Shape::Named(id) = shape { Some(id) } else { None }),
        );
    });
    let mut found = HashSet::new();
    for id in graph.leaves_first().filter(|id| cx.rust_path(id).is_none()) {
        let def = &cx.model.types[id];
        let has_default = |shape: &Shape| match shape {
            Shape::Named(id) => found.contains(id),
            Shape::Union(_) => false,
            _ => true,
        };
        let possible = match &def.kind {
            TypeKind::Enum(definition) => is_flags(definition),
            _ if cycles.is_empty_alias(id) => true,
            TypeKind::Tagged(_) => false,
            _ => {
                needed(def).all(has_default)
                    && required(def).all(|field| {
                        cx.field_rust_path(id, &field.name).is_none() && cx.preset(id, field).is_none()
                    })
            }
        };
        if possible {
            found.insert(id);
        }
    }
    found
}

fn required(def: &TypeDef) -> impl Iterator<Item = &Field> {
    def.fields().iter().filter(|field| Presence::of(def, field) == Presence::Required)
}

/// The shapes that a type cannot be made without.
fn needed(def: &TypeDef) -> impl Iterator<Item = &Shape> {
    let target = if let TypeKind::Alias(shape) = &def.kind { Some(shape) } else { None };
    required(def).map(|field| &field.shape).chain(target).flat_map(parts)
}

fn parts(shape: &Shape) -> Vec<&Shape> {
    if let Shape::Tuple(items) = shape { items.iter().flat_map(parts).collect() } else { vec![shape] }
}

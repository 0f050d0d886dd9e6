//! Finds the types that contain themselves, which Rust cannot lay out as they are.

use std::collections::{HashMap, HashSet};

use super::graph::Graph;
use crate::{
    emit::rust::context::Context,
    model::{Role, Shape, TypeDef, TypeId, TypeKind},
};

pub(crate) struct Cycles<'a> {
    /// Cycles with no array, map or link on them.
    by_value: HashMap<&'a TypeId, usize>,
    /// Those among them that have no struct on them either.
    empty: HashMap<&'a TypeId, usize>,
    /// Cycles of `type` items, through anything.
    of_aliases: HashMap<&'a TypeId, usize>,
    /// HAL `_embedded` objects. Held inline, resources that embed each other grow until a call overflows its stack.
    embedding: HashSet<&'a TypeId>,
}

impl<'a> Cycles<'a> {
    pub fn find(cx: &'a Context<'a>) -> Self {
        let alias = |id, kind: &'a TypeKind| match kind {
            TypeKind::Alias(shape) if cx.rust_path(id).is_none() => Some(shape),
            _ => None,
        };
        // An alias's target, or a tagged union's variants.
        let forms = |id, def: &'a TypeDef| {
            let has_forms = cx.rust_path(id).is_none() && !matches!(def.kind, TypeKind::Object(_));
            def.shapes().filter(move |_| has_forms)
        };
        let embedding = cx.model.types.iter().filter(|(_, def)| def.role == Role::Embedded);
        let embedding: HashSet<&TypeId> = embedding.map(|(id, _)| id).collect();
        let by_value = Graph::new(cx.model, |id, def, targets| {
            if embedding.contains(id) {
                return;
            }
            let fields = def
                .fields()
                .iter()
                .filter(|field| cx.rust_path(id).is_none() && cx.field_rust_path(id, &field.name).is_none());
            for shape in fields.map(|field| &field.shape).chain(forms(id, def)) {
                held_by_value(shape, targets);
            }
        });
        let empty = Graph::new(cx.model, |id, def, targets| {
            forms(id, def).for_each(|shape| held_by_value(shape, targets));
        });
        let of_aliases = Graph::new(cx.model, |id, def, targets| {
            alias(id, &def.kind).into_iter().for_each(|shape| spelled(shape, targets))
        });
        Self {
            by_value: by_value.cycles(),
            empty: empty.cycles(),
            of_aliases: of_aliases.cycles(),
            embedding,
        }
    }

    /// Whether a field of this shape is an embedded resource or lies on a cycle. Each on a cycle is boxed:
    /// choosing among them would let a change to one type move the box in another.
    pub fn needs_box(&self, owner: &TypeId, shape: &Shape) -> bool {
        let mut targets = Vec::new();
        held_by_value(shape, &mut targets);
        if self.embedding.contains(owner) {
            return !targets.is_empty();
        }
        let Some(cycle) = self.by_value.get(owner) else { return false };
        targets.into_iter().any(|target| self.by_value.get(target) == Some(cycle))
    }

    /// An alias that is defined as itself says nothing of its values.
    pub fn is_empty_alias(&self, id: &TypeId) -> bool {
        self.empty.contains_key(id)
    }

    /// An alias such as a list of itself, which a `type` item cannot express.
    pub fn is_recursive_alias(&self, id: &TypeId) -> bool {
        self.of_aliases.contains_key(id)
    }
}

fn held_by_value<'a>(shape: &'a Shape, targets: &mut Vec<&'a TypeId>) {
    match shape {
        Shape::Named(id) => targets.push(id),
        Shape::Nullable(inner) => held_by_value(inner, targets),
        Shape::Union(options) | Shape::Tuple(options) => {
            options.iter().for_each(|option| held_by_value(option, targets))
        }
        _ => {}
    }
}

/// The model's types in a shape's Rust type. A union is spelled as the name of its own enum.
fn spelled<'a>(shape: &'a Shape, targets: &mut Vec<&'a TypeId>) {
    match shape {
        Shape::Named(id) | Shape::Link(Some(id)) => targets.push(id),
        Shape::Array(inner) | Shape::Map(inner) | Shape::Nullable(inner) => spelled(inner, targets),
        Shape::Tuple(items) => items.iter().for_each(|item| spelled(item, targets)),
        _ => {}
    }
}

//! `tolerant_responses`: reading on where the API leaves out a required field.

use std::collections::HashSet;

use crate::model::{Model, Shape, TypeDef, TypeId, TypeKind};

/// Marks the required fields of all that the API sends. A tag stays required: without it a value has no form.
pub(super) fn tolerate(model: &mut Model) {
    let event = model.webhook_event.clone().map(Shape::Named);
    let received = model.reachable(model.received_shapes().chain(&event), true);
    let mut tags: HashSet<(TypeId, String)> = HashSet::new();
    for (id, def) in &model.types {
        let beside = def.fields().iter().filter_map(|field| model.tagged_beside(&field.shape));
        tags.extend(beside.map(|(_, tagged)| (id.clone(), tagged.key.clone())));
        let TypeKind::Tagged(tagged) = &def.kind else { continue };
        for variant in tagged.variants.iter().filter(|_| !tagged.beside) {
            if let Shape::Named(form) = model.underlying(&variant.shape) {
                tags.insert((form.clone(), tagged.key.clone()));
            }
        }
    }
    for id in received.into_iter().cloned().collect::<Vec<_>>() {
        for field in model.types.get_mut(&id).and_then(TypeDef::fields_mut).into_iter().flatten() {
            field.tolerant = field.required && !tags.contains(&(id.clone(), field.name.clone()));
        }
    }
}

//! Takes out what the config drops, and leaves nothing that refers to it.

use std::{collections::BTreeSet, mem};

use super::{Corrector, paging};
use crate::model::{Model, Role, Shape, Subject, TypeDef, TypeId, TypeKind};

impl Corrector<'_> {
    pub(super) fn remove_dropped(&mut self) {
        if self.config.types.is_empty()
            && self.config.operations.is_empty()
            && self.config.webhooks.is_empty()
        {
            return;
        }
        for (owner, name) in mem::take(&mut self.state.dropped_fields) {
            let def = self.find_type(&owner.0).and_then(|id| self.model.types.get_mut(&id));
            if let Some(fields) = def.and_then(TypeDef::fields_mut) {
                fields.retain(|field| field.name != name);
            }
        }
        let dropped = mem::take(&mut self.state.dropped_types);
        self.remove_types(&dropped);
        self.remove_orphans();

        let model = &mut *self.model;
        for index in 0..model.operations.len() {
            let operation = &model.operations[index];
            if operation
                .paging
                .as_ref()
                .is_some_and(|paging| paging::fault(model, operation, paging).is_some())
            {
                model.operations[index].paging = None;
            }
        }
        let of_types = model.types.values().filter_map(|def| def.resource.as_ref());
        let used: BTreeSet<&String> =
            of_types.chain(model.operations.iter().map(|it| &it.resource)).collect();
        model.resources.retain(|id, _| used.contains(id));
    }

    /// Removes the parts and bodies whose last use the config took away.
    pub(super) fn remove_orphans(&mut self) {
        if self.state.in_use.is_empty() {
            return;
        }
        let still_used = types_in_use(self.model);
        let orphans = self.state.in_use.difference(&still_used).cloned().collect();
        self.remove_types(&orphans);
    }

    fn remove_types(&mut self, removed: &BTreeSet<TypeId>) {
        if removed.is_empty() {
            return;
        }
        for (name, _) in &self.config.types {
            if self.find_type(name).is_some_and(|id| removed.contains(&id)) {
                self.state.spent.insert(name.place.clone());
            }
        }
        let model = &mut *self.model;
        model.types.retain(|id, _| !removed.contains(id));
        model.examples.retain(|example| {
            !matches!(&example.subject, Subject::Value { shape: Shape::Named(id) } if removed.contains(id))
        });
        model.visit_shapes_mut(&mut |shape| match shape {
            Shape::Named(id) if removed.contains(id) => *shape = Shape::Any,
            Shape::Link(Some(id)) if removed.contains(id) => *shape = Shape::Link(None),
            Shape::Nullable(inner) if **inner == Shape::Any => *shape = Shape::Any,
            Shape::Union(options) if options.contains(&Shape::Any) => *shape = Shape::Any,
            _ => {}
        });
        for def in model.types.values_mut() {
            if matches!(&def.role, Role::Page(id) | Role::Update(id) if removed.contains(id)) {
                def.role = Role::Body;
            }
            // A value with that tag is kept as it came.
            if let TypeKind::Tagged(tagged) = &mut def.kind {
                tagged.variants.retain(|variant| tagged.beside || variant.shape != Shape::Any);
                if tagged.variants.is_empty() {
                    def.kind = TypeKind::Alias(Shape::Any);
                }
            }
        }
        model.webhook_event.take_if(|id| removed.contains(id));
        for resource in model.resources.values_mut() {
            resource.main_type.take_if(|id| removed.contains(id));
        }
    }
}

/// The types that stand by themselves, and all that those, the operations and the examples lead to.
pub(super) fn types_in_use(model: &Model) -> BTreeSet<TypeId> {
    let mut shapes: Vec<&Shape> = model.received_shapes().collect();
    for operation in &model.operations {
        let headers = operation.responses.iter().flat_map(|response| &response.headers);
        let fields = operation.parameters.iter().map(|parameter| &parameter.field).chain(headers);
        shapes.extend(fields.map(|field| &field.shape));
        shapes.extend(operation.body.iter().map(|body| &body.shape));
    }
    shapes.extend(model.examples.iter().filter_map(|example| match &example.subject {
        Subject::Value { shape } => Some(shape),
        _ => None,
    }));
    let standing = model.types.iter().filter(|(_, def)| def.role == Role::Standalone).map(|(id, _)| id);
    let standing: Vec<_> = standing.chain(&model.webhook_event).cloned().map(Shape::Named).collect();
    model.reachable(shapes.into_iter().chain(&standing), true).into_iter().cloned().collect()
}

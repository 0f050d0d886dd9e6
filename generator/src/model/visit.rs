//! Walks over the type references of a model.

use std::collections::BTreeMap;

use super::{Model, Role, Shape, Subject, TypeId, TypeKind};

impl Shape {
    /// Calls `visit` on this shape and then on each shape inside it, without following names.
    pub fn visit<'a>(&'a self, visit: &mut impl FnMut(&'a Shape)) {
        visit(self);
        match self {
            Self::Array(inner) | Self::Map(inner) | Self::Nullable(inner) => inner.visit(visit),
            Self::Union(options) | Self::Tuple(options) => {
                options.iter().for_each(|option| option.visit(visit))
            }
            _ => {}
        }
    }

    /// Calls `visit` on each shape inside this one and then on this one, without following names.
    pub fn visit_mut(&mut self, visit: &mut impl FnMut(&mut Shape)) {
        match self {
            Self::Array(inner) | Self::Map(inner) | Self::Nullable(inner) => inner.visit_mut(visit),
            Self::Union(options) | Self::Tuple(options) => {
                options.iter_mut().for_each(|option| option.visit_mut(visit))
            }
            _ => {}
        }
        visit(self);
    }
}

impl Model {
    /// Calls `visit` on every shape in the model, inner ones first.
    pub fn visit_shapes_mut(&mut self, visit: &mut impl FnMut(&mut Shape)) {
        for def in self.types.values_mut() {
            match &mut def.kind {
                TypeKind::Object(fields) => fields.iter_mut().for_each(|field| field.shape.visit_mut(visit)),
                TypeKind::Alias(shape) => shape.visit_mut(visit),
                TypeKind::Tagged(tagged) => {
                    tagged.variants.iter_mut().for_each(|variant| variant.shape.visit_mut(visit));
                }
                TypeKind::Enum(_) => {}
            }
        }
        for operation in &mut self.operations {
            let parameters = operation.parameters.iter_mut().map(|parameter| &mut parameter.field.shape);
            let body = operation.body.iter_mut().map(|body| &mut body.shape);
            let responses = operation.responses.iter_mut().flat_map(|response| {
                response
                    .shape
                    .iter_mut()
                    .chain(response.alternatives.iter_mut().map(|other| &mut other.shape))
            });
            parameters.chain(body).chain(responses).for_each(|shape| shape.visit_mut(visit));
        }
        for example in &mut self.examples {
            if let Subject::Value { shape } = &mut example.subject {
                shape.visit_mut(visit);
            }
        }
        let payloads = self.webhooks.iter_mut().map(|webhook| &mut webhook.shape);
        self.error_shape.iter_mut().chain(payloads).for_each(|shape| shape.visit_mut(visit));
    }

    /// Makes every reference to a key of `renames` refer to its value. The caller moves or removes the types.
    pub fn redirect_types(&mut self, renames: &BTreeMap<TypeId, TypeId>) {
        let redirect = |id: &mut TypeId| {
            if let Some(new) = renames.get(id) {
                id.clone_from(new);
            }
        };
        self.visit_shapes_mut(&mut |shape| {
            if let Shape::Named(id) | Shape::Link(Some(id)) = shape {
                redirect(id);
            }
        });
        for def in self.types.values_mut() {
            if let Role::Page(id) | Role::Update(id) = &mut def.role {
                redirect(id);
            }
        }
        self.resources.values_mut().filter_map(|resource| resource.main_type.as_mut()).for_each(redirect);
        self.webhook_event.iter_mut().for_each(redirect);
    }
}

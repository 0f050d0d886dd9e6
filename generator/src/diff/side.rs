//! One of the two models, with what comparing needs to look up.

use std::collections::{BTreeMap, HashSet};

use super::Flow;
use crate::{
    emit::rust::{boxed_fields, names::Names},
    model::{Model, Shape, TypeId, TypeKind},
};

pub(super) struct Side<'m> {
    pub model: &'m Model,
    pub rust: Names<'m>,
    /// Each name and alias, with the type that it stands for.
    pub names: BTreeMap<&'m TypeId, &'m TypeId>,
    pub boxed: HashSet<(&'m TypeId, &'m str)>,
    sent: HashSet<&'m TypeId>,
    received: HashSet<&'m TypeId>,
}

impl<'m> Side<'m> {
    pub fn of(model: &'m Model) -> Self {
        let aliases =
            model.types.iter().flat_map(|(id, def)| def.aliases.iter().map(move |alias| (alias, id)));
        let operations = || model.operations.iter();
        let parameters = operations().flat_map(|of| &of.parameters).map(|parameter| &parameter.field.shape);
        let bodies = operations().filter_map(|of| of.body.as_ref()).map(|body| &body.shape);
        let responses =
            operations().flat_map(|of| &of.responses).filter_map(|response| response.shape.as_ref());
        Self {
            model,
            rust: Names::new(model),
            names: aliases.chain(model.types.keys().map(|id| (id, id))).collect(),
            boxed: boxed_fields(model).into_iter().collect(),
            sent: reachable(model, parameters.chain(bodies).collect(), false),
            received: reachable(model, responses.chain(&model.error_shape).collect(), true),
        }
    }

    /// A type that no operation uses may travel either way.
    pub fn flow(&self, id: &TypeId) -> Flow {
        match (self.sent.contains(id), self.received.contains(id)) {
            (false, false) => Flow::BOTH,
            (sent, received) => Flow { sent, received },
        }
    }

    pub fn kind(&self, shape: &Shape) -> Option<&'m TypeKind> {
        match shape {
            Shape::Named(id) => self.model.types.get(id).map(|def| &def.kind),
            _ => None,
        }
    }
}

fn reachable<'m>(model: &'m Model, mut queue: Vec<&'m Shape>, follows_links: bool) -> HashSet<&'m TypeId> {
    let mut reached = HashSet::new();
    while let Some(shape) = queue.pop() {
        shape.visit(&mut |shape| {
            let id = match shape {
                Shape::Named(id) => id,
                Shape::Link(Some(id)) if follows_links => id,
                _ => return,
            };
            match model.types.get(id).filter(|_| reached.insert(id)).map(|def| &def.kind) {
                Some(TypeKind::Object(fields)) => queue.extend(fields.iter().map(|field| &field.shape)),
                Some(TypeKind::Alias(target)) => queue.push(target),
                Some(TypeKind::Enum(_)) | None => {}
                Some(crate::model::TypeKind::Tagged(_)) => todo!(),
            }
        });
    }
    reached
}

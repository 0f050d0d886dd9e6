//! One of the two models, with what comparing needs to look up.

use std::collections::{BTreeMap, HashSet};

use super::Flow;
use crate::{
    emit::rust::{boxed_fields, names::Names},
    model::{Model, TypeId},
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
        Self {
            model,
            rust: Names::new(model),
            names: aliases.chain(model.types.keys().map(|id| (id, id))).collect(),
            boxed: boxed_fields(model).into_iter().collect(),
            sent: model.reachable(parameters.chain(bodies), false),
            received: model.reachable(model.received_shapes(), true),
        }
    }

    /// A type that no operation uses may travel either way.
    pub fn flow(&self, id: &TypeId) -> Flow {
        match (self.sent.contains(id), self.received.contains(id)) {
            (false, false) => Flow::BOTH,
            (sent, received) => Flow { sent, received },
        }
    }
}

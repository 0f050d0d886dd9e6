//! The body of an error: the type that the pages define, or the one that their examples show.

use std::collections::{BTreeMap, HashSet};

use super::{assembly::Assembly, lexicon::Term, types::first_object};
use crate::{
    inflect::singular,
    model::{Method, Node, Role, Shape, TypeId},
};

impl Assembly<'_> {
    /// The type that the pages define for errors.
    fn documented_error(&self, page: usize) -> Option<TypeId> {
        ["error", "error response", "api error", "error message", "problem"]
            .iter()
            .find_map(|name| self.type_named(page, name))
    }

    /// The type that a table with a `message` or an `error` defines under a heading such as "Shop errors".
    fn table_of_errors(&self) -> Option<TypeId> {
        self.catalog.definitions.iter().zip(&self.ids).find_map(|(definition, id)| {
            let titled =
                definition.name.rsplit(' ').next().is_some_and(|last| self.lexicon.is(Term::Error, last));
            let is_plural = singular(&definition.name) != definition.name;
            id.clone().filter(|id| {
                titled && is_plural && ["error", "message"].iter().any(|key| self.made.keys.has(id, key))
            })
        })
    }

    /// The shape of an example error: the documented one, one seen before, or a new one.
    pub(super) fn error_shape_of(&mut self, node: &Node, page: usize, resource: &str) -> Option<Shape> {
        let known: Vec<_> = self
            .documented_error(page)
            .into_iter()
            .chain(self.conventions.error_types.iter().cloned())
            .collect();
        if let Some(shape) = known.iter().find_map(|id| self.shape_around(node, id, "Response")) {
            return Some(shape);
        }
        let name = if self.model.types.contains_key("Error") { "ErrorBody" } else { "Error" };
        let id = self.inferred_type(name, Role::Body, resource, first_object(node)?, &node.place);
        self.conventions.error_types.push(id.clone());
        Some(self.wrap(node, &[], &id, "Response"))
    }

    /// Settles the API's error body from those shown, and gives it to the errors that show none.
    pub(super) fn settle_errors(&mut self, general: &[Shape]) {
        let mut counts: BTreeMap<&Shape, usize> = BTreeMap::new();
        let errors = self
            .model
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
        let documented = self.documented_error(0).or_else(|| self.table_of_errors());
        let wraps_documented = |shape: &Shape| match (shape, &documented) {
            (Shape::Named(id), Some(error)) => {
                id == error
                    || self.model.types[id]
                        .fields()
                        .iter()
                        .any(|field| field.shape == Shape::Named(error.clone()))
            }
            _ => false,
        };
        // What one operation shows is its own, unless it is the documented error.
        let shared: HashSet<_> = general.iter().collect();
        let usual = counts
            .into_iter()
            .filter(|(shape, count)| *count > 1 || shared.contains(shape) || wraps_documented(shape));
        let usual = usual
            .max_by_key(|(shape, count)| (wraps_documented(shape), *count))
            .map(|(shape, _)| shape.clone());
        let usual = usual.or(documented.map(Shape::Named));
        for operation in self.model.operations.iter_mut().filter(|operation| operation.method != Method::Head)
        {
            for response in operation
                .responses
                .iter_mut()
                .filter(|response| response.status >= 400 && response.shape.is_none())
            {
                response.shape.clone_from(&usual);
            }
        }
        self.model.error_shape = usual;
    }
}

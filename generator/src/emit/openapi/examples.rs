//! The examples that the document embeds, by what they illustrate.

use std::collections::HashMap;

use serde_json::Value;

use super::fit::Fit;
use crate::model::{Model, Node, Shape, Subject};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Owner<'a> {
    Type(&'a str),
    Request(&'a str),
    Response(&'a str, u16),
}

pub(super) struct Examples<'a> {
    bodies: HashMap<Owner<'a>, Vec<&'a Node>>,
    pub fit: Fit<'a>,
}

impl<'a> Examples<'a> {
    pub fn new(model: &'a Model) -> Self {
        let mut bodies: HashMap<_, Vec<_>> = HashMap::new();
        for example in &model.examples {
            let Some(body) = example.valid_body() else { continue };
            let (owner, values) = match &example.subject {
                Subject::Request { operation, .. } => (Owner::Request(operation), std::slice::from_ref(body)),
                Subject::Response { operation, status, .. } => {
                    (Owner::Response(operation, *status), std::slice::from_ref(body))
                }
                Subject::Value { shape: Shape::Named(id) } => {
                    (Owner::Type(&id.0), std::slice::from_ref(body))
                }
                Subject::Value { shape: Shape::Array(item) } => match &**item {
                    Shape::Named(id) => (Owner::Type(&id.0), body.items()),
                    _ => continue,
                },
                Subject::Value { .. } => continue,
            };
            bodies.entry(owner).or_default().extend(values);
        }
        Self { bodies, fit: Fit::new(model) }
    }

    /// An abridged example may lack a required field, and OpenAPI has no way to say so. Those are left out.
    pub fn of(&self, owner: Owner<'a>, shape: &Shape) -> Vec<Value> {
        let bodies = self.bodies.get(&owner).into_iter().flatten();
        let mut values: Vec<_> = bodies.map(|body| body.to_value()).collect();
        values.retain(|value| self.fit.shape(value, shape));
        values.dedup();
        values
    }
}

//! Questions about shapes that lead through the model's types.

use std::collections::HashSet;

use serde_json::Value;

use super::{Body, Encoding, Framing, Literal, Model, Shape, Style, Tagged, TypeId, TypeKind};

impl Model {
    /// The shape behind any aliases and `Nullable`.
    pub fn underlying<'a>(&'a self, mut shape: &'a Shape) -> &'a Shape {
        // Bounded, because aliases may form a ring.
        for _ in 0..=2 * self.types.len() {
            shape = match (shape, self.kind_of(shape)) {
                (Shape::Nullable(inner), _) => inner,
                (_, Some(TypeKind::Alias(aliased))) => aliased,
                _ => break,
            };
        }
        shape
    }

    /// What the type that a shape names is.
    pub fn kind_of(&self, shape: &Shape) -> Option<&TypeKind> {
        match shape {
            Shape::Named(id) => self.types.get(id).map(|def| &def.kind),
            _ => None,
        }
    }

    /// Whether a value is one piece of text in a query or a form, or a file.
    pub fn is_scalar(&self, shape: &Shape) -> bool {
        let is_single = |shape| match self.underlying(shape) {
            Shape::Array(_) | Shape::Tuple(_) | Shape::Map(_) | Shape::Link(_) | Shape::Union(_) => false,
            other => matches!(self.kind_of(other), None | Some(TypeKind::Enum(_))),
        };
        match self.underlying(shape) {
            Shape::Union(options) => options.iter().all(is_single),
            other => is_single(other),
        }
    }

    /// Whether a value is, or may be, an array of scalars, and has parts in no other way.
    pub fn is_scalar_list(&self, shape: &Shape) -> bool {
        let is_list = |shape| match self.underlying(shape) {
            Shape::Array(item) => self.is_scalar(item),
            Shape::Tuple(items) => items.iter().all(|item| self.is_scalar(item)),
            _ => false,
        };
        match self.underlying(shape) {
            Shape::Union(options) => {
                options.iter().any(is_list) && options.iter().all(|it| is_list(it) || self.is_scalar(it))
            }
            other => is_list(other),
        }
    }

    /// The union that a field of this shape is, or has as items, if its tag is another field of the same object.
    pub fn tagged_beside<'a>(&'a self, mut shape: &'a Shape) -> Option<(&'a TypeId, &'a Tagged)> {
        while let Shape::Array(inner) | Shape::Map(inner) | Shape::Nullable(inner) = shape {
            shape = inner;
        }
        match (self.underlying(shape), self.kind_of(self.underlying(shape))) {
            (Shape::Named(id), Some(TypeKind::Tagged(tagged))) if tagged.beside => Some((id, tagged)),
            _ => None,
        }
    }

    /// How a body of this shape and media type holds a series of values. Bytes, and lines as text, come whole.
    pub fn framing(&self, shape: &Shape, media_type: &str) -> Option<Framing> {
        match (self.underlying(shape), Framing::of(media_type)?) {
            (Shape::Binary, _) | (Shape::String, Framing::Lines) => None,
            (_, framing) => Some(framing),
        }
    }

    /// The shapes of all that the API sends: responses, errors and webhooks.
    pub fn received_shapes(&self) -> impl Iterator<Item = &Shape> {
        let responses = self.operations.iter().flat_map(|operation| &operation.responses);
        let bodies =
            responses.flat_map(|it| it.shape.iter().chain(it.alternatives.iter().map(|other| &other.shape)));
        bodies.chain(&self.error_shape).chain(self.webhooks.iter().map(|webhook| &webhook.shape))
    }

    /// The types that values of these shapes hold at any depth, and maybe those that their links lead to.
    pub fn reachable<'a, 's>(
        &'a self,
        shapes: impl IntoIterator<Item = &'s Shape>,
        follows_links: bool,
    ) -> HashSet<&'a TypeId>
    where
        'a: 's,
    {
        let mut queue: Vec<&Shape> = shapes.into_iter().collect();
        let mut reached = HashSet::new();
        while let Some(shape) = queue.pop() {
            shape.visit(&mut |shape| {
                let id = match shape {
                    Shape::Named(id) => id,
                    Shape::Link(Some(id)) if follows_links => id,
                    _ => return,
                };
                if let Some((_, def)) = self.types.get_key_value(id).filter(|(id, _)| reached.insert(*id)) {
                    queue.extend(def.shapes());
                }
            });
        }
        reached
    }
}

impl Body {
    /// Whether a form or multipart is among its encodings.
    pub fn can_be_form(&self) -> bool {
        self.encodings.iter().any(|encoding| matches!(encoding, Encoding::Form | Encoding::Multipart))
    }

    pub fn style_of(&self, field: &str) -> Style {
        self.styles.get(field).copied().unwrap_or_default()
    }
}

impl From<&Literal> for Value {
    fn from(literal: &Literal) -> Self {
        match literal {
            Literal::Integer(number) => (*number).into(),
            Literal::String(text) => text.as_str().into(),
        }
    }
}

//! How the server reads a request's body.

use super::super::{context::Context, operations::Content};
use crate::model::{Body, Encoding, Field, Operation, Shape, TypeKind};

/// The runtime's `Body`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Decoding {
    Json,
    Form,
    Lines,
    Text,
    File,
}

impl Decoding {
    pub fn of(cx: &Context, body: &Body) -> Self {
        let has = |encoding| body.encodings.contains(&encoding);
        match Content::of_request(cx, body) {
            Content::Bytes => Self::File,
            Content::Text => Self::Text,
            _ if has(Encoding::Form) || has(Encoding::Multipart) => Self::Form,
            _ if has(Encoding::Lines) => Self::Lines,
            _ => Self::Json,
        }
    }
}

/// Whether a handler may read its body as it arrives.
pub(super) fn uploads(cx: &Context, operation: &Operation) -> bool {
    let decoding = operation.body.as_ref().map(|body| Decoding::of(cx, body));
    matches!(decoding, Some(Decoding::File | Decoding::Text | Decoding::Lines))
}

/// What stands for a body that may be left out, and is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Absent {
    /// Its type has no empty value, so the input holds an `Option`.
    None,
    EmptyArray,
}

impl Absent {
    /// None if the body is required, or no body reads as an empty one anyway.
    pub fn of(cx: &Context, body: &Body) -> Option<Self> {
        let fields = |id| match &cx.model.types.get(id)?.kind {
            TypeKind::Object(fields) => Some(fields),
            _ => None,
        };
        let is_lenient = |fields: &Vec<Field>| fields.iter().all(|own| !own.required || own.read_only);
        match cx.resolve(&body.shape) {
            _ if !body.optional || matches!(Decoding::of(cx, body), Decoding::File | Decoding::Text) => None,
            Shape::Any | Shape::Map(_) => None,
            Shape::Array(_) => Some(Self::EmptyArray),
            Shape::Named(id) if fields(id).is_some_and(is_lenient) => None,
            _ => Some(Self::None),
        }
    }
}

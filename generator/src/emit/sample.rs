//! Values made from the types, for where the pages have no example.

use serde_json::{Map, Value, json};

use crate::model::{Constraints, Field, Literal, Model, Shape, TypeId, TypeKind};

/// Optional fields are filled in down to this many named types.
const FULL_DEPTH: usize = 2;
/// Ends the growth of types that require each other many times over.
const MOST_VALUES: usize = 10_000;
const LONGEST_TEXT: u64 = 10_000;

/// Which fields a value has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// Those that a caller must send.
    Request,
    /// Those that a server sends, the optional ones near the top included.
    Response,
}

/// A value that the shape accepts.
pub(crate) fn value(model: &Model, shape: &Shape, purpose: Purpose) -> Value {
    Sampler { model, purpose, open: Vec::new(), made: 0 }.shape(shape, &Constraints::default())
}

/// A value that a field, a parameter or a header accepts, within its limits.
pub(crate) fn field(model: &Model, field: &Field, purpose: Purpose) -> Value {
    Sampler { model, purpose, open: Vec::new(), made: 0 }.shape(&field.shape, &field.constraints)
}

struct Sampler<'a> {
    model: &'a Model,
    purpose: Purpose,
    /// The types that the value being made is inside.
    open: Vec<&'a TypeId>,
    made: usize,
}

impl<'a> Sampler<'a> {
    fn shape(&mut self, shape: &'a Shape, limits: &Constraints) -> Value {
        self.made += 1;
        match shape {
            Shape::Any if self.open.is_empty() && self.purpose == Purpose::Response => json!({}),
            Shape::Any | Shape::String | Shape::Binary => text(limits).into(),
            Shape::Boolean => true.into(),
            Shape::Integer | Shape::Number | Shape::Decimal => {
                1.max(limits.minimum.unwrap_or(1)).min(limits.maximum.unwrap_or(i64::MAX)).into()
            }
            Shape::DateTime => "2030-01-02T03:04:05Z".into(),
            Shape::Date => "2030-01-02".into(),
            Shape::Array(item) if self.repeats(item) => json!([]),
            Shape::Array(item) => json!([self.shape(item, limits)]),
            Shape::Map(_) => json!({}),
            Shape::Nullable(inner) if self.repeats(inner) => Value::Null,
            Shape::Nullable(inner) => self.shape(inner, limits),
            Shape::Union(options) => match options.iter().find(|option| !self.repeats(option)) {
                Some(option) => self.shape(option, limits),
                None => json!({}),
            },
            Shape::Link(_) => json!({ "href": format!("{}/", self.model.base_path) }),
            Shape::Named(_) if self.repeats(shape) => json!({}),
            Shape::Named(id) => {
                self.open.push(id);
                let value = self.named(id, limits);
                self.open.pop();
                value
            }
            Shape::Unsigned | Shape::DecimalString | Shape::LocalDateTime | Shape::Tuple(_) => todo!(),
        }
    }

    fn named(&mut self, id: &TypeId, limits: &Constraints) -> Value {
        match self.model.types.get(id).map(|def| &def.kind) {
            Some(TypeKind::Alias(shape)) => self.shape(shape, limits),
            Some(TypeKind::Enum(definition)) => match definition.values.first().map(|first| &first.value) {
                Some(Literal::Integer(number)) => (*number).into(),
                Some(Literal::String(text)) => text.as_str().into(),
                None => Value::Null,
            },
            Some(TypeKind::Object(fields)) => self.object(fields).into(),
            None => json!({}),
            Some(crate::model::TypeKind::Tagged(_)) => todo!(),
        }
    }

    fn object(&mut self, fields: &'a [Field]) -> Map<String, Value> {
        let mut members = Map::new();
        for field in fields {
            let repeats = self.repeats(&field.shape);
            let wanted = match self.purpose {
                Purpose::Request => field.required && !field.read_only,
                Purpose::Response if field.write_only => false,
                Purpose::Response => field.required || (self.open.len() <= FULL_DEPTH && !repeats),
            };
            if wanted {
                let null = repeats && field.nullable;
                let value = if null { Value::Null } else { self.shape(&field.shape, &field.constraints) };
                members.insert(field.name.clone(), value);
            }
        }
        members
    }

    fn repeats(&self, shape: &Shape) -> bool {
        matches!(shape, Shape::Named(id) if self.made > MOST_VALUES || self.open.contains(&id))
    }
}

fn text(limits: &Constraints) -> String {
    let text = match limits.format.as_deref() {
        Some("uri" | "url" | "uri-reference") => "https://example.com/",
        Some("email") => "someone@example.com",
        Some("uuid") => "00000000-0000-4000-8000-000000000000",
        Some("hostname") => "example.com",
        Some("ipv4") => "192.0.2.1",
        Some("ipv6") => "2001:db8::1",
        Some("time") => "03:04:05Z",
        Some("byte") => "dGV4dA==",
        _ => "text",
    };
    let length =
        (text.len() as u64).max(limits.min_length.unwrap_or(0)).min(limits.max_length.unwrap_or(u64::MAX));
    text.chars().chain(std::iter::repeat('x')).take(length.min(LONGEST_TEXT) as usize).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn tree() -> Model {
        let node = json!({ "named": "Node" });
        serde_json::from_value(json!({ "types": { "Node": { "kind": { "object": [
            { "name": "id", "shape": "integer", "required": true, "read_only": true, "constraints": { "minimum": 5 } },
            { "name": "key", "shape": "string", "required": true, "constraints": { "min_length": 6 } },
            { "name": "secret", "shape": "string", "write_only": true },
            { "name": "parent", "shape": node, "required": true, "nullable": true },
            { "name": "children", "shape": { "array": node } },
        ] } } } }))
        .unwrap()
    }

    #[test]
    fn a_response_is_full_and_ends_its_cycles() {
        let made = value(&tree(), &Shape::Named("Node".into()), Purpose::Response);
        assert_eq!(made, json!({ "id": 5, "key": "textxx", "parent": null, "children": [] }));
    }

    #[test]
    fn a_request_has_only_what_a_caller_must_send() {
        let made = value(&tree(), &Shape::Named("Node".into()), Purpose::Request);
        assert_eq!(made, json!({ "key": "textxx", "parent": null }));
    }
}

//! The least value that a shape accepts, for a snippet whose operation has no example.

use serde_json::{Map, Value, json};

use crate::model::{Constraints, Field, Model, Role, Shape, TypeKind};

/// Required fields may recurse or fan out, and a snippet has to end.
const MOST_VALUES: usize = 200;
const LONGEST_STRING: usize = 200;

pub(super) fn of_field(model: &Model, field: &Field) -> Value {
    Sampler { model, left: MOST_VALUES }.value(&field.shape, &field.constraints)
}

pub(super) fn of_shape(model: &Model, shape: &Shape) -> Value {
    Sampler { model, left: MOST_VALUES }.value(shape, &Constraints::default())
}

struct Sampler<'a> {
    model: &'a Model,
    left: usize,
}

impl Sampler<'_> {
    fn value(&mut self, shape: &Shape, limits: &Constraints) -> Value {
        let Some(left) = self.left.checked_sub(1) else { return Value::Null };
        self.left = left;
        match shape {
            Shape::Any | Shape::Map(_) => json!({}),
            Shape::Boolean => true.into(),
            Shape::Integer | Shape::Number | Shape::Decimal => {
                limits.minimum.unwrap_or(1).max(1).min(limits.maximum.unwrap_or(i64::MAX)).into()
            }
            Shape::String | Shape::Binary => string(limits).into(),
            Shape::DateTime => "2030-01-31T12:00:00Z".into(),
            Shape::Date => "2030-01-31".into(),
            Shape::Array(item) if matches!(**item, Shape::Named(_)) => json!([]),
            Shape::Array(item) => vec![self.value(item, limits)].into(),
            Shape::Nullable(inner) => self.value(inner, limits),
            Shape::Union(options) => options.first().map_or(Value::Null, |first| self.value(first, limits)),
            Shape::Link(_) => json!({"href": "https://example.com/"}),
            Shape::Named(id) => self.model.types.get(id).map_or(Value::Null, |def| match &def.kind {
                TypeKind::Object(_) if matches!(def.role, Role::Update(_)) => json!({}),
                TypeKind::Object(fields) => {
                    let required = fields.iter().filter(|field| field.required).take(self.left);
                    let member =
                        |field: &Field| (field.name.clone(), self.value(&field.shape, &field.constraints));
                    required.map(member).collect::<Map<_, _>>().into()
                }
                TypeKind::Enum(values) => json!(values.values.first().map(|first| &first.value)),
                TypeKind::Alias(shape) => self.value(shape, limits),
            }),
        }
    }
}

fn string(limits: &Constraints) -> String {
    let text = match limits.format.as_deref() {
        Some("uri") => "https://example.com/",
        Some("email") => "someone@example.com",
        Some("uuid") => "00000000-0000-4000-8000-000000000000",
        _ => "example",
    };
    let bound = |limit: u64| usize::try_from(limit).unwrap_or(usize::MAX).min(LONGEST_STRING);
    let length =
        text.len().max(limits.min_length.map_or(0, bound)).min(limits.max_length.map_or(usize::MAX, bound));
    text.chars().cycle().take(length).collect()
}

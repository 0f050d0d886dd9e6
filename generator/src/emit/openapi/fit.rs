//! Whether a value is valid under the schema written for a shape. Validators reject a document whose
//! defaults or examples are not.

use std::collections::HashMap;

use serde_json::{Map, Value};

use super::{schemas::LINK_MEMBERS, unions::with_form};
use crate::model::{
    Constraints, Enum, Field, Literal, Model, Openness, Role, Shape, Tagged, TypeDef, TypeId, TypeKind,
};

/// Ends a cycle of aliases, which consumes no part of the value.
const MOST_ALIASES: usize = 16;

pub(super) struct Fit<'a> {
    model: &'a Model,
    /// For each object, its fields by name and how many of them are required.
    objects: HashMap<&'a TypeId, (HashMap<&'a str, &'a Field>, usize)>,
}

impl<'a> Fit<'a> {
    pub fn new(model: &'a Model) -> Self {
        let index = |def: &'a TypeDef| {
            let fields: HashMap<_, _> =
                def.fields().iter().map(|field| (field.name.as_str(), field)).collect();
            let required = fields.values().filter(|field| field.required).count();
            (fields, required)
        };
        Self { model, objects: model.types.iter().map(|(id, def)| (id, index(def))).collect() }
    }

    pub fn shape(&self, value: &Value, shape: &Shape) -> bool {
        self.limited(value, shape, &Constraints::default(), 0)
    }

    pub fn field(&self, value: &Value, field: &Field) -> bool {
        is_none(value, field) || self.limited(value, &field.shape, &field.constraints, 0)
    }

    fn limited(&self, value: &Value, shape: &Shape, limits: &Constraints, aliases: usize) -> bool {
        match (shape, value) {
            (Shape::Any, _) | (Shape::Boolean, Value::Bool(_)) | (Shape::Nullable(_), Value::Null) => true,
            (Shape::Integer, Value::Number(number)) => !number.is_f64() && within(value, limits),
            (Shape::Unsigned, Value::Number(number)) => number.is_u64() && within(value, limits),
            (Shape::Number | Shape::Decimal, Value::Number(_)) | (Shape::String, Value::String(_)) => {
                within(value, limits)
            }
            (Shape::DateTime | Shape::LocalDateTime, Value::String(text)) => {
                starts_like(text, "0000-00-00T00:00:00")
            }
            (Shape::Date, Value::String(text)) => text.len() == 10 && starts_like(text, "0000-00-00"),
            (Shape::Binary | Shape::DecimalString, Value::String(_)) => true,
            (Shape::Tuple(shapes), Value::Array(items)) => {
                shapes.len() == items.len()
                    && items.iter().zip(shapes).all(|(item, shape)| self.shape(item, shape))
            }
            (Shape::Array(item), Value::Array(items)) => {
                items.iter().all(|value| self.limited(value, item, limits, 0))
            }
            (Shape::Map(item), Value::Object(members)) => {
                members.values().all(|value| self.shape(value, item))
            }
            (Shape::Nullable(inner), _) => self.limited(value, inner, limits, aliases),
            (Shape::Union(options), _) => {
                options.iter().any(|option| self.limited(value, option, limits, aliases))
            }
            (Shape::Link(_), Value::Object(members)) => {
                let fits = |name: &str, shape| members.get(name).is_none_or(|value| self.shape(value, shape));
                members.contains_key("href") && LINK_MEMBERS.iter().all(|(name, shape, _)| fits(name, shape))
            }
            (Shape::Named(id), _) => self.model.types.get(id).is_none_or(|def| match &def.kind {
                TypeKind::Object(_) => value.as_object().is_some_and(|members| self.object(members, id, def)),
                TypeKind::Enum(values) => is_among(value, values),
                TypeKind::Alias(shape) => {
                    aliases < MOST_ALIASES && self.limited(value, shape, limits, aliases + 1)
                }
                TypeKind::Tagged(tagged) => {
                    let fits = |shape| self.limited(value, shape, &Constraints::default(), aliases + 1);
                    aliases < MOST_ALIASES
                        && match tagged.beside {
                            true => tagged.variants.iter().any(|variant| fits(&variant.shape)),
                            false => value.as_object().and_then(|it| form_in(it, tagged)).is_some_and(fits),
                        }
                }
            }),
            _ => false,
        }
    }

    fn object(&self, members: &Map<String, Value>, id: &TypeId, def: &TypeDef) -> bool {
        let (fields, required) = &self.objects[id];
        let is_update = matches!(def.role, Role::Update(_));
        let mut present = 0;
        let all_fit = members.iter().all(|(name, value)| {
            let Some(field) = fields.get(name.as_str()) else { return true };
            present += usize::from(field.required);
            let form =
                self.model.tagged_beside(&field.shape).and_then(|(_, tagged)| form_in(members, tagged));
            let has_form = |form| is_none(value, field) || self.shape(value, &with_form(&field.shape, form));
            (is_update && !field.required && value.is_null())
                || (self.field(value, field) && form.is_none_or(has_form))
        });
        all_fit && present == *required
    }
}

fn is_none(value: &Value, field: &Field) -> bool {
    (field.nullable && value.is_null()) || field.blank.is_some_and(|blank| blank.json() == *value)
}

/// The form that the tag among these members stands for.
fn form_in<'t>(members: &Map<String, Value>, tagged: &'t Tagged) -> Option<&'t Shape> {
    tagged.variant(&members.get(&tagged.key)?.clone().into()).map(|variant| &variant.shape)
}

fn within(value: &Value, limits: &Constraints) -> bool {
    if let Some(text) = value.as_str() {
        let length = || text.chars().count() as u64;
        return limits.min_length.is_none_or(|least| length() >= least)
            && limits.max_length.is_none_or(|most| length() <= most);
    }
    value.as_f64().is_some_and(|number| {
        limits.minimum.is_none_or(|least| number >= least as f64)
            && limits.maximum.is_none_or(|most| number <= most as f64)
    })
}

/// In `pattern`, `0` stands for any digit.
fn starts_like(text: &str, pattern: &str) -> bool {
    let matches = |(c, p): (u8, u8)| if p == b'0' { c.is_ascii_digit() } else { c.eq_ignore_ascii_case(&p) };
    text.len() >= pattern.len() && text.bytes().zip(pattern.bytes()).all(matches)
}

fn is_among(value: &Value, values: &Enum) -> bool {
    let is_closed = values.openness == Openness::Closed;
    values.values.iter().any(|known| match (&known.value, value) {
        (Literal::Integer(known), Value::Number(number)) => {
            number.as_i64().is_some_and(|number| !is_closed || number == *known)
        }
        (Literal::String(known), Value::String(text)) => !is_closed || text == known,
        _ => false,
    })
}

//! Values made from the types, for where the pages have no example.

use serde_json::{Map, Value, json};

use crate::model::{Constraints, Field, Literal, Model, Shape, Tagged, TimeUnit, TypeId, TypeKind, Variant};

/// Optional fields are filled in down to this many named types.
const FULL_DEPTH: usize = 2;
/// Ends the growth of types that require each other many times over.
const MOST_VALUES: usize = 10_000;
const LONGEST_TEXT: u64 = 10_000;
/// The moment of the other samples of time.
const UNIX_SECONDS: i64 = 1_893_553_445;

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
    Sampler::new(model, purpose).shape(shape, &Constraints::default())
}

/// A value that a field, a parameter or a header accepts, within its limits.
pub(crate) fn field(model: &Model, field: &Field, purpose: Purpose) -> Value {
    Sampler::new(model, purpose).shape(&field.shape, &field.constraints)
}

struct Sampler<'a> {
    model: &'a Model,
    purpose: Purpose,
    /// The types that the value being made is inside.
    open: Vec<&'a TypeId>,
    made: usize,
    /// The tags of the innermost object being made, by their keys.
    tags: Vec<(&'a str, &'a Literal)>,
}

impl<'a> Sampler<'a> {
    fn new(model: &'a Model, purpose: Purpose) -> Self {
        Self { model, purpose, open: Vec::new(), made: 0, tags: Vec::new() }
    }

    fn shape(&mut self, shape: &'a Shape, limits: &Constraints) -> Value {
        self.made += 1;
        match shape {
            Shape::Any if self.open.is_empty() && self.purpose == Purpose::Response => json!({}),
            Shape::Any | Shape::String | Shape::Binary => text(limits).into(),
            Shape::Boolean => true.into(),
            Shape::Integer | Shape::Number | Shape::Decimal => number(limits).into(),
            Shape::Unsigned => number(limits).max(0).into(),
            Shape::DecimalString => format!("{}.00", number(limits)).into(),
            Shape::DateTime => "2030-01-02T03:04:05Z".into(),
            Shape::LocalDateTime => "2030-01-02T03:04:05".into(),
            Shape::Date => "2030-01-02".into(),
            Shape::Array(item) if self.repeats(item) => json!([]),
            Shape::Array(item) => json!([self.shape(item, limits)]),
            Shape::Tuple(items) => {
                items.iter().map(|item| self.shape(item, &Constraints::default())).collect()
            }
            Shape::Map(_) => json!({}),
            Shape::Nullable(inner) if self.repeats(inner) => Value::Null,
            Shape::Nullable(inner) => self.shape(inner, limits),
            Shape::Union(options) => match options.iter().find(|option| !self.repeats(option)) {
                Some(option) => self.shape(option, limits),
                None => json!({}),
            },
            Shape::Link(_) => json!({ "href": format!("{}/", self.model.base_path) }),
            Shape::Named(_) if self.repeats(shape) => json!({}),
            Shape::Named(id) => self.named(id, limits, None),
        }
    }

    /// `tag` is the one that an object gets as a variant of a union.
    fn named(&mut self, id: &'a TypeId, limits: &Constraints, tag: Option<(&'a str, &'a Literal)>) -> Value {
        self.open.push(id);
        let value = match self.model.types.get(id).map(|def| &def.kind) {
            Some(TypeKind::Alias(shape)) => self.shape(shape, limits),
            Some(TypeKind::Enum(listed)) => {
                listed.values.first().map_or(Value::Null, |it| (&it.value).into())
            }
            Some(TypeKind::Object(fields)) => {
                let tags = self.tags_of(fields, tag.or_else(|| self.tag_as_variant(id, fields)));
                let outer = std::mem::replace(&mut self.tags, tags);
                let members = self.object(fields);
                self.tags = outer;
                members.into()
            }
            Some(TypeKind::Tagged(tagged)) => self.tagged(tagged, limits),
            None => json!({}),
        };
        self.open.pop();
        value
    }

    fn tagged(&mut self, tagged: &'a Tagged, limits: &Constraints) -> Value {
        let beside = self.tags.iter().find(|(key, _)| tagged.beside && *key == tagged.key);
        let chosen = beside.and_then(|(_, tag)| tagged.variants.iter().find(|it| it.tags.contains(tag)));
        let Some(variant) = chosen.or_else(|| self.simplest(tagged)) else { return json!({}) };
        match (self.model.underlying(&variant.shape), variant.tags.first()) {
            (shape @ Shape::Named(id), Some(tag)) if !tagged.beside && !self.repeats(shape) => {
                self.named(id, limits, Some((&tagged.key, tag)))
            }
            _ => self.shape(&variant.shape, limits),
        }
    }

    /// The first variant that does not lead back to a type that the value is inside.
    fn simplest(&self, tagged: &'a Tagged) -> Option<&'a Variant> {
        let ends = |variant: &&Variant| {
            let mut fields = match self.model.kind_of(&variant.shape) {
                Some(TypeKind::Object(fields)) => fields.iter(),
                _ => [].iter(),
            };
            !self.repeats(&variant.shape)
                && !fields.any(|field| field.required && !field.nullable && self.repeats(&field.shape))
        };
        tagged.variants.iter().find(ends).or(tagged.variants.first())
    }

    /// The tag that a type has wherever it stands, because some union has it as a variant.
    fn tag_as_variant(&self, id: &TypeId, fields: &[Field]) -> Option<(&'a str, &'a Literal)> {
        self.model.types.values().find_map(|def| {
            let TypeKind::Tagged(tagged @ Tagged { beside: false, .. }) = &def.kind else { return None };
            let is_it = |variant: &&Variant| matches!(&variant.shape, Shape::Named(own) if own == id);
            let tag = tagged.variants.iter().find(is_it)?.tags.first()?;
            fields.iter().any(|field| field.name == tagged.key).then_some((&*tagged.key, tag))
        })
    }

    /// An object's own tag, and one for each union among its fields that has its tag beside it.
    fn tags_of(
        &self,
        fields: &'a [Field],
        own: Option<(&'a str, &'a Literal)>,
    ) -> Vec<(&'a str, &'a Literal)> {
        let mut tags = Vec::from_iter(own);
        for (_, tagged) in fields.iter().filter_map(|field| self.model.tagged_beside(&field.shape)) {
            if tags.iter().all(|(key, _)| *key != tagged.key) {
                tags.extend(self.simplest(tagged).and_then(|it| Some((&*tagged.key, it.tags.first()?))));
            }
        }
        tags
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
            if let Some((_, tag)) = self.tags.iter().find(|(key, _)| *key == field.name) {
                members.insert(field.name.clone(), (*tag).into());
            } else if let Some(blank) = field.blank.filter(|_| wanted && repeats) {
                members.insert(field.name.clone(), blank.json());
            } else if wanted {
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

fn number(limits: &Constraints) -> i64 {
    let usual = match limits.unix_time {
        None => 1,
        Some(TimeUnit::Seconds) => UNIX_SECONDS,
        Some(TimeUnit::Milliseconds) => UNIX_SECONDS * 1_000,
        Some(TimeUnit::Microseconds) => UNIX_SECONDS * 1_000_000,
        Some(TimeUnit::Nanoseconds) => UNIX_SECONDS * 1_000_000_000,
    };
    usual.max(limits.minimum.unwrap_or(usual)).min(limits.maximum.unwrap_or(i64::MAX))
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
    use crate::model::sketch::{shape, sketch};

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
    fn a_tag_agrees_with_its_variant_inside_or_beside() {
        let mut model = sketch(
            "Sum = kind! str, left! Term\nLeaf = kind! str, at! localtime\nAnswer = form str, data! Data\nTerm =\nData =",
        );
        for (id, key, beside, forms) in [
            ("Term", "kind", false, [("sum", "Sum"), ("leaf", "Leaf")]),
            ("Data", "form", true, [("pair", "uint*decstr"), ("term", "Term")]),
        ] {
            let variants = forms.map(|(tag, form)| Variant {
                tags: vec![Literal::String(tag.into())],
                shape: shape(form),
                ..Variant::default()
            });
            let tagged = Tagged { key: key.into(), beside, variants: variants.into() };
            model.types.get_mut(id).unwrap().kind = TypeKind::Tagged(tagged);
        }
        let made = |name| value(&model, &shape(name), Purpose::Request);
        let leaf = json!({"kind": "leaf", "at": "2030-01-02T03:04:05"});
        assert_eq!(made("Term"), leaf);
        assert_eq!(made("Sum"), json!({"kind": "sum", "left": leaf}));
        assert_eq!(made("Answer"), json!({"form": "pair", "data": [1, "1.00"]}));
    }

    #[test]
    fn a_request_has_only_what_a_caller_must_send() {
        let made = value(&tree(), &Shape::Named("Node".into()), Purpose::Request);
        assert_eq!(made, json!({ "key": "textxx", "parent": null }));
    }
}

//! Unions that a tag tells apart.

use serde_json::Value;

use super::{Object, Set, Writer, object, schemas::code};
use crate::model::{Field, Literal, Openness, Shape, Tagged, TypeId, TypeKind, Variant};

impl Writer<'_> {
    pub(super) fn tagged(&self, tagged: &Tagged) -> Object {
        if tagged.beside {
            return self.any_of(tagged.variants.iter().map(|variant| self.shape(&variant.shape)));
        }
        let options = tagged.variants.iter().map(|variant| {
            let pin = if self.has_own_tags(variant, &tagged.key) {
                Object::new()
            } else {
                self.with_tags(&tagged.key, &variant.tags)
            };
            self.annotate(self.shape(&variant.shape), pin)
        });
        let mut schema = object([("oneOf", options.collect())]);
        schema.set_filled("discriminator", self.discriminator(tagged));
        schema
    }

    /// None for integer tags: a discriminator's values are strings.
    fn discriminator(&self, tagged: &Tagged) -> Option<Object> {
        let mut mapping = Object::new();
        for variant in &tagged.variants {
            let target = self.shape(&variant.shape).remove("$ref")?;
            for tag in &variant.tags {
                let Literal::String(tag) = tag else { return None };
                mapping.set(tag, target.clone());
            }
        }
        Some(object([("propertyName", tagged.key.as_str().into()), ("mapping", mapping.into())]))
    }

    /// Whether the variant's own schema takes no other variant's tag, as `oneOf` needs.
    fn has_own_tags(&self, variant: &Variant, key: &str) -> bool {
        let Some(TypeKind::Object(fields)) = self.model.kind_of(&variant.shape) else { return false };
        fields.iter().filter(|field| field.name == key && field.required && !field.nullable).any(|field| {
            matches!(self.model.kind_of(&field.shape), Some(TypeKind::Enum(listed))
                if listed.openness == Openness::Closed
                    && listed.values.iter().all(|it| variant.tags.contains(&it.value)))
        })
    }

    /// What holds of an object whose member `key` is one of `tags`.
    pub(super) fn with_tags(&self, key: &str, tags: &[Literal]) -> Object {
        let tag = self.among(tags.iter().map(Value::from).collect());
        object([("required", vec![key].into()), ("properties", object([(key, tag.into())]).into())])
    }

    /// For each field that another one tags, the form that it has under each tag. 3.0 cannot say that.
    pub(super) fn conditions(&self, fields: &[Field], is_update: bool) -> Vec<Object> {
        let mut conditions = Vec::new();
        for field in fields.iter().filter(|_| !self.is_3_0()) {
            let Some((_, tagged)) = self.model.tagged_beside(&field.shape) else { continue };
            for variant in &tagged.variants {
                let form =
                    self.or_none(self.shape(&with_form(&field.shape, &variant.shape)), field, is_update);
                let then = object([("properties", object([(&field.name, form.into())]).into())]);
                let tag = self.with_tags(&tagged.key, &variant.tags);
                conditions.push(object([("if", tag.into()), ("then", then.into())]));
            }
        }
        conditions
    }

    /// What is true under every tag of a field that has [conditions](Self::conditions): its JSON types.
    pub(super) fn outline(&self, field: &Field) -> Option<Object> {
        let (id, tagged) = self.model.tagged_beside(&field.shape).filter(|_| !self.is_3_0())?;
        if field.shape != Shape::Named(id.clone()) {
            return None;
        }
        let mut names = Vec::new();
        for variant in &tagged.variants {
            let name = self.json_type(&variant.shape)?;
            names.extend((!names.contains(&name)).then_some(name));
        }
        let mut schema = object([("type", if let [only] = names[..] { only.into() } else { names.into() })]);
        schema.set_filled("x-union", self.names.of(id));
        Some(schema)
    }

    /// Which form each tag stands for.
    pub(super) fn variant_list(&self, id: &TypeId, tagged: &Tagged) -> String {
        let key = code(&tagged.key);
        let mut list = match tagged.beside {
            true if self.model.webhook_event.as_ref() == Some(id) => format!("By the header {key}:\n"),
            true => format!("By the field {key} beside it:\n"),
            false => format!("By its field {key}:\n"),
        };
        for variant in &tagged.variants {
            let tags: Vec<_> = variant.tags.iter().map(|tag| code(&Value::from(tag).to_string())).collect();
            let (form, more) = (variant.shape.describe(), variant.description.replace('\n', " "));
            list.push_str(format!("\n- {}: {form}. {more}", tags.join(", ")).trim_end());
        }
        list
    }
}

/// A field's shape, with one form in place of the union that it is or has as items.
pub(super) fn with_form(shape: &Shape, form: &Shape) -> Shape {
    match shape {
        Shape::Array(item) => Shape::array(with_form(item, form)),
        Shape::Map(value) => Shape::map(with_form(value, form)),
        Shape::Nullable(inner) => Shape::Nullable(Box::new(with_form(inner, form))),
        _ => form.clone(),
    }
}

//! Types and shapes as schemas.

use std::collections::HashSet;

use serde_json::Value;

use super::{Object, Set, Writer, examples::Owner, object, paragraphs};
use crate::{
    model::{
        Constraints, Enum, EnumValue, Field, Literal, Openness, Origin, Role, Shape, TimeUnit, TypeDef,
        TypeId, TypeKind,
    },
    values::shapes::{self, Options},
};

/// The members of a HAL link object that the shared schema names.
pub(super) const LINK_MEMBERS: [(&str, Shape, &str); 4] = [
    ("href", Shape::String, "Where the link leads: a URL, or a URI template."),
    ("templated", Shape::Boolean, "Whether `href` is a URI template."),
    ("name", Shape::String, "Tells apart links that have the same relation."),
    ("title", Shape::String, "A label for people to read."),
];

impl<'a> Writer<'a> {
    pub(super) fn schemas(&self) -> Object {
        let mut schemas = Object::new();
        for (id, def) in &self.model.types {
            schemas.set(self.names.of(id).unwrap_or(&id.0), self.definition(id, def));
        }
        if self.has_links() {
            schemas.set(&self.names.link, self.link());
        }
        schemas
    }

    fn definition(&self, id: &'a TypeId, def: &TypeDef) -> Object {
        let mut notes = Object::new();
        if self.names.of(id) != Some(&id.0) {
            notes.set("title", id.0.as_str());
        }
        let values = match &def.kind {
            TypeKind::Enum(values) => value_list(values),
            TypeKind::Tagged(tagged) => self.variant_list(id, tagged),
            TypeKind::Object(_) | TypeKind::Alias(_) => String::new(),
        };
        notes.set_filled("description", paragraphs([&def.description, &values]));
        let mut examples = self.examples.of(Owner::Type(&id.0), &Shape::Named(id.clone()));
        if !self.is_3_0() {
            notes.set_filled("examples", examples);
        } else if !examples.is_empty() {
            notes.set("example", examples.swap_remove(0));
        }
        match &def.kind {
            TypeKind::Object(fields) => self.object(fields, matches!(def.role, Role::Update(_)), notes),
            TypeKind::Enum(values) => self.annotate(enumeration(values), notes),
            TypeKind::Alias(shape) => self.annotate(self.shape(shape), notes),
            TypeKind::Tagged(tagged) => self.annotate(self.tagged(tagged), notes),
        }
    }

    pub(super) fn object(&self, fields: &[Field], is_update: bool, mut notes: Object) -> Object {
        let mut schema = of_type("object");
        // Readers want the description before the fields, and the examples after them.
        for key in ["title", "description"] {
            schema.extend(notes.shift_remove_entry(key));
        }
        let mut properties = Object::new();
        let mut required = Vec::new();
        for field in fields {
            let property = self.property(field, is_update);
            let is_new = properties.insert(field.name.clone(), property.into()).is_none();
            if is_new && field.required {
                required.push(field.name.as_str());
            }
        }
        schema.set_filled("required", required);
        schema.set_filled("properties", properties);
        schema.set_filled("allOf", self.conditions(fields, is_update));
        schema.extend(notes);
        schema
    }

    fn property(&self, field: &Field, is_update: bool) -> Object {
        let mut notes = Object::new();
        notes.set_filled("description", field.description.as_str());
        notes.set_filled("readOnly", field.read_only);
        notes.set_filled("writeOnly", field.write_only && !field.read_only);
        notes.set_filled("deprecated", field.deprecated);
        // A tool would send the default, and so change a field that was to stay as it is.
        notes.extend(self.default_of(field).filter(|_| !is_update));
        notes.set_filled("x-also-reads", serde_json::to_value(&field.also_reads).unwrap_or_default());
        notes.set_filled("x-inferred", field.origin == Origin::Inferred);
        if let Shape::Link(Some(target)) = &field.shape {
            notes.set_filled("x-link-target", self.names.of(target));
        }
        let schema = self.outline(field).unwrap_or_else(|| self.limited(&field.shape, &field.constraints));
        self.annotate(self.or_none(schema, field, is_update), notes)
    }

    /// Lets a field's schema take what stands for no value: its blank, and null.
    pub(super) fn or_none(&self, mut schema: Object, field: &Field, is_update: bool) -> Object {
        if let Some(blank) = field.blank.filter(|_| !schema.is_empty()) {
            let mut none = self.among(vec![blank.json()]);
            none.set("description", "No value.");
            schema = self.any_of([schema, none]);
        }
        let is_nullable = field.nullable || (is_update && !field.required);
        if is_nullable { self.nullable(schema, &field.shape) } else { schema }
    }

    /// The schema of a parameter or a header, which has its description beside it and is never null.
    pub(super) fn bare_field(&self, field: &Field) -> Object {
        let schema = self.limited(&field.shape, &field.constraints);
        self.annotate(schema, self.default_of(field).into_iter().collect())
    }

    fn default_of(&self, field: &Field) -> Option<(String, Value)> {
        let value = field.default.as_ref().filter(|value| !value.is_null())?;
        self.examples.fit.field(value, field).then(|| ("default".to_owned(), value.clone()))
    }

    pub(super) fn shape(&self, shape: &Shape) -> Object {
        self.limited(shape, &Constraints::default())
    }

    fn limited(&self, shape: &Shape, limits: &Constraints) -> Object {
        let formatted = |name: &str, format: &str| object([("type", name.into()), ("format", format.into())]);
        let with = |mut schema: Object, more: Object| {
            schema.extend(more);
            schema
        };
        match shape {
            Shape::Any => Object::new(),
            Shape::Boolean => of_type("boolean"),
            Shape::Integer => with(formatted("integer", "int64"), number_limits(limits)),
            Shape::Unsigned => {
                let minimum = Some(limits.minimum.unwrap_or(0).max(0));
                with(
                    formatted("integer", "uint64"),
                    number_limits(&Constraints { minimum, ..limits.clone() }),
                )
            }
            Shape::Number => with(formatted("number", "double"), number_limits(limits)),
            Shape::Decimal => with(formatted("number", "decimal"), number_limits(limits)),
            Shape::DecimalString => formatted("string", "decimal"),
            Shape::String => with(of_type("string"), string_limits(limits)),
            Shape::DateTime => formatted("string", "date-time"),
            Shape::LocalDateTime => formatted("string", "date-time-local"),
            Shape::Date => formatted("string", "date"),
            Shape::Binary => formatted("string", "binary"),
            Shape::Array(item) => {
                object([("type", "array".into()), ("items", self.limited(item, limits).into())])
            }
            Shape::Tuple(items) => self.tuple(items),
            Shape::Map(value) => {
                let values = if **value == Shape::Any { true.into() } else { self.shape(value).into() };
                object([("type", "object".into()), ("additionalProperties", values)])
            }
            Shape::Nullable(inner) => self.nullable(self.limited(inner, limits), inner),
            // Not `oneOf`: alternatives may overlap, and the first that fits is taken.
            Shape::Union(options) => {
                object([("anyOf", options.iter().map(|option| self.limited(option, limits)).collect())])
            }
            Shape::Link(_) => reference(&self.names.link),
            Shape::Named(id) => {
                let more = match self.model.types.get(id).map(|def| &def.kind) {
                    Some(TypeKind::Alias(Shape::String)) => string_limits(limits),
                    Some(TypeKind::Alias(
                        Shape::Integer | Shape::Unsigned | Shape::Number | Shape::Decimal,
                    )) => number_limits(limits),
                    _ => Object::new(),
                };
                self.annotate(self.names.of(id).map(reference).unwrap_or_default(), more)
            }
        }
    }

    /// `items` is all that 3.0 can say, and all that many readers of 3.1 look at.
    fn tuple(&self, items: &[Shape]) -> Object {
        let mut schema = of_type("array");
        let schemas: Vec<_> = items.iter().map(|item| self.shape(item)).collect();
        schema.set(if self.is_3_0() { "x-prefixItems" } else { "prefixItems" }, schemas.clone());
        schema.set("items", self.any_of(schemas));
        schema.set("minItems", items.len());
        schema.set("maxItems", items.len());
        schema
    }

    pub(super) fn any_of(&self, schemas: impl IntoIterator<Item = Object>) -> Object {
        let mut distinct = Vec::new();
        for schema in schemas {
            if !distinct.contains(&schema) {
                distinct.push(schema);
            }
        }
        match <[Object; 1]>::try_from(distinct) {
            Ok([only]) => only,
            Err(several) => object([("anyOf", several.into())]),
        }
    }

    /// The schema that takes these values and no others.
    pub(super) fn among(&self, mut values: Vec<Value>) -> Object {
        match values.len() {
            1 if !self.is_3_0() => object([("const", values.remove(0))]),
            _ => object([("enum", values.into())]),
        }
    }

    /// The schema of a string that has one value.
    pub(super) fn only(&self, text: &str) -> Object {
        of_type("string").into_iter().chain(self.among(vec![text.into()])).collect()
    }

    /// The `type` of all values of a shape, if they have one.
    pub(super) fn json_type(&self, shape: &Shape) -> Option<&'static str> {
        let shape = Some(self.model.underlying(shape)).filter(|_| !Options::of(self.model, shape).null)?;
        Some(match (shapes::scalar(self.model, shape), self.model.kind_of(shape)) {
            (Shape::Any | Shape::Union(_) | Shape::Nullable(_), _) => return None,
            (_, Some(TypeKind::Tagged(tagged))) if tagged.beside => return None,
            (Shape::Boolean, _) => "boolean",
            (Shape::Integer | Shape::Unsigned, _) => "integer",
            (Shape::Number | Shape::Decimal, _) => "number",
            (Shape::Array(_) | Shape::Tuple(_), _) => "array",
            (Shape::Map(_) | Shape::Link(_) | Shape::Named(_), _) => "object",
            _ => "string",
        })
    }

    /// `schema` is that of `shape`.
    fn nullable(&self, mut schema: Object, shape: &Shape) -> Object {
        let mut null = of_type("null");
        if self.is_3_0() {
            // There `nullable` counts only beside a `type`, and reaches into no reference.
            null = of_type(self.json_type(shape).unwrap_or("object"));
            null.extend(object([("nullable", true.into()), ("enum", vec![Value::Null].into())]));
        }
        if schema.is_empty() {
            return schema;
        }
        let null = Value::from(null);
        let is_bare = schema.len() == 1;
        match (schema.contains_key("type"), schema.get_mut("anyOf")) {
            (true, _) if self.is_3_0() => schema.set("nullable", true),
            (true, _) => {
                let name = schema["type"].take();
                let mut names = if let Value::Array(names) = name { names } else { vec![name] };
                names.extend((!names.contains(&"null".into())).then(|| "null".into()));
                schema.set("type", names);
            }
            (_, Some(Value::Array(options))) if is_bare => {
                options.extend((!options.contains(&null)).then_some(null))
            }
            _ => return object([("anyOf", vec![schema.into(), null].into())]),
        }
        schema
    }

    /// OpenAPI 3.0 ignores what stands beside a `$ref`, so there the reference moves into an `allOf`.
    pub(super) fn annotate(&self, mut schema: Object, notes: Object) -> Object {
        if self.is_3_0() && !notes.is_empty() && schema.contains_key("$ref") {
            schema = object([("allOf", vec![schema].into())]);
        }
        schema.extend(notes);
        schema
    }

    fn link(&self) -> Object {
        let fields = LINK_MEMBERS.map(|(name, shape, description)| Field {
            name: name.to_owned(),
            shape,
            description: description.to_owned(),
            required: name == "href",
            ..Field::default()
        });
        self.object(&fields, false, object([("description", "A HAL link.".into())]))
    }

    fn has_links(&self) -> bool {
        let mut found = false;
        let mut look = |shape: &Shape| shape.visit(&mut |shape| found |= matches!(shape, Shape::Link(_)));
        self.model
            .types
            .values()
            .flat_map(TypeDef::shapes)
            .chain(self.model.received_shapes())
            .for_each(&mut look);
        for operation in &self.model.operations {
            operation.parameters.iter().for_each(|parameter| look(&parameter.field.shape));
            operation.body.iter().for_each(|body| look(&body.shape));
            operation.responses.iter().flat_map(|it| &it.headers).for_each(|header| look(&header.shape));
        }
        found
    }
}

fn of_type(name: &str) -> Object {
    object([("type", name.into())])
}

fn reference(name: &str) -> Object {
    object([("$ref", format!("#/components/schemas/{name}").into())])
}

fn number_limits(limits: &Constraints) -> Object {
    let mut schema = Object::new();
    schema.set_filled("minimum", limits.minimum);
    schema.set_filled("maximum", limits.maximum);
    schema.set_filled("x-unix-time", limits.unix_time.map(TimeUnit::as_str));
    schema
}

fn string_limits(limits: &Constraints) -> Object {
    let mut schema = Object::new();
    schema.set_filled("format", limits.format.as_deref());
    schema.set_filled("minLength", limits.min_length);
    schema.set_filled("maxLength", limits.max_length);
    schema
}

fn enumeration(values: &Enum) -> Object {
    let mut seen = HashSet::new();
    let known: Vec<_> = values.values.iter().filter(|value| seen.insert(&value.value)).collect();
    let mut schema = match known.first().map(|first| &first.value) {
        Some(Literal::Integer(_)) => object([("type", "integer".into()), ("format", "int64".into())]),
        _ => of_type("string"),
    };
    let key = match values.openness {
        Openness::Closed => "enum",
        Openness::Open => "x-extensible-enum",
        Openness::Flags => "x-flags",
    };
    schema.set_filled(key, known.iter().map(|value| Value::from(&value.value)).collect::<Value>());

    // Generators use these as identifiers just as they are.
    let mut taken = HashSet::new();
    let is_identifier = |name: &str| {
        name.starts_with(|c: char| c.is_ascii_uppercase())
            && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
    };
    let names: Option<Vec<_>> = known
        .iter()
        .map(|value| value.name.as_deref().filter(|name| is_identifier(name) && taken.insert(*name)))
        .collect();
    schema.set_filled("x-enum-varnames", names);
    schema
}

/// What `enum` alone cannot say: what each value means, and whether others are allowed.
fn value_list(values: &Enum) -> String {
    let says_more = |value: &EnumValue| value.name.is_some() || !value.description.is_empty();
    let mut list = match values.openness {
        Openness::Closed if !values.values.iter().any(says_more) => return String::new(),
        Openness::Closed => "Values:\n",
        Openness::Open => "Known values, beside which others are allowed:\n",
        Openness::Flags => "Flags, combined with bitwise or:\n",
    }
    .to_owned();
    for value in &values.values {
        list.push_str("\n- ");
        list.push_str(&code(&Value::from(&value.value).to_string()));
        if let Some(name) = &value.name {
            list.push_str(&format!(" ({})", code(name)));
        }
        if !value.description.is_empty() {
            list.push_str(": ");
            list.push_str(&value.description.replace('\n', " "));
        }
    }
    list
}

/// A CommonMark code span that `text` cannot end.
pub(super) fn code(text: &str) -> String {
    let longest_run = text.split(|c| c != '`').map(str::len).max().unwrap_or_default();
    let fence = "`".repeat(longest_run + 1);
    let space = if longest_run > 0 { " " } else { "" };
    format!("{fence}{space}{}{space}{fence}", text.replace('\n', " "))
}

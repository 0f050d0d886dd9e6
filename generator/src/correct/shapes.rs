//! Type names and type expressions in a config, resolved against the model.

use std::ops::RangeInclusive;

use heck::ToUpperCamelCase;

use super::Corrector;
use crate::{
    config::{Placed, suggestion},
    document::{Span, Text},
    extract::listing::{TypeExpr, read_type},
    model::{Origin, Role, Shape, TypeDef, TypeId, TypeKind},
    values::shapes::unite,
};

/// The spellings that the manual promises, whatever the pages or the vocabulary call these.
const SCALARS: [(&str, Shape); 13] = [
    ("any", Shape::Any),
    ("boolean", Shape::Boolean),
    ("integer", Shape::Integer),
    ("uint64", Shape::Unsigned),
    ("number", Shape::Number),
    ("decimal", Shape::Decimal),
    ("decimal_string", Shape::DecimalString),
    ("string", Shape::String),
    ("datetime", Shape::DateTime),
    ("local_datetime", Shape::LocalDateTime),
    ("date", Shape::Date),
    ("file", Shape::Binary),
    ("link", Shape::Link(None)),
];

/// Spellings that only a config has, so that the reader of tables cannot take apart what holds them.
const OWN_WORDS: [&str; 3] = ["decimal_string", "local_datetime", "tuple<"];
const TUPLE_SIZES: RangeInclusive<usize> = 2..=12;

/// The parts of a type expression between the separators that stand outside its brackets.
fn split<'t>(text: &'t str, separator: &str) -> Vec<&'t str> {
    let (mut parts, mut start) = (Vec::new(), 0);
    for (at, _) in text.match_indices(separator) {
        if text[..at].matches('<').count() == text[..at].matches('>').count() {
            parts.push(text[start..at].trim());
            start = at + separator.len();
        }
    }
    parts.push(text[start..].trim());
    parts
}

/// Who a type expression belongs to, should it need a type of its own.
#[derive(Clone, Copy)]
struct Owner<'a> {
    text: &'a Placed,
    name: &'a str,
    resource: Option<&'a str>,
}

impl Corrector<'_> {
    /// The type that has, or had, or will have this name.
    pub(super) fn find_type(&self, name: &str) -> Option<TypeId> {
        let by_id_or_alias = |name: &str| {
            let aliased =
                || self.model.types.iter().find(|(_, def)| def.aliases.iter().any(|id| id.0 == name));
            self.model.types.get_key_value(name).or_else(aliased).map(|(id, _)| id.clone())
        };
        let current = |name: &str| {
            let renamed = self.state.renamed.iter().find(|(_, old)| old.0 == name);
            by_id_or_alias(renamed.map_or(name, |(new, _)| &new.0))
        };
        current(name).or_else(|| {
            let (old, _) = self.config.types.iter().find(|(_, edit)| edit.rename.as_deref() == Some(name))?;
            current(old)
        })
    }

    pub(super) fn type_names(&self) -> Vec<String> {
        let aliases = self.model.types.values().flat_map(|def| &def.aliases);
        self.model.types.keys().chain(aliases).map(TypeId::to_string).collect()
    }

    /// Reads a type expression. An enum or an object in it becomes a type called `name`.
    pub(super) fn shape(&mut self, text: &Placed, name: &str, resource: Option<&str>) -> Option<Shape> {
        self.read_shape(text.trim(), Owner { text, name, resource })
    }

    fn read_shape(&mut self, text: &str, owner: Owner<'_>) -> Option<Shape> {
        if let Some((_, shape)) = SCALARS.iter().find(|(name, _)| *name == text) {
            return Some(shape.clone());
        }
        if let Some(id) = self.find_type(text) {
            return Some(Shape::Named(id));
        }
        let is_own = OWN_WORDS.iter().any(|word| text.contains(word));
        if let options @ [_, _, ..] = &split(text, " or ")[..]
            && is_own
        {
            return self.read_shapes(options, owner).map(unite);
        }
        if let Some(item) = text.strip_suffix("[]").filter(|item| is_own || !item.contains([' ', '|'])) {
            return self.read_shape(item, owner).map(Shape::array);
        }
        let arguments = |of: &str| Some(split(text.strip_prefix(of)?.strip_suffix('>')?, ","));
        if let Some(["string", value]) = arguments("map<").as_deref().filter(|_| is_own) {
            return self.read_shape(value, owner).map(Shape::map);
        }
        if let Some(items) = arguments("tuple<") {
            if !TUPLE_SIZES.contains(&items.len()) {
                let error = owner.text.error(format!("`{text}` must have from 2 to 12 items"));
                self.fail(error.help("write it like `tuple<number, string>`, or as an array"));
                return None;
            }
            return self.read_shapes(&items, owner).map(Shape::Tuple);
        }
        if let Some(target) = text.strip_prefix("link<").and_then(|rest| rest.strip_suffix('>')) {
            return self.named(target.trim(), owner).map(|id| Shape::Link(Some(id)));
        }
        let spans = vec![Span { text: text.to_owned(), ..Span::default() }];
        let expression = read_type(&Text { spans, place: owner.text.place.clone() }, self.vocabulary);
        self.resolve(&expression, owner)
    }

    fn read_shapes(&mut self, texts: &[&str], owner: Owner<'_>) -> Option<Vec<Shape>> {
        texts.iter().map(|text| self.read_shape(text, owner)).collect()
    }

    fn resolve(&mut self, expression: &TypeExpr, owner: Owner<'_>) -> Option<Shape> {
        match expression {
            TypeExpr::Scalar(shape) => Some(shape.clone()),
            TypeExpr::Array(item) => self.resolve(item, owner).map(Shape::array),
            TypeExpr::Map(value) => self.resolve(value, owner).map(Shape::map),
            TypeExpr::Union(options) => options
                .iter()
                .map(|option| self.resolve(option, owner))
                .collect::<Option<_>>()
                .map(Shape::Union),
            TypeExpr::Tuple(positions) => positions
                .iter()
                .map(|position| self.resolve(position, owner))
                .collect::<Option<_>>()
                .map(Shape::Tuple),
            TypeExpr::Object(entries) if entries.is_empty() => Some(Shape::map(Shape::Any)),
            TypeExpr::Enum(values) if !values.values.is_empty() => {
                let kind = TypeKind::Enum(values.clone());
                Some(Shape::Named(self.make_type(owner.text, owner.name, owner.resource, Role::Part, kind)))
            }
            TypeExpr::Named { reference, fallback } => {
                let found = self.find_type(&reference.name);
                match (found.or_else(|| self.find_type(&reference.name.to_upper_camel_case())), fallback) {
                    (Some(id), _) => Some(Shape::Named(id)),
                    (None, Some(fallback)) => self.resolve(fallback, owner),
                    (None, None) => self.named(&reference.name, owner).map(Shape::Named),
                }
            }
            TypeExpr::Unstated | TypeExpr::Object(_) | TypeExpr::Enum(_) | TypeExpr::Applied { .. } => {
                let error = owner.text.error(format!("cannot read `{}` as a type", owner.text));
                self.fail(
                    error
                        .help("write a type's name, `string`, `integer[]`, `map<string, Order>` or the like"),
                );
                None
            }
        }
    }

    fn named(&mut self, name: &str, owner: Owner<'_>) -> Option<TypeId> {
        let found = self.find_type(name);
        if found.is_none() && self.state.checked {
            let types = self.type_names();
            let known = SCALARS.iter().map(|(name, _)| *name).chain(types.iter().map(String::as_str));
            self.fail(owner.text.error(format!("there is no type `{name}`")).help(suggestion(name, known)));
        }
        found
    }

    /// The type made for `entry`, which is created the first time.
    pub(super) fn make_type(
        &mut self,
        entry: &Placed,
        name: &str,
        resource: Option<&str>,
        role: Role,
        kind: TypeKind,
    ) -> TypeId {
        if let Some(id) = self.state.made.get(&entry.place).and_then(|id| self.find_type(&id.0)) {
            return id;
        }
        let id = self.model.free_type_id(&name.to_upper_camel_case());
        let def = TypeDef {
            resource: resource.map(str::to_owned),
            kind,
            role,
            origin: Origin::Configured,
            place: entry.place.clone(),
            ..TypeDef::default()
        };
        self.model.types.insert(id.clone(), def);
        self.state.made.insert(entry.place.clone(), id.clone());
        id
    }
}

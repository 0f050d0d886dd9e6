//! Type names and type expressions in a config, resolved against the model.

use heck::ToUpperCamelCase;

use super::Corrector;
use crate::{
    config::{Placed, suggestion},
    document::{Span, Text},
    extract::listing::{TypeExpr, read_type},
    model::{Origin, Role, Shape, TypeDef, TypeId, TypeKind},
};

/// The spellings that the manual promises, whatever the pages or the vocabulary call these.
const SCALARS: [(&str, Shape); 10] = [
    ("any", Shape::Any),
    ("boolean", Shape::Boolean),
    ("integer", Shape::Integer),
    ("number", Shape::Number),
    ("decimal", Shape::Decimal),
    ("string", Shape::String),
    ("datetime", Shape::DateTime),
    ("date", Shape::Date),
    ("file", Shape::Binary),
    ("link", Shape::Link(None)),
];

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
        if let Some(item) = text.strip_suffix("[]").filter(|item| !item.contains([' ', '|'])) {
            return self.read_shape(item, owner).map(Shape::array);
        }
        if let Some(target) = text.strip_prefix("link<").and_then(|rest| rest.strip_suffix('>')) {
            return self.named(target.trim(), owner).map(|id| Shape::Link(Some(id)));
        }
        let spans = vec![Span { text: text.to_owned(), ..Span::default() }];
        let expression = read_type(&Text { spans, place: owner.text.place.clone() }, self.vocabulary);
        self.resolve(&expression, owner)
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

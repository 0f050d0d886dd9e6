//! What everything in the model is called in Rust.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use proc_macro2::{Ident, Span};
use quote::format_ident;

pub(crate) use super::spelling::{Style, bare, distinct, ident};
use crate::model::{
    Enum, Field, Literal, Model, Openness, Origin, Role, Shape, Subject, Tagged, TypeDef, TypeId, TypeKind,
};

/// The field of every struct that keeps the members that the pages do not list.
pub(super) const UNKNOWN_FIELDS: &str = "unknown_fields";
/// The variant of every enum that keeps a value that the pages do not list.
pub(super) const UNKNOWN_VARIANT: &str = "Unrecognized";

/// The identifiers of a model's types, fields, resources and operations.
pub(crate) struct Names<'a> {
    types: HashMap<&'a str, Name>,
    unions: BTreeMap<&'a [Shape], Name>,
    fields: HashMap<(&'a str, &'a str), Name>,
    modules: HashMap<&'a str, Name>,
    resources: HashMap<&'a str, Name>,
    operations: HashMap<&'a str, Name>,
    are_ascii: bool,
}

/// An identifier that threads can share, as they cannot an [`Ident`].
struct Name(String);

impl Name {
    fn all(idents: Vec<Ident>) -> impl Iterator<Item = Self> {
        idents.into_iter().map(|ident| Self(ident.to_string()))
    }

    fn ident(&self) -> Ident {
        match self.0.strip_prefix("r#") {
            Some(keyword) => Ident::new_raw(keyword, Span::call_site()),
            None => Ident::new(&self.0, Span::call_site()),
        }
    }
}

impl<'a> Names<'a> {
    pub fn new(model: &'a Model) -> Self {
        let resources: BTreeSet<&str> = (model.resources.keys())
            .chain(model.operations.iter().map(|operation| &operation.resource))
            .chain(model.types.values().filter_map(|def| def.resource.as_ref()))
            .map(String::as_str)
            .collect();
        let resources: Vec<&str> = resources.into_iter().collect();
        let operations: Vec<&str> = model.operations.iter().map(|operation| &*operation.id).collect();
        let table =
            |style, ids: &[&'a str]| ids.iter().copied().zip(Name::all(distinct(style, ids, &[]))).collect();
        let mut names = Self {
            types: type_names(model),
            unions: BTreeMap::new(),
            fields: HashMap::new(),
            modules: table(Style::Module, &resources),
            resources: table(Style::Type, &resources),
            operations: table(Style::Field, &operations),
            are_ascii: has_ascii_names(model),
        };
        names.unions = names.union_names(model);
        for (id, def) in &model.types {
            let keys = def.fields().iter().map(|field| (&*id.0, &*field.name));
            names.fields.extend(keys.zip(Name::all(member_names(model, def))));
        }
        names
    }

    /// A type, in the `types` module: `PostalAddress`.
    pub fn ty(&self, id: &TypeId) -> Ident {
        self.types.get(&*id.0).map_or_else(|| ident(Style::Type, &id.0), Name::ident)
    }

    /// A field of an object, by its name on the wire.
    pub fn field(&self, owner: &TypeId, name: &str) -> Ident {
        self.fields.get(&(&*owner.0, name)).map_or_else(|| ident(Style::Field, name), Name::ident)
    }

    /// A resource as a module or a file: `postal_codes`.
    pub fn module(&self, resource: &str) -> Ident {
        self.modules.get(resource).map_or_else(|| ident(Style::Module, resource), Name::ident)
    }

    /// A resource as a trait or a type: `PostalCodes`.
    pub fn resource(&self, resource: &str) -> Ident {
        self.resources.get(resource).map_or_else(|| ident(Style::Type, resource), Name::ident)
    }

    /// An operation as a method: `list_orders`.
    pub fn operation(&self, id: &str) -> Ident {
        self.operations.get(id).map_or_else(|| ident(Style::Field, id), Name::ident)
    }

    /// The enum, in the `types` module, of a union that the model has: `IntegerOrString`.
    pub fn union(&self, options: &[Shape]) -> Option<Ident> {
        self.unions.get(options).map(Name::ident)
    }

    pub(super) fn unions(&self) -> impl Iterator<Item = (&'a [Shape], Ident)> {
        self.unions.iter().map(|(options, name)| (*options, name.ident()))
    }

    /// Every name that the `types` module exports.
    pub(super) fn all_types(&self) -> impl Iterator<Item = &str> {
        self.types.values().chain(self.unions.values()).map(|name| &*name.0)
    }

    /// rustc warns of some letters that look like others, and only a crate's root can allow them.
    pub(super) fn are_ascii(&self) -> bool {
        self.are_ascii
    }

    /// The variants of a union's enum.
    pub fn union_variants(&self, options: &[Shape]) -> Vec<Ident> {
        let texts: Vec<String> = options.iter().map(|option| self.describe(option)).collect();
        distinct(Style::Variant, &as_strs(&texts), &[])
    }

    fn union_names(&self, model: &'a Model) -> BTreeMap<&'a [Shape], Name> {
        let unions: Vec<&[Shape]> = nameless_unions(model).into_iter().collect();
        let texts: Vec<String> = unions.iter().map(|options| self.describe_union(options)).collect();
        let taken: Vec<&str> = self.all_types().collect();
        unions.into_iter().zip(Name::all(distinct(Style::Type, &as_strs(&texts), &taken))).collect()
    }

    fn describe_union(&self, options: &[Shape]) -> String {
        options.iter().map(|option| self.describe(option)).collect::<Vec<_>>().join(" or ")
    }

    /// A shape in words, to make a name from.
    pub(super) fn describe(&self, shape: &Shape) -> String {
        match shape {
            Shape::Any => "json".into(),
            Shape::Boolean => "boolean".into(),
            Shape::Integer => "integer".into(),
            Shape::Number => "number".into(),
            Shape::Decimal => "decimal".into(),
            Shape::String => "string".into(),
            Shape::DateTime => "date time".into(),
            Shape::Date => "date".into(),
            Shape::Binary => "file".into(),
            Shape::Array(item) if **item == Shape::Any => "list".into(),
            Shape::Map(value) if **value == Shape::Any => "object".into(),
            Shape::Array(item) => self.describe(item) + " list",
            Shape::Map(value) => self.describe(value) + " map",
            Shape::Nullable(inner) => format!("nullable {}", self.describe(inner)),
            Shape::Union(options) => self.describe_union(options),
            Shape::Link(None) => "link".into(),
            Shape::Link(Some(id)) => format!("{} link", self.ty(id)),
            Shape::Named(id) => self.ty(id).to_string(),
            Shape::Unsigned => "unsigned".into(),
            Shape::DecimalString => "decimal string".into(),
            Shape::LocalDateTime => "local date time".into(),
            Shape::Tuple(items) if items.len() == 2 => "pair".into(),
            Shape::Tuple(_) => "tuple".into(),
        }
    }
}

/// The chainable setter of a field: `with_title`.
pub(crate) fn setter(field: &Ident) -> Ident {
    format_ident!("with_{}", bare(field).trim_end_matches('_'))
}

/// An identifier for each field, parameter or header, in the same order.
pub(crate) fn fields<'a>(fields: impl IntoIterator<Item = &'a Field>, reserved: &[&str]) -> Vec<Ident> {
    ranked_fields(fields, None, reserved)
}

/// A variant for each value of an enum, or a constant for each flag.
pub(crate) fn variants(definition: &Enum) -> Vec<Ident> {
    let claims = definition.values.iter().map(|value| {
        let text = match (&value.name, &value.value) {
            (Some(name), _) | (None, Literal::String(name)) => name.clone(),
            (None, Literal::Integer(number)) => number.to_string(),
        };
        ((value.origin == Origin::Inferred, starts_with_symbol(&text)), text)
    });
    let style = if is_flags(definition) { Style::Constant } else { Style::Variant };
    by_rank(style, claims.collect(), &[UNKNOWN_VARIANT, "KNOWN"])
}

/// The variants of a tagged union's enum, but for the one that keeps unknown values.
pub(crate) fn tagged_variants(tagged: &Tagged) -> Vec<Ident> {
    let texts: Vec<&str> = tagged.variants.iter().map(|variant| &*variant.name).collect();
    distinct(Style::Variant, &texts, &[UNKNOWN_VARIANT])
}

pub(crate) fn is_flags(definition: &Enum) -> bool {
    definition.openness == Openness::Flags
        && definition.values.iter().all(|value| matches!(value.value, Literal::Integer(_)))
}

fn member_names(model: &Model, def: &TypeDef) -> Vec<Ident> {
    let curie = model.curie.as_deref().filter(|_| matches!(def.role, Role::Links | Role::Embedded));
    ranked_fields(def.fields(), curie, &[UNKNOWN_FIELDS])
}

/// Rivals for a name yield to one from the config, then to a documented one: a new example renames nothing.
fn ranked_fields<'a>(
    fields: impl IntoIterator<Item = &'a Field>,
    curie: Option<&str>,
    reserved: &[&str],
) -> Vec<Ident> {
    let claims = fields.into_iter().map(|field| {
        let text = field.rename.as_deref().unwrap_or(&field.name);
        let rank = (field.rename.is_none(), field.origin == Origin::Inferred, starts_with_symbol(text));
        let relation = curie.and_then(|curie| text.strip_prefix(curie)?.strip_prefix(':'));
        (rank, relation.unwrap_or(text))
    });
    by_rank(Style::Field, claims.collect(), reserved)
}

fn type_names(model: &Model) -> HashMap<&str, Name> {
    let mut ids: BTreeMap<&str, (bool, bool)> = BTreeMap::new();
    for (id, def) in &model.types {
        for id in def.aliases.iter().chain([id]) {
            ids.insert(&id.0, (def.origin == Origin::Inferred, ident(Style::Type, &id.0) != id.0));
        }
    }
    let idents = by_rank(Style::Type, ids.iter().map(|(id, rank)| (*rank, *id)).collect(), &[]);
    ids.into_keys().zip(Name::all(idents)).collect()
}

/// Like [`distinct`], but the lowest rank has the first choice.
fn by_rank<R: Ord, T: AsRef<str>>(style: Style, claims: Vec<(R, T)>, reserved: &[&str]) -> Vec<Ident> {
    let mut order: Vec<usize> = (0..claims.len()).collect();
    order.sort_by_key(|&index| &claims[index].0);
    let texts: Vec<&str> = order.iter().map(|&index| claims[index].1.as_ref()).collect();
    let mut idents: Vec<(usize, Ident)> = order.into_iter().zip(distinct(style, &texts, reserved)).collect();
    idents.sort_by_key(|(index, _)| *index);
    idents.into_iter().map(|(_, ident)| ident).collect()
}

/// Every union but those that are the whole of an alias, which take the alias's name.
fn nameless_unions(model: &Model) -> BTreeSet<&[Shape]> {
    let mut shapes: Vec<&Shape> = model.error_shape.iter().collect();
    for def in model.types.values() {
        match &def.kind {
            TypeKind::Alias(Shape::Union(options)) => shapes.extend(options),
            _ => shapes.extend(def.shapes()),
        }
    }
    for operation in &model.operations {
        shapes.extend(operation.parameters.iter().map(|parameter| &parameter.field.shape));
        shapes.extend(operation.body.iter().map(|body| &body.shape));
        for response in &operation.responses {
            shapes.extend(response.shape.iter().chain(response.headers.iter().map(|header| &header.shape)));
            shapes.extend(response.alternatives.iter().map(|other| &other.shape));
        }
    }
    shapes.extend(model.webhooks.iter().map(|webhook| &webhook.shape));
    shapes.extend(model.examples.iter().filter_map(|example| match &example.subject {
        Subject::Value { shape } => Some(shape),
        _ => None,
    }));
    let mut unions = BTreeSet::new();
    for shape in shapes {
        shape.visit(&mut |shape| {
            if let Shape::Union(options) = shape {
                unions.insert(options.as_slice());
            }
        });
    }
    unions
}

fn has_ascii_names(model: &Model) -> bool {
    let field = |field: &Field| field.rename.as_ref().unwrap_or(&field.name).is_ascii();
    let types = model.types.iter().all(|(id, def)| match &def.kind {
        _ if !def.aliases.iter().chain([id]).all(|id| id.0.is_ascii()) => false,
        TypeKind::Enum(definition) => variants(definition).iter().all(|name| name.to_string().is_ascii()),
        TypeKind::Tagged(tagged) => tagged.variants.iter().all(|variant| variant.name.is_ascii()),
        _ => def.fields().iter().all(field),
    });
    types
        && model.operations.iter().all(|operation| {
            operation.id.is_ascii()
                && operation.resource.is_ascii()
                && operation.parameters.iter().all(|parameter| field(&parameter.field))
        })
}

fn starts_with_symbol(text: &str) -> bool {
    !text.starts_with(char::is_alphanumeric)
}

fn as_strs(texts: &[String]) -> Vec<&str> {
    texts.iter().map(String::as_str).collect()
}

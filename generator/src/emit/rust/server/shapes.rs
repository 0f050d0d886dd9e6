//! The shapes of inputs, as the statics that the runtime checks requests against.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::super::{
    context::Context,
    names::{Style, distinct},
    operations::{json_literal, number, option},
};
use crate::model::{
    Constraints, Enum, Field, JsonKind, Literal, Openness, Role, Shape, Tagged, TypeId, TypeKind,
};

pub(super) struct Shapes<'a> {
    cx: &'a Context<'a>,
    /// The types that some input holds.
    statics: BTreeMap<&'a TypeId, Ident>,
}

impl<'a> Shapes<'a> {
    pub fn new(cx: &'a Context<'a>) -> Self {
        let mut pending: Vec<&Shape> = Vec::new();
        for operation in &cx.model.operations {
            pending.extend(operation.parameters.iter().map(|parameter| &parameter.field.shape));
            pending.extend(operation.body.iter().map(|body| &body.shape));
        }
        let mut reached = BTreeSet::new();
        while let Some(shape) = pending.pop() {
            shape.visit(&mut |shape| {
                if let Shape::Named(id) = shape
                    && let Some((id, def)) = cx.model.types.get_key_value(id)
                    && reached.insert(id)
                    && cx.rust_path(id).is_none()
                {
                    pending.extend(def.shapes());
                }
            });
        }
        let texts: Vec<&str> = reached.iter().map(|id| &*id.0).collect();
        Self { cx, statics: reached.iter().copied().zip(distinct(Style::Constant, &texts, &[])).collect() }
    }

    /// A static for each type.
    pub fn items(&self) -> TokenStream {
        let item = |(id, name): (&&TypeId, &Ident)| {
            let def = &self.cx.model.types[*id];
            let shape = match &def.kind {
                _ if self.cx.rust_path(id).is_some() => {
                    parsed(&self.cx.ty(&Shape::Named((*id).clone())), "valid")
                }
                TypeKind::Alias(target) if *self.cx.resolve(target) == Shape::Any => quote!(Shape::Any),
                TypeKind::Alias(target) => self.shape(target, &quote!()),
                TypeKind::Enum(definition) => enumeration(definition),
                TypeKind::Object(fields) => {
                    let is_update = matches!(def.role, Role::Update(_));
                    let variant = format_ident!("{}", if is_update { "Changes" } else { "Object" });
                    let fields = fields.iter().map(|field| {
                        let shape = match self.cx.field_rust_path(id, &field.name) {
                            Some(path) => parsed(&path, "valid"),
                            None => self.shape(&field.shape, &quote!()),
                        };
                        self::field(field, &shape)
                    });
                    quote!(Shape::#variant(&[#(#fields),*]))
                }
                TypeKind::Tagged(tagged) => self.tagged(tagged),
            };
            quote!(pub(crate) static #name: Shape = #shape;)
        };
        self.statics.iter().map(item).collect()
    }

    fn tagged(&self, Tagged { key, beside, variants }: &Tagged) -> TokenStream {
        let each = variants.iter().flat_map(|variant| variant.tags.iter().map(|tag| (tag, &variant.shape)));
        let (tags, shapes): (Vec<_>, Vec<_>) =
            each.map(|(tag, shape)| (json_literal(&tag.into()), self.shape(shape, &quote!()))).unzip();
        quote!(Shape::Tagged(Tagged { key: #key, beside: #beside, tags: &[#(#tags),*], shapes: &[#(#shapes),*] }))
    }

    /// `module` is what stands before the name of a static.
    pub fn shape(&self, shape: &Shape, module: &TokenStream) -> TokenStream {
        let wrap = |variant: TokenStream, inner: &Shape| {
            let inner = self.shape(inner, module);
            quote!(Shape::#variant(&#inner))
        };
        let list = |variant: TokenStream, inner: &[Shape]| {
            let inner = inner.iter().map(|inner| self.shape(inner, module));
            quote!(Shape::#variant(&[#(#inner),*]))
        };
        let spelled = |pattern: &str, expected: &str| {
            let ty = self.cx.ty(shape);
            quote!(Shape::spelled::<#ty>(#pattern, #expected))
        };
        match shape {
            Shape::Any => quote!(Shape::Any),
            Shape::Boolean => quote!(Shape::Boolean),
            Shape::Integer => quote!(Shape::Integer),
            Shape::Number => quote!(Shape::Number),
            Shape::String => quote!(Shape::String),
            Shape::Binary => quote!(Shape::File),
            Shape::Unsigned => quote!(Shape::Unsigned),
            Shape::Decimal => quote!(Shape::Decimal),
            Shape::DecimalString => spelled("", "a decimal number in a string"),
            Shape::DateTime => spelled("0000-00-00T00:00:00", "an RFC 3339 date and time"),
            Shape::LocalDateTime => spelled("0000-00-00T00:00", "a date and time with no offset"),
            Shape::Date => spelled("0000-00-00", "a date, as YYYY-MM-DD"),
            Shape::Link(_) => parsed(&self.cx.ty(&Shape::Link(None)), "a link, with an `href`"),
            Shape::Array(item) => wrap(quote!(Array), item),
            Shape::Map(value) => wrap(quote!(Map), value),
            Shape::Nullable(inner) => wrap(quote!(Nullable), inner),
            Shape::Union(options) => list(quote!(Union), options),
            Shape::Tuple(items) => list(quote!(Tuple), items),
            Shape::Named(id) => match self.statics.get(id) {
                Some(name) => quote!(Shape::Named(&#module #name)),
                None => quote!(Shape::Any),
            },
        }
    }
}

pub(super) fn field(field: &Field, shape: &TokenStream) -> TokenStream {
    let Constraints { minimum, maximum, min_length, max_length, .. } = field.constraints;
    let name = &field.name;
    let mut tokens = quote!(Field::new(#name, #shape));
    tokens.extend((field.required && !field.read_only).then(|| quote!(.required())));
    tokens.extend(field.nullable.then(|| quote!(.nullable())));
    tokens.extend(field.blank.map(|blank| json_literal(&blank.json())).map(|json| quote!(.blank(#json))));
    let is_number = |kind: &JsonKind| matches!(kind, JsonKind::Integer | JsonKind::Number);
    tokens.extend(match &*field.also_reads {
        [] => quote!(),
        [JsonKind::String] => quote!(.also_reads(serde_json::Value::is_string)),
        kinds if kinds.iter().all(is_number) => quote!(.also_reads(serde_json::Value::is_number)),
        _ => quote!(.also_reads(|_| true)),
    });
    if minimum.or(maximum).is_some() {
        let (minimum, maximum) = (option(minimum.map(number)), option(maximum.map(number)));
        tokens.extend(quote!(.range(#minimum, #maximum)));
    }
    if min_length.or(max_length).is_some() {
        let (minimum, maximum) = (option(min_length.map(number)), option(max_length.map(number)));
        tokens.extend(quote!(.length(#minimum, #maximum)));
    }
    tokens
}

fn parsed(ty: &TokenStream, expected: &str) -> TokenStream {
    quote!(Shape::parsed::<#ty>(#expected))
}

fn enumeration(definition: &Enum) -> TokenStream {
    let values = definition.values.iter().map(|value| match &value.value {
        Literal::Integer(value) => number(*value),
        Literal::String(text) => proc_macro2::Literal::string(text),
    });
    let is_text = definition.values.iter().any(|value| matches!(value.value, Literal::String(_)));
    match (definition.openness, is_text) {
        (Openness::Closed, true) => quote!(Shape::Strings(&[#(#values),*])),
        (Openness::Closed, false) => quote!(Shape::Integers(&[#(#values),*])),
        (_, true) => quote!(Shape::String),
        (_, false) => quote!(Shape::Integer),
    }
}

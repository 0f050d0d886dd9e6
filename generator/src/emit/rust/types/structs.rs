//! Objects as structs, with a constructor and setters.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::{pages, readers, scope::File, times};
use crate::{
    Error,
    emit::rust::{
        doc::{Doc, code},
        names::{self, UNKNOWN_FIELDS, bare, setter},
        shapes::{Presence, Scope},
    },
    model::{Field, Literal, Origin, Shape, TypeDef, TypeId, TypeKind},
};

/// A field as its struct holds it.
pub(super) struct Member<'a> {
    pub field: &'a Field,
    pub name: Ident,
    pub presence: Presence,
    boxed: bool,
    pub user_type: Option<TokenStream>,
}

pub(super) fn emit(file: &File, id: &TypeId, def: &TypeDef, doc: Doc) -> Result<TokenStream, Error> {
    let name = file.cx.names.ty(id);
    file.define(&name);
    let members: Vec<Member> = def.fields().iter().map(|field| Member::new(file, id, def, field)).collect();

    let fields = members.iter().map(|member| member.declaration(file, def));
    let unknown = format_ident!("{UNKNOWN_FIELDS}");
    let (map, string, json) =
        (file.foreign("serde_json", "Map"), file.ty(&Shape::String), file.ty(&Shape::Any));
    let (constructor, default) = constructor(file, id, &members);
    let implemented: &[&str] = if default.is_some() { &["Deserialize", "Default"] } else { &["Deserialize"] };
    let (doc, derive) = (doc.into_tokens(), file.derive(Some(id), &derives(file, id), implemented)?);
    let items = pages::accessors(file, id, def);
    let setters = members.iter().map(|member| member.setter(file));
    let deserialize = file.foreign("support", "deserialize_impl");
    let readings = members.iter().map(|member| readers::line(file, def, member, &members));
    let times = members.iter().filter_map(|member| times::accessor(file, member));
    Ok(quote! {
        #doc
        #derive
        #[non_exhaustive]
        pub struct #name {
            #(#fields,)*
            #[doc = " Any other members, kept so that they are written back."]
            #[serde(flatten)]
            pub #unknown: #map<#string, #json>,
        }

        #deserialize! { #name, #(#readings,)* }

        impl #name {
            #constructor
            #items
            #(#times)*
            #(#setters)*
        }

        #default
    })
}

pub(super) fn derives(file: &File, id: &TypeId) -> Vec<&'static str> {
    let default = file.analysis.with_default.contains(id).then_some("Default");
    ["Clone", "Debug"].into_iter().chain(default).chain(["PartialEq", "Serialize"]).collect()
}

/// `new`, and a `Default` that calls it where that cannot be derived.
fn constructor(file: &File, id: &TypeId, members: &[Member]) -> (TokenStream, Option<TokenStream>) {
    let (required, optional): (Vec<&Member>, Vec<&Member>) =
        members.iter().partition(|member| member.presence == Presence::Required);
    if required.is_empty() {
        let new = quote! {
            #[doc = " One with no field set."]
            pub fn new() -> Self {
                Self::default()
            }
        };
        return (new, None);
    }
    let (mut parameters, mut values) = (Vec::new(), Vec::new());
    for member in required {
        let name = &member.name;
        if let Some(tag) = file.cx.preset(id, member.field) {
            let tag = tag_value(file, &member.field.shape, tag);
            values.push(quote!(#name: #tag));
            continue;
        }
        let (ty, converted) = member.argument(file, name);
        parameters.push(quote!(#name: #ty));
        values.push(converted.map_or_else(|| quote!(#name), |value| quote!(#name: #value)));
    }
    let rest = if file.analysis.with_default.contains(id) {
        quote!(..Self::default())
    } else {
        let unset = optional.iter().map(|Member { name, presence, .. }| {
            let patch = (*presence == Presence::Patch).then(|| file.foreign("support", "Patch"));
            patch.map_or_else(|| quote!(#name: None), |patch| quote!(#name: #patch::Absent))
        });
        let (unknown, map) = (format_ident!("{UNKNOWN_FIELDS}"), file.foreign("serde_json", "Map"));
        quote!(#(#unset,)* #unknown: #map::new())
    };
    let new = quote! {
        #[doc = " One with only the required fields set."]
        pub fn new(#(#parameters),*) -> Self {
            Self { #(#values,)* #rest }
        }
    };
    let (name, default) = (file.cx.names.ty(id), file.prelude("default", "Default"));
    (
        new,
        parameters
            .is_empty()
            .then(|| quote!(impl #default for #name { fn default() -> Self { Self::new() } })),
    )
}

fn tag_value(file: &File, shape: &Shape, tag: &Literal) -> TokenStream {
    if let Shape::Named(id) = file.cx.resolve(shape)
        && let TypeKind::Enum(values) = &file.cx.model.types[id].kind
        && let Some(index) = values.values.iter().position(|own| own.value == *tag)
    {
        let (ty, variant) = (file.own(file.cx.names.ty(id)), names::variants(values).swap_remove(index));
        return quote!(#ty::#variant);
    }
    match tag {
        Literal::String(text) => quote!(#text.to_owned()),
        Literal::Integer(number) => proc_macro2::Literal::i64_unsuffixed(*number).into_token_stream(),
    }
}

impl<'a> Member<'a> {
    fn new(file: &'a File, owner: &'a TypeId, def: &TypeDef, field: &'a Field) -> Self {
        let user_type = file.cx.field_rust_path(owner, &field.name);
        Self {
            field,
            name: file.cx.names.field(owner, &field.name),
            presence: Presence::of(def, field),
            boxed: user_type.is_none() && file.analysis.cycles.needs_box(owner, &field.shape),
            user_type,
        }
    }

    fn value_type(&self, file: &File) -> TokenStream {
        self.user_type.clone().unwrap_or_else(|| file.ty(&self.field.shape))
    }

    fn declaration(&self, file: &File, owner: &TypeDef) -> TokenStream {
        let mut ty = self.value_type(file);
        let boxed = self.boxed.then(|| file.prelude("boxed", "Box"));
        for wrapper in boxed.into_iter().chain(self.wrapper(file)) {
            ty = quote!(#wrapper<#ty>);
        }
        let (name, doc) = (&self.name, documentation(owner, self.field));
        let (deprecated, serde) = (self.deprecation(), self.serde_attribute(file));
        quote!(#doc #deprecated #serde pub #name: #ty)
    }

    fn wrapper(&self, file: &File) -> Option<TokenStream> {
        match self.presence {
            Presence::Required => None,
            Presence::Nullable | Presence::Optional => Some(file.prelude("option", "Option")),
            Presence::Patch => Some(file.foreign("support", "Patch")),
        }
    }

    fn deprecation(&self) -> Option<TokenStream> {
        self.field.deprecated.then(|| quote!(#[deprecated]))
    }

    fn serde_attribute(&self, file: &File) -> Option<TokenStream> {
        let mut options = Vec::new();
        let wire_name = &self.field.name;
        if bare(&self.name) != *wire_name {
            options.push(quote!(rename = #wire_name));
        }
        let test = match self.presence {
            Presence::Optional => Some("is_none"),
            Presence::Patch => Some("is_absent"),
            Presence::Required | Presence::Nullable => None,
        };
        if let Some((test, wrapper)) = test.zip(self.wrapper(file)) {
            let path = format!("{wrapper}::{test}").replace(' ', "");
            options.push(quote!(skip_serializing_if = #path));
        }
        options.extend(readers::writer(file, self).map(|path| quote!(serialize_with = #path)));
        (!options.is_empty()).then(|| quote!(#[serde(#(#options),*)]))
    }

    fn setter(&self, file: &File) -> TokenStream {
        let (name, method) = (&self.name, setter(&self.name));
        let parameter = format_ident!("value");
        let (ty, converted) = self.argument(file, &parameter);
        let value = converted.unwrap_or_else(|| quote!(#parameter));
        let value = match self.presence {
            Presence::Required => value,
            Presence::Nullable | Presence::Optional => quote!(Some(#value)),
            Presence::Patch => {
                let patch = file.foreign("support", "Patch");
                quote!(#patch::Value(#value))
            }
        };
        let (doc, deprecated) = (format!(" Sets `{}`.", bare(name)), self.deprecation());
        quote! {
            #[doc = #doc]
            #deprecated
            pub fn #method(mut self, #parameter: #ty) -> Self {
                self.#name = #value;
                self
            }
        }
    }

    /// The type of an argument for the field and, unless it is the field's value as it is, that value.
    fn argument(&self, file: &File, name: &Ident) -> (TokenStream, Option<TokenStream>) {
        let shape = if self.user_type.is_some() { &Shape::Any } else { &self.field.shape };
        let into = file.prelude("convert", "Into");
        let (ty, value) = match shape {
            Shape::Array(item) => {
                let (iterator, item_type) = (file.prelude("iter", "IntoIterator"), file.ty(item));
                if converts(file, item) {
                    let value = quote!(#name.into_iter().map(#into::into).collect());
                    (quote!(impl #iterator<Item = impl #into<#item_type>>), Some(value))
                } else {
                    (quote!(impl #iterator<Item = #item_type>), Some(quote!(#name.into_iter().collect())))
                }
            }
            _ if converts(file, shape) => {
                let ty = self.value_type(file);
                (quote!(impl #into<#ty>), Some(quote!(#name.into())))
            }
            _ => (self.value_type(file), None),
        };
        if !self.boxed {
            return (ty, value);
        }
        let (boxed, value) = (file.prelude("boxed", "Box"), value.unwrap_or_else(|| quote!(#name)));
        (ty, Some(quote!(#boxed::new(#value))))
    }
}

/// Whether other types convert into this one. Where none does, `impl Into` would only hinder inference.
fn converts(file: &File, shape: &Shape) -> bool {
    match file.cx.resolve(shape) {
        Shape::Boolean | Shape::Integer | Shape::Unsigned | Shape::Number => false,
        Shape::Date | Shape::LocalDateTime | Shape::Tuple(_) => false,
        Shape::Named(id) => {
            let is_object = |def: &TypeDef| matches!(def.kind, TypeKind::Object(_));
            file.cx.rust_path(id).is_some() || !file.cx.model.types.get(id).is_some_and(is_object)
        }
        _ => true,
    }
}

fn documentation(owner: &TypeDef, field: &Field) -> TokenStream {
    let said = field.description.to_lowercase();
    let mut notes = Vec::new();
    let mut note = |applies: bool, word: &str, text: &str| {
        if applies && !said.contains(word) {
            notes.push(text.to_owned());
        }
    };
    note(field.read_only, "read-only", "Read-only.");
    note(field.write_only, "write-only", "Write-only.");
    note(
        field.origin == Origin::Inferred && owner.origin != Origin::Inferred,
        "inferred",
        "Inferred from examples.",
    );
    if let Some(default) = &field.default {
        note(true, "default", &format!("The API's default is {}.", code(&default.to_string())));
    }
    if let Some(blank) = field.blank {
        note(
            true,
            "`None`",
            &format!("The API sends {} where there is none.", code(&blank.json().to_string())),
        );
    }
    let limits = &field.constraints;
    if let Some(unit) = limits.unix_time {
        note(true, unit.as_str(), &format!("A Unix time, in {}.", unit.as_str()));
    }
    notes.extend(range(limits.minimum, limits.maximum, ""));
    notes.extend(range(limits.min_length, limits.max_length, " characters"));
    let doc = Doc::default().description(&field.description).or(|| purpose(field));
    doc.markdown(&notes.join(" ")).into_tokens()
}

/// What to say of a field that the pages do not describe.
fn purpose(field: &Field) -> String {
    match (&*field.name, &field.shape) {
        ("self", Shape::Link(_)) => "The link to this resource.".to_owned(),
        (relation, Shape::Link(_)) => format!("The {} link.", code(relation)),
        ("_links", _) => "Links to related resources.".to_owned(),
        ("_embedded", _) => "Related resources, included in the response.".to_owned(),
        (name, _) => format!("The {} member.", code(name)),
    }
}

fn range<T: std::fmt::Display>(least: Option<T>, most: Option<T>, unit: &str) -> Option<String> {
    match (least, most) {
        (Some(least), Some(most)) => Some(format!("From {least} to {most}{unit}.")),
        (Some(least), None) => Some(format!("At least {least}{unit}.")),
        (None, Some(most)) => Some(format!("At most {most}{unit}.")),
        (None, None) => None,
    }
}

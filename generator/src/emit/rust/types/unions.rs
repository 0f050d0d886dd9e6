//! Unions as enums with a variant for each form.

use std::collections::HashSet;

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::scope::File;
use crate::{
    Error,
    emit::rust::{
        doc::{Doc, code},
        names::UNKNOWN_FIELDS,
        shapes::{Presence, Scope},
    },
    model::{Shape, TypeDef, TypeId, TypeKind},
};

pub(super) fn emit(
    file: &File,
    id: Option<&TypeId>,
    name: &Ident,
    doc: Doc,
    options: &[Shape],
) -> Result<TokenStream, Error> {
    file.define(name);
    let variants = file.cx.names.union_variants(options);
    let types: Vec<TokenStream> = options.iter().map(|option| file.ty(option)).collect();
    let phrases: Vec<String> = options.iter().map(|option| phrase(file, option)).collect();
    let docs = phrases.iter().map(|phrase| format!(" As {phrase}."));
    let doc = doc.into_tokens();
    let derive = derive(file, id)?;
    let (choice, expected) = (choice(file, options, &variants), phrases.join(" or "));
    let deserialize = deserialize(file, name, &quote!(#choice.finish(#expected)));
    let conversions = conversions(file, name, options.iter().zip(&variants));
    let display = options.iter().all(|option| is_scalar(file, option)).then(|| {
        quote! {
            impl std::fmt::Display for #name {
                fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                    match self {
                        #(Self::#variants(value) => value.fmt(f),)*
                    }
                }
            }
        }
    });
    Ok(quote! {
        #doc
        #derive
        #[serde(untagged)]
        #[non_exhaustive]
        pub enum #name {
            #(#[doc = #docs] #variants(#types),)*
        }

        #deserialize
        #conversions
        #display
    })
}

pub(super) fn derive(file: &File, id: Option<&TypeId>) -> Result<TokenStream, Error> {
    file.derive(id, &["Clone", "Debug", "PartialEq", "Serialize"], &["Deserialize", "Default"])
}

/// `Deserialize`, from an expression that reads `deserializer`.
pub(super) fn deserialize(file: &File, name: &Ident, reading: &TokenStream) -> TokenStream {
    let (deserialize, deserializer) =
        (file.foreign("serde", "Deserialize"), file.foreign("serde", "Deserializer"));
    let result = file.prelude("result", "Result");
    quote! {
        impl<'de> #deserialize<'de> for #name {
            fn deserialize<D: #deserializer<'de>>(deserializer: D) -> #result<Self, D::Error> {
                #reading
            }
        }
    }
}

/// A `Choice` that has tried each form.
///
/// serde's own `untagged` takes the first object, as each accepts unknown fields, and its errors say nothing.
pub(super) fn choice(file: &File, options: &[Shape], variants: &[Ident]) -> TokenStream {
    let attempts = options.iter().zip(variants).map(|(option, variant)| match misfits(file, option) {
        Some(count) => quote!(.or_closest(Self::#variant, |value| #count)),
        None => quote!(.or(Self::#variant)),
    });
    let choice = file.foreign("support", "Choice");
    quote!(#choice::read(deserializer)? #(#attempts)*)
}

/// The definition of an object or an enum that we generate.
fn generated<'a>(file: &File<'a>, shape: &'a Shape) -> Option<(&'a TypeId, &'a TypeDef)> {
    let Shape::Named(id) = file.cx.resolve(shape) else { return None };
    let is_ours = |def: &&TypeDef| {
        file.cx.rust_path(id).is_none()
            && !matches!(def.kind, TypeKind::Alias(_))
            && !file.analysis.cycles.is_empty_alias(id)
    };
    Some((id, file.cx.model.types.get(id).filter(is_ours)?))
}

fn is_enum(file: &File, shape: &Shape) -> bool {
    generated(file, shape).is_some_and(|(_, def)| matches!(def.kind, TypeKind::Enum(_)))
}

fn is_scalar(file: &File, shape: &Shape) -> bool {
    use Shape::{Boolean, Decimal, DecimalString, Integer, Number, String, Unsigned};
    matches!(file.cx.resolve(shape), Boolean | Integer | Unsigned | Number | Decimal | DecimalString | String)
        || is_enum(file, shape)
}

/// An expression that counts what `value` read but does not know, for the forms that keep such things.
fn misfits(file: &File, shape: &Shape) -> Option<TokenStream> {
    if let Shape::Array(item) = shape {
        return misfits(file, item).map(|count| quote!(value.iter().map(|value| #count).sum::<usize>()));
    }
    let (id, def) = generated(file, shape)?;
    if matches!(def.kind, TypeKind::Enum(_) | TypeKind::Tagged(_)) {
        return Some(quote!(usize::from(!value.is_known())));
    }
    // A required enum is how objects with the same fields say which they are.
    let tags = def.fields().iter().filter(|field| {
        Presence::of(def, field) == Presence::Required
            && is_enum(file, &field.shape)
            && file.cx.field_rust_path(id, &field.name).is_none()
    });
    let (tags, unknown) =
        (tags.map(|field| file.cx.names.field(id, &field.name)), format_ident!("{UNKNOWN_FIELDS}"));
    Some(quote!(value.#unknown.len() #(+ usize::from(!value.#tags.is_known()))*))
}

/// `From` for each form that is surely a Rust type of its own: an alias might be another form's type.
pub(super) fn conversions<'a>(
    file: &File,
    name: &Ident,
    forms: impl Iterator<Item = (&'a Shape, &'a Ident)>,
) -> TokenStream {
    let from = file.prelude("convert", "From");
    let (mut seen, mut conversions) = (HashSet::new(), TokenStream::new());
    for (option, variant) in forms {
        let mut is_certain = true;
        option.visit(&mut |shape| {
            if let Shape::Named(id) | Shape::Link(Some(id)) = shape {
                let is_alias = |def: &TypeDef| matches!(def.kind, TypeKind::Alias(_));
                is_certain &=
                    file.cx.rust_path(id).is_none() && !file.cx.model.types.get(id).is_none_or(is_alias);
            }
        });
        if !is_certain || !seen.insert(option) {
            continue;
        }
        let borrowed = (*option == Shape::String).then(|| (quote!(&str), quote!(value.to_owned())));
        for (ty, value) in [(file.ty(option), quote!(value))].into_iter().chain(borrowed) {
            conversions.extend(quote! {
                impl #from<#ty> for #name {
                    fn from(value: #ty) -> Self {
                        Self::#variant(#value)
                    }
                }
            });
        }
    }
    conversions
}

fn phrase(file: &File, shape: &Shape) -> String {
    let phrase = match shape {
        Shape::Named(id) => return code(&file.cx.names.ty(id).to_string()),
        Shape::Nullable(inner) => return phrase(file, inner) + " or null",
        Shape::Any | Shape::Union(_) => "other JSON",
        Shape::Boolean => "a boolean",
        Shape::Integer | Shape::Unsigned => "an integer",
        Shape::Number | Shape::Decimal => "a number",
        Shape::String | Shape::DecimalString => "a string",
        Shape::DateTime | Shape::LocalDateTime => "a date and time",
        Shape::Date => "a date",
        Shape::Binary => "a file",
        Shape::Array(_) | Shape::Tuple(_) => "an array",
        Shape::Map(_) => "an object",
        Shape::Link(_) => "a link",
    };
    phrase.to_owned()
}

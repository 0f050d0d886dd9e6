//! Enums of strings and of integers, and sets of flags. Each keeps a value that it does not know.

use proc_macro2::{Ident, Literal as Token, TokenStream};
use quote::{format_ident, quote};

use super::scope::File;
use crate::{
    Error,
    emit::rust::{
        doc::{Doc, code},
        names::{self, UNKNOWN_VARIANT},
        shapes::Scope,
    },
    model::{Enum, EnumValue, Literal, Origin, Shape, TypeId},
};

const ORDERED: [&str; 5] = ["PartialEq", "Eq", "PartialOrd", "Ord", "Hash"];
/// What the support macros implement, and `Default`, which an enum cannot derive.
const IMPLEMENTED: &[&str] = &["Serialize", "Deserialize", "Display", "FromStr", "Default"];

pub(super) fn emit(file: &File, id: &TypeId, definition: &Enum, doc: Doc) -> Result<TokenStream, Error> {
    let name = file.cx.names.ty(id);
    file.define(&name);
    let variants = names::variants(definition);
    let integers: Option<Vec<i64>> = definition.values.iter().map(integer).collect();
    let is_flags = names::is_flags(definition);
    let basic: &[&str] = match integers {
        _ if is_flags => &["Clone", "Copy", "Debug", "Default"],
        Some(_) => &["Clone", "Copy", "Debug"],
        None => &["Clone", "Debug"],
    };
    let (doc, derive) = (doc.into_tokens(), file.derive(Some(id), &[basic, &ORDERED].concat(), IMPLEMENTED)?);
    let as_integer = integers.is_some().then(|| file.foreign("support", "integer_impls")).into_iter();
    let item = match integers {
        Some(bits) if is_flags => flags(file, &name, definition, &variants, &bits),
        _ => enumeration(file, &name, definition, &variants, integers),
    };
    Ok(quote!(#doc #derive #item #(#as_integer!(#name);)*))
}

fn enumeration(
    file: &File,
    name: &Ident,
    definition: &Enum,
    variants: &[Ident],
    integers: Option<Vec<i64>>,
) -> TokenStream {
    let docs = definition.values.iter().map(documentation);
    let unknown = format_ident!("{UNKNOWN_VARIANT}");
    let (raw_type, impls, signature, values) = match integers {
        Some(integers) => (
            quote!(i64),
            file.foreign("support", "integer_enum_impls"),
            quote!(value(self) -> i64),
            integers.into_iter().map(Token::i64_unsuffixed).collect::<Vec<_>>(),
        ),
        None => (
            file.ty(&Shape::String),
            file.foreign("support", "string_enum_impls"),
            quote!(as_str(&self) -> &str),
            definition.values.iter().map(|value| Token::string(&text(value))).collect(),
        ),
    };
    quote! {
        #[non_exhaustive]
        pub enum #name {
            #(#docs #variants,)*
            #[doc = " A value that this version does not know."]
            #unknown(#raw_type),
        }

        impl #name {
            #[doc = " Every value that this version knows."]
            pub const KNOWN: &[Self] = &[#(Self::#variants),*];

            #[doc = " The value as it is sent."]
            pub fn #signature {
                match self {
                    #(Self::#variants => #values,)*
                    Self::#unknown(value) => value,
                }
            }
        }

        #impls!(#name);
    }
}

fn flags(file: &File, name: &Ident, definition: &Enum, constants: &[Ident], bits: &[i64]) -> TokenStream {
    let docs = definition.values.iter().map(documentation);
    let bits = bits.iter().map(|&bits| {
        let (shift, whole) = (Token::u32_unsuffixed(bits.trailing_zeros()), Token::i64_unsuffixed(bits));
        if bits > 0 && bits.count_ones() == 1 { quote!(1 << #shift) } else { quote!(#whole) }
    });
    let impls = file.foreign("support", "flags_impls");
    quote! {
        pub struct #name {
            bits: i64,
        }

        impl #name {
            #(#docs pub const #constants: Self = Self::from_bits(#bits);)*

            #[doc = " Every flag that this version knows."]
            pub const KNOWN: &[Self] = &[#(Self::#constants),*];
        }

        #impls!(#name);
    }
}

fn integer(value: &EnumValue) -> Option<i64> {
    if let Literal::Integer(number) = value.value { Some(number) } else { None }
}

fn text(value: &EnumValue) -> String {
    match &value.value {
        Literal::Integer(number) => number.to_string(),
        Literal::String(text) => text.clone(),
    }
}

fn documentation(value: &EnumValue) -> TokenStream {
    let doc = Doc::default().description(&value.description).or(|| code(&text(value)));
    doc.markdown(if value.origin == Origin::Inferred { "Inferred from examples." } else { "" }).into_tokens()
}

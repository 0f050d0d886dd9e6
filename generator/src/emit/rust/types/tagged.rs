//! Unions that a tag tells apart, as enums that keep a value with a tag that they do not know.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::{scope::File, unions};
use crate::{
    Error,
    emit::rust::{
        doc::{Doc, code},
        names::{self, UNKNOWN_VARIANT},
        shapes::Scope,
    },
    model::{Shape, Tagged, TypeId},
};

pub(super) fn emit(file: &File, id: &TypeId, tagged: &Tagged, doc: Doc) -> Result<TokenStream, Error> {
    let name = file.cx.names.ty(id);
    file.define(&name);
    let (variants, unknown) = (names::tagged_variants(tagged), format_ident!("{UNKNOWN_VARIANT}"));
    let options: Vec<Shape> = tagged.variants.iter().map(|variant| variant.shape.clone()).collect();
    let tags: Vec<Vec<String>> = tagged
        .variants
        .iter()
        .map(|variant| variant.tags.iter().map(ToString::to_string).collect())
        .collect();
    let docs = tagged.variants.iter().zip(&tags).map(|(variant, tags)| {
        let tags: Vec<String> = tags.iter().map(|tag| code(tag)).collect();
        let condition = format!("Where {} is {}.", code(&tagged.key), tags.join(" or "));
        Doc::default().description(&variant.description).markdown(&condition).into_tokens()
    });
    let (types, json) = (options.iter().map(|option| file.ty(option)), file.ty(&Shape::Any));
    let (doc, derive) = (doc.into_tokens(), unions::derive(file, Some(id))?);

    let (key, tagged_trait) = (&tagged.key, file.foreign("support", "Tagged"));
    let (reading, from_tag) = if tagged.beside {
        // By itself such a value has no tag, so only its form can tell.
        let choice = unions::choice(file, &options, &variants);
        let from_tag = quote! {
            impl #name {
                #[doc = " Reads JSON as the variant that has this tag."]
                #[doc = ""]
                #[doc = " # Errors"]
                #[doc = ""]
                #[doc = " If it is no JSON, or not of that variant's form."]
                pub fn from_tagged_json(tag: &str, json: &[u8]) -> serde_json::Result<Self> {
                    <Self as #tagged_trait>::select(tag, serde_json::from_slice(json)?)
                }
            }
        };
        (quote!(Ok(#choice.or_keep(Self::#unknown))), Some(from_tag))
    } else {
        (quote!(<Self as #tagged_trait>::by_member(#key, deserializer)), None)
    };
    let (deserialize, tagged_impl) =
        (unions::deserialize(file, &name, &reading), file.foreign("support", "tagged_impl"));
    // A value alone must say which variant it is.
    let is_unique = |option: &Shape| options.iter().filter(|other| *other == option).count() == 1;
    let conversions = unions::conversions(
        file,
        &name,
        options.iter().zip(&variants).filter(|(option, _)| is_unique(option)),
    );
    Ok(quote! {
        #doc
        #derive
        #[serde(untagged)]
        #[non_exhaustive]
        pub enum #name {
            #(#docs #variants(#types),)*
            #[doc = " A value with a tag that this version does not know."]
            #unknown(#json),
        }

        #tagged_impl! { #name, #(#(#tags)|* => #variants,)* }

        #deserialize
        #from_tag
        #conversions
    })
}

//! Names for other types.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::{scope::File, structs, unions};
use crate::{
    Error,
    emit::rust::doc::Doc,
    model::{Shape, TypeDef, TypeId},
};

pub(super) fn emit(file: &File, id: &TypeId, shape: &Shape, doc: Doc) -> Result<TokenStream, Error> {
    let name = file.cx.names.ty(id);
    let cycles = &file.analysis.cycles;
    match shape {
        _ if cycles.is_empty_alias(id) => Ok(plain(file, &name, doc, &file.ty(&Shape::Any))),
        Shape::Union(options) => unions::emit(file, Some(id), &name, doc, options),
        _ if cycles.is_recursive_alias(id) => wrapper(file, id, shape, doc),
        _ => Ok(plain(file, &name, doc, &file.ty(shape))),
    }
}

pub(super) fn plain(file: &File, name: &Ident, doc: Doc, target: &TokenStream) -> TokenStream {
    file.define(name);
    let doc = doc.into_tokens();
    quote!(#doc pub type #name = #target;)
}

/// The names of the identical types that became this one.
pub(super) fn former_names(file: &File, id: &TypeId, def: &TypeDef) -> TokenStream {
    let target = file.cx.names.ty(id);
    let doc = Doc::default().markdown(&format!("The same as [`{target}`]."));
    let free = |alias: &&TypeId| !file.cx.model.types.contains_key(*alias);
    let alias = |alias| plain(file, &file.cx.names.ty(alias), doc.clone(), &quote!(#target));
    def.aliases.iter().filter(free).map(alias).collect()
}

fn wrapper(file: &File, id: &TypeId, shape: &Shape, doc: Doc) -> Result<TokenStream, Error> {
    let name = file.cx.names.ty(id);
    file.define(&name);
    let derive = file.derive(Some(id), &[structs::derives(file, id), vec!["Deserialize"]].concat(), &[])?;
    let (doc, ty) = (doc.into_tokens(), file.ty(shape));
    Ok(quote! {
        #doc
        #derive
        #[serde(transparent)]
        pub struct #name {
            #[doc = " The value itself."]
            pub value: #ty,
        }
    })
}

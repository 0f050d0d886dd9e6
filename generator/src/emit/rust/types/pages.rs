//! Access to the items of a page, however deep the page keeps them.

use proc_macro2::TokenStream;
use quote::quote;

use super::scope::File;
use crate::{
    emit::rust::{
        context::Context,
        shapes::{Presence, Scope},
    },
    model::{Field, Role, Shape, TypeDef, TypeId},
};

/// A field, and the type that has it.
type Step<'a> = (&'a TypeId, &'a TypeDef, &'a Field);

/// `items` and `into_items`, for a page; nothing for other types.
pub(super) fn accessors(file: &File, id: &TypeId, def: &TypeDef) -> Option<TokenStream> {
    let Role::Page(item) = &def.role else { return None };
    let item = Shape::Named(item.clone());
    let steps = find_items(file.cx, id, def, &item, 1)?;
    let (item, vec) = (file.ty(&item), file.prelude("vec", "Vec"));
    let borrowed = walk(file, &steps, &quote!(&), &quote!(&[]));
    let owned = walk(file, &steps, &quote!(), &quote!(#vec::new()));
    Some(quote! {
        #[doc = " The items on this page."]
        pub fn items(&self) -> &[#item] {
            #borrowed
        }

        #[doc = " Takes the items on this page."]
        pub fn into_items(self) -> #vec<#item> {
            #owned
        }
    })
}

/// The way to an array of `item`, through at most `depth` inner objects.
fn find_items<'a>(
    cx: &'a Context,
    id: &'a TypeId,
    def: &'a TypeDef,
    item: &Shape,
    depth: u8,
) -> Option<Vec<Step<'a>>> {
    let fields = || def.fields().iter().filter(|field| cx.field_rust_path(id, &field.name).is_none());
    if let Some(field) =
        fields().find(|field| matches!(&field.shape, Shape::Array(inner) if **inner == *item))
    {
        return Some(vec![(id, def, field)]);
    }
    fields().find_map(|field| {
        let Shape::Named(inner) = &field.shape else { return None };
        let inner_def = cx.model.types.get(inner).filter(|_| cx.rust_path(inner).is_none())?;
        let mut steps = find_items(cx, inner, inner_def, item, depth.checked_sub(1)?)?;
        steps.insert(0, (id, def, field));
        Some(steps)
    })
}

fn walk(file: &File, steps: &[Step], borrow: &TokenStream, empty: &TokenStream) -> TokenStream {
    let (mut statements, mut place, mut is_field) = (TokenStream::new(), quote!(self), false);
    for (index, (id, def, field)) in steps.iter().enumerate() {
        let name = file.cx.names.field(id, &field.name);
        place = quote!(#place.#name);
        is_field = true;
        let present = match Presence::of(def, field) {
            Presence::Required => continue,
            Presence::Nullable | Presence::Optional => quote!(Some),
            Presence::Patch => {
                let patch = file.foreign("support", "Patch");
                quote!(#patch::Value)
            }
        };
        let variable = if index + 1 == steps.len() { quote!(items) } else { quote!(inner) };
        statements.extend(quote!(let #present(#variable) = #borrow #place else { return #empty };));
        (place, is_field) = (variable, false);
    }
    if is_field { quote!(#statements #borrow #place) } else { quote!(#statements #place) }
}

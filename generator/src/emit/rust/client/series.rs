//! The methods of a call that give a stream: of a collection's pages, or of one answer's lines or events.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::{
    super::{context::Context, doc, operations::number},
    method::member,
};
use crate::model::{Cursor, CursorSource, Framing, Location, Operation, Paging, Shape, TypeKind};

/// `stream`, where the answer is a page of this shape.
pub(super) fn pages(cx: &Context, operation: &Operation, paging: &Paging, page: &Shape) -> TokenStream {
    let keys = |keys: &Vec<String>| quote!(&[#(#keys),*]);
    // A count starts at `usual`, or at the other of 0 and 1 if the parameter's default or minimum says so.
    let counter = |name: &String, usual: i64| {
        let field = operation.parameters.iter().map(|own| &own.field).find(|field| field.name == *name);
        let least = field.and_then(|field| {
            field.default.as_ref().and_then(|default| default.as_i64()).or(field.constraints.minimum)
        });
        let first = number(least.filter(|least| matches!(least, 0 | 1)).unwrap_or(usual));
        quote!((#name, #first))
    };
    let ways = [
        ("next_link", paging.next_link.as_ref().map(keys)),
        ("page_parameter", paging.page_parameter.as_ref().map(|name| counter(name, 1))),
        ("offset_parameter", paging.offset_parameter.as_ref().map(|name| counter(name, 0))),
        ("cursor", paging.cursor.as_ref().map(|own| cursor(operation, own))),
        ("has_more", paging.has_more.as_ref().map(keys)),
        ("total", paging.total.as_ref().map(keys)),
    ];
    let rest = ways.iter().any(|(_, way)| way.is_none()).then(|| quote!(..page::Paging::PLAIN));
    let ways = ways.into_iter().filter_map(|(name, way)| Some((format_ident!("{name}"), way?)));
    let ways = ways.map(|(name, way)| quote!(#name: Some(#way)));
    let (items, members) = (keys(&paging.items), members(cx, paging, page));
    let (doc, item) =
        (doc::comment("Every item, from this page to the last."), cx.ty(&item(cx, paging, page)));
    quote! {
        #doc
        pub fn stream(self) -> Items<#item> {
            self.walk_pages(page::Paging { items: #items, members: &[#(#members),*], #(#ways,)* #rest })
        }
    }
}

/// The shape of a collection's items; raw JSON where the types do not say.
pub(super) fn item(cx: &Context, paging: &Paging, page: &Shape) -> Shape {
    let mut shape = page;
    for key in &paging.items {
        shape = member(cx, shape, key).map_or(&Shape::Any, |field| &field.shape);
    }
    if let Shape::Array(item) = cx.resolve(shape) { (**item).clone() } else { Shape::Any }
}

/// The keys that a page is known to have at its top.
fn members<'a>(cx: &Context<'a>, paging: &'a Paging, page: &Shape) -> Vec<&'a String> {
    let fields = match cx.model.kind_of(cx.resolve(page)) {
        Some(TypeKind::Object(fields)) => &fields[..],
        _ => &[],
    };
    let paths = [&paging.next_link, &paging.has_more, &paging.total].into_iter().flatten();
    let mut members: Vec<_> = paths.chain([&paging.items]).filter_map(|keys| keys.first()).collect();
    if let Some(Cursor { source: CursorSource::Body(keys), .. }) = &paging.cursor {
        members.extend(keys.first());
    }
    members.extend(fields.iter().map(|field| &field.name));
    members.sort_unstable();
    members.dedup();
    members
}

fn cursor(operation: &Operation, Cursor { parameter: name, source }: &Cursor) -> TokenStream {
    let source = match source {
        CursorSource::Body(keys) => quote!(Body(&[#(#keys),*])),
        CursorSource::LastItem(keys) => quote!(LastItem(&[#(#keys),*])),
        CursorSource::Header(name) => quote!(Header(#name)),
    };
    let parameter =
        operation.parameters.iter().find(|own| own.location != Location::Path && own.field.name == *name);
    let target = match parameter.map(|own| own.location) {
        Some(Location::Header) => quote!(Header),
        None if operation.body.is_some() => quote!(Body),
        _ => quote!(Query),
    };
    quote!((page::CursorIn::#source, page::CursorTo::#target(#name)))
}

/// The runtime's name for a framing.
fn framing(framing: Framing) -> TokenStream {
    let variant = format_ident!("{framing:?}");
    quote!(framing::Framing::#variant)
}

/// A method that gives the items of `call` as they arrive.
pub(super) fn arrivals(
    cx: &Context,
    name: &Ident,
    call: &TokenStream,
    own: Framing,
    item: &Shape,
) -> TokenStream {
    let is_text = *cx.resolve(item) == Shape::String;
    let read = if is_text { quote!(text) } else { quote!(item) };
    let doc = doc::comment(match own {
        Framing::Lines => "The item on each line, as it arrives.",
        Framing::Events => "The data of each server-sent event, as it arrives.",
    });
    let (item, framing) = (cx.ty(item), framing(own));
    quote! {
        #doc
        pub fn #name(self) -> super::ItemStream<#item> {
            super::ItemStream::new(#call, #framing, arrivals::#read)
        }
    }
}

/// A method that gives the events of `call` unread.
pub(super) fn events(name: &Ident, call: &TokenStream) -> TokenStream {
    let doc = doc::comment("Every server-sent event with its name and id, whatever its data is.");
    let framing = framing(Framing::Events);
    quote! {
        #doc
        pub fn #name(self) -> super::ItemStream<super::ServerSentEvent> {
            super::ItemStream::new(#call, #framing, arrivals::event)
        }
    }
}

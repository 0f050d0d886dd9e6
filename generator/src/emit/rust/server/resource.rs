//! One resource: its trait, and each operation's input and response.

use std::collections::BTreeMap;

use heck::ToSnakeCase;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::super::{
    context::Context,
    doc::{Doc, code},
    module::Module,
    names::{self, bare},
    operations::{Content, Endpoint, Group, borrowed, number, response_doc, status_name},
};
use crate::model::{Field, Location, Response, Shape};

const IMPORTS: &[&str] = &[
    "std::fmt::Display",
    "std::future::Future",
    "std::sync::Arc",
    "super::Context",
    "super::Error",
    "super::Operation",
    "super::Reply",
    "super::Server",
    "super::runtime::Incoming",
    "super::runtime::Input",
    "super::runtime::not_implemented",
    "super::runtime::operations",
];

/// Names that the module uses without importing them.
const IMPLIED: &[&str] = &["Into", "Option", "P", "Result", "Send", "String", "Sync", "Vec"];

/// The resource's name, with `Api` after it where the module needs that name for something else.
pub(in super::super) fn trait_name(cx: &Context, group: &Group) -> Ident {
    let name = cx.names.resource(group.id);
    let imported = IMPORTS.iter().filter_map(|path| path.rsplit("::").next());
    let own =
        |endpoint: &Endpoint| endpoint.type_name("Input") == name || endpoint.type_name("Response") == name;
    let taken =
        imported.chain(IMPLIED.iter().copied()).any(|used| name == used) || group.endpoints.iter().any(own);
    if taken { format_ident!("{name}Api") } else { name }
}

pub(super) fn module(cx: &Context, group: &Group) -> Module {
    let name = trait_name(cx, group);
    let description = cx.model.resources.get(group.id).map_or("", |resource| &resource.description);
    let serve = format_ident!("serve_{}", group.module);
    let doc = Doc::default()
        .description(description)
        .markdown(&format!(
            "Implement the operations that you serve as `async fn`s, and pass the value to [`Server::{serve}`]. \
             The others answer 501. `P` is your principal."
        ))
        .into_tokens();
    let serve_doc = Doc::default().markdown(&format!("Serves the operations of [`{name}`].")).into_tokens();
    let methods = group.endpoints.iter().map(method);
    let routes = group.endpoints.iter().map(|Endpoint { operation, method, .. }| {
        let route = if operation.access.open { quote!(open_route) } else { quote!(route) };
        quote!(.#route(&service, |s, i, c| async move { s.#method(i, c).await }))
    });
    let types = group
        .endpoints
        .iter()
        .flat_map(|endpoint| [input(cx, endpoint, &name), response(cx, endpoint, &name)]);
    let items = quote! {
        #doc
        pub trait #name<P = ()>: Send + Sync + 'static {
            #(#methods)*
        }

        impl<P: Send + 'static> Server<P> {
            #serve_doc
            pub fn #serve(self, service: Arc<impl #name<P>>) -> Self {
                self #(#routes)*
            }
        }

        #(#types)*
    };
    Module { imports: IMPORTS.iter().map(|&path| path.into()).collect(), items, ..group.empty_module(cx) }
}

fn method(endpoint: &Endpoint) -> TokenStream {
    let (name, input, response) =
        (&endpoint.method, endpoint.type_name("Input"), endpoint.type_name("Response"));
    let mut doc = endpoint.doc();
    if endpoint.operation.deprecated {
        doc = doc.markdown("The reference calls it deprecated.");
    }
    let doc = doc.into_tokens();
    let principal = if endpoint.operation.access.open { quote!(Option<P>) } else { quote!(P) };
    quote! {
        #doc
        fn #name(&self, input: #input, context: Context<#principal>)
            -> impl Future<Output = Result<#response, Error>> + Send
        {
            not_implemented(input, context)
        }
    }
}

fn input(cx: &Context, endpoint: &Endpoint, owner: &Ident) -> TokenStream {
    let operation = endpoint.operation;
    let parameters: Vec<_> =
        operation.parameters.iter().filter(|parameter| parameter.fixed.is_none()).collect();
    let idents = names::fields(parameters.iter().map(|parameter| &parameter.field), &["body"]);
    let (mut fields, mut values) = (Vec::new(), Vec::new());
    for (parameter, ident) in parameters.iter().zip(idents) {
        let Field { name, shape, description, .. } = &parameter.field;
        let (read, place) = match parameter.location {
            Location::Path => (quote!(path), "path parameter"),
            Location::Query => (quote!(query), "query parameter"),
            Location::Header => (quote!(header), "header"),
        };
        let is_path = parameter.location == Location::Path;
        let ty = if is_path && *shape == Shape::Any { quote!(String) } else { cx.ty(shape) };
        let ty = if is_path || (parameter.field.required && !parameter.field.nullable) {
            ty
        } else {
            quote!(Option<#ty>)
        };
        let doc = Doc::default()
            .description(description)
            .or(|| format!("The {place} {}.", code(name)))
            .into_tokens();
        fields.push(quote!(#doc pub #ident: #ty));
        values.push(quote!(#ident: request.#read(#name)?));
    }
    if let Some(body) = &operation.body {
        let (doc, ty) = (Doc::default().markdown("The request's body.").into_tokens(), cx.ty(&body.shape));
        fields.push(quote!(#doc pub body: #ty));
        let is_file = *cx.resolve(&body.shape) == Shape::Binary;
        values.push(if is_file { quote!(body: request.file()) } else { quote!(body: request.body()?) });
    }
    let (name, constant) = (endpoint.type_name("Input"), &endpoint.constant);
    let doc = Doc::default()
        .markdown(&format!("What [`{owner}::{}`] is given.", bare(&endpoint.method)))
        .into_tokens();
    let request = if fields.is_empty() { quote!(_) } else { quote!(request) };
    quote! {
        #doc
        #[derive(Clone, Debug)]
        #[non_exhaustive]
        pub struct #name {
            #(#fields,)*
        }

        impl Input for #name {
            const OPERATION: &'static Operation = &operations::#constant;

            fn read(#request: &Incoming) -> Result<Self, Error> {
                Ok(Self { #(#values,)* })
            }
        }
    }
}

fn response(cx: &Context, endpoint: &Endpoint, owner: &Ident) -> TokenStream {
    let responses = &endpoint.operation.responses;
    let (name, input) = (endpoint.type_name("Response"), endpoint.type_name("Input"));
    let doc = Doc::default()
        .markdown(&format!("What [`{owner}::{}`] answers.", bare(&endpoint.method)))
        .into_tokens();
    let constructors = responses.iter().map(|response| constructor(cx, response));
    let setters = setters(endpoint);
    quote! {
        #doc
        pub type #name = Reply<#input>;

        impl #name {
            #(#constructors)*
            #(#setters)*
        }
    }
}

fn constructor(cx: &Context, response: &Response) -> TokenStream {
    let (name, status) = (format_ident!("{}", status_name(response.status)), number(response.status));
    let doc = response_doc(response).into_tokens();
    let (argument, value) = match Content::of(cx, response) {
        Content::Nothing => (quote!(), quote!(Self::empty(#status))),
        Content::Text => {
            (quote!(body: impl Into<String>), quote!(Self::empty(#status).with_bytes(body.into())))
        }
        Content::Bytes | Content::Stream(..) => {
            (quote!(body: impl Into<Vec<u8>>), quote!(Self::empty(#status).with_bytes(body.into())))
        }
        Content::Json(shape) => {
            let ty = borrowed(cx, shape);
            (quote!(body: #ty), quote!(Self::json(#status, body)))
        }
    };
    quote!(#doc pub fn #name(#argument) -> Self { #value })
}

/// `with_location` and the like. A conditional operation has `with_etag` even if the pages list no such header.
fn setters(endpoint: &Endpoint) -> Vec<TokenStream> {
    let etag = Field { name: "ETag".into(), ..Field::default() };
    let documented = endpoint.operation.responses.iter().flat_map(|response| &response.headers);
    let mut headers = BTreeMap::new();
    for header in documented.chain(endpoint.is_conditional().then_some(&etag)) {
        headers.entry(header.name.to_lowercase()).or_insert(header);
    }
    let texts: Vec<String> = headers.keys().map(|name| format!("with {}", name.to_snake_case())).collect();
    let texts: Vec<&str> = texts.iter().map(String::as_str).collect();
    let idents = names::distinct(names::Style::Field, &texts, &["with_bytes", "with_header", "with_json"]);
    let setter = |((lower, Field { name, description, .. }), ident): ((&String, &&Field), Ident)| {
        let mut doc =
            Doc::default().markdown(&format!("Sets the header {}.", code(name))).description(description);
        if lower == "etag" && endpoint.is_conditional() {
            doc = doc.markdown(
                "Quotes are added for you, and a caller who holds this tag gets 304 instead of 200.",
            );
        }
        let doc = doc.into_tokens();
        quote!(#doc pub fn #ident(self, value: impl Display) -> Self { self.with_header(#name, value) })
    };
    headers.iter().zip(idents).map(setter).collect()
}

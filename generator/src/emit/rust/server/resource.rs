//! One resource: its trait, and each operation's input and response.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::{
    super::{
        context::Context,
        doc::{Doc, code},
        module::Module,
        names::{self, bare},
        operations::{Endpoint, Group},
    },
    body::{Absent, Decoding, uploads},
    reply::response,
};
use crate::model::{Field, Location, Shape};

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
    let streamed = streamed_names(cx, group);
    let endpoints = || group.endpoints.iter().zip(&streamed);
    let methods = endpoints().flat_map(|(endpoint, streamed)| methods(endpoint, streamed.as_ref()));
    let routes = endpoints().map(|(Endpoint { operation, method, .. }, streamed)| {
        let method = streamed.as_ref().unwrap_or(method);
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

/// For each operation whose body can be read as it arrives, the method that does so.
fn streamed_names(cx: &Context, group: &Group) -> Vec<Option<Ident>> {
    let taken: Vec<String> = group.endpoints.iter().map(|endpoint| bare(&endpoint.method)).collect();
    let texts: Vec<String> = taken.iter().map(|name| format!("{name} streamed")).collect();
    let [texts, taken] = [&texts, &taken].map(|names| names.iter().map(String::as_str).collect::<Vec<_>>());
    let names = names::distinct(names::Style::Field, &texts, &taken).into_iter().zip(&group.endpoints);
    names.map(|(name, endpoint)| uploads(cx, endpoint.operation).then_some(name)).collect()
}

fn methods(endpoint: &Endpoint, streamed: Option<&Ident>) -> TokenStream {
    let (name, input, response) =
        (&endpoint.method, endpoint.type_name("Input"), endpoint.type_name("Response"));
    let mut doc = endpoint.doc();
    if endpoint.operation.deprecated {
        doc = doc.markdown("The reference calls it deprecated.");
    }
    let doc = doc.into_tokens();
    let principal = if endpoint.operation.access.open { quote!(Option<P>) } else { quote!(P) };
    let streamed = streamed.map(|streamed| {
        let doc = Doc::default().markdown(&format!(
            "Implement this instead of [`Self::{}`] to read the body as it arrives, whatever its size.",
            bare(name)
        ));
        let doc = doc.into_tokens();
        quote! {
            #doc
            fn #streamed(&self, input: #input<super::Upload>, context: Context<#principal>)
                -> impl Future<Output = Result<#response, Error>> + Send
            where
                P: Send,
            {
                async move {
                    let (input, context) = input.body.buffered(context).await?;
                    self.#name(input, context).await
                }
            }
        }
    });
    quote! {
        #doc
        fn #name(&self, input: #input, context: Context<#principal>)
            -> impl Future<Output = Result<#response, Error>> + Send
        {
            not_implemented(input, context)
        }
        #streamed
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
        let ty = if is_path
            || (parameter.field.required && !parameter.field.nullable && parameter.field.blank.is_none())
        {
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
    let (name, constant) = (endpoint.type_name("Input"), &endpoint.constant);
    let implementation = |name: TokenStream, values: &[TokenStream]| {
        let request = if values.is_empty() { quote!(_) } else { quote!(request) };
        quote! {
            impl Input for #name {
                const OPERATION: &'static Operation = &operations::#constant;

                fn read(#request: &Incoming) -> Result<Self, Error> {
                    Ok(Self { #(#values,)* })
                }
            }
        }
    };
    let (mut generics, mut unread) = (None, None);
    if let Some(body) = &operation.body {
        let (mut doc, mut ty) = (Doc::default().markdown("The request's body."), cx.ty(&body.shape));
        if Absent::of(cx, body) == Some(Absent::None) {
            ty = quote!(Option<#ty>);
        } else if body.optional {
            doc = doc.markdown("It is empty if the caller left it out.");
        }
        if uploads(cx, operation) {
            (generics, ty) = (Some(quote!(<B = #ty>)), quote!(B));
            let values = [&values[..], &[quote!(body: super::Upload::of(request))]].concat();
            unread = Some(implementation(quote!(#name<super::Upload>), &values));
        }
        let doc = doc.into_tokens();
        fields.push(quote!(#doc pub body: #ty));
        let is_file = Decoding::of(cx, body) == Decoding::File;
        values.push(if is_file { quote!(body: request.file()) } else { quote!(body: request.body()?) });
    }
    let doc = Doc::default()
        .markdown(&format!("What [`{owner}::{}`] is given.", bare(&endpoint.method)))
        .into_tokens();
    let whole = implementation(quote!(#name), &values);
    quote! {
        #doc
        #[derive(Clone, Debug)]
        #[non_exhaustive]
        pub struct #name #generics {
            #(#fields,)*
        }

        #whole
        #unread
    }
}

//! Calls of the client's methods with real arguments, for docs and tests.

use std::collections::BTreeMap;

use proc_macro2::TokenStream;
use quote::quote;
use serde_json::Value;

use super::{
    super::{
        context::Context,
        exchanges::Exchanges,
        operations::{self, Content, Endpoint, json_literal, number},
        print,
    },
    construct, credential_name,
    method::{Input, Passing, Signature},
};
use crate::{
    Error,
    emit::{
        Options,
        sample::{self, Purpose},
    },
    model::{AuthScheme, Model, Shape},
};

/// For each operation's id, statements that call it. They need `client`, `serde_json`, and `?` for any error.
pub(crate) fn snippets(model: &Model, options: &Options) -> Result<BTreeMap<String, String>, Error> {
    let cx = Context::new(model, options)?;
    let exchanges = Exchanges::new(model);
    let library = library(options);
    let usage = Usage { cx: &cx, exchanges: &exchanges, client: quote!(#library::client) };
    let mut snippets = BTreeMap::new();
    for endpoint in operations::groups(&cx).iter().flat_map(|group| &group.endpoints) {
        let signature = Signature::of(&cx, endpoint);
        let typed = usage
            .body_value(endpoint)
            .and_then(|(shape, value)| construct::body(&cx, &library, shape, &value));
        let (body, call) = (typed.or_else(|| usage.body(endpoint)), usage.call(endpoint, &signature));
        if matches!(signature.output, Content::Stream(..)) {
            let reading = quote! {
                let mut items = #call.stream();
                while let Some(item) = items.try_next().await? {
                    println!("{item:?}");
                }
            };
            snippets.insert(endpoint.operation.id.clone(), statements(&quote!(#body #reading))?);
            continue;
        }
        let binding = (signature.output != Content::Nothing).then(|| quote!(let answer =));
        snippets.insert(endpoint.operation.id.clone(), statements(&quote!(#body #binding #call.await?;))?);
    }
    Ok(snippets)
}

/// The statement that makes the `client` of the [`snippets`], from variables of the environment.
pub(crate) fn setup_snippet(model: &Model, options: &Options) -> Result<String, Error> {
    let library = library(options);
    let credential = model.auth.first().map(|scheme| match scheme {
        AuthScheme::Basic => quote!(.basic_auth(std::env::var("API_USER")?, std::env::var("API_PASSWORD")?)),
        _ => quote!(.token(std::env::var("API_TOKEN")?)),
    });
    let others = model.also_auth.iter().map(credential_name).zip(2..).map(|(name, number)| {
        let variable = format!("API_TOKEN_{number}");
        quote!(.credential(#name, std::env::var(#variable)?))
    });
    statements(&quote! {
        let client = #library::client::Client::builder().base_url(std::env::var("BASE_URL")?) #credential #(#others)*.build()?;
    })
}

fn library(options: &Options) -> TokenStream {
    super::super::shapes::path([&*options.package.name.replace('-', "_")])
}

fn statements(tokens: &TokenStream) -> Result<String, Error> {
    let function = print::items(quote!(async fn main() { #tokens }))?;
    Ok(function.lines().filter_map(|line| line.strip_prefix("    ")).collect::<Vec<_>>().join("\n"))
}

/// Writes expressions that use `?`, and name no type but the client's `Filter`.
pub(in super::super) struct Usage<'a> {
    pub cx: &'a Context<'a>,
    pub exchanges: &'a Exchanges<'a>,
    /// The path of the `client` module.
    pub client: TokenStream,
}

impl Usage<'_> {
    /// `let body = …;`, if the operation has one.
    pub fn body(&self, endpoint: &Endpoint) -> Option<TokenStream> {
        let (shape, value) = self.body_value(endpoint)?;
        let (text, owned) = (json_literal(&value), self.owned(shape).map(|ty| quote!(: #ty)));
        Some(quote!(let body #owned = serde_json::from_str(#text)?;))
    }

    fn body_value<'e>(&self, endpoint: &Endpoint<'e>) -> Option<(&'e Shape, Value)> {
        let shape = &endpoint.operation.body.as_ref()?.shape;
        let documented =
            self.exchanges.usual_request(endpoint.operation).and_then(|request| request.valid_body());
        let value = match documented {
            Some(node) if *self.cx.resolve(shape) != Shape::Binary => node.to_value(),
            _ if *shape == Shape::Any => serde_json::json!({}),
            _ => sample::value(self.cx.model, shape, Purpose::Request),
        };
        Some((shape, value))
    }

    /// `client.method(…)`, after [`Self::body`].
    pub fn call(&self, endpoint: &Endpoint, signature: &Signature) -> TokenStream {
        let written = self.exchanges.path_values(endpoint.operation);
        let arguments = signature.required.iter().map(|input| {
            self.argument(
                input,
                written.iter().find(|(name, _)| *name == input.parameter.field.name).map(|(_, text)| *text),
            )
        });
        let (method, body) =
            (&endpoint.client_method, endpoint.operation.body.as_ref().map(|_| quote!(&body)));
        let arguments = arguments.chain(body);
        quote!(client.#method(#(#arguments),*))
    }

    /// A value for an input: the text from an example if it can be one, else one made from its type.
    pub fn argument(&self, input: &Input, written: Option<&str>) -> TokenStream {
        let (field, client) = (&input.parameter.field, &self.client);
        let shape = self.cx.resolve(&field.shape);
        let written = written.filter(|_| field.constraints == Default::default());
        let value = match (shape, written) {
            (Shape::String | Shape::Any, Some(text)) => text.into(),
            (Shape::Integer | Shape::Unsigned, Some(text)) if text.parse::<u32>().is_ok() => {
                text.parse::<u32>().ok().into()
            }
            _ => sample::field(self.cx.model, field, Purpose::Request),
        };
        let (text, owned) = (json_literal(&value), self.owned(shape).map(|ty| quote!(::<#ty>)));
        let integer = value.as_i64().map(number);
        match (input.passing, shape, &value) {
            (Passing::Filter, ..) => quote!(#client::Filter::field("name").eq("text")),
            (Passing::Anything, _, Value::String(text)) | (_, Shape::String, Value::String(text)) => {
                quote!(#text)
            }
            (Passing::Anything, ..) if integer.is_some() => quote!(#integer),
            (Passing::Anything, ..) => quote!(#text),
            (_, Shape::Integer | Shape::Unsigned, _) if integer.is_some() => quote!(#integer),
            (_, Shape::Boolean, Value::Bool(value)) => quote!(#value),
            (Passing::Value, ..) => quote!(serde_json::from_str(#text)?),
            (Passing::Reference, ..) => quote!(&serde_json::from_str #owned(#text)?),
        }
    }

    /// The type to read, where a reference to it would not tell.
    fn owned(&self, shape: &Shape) -> Option<TokenStream> {
        match self.cx.resolve(shape) {
            Shape::Array(_) => Some(quote!(Vec<_>)),
            Shape::String => Some(quote!(String)),
            _ => None,
        }
    }
}

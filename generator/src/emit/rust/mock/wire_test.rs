//! `tests/wire.rs`: the client against the mock, and each documented request as raw HTTP.

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::{
    super::{
        client::{Signature, Usage, credential_name, fixed_headers},
        context::Context,
        exchanges::{Exchanges, Request},
        module::Module,
        operations::{self, Content, Endpoint, Group, json_literal, number, option},
    },
    answers, library,
};
use crate::{
    emit::{
        sample::{self, Purpose},
        spelling,
    },
    model::{AuthScheme, Location, Node, Operation, Parameter, Style},
};

pub(in super::super) fn emit(cx: &Context) -> Module {
    let exchanges = Exchanges::new(cx.model);
    let usage = Usage { cx, exchanges: &exchanges, client: quote!(client) };
    let groups = operations::groups(cx);
    let tests = groups.iter().map(|group| tests(&usage, group));
    let schemes = [cx.model.auth.first()].into_iter().chain(cx.model.also_auth.iter().map(Some));
    let credentials = schemes.map(credential).map(|(name, value)| quote!((#name, #value)));
    let others = cx.model.also_auth.iter().map(credential_name);
    Module {
        imports: ["client", "server"].map(|module| format!("{}::{module}", library(cx)).into()).into(),
        template: include_str!("../../../../../templates/mock/wire_test.rs"),
        items: quote! {
            const BASE_PATH: &str = server::BASE_PATH;
            const CREDENTIALS: &[(&str, &str)] = &[#(#credentials),*];

            fn builder() -> client::ClientBuilder {
                client::Client::builder().token("token") #(.credential(#others, "token"))*
            }

            #(#tests)*
        },
        crate_features: vec![("tokio", "macros"), ("tokio", "net"), ("tokio", "rt")],
        features: &["client", "server"],
        ..Module::private("wire")
    }
}

/// A header and its value; `?` and a pair for the query.
fn credential(scheme: Option<&AuthScheme>) -> (&str, String) {
    match scheme {
        None | Some(AuthScheme::Bearer) => ("Authorization", "Bearer token".into()),
        Some(AuthScheme::Prefixed(word)) => ("Authorization", format!("{word} token")),
        Some(AuthScheme::Basic) => ("Authorization", "Basic dXNlcjp0b2tlbg==".into()),
        Some(AuthScheme::Header(name)) => (name, "token".into()),
        Some(AuthScheme::Query(name)) => ("?", name.clone()),
        Some(AuthScheme::Cookie(name)) => ("Cookie", format!("{name}=token")),
    }
}

fn tests(usage: &Usage, group: &Group) -> TokenStream {
    let (by_client, as_written) =
        (format_ident!("{}_by_client", group.module), format_ident!("{}_as_written", group.module));
    let calls = group.endpoints.iter().map(|endpoint| calls(usage, endpoint));
    let replays: Vec<_> = group
        .endpoints
        .iter()
        .flat_map(|endpoint| replays(usage.cx, usage.exchanges, endpoint.operation))
        .collect();
    let replays = (!replays.is_empty()).then(|| {
        quote! {
            #[tokio::test]
            async fn #as_written() -> Outcome {
                const REQUESTS: &[Replay] = &[#(#replays),*];
                replay(REQUESTS).await
            }
        }
    });
    quote! {
        #[tokio::test]
        async fn #by_client() -> Outcome {
            let client = connect().await?;
            #(#calls)*
            Ok(())
        }
        #replays
    }
}

/// Calls an operation with every input set, and tries whatever else its call offers.
fn calls(usage: &Usage, endpoint: &Endpoint) -> TokenStream {
    let signature = Signature::of(usage.cx, endpoint);
    let (body, call) = (usage.body(endpoint), usage.call(endpoint, &signature));
    let options = signature.optional.iter().map(|input| {
        let (name, argument) = (&input.name, usage.argument(input, None));
        quote!(.#name(#argument))
    });
    let send = if signature.other_successes().is_empty() { quote!(send) } else { quote!(outcome) };
    let statuses = endpoint
        .operation
        .responses
        .iter()
        .map(|response| response.status)
        .filter(|status| *status < 400)
        .map(number);
    let mut calls = quote! {
        #body
        let answer = #call #(#options)*.#send().await?;
        assert_status(&answer, &[#(#statuses),*]);
    };
    if endpoint.is_conditional()
        && endpoint.operation.method == crate::model::Method::Get
        && endpoint.operation.response(200).is_some()
    {
        calls.extend(quote! {
            let answer = #call.#send().await?;
            let changed = #call.if_none_match(answer.etag().ok_or("no ETag")?).await?;
            assert!(changed.is_none());
        });
    }
    if signature.item.is_some() {
        calls.extend(quote!(#call.stream().into_vec().await?;));
    }
    calls
}

fn replays(cx: &Context, exchanges: &Exchanges, operation: &Operation) -> Vec<TokenStream> {
    let method = operation.method.as_str();
    let required = operation
        .parameters
        .iter()
        .filter(|own| own.location == Location::Header && own.fixed.is_none() && own.field.required);
    let required = required.map(|own| (&*own.field.name, spelling::text(&made(cx, own), own.style)));
    let headers = fixed_headers(operation).map(|(name, value)| (name, value.to_owned())).chain(required);
    let headers: Vec<_> = headers.map(|(name, value)| quote!((#name, #value))).collect();
    let replay = |request: &Request| {
        let (place, anonymous) = (request.example.place.to_string(), request.anonymous);
        let target = request.target.map_or_else(|| made_target(cx, operation), str::to_owned);
        let target = format!(
            "{}/{}",
            cx.model.base_path_at(operation.server.as_ref()),
            target.trim_start_matches('/')
        );
        let is_text =
            operation.body.as_ref().is_some_and(|body| Content::of_request(cx, body) == Content::Text);
        let body = option(request.example.body.as_ref().map(|node| match node.as_str() {
            Some(text) if is_text => Literal::string(text),
            _ => json_literal(&node.to_value()),
        }));
        let is_refused = anonymous && !operation.access.open && !cx.model.auth.is_empty();
        let answers =
            if is_refused { vec![quote!((401, None))] } else { expected(cx, exchanges, operation, request) };
        quote! {
            Replay {
                place: #place,
                method: #method,
                target: #target,
                headers: &[#(#headers),*],
                anonymous: #anonymous,
                body: #body,
                answers: &[#(#answers),*],
            }
        }
    };
    exchanges.requests(operation).iter().filter(|request| is_whole(operation, request)).map(replay).collect()
}

/// A request that leaves out its body or a required query parameter shows only a route.
fn is_whole(operation: &Operation, request: &Request) -> bool {
    let mut query = operation.parameters.iter().filter(|own| own.location == Location::Query);
    let has_query = request.target.is_none_or(|target| {
        let written = target.split_once('?').map_or("", |(_, query)| query);
        query.all(|own| {
            !(own.field.required || own.fixed.is_some())
                || written.contains(own.field.name.trim_end_matches("[]"))
        })
    });
    has_query && (operation.body.is_none() || request.example.body.is_some())
}

/// The responses shown for this request or its twins; any documented success if the mock can give none of them.
fn expected(
    cx: &Context,
    exchanges: &Exchanges,
    operation: &Operation,
    request: &Request,
) -> Vec<TokenStream> {
    let path = |request: &Request| {
        request.target.map(|target| target.replace("/?", "?").trim_end_matches('/').to_owned())
    };
    let is_twin = |other: &&Request| {
        (path(other) == path(request) || other.target.is_none())
            && other.anonymous == request.anonymous
            && (other.example.body == request.example.body || other.example.body.is_none())
    };
    let served = |request: &Request| {
        let mut answers = exchanges.answers_to(operation, request);
        answers.retain(|answer| answers::is_served(exchanges, operation, answer));
        answers
    };
    let pair = |status: u16, body: Option<&Node>| {
        let body = body.filter(|_| !answers::is_stream(cx, operation, status));
        let (status, body) = (number(status), option(body.map(|node| json_literal(&node.to_value()))));
        quote!((#status, #body))
    };
    let twins = exchanges.requests(operation).iter().filter(is_twin).flat_map(served);
    let mut pairs: Vec<_> = twins.map(|answer| pair(answer.status, answer.example.valid_body())).collect();
    if served(request).is_empty() {
        pairs.extend(
            operation.responses.iter().filter(|own| own.status < 400).map(|own| pair(own.status, None)),
        );
    }
    pairs
}

/// The path and the required query of a request whose example shows only a body.
fn made_target(cx: &Context, operation: &Operation) -> String {
    let (mut path, mut query) = (operation.path.clone(), Vec::new());
    for parameter in &operation.parameters {
        let (name, value) = (&parameter.field.name, made(cx, parameter));
        let style = if parameter.fixed.is_some() { Style::default() } else { parameter.style };
        match parameter.location {
            Location::Path => {
                let text = spelling::text(&value, style);
                let text = if style == Style::Slashes { text } else { text.replace('/', "%2F") };
                path = path.replace(&format!("{{{name}}}"), &text);
            }
            Location::Query if parameter.field.required || parameter.fixed.is_some() => {
                let pairs = spelling::pairs(name, &value, style).into_iter();
                query.extend(pairs.map(|(name, text)| format!("{name}={text}")));
            }
            _ => {}
        }
    }
    if query.is_empty() { path } else { format!("{path}?{}", query.join("&")) }
}

/// A parameter's fixed value, or one made from its type.
fn made(cx: &Context, parameter: &Parameter) -> serde_json::Value {
    let sample = || sample::field(cx.model, &parameter.field, Purpose::Request);
    parameter.fixed.as_deref().map_or_else(sample, Into::into)
}

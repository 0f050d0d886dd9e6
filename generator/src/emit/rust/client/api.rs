//! What the runtime is told of the whole API, and the methods whose names or presence depend on it.

use proc_macro2::TokenStream;
use quote::quote;

use super::{
    super::{
        context::Context,
        doc::{self, Doc, code},
        module::Module,
        operations::{option, scheme},
    },
    Shared,
    method::yielding,
    servers,
};
use crate::model::{AuthScheme, Model};

const IMPORTS: &[&str] = &[
    "reqwest::Method",
    "serde::de::DeserializeOwned",
    "super::ByteStream",
    "super::Call",
    "super::Client",
    "super::ClientBuilder",
    "super::Error",
    "super::Linked",
    "super::call::open",
    "super::credential::Scheme",
    "super::links::call_url",
    "super::payload::Payload",
    "super::response",
    "super::servers::Server",
];

pub(super) fn module(cx: &Context, shared: &Shared) -> Module {
    let Model { origin, base_path, operations, .. } = cx.model;
    let base_url = option(origin.as_ref().map(|_| cx.model.base_url(None)));
    let headers = shared.fixed_headers.iter().map(|(name, value)| quote!((#name, #value)));
    let has_fixed =
        operations.iter().flat_map(|operation| &operation.parameters).any(|own| own.fixed.is_some());
    let link_accept = &shared.link_accept;
    let (server_names, servers) =
        (shared.servers.iter().map(|server| server.name()), servers::table(cx.model, &shared.servers));
    let (credentials, ways_out) = (credentials(cx.model), ways_out(shared));
    let (links, error_body) = (shared.has_links.then(follow_link), error_body(cx));
    Module {
        doc: Doc::default().markdown("What holds for the whole API."),
        imports: IMPORTS.iter().map(|&path| path.into()).collect(),
        items: quote! {
            pub(crate) const BASE_URL: Option<&str> = #base_url;
            pub(crate) const BASE_PATH: &str = #base_path;
            pub(crate) const LINK_ACCEPT: &str = #link_accept;
            pub(crate) const FIXED_HEADERS: &[(&str, &str)] = &[#(#headers),*];
            pub(crate) const HAS_FIXED_VALUES: bool = #has_fixed;
            pub(crate) const SERVER_NAMES: &[&str] = &[#(#server_names),*];
            #servers
            #credentials
            #ways_out
            #links
            #error_body
        },
        ..Module::private("api")
    }
}

/// What the builder's `credential` calls a scheme.
pub(in super::super) fn credential_name(scheme: &AuthScheme) -> &str {
    match scheme {
        AuthScheme::Header(name) | AuthScheme::Query(name) | AuthScheme::Cookie(name) => name,
        AuthScheme::Bearer | AuthScheme::Basic | AuthScheme::Prefixed(_) => "Authorization",
    }
}

fn credentials(model: &Model) -> TokenStream {
    let (first, alternatives) = model.auth.split_first().unwrap_or((&AuthScheme::Bearer, &[]));
    let is_cookie = |scheme: &&AuthScheme| matches!(scheme, AuthScheme::Cookie(_));
    let cookies: Vec<_> =
        [first].into_iter().chain(&model.also_auth).filter(is_cookie).map(credential_name).collect();
    let alternatives: Vec<_> = alternatives.iter().filter(is_cookie).map(credential_name).collect();
    let session = if cookies.is_empty() && alternatives.is_empty() {
        quote!(
            pub(crate) type ApiSession = super::credential::Stateless;
        )
    } else {
        quote! {
            pub(crate) const COOKIES: &[&str] = &[#(#cookies),*];
            pub(crate) const ALTERNATIVE_COOKIES: &[&str] = &[#(#alternatives),*];
            pub(crate) type ApiSession = super::cookies::Jar;
        }
    };
    let (names, schemes): (Vec<_>, Vec<_>) =
        model.also_auth.iter().map(|own| (credential_name(own), scheme(own))).unzip();
    let setter = (!names.is_empty()).then(|| {
        let names: Vec<_> = names.iter().map(|name| code(name)).collect();
        let doc = Doc::default()
            .markdown(&format!("Sets a credential that goes with the token: {}.", names.join(" or ")))
            .into_tokens();
        quote! {
            impl ClientBuilder {
                #doc
                pub fn credential(mut self, name: &str, value: impl Into<String>) -> Self {
                    self.other_tokens.push((name.to_owned(), value.into()));
                    self
                }
            }
        }
    });
    let first = scheme(first);
    quote! {
        pub(crate) const SCHEME: Scheme = #first;
        pub(crate) const ALSO_SCHEMES: &[(&str, Scheme)] = &[#((#names, #schemes)),*];
        #session
        #setter
    }
}

/// The methods for what the reference does not describe.
fn ways_out(shared: &Shared) -> TokenStream {
    let paragraphs =
        |texts: &[&str]| texts.iter().fold(Doc::default(), |doc, text| doc.markdown(text)).into_tokens();
    let request = yielding("request", &shared.operation_names);
    let request_doc = paragraphs(&[
        "Calls any URL, such as a `Location`, with the client's credentials and errors. Another origin gets no \
         credential.",
        "`/a` starts at the base URL's origin, as in a `Location`, and `a` at the base URL. The query stays as it is.",
    ]);
    let [raw, streamed, streaming] = ["with_raw_body", "with_streamed_body", "send_streaming"]
        .map(|name| yielding(name, &shared.input_names));
    let raw_doc = paragraphs(&["Sends these bytes, in place of any other body."]);
    let streamed_doc = paragraphs(&[
        "Sends a body as it is produced, in place of any other. With reqwest's `stream` feature, it may be a \
         `tokio::fs::File` or `Body::wrap_stream(..)`.",
        "It cannot be sent twice, so the call is not repeated. The upload has no timeout but that of \
         [`with_timeout`](Self::with_timeout).",
    ]);
    let streaming_doc = paragraphs(&[
        "Sends it, and gives the body's bytes as they arrive, with no limit on their size or total time.",
        "# Errors",
        "If no answer comes, or it is not the usual success.",
    ]);
    quote! {
        impl Client {
            #request_doc
            pub fn #request(&self, method: Method, url: impl AsRef<str>) -> Call<Vec<u8>, Linked> {
                call_url(self, method, Ok(url.as_ref().to_owned()), response::bytes).accepting("*/*")
            }
        }
        impl<T, O> Call<T, O> {
            #raw_doc
            pub fn #raw(self, media_type: &str, bytes: impl Into<Vec<u8>>) -> Self {
                self.with_body(Payload::bytes(media_type, bytes).map(Some))
            }

            #streamed_doc
            pub fn #streamed(self, media_type: &str, body: impl Into<reqwest::Body>) -> Self {
                self.with_body(Payload::stream(media_type, body.into()).map(Some))
            }

            #streaming_doc
            pub async fn #streaming(self) -> Result<ByteStream, Error> {
                open(self.request, self.other_successes).await
            }
        }
    }
}

fn follow_link() -> TokenStream {
    let doc =
        doc::comment("Gets what a link leads to, as the link's type. Another origin gets no credential.");
    quote! {
        impl Client {
            #doc
            pub fn follow_link<T: DeserializeOwned>(&self, link: &support::Link<T>) -> Call<T, Linked> {
                self.follow_url(&link.href)
            }
        }
    }
}

fn error_body(cx: &Context) -> Option<TokenStream> {
    let ty = cx.ty(cx.model.error_shape.as_ref()?);
    let doc = doc::comment("The body of the server's answer, if it is the API's error.");
    let try_doc =
        doc::comment("The body of the server's answer, if there was one, or why it is not the API's error.");
    Some(quote! {
        impl Error {
            #doc
            pub fn body(&self) -> Option<#ty> {
                self.try_body()?.ok()
            }

            #try_doc
            pub fn try_body(&self) -> Option<Result<#ty, Self>> {
                let response = self.response()?;
                Some(response.json().map_err(|cause| Self::Decode(response.clone(), cause)))
            }
        }
    })
}

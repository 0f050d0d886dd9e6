//! The methods of a call that its operation's media types and body call for.

use std::collections::HashSet;

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::{
    super::{
        context::Context,
        doc::{self, Doc, code},
        names::{Style, bare, ident},
        operations::Content,
    },
    method::{Signature, decoder, yielding},
    series,
};
use crate::model::{Alternative, Framing, Operation};

/// Each with its name. An optional input that has such a name keeps it.
pub(super) fn of(
    cx: &Context,
    operation: &Operation,
    signature: &Signature,
    marker: &Ident,
) -> Vec<(Ident, TokenStream)> {
    let mut taken: HashSet<String> = signature.optional.iter().map(|input| bare(&input.name)).collect();
    let mut offers = Vec::new();
    let mut offer = |name: &str, method: &dyn Fn(&Ident) -> TokenStream| {
        let name = yielding(name, &taken);
        taken.insert(name.to_string());
        offers.push((name.clone(), method(&name)));
    };
    match (signature.output, &operation.paging) {
        (Content::Json(page), Some(paging)) => {
            offer("stream", &|_| series::pages(cx, operation, paging, page))
        }
        (Content::Stream(framing, item), _) => {
            offer("stream", &|name| series::arrivals(cx, name, &quote!(self), framing, item));
            if framing == Framing::Events {
                offer("events", &|name| series::events(name, &quote!(self)));
            }
        }
        _ => {}
    }
    let successes = signature.successes.iter().filter(|(response, _)| response.status < 300);
    let mut seen = HashSet::new();
    for Alternative { media_type, shape, .. } in successes.flat_map(|(response, _)| &response.alternatives) {
        match Content::sent_as(cx, shape, media_type) {
            _ if !seen.insert(media_type) => {}
            Content::Stream(framing, item) => {
                let call = quote!(self.asking_for_alternative(#media_type, response::nothing));
                let name = if framing == Framing::Events { "stream_events" } else { "stream_lines" };
                offer(name, &|name| series::arrivals(cx, name, &call, framing, item));
                if framing == Framing::Events {
                    offer("events", &|name| series::events(name, &call));
                }
            }
            content => offer(&alternative_name(media_type), &|name| {
                let (output, mut decode) = decoder(cx, content);
                if !matches!(content, Content::Json(_)) && !media_type.contains("json") {
                    decode = quote!(|raw| response::not_json(raw).and_then(#decode));
                }
                let doc =
                    format!("Asks for the answer as {}. Set any optional inputs first.", code(media_type));
                let doc = Doc::default().markdown(&doc).into_tokens();
                quote! {
                    #doc
                    pub fn #name(self) -> Call<#output, #marker> {
                        self.asking_for_alternative(#media_type, #decode)
                    }
                }
            }),
        }
    }
    if operation.body.as_ref().is_some_and(|body| body.optional) {
        let doc = doc::comment("Sends no body, whatever the method was given.");
        offer("without_body", &|name| quote!(#doc pub fn #name(self) -> Self { self.with_body(Ok(None)) }));
    }
    offers
}

/// `as_csv` for `text/csv`.
fn alternative_name(media_type: &str) -> String {
    let essence = media_type.split(';').next().unwrap_or_default().trim().to_ascii_lowercase();
    let words = match essence.split_once('/').unwrap_or(("", &essence)) {
        (_, "octet-stream") => "bytes",
        (kind, "plain" | "*") => kind,
        (_, subtype) => subtype.trim_start_matches("vnd.").trim_start_matches("x-"),
    };
    let words = words.replace(|c: char| !c.is_ascii_alphanumeric(), " ");
    bare(&ident(Style::Field, &format!("as {}", if words.trim().is_empty() { "other" } else { &words })))
}

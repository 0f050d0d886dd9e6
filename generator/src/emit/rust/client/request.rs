//! The steps that give a call its body and its `Accept`.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::{
    super::{context::Context, operations::Content},
    method::Signature,
};
use crate::model::{Body, Encoding, Location, Operation, Shape, Style, is_json};

const JSON: &str = "application/json";

/// How the runtime writes a body.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Writing {
    File,
    Text,
    Lines,
    Json,
    Form,
    Multipart,
    /// Multipart when a file is set.
    JsonOrMultipart,
    FormOrMultipart,
}

impl Writing {
    pub fn of(cx: &Context, body: &Body) -> Self {
        let takes_multipart = body.encodings.contains(&Encoding::Multipart);
        match (Content::of_request(cx, body), body.encoding()) {
            (Content::Bytes, _) => Self::File,
            (Content::Text, _) => Self::Text,
            (_, Encoding::Lines) => Self::Lines,
            (_, Encoding::Multipart) => Self::Multipart,
            (_, Encoding::Form) if takes_multipart || may_hold_file(cx, &body.shape) => Self::FormOrMultipart,
            (_, Encoding::Form) => Self::Form,
            (_, Encoding::Json | Encoding::Raw) if takes_multipart => Self::JsonOrMultipart,
            (_, Encoding::Json | Encoding::Raw) => Self::Json,
        }
    }

    pub fn may_be_form(self) -> bool {
        matches!(self, Self::Form | Self::FormOrMultipart)
    }

    pub fn may_be_multipart(self) -> bool {
        matches!(self, Self::Multipart | Self::JsonOrMultipart | Self::FormOrMultipart)
    }

    /// What the runtime sends it as, unless it is told otherwise.
    fn media_type(self) -> &'static str {
        match self {
            Self::File => Encoding::Raw.media_type(),
            Self::Text => "text/plain",
            Self::Lines => Encoding::Lines.media_type(),
            Self::Json | Self::JsonOrMultipart => JSON,
            Self::Form | Self::FormOrMultipart => Encoding::Form.media_type(),
            Self::Multipart => Encoding::Multipart.media_type(),
        }
    }
}

fn may_hold_file(cx: &Context, shape: &Shape) -> bool {
    let types = cx.model.reachable([shape], false);
    let mut found = types.iter().any(|id| cx.rust_path(id).is_some());
    for shape in types.into_iter().flat_map(|id| cx.model.types[id].shapes()).chain([shape]) {
        shape.visit(&mut |shape| found |= matches!(shape, Shape::Binary | Shape::Any));
    }
    found
}

/// The runtime's name for a style.
pub(super) fn style(style: Style) -> TokenStream {
    let variant = format_ident!("{style:?}");
    quote!(style::Style::#variant)
}

/// Sets the argument `body`, if there is one, and any fixed `Content-Type`.
pub(super) fn body(cx: &Context, operation: &Operation) -> TokenStream {
    let fixed = operation
        .parameters
        .iter()
        .filter(|own| own.location == Location::Header && own.field.name.eq_ignore_ascii_case("content-type"))
        .find_map(|own| own.fixed.as_deref());
    let header = fixed.map(|fixed| quote!(.with_header("Content-Type", #fixed)));
    let Some(body) = &operation.body else { return quote!(#header) };
    let styles =
        body.styles.iter().map(|(name, own)| (name, style(*own))).map(|(name, own)| quote!((#name, #own)));
    let styles = quote!(&[#(#styles),*]);
    let writing = Writing::of(cx, body);
    let own = fixed.or(body.media_type.as_deref());
    let payload = match writing {
        // A file's own media type comes before the reference's, but not before a fixed one.
        Writing::File if fixed.is_some() => return quote!(.with_payload(Payload::file(body)) #header),
        Writing::File => quote!(file(body)),
        Writing::Text => quote!(text(body)),
        Writing::Lines => {
            let separator = if own.is_some_and(|own| own.contains("json-seq")) { "\u{1e}" } else { "" };
            quote!(lines(#separator, body))
        }
        Writing::Json => quote!(json(body)),
        Writing::Form => quote!(form(body, #styles)),
        Writing::Multipart => quote!(multipart(body, #styles)),
        Writing::JsonOrMultipart => quote!(multipart_or(|body, _| Payload::json(body), body, #styles)),
        Writing::FormOrMultipart => quote!(multipart_or(Payload::form, body, #styles)),
    };
    let usual = writing.media_type();
    // A multipart body has a boundary of its own, and a range such as `image/*` is no type to send.
    let own = own.map(|own| own.split("; boundary=").next().unwrap_or(own));
    let own = own.into_iter().filter(|own| *own != usual && !own.contains('*'));
    quote!(.with_payload(Payload::#payload) #(.with_media_type(#usual, #own))*)
}

/// Asks for the media types of the operation's own answers, where they are not just JSON.
pub(super) fn accept(operation: &Operation, signature: &Signature) -> Option<TokenStream> {
    let mut names = Vec::new();
    let mut takes_anything = signature.output == Content::Bytes;
    for (response, content) in signature.successes.iter().filter(|(response, _)| response.status < 300) {
        match content {
            Content::Nothing => {}
            Content::Json(_) | Content::Stream(..) => names.push(response.sent_as()),
            Content::Text | Content::Bytes => {
                names.extend(response.media_type.as_deref());
                takes_anything = true;
            }
        }
    }
    if matches!(signature.output, Content::Json(_) | Content::Nothing) {
        let media_types = operation.responses.iter().filter_map(|response| response.media_type.as_deref());
        names.extend(media_types.filter(|name| is_json(name)).chain([JSON]));
    }
    if takes_anything {
        names.push(if names.is_empty() { "*/*" } else { "*/*;q=0.1" });
    }
    let firsts = names.iter().enumerate().filter(|(index, name)| !names[..*index].contains(name));
    let accept = firsts.map(|(_, name)| *name).collect::<Vec<_>>().join(", ");
    (accept != JSON).then(|| quote!(.accepting(#accept)))
}

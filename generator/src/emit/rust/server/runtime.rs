//! The hand-written code that serves the operations, of which an API carries what it uses.

use quote::quote;

use super::{
    super::{
        context::Context,
        doc::Doc,
        module::Module,
        operations::{Content, Group, RUNTIME},
    },
    body::{Decoding, uploads},
    reply::{can_stream, contents},
    table,
};
use crate::model::{AuthScheme, Framing};

macro_rules! template {
    ($name:literal) => {
        Module::from_template($name, include_str!(concat!("../../../../../templates/server/", $name, ".rs")))
    };
}

/// The module, and the names of its public items.
pub(super) fn module(cx: &Context, groups: &[Group]) -> (Module, Vec<&'static str>) {
    let operations = || cx.model.operations.iter();
    let responses = || operations().flat_map(|operation| &operation.responses);
    let decodes =
        |decoding| operations().flat_map(|own| &own.body).any(|body| Decoding::of(cx, body) == decoding);
    let framings =
        responses().flat_map(|response| contents(cx, response)).filter_map(|(_, content)| match content {
            Content::Stream(framing, _) => Some(framing),
            _ => None,
        });
    let framings: Vec<Framing> = framings.collect();
    let has_events = can_stream(cx) && framings.contains(&Framing::Events);
    let has_uploads = operations().any(|operation| uploads(cx, operation));
    let has_basic = table::schemes(cx).iter().chain(&cx.model.also_auth).any(|own| *own == AuthScheme::Basic);

    let mut children = vec![
        template!("auth"),
        template!("context"),
        template!("cors"),
        template!("error"),
        template!("input"),
        template!("operation"),
        template!("pairs"),
        template!("path"),
        template!("reply"),
        template!("router"),
        template!("shape"),
        template!("text"),
    ];
    let optional = [
        (template!("accept"), responses().any(|response| !response.alternatives.is_empty())),
        (template!("basic"), has_basic),
        (template!("digits"), table::has_decimals(cx)),
        (template!("event"), has_events),
        (template!("form"), decodes(Decoding::Form)),
        (template!("framing"), !framings.is_empty()),
        (template!("lines"), decodes(Decoding::Lines)),
        (template!("stream"), can_stream(cx) && !framings.is_empty()),
        (template!("upload"), has_uploads),
    ];
    children.extend(
        optional
            .into_iter()
            .filter_map(|(module, is_used)| is_used.then_some(module))
            .chain(table::modules(cx, groups)),
    );
    children.sort_by(|a, b| a.name.cmp(&b.name));

    let event = has_events.then(|| {
        quote!(
            pub use self::event::Event;
        )
    });
    let framing = (!framings.is_empty()).then(|| {
        quote!(
            pub(crate) use self::framing::Framing;
        )
    });
    let upload = has_uploads.then(|| {
        quote!(
            pub use self::upload::Upload;
        )
    });
    let items = quote! {
        pub use self::api::BASE_PATH;
        pub use self::auth::{Attempt, Authenticator, Credential};
        pub use self::context::Context;
        pub use self::cors::Cors;
        pub use self::error::Error;
        #event
        #framing
        pub(crate) use self::input::{Incoming, Input};
        pub use self::operation::Operation;
        pub use self::reply::Reply;
        pub use self::router::Server;
        pub(crate) use self::router::not_implemented;
        #upload
    };
    let mut public = vec!["Attempt", "Authenticator", "BASE_PATH", "Context", "Cors", "Credential", "Error"];
    public.extend(has_events.then_some("Event").into_iter().chain(["Operation", "Reply", "Server"]));
    public.extend(has_uploads.then_some("Upload"));
    let runtime = Module {
        doc: Doc::default().markdown("What every operation is served by."),
        attributes: quote!(#[allow(dead_code, unused_imports, reason = "an API needs only a part of it")]),
        crate_features: vec![("axum", "http1"), ("axum", "original-uri"), ("axum", "tokio")],
        items,
        children,
        ..Module::private(RUNTIME)
    };
    (runtime, public)
}

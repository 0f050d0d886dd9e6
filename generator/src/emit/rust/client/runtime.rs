//! The hand-written code that sends calls. An API carries only the files that it uses.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::{
    super::{
        context::Context,
        doc::{self, Doc},
        module::Module,
        operations::{Content, RUNTIME},
    },
    Shared, api,
    request::Writing,
};
use crate::model::{AuthScheme, Response};

macro_rules! templates {
    ($($name:literal),*) => {
        [$(Module::from_template($name, include_str!(concat!("../../../../../templates/client/", $name, ".rs")))),*]
    };
}

/// The `runtime` module, and the names that `client` exports from it.
pub(super) fn module(cx: &Context, shared: &Shared) -> (Module, Vec<&'static str>) {
    let operations = &cx.model.operations;
    let mut runtime = Module::private(RUNTIME);
    runtime.doc = Doc::default().markdown("What every operation is sent by.");
    runtime.children.push(api::module(cx, shared));
    #[rustfmt::skip]
    runtime.children.extend(templates![
        "builder", "call", "charset", "credential", "download", "error", "exchange", "hook", "json", "links", "path",
        "payload", "query", "redirect", "response", "steps", "style"
    ]);
    let mut exported = vec![
        ("builder", &["Client", "ClientBuilder", "http_builder"][..]),
        ("call", &["Call"]),
        ("download", &["ByteStream"]),
        ("error", &["Error"]),
        ("hook", &["OutgoingRequest"]),
        ("links", &["Linked"]),
        ("response", &["RawResponse", "Response"]),
    ];
    let mut streams = Vec::new();

    let bodies = operations.iter().filter_map(|operation| operation.body.as_ref());
    let writings: Vec<_> = bodies.map(|body| Writing::of(cx, body)).collect();
    if writings.iter().any(|writing| writing.may_be_form() || writing.may_be_multipart()) {
        runtime.children.extend(templates!["fields"]);
    }
    if writings.iter().any(|writing| writing.may_be_form()) {
        runtime.children.extend(templates!["form"]);
    }
    if writings.iter().any(|writing| writing.may_be_multipart()) {
        runtime.children.extend(templates!["multipart"]);
    }
    if cx.model.auth.iter().chain(&cx.model.also_auth).any(|scheme| matches!(scheme, AuthScheme::Cookie(_))) {
        runtime.children.extend(templates!["cookies"]);
    }
    if !shared.servers.is_empty() {
        runtime.children.extend(templates!["servers"]);
    }
    if operations.iter().flat_map(|operation| &operation.parameters).any(|parameter| parameter.odata_filter) {
        runtime.children.extend(templates!["filter"]);
        exported.push(("filter", &["Filter", "FilterField"]));
    }
    if operations.iter().any(|operation| operation.paging.is_some()) {
        runtime.children.extend(templates!["link_header", "page", "paging", "walk"]);
        exported.push(("paging", &["Items"]));
        streams.push("Items");
    }
    if operations.iter().flat_map(|operation| &operation.responses).any(|response| is_streamed(cx, response))
    {
        runtime.children.extend(templates!["arrivals", "framing"]);
        exported.push(("arrivals", &["ItemStream", "ServerSentEvent"]));
        streams.push("ItemStream");
    }
    runtime.children.extend((!streams.is_empty()).then(|| reading(cx, &streams)));

    for child in &mut runtime.children {
        // The methods of operations name what is in these.
        if ["api", "arrivals", "framing", "page", "path", "payload", "response", "style"]
            .iter()
            .any(|name| child.name == name)
        {
            child.visibility = quote!(pub(crate));
        }
    }
    runtime.children.sort_by(|a, b| a.name.cmp(&b.name));
    runtime.crate_features.push(("tokio", "time"));
    exported.sort_unstable();
    for (module, names) in &exported {
        let (module, names) = (format_ident!("{module}"), names.iter().map(|name| format_ident!("{name}")));
        runtime.items.extend(quote!(pub use self::#module::{#(#names),*};));
    }
    let mut names: Vec<_> = exported.into_iter().flat_map(|(_, names)| names).copied().collect();
    names.sort_unstable();
    (runtime, names)
}

fn is_streamed(cx: &Context, response: &Response) -> bool {
    let others =
        response.alternatives.iter().map(|other| Content::sent_as(cx, &other.shape, &other.media_type));
    let mut contents = others.chain([Content::of(cx, response)]);
    (200..300).contains(&response.status) && contents.any(|content| matches!(content, Content::Stream(..)))
}

/// The ways to read the runtime's streams, each of which has a `poll_item`.
fn reading(cx: &Context, streams: &[&str]) -> Module {
    let errors =
        "# Errors\n\nIf the answer or the item cannot be had. After a bad item, call again for the next.";
    let next_doc =
        Doc::default().markdown("The next item, or `None` after the last.").markdown(errors).into_tokens();
    let all_doc = doc::comment("All the remaining items, or the first error.");
    let ways = |name: &&str| -> TokenStream {
        let name = format_ident!("{name}");
        let as_stream = (!cx.options.lacks("futures-core")).then(|| {
            quote! {
                impl<T> futures_core::Stream for super::#name<T> {
                    type Item = Result<T, Error>;

                    fn poll_next(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Option<Self::Item>> {
                        self.poll_item(context)
                    }
                }
            }
        });
        quote! {
            impl<T> super::#name<T> {
                #next_doc
                pub async fn try_next(&mut self) -> Result<Option<T>, Error> {
                    poll_fn(|context| self.poll_item(context)).await.transpose()
                }

                #all_doc
                pub async fn into_vec(mut self) -> Result<Vec<T>, Error> {
                    let mut items = Vec::new();
                    while let Some(item) = self.try_next().await? {
                        items.push(item);
                    }
                    Ok(items)
                }
            }
            impl<T> Unpin for super::#name<T> {}
            #as_stream
        }
    };
    let imports =
        ["std::future::poll_fn", "std::pin::Pin", "std::task::Context", "std::task::Poll", "super::Error"];
    Module {
        doc: Doc::default().markdown("The ways to read a stream of items."),
        imports: imports.map(Into::into).into(),
        items: streams.iter().map(ways).collect(),
        ..Module::private("reading")
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use crate::emit::{Options, rust::single_file};

    /// The optional files that a client carries, and the optional crates that it needs.
    fn carried(auth: Value, mut operation: Value, options: Options) -> Vec<&'static str> {
        (operation["id"], operation["resource"], operation["path"]) =
            ("get".into(), "all".into(), "/".into());
        let model = serde_json::from_value(json!({"auth": auth, "operations": [operation]})).unwrap();
        let file = single_file(&model, &Options { client: true, server: false, ..options }).unwrap();
        assert!(!file.dependencies["serde_json"].features.iter().any(|feature| feature == "raw_value"));
        let modules = ["arrivals", "cookies", "form", "multipart", "paging"];
        let crates = ["base64", "form_urlencoded", "futures-core"];
        let modules = modules.into_iter().filter(|name| file.code.contains(&format!("mod {name} {{")));
        modules.chain(crates.into_iter().filter(|name| file.dependencies.contains_key(*name))).collect()
    }

    #[test]
    fn a_client_carries_only_what_its_api_uses() {
        let body = |encoding| json!({"body": {"shape": {"map": "string"}, "encodings": [encoding]}});
        let events =
            json!({"responses": [{"status": 200, "shape": "integer", "media_type": "text/event-stream"}]});
        for (auth, operation, expected) in [
            (json!(["basic"]), body("json"), &[][..]),
            (json!([{"cookie": "session"}]), body("multipart"), &["cookies", "multipart"]),
            (json!([]), body("form"), &["form", "form_urlencoded"]),
            (json!([]), events, &["arrivals", "futures-core"]),
        ] {
            assert_eq!(carried(auth, operation, Options::default()), expected);
        }
    }

    #[test]
    fn paging_needs_no_crate_that_a_build_script_lacks() {
        let paged = || json!({"responses": [{"status": 200, "shape": {"array": "integer"}}], "paging": {}});
        assert_eq!(carried(json!([]), paged(), Options::default()), ["paging", "futures-core"]);
        let options = Options { listed_crates: Some([].into()), ..Options::default() };
        assert_eq!(carried(json!([]), paged(), options), ["paging"]);
    }
}

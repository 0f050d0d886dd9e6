//! `examples/mock.rs`, and `tests/wire.rs`, which tries the client and the pages' requests on it.

mod answers;
mod paging;
mod wire_test;

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

pub(super) use self::wire_test::emit as wire_test;
use super::{
    context::Context,
    exchanges::Exchanges,
    module::Module,
    operations::{self, Endpoint, Group, option},
    server::trait_name,
};

macro_rules! template {
    ($name:literal) => {
        include_str!(concat!("../../../../../templates/mock/", $name, ".rs"))
    };
}

/// The example program. The crates that only it names become dev-dependencies.
pub(super) fn emit(cx: &Context) -> Module {
    let (groups, exchanges) = (operations::groups(cx), Exchanges::new(cx.model));
    let origin = option(cx.model.origin.as_ref());
    let server = match &*cx.model.auth {
        [] => quote!(server::Server::without_authentication()),
        _ => quote!(server::Server::new(|_: server::Attempt| async { Ok(()) })),
    };
    let serves = groups.iter().map(|group| format_ident!("serve_{}", group.module));
    let mock = if groups.is_empty() { quote!(_) } else { quote!(mock) };
    let implementations = groups.iter().map(|group| implementation(cx, &exchanges, group));
    Module {
        imports: vec![format!("{}::server", library(cx)).into()],
        template: if cx.model.operations.iter().any(|own| own.paging.is_some()) {
            concat!(template!("mock"), template!("paging"))
        } else {
            template!("mock")
        },
        items: quote! {
            const ORIGIN: Option<&str> = #origin;

            fn serve(#mock: std::sync::Arc<Mock>) -> server::Server {
                #server #(.#serves(mock.clone()))*
            }

            #(#implementations)*
        },
        crate_features: vec![("tokio", "macros"), ("tokio", "net"), ("tokio", "rt")],
        features: &["server"],
        ..Module::private("mock")
    }
}

/// The generated crate's name in code.
fn library(cx: &Context) -> String {
    cx.options.package.name.replace('-', "_")
}

fn implementation(cx: &Context, exchanges: &Exchanges, group: &Group) -> TokenStream {
    let (module, name) = (&group.module, trait_name(cx, group));
    let method = |endpoint: &Endpoint| {
        let (method, input, response) =
            (&endpoint.method, endpoint.type_name("Input"), endpoint.type_name("Response"));
        let principal = endpoint.operation.access.open.then(|| quote!(<Option<()>>));
        let (operation, examples) = (endpoint.operation, answers::examples(cx, exchanges, endpoint));
        let has_choice = operation.responses.iter().any(|response| !response.alternatives.is_empty());
        let wanted = has_choice.then(|| quote!(wanted: Some(context.wanted_media_type()),));
        let pages = operation.paging.as_ref().map(|own| paging::emit(cx, operation, own));
        let pages = pages.map(|pages| quote!(const PAGES: Paging = #pages;));
        let turn = pages.is_some().then(|| quote!(turn: Some(|answer, call| PAGES.turn(answer, call)),));
        let rest = (wanted.is_none() || turn.is_none()).then(|| quote!(..SCRIPT));
        quote! {
            async fn #method(&self, _: server::#module::#input, context: server::Context #principal)
                -> Result<server::#module::#response, server::Error>
            {
                const EXAMPLES: &[Example] = &[#(#examples),*];
                #pages
                self.answer(&context, Script { examples: EXAMPLES, #wanted #turn #rest })
            }
        }
    };
    let methods = group.endpoints.iter().map(method);
    quote!(impl server::#module::#name for Mock { #(#methods)* })
}

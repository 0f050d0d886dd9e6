//! `examples/mock.rs`, and `tests/wire.rs`, which tries the client and the pages' requests on it.

mod answers;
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
        template: include_str!("../../../../../templates/mock/mock.rs"),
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
        let (examples, paging) = (answers::examples(cx, exchanges, endpoint), answers::paging(cx, endpoint));
        quote! {
            async fn #method(&self, _: server::#module::#input, context: server::Context #principal)
                -> Result<server::#module::#response, server::Error>
            {
                const EXAMPLES: &[Example] = &[#(#examples),*];
                self.answer(&context, EXAMPLES, #paging)
            }
        }
    };
    let methods = group.endpoints.iter().map(method);
    quote!(impl server::#module::#name for Mock { #(#methods)* })
}

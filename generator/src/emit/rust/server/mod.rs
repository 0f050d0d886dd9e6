//! The `server` module: a trait for each resource, and the runtime that serves them with axum.

mod body;
mod errors;
mod reply;
mod resource;
mod runtime;
mod shapes;
mod table;

use quote::quote;

pub(super) use self::{reply::contents, resource::trait_name};
use super::{context::Context, doc::Doc, module::Module, operations};

pub(super) fn emit(cx: &Context) -> Module {
    let groups = operations::groups(cx);
    let (runtime, public) = runtime::module(cx, &groups);
    let exports = operations::exports(&public);
    let doc = Doc::default().markdown("Server stubs: a trait for each resource, served by axum.").markdown(
        "Implement the traits of the resources that you serve, hand them to a [`Server`], and mount its router. \
         It finds the operation, asks your [`Authenticator`], checks the input against the reference, and \
         answers each [`Error`] in the API's own shape.",
    );
    let resources = groups.iter().map(|group| resource::module(cx, group));
    Module {
        features: &["server"],
        attributes: operations::allow_the_pages_choices(),
        doc,
        items: quote!(pub use axum; #exports),
        children: resources.chain([runtime]).collect(),
        ..Module::public("server")
    }
}

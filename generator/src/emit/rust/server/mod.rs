//! The `server` module: a trait for each resource, and the runtime that serves them with axum.

mod errors;
mod resource;
mod shapes;
mod table;

use quote::quote;

pub(super) use self::resource::trait_name;
use super::{
    context::Context,
    doc::Doc,
    module::Module,
    operations::{self, RUNTIME},
};

macro_rules! templates {
    ($($name:literal),*) => {
        [$(Module::from_template($name, include_str!(concat!("../../../../../templates/server/", $name, ".rs")))),*]
    };
}

pub(super) fn emit(cx: &Context) -> Module {
    let groups = operations::groups(cx);
    let mut runtime = Module::private(RUNTIME);
    runtime.doc = Doc::default().markdown("What every operation is served by.");
    runtime.attributes =
        quote!(#[allow(dead_code, unused_imports, reason = "an API needs only a part of it")]);
    runtime.crate_features = vec![("axum", "http1"), ("axum", "original-uri"), ("axum", "tokio")];
    runtime.children.extend(templates![
        "auth",
        "context",
        "cors",
        "error",
        "form",
        "input",
        "operation",
        "path",
        "reply",
        "router",
        "shape"
    ]);
    runtime.children.extend(table::modules(cx, &groups));
    runtime.children.sort_by(|a, b| a.name.cmp(&b.name));
    runtime.items = quote! {
        pub use self::api::BASE_PATH;
        pub use self::auth::{Attempt, Authenticator, Credential};
        pub use self::context::Context;
        pub use self::cors::Cors;
        pub use self::error::Error;
        pub(crate) use self::input::{Incoming, Input};
        pub use self::operation::Operation;
        pub use self::reply::Reply;
        pub use self::router::Server;
        pub(crate) use self::router::not_implemented;
    };

    let exports = operations::exports(&[
        "Attempt",
        "Authenticator",
        "BASE_PATH",
        "Context",
        "Cors",
        "Credential",
        "Error",
        "Operation",
        "Reply",
        "Server",
    ]);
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

//! Rust code: a whole crate, or one file for a build script.

mod client;
mod context;
mod dependencies;
mod doc;
mod mock;
mod module;
pub(crate) mod names;
mod print;
mod scan;
mod server;
pub(crate) mod shapes;
mod spelling;
mod support;
mod types;

use std::collections::BTreeMap;

use quote::quote;

use self::{
    context::Context,
    dependencies::Needs,
    module::{Module, Printed},
};
use super::{Dependency, Files, Options};
use crate::{Error, model::Model};

/// `Cargo.toml`, `README.md`, `src/`, `tests/` and `examples/`.
pub(crate) fn package(model: &Model, options: &Options) -> Result<Files, Error> {
    let cx = Context::new(model, options)?;
    let mut files = Files::new();
    library(&cx, Module::private("lib"), false)?.write("src/lib.rs", &mut files)?;
    if options.server {
        mock::emit(&cx)?
            .print(&options.package.name.replace('-', "_"))?
            .write("examples/mock.rs", &mut files)?;
    }
    Ok(files)
}

/// The same modules as one file to `include!`.
pub(crate) fn single_file(model: &Model, options: &Options) -> Result<SingleFile, Error> {
    let library = library(&Context::new(model, options)?, Module::private("lib"), true)?;
    let mut needs = Needs::new();
    dependencies::collect(&library, &[], &mut needs);
    let dependencies = needs.into_iter().map(|(name, need)| {
        let features = need.features.into_iter().map(str::to_owned).collect();
        (name.to_owned(), Dependency { version: need.known.version.to_owned(), features })
    });
    Ok(SingleFile { code: library.inline()?, dependencies: dependencies.collect() })
}

#[derive(Debug, Default)]
pub(crate) struct SingleFile {
    pub code: String,
    /// What the including crate's manifest needs.
    pub dependencies: BTreeMap<String, Dependency>,
}

/// The root with the types, the server, the client and the support code that they use.
fn library(cx: &Context, mut root: Module, included: bool) -> Result<Printed, Error> {
    let mut modules = vec![types::emit(cx)?];
    if cx.options.server {
        server::emit(cx, &mut modules)?;
    }
    if cx.options.client {
        client::emit(cx, &mut modules)?;
    }
    let mut printed =
        modules.into_iter().map(|module| module.print("crate")).collect::<Result<Vec<_>, _>>()?;
    if let Some((support, exports)) = support::module(&printed) {
        printed.push(support.print("crate")?);
        let allow = (included && !exports.is_empty()).then(|| quote!(#[allow(unused_imports)]));
        root.items.extend(quote!(#allow #exports));
    }
    let mut root = root.print("crate")?;
    root.children.extend(printed);
    root.children.sort_by(|a, b| a.name.cmp(&b.name));
    Ok(root)
}

//! Rust code: a whole crate, or one file for a build script.

pub(crate) mod client;
mod context;
mod dependencies;
mod doc;
mod example_tests;
mod manifest;
mod mock;
mod module;
pub(crate) mod names;
mod operations;
mod package;
mod print;
mod readme;
mod scan;
mod server;
pub(crate) mod shapes;
mod spelling;
mod support;
#[cfg(test)]
mod tests;
mod types;

use std::collections::BTreeMap;

use quote::quote;

use self::{
    context::Context,
    dependencies::Needs,
    module::{Module, Printed},
};
use super::{Dependency, Files, Options, exchanges};
use crate::{
    Error,
    model::{Model, Shape, TypeDef},
    parallel,
};

/// `Cargo.toml`, `README.md`, `src/`, `tests/` and `examples/`.
pub(crate) fn package(model: &Model, options: &Options) -> Result<Files, Error> {
    package::emit(&Context::new(model, options)?)
}

/// The same modules as one file to `include!`.
pub(crate) fn single_file(model: &Model, options: &Options) -> Result<SingleFile, Error> {
    let library = library(&Context::new(model, options)?, Module::private("lib"), true)?;
    let mut needs = Needs::new();
    dependencies::collect(&library, &[], &mut needs);
    let mut has_floats = false;
    for shape in model.types.values().flat_map(TypeDef::shapes) {
        shape.visit(&mut |shape| has_floats |= *shape == Shape::Number);
    }
    // The user's manifest has default features, and `std` is one of them.
    let is_wanted = |feature: &&str| *feature != "std" && (has_floats || *feature != "float_roundtrip");
    let dependencies = needs.into_iter().map(|(name, need)| {
        let features = need.features.into_iter().filter(is_wanted).map(str::to_owned).collect();
        (name.to_owned(), Dependency { version: need.known.version.to_owned(), features })
    });
    Ok(SingleFile { code: library.inline()?, dependencies: dependencies.collect() })
}

/// The fields that lie on a cycle of types and are boxed, each as its owner and its name.
#[cfg(feature = "cli")]
pub(crate) fn boxed_fields(model: &Model) -> Vec<(&crate::model::TypeId, &str)> {
    let options = Options::default();
    let Ok(cx) = Context::new(model, &options) else { return Vec::new() };
    let cycles = types::cycles::Cycles::find(&cx);
    let fields = model.types.iter().flat_map(|(id, def)| def.fields().iter().map(move |field| (id, field)));
    fields
        .filter(|(id, field)| cycles.needs_box(id, &field.shape))
        .map(|(id, field)| (id, &*field.name))
        .collect()
}

#[derive(Debug, Default)]
pub(crate) struct SingleFile {
    pub code: String,
    /// What the including crate's manifest needs.
    pub dependencies: BTreeMap<String, Dependency>,
}

/// The root with the types, the server, the client and the support code that they use.
fn library(cx: &Context, mut root: Module, included: bool) -> Result<Printed, Error> {
    type Emit = fn(&Context) -> Result<Module, Error>;
    let mut parts: Vec<Emit> = vec![types::emit];
    if cx.options.server {
        parts.push(|cx| Ok(server::emit(cx)));
    }
    if cx.options.client {
        parts.push(|cx| Ok(client::emit(cx)));
    }
    let printed = parallel::map(&parts, |emit| emit(cx)?.print("crate"));
    let mut printed = printed.into_iter().collect::<Result<Vec<_>, _>>()?;
    if let Some((support, exports)) = support::module(&printed) {
        printed.push(support.print("crate")?);
        let allow = (included && !exports.is_empty()).then(|| quote!(#[allow(unused_imports)]));
        let own = root.items;
        root.items = quote!(#allow #exports #own);
    }
    let mut root = root.print("crate")?;
    root.children.extend(printed);
    root.children.sort_by(|a, b| a.name.cmp(&b.name));
    Ok(root)
}

fn render(template: &impl askama::Template) -> Result<String, Error> {
    let text =
        template.render().map_err(|error| Error::new(format!("cannot fill in a template: {error}")))?;
    Ok(text.trim_end().to_owned() + "\n")
}

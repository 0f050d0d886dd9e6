//! What a config says about Rust: derives, and paths that stand for types.

use std::{collections::BTreeSet, mem};

use super::{Corrector, RustPaths};
use crate::{
    config::{Config, Placed},
    emit,
    model::TypeId,
};

impl Corrector<'_> {
    /// `originals` are the types from before any were derived.
    pub(super) fn rust_paths(&mut self, originals: &BTreeSet<TypeId>) -> RustPaths {
        let config = self.config;
        let mut paths = RustPaths::default();
        for derive in config.derives.iter().chain(config.types.iter().flat_map(|(_, edit)| &edit.derives)) {
            if syn::parse_str::<syn::Path>(derive).is_err() {
                let error = derive.error(format!("`{derive}` is not the path of a derive macro"));
                self.fail(error.help("write one in each item of the list: `[Hash, schemars::JsonSchema]`"));
            }
        }
        for (name, edit) in &config.types {
            let Some(id) = self.find_type(name) else { continue };
            self.warn_of_rust_keys(&id, name, edit);
            if !edit.derives.is_empty() {
                paths
                    .derives
                    .entry(id.clone())
                    .or_default()
                    .extend(edit.derives.iter().map(Placed::to_string));
            }
            if let Some(rust_type) = &edit.rust_type {
                paths.types.insert(id, self.rust_type(rust_type));
            }
        }
        for (owner, field, rust_type) in mem::take(&mut self.state.field_paths) {
            let rust_type = self.rust_type(&rust_type);
            let Some(owner) = self.find_type(&owner.0) else { continue };
            // The request types that are derived from a type keep its place, and its fields' Rust types.
            let place = &self.model.types[&owner].place;
            for (id, def) in &self.model.types {
                let is_copy = def.place == *place && !originals.contains(id);
                if (*id == owner || is_copy) && def.fields().iter().any(|known| known.name == field) {
                    paths.fields.insert((id.clone(), field.clone()), rust_type.clone());
                }
            }
        }
        paths
    }

    fn rust_type(&mut self, written: &Placed) -> String {
        if syn::parse_str::<syn::Type>(written).is_err() {
            let error = written.error(format!("`{written}` is not a Rust type"));
            self.fail(error.help("write its whole path: `uuid::Uuid`, `crate::extras::Sku`"));
        }
        written.to_string()
    }
}

/// The emitters' options, without a server or a client. `title` is the API's.
pub(crate) fn emit_options(config: &Config, paths: RustPaths, title: &str) -> emit::Options {
    emit::Options {
        server: false,
        client: false,
        openapi_version: config.openapi_version.unwrap_or_default(),
        package: config.package.to_package(title),
        derives: config.derives.iter().map(Placed::to_string).collect(),
        type_derives: paths.derives,
        rust_paths: paths.types,
        field_rust_paths: paths.fields,
        listed_crates: None,
    }
}

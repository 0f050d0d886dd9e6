//! How one file of the `types` module names things, and what it must import for that.

use std::{
    borrow::Cow,
    cell::RefCell,
    collections::{BTreeSet, HashSet},
};

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Analysis;
use crate::{
    Error,
    emit::rust::{
        context::Context,
        shapes::{self, Scope, path},
    },
    model::{Shape, TypeId},
};

pub(super) struct File<'a> {
    pub cx: &'a Context<'a>,
    pub analysis: &'a Analysis<'a>,
    defined: RefCell<HashSet<Ident>>,
    siblings: RefCell<HashSet<Ident>>,
    foreign: RefCell<BTreeSet<(&'static str, &'static str)>>,
}

impl<'a> File<'a> {
    pub fn new(cx: &'a Context<'a>, analysis: &'a Analysis<'a>) -> Self {
        Self {
            cx,
            analysis,
            defined: RefCell::default(),
            siblings: RefCell::default(),
            foreign: RefCell::default(),
        }
    }

    /// Notes that this file has the type, and so does not import it.
    pub fn define(&self, name: &Ident) {
        self.defined.borrow_mut().insert(name.clone());
    }

    pub fn ty(&self, shape: &Shape) -> TokenStream {
        shapes::rust_type(self.cx, shape, self)
    }

    /// The derive attribute: `own`, then those of the user's that the type lacks. It has `implemented` by hand,
    /// or cannot derive them, as an enum cannot `Default`.
    pub fn derive(
        &self,
        id: Option<&TypeId>,
        own: &[&'static str],
        implemented: &[&str],
    ) -> Result<TokenStream, Error> {
        let mut paths: Vec<TokenStream> = own
            .iter()
            .map(|&name| if name.ends_with("erialize") { self.foreign("serde", name) } else { path([name]) })
            .collect();
        let mut present: Vec<String> = own.iter().chain(implemented).map(|&name| name.to_owned()).collect();
        for derive in self.cx.derives(id)? {
            let name = derive.clone().into_iter().last().map(|name| name.to_string()).unwrap_or_default();
            if !present.contains(&name) {
                present.push(name);
                paths.push(derive);
            }
        }
        Ok(quote!(#[derive(#(#paths),*)]))
    }

    pub fn into_imports(self) -> Vec<Cow<'static, str>> {
        let (siblings, defined) = (self.siblings.into_inner(), self.defined.into_inner());
        let siblings = siblings.difference(&defined).map(|name| format!("super::{name}"));
        let foreign = self.foreign.into_inner().into_iter().map(|(module, name)| {
            format!("{}{module}::{name}", if module == "support" { "crate::" } else { "" })
        });
        siblings.chain(foreign).map(Cow::Owned).collect()
    }
}

impl Scope for File<'_> {
    fn own(&self, name: Ident) -> TokenStream {
        let tokens = quote!(#name);
        self.siblings.borrow_mut().insert(name);
        tokens
    }

    fn prelude(&self, module: &'static str, name: &'static str) -> TokenStream {
        if self.analysis.names.contains(name) { path(["std", module, name]) } else { path([name]) }
    }

    fn foreign(&self, module: &'static str, name: &'static str) -> TokenStream {
        if self.analysis.names.contains(name) {
            return path(module.split("::").chain([name]));
        }
        self.foreign.borrow_mut().insert((module, name));
        path([name])
    }
}

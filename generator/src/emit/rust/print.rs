//! Tokens to text that reads as if written by hand.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::TokenStream;
use quote::quote;

use super::shapes::path;
use crate::Error;

/// Prints items, with a blank line between them.
pub(super) fn items(tokens: TokenStream) -> Result<String, Error> {
    let file: syn::File = syn::parse2(tokens).map_err(bug)?;
    Ok(space_out(&prettyplease::unparse(&file)))
}

/// Prints a `use` for each module that these paths are in: the standard library, other crates, then our own.
pub(super) fn imports<'a>(paths: impl IntoIterator<Item = &'a str>) -> Result<Vec<String>, Error> {
    let mut modules: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::new();
    for path in paths {
        let (module, name) = path.rsplit_once("::").unwrap_or((path, ""));
        modules.entry(module).or_default().insert(name);
    }
    let mut groups: [TokenStream; 3] = Default::default();
    for (module, names) in modules {
        let group = match module.split("::").next() {
            Some("std") => 0,
            Some("crate" | "super" | "self") => 2,
            _ => 1,
        };
        let module: TokenStream = module.parse().map_err(bug)?;
        let names: Vec<_> =
            names.into_iter().filter(|name| !name.is_empty()).map(|name| path([name])).collect();
        groups[group].extend(if names.is_empty() {
            quote!(use #module;)
        } else {
            quote!(use #module::{#(#names),*};)
        });
    }
    groups.into_iter().map(items).collect()
}

fn bug(error: impl std::fmt::Display) -> Error {
    Error::new(format!("specmill made Rust that does not parse: {error}"))
        .help("this is a bug in specmill; please report it with the pages that cause it")
}

/// prettyplease writes no blank lines.
fn space_out(code: &str) -> String {
    let mut spaced = String::with_capacity(code.len() + code.len() / 32);
    let mut previous = "";
    for line in code.lines() {
        if wants_gap(previous, line.trim_start()) {
            spaced.push('\n');
        }
        spaced.extend([line, "\n"]);
        previous = line.trim_start();
    }
    spaced
}

fn wants_gap(previous: &str, line: &str) -> bool {
    if previous.starts_with("//") {
        return previous.starts_with("//!") && !line.starts_with("//!");
    }
    let annotated = line.starts_with("///") || line.starts_with("#[");
    if previous.ends_with(',') {
        return annotated;
    }
    if !previous.ends_with(['}', ';']) {
        return false;
    }
    let (before, keyword) = (first_keyword(previous), first_keyword(line));
    match keyword {
        "use" => before != "use" && previous != "};",
        "mod" | "type" | "const" | "static" => before != keyword,
        "fn" | "async" if line.starts_with("async move") || line.starts_with("async {") => false,
        "fn" | "async" | "impl" | "struct" | "enum" | "trait" | "macro_rules" => true,
        _ => annotated || (keyword.ends_with("_impls") && previous == "}"),
    }
}

fn first_keyword(line: &str) -> &str {
    let line =
        if line.starts_with("pub") { line.split_once(' ').map_or(line, |(_, rest)| rest) } else { line };
    line.split([' ', '<', '!']).next().unwrap_or(line)
}

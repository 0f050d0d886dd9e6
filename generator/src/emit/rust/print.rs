//! Tokens to text that reads as if written by hand.

use std::{
    collections::{BTreeMap, BTreeSet},
    mem::take,
};

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::shapes::path;
use crate::Error;

/// Prints items, with a blank line between them.
pub(super) fn items(tokens: TokenStream) -> Result<String, Error> {
    if tokens.is_empty() {
        return Ok(String::new());
    }
    let syn::File { mut attrs, items, .. } = syn::parse2(tokens).map_err(bug)?;
    let (mut code, mut run) = (String::new(), Vec::new());
    let mut unparse = |items| {
        let empty: syn::File = syn::parse_quote!();
        prettyplease::unparse(&syn::File { attrs: take(&mut attrs), items, ..empty })
    };
    for item in items {
        match item {
            syn::Item::Macro(call) if is_table(&call) => {
                code.extend([unparse(take(&mut run)), table(call.mac)])
            }
            item => run.push(item),
        }
    }
    code.push_str(&unparse(run));
    Ok(space_out(&code))
}

fn is_table(call: &syn::ItemMacro) -> bool {
    call.ident.is_none()
        && call.attrs.is_empty()
        && matches!(call.mac.delimiter, syn::MacroDelimiter::Brace(_))
}

/// A line for each entry of the macro call. prettyplease would fill the lines, and so a new entry
/// would change all that follow it.
fn table(call: syn::Macro) -> String {
    let mut code = format!("{}! {{\n", call.path.to_token_stream().to_string().replace(' ', ""));
    for token in call.tokens {
        let token = token.to_string();
        let is_joined =
            matches!(&*token, "," | ":") || code.ends_with(':') || (token == ">" && code.ends_with('='));
        let space = if is_joined { "" } else { " " };
        code.extend([
            if code.ends_with('\n') { "    " } else { space },
            &token,
            if token == "," { "\n" } else { "" },
        ]);
    }
    code.trim_end().to_owned() + "\n}\n"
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

pub(super) fn bug(error: impl std::fmt::Display) -> Error {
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
        _ => annotated || (keyword.contains("_impl") && previous == "}"),
    }
}

fn first_keyword(line: &str) -> &str {
    let line =
        if line.starts_with("pub") { line.split_once(' ').map_or(line, |(_, rest)| rest) } else { line };
    line.split([' ', '<', '!']).next().unwrap_or(line)
}

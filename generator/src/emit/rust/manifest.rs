//! `Cargo.toml`, listing only what the code uses.

use std::{collections::BTreeMap, fmt::Write};

use askama::Template;

use super::{
    context::Context,
    dependencies::{Need, Needs},
};
use crate::{Error, emit::Package};

#[derive(Template)]
#[template(path = "Cargo.toml.jinja", escape = "none")]
struct Manifest<'a> {
    package: &'a Package,
    description: String,
    features: Vec<(&'static str, Vec<String>)>,
    dependencies: BTreeMap<&'a str, Entry>,
    dev_dependencies: BTreeMap<&'a str, Entry>,
    server: bool,
    client: bool,
}

/// What follows a dependency's name.
struct Entry {
    version: String,
    default_features: bool,
    features: Vec<String>,
    optional: bool,
}

impl From<&Need> for Entry {
    fn from(need: &Need) -> Self {
        Self {
            version: need.known.version.to_owned(),
            default_features: need.known.default_features,
            features: need.features.iter().map(|&feature| feature.to_owned()).collect(),
            optional: !need.always,
        }
    }
}

/// `library` is what `src/` needs, and `programs` what the tests and examples do.
pub(super) fn emit(cx: &Context, library: &Needs, programs: &Needs) -> Result<String, Error> {
    let package = &cx.options.package;
    let mut dependencies: BTreeMap<&str, Entry> =
        library.iter().map(|(name, need)| (*name, need.into())).collect();
    for (name, wanted) in &package.dependencies {
        let mut features = wanted.features.clone();
        features.extend(dependencies.remove(&**name).into_iter().flat_map(|entry| entry.features));
        features.sort();
        features.dedup();
        dependencies.insert(
            name,
            Entry { version: wanted.version.clone(), default_features: true, features, optional: false },
        );
    }
    let is_there = |name: &str, need: &Need| {
        let has_all = |entry: &Entry| {
            need.features.iter().all(|feature| entry.features.iter().any(|has| has == feature))
        };
        // A program that requires a Cargo feature has that feature's crates.
        let is_on =
            !need.always && library.get(name).is_some_and(|own| !own.wanted_by.is_disjoint(&need.wanted_by));
        dependencies.get(name).is_some_and(|entry| (!entry.optional || is_on) && has_all(entry))
    };
    let missing = programs.iter().filter(|(name, need)| !is_there(name, need));
    let dev_dependencies =
        missing.map(|(name, need)| (*name, Entry { optional: false, ..need.into() })).collect();

    let (server, client) = (cx.options.server, cx.options.client);
    let features =
        [("client", client), ("server", server)].into_iter().filter(|(_, on)| *on).map(|(feature, _)| {
            let wanted = library
                .iter()
                .filter(|(name, need)| need.wanted_by.contains(feature) && dependencies[*name].optional);
            (feature, wanted.map(|(name, _)| format!("dep:{name}")).collect())
        });
    let features = features.collect();
    let manifest = Manifest {
        package,
        description: description(cx),
        features,
        dependencies,
        dev_dependencies,
        server,
        client,
    };
    super::render(&manifest)
}

/// One sentence on what the crate is.
pub(super) fn description(cx: &Context) -> String {
    let parts = match (cx.options.server, cx.options.client) {
        (true, true) => "Types, server stubs and a client",
        (true, false) => "Types and server stubs",
        (false, true) => "Types and a client",
        (false, false) => "Types",
    };
    let title = if cx.model.title.is_empty() { &cx.options.package.name } else { &cx.model.title };
    cx.options.package.description.clone().unwrap_or_else(|| format!("{parts} for {title}"))
}

/// A TOML string.
fn string(text: impl AsRef<str>) -> String {
    let mut quoted = String::from('"');
    for c in text.as_ref().chars() {
        match c {
            '"' | '\\' => quoted.extend(['\\', c]),
            _ if c.is_control() => drop(write!(quoted, "\\u{:04X}", u32::from(c))),
            _ => quoted.push(c),
        }
    }
    quoted + "\""
}

fn strings(texts: &[String]) -> String {
    format!("[{}]", texts.iter().map(string).collect::<Vec<_>>().join(", "))
}

fn key(name: &str) -> String {
    let is_bare = !name.is_empty() && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '-' || c == '_');
    if is_bare { name.to_owned() } else { string(name) }
}

//! Names for the types that checking adds.

use std::collections::{BTreeMap, HashMap};

use heck::ToUpperCamelCase;

use super::fit::Site;
use crate::{
    inflect::{last_word, singular},
    model::{Model, TypeId},
};

/// A longer name starts again from the outermost type.
const LONGEST_NAME: usize = 36;

/// A part that so many types hold is named after none of them.
const MANY_OWNERS: usize = 3;

pub(super) struct Names {
    /// Each name and alias in use, in lower case, with the last number that was put after it.
    taken: HashMap<String, usize>,
    /// For each new type, the type that was there before and that it is nested in.
    outermost: HashMap<TypeId, TypeId>,
    /// The new types that several owners hold, each with what its field calls it.
    shared: BTreeMap<TypeId, String>,
    curie: Option<String>,
}

impl Names {
    pub fn of(model: &Model) -> Self {
        let names = model.types.iter().flat_map(|(id, def)| def.aliases.iter().chain([id]));
        let taken = names.map(|id| (id.0.to_lowercase(), 1)).collect();
        Self { taken, outermost: HashMap::new(), shared: BTreeMap::new(), curie: model.curie.clone() }
    }

    /// `wanted`, or the first free name made by numbering it.
    pub fn take(&mut self, wanted: &str) -> TypeId {
        let mut name = wanted.to_owned();
        while self.taken.contains_key(&name.to_lowercase()) {
            let number = self.taken.entry(wanted.to_lowercase()).or_default();
            *number += 1;
            name = format!("{wanted}{number}");
        }
        self.taken.insert(name.to_lowercase(), 1);
        TypeId(name)
    }

    pub fn is_free(&self, name: &str) -> bool {
        !self.taken.contains_key(&name.to_lowercase())
    }

    pub fn record(&mut self, id: &TypeId, site: &Site) {
        if let Some(owner) = &site.owner {
            let outermost = self.outermost.get(owner).unwrap_or(owner).clone();
            self.outermost.insert(id.clone(), outermost);
        }
    }

    pub fn share(&mut self, id: &TypeId, site: &Site) {
        self.shared.insert(id.clone(), self.noun(site));
    }

    /// Renames each part that several owners hold, since the first owner's name would mislead in the others.
    /// It takes its shortest name, or with many owners its field's alone. The others stay as aliases.
    pub fn rename_shared(mut self, model: &mut Model) {
        let mut renames = BTreeMap::new();
        for (id, noun) in std::mem::take(&mut self.shared) {
            let Some(mut def) = model.types.remove(&id) else { continue };
            def.aliases.push(id.clone());
            if def.aliases.len() >= MANY_OWNERS && self.is_free(&noun) {
                def.aliases.push(self.take(&noun));
            }
            def.aliases.sort();
            let shortest = (0..def.aliases.len()).min_by_key(|at| def.aliases[*at].0.chars().count());
            let name = def.aliases.remove(shortest.unwrap_or_default());
            model.types.insert(name.clone(), def);
            renames.insert(id, name);
        }
        model.redirect_types(&renames);
    }

    /// What one value of the field is called: `LineItem` for the items of `shop:line_items`.
    pub fn noun(&self, site: &Site) -> String {
        let local = self.curie.as_ref().and_then(|curie| site.name.strip_prefix(curie)?.strip_prefix(':'));
        let noun = local.unwrap_or(&site.name).to_upper_camel_case();
        match site.depth {
            _ if noun.is_empty() => "Value".to_owned(),
            0 => noun,
            _ => singular(&noun),
        }
    }

    /// The owner's name and then the field's: `OrderLineItem`.
    pub fn for_site(&self, site: &Site) -> String {
        let Some(owner) = &site.owner else {
            return if site.depth == 0 { site.name.clone() } else { format!("{}Item", stem(&site.name)) };
        };
        let noun = self.noun(site);
        let name = join(&owner.0, &noun);
        match self.outermost.get(owner) {
            Some(outermost) if name.chars().count() > LONGEST_NAME => join(&outermost.0, &noun),
            _ => name,
        }
    }
}

/// Joins two names without saying a word twice: `Order` and `OrderTotal` give `OrderTotal`.
fn join(owner: &str, noun: &str) -> String {
    let (owner, full) = (stem(owner), owner);
    let word = last_word(owner);
    match noun.strip_prefix(word) {
        Some("") if owner != full => format!("{full}Fields"),
        Some(rest) if rest.starts_with(char::is_uppercase) => format!("{owner}{rest}"),
        // What a request holds and what its response holds must not ask for one name.
        _ if full.ends_with("Request") => format!("{full}{noun}"),
        _ => format!("{owner}{noun}"),
    }
}

/// The name without the ending that marks a body.
fn stem(name: &str) -> &str {
    let stem = name.strip_suffix("Response").or_else(|| name.strip_suffix("Request"));
    // `Request` alone, or after one word, is more likely what the type is about: `MergeRequest`.
    stem.filter(|stem| last_word(stem) != *stem).unwrap_or(name)
}

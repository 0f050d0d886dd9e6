//! Names for the types that checking adds.

use std::collections::HashMap;

use heck::ToUpperCamelCase;

use super::fit::Site;
use crate::{
    inflect::{last_word, singular},
    model::{Model, TypeId},
};

/// A longer name starts again from the outermost type.
const LONGEST_NAME: usize = 36;

pub(super) struct Names {
    /// Each name and alias in use, in lower case, with the last number that was put after it.
    taken: HashMap<String, usize>,
    /// For each new type, the type that was there before and that it is nested in.
    outermost: HashMap<TypeId, TypeId>,
    curie: Option<String>,
}

impl Names {
    pub fn of(model: &Model) -> Self {
        let names = model.types.iter().flat_map(|(id, def)| def.aliases.iter().chain([id]));
        let taken = names.map(|id| (id.0.to_lowercase(), 1)).collect();
        Self { taken, outermost: HashMap::new(), curie: model.curie.clone() }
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

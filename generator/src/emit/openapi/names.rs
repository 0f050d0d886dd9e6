//! Names of schema components, which OpenAPI limits to ASCII letters, digits, `.`, `-` and `_`.

use std::collections::{HashMap, HashSet};

use crate::model::{Model, TypeId};

pub(super) struct Names<'a> {
    types: HashMap<&'a TypeId, String>,
    /// The schema that all HAL links share.
    pub link: String,
}

impl<'a> Names<'a> {
    pub fn new(model: &'a Model) -> Self {
        let mut taken = HashSet::new();
        let mut claim = |wanted: String| {
            let mut name = wanted.clone();
            let mut number = 1;
            while !taken.insert(name.clone()) {
                number += 1;
                name = format!("{wanted}_{number}");
            }
            name
        };
        // Ids that are valid go first, so that no respelled one takes their name.
        let (valid, others): (Vec<_>, Vec<_>) = model.types.keys().partition(|id| spell(&id.0) == id.0);
        let types = valid.into_iter().chain(others).map(|id| (id, claim(spell(&id.0)))).collect();
        let link = claim(if model.types.contains_key("Link") { "HalLink" } else { "Link" }.to_owned());
        Self { types, link }
    }

    pub fn of(&self, id: &TypeId) -> Option<&str> {
        self.types.get(id).map(String::as_str)
    }
}

/// Spells each character that is not allowed by its code point, so that a name depends on no other.
pub(super) fn spell(name: &str) -> String {
    if name.is_empty() {
        return "Unnamed".to_owned();
    }
    let mut spelled = String::with_capacity(name.len());
    for c in name.chars() {
        if c.is_ascii_alphanumeric() || matches!(c, '.' | '-' | '_') {
            spelled.push(c);
        } else {
            spelled.push_str(&format!("U{:04X}", u32::from(c)));
        }
    }
    spelled
}

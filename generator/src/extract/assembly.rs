//! The model while it is being put together.

use std::collections::{HashMap, HashSet};

use super::{
    conventions::Conventions,
    lexicon::Lexicon,
    page::Outline,
    resources::Resources,
    types::{Catalog, Hal, KnownKeys},
};
use crate::{
    finding::Finding,
    model::{Model, Place, Shape, TypeId},
};

pub(super) struct Assembly<'a> {
    pub outlines: &'a [Outline],
    pub lexicon: &'a Lexicon<'a>,
    pub catalog: &'a Catalog,
    pub resources: &'a Resources<'a>,
    pub hal: Option<&'a Hal>,
    /// The keys of the words in the routes.
    pub route_nouns: HashSet<String>,
    pub findings: &'a mut Vec<Finding>,
    pub model: Model,
    pub conventions: Conventions,
    /// For each definition of the catalog, its type; none for one that stands for another shape.
    pub ids: Vec<Option<TypeId>>,
    /// The pieces that have been used, by page.
    pub claimed: HashSet<(usize, usize)>,
    pub made: Made,
}

/// The types made so far, by what they were made for, so that each is made once.
#[derive(Default)]
pub(super) struct Made {
    pub keys: KnownKeys,
    /// Types written inside a row: by its place, its name and whether it is an enum.
    pub nested: HashMap<(Place, String, bool), TypeId>,
    /// Types that hold a shape under one key: by the key, the shape and the end of their name.
    pub wrappers: HashMap<(String, Shape, String), TypeId>,
    /// For each type with a HAL collection, the page's type and the relation that holds the items.
    pub pages: HashMap<TypeId, (TypeId, String)>,
    /// Types made for a noun of the routes, by its key.
    pub nouns: HashMap<String, TypeId>,
    /// Types made of an operation's table, by the places of their rows.
    pub bodies: HashMap<Vec<Place>, TypeId>,
}

impl Assembly<'_> {
    /// Enters the types that tables define.
    pub fn add_types(&mut self) {
        self.name_definitions();
        self.lower_definitions();
        self.ids.clone().iter().flatten().for_each(|id| self.learn_keys(id));
        self.lower_links();
    }

    pub fn claim(&mut self, page: usize, piece: usize) {
        self.claimed.insert((page, piece));
    }

    pub fn main_type(&self, page: usize) -> Option<TypeId> {
        self.ids[self.catalog.main(page)?].clone()
    }

    /// The object type that a word of a route or a sentence names.
    pub fn type_named(&self, page: usize, name: &str) -> Option<TypeId> {
        let defined = self
            .catalog
            .named(page, name, None)
            .filter(|index| self.catalog.is_object(*index) && !self.catalog.definitions[*index].is_part);
        defined
            .and_then(|index| self.ids[index].clone())
            .or_else(|| self.made.nouns.get(&super::names::key(name)).cloned())
    }
}

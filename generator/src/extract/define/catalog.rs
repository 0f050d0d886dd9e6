//! Finds the definition that a name or a link refers to.

use std::{
    collections::{HashMap, HashSet},
    ops::Index,
};

use super::{Definition, Menus};
use crate::{
    extract::{
        lexicon::{Lexicon, Term},
        listing::{Reference, TypeExpr},
        page::{Outline, PageId, PieceId, SectionId},
    },
    finding::near_miss,
    inflect::key,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct DefinitionId(usize);

pub(crate) struct Catalog<'a> {
    pub(super) outline: &'a Outline,
    pub(super) menus: &'a Menus,
    /// In the order of their pages.
    definitions: Vec<Definition>,
    by_key: HashMap<String, Vec<DefinitionId>>,
    /// The definition that a section is about, or the first one inside it.
    by_section: HashMap<SectionId, DefinitionId>,
}

impl Index<DefinitionId> for Catalog<'_> {
    type Output = Definition;

    fn index(&self, id: DefinitionId) -> &Definition {
        &self.definitions[id.0]
    }
}

impl<'a> Catalog<'a> {
    /// With the unions of these definitions. `taken` are the sections of operations.
    pub fn new(
        outline: &'a Outline,
        menus: &'a Menus,
        definitions: Vec<Definition>,
        taken: &HashSet<SectionId>,
        lexicon: &Lexicon<'_>,
    ) -> Self {
        let plain = Self::index(outline, menus, definitions);
        let unions = plain.unions(taken, lexicon);
        if unions.is_empty() {
            return plain;
        }
        let mut definitions = plain.definitions;
        definitions.extend(unions);
        definitions.sort_by_key(|definition| outline[definition.section].page);
        Self::index(outline, menus, definitions)
    }

    fn index(outline: &'a Outline, menus: &'a Menus, definitions: Vec<Definition>) -> Self {
        let (mut by_section, mut by_key) = (HashMap::new(), HashMap::<_, Vec<_>>::new());
        let all = || (0..).map(DefinitionId).zip(&definitions);
        let titled = || all().filter(|(_, definition)| definition.scalar.is_none());
        for (id, definition) in titled().filter(|(_, definition)| definition.is_main) {
            by_section.insert(outline[outline[definition.section].page].root, id);
        }
        // A scalar counts if a section defines it in its first sentence.
        let scalars = all().filter(|(_, definition)| {
            definition.scalar.is_some()
                && definition.place == outline[definition.section].place
                && !outline.is_root(definition.section)
        });
        for (id, definition) in titled().chain(scalars) {
            by_section.entry(definition.section).or_insert(id);
        }
        // A link to "Pet Object" means an object inside that section, not the first list of values there.
        let (objects, others): (Vec<_>, Vec<_>) =
            titled().partition(|(_, definition)| definition.is_object());
        for (id, definition) in objects.into_iter().chain(others) {
            for section in
                definition.pieces.iter().flat_map(|piece| outline.ancestry(outline[*piece].section))
            {
                let names_type = outline[section].title.terms.has(Term::TypeWord);
                // A heading further out than the parent is about a topic, unless it says that it is about a type.
                let is_far = !outline.is_root(section) && Some(section) < outline[definition.section].parent;
                if names_type && matches!(definition.expr, TypeExpr::Enum(_)) {
                    break;
                } else if names_type || !is_far {
                    by_section.entry(section).or_insert(id);
                }
            }
        }
        all().for_each(|(id, definition)| by_key.entry(key(&definition.name)).or_default().push(id));
        Self { outline, menus, definitions, by_key, by_section }
    }

    pub fn all(&self) -> impl Iterator<Item = (DefinitionId, &Definition)> + Clone {
        (0..).map(DefinitionId).zip(&self.definitions)
    }

    pub fn at(&self, section: SectionId) -> Option<DefinitionId> {
        self.by_section.get(&section).copied()
    }

    pub fn page(&self, id: DefinitionId) -> PageId {
        self.outline[self[id].section].page
    }

    /// The definition that the page of a section is about.
    pub fn main(&self, section: SectionId) -> Option<DefinitionId> {
        self.at(self.outline[self.outline[section].page].root).filter(|id| self[*id].is_main)
    }

    /// The definition of a name, seen from a section: in its own file, else one that a page is about, else the first.
    /// `not` is the definition that asks, which a row of the same name does not mean.
    pub fn named(&self, from: SectionId, name: &str, not: Option<DefinitionId>) -> Option<DefinitionId> {
        let from = &self.outline[from];
        let candidates = self.by_key.get(&key(name))?.iter().copied().filter(|id| Some(*id) != not);
        candidates.min_by_key(|id| {
            let (definition, section) = (&self[*id], &self.outline[self[*id].section]);
            (
                section.page != from.page,
                section.place.file != from.place.file,
                !definition.is_main,
                definition.is_part,
            )
        })
    }

    /// The object that a word of a route or a sentence names.
    pub fn object_named(&self, from: SectionId, name: &str) -> Option<DefinitionId> {
        self.named(from, name, None).filter(|id| self[*id].is_object() && !self[*id].is_part)
    }

    /// The definition at the end of a link.
    pub fn linked(&self, from: SectionId, link: &str) -> Option<DefinitionId> {
        self.at(self.outline.linked(self.outline[from].page, link)?)
    }

    /// A link may lead to a heading over several types; its text then says which of them it means.
    pub fn closest(&self, linked: DefinitionId, name: &str) -> DefinitionId {
        let target = &self[linked];
        let named =
            (key(&target.name) != key(name)).then(|| self.named(target.section, name, None)).flatten();
        let is_below = |named: &DefinitionId| {
            self.page(*named) == self.page(linked) && self[*named].section > target.section && !target.is_main
        };
        named.filter(is_below).unwrap_or(linked)
    }

    /// The definition that a reference means, by its link or else by its name.
    pub fn find(&self, from: SectionId, reference: &Reference) -> Option<DefinitionId> {
        let linked = reference.link.as_ref().and_then(|link| self.linked(from, link));
        linked
            .map(|linked| self.closest(linked, &reference.name))
            .or_else(|| self.named(from, &reference.name, None))
    }

    /// Whether JSON under "JSON representation" restates the table beside it, with made-up values.
    pub fn is_restated_by(&self, piece: PieceId) -> bool {
        let section = self.outline[piece].section;
        let title = &self.outline[section].title;
        title.terms.has(Term::Sketch)
            && !title.terms.has(Term::Example)
            && title.lower.contains("json")
            && self.outline.ancestry(section).take(2).any(|at| self.at(at).is_some())
    }

    /// A link to suggest in place of a broken one.
    pub fn link_to(&self, id: DefinitionId, from: SectionId) -> String {
        let (outline, section) = (self.outline, self[id].section);
        let anchor = outline[section].anchors.first().filter(|_| !outline.is_root(section));
        let path = if self.page(id) == outline[from].page && anchor.is_some() {
            ""
        } else {
            &outline[self.page(id)].path
        };
        anchor.map_or(path.to_owned(), |anchor| format!("{path}#{anchor}"))
    }

    /// Whether its name can mean no other: on the page of `from` if it stands there, or else on any.
    pub fn has_no_namesake(&self, id: DefinitionId, from: SectionId) -> bool {
        let (name, page) = (key(&self[id].name), self.outline[from].page);
        let is_rival =
            |other: &&Definition| self.page(id) != page || self.outline[other.section].page == page;
        self.definitions.iter().filter(is_rival).filter(|other| key(&other.name) == name).count() == 1
    }

    /// Looks only among the definitions around a page, so that many unknown names stay quick.
    pub fn similar_name(&self, from: SectionId, name: &str) -> Option<&str> {
        const REACH: usize = 128;
        let is_before =
            |definition: &Definition| self.outline[definition.section].page < self.outline[from].page;
        let start = self.definitions.partition_point(is_before).saturating_sub(REACH);
        near_miss(
            name,
            self.definitions[start..].iter().take(2 * REACH).map(|definition| definition.name.as_str()),
        )
    }
}

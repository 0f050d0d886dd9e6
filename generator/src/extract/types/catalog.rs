//! Finds the definition that a name or a link refers to.

use std::collections::HashMap;

use super::definition::Definition;
use crate::{
    extract::{
        lexicon::Term,
        listing::{Reference, TypeExpr},
        names::key,
        page::Outline,
    },
    finding::near_miss,
};

#[derive(Debug, Default)]
pub(in crate::extract) struct Catalog {
    pub definitions: Vec<Definition>,
    by_key: HashMap<String, Vec<usize>>,
    /// By page and section: the definition that the section is about, or the first one inside it.
    by_section: HashMap<(usize, usize), usize>,
    /// By each ending of a page's path, in lower case and without its extension.
    pages: HashMap<String, usize>,
    paths: Vec<String>,
    anchors: HashMap<(usize, String), usize>,
}

/// Where a link leads.
#[derive(Debug, PartialEq)]
pub(in crate::extract) enum Destination {
    Elsewhere,
    MissingPage,
    MissingHeading,
    Section(usize, usize),
}

impl Catalog {
    pub fn new(outlines: &[Outline], definitions: Vec<Definition>) -> Self {
        let mut catalog = Self::default();
        for (page, outline) in outlines.iter().enumerate() {
            let path = page_key(&outline.path);
            catalog.pages.insert(path.clone(), page);
            catalog.paths.push(outline.path.to_lowercase());
            for (index, section) in outline.sections.iter().enumerate() {
                for anchor in &section.anchors {
                    catalog.anchors.entry((page, anchor.clone())).or_insert(index);
                }
            }
        }
        let titled = || definitions.iter().enumerate().filter(|(_, definition)| definition.scalar.is_none());
        for (index, definition) in titled().filter(|(_, definition)| definition.is_main) {
            catalog.by_section.insert((definition.page, 0), index);
        }
        for (index, definition) in titled() {
            catalog.by_section.entry((definition.page, definition.section)).or_insert(index);
        }
        for (index, definition) in definitions.iter().enumerate() {
            // A scalar that a section defines in its first sentence.
            let section = &outlines[definition.page].sections[definition.section];
            if definition.scalar.is_some() && definition.place == section.place && definition.section != 0 {
                catalog.by_section.entry((definition.page, definition.section)).or_insert(index);
            }
        }
        // A link to "Pet Object" means an object inside that section, not the first list of values there.
        let (objects, others): (Vec<_>, Vec<_>) =
            titled().partition(|(_, definition)| matches!(definition.expr, TypeExpr::Object(_)));
        for (index, definition) in objects.into_iter().chain(others) {
            let outline = &outlines[definition.page];
            for section in
                definition.pieces.iter().flat_map(|piece| outline.ancestry(outline.pieces[*piece].section))
            {
                // A heading further out than the parent is about a topic, unless it says that it is about a type.
                let is_far =
                    section != 0 && section < outline.sections[definition.section].parent.unwrap_or(0);
                if is_far && !outline.sections[section].title.terms.has(Term::TypeWord) {
                    continue;
                }
                if outline.sections[section].title.terms.has(Term::TypeWord)
                    && matches!(definition.expr, TypeExpr::Enum(_))
                {
                    break;
                }
                catalog.by_section.entry((definition.page, section)).or_insert(index);
            }
        }
        for (index, definition) in definitions.iter().enumerate() {
            catalog.by_key.entry(key(&definition.name)).or_default().push(index);
        }
        Self { definitions, ..catalog }
    }

    pub fn at(&self, page: usize, section: usize) -> Option<usize> {
        self.by_section.get(&(page, section)).copied()
    }

    pub fn main(&self, page: usize) -> Option<usize> {
        self.at(page, 0).filter(|index| self.definitions[*index].is_main)
    }

    /// The definition of a name, seen from a page: its own, else one that a page is about, else the first.
    /// `not` is the definition that asks, which a row of the same name does not mean.
    pub fn named(&self, page: usize, name: &str, not: Option<usize>) -> Option<usize> {
        let candidates = self.by_key.get(&key(name))?.iter().copied().filter(|index| Some(*index) != not);
        candidates.min_by_key(|index| {
            let definition = &self.definitions[*index];
            (definition.page != page, !definition.is_main, definition.is_part)
        })
    }

    pub fn is_object(&self, index: usize) -> bool {
        matches!(self.definitions[index].expr, TypeExpr::Object(_))
    }

    /// The definition at the end of a link.
    pub fn linked(&self, page: usize, link: &str) -> Option<usize> {
        match self.follow(page, link) {
            Destination::Section(page, section) => self.at(page, section),
            _ => None,
        }
    }

    /// A link may lead to a heading over several types; its text then says which of them it means.
    pub fn closest(&self, linked: usize, name: &str) -> usize {
        let target = &self.definitions[linked];
        let named = (key(&target.name) != key(name)).then(|| self.named(target.page, name, None)).flatten();
        named
            .filter(|named| {
                let named = &self.definitions[*named];
                named.page == target.page && named.section > target.section && !target.is_main
            })
            .unwrap_or(linked)
    }

    /// The definition that a reference means, by its link or else by its name.
    pub fn find(&self, page: usize, reference: &Reference) -> Option<usize> {
        let linked = reference.link.as_ref().and_then(|link| self.linked(page, link));
        linked
            .map(|linked| self.closest(linked, &reference.name))
            .or_else(|| self.named(page, &reference.name, None))
    }

    pub fn follow(&self, from: usize, link: &str) -> Destination {
        if link.contains("://") || link.starts_with("mailto:") {
            return Destination::Elsewhere;
        }
        let (path, anchor) = link.split_once('#').unwrap_or((link, ""));
        let page = match path {
            "" if anchor.is_empty() => return Destination::MissingHeading,
            "" => from,
            _ => match self.page(from, path.split('?').next().unwrap_or(path)) {
                Some(page) => page,
                None => return Destination::MissingPage,
            },
        };
        if anchor.is_empty() {
            return Destination::Section(page, 0);
        }
        self.anchors
            .get(&(page, anchor.to_lowercase()))
            .map_or(Destination::MissingHeading, |section| Destination::Section(page, *section))
    }

    fn page(&self, from: usize, path: &str) -> Option<usize> {
        let mut steps: Vec<_> =
            if path.starts_with('/') { Vec::new() } else { self.paths[from].split('/').collect() };
        steps.pop();
        for step in path.split('/') {
            match step {
                "" | "." => {}
                ".." => drop(steps.pop()),
                _ => steps.push(step),
            }
        }
        // A site may serve the pages under any prefix, so the longest ending that is a page counts.
        (0..=steps.len().saturating_sub(1))
            .find_map(|skip| self.pages.get(&page_key(&steps[skip..].join("/"))).copied())
    }

    /// A link to suggest in place of a broken one.
    pub fn link_to(&self, index: usize, from: usize, outlines: &[Outline]) -> String {
        let Definition { page, section, .. } = &self.definitions[index];
        let anchor = outlines[*page].sections[*section].anchors.first().filter(|_| *section != 0);
        let path = if *page == from && anchor.is_some() { "" } else { &outlines[*page].path };
        anchor.map_or(path.to_owned(), |anchor| format!("{path}#{anchor}"))
    }

    /// Looks only among the definitions around a page, so that many unknown names stay quick.
    pub fn similar_name(&self, page: usize, name: &str) -> Option<&str> {
        const REACH: usize = 128;
        let start =
            self.definitions.partition_point(|definition| definition.page < page).saturating_sub(REACH);
        near_miss(
            name,
            self.definitions[start..].iter().take(2 * REACH).map(|definition| definition.name.as_str()),
        )
    }
}

fn page_key(path: &str) -> String {
    let path = path.to_lowercase().replace("%20", " ");
    let stem = [".md", ".mdx", ".markdown", ".html", ".htm", ".txt"]
        .iter()
        .find_map(|extension| path.strip_suffix(extension));
    let stem = stem.unwrap_or(&path);
    let folder = ["readme", "index", "_index"]
        .iter()
        .find_map(|name| stem.strip_suffix(name).filter(|rest| rest.is_empty() || rest.ends_with('/')));
    folder.unwrap_or(stem).trim_end_matches('/').to_owned()
}

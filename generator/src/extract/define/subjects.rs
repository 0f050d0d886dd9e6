//! Which of a page's headings names the thing that a table describes.

use std::collections::{HashMap, HashSet};

use crate::{
    extract::{
        expr::uses,
        lexicon::Term,
        listing::Entry,
        page::{Outline, SectionId},
    },
    inflect::key,
};

pub(super) struct Subjects<'a> {
    outline: &'a Outline,
    /// What each section's title names.
    names: HashMap<SectionId, String>,
    /// The anchors and keys that the page's rows refer to.
    referred: HashSet<String>,
    /// For each section, the keys of its subsections that are titled "Something Fields".
    titled_members: HashMap<SectionId, Vec<String>>,
}

impl<'a> Subjects<'a> {
    pub fn new<'e>(
        outline: &'a Outline,
        tables: impl Iterator<Item = &'e [Entry]>,
        names: HashMap<SectionId, String>,
    ) -> Self {
        let mut referred = HashSet::new();
        for found in tables.flat_map(uses) {
            referred.extend(
                found.reference.link.as_ref().and_then(|link| link.strip_prefix('#')).map(str::to_lowercase),
            );
            referred.extend(
                (!found.mentioned && found.reference.link.is_none()).then(|| key(&found.reference.name)),
            );
        }
        let mut titled_members: HashMap<_, Vec<_>> = HashMap::new();
        for (section, name) in names.iter().map(|(id, name)| (&outline[*id], name)) {
            if let Some(parent) =
                section.parent.filter(|_| section.title.terms.has(Term::Members) && !name.is_empty())
            {
                titled_members.entry(parent).or_default().push(key(name));
            }
        }
        Self { outline, names, referred, titled_members }
    }

    pub fn name(&self, section: SectionId) -> &str {
        self.names.get(&section).map_or("", String::as_str)
    }

    pub fn named_around(&self, section: SectionId) -> SectionId {
        let mut around = self.outline.ancestry(section);
        around.find(|at| !self.name(*at).is_empty() || self.outline.is_root(*at)).unwrap_or(section)
    }

    pub fn in_parts(&self, section: SectionId) -> bool {
        self.outline.terms_around(section).has(Term::Parts)
    }

    /// The section whose subject a table under this heading describes.
    pub fn subject_of(&self, section: SectionId) -> SectionId {
        let named = self.named_around(section);
        let own = &self.outline[named];
        let Some(parent) = own.parent else { return named };
        let outer = self.named_around(parent);
        let name = key(self.name(named));
        if name == key(self.name(outer)) {
            return self.subject_of(outer);
        }
        // The headings under "Fields" divide one type, unless rows refer to them or several name a type each.
        let container = &self.outline[parent].title;
        let titled = self.titled_members.get(&parent).map_or(&[][..], Vec::as_slice);
        let divides = container.terms.has(Term::Members)
            && self.name(parent).is_empty()
            && (titled.len() <= 1 || titled.contains(&key(self.name(outer))));
        let referred = own.anchors.iter().chain([&name]).any(|name| self.referred.contains(name));
        // "Default settings for pets" under "Pet object" is about pets.
        let remarks = container.terms.has(Term::TypeWord)
            && own.title.lower.split(' ').count() > 3
            && own.title.lower.ends_with(&self.name(outer).to_lowercase());
        if (divides || remarks) && !referred && !own.title.terms.has(Term::TypeWord) {
            self.subject_of(outer)
        } else {
            named
        }
    }
}

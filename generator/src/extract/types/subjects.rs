//! Which of a page's headings names the thing that a table describes.

use std::collections::HashSet;

use super::uses;
use crate::extract::{lexicon::Term, names::key, page::Outline};

pub(super) struct Subjects<'a> {
    outline: &'a Outline,
    /// What each section's title names.
    pub names: Vec<String>,
    /// The anchors and keys that the page's rows refer to.
    referred: HashSet<String>,
    /// For each section, the keys of its subsections that are titled "Something Fields".
    titled_members: Vec<Vec<String>>,
}

impl<'a> Subjects<'a> {
    pub fn new(outline: &'a Outline, free: &[usize], subjects: Vec<String>) -> Self {
        let mut referred = HashSet::new();
        for index in free {
            for found in uses(outline.pieces[*index].entries().unwrap_or_default()) {
                referred.extend(
                    found
                        .reference
                        .link
                        .as_ref()
                        .and_then(|link| link.strip_prefix('#'))
                        .map(str::to_lowercase),
                );
                referred.extend(
                    (!found.mentioned && found.reference.link.is_none()).then(|| key(&found.reference.name)),
                );
            }
        }
        let mut titled_members = vec![Vec::new(); subjects.len()];
        for (section, subject) in outline.sections.iter().zip(&subjects) {
            if let Some(parent) =
                section.parent.filter(|_| section.title.terms.has(Term::Members) && !subject.is_empty())
            {
                titled_members[parent].push(key(subject));
            }
        }
        Self { outline, names: subjects, referred, titled_members }
    }

    pub fn named_around(&self, section: usize) -> usize {
        self.outline.ancestry(section).find(|at| !self.names[*at].is_empty()).unwrap_or(0)
    }

    pub fn in_parts(&self, section: usize) -> bool {
        self.outline.ancestry(section).any(|at| self.outline.sections[at].title.terms.has(Term::Parts))
    }

    /// The section whose subject a table under this heading describes.
    pub fn subject_of(&self, section: usize) -> usize {
        let named = self.named_around(section);
        let own = &self.outline.sections[named];
        let Some(parent) = own.parent else { return named };
        let outer = self.named_around(parent);
        let name = key(&self.names[named]);
        if name == key(&self.names[outer]) {
            return self.subject_of(outer);
        }
        // The headings under "Fields" divide one type, unless rows refer to them or several name a type each.
        let container = &self.outline.sections[parent].title;
        let divides = container.terms.has(Term::Members)
            && self.names[parent].is_empty()
            && (self.titled_members[parent].len() <= 1
                || self.titled_members[parent].contains(&key(&self.names[outer])));
        let referred = own.anchors.iter().chain([&name]).any(|name| self.referred.contains(name));
        // "Default settings for pets" under "Pet object" is about pets.
        let remarks = container.terms.has(Term::TypeWord)
            && own.title.lower.split(' ').count() > 3
            && own.title.lower.ends_with(&self.names[outer].to_lowercase());
        if (divides || remarks) && !referred && !own.title.terms.has(Term::TypeWord) {
            self.subject_of(outer)
        } else {
            named
        }
    }
}

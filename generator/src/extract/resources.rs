//! Which resource each part of the pages belongs to.

use super::{
    lexicon::{Lexicon, Term},
    names::{snake, subject},
    operations::Draft,
    page::Outline,
    wire::{is_version, segments, split_extension},
};
use crate::model::{Model, Resource, TypeId};

pub(super) struct Resources<'a> {
    outlines: &'a [Outline],
    lexicon: &'a Lexicon<'a>,
    /// Each page's resource, and whether its title says what the resource is.
    of_pages: Vec<(String, bool)>,
    /// For each page, whether its top sections are resources of their own.
    divided: Vec<Vec<bool>>,
}

impl<'a> Resources<'a> {
    pub fn new(outlines: &'a [Outline], drafts: &[Draft], lexicon: &'a Lexicon<'a>) -> Self {
        let mut divided: Vec<_> =
            outlines.iter().map(|outline| vec![false; outline.sections.len()]).collect();
        let mut about_one_operation = vec![false; outlines.len()];
        for draft in drafts.iter().filter(|draft| !draft.illustrates) {
            let outline = &outlines[draft.page];
            about_one_operation[draft.page] |= draft.section == 0;
            // A page that holds a whole API has a top heading, or a heading over operations, for each resource.
            let whole_api = lexicon.only(&outline.stem().to_lowercase(), &[Term::Grouping])
                && !outline.path.contains('/');
            let groups = outline.ancestry(draft.section).skip(1).filter(|at| {
                let section = &outline.sections[*at];
                *at != 0
                    && (section.level == 1 || whole_api)
                    && !lexicon.only(&section.title.lower, &[Term::Grouping, Term::PartWord])
            });
            if let Some(group) = groups.last() {
                divided[draft.page][group] = true;
            }
        }
        let mut prefixes = std::collections::HashMap::new();
        outlines.iter().for_each(|outline| *prefixes.entry(first_word(outline)).or_insert(0) += 1);
        let of_pages = outlines
            .iter()
            .zip(about_one_operation)
            .map(|(outline, one)| page_resource(outline, one, prefixes[&first_word(outline)] > 1, lexicon))
            .collect();
        Self { outlines, lexicon, of_pages, divided }
    }

    pub fn of_page(&self, page: usize) -> String {
        self.of_pages[page].0.clone()
    }

    pub fn of_section(&self, page: usize, section: usize) -> String {
        let outline = &self.outlines[page];
        let group = outline.ancestry(section).find(|at| self.divided[page][*at]);
        let id = group.map(|group| {
            let id = snake(&subject(&outline.sections[group].title, self.lexicon));
            id.rsplit_once('_')
                .filter(|(_, last)| matches!(*last, "api" | "endpoints" | "methods" | "operations"))
                .map_or(id.clone(), |(name, _)| name.to_owned())
        });
        id.filter(|id| !id.is_empty()).unwrap_or_else(|| self.of_page(page))
    }

    /// An operation's resource: its section's, or the first word of its path where the page names none.
    pub fn of_operation(&self, page: usize, section: usize, path: &str) -> String {
        let id = self.of_section(page, section);
        let noun = || segments(path).find(|segment| !segment.contains('{') && !is_version(segment));
        let noun = (id == UNNAMED).then(noun).flatten().map(|noun| snake(split_extension(noun).0));
        noun.filter(|noun| !noun.is_empty()).unwrap_or(id)
    }

    /// Enters each resource that a type or an operation belongs to.
    pub fn describe(&self, model: &mut Model, main_type: impl Fn(usize, usize) -> Option<TypeId>) {
        let of_types = model.types.values().filter_map(|def| Some((def.resource.as_ref()?, &def.place)));
        for (id, place) in
            model.operations.iter().map(|operation| (&operation.resource, &operation.place)).chain(of_types)
        {
            if !model.resources.contains_key(id) {
                let title = heck::ToTitleCase::to_title_case(id.as_str());
                model
                    .resources
                    .insert(id.clone(), Resource { title, place: place.clone(), ..Resource::default() });
            }
        }
        for (page, outline) in self.outlines.iter().enumerate().rev() {
            let groups = (0..outline.sections.len()).filter(|at| self.divided[page][*at]);
            for index in self.of_pages[page].1.then_some(0).into_iter().chain(groups) {
                let Some(resource) = model.resources.get_mut(&self.of_section(page, index)) else { continue };
                let section = &outline.sections[index];
                let title =
                    if section.title.text == outline.stem() { &resource.title } else { &section.title.text };
                *resource = Resource {
                    title: title.clone(),
                    description: outline.description(index),
                    main_type: main_type(page, index).or(resource.main_type.take()),
                    place: section.place.clone(),
                };
            }
        }
    }
}

/// The resource of a page whose name says nothing.
const UNNAMED: &str = "common";

fn first_word(outline: &Outline) -> String {
    outline.stem().split(['_', '-', '.']).next().unwrap_or_default().to_lowercase()
}

fn page_resource(
    outline: &Outline,
    about_one_operation: bool,
    shares_prefix: bool,
    lexicon: &Lexicon<'_>,
) -> (String, bool) {
    let meaningful = |name: &str| {
        let id = snake(name);
        let is_noise = |word: &&str| {
            lexicon.is(Term::BaseSegment, word)
                || word.bytes().all(|b| b.is_ascii_digit())
                || is_version(word)
        };
        let words: Vec<_> = id.split('_').filter(|word| !is_noise(word)).collect();
        words.iter().any(|word| !lexicon.is(Term::Grouping, word)).then(|| words.join("_"))
    };
    let stem = outline.stem().split('.').next().unwrap_or_default();
    let folder = outline.path.rsplit('/').nth(1).and_then(meaningful);
    let first_word = first_word(outline);
    let named_by_action =
        lexicon.is(Term::Verb, &first_word) || crate::model::Method::parse(&first_word).is_some();
    // `pets/get_pet.md`, or `api/pet_get.md` beside `api/pet_delete.md`.
    let acts_later = snake(stem).rsplit('_').next().is_some_and(|word| lexicon.is(Term::Verb, word));
    let by_prefix =
        !named_by_action && shares_prefix && (about_one_operation || acts_later) && first_word != stem;
    let id = match (by_prefix, about_one_operation) {
        (true, _) => folder.or_else(|| meaningful(&first_word)),
        (false, true) => folder.or_else(|| meaningful(stem).filter(|_| !named_by_action)),
        (false, false) => {
            let title = &outline.sections[0].title;
            let is_short =
                title.lower.split(' ').count() <= 2 && !title.terms.any(&[Term::Grouping, Term::General]);
            meaningful(stem).or(folder).or_else(|| meaningful(&title.text).filter(|_| is_short))
        }
    };
    let titled = !about_one_operation && !by_prefix && id.is_some();
    (id.unwrap_or_else(|| UNNAMED.to_owned()), titled)
}

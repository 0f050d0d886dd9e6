//! Which resource each part of the pages belongs to.

use std::collections::{BTreeSet, HashMap, HashSet};

use crate::{
    extract::{
        gather::Stretch,
        lexicon::{Lexicon, Term},
        names::{snake, subject},
        page::{Outline, PageId, SectionId, Sheet},
        wire::{is_version, words_of},
    },
    model::{Model, Resource, TypeId},
};

pub(super) struct Resources<'a> {
    outline: &'a Outline,
    lexicon: &'a Lexicon<'a>,
    /// Each page's resource, and whether its title says what the resource is.
    of_pages: HashMap<PageId, (String, bool)>,
    /// The top sections that are resources of their own.
    groups: BTreeSet<SectionId>,
}

impl<'a> Resources<'a> {
    pub fn new(outline: &'a Outline, stretches: &[Stretch<'_>], lexicon: &'a Lexicon<'a>) -> Self {
        let (mut groups, mut about_one_operation) = (BTreeSet::new(), HashSet::new());
        for section in stretches.iter().filter(|stretch| !stretch.illustrates).map(|stretch| stretch.section)
        {
            let page = outline[section].page;
            about_one_operation.extend(outline.is_root(section).then_some(page));
            // A page that holds a whole API has a top heading, or a heading over operations, for each resource.
            let whole_api = lexicon.only(&outline[page].stem().to_lowercase(), &[Term::Grouping])
                && !outline[page].path.contains('/');
            let around = outline.ancestry(section).skip(1).filter(|at| {
                !outline.is_root(*at)
                    && (outline[*at].level == 1 || whole_api)
                    && !lexicon.only(&outline[*at].title.lower, &[Term::Grouping, Term::PartWord])
            });
            groups.extend(around.last());
        }
        let mut prefixes = HashMap::new();
        outline.pages().for_each(|page| *prefixes.entry(first_word(&outline[page])).or_insert(0) += 1);
        let of_page = |page: PageId| {
            let shares_prefix = prefixes[&first_word(&outline[page])] > 1;
            (page, page_resource(outline, page, about_one_operation.contains(&page), shares_prefix, lexicon))
        };
        Self { outline, lexicon, of_pages: outline.pages().map(of_page).collect(), groups }
    }

    pub fn of_page(&self, page: PageId) -> String {
        self.of_pages[&page].0.clone()
    }

    pub fn of_section(&self, section: SectionId) -> String {
        let id = self.outline.ancestry(section).find(|at| self.groups.contains(at)).map(|group| {
            let id = snake(&subject(&self.outline[group].title, self.lexicon));
            id.rsplit_once('_')
                .filter(|(_, last)| matches!(*last, "api" | "endpoints" | "methods" | "operations"))
                .map_or(id.clone(), |(name, _)| name.to_owned())
        });
        id.filter(|id| !id.is_empty()).unwrap_or_else(|| self.of_page(self.outline[section].page))
    }

    /// An operation's resource: its section's, or the first word of its path where the page names none.
    pub fn of_operation(&self, section: SectionId, path: &str) -> String {
        let id = self.of_section(section);
        words_of(path)
            .next()
            .filter(|_| id == UNNAMED)
            .map(snake)
            .filter(|noun| !noun.is_empty())
            .unwrap_or(id)
    }

    /// Enters each resource that a type or an operation belongs to.
    pub fn describe(&self, model: &mut Model, main_type: impl Fn(SectionId) -> Option<TypeId>) {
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
        let outline = self.outline;
        for page in outline.pages().rev() {
            let root = outline[page].root;
            let groups = self.groups.range(root..).copied().take_while(|at| outline[*at].page == page);
            for id in self.of_pages[&page].1.then_some(root).into_iter().chain(groups) {
                let Some(resource) = model.resources.get_mut(&self.of_section(id)) else { continue };
                let section = &outline[id];
                let title = if section.title.text == outline[page].stem() {
                    &resource.title
                } else {
                    &section.title.text
                };
                *resource = Resource {
                    title: title.clone(),
                    description: outline.description(id),
                    main_type: main_type(id).or(resource.main_type.take()),
                    place: section.place.clone(),
                };
            }
        }
    }
}

/// The resource of a page whose name says nothing.
const UNNAMED: &str = "common";

fn first_word(sheet: &Sheet) -> String {
    let mut words = sheet.stem().split(['_', '-', '.']);
    words.find(|word| !word.bytes().all(|b| b.is_ascii_digit())).unwrap_or_default().to_lowercase()
}

fn page_resource(
    outline: &Outline,
    page: PageId,
    about_one_operation: bool,
    shares_prefix: bool,
    lexicon: &Lexicon<'_>,
) -> (String, bool) {
    let sheet = &outline[page];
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
    let stem = sheet.stem().split('.').next().unwrap_or_default();
    let folder = sheet.path.rsplit('/').nth(1).and_then(meaningful);
    let first_word = first_word(sheet);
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
            let title = &outline[sheet.root].title;
            let is_short =
                title.lower.split(' ').count() <= 2 && !title.terms.any(&[Term::Grouping, Term::General]);
            meaningful(stem).or(folder).or_else(|| meaningful(&title.text).filter(|_| is_short))
        }
    };
    let titled = !about_one_operation && !by_prefix && id.is_some();
    (id.unwrap_or_else(|| UNNAMED.to_owned()), titled)
}

//! The routes that stand by themselves, before anything is decided about them.

use std::collections::{HashMap, HashSet};

use crate::extract::{
    page::{Outline, PageId, PieceId, SectionId},
    vote::is_habit,
    wire::{Route, Standing, Target, segments, surplus, with_ids},
};

#[derive(Default)]
pub(crate) struct Declared<'a> {
    /// By last segment; a parameter there counts as none.
    routes: HashMap<&'a str, Vec<(&'a Route, SectionId)>>,
    sections: HashSet<SectionId>,
    /// How many each page has.
    pages: HashMap<PageId, usize>,
    /// The host and the first segment of each route of any kind.
    starts: HashSet<(Option<&'a str>, &'a str)>,
}

fn last_word(path: &str) -> &str {
    segments(path).next_back().filter(|last| !last.contains('{')).unwrap_or_default()
}

fn start(target: &Target) -> (Option<&str>, &str) {
    (
        target.origin.as_deref(),
        with_ids(&target.path).next().map_or("", |(first, is_id)| if is_id { "{}" } else { first }),
    )
}

impl<'a> Declared<'a> {
    pub fn new(outline: &Outline, written: impl Iterator<Item = (PieceId, &'a Route, Standing)>) -> Self {
        let mut declared = Self::default();
        for (piece, route, standing) in written {
            declared.starts.insert(start(&route.target));
            if matches!(standing, Standing::Apart | Standing::Listed) {
                let section = outline.named_section(outline[piece].section);
                declared.routes.entry(last_word(&route.target.path)).or_default().push((route, section));
                declared.sections.insert(section);
                *declared.pages.entry(outline[section].page).or_default() += 1;
            }
        }
        declared
    }

    /// The sections that declare a route which this one calls.
    pub fn sections_of(&self, call: &Route) -> impl Iterator<Item = SectionId> {
        let path = &call.target.path;
        let candidates = [last_word(path), ""].into_iter().filter_map(|last| self.routes.get(last));
        let is_called = move |route: &Route| {
            let has_words = segments(&route.target.path).any(|segment| !segment.contains('{'));
            route.method == call.method
                && has_words
                && (surplus(&route.target.path, path).is_some()
                    || path.contains('{') && surplus(path, &route.target.path).is_some())
        };
        candidates.flatten().filter(move |(route, _)| is_called(route)).map(|(_, section)| *section)
    }

    pub fn has_section(&self, section: SectionId) -> bool {
        self.sections.contains(&section)
    }

    pub fn has_page(&self, page: PageId) -> bool {
        self.pages.contains_key(&page)
    }

    /// Whether other pages declare nearly all routes.
    pub fn is_mostly_beyond(&self, page: PageId) -> bool {
        let all: usize = self.pages.values().sum();
        is_habit(all - self.pages.get(&page).unwrap_or(&0), all)
    }

    /// Whether there are other routes, and they share neither its host nor its first segment.
    pub fn is_stray(&self, target: &Target) -> bool {
        let own = start(target);
        self.starts.len() > 1
            && self
                .starts
                .iter()
                .all(|other| *other == own || other.0 != own.0 && (other.1 != own.1 || own.1 == "{}"))
    }
}

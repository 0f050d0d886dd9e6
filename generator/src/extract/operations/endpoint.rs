//! The distinct routes of all pages, and the one that each request calls.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::{Draft, request, typos::Census};
use crate::{
    extract::{
        names::snake,
        page::{Content, IndexRow, Outline},
        wire::{Route, Standing, calls, is_concrete_id, segments, split_extension},
    },
    finding::Finding,
    inflect::singular,
    model::{Method, Place, placeholders, skeleton},
};

#[derive(Debug, Default)]
pub(in crate::extract) struct Endpoint {
    pub method: Method,
    pub path: String,
    pub place: Place,
    /// The drafts that describe it or have an example of it.
    pub drafts: Vec<usize>,
    /// Its rows in tables of routes.
    pub rows: Vec<IndexRow>,
    /// The page and the section where it was first seen.
    pub listed_in: (usize, usize),
}

#[derive(Debug, Default)]
pub(in crate::extract) struct Endpoints {
    pub all: Vec<Endpoint>,
    by_skeleton: HashMap<(Method, String), usize>,
    /// By method and length, which segments are parameters in some endpoint.
    layouts: HashMap<(Method, usize), BTreeSet<Vec<bool>>>,
    /// By method and the other segments, to find the one that a concrete path calls.
    by_words: HashMap<(Method, String), Vec<usize>>,
    /// For each piece that states a route, by page, its endpoint.
    stated: HashMap<(usize, usize), usize>,
    /// Each endpoint with each of its drafts.
    described: HashSet<(usize, usize)>,
    /// The indices of the corrections that applied.
    pub corrected: HashSet<usize>,
}

pub(in crate::extract) type Correction = ((Method, String), (Method, String));

/// A path without the segments that a layout has as parameters, and without what `calls` overlooks.
fn words_key(path: &str, layout: &[bool]) -> String {
    let words = segments(path)
        .zip(layout)
        .map(|(segment, is_parameter)| if *is_parameter { "" } else { split_extension(segment).0 });
    words.collect::<Vec<_>>().join("/").to_lowercase()
}

impl Endpoints {
    pub fn new(
        outlines: &[Outline],
        drafts: &[Draft],
        corrections: &[Correction],
        findings: &mut Vec<Finding>,
    ) -> Self {
        let mut stated = Vec::new();
        for (index, draft) in drafts.iter().enumerate().filter(|(_, draft)| !draft.illustrates) {
            for &piece in &draft.routes {
                let Some(request) = request(&outlines[draft.page].pieces[piece]) else { continue };
                let mut route = request.route.clone();
                route.target.path = parameterise(&route.target.path);
                stated.push((index, piece, route, request));
            }
        }
        let census =
            Census::new(stated.iter().map(|(_, _, route, _)| (route.method, route.target.path.as_str())));
        // Declarations first, so that an example anywhere finds the route that it calls.
        stated.sort_by_key(|(index, _, route, _)| {
            (drafts[*index].by_example, drafts[*index].by_example && !route.target.path.contains('{'))
        });
        let mut endpoints = Self::default();
        let mut listed = false;
        let mut spelt = HashSet::new();
        for (index, piece, mut route, request) in stated {
            let draft = &drafts[index];
            if draft.by_example && !std::mem::replace(&mut listed, true) {
                endpoints.add_listed(outlines, corrections);
            }
            let corrected = endpoints.correct(&mut route, corrections);
            if !corrected {
                let title = draft.titled.then(|| &outlines[draft.page].sections[draft.section].title);
                census.mend(
                    &mut route,
                    draft.by_example,
                    title.filter(|_| draft.routes.len() == 1),
                    findings,
                );
            }
            let called = (draft.by_example || request.standing == Standing::Example)
                .then(|| endpoints.called_by(&route))
                .flatten();
            let endpoint = called.unwrap_or_else(|| endpoints.enter(&route, (draft.page, draft.section)));
            // The first draft with a row for a path parameter decides how the parameters are spelt.
            if called.is_none()
                && documents_parameter(draft, &outlines[draft.page], &route)
                && spelt.insert(endpoint)
            {
                endpoints.all[endpoint].path = distinct_parameters(&route.target.path);
            }
            endpoints.describe(endpoint, index);
            endpoints.stated.insert((draft.page, piece), endpoint);
        }
        if !listed {
            endpoints.add_listed(outlines, corrections);
        }
        endpoints
    }

    fn add_listed(&mut self, outlines: &[Outline], corrections: &[Correction]) {
        for (page, outline) in outlines.iter().enumerate() {
            for piece in &outline.pieces {
                let Content::Index(rows) = &piece.content else { continue };
                for row in rows {
                    let mut route = row.route.clone();
                    route.target.path = parameterise(&route.target.path);
                    self.correct(&mut route, corrections);
                    let endpoint = self.enter(&route, (page, piece.section));
                    self.all[endpoint].rows.push(row.clone());
                }
            }
        }
    }

    fn correct(&mut self, route: &mut Route, corrections: &[Correction]) -> bool {
        let wrong = |((method, path), _): &Correction| {
            *method == route.method
                && skeleton(path.trim_end_matches('/')) == skeleton(route.target.path.trim_end_matches('/'))
        };
        let Some(index) = corrections.iter().position(wrong) else { return false };
        (route.method, route.target.path) = corrections[index].1.clone();
        self.corrected.insert(index);
        true
    }

    pub fn enter(&mut self, route: &Route, listed_in: (usize, usize)) -> usize {
        let (method, path) = (route.method, &route.target.path);
        *self.by_skeleton.entry((method, skeleton(path))).or_insert_with(|| {
            let layout: Vec<_> = segments(path).map(|segment| segment.contains('{')).collect();
            self.by_words.entry((method, words_key(path, &layout))).or_default().push(self.all.len());
            self.layouts.entry((method, layout.len())).or_default().insert(layout);
            self.all.push(Endpoint {
                method,
                path: distinct_parameters(path),
                place: route.place.clone(),
                listed_in,
                ..Endpoint::default()
            });
            self.all.len() - 1
        })
    }

    pub fn describe(&mut self, endpoint: usize, draft: usize) {
        if self.described.insert((endpoint, draft)) {
            self.all[endpoint].drafts.push(draft);
        }
    }

    pub fn stated_at(&self, page: usize, piece: usize) -> Option<usize> {
        self.stated.get(&(page, piece)).copied()
    }

    /// The endpoint that a request calls; of several, the one with the fewest parameters.
    pub fn called_by(&self, route: &Route) -> Option<usize> {
        let path = &route.target.path;
        let layouts = self.layouts.get(&(route.method, segments(path).count()))?;
        let candidates =
            layouts.iter().filter_map(|layout| self.by_words.get(&(route.method, words_key(path, layout))));
        let called = candidates
            .flatten()
            .copied()
            .filter(|at| calls(segments(&self.all[*at].path), segments(&route.target.path)));
        called.min_by_key(|at| self.all[*at].path.matches('{').count())
    }
}

fn documents_parameter(draft: &Draft, outline: &Outline, route: &Route) -> bool {
    let mut entries = draft.pieces.iter().filter_map(|at| outline.pieces[*at].entries()).flatten();
    entries.any(|entry| placeholders(&route.target.path).any(|name| name == entry.field.name))
}

/// A name for the parameter after this segment: `pet_id` after `pets`.
pub(super) fn id_after(segment: Option<&str>) -> String {
    let noun = segment.filter(|segment| !segment.contains('{')).map(|noun| snake(&singular(noun)));
    noun.filter(|noun| !noun.is_empty()).map_or("id".to_owned(), |noun| format!("{noun}_id"))
}

/// The path with a parameter in place of each concrete id.
fn parameterise(path: &str) -> String {
    let mut steps: Vec<String> = Vec::new();
    for segment in segments(path) {
        let parameter =
            || format!("{{{}}}{}", id_after(steps.last().map(String::as_str)), split_extension(segment).1);
        steps.push(if is_concrete_id(segment) { parameter() } else { segment.to_owned() });
    }
    format!("/{}", steps.join("/"))
}

/// The path with each parameter's name used once.
fn distinct_parameters(path: &str) -> String {
    let mut seen = HashSet::new();
    let mut parts = path.split('{');
    let mut distinct = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let (name, rest) = part.split_once('}').unwrap_or((part, ""));
        let by_noun = id_after(segments(&distinct).next_back());
        let mut names =
            [name.to_owned(), by_noun].into_iter().chain((2..).map(|number| format!("{name}{number}")));
        let name = names.find(|name| seen.insert(snake(name))).unwrap_or_default();
        distinct.extend(["{", &name, "}", rest]);
    }
    distinct
}

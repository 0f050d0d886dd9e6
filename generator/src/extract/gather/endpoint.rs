//! The distinct routes of all pages, and the one that each request calls.

use std::{
    collections::{BTreeSet, HashMap, HashSet},
    ops::Index,
};

use super::{Stretch, Tables, Written, typos::Census};
use crate::{
    extract::{
        listing::SentIn,
        names::snake,
        page::{Content, IndexRow, Outline, PieceId, SectionId},
        settings::Correction,
        wire::{Route, Target, calls, id_after, segments, split_extension, with_ids},
    },
    finding::Finding,
    inflect::key,
    model::{Location, Method, Place, placeholders, skeleton},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct EndpointId(usize);

#[derive(Debug, Default)]
pub(crate) struct Endpoint {
    pub method: Method,
    /// After the base path, and with no final slash.
    pub path: String,
    pub place: Place,
    /// The routes that state it, as they are written: the declarations, or else the calls.
    pub written: Vec<Route>,
    pub by_example: bool,
    /// Its rows in tables of routes.
    pub rows: Vec<(PieceId, IndexRow)>,
    /// Where it was first seen.
    pub section: SectionId,
}

impl EndpointId {
    /// Stands in until an example is tied to its endpoint.
    pub(super) const UNSET: Self = Self(usize::MAX);
}

impl Endpoint {
    /// As the model has it. A final slash stays if every statement of the route has one.
    pub fn full_path(&self) -> String {
        // One call with a slash is as likely a slip as a rule.
        let has_slash = self.written.iter().all(|route| route.target.has_slash)
            && self.written.len() > usize::from(self.by_example);
        if has_slash && !self.path.ends_with('/') { format!("{}/", self.path) } else { self.path.clone() }
    }

    /// The route that writes a parameter as a catch-all, under whatever name.
    pub fn catch_all(&self, name: &str) -> Option<&Route> {
        let from_end = |path: &str, name: &str| placeholders(path).skip_while(|known| *known != name).count();
        self.written.iter().find(|Route { target, .. }| {
            target.spanning.iter().any(|own| from_end(&target.path, own) == from_end(&self.path, name))
        })
    }

    pub fn route(&self) -> String {
        format!("{} {}", self.method.as_str(), self.full_path())
    }
}

pub(crate) struct Endpoints<'a> {
    all: Vec<Endpoint>,
    /// Takes the base path off a route.
    relative: &'a dyn Fn(&Route) -> Route,
    by_skeleton: HashMap<(Method, String), EndpointId>,
    /// By method and length, which segments are parameters in some endpoint.
    layouts: HashMap<(Method, usize), BTreeSet<Vec<bool>>>,
    /// By method and the other segments, to find the one that a concrete path calls.
    by_words: HashMap<(Method, String), Vec<EndpointId>>,
    /// What each stating route gives, by its piece, its method and its path as written.
    stated: HashMap<(PieceId, Method, String), Vec<EndpointId>>,
    /// The keys of the words in the paths.
    nouns: HashSet<String>,
    spanning: Vec<EndpointId>,
    /// The indices of the corrections that applied.
    pub corrected: HashSet<usize>,
}

impl Index<EndpointId> for Endpoints<'_> {
    type Output = Endpoint;

    fn index(&self, id: EndpointId) -> &Endpoint {
        &self.all[id.0]
    }
}

/// A path without the segments that a layout has as parameters, and without what `calls` overlooks.
fn words_key(path: &str, layout: &[bool]) -> String {
    let word = |(segment, is_parameter): (&str, &bool)| {
        if *is_parameter { String::new() } else { segment.replace(".json", "") }
    };
    segments(path).zip(layout).map(word).collect::<Vec<_>>().join("/").to_lowercase()
}

impl<'a> Endpoints<'a> {
    pub fn new(
        outline: &Outline,
        stretches: &[Stretch<'_>],
        tables: &Tables<'_>,
        relative: &'a dyn Fn(&Route) -> Route,
        corrections: &[Correction],
        findings: &mut Vec<Finding>,
    ) -> Self {
        let mut endpoints = Self {
            all: Vec::new(),
            relative,
            by_skeleton: HashMap::new(),
            layouts: HashMap::new(),
            by_words: HashMap::new(),
            stated: HashMap::new(),
            nouns: HashSet::new(),
            spanning: Vec::new(),
            corrected: HashSet::new(),
        };
        let own = stretches.iter().filter(|stretch| !stretch.illustrates);
        let mut stated: Vec<_> = own
            .flat_map(|stretch| stretch.routes.iter().map(move |written| (stretch, *written)))
            .map(|(stretch, written)| {
                (stretch, written, with_named_rows(endpoints.template(&written.route), stretch, tables))
            })
            .collect();
        let census = Census::new(stated.iter().map(|(.., route)| (route.method, route.target.path.as_str())));
        // Declarations first, so that an example anywhere finds the route that it calls.
        stated.sort_by_key(|(stretch, _, route)| {
            (stretch.by_example, stretch.by_example && !route.target.path.contains('{'))
        });
        let (mut is_listed, mut spelt) = (false, HashSet::new());
        for (stretch, written, mut route) in stated {
            if stretch.by_example && !std::mem::replace(&mut is_listed, true) {
                endpoints.add_listed(outline, corrections);
            }
            if !endpoints.correct(&mut route, corrections) {
                let title =
                    (stretch.titled && stretch.routes.len() == 1).then(|| &outline[stretch.section].title);
                census.mend(&mut route, stretch.by_example, title, findings);
            }
            let called = stretch.by_example.then(|| endpoints.find(&route)).flatten();
            let id = called.unwrap_or_else(|| endpoints.enter(&route, stretch.section, stretch.by_example));
            // The first stretch with a row for a path parameter decides how the parameters are spelt.
            let mut rows = stretch.pieces.iter().filter_map(|piece| tables.entries(*piece)).flatten();
            if called.is_none()
                && rows.any(|row| placeholders(&route.target.path).any(|name| name == row.field.name))
                && spelt.insert(id)
            {
                endpoints.all[id.0].path = distinct_parameters(&route.target.path);
            }
            let shorter = without_optional_end(&route, stretch, outline, tables);
            let shorter = shorter.map(|route| endpoints.enter(&route, stretch.section, stretch.by_example));
            for id in [id].into_iter().chain(shorter) {
                let endpoint = &mut endpoints.all[id.0];
                endpoint
                    .written
                    .extend((endpoint.by_example == stretch.by_example).then(|| written.route.clone()));
                endpoints.stated.entry(key_of(written)).or_default().push(id);
            }
        }
        if !is_listed {
            endpoints.add_listed(outline, corrections);
        }
        let spans =
            |id: &EndpointId| endpoints[*id].written.iter().any(|route| !route.target.spanning.is_empty());
        endpoints.spanning = endpoints.ids().filter(spans).collect();
        endpoints
    }

    pub fn ids(&self) -> impl Iterator<Item = EndpointId> + use<> {
        (0..self.all.len()).map(EndpointId)
    }

    /// Those with a catch-all.
    pub fn spanning(&self) -> impl Iterator<Item = &Endpoint> {
        self.spanning.iter().map(|id| &self[*id])
    }

    pub fn nouns(&self) -> &HashSet<String> {
        &self.nouns
    }

    /// A route after the base path, with a parameter for each id.
    fn template(&self, route: &Route) -> Route {
        let mut route = (self.relative)(route);
        let mut steps: Vec<String> = Vec::new();
        for (segment, is_id) in with_ids(&route.target.path) {
            let parameter = || {
                format!("{{{}}}{}", id_after(steps.last().map(String::as_str)), split_extension(segment).1)
            };
            steps.push(if is_id { parameter() } else { segment.to_owned() });
        }
        route.target.path = format!("/{}", steps.join("/"));
        route
    }

    fn add_listed(&mut self, outline: &Outline, corrections: &[Correction]) {
        for (id, piece) in outline.pieces() {
            let Content::Index { rows, is_table } = &piece.content else { continue };
            for row in rows {
                let mut route = self.template(&row.route);
                self.correct(&mut route, corrections);
                let known = self.by_skeleton.get(&(route.method, skeleton(&route.target.path))).copied();
                // A link in a table of contents may misspell the route of the section that it leads to.
                let leads_to_one = || {
                    let section = outline.linked(outline.page_of(id), row.link.as_ref()?)?;
                    self.ids()
                        .find(|known| self[*known].section == section && self[*known].method == route.method)
                };
                let known = known.or_else(|| leads_to_one().filter(|_| !is_table));
                let endpoint = known.unwrap_or_else(|| self.enter(&route, piece.section, false));
                let endpoint = &mut self.all[endpoint.0];
                endpoint.written.extend(endpoint.written.is_empty().then(|| row.route.clone()));
                endpoint.rows.push((id, row.clone()));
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

    fn enter(&mut self, route: &Route, section: SectionId, by_example: bool) -> EndpointId {
        let (method, path) = (route.method, &route.target.path);
        *self.by_skeleton.entry((method, skeleton(path))).or_insert_with(|| {
            let id = EndpointId(self.all.len());
            self.nouns.extend(
                segments(path)
                    .filter(|segment| !segment.contains('{'))
                    .map(|word| key(split_extension(word).0)),
            );
            let layout: Vec<_> = segments(path).map(|segment| segment.contains('{')).collect();
            self.by_words.entry((method, words_key(path, &layout))).or_default().push(id);
            self.layouts.entry((method, layout.len())).or_default().insert(layout);
            let (path, place) = (distinct_parameters(path), route.place.clone());
            self.all.push(Endpoint { method, path, place, by_example, section, ..Endpoint::default() });
            id
        })
    }

    /// The endpoints that a route states: its own, and that without an optional last parameter.
    pub fn stated_by(&self, written: &Written) -> &[EndpointId] {
        self.stated.get(&key_of(written)).map_or(&[], Vec::as_slice)
    }

    /// A route as it is written, after the base path.
    pub fn relative(&self, route: &Route) -> Route {
        (self.relative)(route)
    }

    /// The endpoint that a request calls; of several, the one with the fewest parameters.
    pub fn called_by(&self, route: &Route) -> Option<EndpointId> {
        self.find(&self.relative(route))
    }

    /// Whether an operation, of any method, has the path of an address.
    pub fn has_path(&self, target: &Target) -> bool {
        Method::ALL.into_iter().any(|method| {
            self.called_by(&Route { method, target: target.clone(), ..Route::default() }).is_some()
        })
    }

    fn find(&self, route: &Route) -> Option<EndpointId> {
        let path = &route.target.path;
        let layouts = self.layouts.get(&(route.method, segments(path).count()))?;
        let candidates =
            layouts.iter().filter_map(|layout| self.by_words.get(&(route.method, words_key(path, layout))));
        let called =
            candidates.flatten().copied().filter(|id| calls(segments(&self[*id].path), segments(path)));
        called.min_by_key(|id| self[*id].path.matches('{').count())
    }
}

fn key_of(written: &Written) -> (PieceId, Method, String) {
    (written.piece, written.route.method, written.route.target.path.clone())
}

/// A route with a parameter for each segment such as `petName` that has no marks, but has a row.
fn with_named_rows(mut route: Route, stretch: &Stretch<'_>, tables: &Tables<'_>) -> Route {
    let is_parameter = |segment: &str| {
        let mut rows = stretch.pieces.iter().filter_map(|piece| tables.entries(*piece)).flatten();
        ["Id", "Name", "Key"].iter().any(|end| segment.ends_with(end))
            && rows.any(|row| row.field.name == segment)
    };
    let marked =
        |segment| if is_parameter(segment) { format!("{{{segment}}}") } else { str::to_owned(segment) };
    route.target.path = route.target.path.split('/').map(marked).collect::<Vec<_>>().join("/");
    route
}

/// The route without its last parameter, if a table of path parameters calls that optional.
fn without_optional_end(
    route: &Route,
    stretch: &Stretch<'_>,
    outline: &Outline,
    tables: &Tables<'_>,
) -> Option<Route> {
    let (shorter, name) =
        route.target.path.strip_suffix('}')?.rsplit_once("/{").filter(|(path, _)| !path.is_empty())?;
    let in_path = |piece: &&PieceId| {
        let column = outline[**piece].listed().and_then(|listed| listed.column.as_ref());
        let cue = outline
            .cue(**piece, stretch.section)
            .with(column.map(|title| title.terms).unwrap_or_default(), None);
        cue.sent_in == Some(SentIn::Parameter(Location::Path))
    };
    let mut rows = stretch.pieces.iter().filter(in_path).filter_map(|piece| tables.entries(*piece)).flatten();
    rows.find(|row| {
        row.field.name == name && row.states_requirement && !row.field.required && row.field.default.is_none()
    })?;
    let mut route = route.clone();
    route.target.path = shorter.to_owned();
    Some(route)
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

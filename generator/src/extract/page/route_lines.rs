//! Routes in headings and prose: whole on a line, or as a path and a method that stand apart.

use crate::{
    document::Text,
    extract::{
        lexicon::{Lexicon, Term, lowercase},
        wire::{Route, Standing, Target, find_route, leading_methods, leading_route, leading_target},
    },
    model::{Method, Place},
};

/// What a line has of a route.
pub(super) enum RouteLine {
    /// The routes, and how many bytes of the line they take with their label.
    Whole(Vec<Route>, Standing, usize),
    Path(Target),
    Methods(Vec<Method>),
}

const LABEL_TERMS: &[Term] =
    &[Term::RouteLabel, Term::MethodLabel, Term::Request, Term::PartWord, Term::Example, Term::Filler];

/// `labelled` says that the heading or the label above announces a route.
pub(super) fn read_line(text: &Text, line: &str, labelled: bool, lexicon: &Lexicon<'_>) -> Option<RouteLine> {
    if let Some((before, routes, after)) = find_route(line, &text.place) {
        let label = lowercase(before);
        let standing = match lexicon.only(&label, LABEL_TERMS) {
            true if lexicon.terms(&label).has(Term::Example) => Standing::Example,
            // "`GET /pets` is slow" is a sentence about a route.
            true if !after.starts_with(' ') || !after.trim_start().starts_with(char::is_lowercase) => {
                Standing::Declared
            }
            _ => Standing::Mentioned,
        };
        return Some(RouteLine::Whole(routes, standing, line.len() - after.len()));
    }
    if let Some((routes, "")) = leading_route(line, &text.place) {
        return Some(RouteLine::Whole(routes, Standing::Declared, line.len()));
    }
    let split =
        line.split_once([':', '：']).filter(|(label, value)| label.len() < 40 && !value.starts_with("//"));
    match split.filter(|(label, _)| !label.contains('/')) {
        Some((label, value)) => read_labelled(label, value, &text.place, lexicon),
        None => read_half(line, labelled),
    }
}

/// `Endpoint: /pets` or `Method: GET`.
pub(super) fn read_labelled(
    label: &str,
    value: &str,
    place: &Place,
    lexicon: &Lexicon<'_>,
) -> Option<RouteLine> {
    let label = lowercase(label);
    let terms = lexicon.terms(&label);
    if !terms.any(&[Term::RouteLabel, Term::MethodLabel]) || !lexicon.only(&label, LABEL_TERMS) {
        return None;
    }
    match leading_route(value, place) {
        Some((routes, _)) => Some(RouteLine::Whole(routes, Standing::Declared, usize::MAX)),
        None => leading_methods(value)
            .map(|(methods, _)| RouteLine::Methods(methods))
            .or_else(|| Some(RouteLine::Path(leading_target(value, true)?.0))),
    }
}

/// A line that is only a method, or under a fitting label only a path.
fn read_half(line: &str, labelled: bool) -> Option<RouteLine> {
    let line = line.trim();
    if let Some((methods, "")) = leading_methods(line).filter(|_| !line.contains(char::is_lowercase)) {
        return Some(RouteLine::Methods(methods));
    }
    let (target, rest) = leading_target(line, false).filter(|_| labelled)?;
    rest.is_empty().then_some(RouteLine::Path(target))
}

/// The route, the path or the method in a heading, and the heading without it.
pub(super) fn read_heading(title: &str, place: &Place, lexicon: &Lexicon<'_>) -> Option<(RouteLine, String)> {
    let trim = |text: &str| text.trim_matches([' ', '-', '–', '—', ':', '(', ')', '[', ']']).to_owned();
    let whole = find_route(title, place)
        .or_else(|| leading_route(title, place).map(|(routes, after)| ("", routes, after)));
    if let Some((before, routes, after)) = whole {
        // In "POST / Place order" the slash may only separate.
        let separates = !after.is_empty() && routes.iter().all(|route| route.target.path == "/");
        return Some((
            RouteLine::Whole(routes, if separates { Standing::Mentioned } else { Standing::Declared }, 0),
            trim(&format!("{} {}", trim(before), trim(after))),
        ));
    }
    if let Some(half) = read_half(title, true) {
        return Some((half, String::new()));
    }
    if let Some((label, value)) = title.split_once([':', '：'])
        && let Some(half) = read_labelled(label, value, place, lexicon)
        && !value.trim().contains(' ')
    {
        return Some((half, label.trim().to_owned()));
    }
    // API Blueprint: `Pets [/pets]`, then `List them [GET]`.
    let (name, bracketed) = title.strip_suffix(']')?.rsplit_once(" [")?;
    Some((read_half(bracketed, true)?, trim(name)))
}

/// A path and a method that wait for each other.
#[derive(Default)]
pub(super) struct Halves {
    /// With the level of the heading that it holds under, if a heading gave it.
    path: Option<(Target, Place, Option<u8>)>,
    /// Nothing announced the path, so a whole route makes it a mere URL.
    is_offered: bool,
    methods: Vec<Method>,
}

impl Halves {
    /// Forgets what a new heading ends. The parts of one operation may each have a heading.
    pub fn enter(&mut self, level: u8, is_part: bool) {
        if !is_part {
            self.methods.clear();
            self.path = self.path.take().filter(|(_, _, under)| under.is_some_and(|under| under < level));
        }
    }

    pub fn awaits_path(&self) -> bool {
        !self.methods.is_empty()
    }

    /// The routes that an unlabelled URL completes. It never takes the place of a path that was announced.
    pub fn offer(&mut self, target: Target, place: &Place) -> Vec<Route> {
        if self.path.is_some() {
            return Vec::new();
        }
        let routes = self.add(RouteLine::Path(target), place, None);
        self.is_offered = self.path.is_some();
        routes
    }

    /// The routes that this line completes.
    pub fn add(&mut self, line: RouteLine, place: &Place, heading: Option<u8>) -> Vec<Route> {
        match line {
            RouteLine::Whole(routes, ..) => {
                self.methods.clear();
                self.path.take_if(|_| self.is_offered);
                return routes;
            }
            RouteLine::Path(target) => {
                (self.path, self.is_offered) = (Some((target, place.clone(), heading)), false)
            }
            RouteLine::Methods(methods) => self.methods = methods,
        }
        let Some((target, at, under)) = self.path.clone().filter(|_| !self.methods.is_empty()) else {
            return Vec::new();
        };
        if under.is_none() {
            self.path = None;
        }
        let place = if under.is_some() { place } else { &at };
        self.methods
            .drain(..)
            .map(|method| Route { method, target: target.clone(), place: place.clone() })
            .collect()
    }
}

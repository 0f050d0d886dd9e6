//! Routes in headings and prose: whole on a line, or as a path and a method that stand apart.

use crate::{
    document::Text,
    extract::{
        lexicon::{Lexicon, Term, lowercase},
        wire::{
            Route, Standing, Target, find_route, is_media_type, leading_methods, leading_route,
            leading_target,
        },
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

impl RouteLine {
    /// Whether it is no part of a sentence.
    pub fn stands_apart(&self) -> bool {
        !matches!(self, Self::Whole(_, Standing::Mentioned | Standing::Opening, _))
    }
}

const LABEL_TERMS: &[Term] =
    &[Term::RouteLabel, Term::MethodLabel, Term::Request, Term::PartWord, Term::Example, Term::Filler];

/// `labelled` says that the heading or the label above announces a route.
pub(super) fn read_line(text: &Text, line: &str, labelled: bool, lexicon: &Lexicon<'_>) -> Option<RouteLine> {
    if let Some((before, routes, after)) = find_route(line, &text.place) {
        let label = lowercase(before);
        let is_called = label.trim_end().ends_with(':') && lexicon.only(&label, &[Term::CallName]);
        let standing = match is_called || lexicon.only(&label, LABEL_TERMS) {
            true if lexicon.terms(&label).has(Term::Example) => Standing::Example,
            // "`GET /pets` is slow" is a sentence about a route.
            true if after.starts_with(' ') && after.trim_start().starts_with(char::is_lowercase) => {
                Standing::Opening
            }
            true => Standing::Apart,
            _ => Standing::Mentioned,
        };
        return Some(RouteLine::Whole(routes, standing, line.len() - after.len()));
    }
    if let Some((routes, "")) = leading_route(line, &text.place) {
        return Some(RouteLine::Whole(routes, Standing::Apart, line.len()));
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
        Some((routes, _)) => Some(RouteLine::Whole(routes, Standing::Apart, usize::MAX)),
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
    let trim = |text: &str| text.trim_matches([' ', '-', '–', '—', ':', '%', '(', ')', '[', ']']).to_owned();
    let whole = find_route(title, place)
        .or_else(|| leading_route(title, place).map(|(routes, after)| ("", routes, after)));
    if let Some((before, routes, after)) = whole {
        // In "POST / Place order" the slash may only separate.
        let separates = !after.is_empty() && routes.iter().all(|route| route.target.path == "/");
        return Some((
            RouteLine::Whole(routes, if separates { Standing::Mentioned } else { Standing::Apart }, 0),
            trim(&format!("{} {}", trim(before), trim(after))),
        ));
    }
    if let Some(half) = read_half(title, true) {
        return Some((half, String::new()));
    }
    // "1.1 GET method"
    let named = super::methods_in(title);
    let others: Vec<_> = title.split(' ').filter(|word| Method::parse(word).is_none()).collect();
    if !named.is_empty()
        && lexicon.only(&lowercase(&others.join(" ")), &[Term::MethodLabel, Term::Request, Term::Filler])
    {
        return Some((RouteLine::Methods(named), String::new()));
    }
    if let Some((label, value)) = title.split_once([':', '：'])
        && let Some(half) = read_labelled(label, value, place, lexicon)
        && !value.trim().contains(' ')
    {
        return Some((half, label.trim().to_owned()));
    }
    // "pets/list: List the pets"
    if let Some((path, name)) = title.split_once(": ")
        && let Some((target, "")) = leading_target(path, true)
        && path.contains('/')
        && !target.has_host
        && !is_media_type(path)
    {
        return Some((RouteLine::Path(target), trim(name)));
    }
    // API Blueprint: `Pets [/pets]`, then `List them [GET]`.
    let (name, bracketed) = title.strip_suffix(']')?.rsplit_once(" [")?;
    Some((read_half(bracketed, true)?, trim(name)))
}

/// A text that is one name as programs write them: `publish`, `getPet`, `pets.list`.
pub(super) fn identifier(text: &str) -> Option<String> {
    let is_name = text.chars().all(|c| c.is_ascii_alphanumeric() || "_-.".contains(c));
    (is_name && text.starts_with(|c: char| c.is_ascii_lowercase())).then(|| text.to_owned())
}

/// A path and a method that wait for each other.
#[derive(Default)]
pub(super) struct Halves {
    /// With the level of the heading that it holds under, if a heading gave it.
    path: Option<(Target, Place, Option<u8>)>,
    /// Nothing announced the path, so a whole route makes it a mere URL.
    is_offered: bool,
    methods: Vec<Method>,
    /// The path that a section gave for the headings in it, with that section's level.
    around: Option<(Target, u8)>,
}

impl Halves {
    /// Forgets what a new heading ends. The parts of one operation may each have a heading.
    pub fn enter(&mut self, level: u8, is_part: bool) {
        if !is_part {
            self.around.take_if(|(_, around)| *around >= level);
            self.methods.clear();
            self.path = self.path.take().filter(|(_, _, under)| under.is_some_and(|under| under < level));
        }
    }

    /// Keeps a path for the headings, below this level, that are only a method.
    pub fn surround(&mut self, target: &Target, level: u8) {
        self.around = Some((target.clone(), level));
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
            RouteLine::Methods(methods) => {
                match self.around.as_ref().filter(|_| heading.is_some() && self.path.is_none()) {
                    Some((target, _)) => return Route::each(&methods, target, place),
                    None => self.methods = methods,
                }
            }
        }
        let Some((target, at, under)) = self.path.clone().filter(|_| !self.methods.is_empty()) else {
            return Vec::new();
        };
        if under.is_none() {
            self.path = None;
        }
        let place = if under.is_some() { place } else { &at };
        Route::each(&std::mem::take(&mut self.methods), &target, place)
    }
}

//! The title and the route in a page's front matter.

use std::collections::BTreeMap;

use super::Scanner;
use crate::extract::{
    lexicon::Term,
    page::{
        Title,
        route_lines::{RouteLine, read_heading},
    },
    wire::{Route, Standing, leading_methods, leading_route, leading_target},
};

impl Scanner<'_> {
    pub(super) fn front_matter(&mut self, entries: &BTreeMap<String, String>) {
        let (place, lexicon) = (self.section().place.clone(), self.lexicon);
        let values =
            |term| entries.iter().filter(move |(key, _)| lexicon.is(term, key)).map(|(_, value)| value);
        let whole = entries
            .iter()
            .filter(|(key, _)| matches!(&***key, "api" | "openapi") || lexicon.is(Term::RouteLabel, key));
        let mut routes: Vec<_> = whole
            .filter_map(|(_, value)| leading_route(value, &place))
            .flat_map(|(routes, _)| routes)
            .collect();
        let methods = values(Term::MethodLabel).find_map(|value| leading_methods(value));
        // One key may give the host, and another the path.
        let (hosts, paths): (Vec<_>, Vec<_>) = values(Term::RouteLabel)
            .filter_map(|value| Some(leading_target(value, true)?.0))
            .partition(|target| target.has_host);
        if let Some((methods, _)) = methods.filter(|_| routes.is_empty()) {
            let target = match (hosts.into_iter().next(), paths.into_iter().next()) {
                (Some(host), Some(path)) => Some(path.under(&host)),
                (host, path) => host.or(path),
            };
            routes.extend(target.iter().flat_map(|target| Route::each(&methods, target, &place)));
        }
        let named = entries.get("name").filter(|_| !routes.is_empty());
        if let Some(title) = entries.get("title").or(named) {
            let title = match read_heading(title, &place, self.lexicon) {
                Some((RouteLine::Whole(titled, Standing::Apart, _), rest)) => {
                    routes.extend(titled);
                    rest
                }
                _ => title.clone(),
            };
            self.outline.sections[0].title = Title::new(&title, self.lexicon);
        }
        self.routes(routes, Standing::Apart);
    }
}

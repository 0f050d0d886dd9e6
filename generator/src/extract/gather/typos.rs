//! Slips in routes that the other routes, or the heading, make evident.

use std::collections::{BTreeMap, HashSet};

use crate::{
    extract::{
        codes,
        page::Title,
        wire::{Route, id_after, segments},
    },
    finding::{Finding, Repair},
    inflect::key,
    model::{Method, skeleton},
};

/// The routes as written, to tell a slip from a route of its own.
pub(super) struct Census {
    routes: HashSet<(Method, String)>,
    paths: HashSet<String>,
    /// For each word, how many routes have it.
    words: BTreeMap<String, usize>,
    /// The words that several routes have.
    common: Vec<String>,
}

impl Census {
    pub fn new<'a>(routes: impl Iterator<Item = (Method, &'a str)>) -> Self {
        let routes: HashSet<_> = routes.map(|(method, path)| (method, skeleton(path))).collect();
        let mut words = BTreeMap::new();
        for word in routes.iter().flat_map(|(_, path)| segments(path)).filter(|word| !word.contains('{')) {
            *words.entry(word.to_owned()).or_default() += 1;
        }
        let common = words.iter().filter(|(_, count)| **count > 1).map(|(word, _)| word.clone()).collect();
        Self { paths: routes.iter().map(|(_, path)| path.clone()).collect(), routes, words, common }
    }

    /// Corrects a route whose ids have been made parameters. `title` is its operation's own.
    pub fn mend(
        &self,
        route: &mut Route,
        by_example: bool,
        title: Option<&Title>,
        findings: &mut Vec<Finding>,
    ) {
        let place = route.place.clone();
        let mut report = |message: String, help: String, repair: Option<Repair>| {
            findings
                .push(Finding::new(codes::ROUTE_TYPO, &place, message).with_help(help).with_repair(repair))
        };
        if let Some(method) = title.and_then(only_method).filter(|method| *method != route.method) {
            let (said, written) = (method.as_str(), route.method.as_str());
            report(
                format!("the heading says {said}, but the request is a {written}"),
                format!("write {said}, as it was read"),
                None,
            );
            route.method = method;
        }
        let mut steps: Vec<_> = segments(&route.target.path).map(str::to_owned).collect();
        let path = |steps: &[String]| format!("/{}", steps.join("/"));
        let doubled = (1..steps.len().saturating_sub(1))
            .find(|at| steps[at - 1].starts_with('{') && steps[*at].starts_with('{'));
        if let Some(at) = doubled.filter(|_| by_example) {
            let mut shorter = steps.clone();
            shorter.remove(at);
            if self.paths.contains(&skeleton(&path(&shorter[..=at]))) {
                report(
                    "the route has two ids in a row, where the others like it have one".to_owned(),
                    format!("write `{}`, as it was read", path(&shorter)),
                    None,
                );
                steps = shorter;
            }
        }
        for at in 0..steps.len() {
            let Some(meant) = self.meant(&steps[at]) else { continue };
            let mut mended = steps.clone();
            meant.clone_into(&mut mended[at]);
            let shape = skeleton(&path(&mended));
            if self.paths.contains(&shape) && !self.routes.contains(&(route.method, shape)) {
                report(
                    format!("no other route has `/{}/`", steps[at]),
                    format!("did you mean `/{meant}/`? It was read so"),
                    Some(Repair::Respell { written: format!("/{}", steps[at]), meant: format!("/{meant}") }),
                );
                if let Some(id) = mended.get_mut(at + 1).filter(|id| id.contains(&id_after(Some(&steps[at]))))
                {
                    *id = format!("{{{}}}", id_after(Some(meant)));
                }
                steps = mended;
            }
        }
        route.target.path = path(&steps);
    }

    /// The common word that a word used once is one letter away from.
    fn meant(&self, word: &str) -> Option<&str> {
        self.words.get(word).filter(|count| **count == 1 && word.len() >= 5)?;
        let mut near =
            self.common.iter().map(String::as_str).filter(|other| other.len().abs_diff(word.len()) <= 1);
        near.find(|other| strsim::osa_distance(word, other) == 1 && key(word) != key(other))
    }
}

/// The method in a title that ends like "(PUT)".
fn only_method(title: &Title) -> Option<Method> {
    let word = title.text.strip_suffix(')')?.rsplit_once('(')?.1;
    Method::parse(word).filter(|method| method.as_str() == word)
}

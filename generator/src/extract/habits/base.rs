//! The origin and the base path that the routes share.

use std::collections::BTreeMap;

use super::General;
use crate::{
    extract::{
        codes,
        lexicon::Term,
        page::{Content, PieceId, Sentence},
        settings::Settings,
        wire::{
            Route, Target, after_prefix, has_concrete_id, is_version, is_version_after, joined,
            leading_target, segments, surplus,
        },
    },
    finding::{Finding, Repair},
    model::{Place, skeleton},
};

#[derive(Debug, Default)]
pub(crate) struct Base {
    pub origin: Option<String>,
    pub path: String,
    /// The end of `path` that the routes spell themselves. Empty if most leave it all out.
    pub spelt: String,
    /// The sentence that says that every route is under it.
    pub of_all: Option<(String, Place)>,
    /// Where the pages or the config state it.
    pub place: Option<Place>,
    /// The path that the pages state, where it holds an account's id or a placeholder and so is no default.
    varying: Option<String>,
}

/// The value seen most often; of those, the least.
fn commonest(values: impl Iterator<Item = String>) -> Option<(String, usize)> {
    let mut counts = BTreeMap::new();
    values.for_each(|value| *counts.entry(value).or_insert(0) += 1);
    counts.into_iter().rev().max_by_key(|(_, count)| *count)
}

impl Base {
    pub(super) fn find(general: &General<'_>, settings: &Settings) -> Self {
        let General { outline, lexicon, .. } = general;
        let configured = settings.of("", |folder| &folder.base_url);
        let configured =
            configured.and_then(|(url, place)| Some((leading_target(url, false)?.0, place.clone())));
        let is_configured = configured.is_some();
        let stated = configured.or_else(|| stated(general));
        let written = || {
            general
                .stretches
                .iter()
                .flat_map(|stretch| stretch.routes.iter().chain(&stretch.calls))
                .map(|written| &written.route.target)
        };
        let origin = stated.as_ref().and_then(|(target, _)| target.origin.clone());
        let origin =
            origin.or_else(|| Some(commonest(written().filter_map(|target| target.origin.clone()))?.0));

        let is_base = |segment: &&str| is_version(segment) || lexicon.is(Term::BaseSegment, segment);
        // All up to an early version, as in `/shop/admin/v2`, is base too.
        let prefix_of = |path: &str| {
            let words = || segments(path).take_while(|segment| !segment.contains('{'));
            let versioned = words()
                .zip(std::iter::once(None).chain(words().map(Some)))
                .take(4)
                .position(|(segment, before)| is_version_after(before, segment))
                .map_or(0, |at| at + 1);
            joined(words().take(versioned + words().skip(versioned).take_while(is_base).count()))
        };
        let own: Vec<_> = general
            .operations()
            .flat_map(|stretch| &stretch.routes)
            .map(|written| &written.route.target)
            .collect();
        // A base that only the routes give must be in nearly all of them.
        let shared = commonest(own.iter().map(|target| prefix_of(&target.path)));
        let shared = shared.filter(|(_, count)| count * 10 >= own.len() * 9).map(|(prefix, _)| prefix);
        let mut said = stated.as_ref().map(|(target, _)| target.path.trim_end_matches('/').to_owned());
        let varying = said.take_if(|path| path.contains('{') || !is_configured && has_concrete_id(path));
        let shown = shown_prefix(general)
            .filter(|(prefix, count)| *count > 2 || segments(prefix).any(|segment| is_base(&segment)));
        // What stands before the paths of whole URLs, and before no other path.
        let absolute = commonest(
            written().filter(|target| target.origin.is_some()).map(|target| prefix_of(&target.path)),
        );
        let absolute = absolute.map(|(prefix, _)| prefix).filter(|prefix| {
            written().all(|target| target.origin.is_some() == after_prefix(&target.path, prefix).is_some())
        });
        let candidates = [shown.map(|(prefix, _)| prefix), said.clone(), shared, absolute];
        let path = candidates.into_iter().flatten().find(|path| !path.is_empty());
        let path = if is_configured { said } else { path }.unwrap_or_default();

        let mut endings = path.match_indices('/').map(|(at, _)| &path[at..]);
        let is_spelt = |ending: &&str| {
            own.iter().filter(|target| after_prefix(&target.path, ending).is_some()).count() * 2 > own.len()
        };
        let spelt = endings.find(is_spelt).unwrap_or_default().to_owned();
        let of_all = general.sentences().find(|(_, sentence)| {
            sentence.is_universal() && !spelt.is_empty() && sentence.plain.contains(&spelt)
        });
        let of_all =
            of_all.map(|(piece, sentence)| (sentence.plain.to_owned(), outline[piece].place.clone()));
        Self { origin, path, spelt, of_all, place: stated.map(|(_, place)| place), varying }
    }

    /// The warning for a base URL with a part that each user has to fill in, if no route has that part.
    pub fn doubt(&self, endpoints: &[&str]) -> Option<Finding> {
        let (varying, place) = self.varying.as_ref().zip(self.place.as_ref())?;
        let is_spelt =
            |path: &&str| skeleton(&format!("{}{path}", self.path)).starts_with(&skeleton(varying));
        (!endpoints.is_empty() && !endpoints.iter().any(is_spelt)).then_some(())?;
        let message = format!(
            "the base path `{varying}` differs from user to user, so the client's default URL lacks it"
        );
        let url = format!("{}{varying}", self.origin.as_deref().unwrap_or_default());
        let help = format!(
            "give the client your own base URL, or fill in this line in specmill.yaml\nreading: {{ base_url: {url:?} }}"
        );
        Some(Finding::new(codes::UNSURE, place, message).with_help(help))
    }

    /// The rest of a path that spells the base path.
    pub fn after<'p>(&self, path: &'p str) -> Option<&'p str> {
        after_prefix(path, &self.path).or_else(|| after_prefix(path, &self.spelt))
    }

    /// A route without the base path, which a slip may have doubled.
    pub fn relative(&self, route: &Route) -> Route {
        let mut relative = route.clone();
        if let Some(rest) = self.after(&route.target.path) {
            let rest = after_prefix(rest, &self.path).unwrap_or(rest);
            relative.target.path = if rest.is_empty() { "/" } else { rest }.to_owned();
        }
        relative
    }

    /// The finding for a route that has the base path twice.
    pub fn doubled(&self, route: &Route) -> Option<Finding> {
        after_prefix(self.after(&route.target.path)?, &self.path)?;
        let message = format!("the route has the base path `{}` twice", self.path);
        let repair = Repair::Respell { written: self.path.repeat(2), meant: self.path.clone() };
        let finding = Finding::new(codes::ROUTE_TYPO, &route.place, message);
        Some(finding.with_help("write it once, as it was read").with_repair(repair))
    }
}

/// What example requests have in front of the routes that they call. Empty if they mostly have nothing.
fn shown_prefix(general: &General<'_>) -> Option<(String, usize)> {
    let prefixes = general.stretches.iter().flat_map(|stretch| {
        stretch.calls.iter().filter_map(|call| {
            stretch
                .routes
                .iter()
                .find_map(|declared| surplus(&declared.route.target.path, &call.route.target.path))
        })
    });
    commonest(prefixes).filter(|(prefix, _)| !prefix.contains('{'))
}

/// The first URL that the pages call the base URL, other than in a remark on some other way to call.
fn stated(general: &General<'_>) -> Option<(Target, Place)> {
    let outline = general.outline;
    let is_aside = |sentence: Sentence<'_>| sentence.terms.any(&[Term::Aside, Term::Sandbox]);
    let is_announced = |piece: PieceId| {
        // The lead-in of a list of URLs stands above them all.
        let mut above = outline.pieces_before(piece).filter_map(|at| outline[at].prose());
        let lead = above
            .find(|prose| leading_target(prose.plain.trim(), false).is_none())
            .and_then(|prose| prose.sentences().next_back());
        !lead.is_some_and(is_aside)
            && (outline.title_of(piece).terms.has(Term::BaseUrl)
                || lead.is_some_and(|lead| lead.terms.has(Term::BaseUrl)))
    };
    let in_sentence = |piece: PieceId, sentence: Sentence<'_>| {
        let from = general
            .lexicon
            .after(sentence.lower, Term::BaseUrl)
            .or_else(|| is_announced(piece).then_some(0))?;
        let rest = &sentence.plain[from..];
        let in_code = sentence
            .spans()
            .filter(|(at, span)| span.code && *at >= from)
            .find_map(|(_, span)| leading_target(&span.text, false));
        let at = rest.find("http://").or(rest.find("https://")).or(rest.find(" /"));
        in_code.or_else(|| leading_target(&rest[at?..], false)).map(|(target, _)| target)
    };
    let found = |(id, piece): (PieceId, &crate::extract::page::Piece)| {
        let target = match &piece.content {
            Content::Address { target, .. } => is_announced(id).then(|| target.clone()),
            Content::Prose(prose) => prose
                .sentences()
                .filter(|sentence| !is_aside(*sentence))
                .find_map(|sentence| in_sentence(id, sentence)),
            _ => None,
        };
        Some((target?, piece.place.clone()))
    };
    // "Endpoint: https://…" with no path, outside any operation.
    let host = || {
        general.pieces.iter().find_map(|id| match &outline[*id].content {
            Content::Address { target, is_announced: true }
                if target.origin.is_some() && target.path == "/" =>
            {
                Some((target.clone(), outline[*id].place.clone()))
            }
            _ => None,
        })
    };
    let is_general = |(id, _): &(PieceId, _)| {
        general.pieces.binary_search(id).is_ok() || outline.is_root(outline[*id].section)
    };
    outline.pieces().filter(is_general).find_map(found).or_else(host)
}

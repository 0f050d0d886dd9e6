//! The origin and the base path that all routes share.

use std::collections::BTreeMap;

use super::{Draft, request};
use crate::{
    extract::{
        codes,
        lexicon::{Lexicon, Term},
        page::{Content, Outline},
        wire::{Request, Route, Target, calls, is_concrete_id, is_version, leading_target, segments},
    },
    finding::Finding,
};

#[derive(Debug, Default)]
pub(in crate::extract) struct Base {
    pub origin: Option<String>,
    pub path: String,
}

/// The value seen most often; of those, the least.
fn commonest(values: impl Iterator<Item = String>) -> Option<(String, usize)> {
    let mut counts = BTreeMap::new();
    values.for_each(|value| *counts.entry(value).or_insert(0) += 1);
    counts.into_iter().rev().max_by_key(|(_, count)| *count)
}

fn joined<'a>(segments: impl Iterator<Item = &'a str>) -> String {
    segments.flat_map(|segment| ["/", segment]).collect()
}

fn strip<'p>(path: &'p str, base: &str) -> Option<&'p str> {
    path.strip_prefix(base).filter(|rest| !base.is_empty() && (rest.is_empty() || rest.starts_with('/')))
}

impl Base {
    pub fn find(outlines: &[Outline], drafts: &[Draft], lexicon: &Lexicon<'_>) -> Self {
        let routes = || {
            outlines
                .iter()
                .flat_map(|outline| &outline.pieces)
                .filter_map(request)
                .map(|request| &request.route.target)
        };
        let stated = stated(outlines, lexicon);
        let origin = stated.as_ref().and_then(|target| target.origin.clone());
        let origin =
            origin.or_else(|| Some(commonest(routes().filter_map(|target| target.origin.clone()))?.0));
        let is_base = |segment: &&str| is_version(segment) || lexicon.is(Term::BaseSegment, segment);
        // All up to an early version, as in `/shop/admin/v2`, is base too.
        let prefix_of = |path: &str| {
            let words = || segments(path).take_while(|segment| !segment.contains('{'));
            let versioned = words().take(4).position(is_version).map_or(0, |at| at + 1);
            joined(words().take(versioned + words().skip(versioned).take_while(is_base).count()))
        };
        let own = drafts.iter().filter(|draft| !draft.illustrates).flat_map(|draft| {
            draft.routes.iter().filter_map(|at| request(&outlines[draft.page].pieces[*at]))
        });
        let prefixes: Vec<_> = own.map(|request| prefix_of(&request.route.target.path)).collect();
        // A base that the routes themselves spell out must be in nearly all of them.
        let shared = commonest(prefixes.iter().cloned())
            .filter(|(_, count)| count * 10 >= prefixes.len() * 9)
            .map(|(prefix, _)| prefix);
        let stated = stated.map(|target| target.path).filter(|path| path != "/" && !path.contains('{'));
        let surplus = surplus(outlines, drafts)
            .filter(|(prefix, count)| *count > 2 || segments(prefix).any(|segment| is_base(&segment)));
        // What stands before the paths of whole URLs, and before no other path.
        let absolute = commonest(
            routes().filter(|target| target.origin.is_some()).map(|target| prefix_of(&target.path)),
        );
        let absolute = absolute.map(|(prefix, _)| prefix).filter(|prefix| {
            routes().all(|target| target.origin.is_some() || strip(&target.path, prefix).is_none())
        });
        let mut paths = [surplus.map(|(prefix, _)| prefix), stated, shared, absolute].into_iter().flatten();
        let path = paths.find(|path| !path.is_empty()).unwrap_or_default();
        Self { origin, path }
    }

    /// Whether a draft only calls URLs that the API handed out: on another host, outside the base path, with an id.
    pub fn excludes(&self, draft: &Draft, outline: &Outline) -> bool {
        draft.routes.iter().filter_map(|at| request(&outline.pieces[*at])).all(|request| {
            let Target { origin, path, .. } = &request.route.target;
            origin.is_some()
                && *origin != self.origin
                && !self.path.is_empty()
                && strip(path, &self.path).is_none()
                && (segments(path).any(is_concrete_id) || segments(path).count() == 1)
        })
    }

    /// Reports the routes of a draft whose whole URL is not under the base URL, where the client will call them.
    pub fn report_strays(&self, draft: &Draft, outline: &Outline, findings: &mut Vec<Finding>) {
        for Request { route, .. } in draft.routes.iter().filter_map(|at| request(&outline.pieces[*at])) {
            let Target { origin, path, .. } = &route.target;
            let is_outside = !self.path.is_empty() && strip(path, &self.path).is_none();
            if origin.is_some() && (is_outside || *origin != self.origin && !draft.by_example) {
                let base = format!("{}{}", self.origin.as_deref().unwrap_or_default(), self.path);
                let message =
                    format!("this route is not under the base URL `{base}`, but is called as if it were");
                let help = "if it is served elsewhere, call it with a second client that has that base URL";
                findings.push(Finding::new(codes::ASSUMED, &route.place, message).with_help(help));
            }
        }
    }

    /// Makes every route relative to the base path.
    pub fn apply(&self, outlines: &mut [Outline], findings: &mut Vec<Finding>) {
        let mut relative = |route: &mut Route| {
            let Some(mut rest) = strip(&route.target.path, &self.path) else { return };
            if let Some(again) = strip(rest, &self.path) {
                let message = format!("the route has the base path `{}` twice", self.path);
                findings.push(
                    Finding::new(codes::ROUTE_TYPO, &route.place, message)
                        .with_help("write it once, as it was read"),
                );
                rest = again;
            }
            route.target.path = if rest.is_empty() { "/" } else { rest }.to_owned();
        };
        for piece in outlines.iter_mut().flat_map(|outline| &mut outline.pieces) {
            match &mut piece.content {
                Content::Request(request) => relative(&mut request.route),
                Content::Index(rows) => rows.iter_mut().for_each(|row| relative(&mut row.route)),
                _ => {}
            }
        }
    }
}

/// What example requests have in front of the routes that they call. Empty if they mostly have nothing.
fn surplus(outlines: &[Outline], drafts: &[Draft]) -> Option<(String, usize)> {
    let prefixes = drafts.iter().flat_map(|draft| {
        let target =
            |at: &usize| request(&outlines[draft.page].pieces[*at]).map(|request| &request.route.target);
        let examples = draft.pieces.iter().filter(|at| !draft.routes.contains(at)).filter_map(target);
        examples.filter_map(move |example| {
            draft.routes.iter().filter_map(target).find_map(|declared| {
                let (template, path) = (segments(&declared.path), segments(&example.path));
                let extra = path.clone().count().checked_sub(template.clone().count())?;
                calls(template, path.clone().skip(extra)).then(|| joined(path.take(extra)))
            })
        })
    });
    commonest(prefixes).filter(|(prefix, _)| !prefix.contains('{'))
}

/// The first URL that the pages call the base URL.
fn stated(outlines: &[Outline], lexicon: &Lexicon<'_>) -> Option<Target> {
    outlines.iter().find_map(|outline| {
        outline.pieces.iter().enumerate().find_map(|(index, piece)| {
            let announced = outline.sections[piece.section].title.terms.has(Term::BaseUrl)
                || outline.lead(index).is_some_and(|lead| lead.terms.has(Term::BaseUrl));
            match &piece.content {
                Content::Url(target) if announced => Some(target.clone()),
                Content::Prose(prose) if announced || prose.terms.has(Term::BaseUrl) => {
                    let from = lexicon.after(&prose.lower, Term::BaseUrl).unwrap_or(0);
                    let text = prose.text.plain();
                    let at = text[from..]
                        .find("http")
                        .or_else(|| text[from..].find(" /"))
                        .filter(|at| *at < 60)?;
                    Some(leading_target(&text[from + at..], false)?.0)
                }
                _ => None,
            }
        })
    })
}

//! A route under "Example" is an example.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Purpose>> {
    let section = q.section();
    let label = q.outline[q.piece].label.as_deref().filter(|_| q.outline.has_fresh_title(q.piece));
    let parts = q.outline.ancestry(q.outline[q.piece].section).take_while(|at| *at != section);
    let is_titled = label
        .into_iter()
        .chain(parts.map(|at| &q.outline[at].title))
        .any(|title| title.terms.has(Term::Example));
    // "Get a sample" is an operation, and "Example: a second page" is not.
    let mut around =
        q.outline.ancestry(section).filter(|at| !q.outline.is_root(*at)).map(|at| &q.outline[at].title);
    let is_within = around
        .any(|title| title.terms.has(Term::Example) && !q.lexicon.starts_with(&title.lower, Term::Verb));
    (q.standing == Standing::Example || q.standing == Standing::Apart && (is_titled || is_within))
        .then(|| Stated.vote(Purpose::Example, &q.route.place, "it is titled as an example"))
}

//! Where a route is only shown as an example under a heading that is no action, an untitled table is about a type.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Role>> {
    let acts = q.lexicon.starts_with(&q.outline[q.stretch.section].title.lower, Term::Verb);
    (q.is_table() && q.stretch.by_example && !acts && !q.is_titled())
        .then(|| Hinted.vote(Role::Defines, q.place(), "it stands beside a mere example"))
}

//! JSON that has nothing but a list of `errors` is an error response after a paragraph on errors,
//! unless it stands under a request's title or a
//! success's status.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Role>> {
    let [(key, value)] = q.outline[q.piece].payload()?.node.as_ref()?.members() else { return None };
    let lead = q.outline.lead(q.piece).filter(|lead| lead.terms.has(Term::Error));
    let is_titled = q.cue.side == Some(Side::Request) || q.cue.status.is_some_and(|status| status < 400);
    (q.lexicon.is(Term::Error, key) && !value.items().is_empty() && lead.is_some() && !is_titled)
        .then(|| Shown.vote(Role::Failure, q.place(), "it holds only errors"))
}

//! Under a POST, PUT or PATCH, JSON that stands among the parameters, above a part titled "Response", is the
//! request.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Role>> {
    (!q.is_table()
        && q.outline[q.piece].payload().is_some()
        && q.takes_body()
        && q.cue.side.is_none()
        && q.cue.terms.has(Term::Parameters)
        && !q.has_whole_request()
        && q.is_answered_later())
    .then(|| {
        Hinted.vote(Role::Input, q.place(), "it stands among the parameters, and the response comes later")
    })
}

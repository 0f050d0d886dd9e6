//! A route that spells another version than the base path has is outside it.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Served>> {
    let route = q.written().filter(|_| q.lacks_base())?;
    let at = segments(&q.base().spelt).position(is_version)?;
    segments(&route.target.path)
        .nth(at)
        .is_some_and(is_version)
        .then(|| Stated.vote(Served::OutsideBase, &route.place, "it has another version"))
}

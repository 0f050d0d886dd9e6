//! A route that starts with a base path of its own, such as another version, is outside the API's.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Served>> {
    let route = q.written().filter(|_| q.lacks_base() && !q.base().spelt.is_empty())?;
    let mut start = segments(&route.target.path).take(segments(&q.base().spelt).count());
    start
        .any(|segment| is_version(segment) || q.cx.lexicon.is(Term::BaseSegment, segment))
        .then(|| Stated.vote(Served::OutsideBase, &route.place, "it starts with another base path"))
}

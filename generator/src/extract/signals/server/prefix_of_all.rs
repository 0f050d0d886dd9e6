//! "All routes start with `/v1`" also holds for a route that leaves it out, unless the sentence names that route.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Served>> {
    let (sentence, place) = q.base().of_all.as_ref().filter(|_| q.lacks_base())?;
    let served =
        if sentence.contains(&q.dossier.endpoint.path) { Served::OutsideBase } else { Served::UnderBase };
    (other_version::vote(q).is_none())
        .then(|| Stated.vote(served, place, "a sentence says what all routes start with"))
}

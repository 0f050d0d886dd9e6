//! Where the other routes spell the base path, one that does not is outside it. Where they leave it out too, it is
//! under it.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Served>> {
    q.lacks_base().then(|| match q.base().spelt.is_empty() {
        true => {
            Habit.vote(Served::UnderBase, q.dossier.place, "the routes are written without the base path")
        }
        false => Hinted.vote(Served::OutsideBase, q.dossier.place, "the other routes spell the base path"),
    })
}

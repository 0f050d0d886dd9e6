//! An address adds nothing where its section, or one inside it, writes out a route.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Methods>> {
    let route = q.written_route()?;
    Some(Shown.vote(Methods::default(), &route.place, "a whole route stands with it"))
}

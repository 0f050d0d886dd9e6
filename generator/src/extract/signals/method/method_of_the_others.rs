//! Where all the routes that are written out have one method, an address has it too.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Methods>> {
    let (method, place) = q.addressing.shown.as_ref().filter(|_| q.heads_section() && q.describes_data())?;
    Some(Hinted.vote(Methods(vec![*method]), place, "every route that is written out has this method"))
}

//! An input is sent where the route or an example has it: in the query, in a header or in the body.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Sent>> {
    let sent = q.shown(&q.input.entry.field.name).filter(|_| !q.is_in_path() && !q.says_its_place())?;
    Some(q.vote(Shown, sent, q.dossier.place, "an example has it there"))
}

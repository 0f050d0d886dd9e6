//! A row that gives its own place, in a column or in its description, is sent there.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Sent>> {
    let sent = q.input.own_place().filter(|_| !q.is_in_path())?;
    Some(q.vote(
        if q.input.table.is_some() { Shown } else { Stated },
        q.sent(sent),
        &q.input.entry.field.place,
        "it says so itself",
    ))
}

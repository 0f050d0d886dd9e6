//! A title such as "Query parameters", "URL parameters", "Headers", "Body" or "Form" places the rows under it.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Sent>> {
    let table = q.input.table.filter(|_| q.input.own_place().is_none() && !q.is_in_path())?;
    Some(q.vote(Stated, q.titled(table)?, table.place, "its table is titled so"))
}

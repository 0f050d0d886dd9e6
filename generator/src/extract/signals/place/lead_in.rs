//! The sentence that leads in to a table places its rows: "Send these in the query string:".

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Sent>> {
    let table = q.input.table.filter(|table| q.input.own_place().is_none() && q.titled(table).is_none())?;
    let lead = q.cx.outline.lead_in(table.piece).filter(|lead| lead.announces())?;
    Some(q.vote(
        Stated,
        q.sent(place_named(lead.terms)?),
        &lead.prose.text.place,
        "the sentence above its table says so",
    ))
}

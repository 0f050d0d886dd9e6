//! An envelope that the pages describe once holds each answer, also where an operation's table or example leaves it
//! out. It is no type of its own.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Wrapping>> {
    let envelope = q.envelope()?;
    let lacking = q.lacking(&envelope.path);
    let is_shown = lacking.0.len() < envelope.path.len() || envelope.is_shown_by(q.keys.iter().copied());
    let place = &q.cx.outline[envelope.piece].place;
    Some(match is_shown {
        true if lacking.0 == envelope.path => {
            Shown.vote(Wrapping::default(), place, "it has the other members of the envelope")
        }
        true => Shown.vote(lacking, place, "it shows the envelope, or the inner part of it"),
        false => Habit.vote(lacking, place, "the pages say that every answer is wrapped"),
    })
}

//! An example with no envelope is the whole answer, if it is a whole HTTP message or other examples do show the
//! envelope. If none does, the two readings are close.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Wrapping>> {
    let envelope = q.envelope().filter(|envelope| q.lacking(&envelope.path).0 == envelope.path)?;
    let answer = q.dossier.successes().find(|answer| answer.body.is_some())?;
    let strength = if envelope.shown.is_some() || answer.headers.is_some() { Shown } else { Habit };
    Some(strength.vote(Wrapping::default(), answer.place, "its example has no envelope"))
}

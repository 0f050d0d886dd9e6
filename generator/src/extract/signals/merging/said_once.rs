//! What the pages say once of PUT holds for each. So does what they say of updates where there is no PATCH, and
//! what nearly every other PUT says of itself.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Update>> {
    let said = Scoped::on(&q.cx.habits.updates, q.cx.outline[q.dossier.section].page);
    let (update, place) = said.min_by_key(|(update, _)| *update == Update::Replaces)?;
    Some(Habit.vote(*update, place, "the pages say so of every PUT"))
}

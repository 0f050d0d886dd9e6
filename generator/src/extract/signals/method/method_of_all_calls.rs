//! "Every call is a POST", said once, holds for each address. So does "read with GET, and change with POST", by the
//! verb of the heading.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Methods>> {
    let Addressing { method, reads_and_writes, .. } = q.addressing;
    let by_verb = || Some((q.method_of_verb()?, reads_and_writes.clone()?));
    let (method, place) = method.clone().or_else(by_verb).filter(|_| q.heads_section())?;
    Some(Habit.vote(Methods(vec![method]), &place, "the pages say so of all calls"))
}

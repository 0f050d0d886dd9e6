//! An operation that describes no answer has that of another route in its section with the same method and the same
//! last word.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Like>> {
    (q.side == Role::Output && !q.dossier.ends_in_parameter()).then_some(())?;
    let twin = q.all.iter().find(|other| {
        other.section == q.dossier.section
            && other.method() == q.dossier.method()
            && !other.ends_in_parameter()
            && other.noun() == q.dossier.noun()
            && other.id != q.dossier.id
            && other.answered().is_some()
    })?;
    Some(Hinted.vote(q.like(twin.id), twin.place, "it is another way to the same call"))
}

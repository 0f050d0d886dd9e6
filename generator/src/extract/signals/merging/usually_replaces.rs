//! With nothing else to go by, a PUT replaces, and its fields keep their marks.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Update>> {
    Some(Usual.vote(Update::Replaces, q.dossier.place, "nothing says that it merges"))
}

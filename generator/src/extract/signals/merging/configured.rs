//! `reading.put` says so of every PUT.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Update>> {
    let (update, place) = q.cx.settings.of(&q.dossier.place.file, |folder| &folder.put)?;
    Some(Configured.vote(*update, place, CONFIGURED))
}

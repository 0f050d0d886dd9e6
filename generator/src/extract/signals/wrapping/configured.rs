//! `reading.envelope` names the keys that every answer stands under, or says that there are none.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Wrapping>> {
    let (path, place) = q.cx.settings.of(&q.dossier.place.file, |folder| &folder.envelope)?;
    Some(Configured.vote(q.lacking(path), place, CONFIGURED))
}

//! `reading.blocks` and `reading.titles` place the rows of a table. `reading.inputs` places those of a POST, PUT or
//! PATCH that nothing else does.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Sent>> {
    (!q.is_in_path()).then_some(())?;
    match q.cx.settings.block(q.cx.outline, q.input.piece) {
        Some(Overruling { is: ReadAs::Sent(sent), place, .. }) => {
            Some(Configured.vote(*sent, place, CONFIGURED))
        }
        _ => {
            let (sent, place) = q.cx.settings.of(&q.dossier.place.file, |folder| &folder.inputs)?;
            (q.dossier.method().has_body() && q.said().is_none())
                .then(|| Configured.vote(*sent, place, CONFIGURED))
        }
    }
}

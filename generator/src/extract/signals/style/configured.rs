//! `reading.arrays` spells each array whose own row, sentences and examples do not.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Style>> {
    let (style, place) = q.cx.settings.of(&q.dossier.place.file, |folder| &folder.arrays)?;
    let own = [in_name::vote, in_example::vote, row_says::vote, in_sentence::vote];
    (q.is_list && own.iter().all(|vote| vote(q).is_none()))
        .then(|| Configured.vote(*style, place, CONFIGURED))
}

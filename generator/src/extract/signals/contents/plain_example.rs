//! An example response that is not JSON makes the answer text.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Contents>> {
    let answer =
        q.dossier.successes().find(|answer| answer.text.is_some()).filter(|_| q.side == Role::Output)?;
    let (strength, media) = match answer.text.and_then(language_type) {
        Some(media) => (Stated, media),
        // It may be JSON that could not be read.
        None if answer.text?.contains("js")
            || q.dossier.sentences().any(|(_, sentence)| names_series(sentence)) =>
        {
            return None;
        }
        None => (Hinted, "text/plain"),
    };
    Some(strength.vote(q.raw(media.to_owned()), answer.place, "its example is not JSON"))
}

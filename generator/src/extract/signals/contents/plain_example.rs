//! An example response that is not JSON makes the answer text.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Contents>> {
    let answer =
        q.dossier.successes().find(|answer| answer.text.is_some()).filter(|_| q.side == Role::Output)?;
    let (strength, media) = match answer.text? {
        "csv" => (Stated, "text/csv"),
        "xml" => (Stated, "application/xml"),
        "html" => (Stated, "text/html"),
        // It may be JSON that could not be read.
        language if language.contains("js") => return None,
        _ => (Hinted, "text/plain"),
    };
    Some(strength.vote(q.raw(media.to_owned()), answer.place, "its example is not JSON"))
}

//! A sentence that calls the body a file, bytes, CSV or plain text, or gives it a media type that is not JSON,
//! makes it text or bytes.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Contents>> {
    q.sentences().find_map(|sentence| {
        let media = raw_media(sentence).filter(|_| !q.is_described())?;
        Some(Stated.vote(q.raw(media), &sentence.prose.text.place, "a sentence says that it is not JSON"))
    })
}

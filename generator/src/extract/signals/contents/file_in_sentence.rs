//! A sentence that calls the body a file, bytes, CSV or plain text, or gives it a media type that is not JSON,
//! makes it text or bytes.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Contents>> {
    let lines = || {
        let mut sentences =
            q.dossier.sentences().filter(|_| q.side == Role::Input && q.dossier.method().has_body());
        let (said, _) =
            sentences.find(|(said, sentence)| said.tells_of_request(*sentence) && names_series(*sentence))?;
        let media = Encoding::Lines.media_type().to_owned();
        Some(Hinted.vote(
            Contents::Bytes(media),
            &said.prose.text.place,
            "it is JSON lines, and nothing describes them",
        ))
    };
    let said = q.sentences().find_map(|sentence| {
        let media = raw_media(sentence).filter(|_| !q.is_described())?;
        Some(Stated.vote(q.raw(media), &sentence.prose.text.place, "a sentence says that it is not JSON"))
    });
    said.or_else(lines)
}

//! With nothing else to go by, an answer is `application/json`.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Media>> {
    Some(Usual.vote(
        Media(Encoding::Json.media_type().to_owned()),
        q.dossier.place,
        "nothing names its media type",
    ))
}

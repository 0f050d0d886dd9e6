//! With nothing else to go by, a body is JSON.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Media>> {
    Some(q.vote(Usual, Encoding::Json, q.dossier.place, "nothing names its media type"))
}

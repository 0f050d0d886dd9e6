//! Tables that each apply in one case ("When `type` is `card`, `details` has:") give forms, and none details a row
//! by itself.

use super::*;
use crate::extract::define::condition_of;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Option<Host>>> {
    let key = condition_of(q.outline, q.piece, q.lexicon)?.key?;
    let section = q.outline[q.piece].section;
    let is_another = |id: PieceId| {
        id != q.piece
            && q.outline[id].entries().is_some()
            && condition_of(q.outline, id, q.lexicon).is_some_and(|other| other.key.as_ref() == Some(&key))
    };
    (matches!(q.tables.listing(q.piece)?, Listing::Fields(_)) && q.outline.pieces_of(section).any(is_another))
        .then(|| Shown.vote(None, q.place(), "it applies in one case, and another table in another"))
}

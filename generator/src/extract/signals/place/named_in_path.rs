//! A row with the name of a path parameter is that parameter.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Sent>> {
    q.is_in_path().then(|| Shown.vote(Sent::Path, q.dossier.place, "the path has it"))
}

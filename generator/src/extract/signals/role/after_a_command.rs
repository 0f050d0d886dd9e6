//! JSON right after a whole request is the answer to it.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Role>> {
    let before = q.outline.pieces_before(q.piece).next().filter(|before| {
        q.outline[*before].label.as_ref().map(Arc::as_ptr)
            == q.outline[q.piece].label.as_ref().map(Arc::as_ptr)
    })?;
    let request = q.outline[before].request().filter(|_| !q.is_table())?;
    let awaits_file = matches!(request.form, Some((Encoding::Json, _)));
    ((request.standing == Standing::Command && !awaits_file || request.body.is_some())
        && !matches!(q.cue.side, Some(Side::Error)))
    .then(|| Shown.vote(Role::Output, &request.route.place, "the request before it is complete"))
}

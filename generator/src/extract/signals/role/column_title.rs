//! A first column titled "Parameter" or "Response field" says what its table is.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Role>> {
    let column = q.outline[q.piece].listed()?.column.as_ref().filter(|_| !q.has_own_title())?;
    // A table of the response's headers, or of its "parameters", is titled further out.
    let role = q
        .role_named(column.terms, None)
        .filter(|role| *role != Role::Input || q.cue.side.is_none_or(|side| side == Side::Request))?;
    Some(Hinted.vote(role, q.place(), "its first column is titled so"))
}

//! With nothing else to go by, a table is the inputs. JSON is the response, unless it is the first under a POST,
//! PUT or PATCH that has no table and no other request, and has no `id`.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Role>> {
    let object = q.outline[q.piece].payload().and_then(|payload| payload.node.as_ref()?.first_object());
    let is_first = q.earlier.is_empty()
        && !q.has_whole_request()
        && q.stretch.pieces.iter().all(|id| q.tables.entries(*id).is_none());
    let role = match &q.outline[q.piece].content {
        Content::Listing(_) => Role::Input,
        Content::Text(_) => Role::Ignore,
        _ if q.takes_body() && is_first && object.is_some_and(|object| object.get("id").is_none()) => {
            Role::Input
        }
        _ => Role::Output,
    };
    Some(Usual.vote(role, q.place(), "nothing says what it is"))
}

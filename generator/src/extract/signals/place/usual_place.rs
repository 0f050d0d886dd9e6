//! With nothing else to go by, the inputs of a POST, PUT or PATCH are its body, and those of other methods the
//! query.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Sent>> {
    let sent = if q.dossier.method().has_body() { Sent::Body } else { Sent::Query };
    Some(Usual.vote(sent, &q.input.entry.field.place, "nothing says where it is sent"))
}

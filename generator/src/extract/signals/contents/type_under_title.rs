//! A type that is defined under an operation's "Response" or "Request body" is that body.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Contents>> {
    let mut pieces = q
        .dossier
        .own()
        .flat_map(|account| account.stretch.pieces.iter().map(|piece| (*piece, account.stretch.section)));
    pieces.find_map(|(piece, operation)| {
        let section = q.cx.outline[piece].section;
        let id =
            q.cx.catalog.at(section).filter(|id| {
                q.cx.catalog[*id].is_object() && q.cx.catalog[*id].pieces.first() == Some(&piece)
            })?;
        let cue = q.cx.outline.cue(piece, operation);
        let is_its = match q.side {
            Role::Input => cue.sent_in == Some(SentIn::Body) && cue.side != Some(Side::Response),
            _ => cue.side == Some(Side::Response),
        };
        is_its.then(|| {
            Hinted.vote(
                Contents::Named(Named::of(id, q.cx)),
                &q.cx.outline[piece].place,
                "the type is defined under the body's title",
            )
        })
    })
}

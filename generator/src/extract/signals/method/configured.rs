//! `reading.method` gives every such address its method, and `reading.blocks` one address.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Methods>> {
    if let Some(entry) = q.settings.block(q.outline, q.piece) {
        let methods = match entry.is {
            ReadAs::Method(method) => vec![method],
            ReadAs::Role(Role::Ignore) => Vec::new(),
            _ => return None,
        };
        return Some(Configured.vote(Methods(methods), &entry.place, CONFIGURED));
    }
    let (method, place) =
        q.settings.of(&q.place().file, |folder| &folder.method).filter(|_| q.heads_section())?;
    Some(Configured.vote(Methods(vec![*method]), place, CONFIGURED))
}

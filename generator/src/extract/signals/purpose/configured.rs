//! `reading.blocks` makes a route an operation, an example, or nothing.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Purpose>> {
    let entry = q.settings.block(q.outline, q.piece)?;
    let purpose = match entry.is {
        ReadAs::Purpose(purpose) => purpose,
        ReadAs::Role(Role::Ignore) => Purpose::Mention,
        _ => return None,
    };
    Some(Configured.vote(purpose, &entry.place, CONFIGURED))
}

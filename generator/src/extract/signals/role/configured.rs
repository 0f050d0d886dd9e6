//! `reading.blocks` says what one block is, and `reading.titles` what all blocks under a heading or a label are.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Role>> {
    let entry = q.settings.block(q.outline, q.piece)?;
    let role = match entry.is {
        ReadAs::Role(role) => role,
        ReadAs::Sent(_) => Role::Input,
        _ => return None,
    };
    Some(Configured.vote(role, &entry.place, CONFIGURED))
}

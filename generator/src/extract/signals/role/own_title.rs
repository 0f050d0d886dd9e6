//! A table under a title of its own, such as "Pet object", is a type that only stands here. So is the JSON beside
//! it.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Role>> {
    let is_beside_type = || {
        q.earlier.last().is_some_and(|(last, role)| {
            *role == Role::Defines
                && q.outline[*last].section == q.outline[q.piece].section
                && q.outline[q.piece].section != q.stretch.section
        })
    };
    let is_own = if q.is_table() { q.has_own_title() } else { is_beside_type() && q.cue.side.is_none() };
    is_own.then(|| {
        Stated.vote(Role::Defines, q.place(), "its title names something else than a part of the call")
    })
}

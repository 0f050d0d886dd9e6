//! An untitled list whose names include the keys of the example request describes the request.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Role>> {
    let entries =
        q.tables.entries(q.piece).filter(|_| q.takes_body() && !q.is_titled() && !q.has_own_title())?;
    let requests = q.stretch.pieces.iter().filter(|id| {
        q.outline[**id].request().is_some()
            || q.outline.cue(**id, q.stretch.section).side == Some(Side::Request)
    });
    let has = |key: &str| entries.iter().any(|entry| entry.field.name == key);
    let mut objects = requests.filter_map(|id| q.outline[*id].payload()?.node.as_ref()?.first_object());
    let object = objects.find(|object| object.members().len() > 1 && object.keys().all(has))?;
    (!q.has_earlier(Role::Input))
        .then(|| Habit.vote(Role::Input, &object.place, "it has the keys of the example request"))
}

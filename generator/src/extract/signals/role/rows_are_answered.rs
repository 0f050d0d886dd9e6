//! An untitled table whose rows are the keys of the example response describes the response.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Role>> {
    let entries = q.tables.entries(q.piece).filter(|_| !q.is_titled() && !q.has_own_title())?;
    let answers = q.stretch.pieces.iter().filter(|id| {
        matches!(q.outline[**id].content, Content::Response(_))
            || !q.may_take_body()
            || q.outline.cue(**id, q.stretch.section).side == Some(Side::Response)
    });
    let has = |key: &str| entries.iter().any(|entry| entry.field.name == key);
    let mut objects = answers.filter_map(|id| q.outline[*id].payload()?.node.as_ref()?.first_object());
    let object =
        objects.find(|object| Overlap::of(object.keys(), has, entries.len()).likeness() == Likeness::Same)?;
    // A create often answers with what it was sent.
    (!q.takes_body() || q.has_earlier(Role::Input))
        .then(|| Habit.vote(Role::Output, &object.place, "its rows are the keys of the example response"))
}

//! Where examples have some rows of a table, all in one place, its other rows go there too.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Sent>> {
    let table = q.input.table.filter(|_| {
        q.input.own_place().is_none() && !q.is_in_path() && q.shown(&q.input.entry.field.name).is_none()
    })?;
    let unplaced = table.entries.iter().filter(|entry| {
        entry.sent_in.is_none_or(|own| table.cue.sent_in == Some(own))
            && !q.dossier.endpoint.path.contains(&format!("{{{}}}", entry.field.name))
    });
    let mut shown = unplaced.filter_map(|entry| q.shown(&entry.field.name));
    let sent = shown.next().filter(|first| *first != Sent::Header && shown.all(|other| other == *first))?;
    // Examples have shown the title to be wrong, if it says otherwise.
    let strength = if q.titled(table).is_some() { Shown } else { Habit };
    Some(q.vote(strength, sent, table.place, "examples have the other rows of its table there"))
}

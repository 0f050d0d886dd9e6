//! A body that the operation has a table, a sketch or an example for is what those say.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Contents>> {
    let shown = match q.side {
        Role::Input => q.dossier.sent().next(),
        _ => q.dossier.successes().find_map(|answer| answer.body),
    };
    if let Some(payload) = shown {
        return Some(Shown.vote(Contents::Described, &payload.place, "it is shown"));
    }
    let form = || {
        q.dossier
            .requests()
            .find(|request| request.form.as_ref().is_some_and(|(_, pairs)| !pairs.is_empty()))
            .map(|request| &request.route.place)
    };
    let place = match q.side {
        Role::Input => q
            .rows
            .or_else(form)
            .or_else(|| Some(q.dossier.tables_of(Role::Input).find(|table| table.is_whole)?.place)),
        _ => q.dossier.tables_of(Role::Output).next().map(|table| table.place),
    };
    Some(Shown.vote(Contents::Described, place?, "its fields are listed"))
}

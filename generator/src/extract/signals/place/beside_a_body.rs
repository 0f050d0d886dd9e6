//! "Parameters" beside a table or a title of the body are not in the body.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Sent>> {
    let table = q
        .input
        .table
        .filter(|table| q.said().is_none() && !q.is_in_path() && table.cue.terms.has(Term::Parameters))?;
    let is_body = |other: &&&Table<'_>| {
        other.role == Role::Input
            && other.piece > table.piece
            && (other.is_whole || q.titled(other) == Some(Sent::Body))
    };
    let titled = q.dossier.tables.iter().find(is_body).map(|other| other.place);
    let is_unshown = || table.entries.iter().all(|entry| q.shown(&entry.field.name) != Some(Sent::Body));
    let shown = || {
        q.dossier
            .sent()
            .find(|payload| {
                payload.node.as_ref().is_some_and(|node| {
                    node.first_object().is_none_or(|object| object.keys().next().is_some())
                })
            })
            .map(|payload| &payload.place)
    };
    // Where other "parameters" are in the body, these are more of them.
    let continues_body = || {
        let mut rows = q
            .dossier
            .tables_of(Role::Input)
            .filter(|other| q.titled(other).is_none())
            .flat_map(|other| other.entries);
        rows.any(|row| q.shown(&row.field.name) == Some(Sent::Body))
    };
    match titled {
        Some(body) => {
            is_unshown().then(|| Stated.vote(Sent::Query, body, "the body is described apart from it"))
        }
        None => shown()
            .filter(|_| is_unshown() && !continues_body())
            .map(|body| Hinted.vote(Sent::Query, body, "the example body has none of its table's rows")),
    }
}

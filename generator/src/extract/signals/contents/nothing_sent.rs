//! A request has no body if its example has none, if its inputs are all listed elsewhere, or if its path ends in an
//! action.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Contents>> {
    (q.side == Role::Input).then_some(())?;
    let is_whole = |request: &&Request| request.standing == Standing::Command || !request.headers.is_empty();
    let example = q
        .dossier
        .requests()
        .find(is_whole)
        .filter(|_| q.dossier.requests().all(|request| request.form.is_none()));
    let listed = q.dossier.tables.iter().find(|table| {
        table.role == Role::Input
            && !table.is_headers()
            && table.cue.sent_in != Some(SentIn::Parameter(Location::Path))
    });
    let words = snake(q.dossier.noun()).replace('_', " ");
    let acts = !q.dossier.ends_in_parameter()
        && q.cx.lexicon.starts_with(&words, Term::Verb)
        && q.dossier.endpoint.path.contains('{');
    let (place, reason) = match (example, listed) {
        _ if !q.dossier.method().has_body() => (q.dossier.place, "its method takes none"),
        (Some(example), _) => (&example.route.place, "its example has none"),
        (_, Some(table)) => (table.place, "its inputs are listed, and none is in the body"),
        _ if q.dossier.query().next().is_some() => (q.dossier.place, "its inputs are in the query"),
        _ if acts => (q.dossier.place, "its path names an action on one thing"),
        _ => return None,
    };
    Some(Hinted.vote(Contents::Nothing, place, reason))
}

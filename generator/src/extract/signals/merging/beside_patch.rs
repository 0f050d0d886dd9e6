//! A PUT that is described together with a PATCH of the same path merges as that does.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Update>> {
    let mut routes = q.dossier.own().flat_map(|account| &account.routes).map(|(id, _)| &q.cx.endpoints[*id]);
    let patch =
        routes.find(|other| other.method == Method::Patch && other.path == q.dossier.endpoint.path)?;
    Some(Habit.vote(Update::Merges, &patch.place, "it is described together with a PATCH"))
}

//! "A POST takes its parameters in the query string", said once, holds for each POST.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Sent>> {
    let page = q.cx.outline[q.dossier.section].page;
    let (_, sent, place) =
        Scoped::on(&q.cx.habits.requests.places, page).find(|(method, ..)| *method == q.dossier.method())?;
    Some(q.vote(Habit, *sent, place, "the pages say so of all calls with this method"))
}

//! A paragraph that names one route and leads in to JSON declares that route, where its section has no route that
//! stands by itself.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Purpose>> {
    let mut after = q.outline.pieces_of(q.outline[q.piece].section).filter(|id| *id > q.piece);
    let (paragraph, data) = (q.outline[after.next()?].prose()?, &q.outline[after.next()?]);
    let is_only = q.neighbours().all(|(id, request)| {
        request.standing == Standing::Mentioned && (id == q.piece || request.route.place != q.route.place)
    });
    let announces = paragraph.sentences().next_back().is_some_and(|last| last.announces());
    let is_general =
        q.outline.terms_around(q.section()).any(&[Term::General, Term::Paged, Term::Error, Term::Webhook]);
    (is_only
        && announces
        && data.payload().is_some()
        && !is_general
        && !q.is_declared_elsewhere()
        && !q.is_inside_operation())
    .then(|| Stated.vote(Purpose::Route, &q.route.place, "its paragraph leads in to its JSON"))
}

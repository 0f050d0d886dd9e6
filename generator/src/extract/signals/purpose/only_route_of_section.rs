//! A sentence declares the one route of its section, if the heading is an action, or the section has fields or a
//! call of that route.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Purpose>> {
    let own = q.outline[q.piece].section;
    let (title, others) = (&q.outline[q.section()].title, || q.neighbours().filter(|(id, _)| *id != q.piece));
    let is_called = |request: &Request| {
        request.route.method == q.route.method
            && surplus(&q.route.target.path, &request.route.target.path).is_some()
    };
    let is_alone = others().all(|(id, request)| {
        request.standing == Standing::Command && is_called(request)
            || request.standing == Standing::Mentioned
                && (q.outline[id].section != own || id > q.piece && is_called(request))
    });
    let has_fields = || {
        q.outline.pieces_of(own).any(|id| q.outline[id].describes_data()) && !title.terms.has(Term::TypeWord)
    };
    let is_about_it = q.lexicon.starts_with(&title.lower, Term::Verb)
        || has_fields()
        || others().any(|(_, request)| request.standing == Standing::Command);
    (q.is_in_sentence()
        && is_alone
        && is_about_it
        && q.route.target.path != "/"
        && !q.is_declared_elsewhere()
        && !q.is_inside_operation())
    .then(|| Stated.vote(Purpose::Route, &q.route.place, "it is the only route of a section about one call"))
}

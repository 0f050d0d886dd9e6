//! A call in a section on authentication, paging, errors or the API in general illustrates that, unless the section
//! also describes the call.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Purpose>> {
    let section = q.section();
    let title = &q.outline[section].title;
    let around = q.outline.ancestry(section).filter(|at| !q.outline.is_root(*at) || *at == section);
    let terms = around.fold(Terms::default(), |all, at| all.with(q.outline[at].title.terms));
    let is_general =
        terms.any(&[Term::General, Term::Authentication, Term::Paged, Term::Collections, Term::Error]);
    let explains_lists = !q.outline.is_root(section)
        && terms.any(&[Term::Paged, Term::Collections])
        && !title.terms.has(Term::Verb);
    let acts = q.lexicon.starts_with(&title.lower, Term::Verb)
        && !q.lexicon.starts_with(&title.lower, Term::General);
    let is_described =
        q.own_pieces().any(|id| q.outline[id].describes_data() && q.outline[id].request().is_none());
    // Getting a token is a call of its own.
    let signs_in = terms.has(Term::Authentication)
        && q.route.method == Method::Post
        && q.standing == Standing::Apart
        && !q.is_declared_elsewhere();
    let only_calls = !signs_in
        && q.neighbours().all(|(_, request)| request.standing == Standing::Mentioned || is_call(request));
    (is_general && !q.is_in_sentence() && only_calls && !acts && (explains_lists || !is_described)).then(
        || {
            Shown.vote(
                Purpose::Illustration,
                &q.outline[section].place,
                "its section is about the API in general",
            )
        },
    )
}

fn is_call(Request { route: Route { target, .. }, standing, .. }: &Request) -> bool {
    matches!(standing, Standing::Command | Standing::Example)
        || !target.path.contains('{')
            && (target.origin.is_some() || !target.query.is_empty() || has_concrete_id(&target.path))
}

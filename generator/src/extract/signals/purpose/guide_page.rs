//! A command that calls a route which is declared elsewhere illustrates the guide that it stands in. So does one on
//! the front page of a reference that declares its routes on other pages.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Purpose>> {
    let page = q.outline.page_of(q.piece);
    let is_typed = |id: PieceId| q.outline[id].listed().is_some() && q.outline[id].describes_data();
    let is_guide =
        !q.declared.has_section(q.section()) && !q.is_inside_operation() && !q.own_pieces().any(is_typed);
    let acts =
        q.lexicon.starts_with(&q.outline[q.section()].title.lower, Term::Verb) && q.declared.has_page(page);
    let is_front = q.outline[page].is_front() && q.declared.is_mostly_beyond(page);
    let only_shows = || q.is_declared_elsewhere() && !q.own_pieces().any(|id| q.outline[id].describes_data());
    if is_front && q.standing == Standing::Apart && only_shows() {
        return Some(Shown.vote(
            Purpose::Illustration,
            &q.route.place,
            "the front page shows it, and another declares it",
        ));
    }
    (q.standing == Standing::Command && is_guide && !acts && (is_front || q.is_declared_elsewhere())).then(
        || {
            Shown.vote(
                Purpose::Illustration,
                &q.route.place,
                "it is called in a guide, and declared elsewhere",
            )
        },
    )
}

//! A command on a page that declares no route, to a route that another page declares, illustrates the guide.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Purpose>> {
    let is_guide = !q.declared.has_page(q.outline.page_of(q.piece))
        && !q.own_pieces().any(|id| q.outline[id].entries().is_some());
    let is_known = q.is_declared_elsewhere()
        || q.outline[q.outline.page_of(q.piece)].is_front() && q.declared.is_plenty();
    (q.standing == Standing::Command && is_guide && is_known).then(|| {
        Shown.vote(Purpose::Illustration, &q.route.place, "it is called in a guide, and declared elsewhere")
    })
}

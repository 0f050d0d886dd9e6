//! A sentence such as "Takes the same parameters as [Create a pet](#create-a-pet)" lends the inputs or the answer
//! of the operation that it links to, or whose route it names.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Like>> {
    q.sentences().find_map(|sentence| {
        let page = q.cx.outline[q.dossier.section].page;
        let linked = sentence
            .links()
            .filter_map(|link| q.cx.outline.linked(page, link))
            .find_map(|section| q.at_section(section));
        let named =
            || q.cx.endpoints.called_by(find_route(sentence.plain, &sentence.prose.text.place)?.1.first()?);
        let by_path = || {
            let (target, _) = sentence.code().find_map(|code| leading_target(code, false))?;
            q.cx.endpoints.called_by(&Route { method: q.dossier.method(), target, ..Route::default() })
        };
        let other = linked.or_else(named).or_else(by_path).filter(|other| *other != q.dossier.id)?;
        Some(Stated.vote(q.like(other), &sentence.prose.text.place, "a sentence says that it is the same"))
    })
}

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
        let other = linked.or_else(named).filter(|other| *other != q.dossier.id)?;
        Some(Stated.vote(q.like(other), &sentence.prose.text.place, "a sentence says that it is the same"))
    })
}

//! "The same as above" lends the inputs or the answer of the operation before it.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Like>> {
    let sentence = q
        .sentences()
        .find(|sentence| sentence.terms.has(Term::Above) && sentence.links().next().is_none())?;
    let page = q.cx.outline[q.dossier.section].page;
    let above = q
        .all
        .iter()
        .filter(|other| q.cx.outline[other.section].page == page && other.place < q.dossier.place);
    Some(Stated.vote(
        q.like(above.max_by_key(|other| other.place)?.id),
        &sentence.prose.text.place,
        "a sentence says that it is the same",
    ))
}

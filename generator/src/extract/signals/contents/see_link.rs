//! "See [Bulk response](#bulk-response)" under "Response" gives the answer that type, unless the type's own section
//! keeps it for other methods.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Contents>> {
    let referring = q
        .dossier
        .sentences()
        .filter(|(said, sentence)| q.is_under_title(said) && sentence.terms.has(Term::See));
    let mut links = referring.flat_map(|(said, sentence)| sentence.links().map(move |link| (said, link)));
    links.find_map(|(said, link)| {
        let section = q.cx.outline.linked(q.cx.outline.page_of(said.piece), link)?;
        let id =
            q.cx.catalog
                .at(section)
                .filter(|id| q.cx.catalog[*id].is_object() && q.cx.catalog[*id].section == section)?;
        let methods = methods_in(&q.cx.outline.description(section));
        let is_for_it = (methods.is_empty() || methods.contains(&q.dossier.method()))
            && !q.cx.outline[section].title.terms.has(Term::Error);
        is_for_it.then(|| {
            Hinted.vote(
                Contents::Named(Named::of(id, q.cx)),
                &said.prose.text.place,
                "a sentence refers to its type",
            )
        })
    })
}

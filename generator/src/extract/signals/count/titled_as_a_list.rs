//! Under a heading such as "List pets", the table of a GET of `/pets` is that of each item. With no such heading it
//! is the whole answer, with an `unsure` warning.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Count>> {
    (q.table.role == Role::Output && q.dossier.method() == Method::Get && q.dossier.is_collection())
        .then_some(())?;
    Some(match q.cx.outline[q.dossier.section].title.terms.has(Term::Many) {
        true => Hinted.vote(Count::Many, q.dossier.place, "the operation is titled as a list"),
        false => Usual.vote(
            Count::One,
            q.dossier.place,
            "nothing says that it is a list, though its path is a plural",
        ),
    })
}

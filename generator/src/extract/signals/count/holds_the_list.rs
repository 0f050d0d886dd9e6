//! A table with a row that holds a list of things is the object around that list.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Count>> {
    let lists = q.table.entries.iter().filter(|entry| matches!(entry.ty, TypeExpr::Array(_)));
    let holder = holder_row(q.table.entries, q.dossier.noun(), q.cx.lexicon).filter(|holder| {
        lists.clone().any(|list| list.field.name == *holder) || q.cx.lexicon.is(Term::Holder, holder)
    });
    holder.map(|_| Shown.vote(Count::One, q.table.place, "one of its rows holds the content"))
}

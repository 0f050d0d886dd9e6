//! A query parameter such as `page` that is no string numbers the pages.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Way>> {
    let field = q
        .query()
        .find(|field| q.cx.lexicon.is(Term::PageNumber, &field.name) && field.shape != Shape::String)?;
    Some(Shown.vote(Way::Numbered(field.name.clone()), &field.place, "it takes a page's number"))
}

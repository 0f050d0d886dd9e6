//! An input and a member whose names belong together are a cursor: `page_token` and `next_page_token`, `after` and
//! `end_cursor`.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Way>> {
    let givers: Vec<_> = q.givers().collect();
    let pairs = || q.takers().flat_map(|field| givers.iter().map(move |key| (field, *key)));
    let named = pairs().filter(|(field, key)| q.is(Term::CursorName, &field.name) && q.is_cursor(key));
    // `after` may be a date, and a member of the input's own name may only repeat it.
    let best = || {
        named.min_by_key(|(field, key)| {
            (
                !key.words().contains("next"),
                field.name == "after" && key.name() != "after",
                key.name() == field.name,
            )
        })
    };
    let (field, key) = pairs().find(|(field, key)| is_next_of(key, &field.name)).or_else(best)?;
    Some(Hinted.vote(cursor(&field.name, key), &field.place, "their names belong together"))
}

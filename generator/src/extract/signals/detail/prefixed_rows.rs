//! A table whose rows start with the name of a row above it (`address.city`) gives that row its fields.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Option<Host>>> {
    let Listing::Fields(entries) = q.tables.listing(q.piece)? else { return None };
    let prefix =
        entries.first().filter(|first| first.implied).and_then(|_| take_prefix(&mut entries.clone()))?;
    Some(Stated.vote(Some(q.host([prefix])?), q.place(), "its rows start with the name of that row"))
}

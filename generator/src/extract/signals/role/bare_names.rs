//! Names with no types are inputs or outputs only where something says so. Otherwise they are values, errors or
//! prose.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Role>> {
    let Listing::Names(_) = q.tables.listing(q.piece)? else { return None };
    if q.cue.side == Some(Side::Error) || q.cue.terms.has(Term::Example) {
        return Some(Shown.vote(Role::Defines, q.place(), "it lists errors or sample values"));
    }
    (!q.cue.terms.has(Term::Members) && !q.is_titled())
        .then(|| Hinted.vote(Role::Defines, q.place(), "it has no types, and no title says what it is"))
}

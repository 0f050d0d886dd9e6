//! A sentence under an operation that says it is "without" or "outside" the base path takes it out of that.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Served>> {
    let path = &q.base().path;
    let (_, sentence) = q.dossier.sentences().filter(|_| q.lacks_base()).find(|(_, sentence)| {
        sentence.terms.has(Term::Without) && sentence.code().any(|code| code.trim_end_matches('/') == path)
    })?;
    Some(Stated.vote(Served::OutsideBase, &sentence.prose.text.place, "a sentence rules the base path out"))
}

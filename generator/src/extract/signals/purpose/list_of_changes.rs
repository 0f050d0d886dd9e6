//! The routes in a changelog or in notes on migrating are only mentioned.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Purpose>> {
    let mut around = q.outline.ancestry(q.outline[q.piece].section).map(|at| &q.outline[at]);
    let section = around.find(|section| {
        section.title.terms.has(Term::Changes) && !q.lexicon.starts_with(&section.title.lower, Term::Verb)
    })?;
    q.is_in_sentence().then(|| Shown.vote(Purpose::Mention, &section.place, "it stands in a list of changes"))
}

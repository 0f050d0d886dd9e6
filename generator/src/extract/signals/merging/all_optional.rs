//! A PUT that is titled as an update, and whose own table marks each of several fields as optional, merges.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Update>> {
    let is_optional = |input: &&Input<'_>| input.entry.states_requirement && !input.entry.field.required;
    let is_titled = q.cx.lexicon.starts_with(&q.cx.outline[q.dossier.section].title.lower, Term::Edits);
    (is_titled && q.body.len() > 1 && q.body.iter().all(is_optional)).then(|| {
        Hinted.vote(
            Update::Merges,
            &q.body[0].entry.field.place,
            "it is an update whose fields are all optional",
        )
    })
}

//! A sentence in the same section that names one method in capitals gives it to the address.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Methods>> {
    let paragraphs = q.outline.pieces_of(q.outline[q.piece].section).filter_map(|id| q.outline[id].prose());
    let mut naming =
        paragraphs.flat_map(|prose| prose.sentences()).filter(|sentence| !sentence.methods().is_empty());
    let sentence = naming
        .next()
        .filter(|first| first.methods().len() == 1 && !first.is_universal() && q.heads_section())?;
    Some(Stated.vote(
        Methods(sentence.methods()),
        &sentence.prose.text.place,
        "a sentence beside it names the method",
    ))
}

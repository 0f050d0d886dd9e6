//! A sentence of the operation that names the input says the same.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Style>> {
    let mut sentences =
        q.dossier.sentences().filter(|(said, _)| matches!(said.cue.side, None | Some(Side::Request)));
    sentences.find_map(|(said, sentence)| {
        let names_it = sentence.code().any(|code| root_of(code) == q.name());
        let shown = sentence.code().find_map(|code| q.shown_in(code));
        let style = shown.or_else(|| names_it.then(|| style_said(sentence.lower, q.cx.lexicon))?)?;
        Some(Stated.vote(style, &said.prose.text.place, "a sentence says so"))
    })
}

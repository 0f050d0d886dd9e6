//! Its row, or a sentence that names it, says that it "may contain slashes". "URL-encoded path" says the opposite.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Slashes>> {
    let naming = q.dossier.sentences().filter(|(_, sentence)| {
        sentence.code().any(|code| code.trim_matches(['{', '}', ':', '<', '>']) == q.field.name)
    });
    let texts = naming.map(|(said, sentence)| (sentence.lower.to_owned(), &said.prose.text.place));
    let mut texts = std::iter::once((lowercase(&q.field.description), &q.field.place)).chain(texts);
    texts.find_map(|(lower, place)| {
        Some(Stated.vote(kept(keeps_slashes(&lower, q.cx.lexicon)?), place, "the pages say so of it"))
    })
}

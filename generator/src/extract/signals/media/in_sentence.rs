//! A sentence that names the media type of the request gives it.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Media>> {
    let said = q.dossier.sentences().filter(|(said, sentence)| {
        matches!(said.cue.side, None | Some(Side::Request))
            && (sentence.terms.has(Term::Request) || !sentence.terms.any(&[Term::Response, Term::Returns]))
    });
    said.into_iter().find_map(|(said, sentence)| {
        let lines = || sentence.terms.has(Term::JsonLines).then(|| Encoding::Lines.media_type().to_owned());
        let media = media_said(sentence).or_else(lines).filter(|media| match encoding_of(media) {
            Encoding::Lines => said.tells_of_request(sentence),
            Encoding::Raw => false,
            _ => accept_said(sentence).is_empty() || sentence.lower.contains("content-type"),
        })?;
        // "To attach a file, use multipart" gives a second way.
        let strength = if sentence.terms.has(Term::Aside) { Usual } else { Stated };
        Some(strength.vote(Media(media), &said.prose.text.place, "a sentence says so"))
    })
}

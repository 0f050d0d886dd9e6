//! A sentence gives a body its type by link or by name: "Returns a list of [Pet](#pet) objects", "Returns the new
//! pet", "Payload: `Page<Pet>`", "an object whose `pets` member holds…".

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Contents>> {
    let in_cell = q.dossier.statuses().any(|status| {
        status.code < 300
            && status
                .schema
                .as_ref()
                .is_some_and(|cell| Named::in_cell(cell, q.dossier.section, q.cx).is_some())
    });
    (!in_cell || q.side == Role::Input).then_some(())?;
    let starts: Vec<_> = q
        .dossier
        .sentences()
        .filter(|(_, sentence)| raw_media(*sentence).is_none())
        .flat_map(|(said, sentence)| {
            starts(q, said, sentence).into_iter().map(move |start| (said, sentence, start))
        })
        .collect();
    let readers = [Named::generic_after, Named::linked_after, Named::named_after];
    let (named, said) = readers.into_iter().find_map(|read| {
        starts.iter().find_map(|(said, sentence, start)| {
            Some((read(*sentence, *start, q.cx.outline[said.piece].section, q.cx)?, said))
        })
    })?;
    // A name that no table defines says little.
    let strength = if matches!(named.ty, Subject::Defined(_)) { Stated } else { Hinted };
    Some(strength.vote(Contents::Named(named), &said.prose.text.place, "a sentence names its type"))
}

/// The offsets in a sentence after which the body's type may be named.
fn starts(q: &Question<'_>, said: &Said<'_>, sentence: Sentence<'_>) -> Vec<usize> {
    let mut starts = Vec::from_iter(q.after_label(sentence));
    if q.side == Role::Output
        && matches!(said.cue.side, None | Some(Side::Response))
        && sentence.terms.has(Term::Returns)
    {
        starts.extend(
            q.cx.lexicon
                .scan(sentence.lower)
                .filter(|(_, terms)| terms.has(Term::Returns))
                .map(|(word, _)| word.end),
        );
    }
    // "Sends server-sent events. The data of each is a Position."
    let is_of_request = q.dossier.method().has_body()
        && said.prose.sentences().any(|sentence| said.tells_of_request(sentence));
    if said.prose.sentences().any(names_series) && is_of_request == (q.side == Role::Input) {
        let words = q.cx.lexicon.scan(sentence.lower);
        let leading = words.filter(|(word, terms)| {
            terms.any(&[Term::Streams, Term::Every, Term::Sends])
                || matches!(&sentence.lower[word.clone()], "is" | "one")
        });
        starts.extend(leading.map(|(word, _)| word.end));
    }
    if q.is_under_title(said)
        && !said.cue.terms.any(&[Term::Example, Term::Status])
        && !q.cx.lexicon.starts_with(sentence.lower, Term::See)
    {
        starts.push(0);
    }
    starts
}

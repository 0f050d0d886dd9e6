//! "Returns no content", "Parameters: none", or 204 as the only success, means that there is no body.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Contents>> {
    let is_none = |sentence: &Sentence<'_>| {
        let value =
            sentence.lower.rsplit([':', '：']).next().unwrap_or_default().trim_matches([' ', '.', '。']);
        (sentence.terms.has(Term::Nothing) && !sentence.terms.has(Term::Aside)
            || q.cx.lexicon.vocabulary.is(NOTHING, value))
            && sentence.links().next().is_none()
    };
    let of_inputs = q.dossier.sentences().filter(|(said, sentence)| {
        q.side == Role::Input
            && said.cue.side != Some(Side::Response)
            && !sentence.terms.any(&[Term::Response, Term::Returns])
            && (sentence.terms.any(&[Term::Parameters, Term::Request])
                || said.cue.terms.has(Term::Parameters))
    });
    if let Some(sentence) = q.sentences().chain(of_inputs.map(|(_, sentence)| sentence)).find(is_none) {
        return Some(Habit.vote(
            Contents::Nothing,
            &sentence.prose.text.place,
            "a sentence says that there is none",
        ));
    }
    let statuses = q.dossier.named_statuses(q.cx.lexicon);
    let mut successes = statuses.iter().filter(|status| status.code < 400 && status.code != 304).peekable();
    let place = &successes.peek().filter(|_| q.side == Role::Output)?.place;
    successes
        .all(|status| !matches!(status.code, 200 | 201 | 203 | 206 | 207))
        .then(|| Habit.vote(Contents::Nothing, place, "its successes have no body"))
}

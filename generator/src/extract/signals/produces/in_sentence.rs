//! Its title or a sentence names it: "Streams JSON lines", "sends server-sent events", "Returns
//! `application/vnd.shop+json`". One with an "if" or an `Accept` gives an alternative.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Media>> {
    let said = q.dossier.sentences().filter(|(said, sentence)| {
        said.cue.side != Some(Side::Error)
            && !sentence.terms.any(&[Term::Error, Term::See])
            && !(q.dossier.method().has_body() && said.tells_of_request(*sentence))
    });
    let named = said.filter_map(|(said, sentence)| {
        let is_answered =
            said.cue.side == Some(Side::Response) || sentence.terms.any(&[Term::Response, Term::Returns]);
        let is_streamed = is_answered || !q.dossier.method().has_body() || sentence.terms.has(Term::Streams);
        let spelt = media_types(sentence.lower).find(|media| match Framing::of(media) {
            Some(framing) => is_streamed || framing == Framing::Events,
            None => is_answered && is_json(media) && media.contains("/vnd."),
        });
        let series = series_in(q.cx.lexicon.affirmed(sentence.lower))
            .filter(|_| is_streamed || sentence.terms.has(Term::EventStream));
        Some((spelt.or(series)?, is_conditional(sentence), &said.prose.text.place))
    });
    let titled =
        series_in(q.cx.outline[q.dossier.section].title.terms).filter(|_| !q.dossier.method().has_body());
    let (media, is_conditional, place) =
        named.chain(titled.map(|media| (media, false, q.dossier.place))).next()?;
    let shows_list = || q.dossier.answered().is_some_and(|node| node.kind() == JsonKind::Array);
    let is_optional = is_conditional || !is_json(media) && (q.has_switch() || shows_list());
    Some(if is_optional { Usual } else { Stated }.vote(Media(media.to_owned()), place, "the pages say so"))
}

fn is_conditional(sentence: Sentence<'_>) -> bool {
    sentence.terms.any(&[Term::Aside, Term::Either])
        || !accept_said(sentence).is_empty() && !sentence.terms.has(Term::Must)
}

//! Is an answer one JSON value, JSON lines or server-sent events, and of which media type?

mod in_example;
mod in_sentence;
mod said_once;
mod usually_json;

use super::Context;
use crate::{
    extract::{
        gather::{Dossier, Input},
        habits::{Scoped, accept_said},
        label::Media,
        lexicon::{Term, Terms},
        page::{Sentence, Side},
        vote::{Decision, Strength::*, Vote},
        wire::{header, is_opaque, media_types, series_type},
    },
    model::{Encoding, Framing, JsonKind, Place, is_json},
};

rules!(Media: usually_json, in_example, in_sentence, said_once);

pub(crate) struct Question<'a> {
    pub cx: Context<'a>,
    pub dossier: &'a Dossier<'a>,
    pub inputs: &'a [&'a Input<'a>],
}

impl Question<'_> {
    /// Each media type that the answer can be had in: those with a vote, those shown, and those for `Accept`.
    pub fn offers(&self, decision: &Decision<Media>) -> Vec<(String, Place)> {
        let series = decision.votes().iter().filter(|vote| Framing::of(&vote.answer.0).is_some());
        let mut offers: Vec<_> = series.map(|vote| (vote.answer.0.clone(), vote.place.clone())).collect();
        let successes =
            self.dossier.successes().filter(|answer| answer.status.is_none_or(|status| status < 300));
        // JSON under another type's header is JSON all the same.
        let shown = successes.filter_map(|answer| {
            let media = answer.media_type().filter(|media| answer.body.is_none() || !is_opaque(media))?;
            Some((media, answer.place.clone()))
        });
        offers.extend(shown);
        let said = self.dossier.sentences().flat_map(|(said, sentence)| {
            accept_said(sentence).into_iter().map(|value| (value, &said.prose.text.place))
        });
        let rows = self.inputs.iter().map(|input| &input.entry.field);
        let rows = rows
            .filter(|row| row.name.eq_ignore_ascii_case("accept"))
            .map(|row| (row.description.clone(), &row.place));
        let sent = self.dossier.requests().filter_map(|request| {
            Some((header(&request.headers, "accept")?.to_owned(), &request.route.place))
        });
        for (text, place) in said.chain(rows).chain(sent.filter(|(value, _)| !value.contains(','))) {
            let lower = text.to_lowercase();
            offers.extend(
                media_types(&lower)
                    .filter(|media| !media.contains('*'))
                    .map(|media| (media.to_owned(), place.clone())),
            );
        }
        offers
    }

    /// Whether an input, rather than the operation, makes the answer a series.
    fn has_switch(&self) -> bool {
        self.inputs.iter().map(|input| &input.entry.field).any(|field| {
            let is_about_it = || {
                let terms = self.cx.lexicon.terms(&field.description.to_lowercase());
                terms.any(&[Term::Streams, Term::JsonLines, Term::EventStream])
            };
            let terms = self.cx.lexicon.terms(&field.name.to_lowercase());
            self.cx.lexicon.is(Term::StreamSwitch, &field.name) && (terms.has(Term::Streams) || is_about_it())
        })
    }
}

/// The series that these terms name.
fn series_in(terms: Terms) -> Option<&'static str> {
    let named = [(Term::EventStream, Framing::Events), (Term::JsonLines, Framing::Lines)];
    named.into_iter().find(|(term, _)| terms.has(*term)).map(|(_, framing)| series_type(framing))
}

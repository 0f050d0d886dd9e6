//! Whose inputs, or whose answer, does an operation share?

mod other_version;
mod same_as_above;
mod same_as_link;
mod same_section;

use super::Context;
use crate::{
    extract::{
        gather::{Dossier, EndpointId},
        label::Role,
        lexicon::Term,
        page::{SectionId, Sentence, Side, Title},
        vote::{Answer, Strength::*, Vote},
        wire::{Route, find_route, is_version, joined, leading_target, segments},
    },
    model::skeleton,
};

rules!(Like: same_as_link, same_as_above, other_version, same_section);

/// The other operation, and its route.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Like(pub EndpointId, pub String);

impl Answer for Like {
    fn describe(&self) -> String {
        format!("as in `{}`", self.1)
    }
}

pub(crate) struct Question<'a> {
    pub cx: Context<'a>,
    pub dossier: &'a Dossier<'a>,
    pub all: &'a [Dossier<'a>],
    /// [`Role::Input`] or [`Role::Output`].
    pub side: Role,
}

impl Question<'_> {
    fn like(&self, other: EndpointId) -> Like {
        Like(other, self.cx.endpoints[other].route())
    }

    /// The operation that a section, or a part of it, is about.
    fn at_section(&self, section: SectionId) -> Option<EndpointId> {
        let section = self.cx.outline.named_section(section);
        let there = || self.all.iter().filter(|other| other.section == section);
        there().find(|other| other.method() == self.dossier.method()).or(there().next()).map(|other| other.id)
    }

    /// The sentences that liken this side of it to something.
    fn sentences(&self) -> impl Iterator<Item = Sentence<'_>> {
        let likening = self.dossier.sentences().filter(|(said, sentence)| {
            let is_labelled = sentence
                .lower
                .split_once([':', '：'])
                .is_some_and(|(label, _)| Title::new(label, self.cx.lexicon).is_part)
                && sentence.terms.any(&[Term::Parameters, Term::Request, Term::Response]);
            let is_titled = said.cue.side.is_some() || said.cue.terms.has(Term::Parameters) || is_labelled;
            // "Returns 200. See [Get a pet](#get-a-pet) for the body."
            let is_of_result = said.prose.terms.has(Term::Returns)
                && sentence.terms.has(Term::InBody)
                && !sentence.terms.has(Term::Request);
            let refers = sentence.terms.has(Term::See)
                && (is_titled || is_of_result)
                && !said.cue.terms.has(Term::Example)
                && said.cue.side != Some(Side::Error);
            let of_answer = sentence.terms.any(&[Term::Response, Term::Returns])
                || said.cue.side == Some(Side::Response)
                || is_of_result;
            let of_inputs = sentence.terms.any(&[Term::Parameters, Term::Sends])
                || said.cue.side == Some(Side::Request)
                || said.cue.side.is_none() && is_titled && !(is_labelled && of_answer);
            let is_of_side =
                if self.side == Role::Input { of_inputs || !of_answer } else { of_answer || !of_inputs };
            (sentence.terms.has(Term::SameAs) || refers) && is_of_side
        });
        likening.map(|(_, sentence)| sentence)
    }
}

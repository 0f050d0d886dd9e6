//! What is a table or an example under an operation?

mod after_a_command;
mod bare_names;
mod before_the_response;
mod beside_a_call;
mod column_title;
mod configured;
mod keys_are_inputs;
mod lead_in;
mod like_a_request;
mod linked_table;
mod only_errors;
mod own_title;
mod part_title;
mod rows_are_answered;
mod rows_are_sent;
mod usual_order;

use std::{collections::HashSet, sync::Arc};

use super::CONFIGURED;
use crate::{
    extract::{
        gather::{Stretch, Tables},
        label::Role,
        lexicon::{Lexicon, Term, Terms},
        listing::{Listing, SentIn},
        page::{Content, Cue, Outline, PieceId, SectionId, Side, place_named},
        settings::{ReadAs, Settings},
        vote::{Strength::*, Vote},
        wire::{Standing, statuses_in, words_of},
    },
    inflect::key,
    model::{Encoding, Method, Place, placeholders},
    unify::{Likeness, Overlap},
};

rules!(Role: configured, linked_table, only_errors, after_a_command, own_title, lead_in, part_title, keys_are_inputs, rows_are_answered, rows_are_sent, column_title, like_a_request, before_the_response, bare_names, beside_a_call, usual_order);

pub(crate) struct Question<'a> {
    pub outline: &'a Outline,
    pub lexicon: &'a Lexicon<'a>,
    pub settings: &'a Settings,
    pub tables: &'a Tables<'a>,
    /// The sections that rows link to as their type.
    pub linked: &'a HashSet<SectionId>,
    pub stretch: &'a Stretch<'a>,
    pub piece: PieceId,
    pub cue: Cue,
    /// The tables and examples above it in the stretch.
    pub earlier: &'a [(PieceId, Role)],
}

impl Question<'_> {
    fn place(&self) -> &Place {
        &self.outline[self.piece].place
    }

    fn is_table(&self) -> bool {
        self.outline[self.piece].listed().is_some()
    }

    fn takes_body(&self) -> bool {
        self.stretch.routes.iter().any(|written| written.route.method.has_body())
    }

    fn may_take_body(&self) -> bool {
        self.takes_body() || self.stretch.routes.iter().any(|written| written.route.method == Method::Delete)
    }

    fn has_earlier(&self, role: Role) -> bool {
        self.earlier.iter().any(|(_, earlier)| *earlier == role)
    }

    /// Whether a response, or something that is titled as one, stands below it.
    fn is_answered_later(&self) -> bool {
        self.stretch.pieces.iter().filter(|id| **id > self.piece).any(|id| {
            matches!(self.outline[*id].content, Content::Response(_))
                || self.outline.cue(*id, self.stretch.section).side == Some(Side::Response)
        })
    }

    /// Whether a command, or a message with its body, stands above it.
    fn has_whole_request(&self) -> bool {
        let above = self.stretch.pieces.iter().take_while(|id| **id < self.piece);
        above.filter_map(|id| self.outline[*id].request()).any(|request| {
            request.standing == Standing::Command || request.body.is_some() || request.form.is_some()
        })
    }

    /// Whether a title, its first column or its lead-in speaks of the call.
    fn is_titled(&self) -> bool {
        let lead = self.outline.lead_in(self.piece).filter(|lead| lead.announces());
        let wire = [
            Term::Parameters,
            Term::Request,
            Term::Response,
            Term::Returns,
            Term::Sends,
            Term::InQuery,
            Term::InBody,
        ];
        self.cue.side.is_some()
            || self.cue.sent_in.is_some()
            || self.cue.terms.has(Term::Parameters)
            || lead.is_some_and(|lead| lead.terms.any(&wire))
    }

    fn role_named(&self, terms: Terms, status: Option<u16>) -> Option<Role> {
        match Cue::default().with(terms, status).side {
            Some(Side::Error) => Some(Role::Failure),
            Some(Side::Response) => Some(Role::Output),
            Some(Side::Request) => Some(Role::Input),
            // "Body" or "Headers" under "Response" are the response's.
            None if matches!(self.cue.side, Some(Side::Response | Side::Error)) => None,
            // "JSON" is the language of a tab.
            None if !self.is_table()
                && !self.outline.title_of(self.piece).lower.contains("body")
                && self.outline.title_of(self.piece).lower.contains("json") =>
            {
                None
            }
            None => (terms.has(Term::Parameters) || place_named(terms).is_some()).then_some(Role::Input),
        }
    }

    /// Whether a table's label or heading names something else than a part of the operation.
    fn has_own_title(&self) -> bool {
        const WIRE: &[Term] =
            &[Term::Parameters, Term::Request, Term::Response, Term::InQuery, Term::InBody, Term::InHeader];
        let piece = &self.outline[self.piece];
        let heading = (piece.section > self.stretch.section).then(|| &self.outline[piece.section].title);
        let mut tables = self
            .earlier
            .iter()
            .filter(|(id, role)| *role != Role::Defines && self.outline[*id].listed().is_some());
        let is_alike = |(id, _): &(PieceId, Role)| {
            let cue = self.outline.cue(*id, self.stretch.section);
            (cue.side, cue.sent_in) == (self.cue.side, self.cue.sent_in)
        };
        self.is_table()
            && match (piece.label.as_deref(), heading) {
                (Some(label), _) => {
                    !(label.is_part
                        || label.terms.any(WIRE)
                        || tables.next().is_none() && !label.terms.has(Term::TypeWord))
                }
                (None, Some(heading)) => {
                    let adds = heading.terms.has(Term::Added);
                    !heading.is_part && (!heading.terms.any(WIRE) || !adds && tables.any(is_alike))
                }
                (None, None) => false,
            }
    }
}

//! What is a written route there for?

mod command;
mod concrete_call;
mod configured;
mod example_title;
mod general_section;
mod guide_page;
mod handed_out_url;
mod in_sentence;
mod leads_to_its_data;
mod list_of_changes;
mod only_route_of_section;
mod opens_sentence;
mod sent_by_the_api;
mod stands_apart;

use super::CONFIGURED;
use crate::extract::{
    gather::Declared,
    label::{Purpose, Role},
    lexicon::{Lexicon, Term, Terms},
    page::{Outline, PieceId, SectionId},
    settings::{ReadAs, Settings},
    vote::{Strength::*, Vote},
    wire::{Request, Route, Standing, Target, has_concrete_id, segments, surplus},
};
use crate::model::Method;

rules!(Purpose: configured, sent_by_the_api, list_of_changes, handed_out_url, general_section, guide_page, command, concrete_call, example_title, only_route_of_section, leads_to_its_data, opens_sentence, stands_apart, in_sentence);

pub(crate) struct Question<'a> {
    pub outline: &'a Outline,
    pub lexicon: &'a Lexicon<'a>,
    pub settings: &'a Settings,
    pub declared: &'a Declared<'a>,
    pub piece: PieceId,
    pub route: &'a Route,
    pub standing: Standing,
}

impl Question<'_> {
    fn section(&self) -> SectionId {
        self.outline.named_section(self.outline[self.piece].section)
    }

    /// The pieces of its section and of that section's parts.
    fn own_pieces(&self) -> impl Iterator<Item = PieceId> {
        let section = self.section();
        let parts =
            self.outline.sections_under(section).filter(move |at| self.outline.named_section(*at) == section);
        parts.flat_map(|at| self.outline.pieces_of(at))
    }

    /// The routes among those pieces, itself included.
    fn neighbours(&self) -> impl Iterator<Item = (PieceId, &Request)> {
        self.own_pieces().filter_map(|id| Some((id, self.outline[id].request()?)))
    }

    fn is_in_sentence(&self) -> bool {
        matches!(self.standing, Standing::Mentioned | Standing::Opening)
    }

    fn is_declared_elsewhere(&self) -> bool {
        self.declared.sections_of(self.route).any(|section| section != self.section())
    }

    /// Whether a heading above it, other than the page's, has a route of its own.
    fn is_inside_operation(&self) -> bool {
        self.outline
            .ancestry(self.section())
            .skip(1)
            .any(|at| !self.outline.is_root(at) && self.declared.has_section(at))
    }
}

//! Which method has an address with none beside it?

mod called_in_example;
mod configured;
mod guessed_from_title;
mod method_in_sentence;
mod method_in_title;
mod method_of_all_calls;
mod method_of_the_others;
mod route_beside_it;

use super::CONFIGURED;
use crate::{
    extract::{
        habits::Addressing,
        label::{Methods, Role},
        lexicon::{Lexicon, Term},
        page::{Content, Outline, PieceId, SectionId, methods_in},
        settings::{ReadAs, Settings},
        vote::{Strength::*, Vote},
        wire::{Request, Route, Standing, Target, has_concrete_id, surplus, words_of},
    },
    model::{Method, Place},
};

rules!(Methods: configured, route_beside_it, called_in_example, method_in_title, method_in_sentence, method_of_all_calls, method_of_the_others, guessed_from_title);

pub(crate) struct Question<'a> {
    pub outline: &'a Outline,
    pub lexicon: &'a Lexicon<'a>,
    pub settings: &'a Settings,
    pub addressing: &'a Addressing,
    pub piece: PieceId,
    pub target: &'a Target,
    pub is_announced: bool,
}

impl Question<'_> {
    fn place(&self) -> &Place {
        &self.outline[self.piece].place
    }

    fn section(&self) -> SectionId {
        self.outline.named_section(self.outline[self.piece].section)
    }

    fn requests(&self) -> impl Iterator<Item = &Request> {
        let requests = self.outline.pieces_under(self.section()).filter_map(|id| self.outline[id].request());
        requests.filter(|request| request.standing != Standing::Mentioned)
    }

    /// A route that is declared in its section, or in one inside that.
    fn written_route(&self) -> Option<&Route> {
        let is_declared = |id: &PieceId| {
            let is_whole = |request: &Request| matches!(request.standing, Standing::Apart | Standing::Listed);
            self.outline[*id].request().is_some_and(is_whole)
                && !self.outline.title_of(*id).terms.has(Term::Example)
        };
        Some(&self.outline[self.outline.pieces_under(self.section()).find(is_declared)?].request()?.route)
    }

    fn is_concrete(&self) -> bool {
        has_concrete_id(&self.target.path)
            || self.target.origin.is_some() && !self.target.query.is_empty() && !self.is_announced
    }

    /// Whether it is the address of its section: an announced one, or else the first or one like it.
    fn is_first(&self) -> bool {
        let is_rival = |id: PieceId| match &self.outline[id].content {
            // Paths in one folder are those of operations in a row.
            Content::Address { target, is_announced: false }
                if target.origin.is_none()
                    && self.target.origin.is_none()
                    && folder(target) == folder(self.target) =>
            {
                false
            }
            Content::Address { is_announced, .. } => {
                self.outline.named_section(self.outline[id].section) == self.section()
                    && (*is_announced || id < self.piece)
            }
            _ => false,
        };
        self.is_announced || !self.outline.pieces_under(self.section()).any(is_rival)
    }

    /// Whether its section is about a call to it, and writes out no route.
    pub fn heads_section(&self) -> bool {
        let (title, section) = (self.outline.title_of(self.piece), &self.outline[self.section()].title);
        let general = [Term::BaseUrl, Term::General, Term::Paged, Term::Changes, Term::Webhook, Term::Error];
        let lead = self.outline.lead_in(self.piece).filter(|lead| lead.announces());
        let Addressing { origins, is_by_address, .. } = self.addressing;
        // A link to some other site is no call.
        let is_foreign = self
            .target
            .origin
            .as_ref()
            .is_some_and(|origin| !origins.is_empty() && !origins.contains(origin));
        let is_likely = self.is_announced
            || *is_by_address && !section.terms.has(Term::TypeWord)
            || self.lexicon.starts_with(&section.lower, Term::Verb);
        self.is_first()
            && is_likely
            && (!is_foreign || self.is_announced && *is_by_address)
            && words_of(&self.target.path).any(|word| !self.lexicon.is(Term::BaseSegment, word))
            && (self.is_announced || !self.is_concrete() && !title.terms.has(Term::Example))
            && (section.terms.has(Term::Verb) || !section.terms.any(&general))
            && !title.terms.has(Term::BaseUrl)
            && !lead.is_some_and(|lead| lead.terms.has(Term::BaseUrl))
            && self.requests().next().is_none()
    }

    fn describes_data(&self) -> bool {
        self.outline
            .pieces_under(self.section())
            .any(|id| self.outline[id].describes_data() || self.outline[id].entries().is_some())
    }

    fn method_of_verb(&self) -> Option<Method> {
        let last = words_of(&self.target.path).next_back().unwrap_or_default().to_lowercase();
        let titles = [&self.outline[self.section()].title.lower, &last];
        let title = titles.into_iter().find(|title| {
            [Term::Verb, Term::Reads].iter().any(|term| self.lexicon.starts_with(title, *term))
        });
        let sends = || {
            self.outline.pieces_under(self.section()).any(|id| {
                self.outline[id].payload().is_some() && self.outline.title_of(id).terms.has(Term::Request)
            })
        };
        match title {
            Some(title) if self.lexicon.starts_with(title, Term::Reads) => Some(Method::Get),
            Some(_) => Some(Method::Post),
            None => (sends() || self.addressing.reads_and_writes.is_some()).then_some(Method::Post),
        }
    }
}

fn folder(target: &Target) -> Option<&str> {
    target.path.rsplit_once('/').map(|(folder, _)| folder)
}

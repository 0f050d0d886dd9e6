//! The type that a sentence gives a body: "Returns a list of [Pet](#pet) objects."

use super::{Material, facts::Said};
use crate::{
    document::{Span, Text},
    extract::{
        assembly::Assembly,
        lexicon::{Lexicon, Term},
        listing::SentIn,
        page::Side,
    },
    inflect::singular,
    model::{Shape, TypeId},
};

/// How many words after "returns" the name of its type may stand.
const REACH: usize = 8;

pub(super) struct Stated {
    pub id: TypeId,
    pub many: bool,
}

impl Stated {
    pub fn shape(&self) -> Shape {
        let one = Shape::Named(self.id.clone());
        if self.many { Shape::array(one) } else { one }
    }
}

impl Assembly<'_> {
    pub(super) fn stated(&self, material: &Material<'_>, side: Side) -> Option<Stated> {
        let own = material.own();
        let starts = own.flat_map(|facts| {
            facts.prose.iter().flat_map(move |said| {
                self.starts(said, side, material)
                    .into_iter()
                    .map(move |start| (facts.draft.page, said, start))
            })
        });
        let starts: Vec<_> = starts.collect();
        let by_link = starts.iter().find_map(|(page, said, start)| self.linked_after(*page, said, *start));
        by_link
            .or_else(|| starts.iter().find_map(|(page, said, start)| self.named_after(*page, said, *start)))
    }

    /// Whether a sentence says that the response is a list of something that it links to, wherever the link leads.
    pub(super) fn states_list(&self, material: &Material<'_>) -> bool {
        material.own().flat_map(|facts| &facts.prose).any(|said| {
            self.starts(said, Side::Response, material).into_iter().any(|start| {
                first_link(said, start, self.lexicon)
                    .is_some_and(|(_, between, _)| self.lexicon.terms(between).has(Term::Many))
            })
        })
    }

    /// The object, or the list of them, that a table's cell links to.
    pub(super) fn stated_in(&self, page: usize, cell: &Text) -> Option<Stated> {
        let index = cell
            .spans
            .iter()
            .find_map(|span| self.catalog.linked(page, span.link.as_ref()?))
            .filter(|index| self.catalog.is_object(*index))?;
        let lower = cell.plain().to_lowercase();
        Some(Stated {
            id: self.ids[index].clone()?,
            many: lower.contains('[') || self.lexicon.terms(&lower).has(Term::Many),
        })
    }

    /// The offsets in a paragraph after which the body's type may be named.
    fn starts(&self, said: &Said<'_>, side: Side, material: &Material<'_>) -> Vec<usize> {
        let lower = &said.prose.lower;
        let label = lower
            .split_once([':', '：'])
            .filter(|(label, _)| label.len() < 24)
            .map(|(label, _)| (self.lexicon.terms(label), label.len()));
        let labelled = label.filter(|(terms, _)| {
            let sent =
                terms.has(Term::Request) || (material.method().has_body() && !terms.has(Term::Response));
            terms.any(&[Term::InBody, Term::Response]) && sent == (side == Side::Request)
        });
        let mut starts: Vec<_> = labelled.map(|(_, end)| end).into_iter().collect();
        if side == Side::Response
            && said.prose.terms.has(Term::Returns)
            && matches!(said.cue.side, None | Some(Side::Response))
        {
            let cues = self
                .lexicon
                .scan(lower)
                .filter(|(_, terms)| terms.has(Term::Returns) && terms.has(Term::Response));
            starts.extend(cues.map(|(word, _)| word.end));
        }
        if said.cue.side == Some(side)
            && (side == Side::Response || said.cue.sent_in == Some(SentIn::Body))
            && !said.cue.terms.any(&[Term::Example, Term::Status])
            && !lower.starts_with("see ")
        {
            starts.push(0);
        }
        starts
    }

    /// The first link to an object in the sentence.
    fn linked_after(&self, page: usize, said: &Said<'_>, start: usize) -> Option<Stated> {
        let (span, between, after) = first_link(said, start, self.lexicon)?;
        let index =
            self.catalog.linked(page, span.link.as_ref()?).filter(|index| self.catalog.is_object(*index))?;

        let many_after = self
            .lexicon
            .scan(after)
            .take(4)
            .take_while(|(word, _)| word.start < 2 || !after.is_ascii())
            .any(|(_, terms)| terms.has(Term::Many));
        let many = self.lexicon.terms(between).has(Term::Many)
            || many_after
            || span.text.contains(['<', '['])
            || after.starts_with(" objects")
            || after.starts_with("[]");
        Some(Stated { id: self.ids[index].clone()?, many })
    }

    /// A type's name in the first words: "the updated pet", "all pets".
    fn named_after(&self, page: usize, said: &Said<'_>, start: usize) -> Option<Stated> {
        let rest = said.prose.lower[start..].split(['.', ',', ';', '(']).next()?;
        let mut words: Vec<_> = self.lexicon.scan(rest).take(REACH).collect();
        let many = words.iter().take(3).any(|(_, terms)| terms.has(Term::Many));
        let leading = [Term::Filler, Term::TitleFiller, Term::Many, Term::Affected];
        words.drain(..words.iter().take_while(|(_, terms)| terms.any(&leading)).count());
        let first = words.first()?.0.start;
        words.iter().take(4).rev().find_map(|(last, _)| {
            let name = &rest[first..last.end];
            // "the pet owner" is no pet.
            let after = &rest[last.end..];
            let is_array = after.starts_with("[]");
            let ends = is_array
                || after.split_whitespace().next().is_none_or(|next| self.lexicon.is(Term::NameEnd, next));
            Some(Stated {
                id: self.type_named(page, name).filter(|_| ends)?,
                many: many || is_array || singular(name) != name,
            })
        })
    }
}

/// The first link soon after `start` in the same sentence, with the text before and after it.
fn first_link<'p>(
    said: &Said<'p>,
    start: usize,
    lexicon: &Lexicon<'_>,
) -> Option<(&'p Span, &'p str, &'p str)> {
    let lower = &said.prose.lower;
    let (at, span) = said.prose.spans().find(|(at, span)| *at >= start && span.link.is_some())?;
    let between = &lower[start..at];
    // An object "with a list of" things is not that list.
    let is_other =
        between.contains(". ") || between.contains('。') || lexicon.terms(between).has(Term::Containing);
    (!is_other && between.split_whitespace().count() <= REACH)
        .then(|| (span, between, &lower[at + span.text.len()..]))
}

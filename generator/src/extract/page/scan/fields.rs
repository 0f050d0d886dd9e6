//! Fields that stand by themselves: as headings, paragraphs, small tables or components.

use std::sync::Arc;

use super::Scanner;
use crate::{
    document::{Block, Heading, Text},
    extract::{
        expr::item_mut,
        lexicon::{Term, lowercase},
        listing::{self, Context, Entry, Listing, TypeExpr},
        page::{Content, Listed},
    },
};

/// How many components a field stands in, and its column.
pub(super) type Indent = (usize, u32);

impl Scanner<'_> {
    fn under_heading(&self) -> Context<'_> {
        Context {
            legend: self.legend,
            heading: &self.section().title.text,
            ..Context::new(self.lexicon.vocabulary)
        }
    }

    /// Reads a heading that is a field, and takes the blocks that describe it from `rest`.
    pub(super) fn field_heading(&mut self, heading: &Text, level: u8, rest: &mut &[Block]) -> bool {
        let (below, after) = match rest {
            [Block::Paragraph(lines), after @ ..] => (lines.iter().collect(), after),
            _ => (Vec::new(), *rest),
        };
        let context = self.under_heading();
        // "pet object" over a table names a type. In code it may be a field, if it stands among the parts of something.
        let among_parts = self.outline.ancestry(self.section_id()).any(|at| {
            let title = &self.outline[at].title;
            title.is_part
                && title.terms.any(&[
                    Term::Parameters,
                    Term::Members,
                    Term::Request,
                    Term::Response,
                    Term::InBody,
                ])
                && self.outline[at].level < level
        });
        let is_plain = heading.spans.first().is_some_and(|span| !span.code) || !among_parts;
        let over_table = matches!(after.first(), Some(Block::Table(_)));
        if is_plain && over_table && self.lexicon.terms(&lowercase(&heading.plain())).has(Term::TypeWord) {
            return false;
        }
        let card = match after {
            [Block::Table(table), after @ ..] => {
                listing::read_card(table, Some(heading), &below, context).map(|entry| (entry, after))
            }
            _ => None,
        };
        let Some((entry, after)) = card.or_else(|| Some((field_line(heading, &below, context)?, after)))
        else {
            return false;
        };
        self.entry(entry, 0);
        *rest = after;
        true
    }

    /// Reads a paragraph that is a field. In a list, only one under a label such as "Parameters" may be.
    pub(super) fn field_paragraph(&mut self, line: &Text, below: &[Text], in_list: bool) -> bool {
        let leads_in = below.is_empty() && line.spans.last().is_some_and(|span| span.text.ends_with('：'));
        if leads_in || in_list && !self.label.as_ref().is_some_and(|label| label.terms.has(Term::Parameters))
        {
            return false;
        }
        let entry = field_line(line, &below.iter().collect::<Vec<_>>(), self.under_heading());
        let Some(mut entry) = entry else { return false };
        if !entry.states_requirement && self.is_under_required() {
            (entry.field.required, entry.states_requirement) = (true, true);
        }
        self.entry(entry, 0);
        true
    }

    /// Whether the title above is "Required", alone or with the name of a part.
    fn is_under_required(&self) -> bool {
        use Term::*;
        let title = self.title();
        title.terms.has(Must)
            && self
                .lexicon
                .only(&title.lower, &[Must, Parameters, Members, Request, RouteLabel, InQuery, InBody])
    }

    /// Reads the names in a line such as "Required parameters: `name` and `size`."
    pub(super) fn named_in_line(&mut self, line: &Text) {
        let context = Context { heading: &self.title().text, ..Context::new(self.lexicon.vocabulary) };
        for entry in listing::read_named(line, context) {
            self.entry(entry, 0);
        }
    }

    /// Adds a field to those right before it. `depth` is the number of components that it stands in.
    pub(super) fn entry(&mut self, entry: Entry, depth: usize) {
        let section = self.section_id();
        let label = self.label.as_ref().map(Arc::as_ptr);
        let indent = (depth, entry.field.place.column);
        let earlier = self.outline.pieces.iter_mut().rev();
        let mut same_list = earlier
            .take_while(|piece| piece.section == section && piece.label.as_ref().map(Arc::as_ptr) == label);
        match same_list.find(|piece| piece.prose().is_none()).map(|piece| &mut piece.content) {
            Some(Content::Listing(Listed { listing: Listing::Fields(entries), column: None })) => {
                if listing::adopt(entries, &entry, self.lexicon.vocabulary) {
                    return;
                }
                let outer = self.open_fields.partition_point(|open| *open < indent);
                let level = nest(entries, entry, outer);
                self.open_fields.truncate(level);
            }
            _ => {
                let place = entry.field.place.clone();
                self.open_fields.clear();
                self.push(
                    Content::Listing(Listed { listing: Listing::Fields(vec![entry]), column: None }),
                    &place,
                );
            }
        }
        self.open_fields.push(indent);
    }

    /// Reads the paragraph under a heading as the definition of a scalar type, if it is one.
    pub(super) fn definition(&mut self, heading: &Heading, below: &[Block]) {
        let Some(Block::Paragraph(lines)) = below.first().filter(|_| !self.section().title.is_part) else {
            return;
        };
        let mut section = below.iter().take_while(|block| !matches!(block, Block::Heading(_)));
        let is_detailed = section.any(|block| matches!(block, Block::Table(_) | Block::List(_)));
        let read = |line| listing::read_definition(&heading.text, line, is_detailed, self.lexicon.vocabulary);
        if let Some(listing) = lines.first().and_then(read) {
            self.push(Content::Listing(Listed { listing, column: None }), &heading.text.place);
        }
    }
}

/// Adds a field up to `levels` deep in the last fields of a list, as far as they are objects. Says how deep.
fn nest(entries: &mut Vec<Entry>, entry: Entry, levels: usize) -> usize {
    let holder = entries.last_mut().filter(|_| levels > 0).map(|last| item_mut(&mut last.ty));
    let holder = holder.map(|ty| match ty {
        TypeExpr::Named { fallback, .. } => item_mut(fallback.get_or_insert_default()),
        other => other,
    });
    if let Some(holder) = holder {
        if matches!(holder, TypeExpr::Unstated) {
            *holder = TypeExpr::Object(Vec::new());
        }
        if let TypeExpr::Object(inner) = holder {
            return nest(inner, entry, levels - 1) + 1;
        }
    }
    entries.push(entry);
    0
}

/// A line as a field. "Version Number" could be one too, so plain words and links do not count.
fn field_line(line: &Text, below: &[&Text], context: Context<'_>) -> Option<Entry> {
    let first = line.spans.first().filter(|span| span.link.is_none() || span.code)?;
    let name = first.text.split([' ', '(', ':']).next()?;
    let is_key = first.code
        || (first.strong && !first.text.trim().contains(' ') && line.spans.len() > 1)
        || !name.starts_with(char::is_uppercase);
    (is_key && name.is_ascii()).then(|| listing::read_line(line, below, context))?
}

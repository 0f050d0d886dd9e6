//! A page as sections and pieces, each piece recognised by its form alone.

mod cue;
mod route_lines;
mod scan;
mod tables;

use std::sync::Arc;

pub(super) use self::{cue::*, scan::outline, tables::IndexRow};
use super::{
    lexicon::{Term, Terms},
    listing::{Entry, Listing},
    wire::{Headers, Payload, Reply, Request, Status, Target},
};
use crate::{
    document::{Span, Text},
    model::Place,
};

#[derive(Debug, Default)]
pub(super) struct Outline {
    pub path: Arc<str>,
    /// The first is the page itself.
    pub sections: Vec<Section>,
    pub pieces: Vec<Piece>,
}

#[derive(Debug, Default)]
pub(super) struct Section {
    pub level: u8,
    pub title: Title,
    pub anchors: Vec<String>,
    /// None for the page itself.
    pub parent: Option<usize>,
    /// Its own pieces, without those of its subsections.
    pub pieces: std::ops::Range<usize>,
    pub place: Place,
}

#[derive(Debug)]
pub(super) struct Piece {
    pub section: usize,
    /// The last line that works as a heading without being one: `**Parameters**`, `Example response:`.
    pub label: Option<Arc<Title>>,
    pub content: Content,
    pub place: Place,
}

#[derive(Debug)]
pub(super) enum Content {
    Prose(Prose),
    Listing(Listed),
    Request(Request),
    Response(Reply),
    Json(Payload),
    Headers(Headers),
    Url(Target),
    Statuses {
        statuses: Vec<Status>,
        is_table: bool,
    },
    /// A table of routes.
    Index(Vec<IndexRow>),
    /// A listing that has moved into the row that it details.
    Grafted {
        is_table: bool,
    },
    /// A comment that holds JSON about the block after it.
    Hint(serde_json::Map<String, serde_json::Value>),
}

#[derive(Debug)]
pub(super) struct Prose {
    pub text: Text,
    /// The plain text in lower case, byte for byte.
    pub lower: String,
    pub terms: Terms,
    pub in_list: bool,
    /// The last status that it names, if it ends in a colon and so leads in to that response.
    pub announced_status: Option<u16>,
}

#[derive(Debug)]
pub(super) struct Listed {
    pub listing: Listing,
    /// The title of a table's first column; none for a list.
    pub column: Option<Title>,
}

impl Outline {
    /// A section, then each section around it.
    pub fn ancestry(&self, section: usize) -> impl Iterator<Item = usize> + Clone + '_ {
        std::iter::successors(Some(section), |section| self.sections[*section].parent)
    }

    /// The terms in the titles of a section and those around it.
    pub fn terms_around(&self, section: usize) -> Terms {
        self.ancestry(section).fold(Terms::default(), |all, at| all.with(self.sections[at].title.terms))
    }

    /// The prose right before a piece, in its section.
    pub fn lead(&self, piece: usize) -> Option<&Prose> {
        let before = self.pieces[self.sections[self.pieces[piece].section].pieces.start..piece].iter();
        before.rev().find(|piece| !matches!(piece.content, Content::Hint(_)))?.prose()
    }

    /// Whether a piece's title, or a comment right before it, says that it leaves things out.
    pub fn is_partial(&self, piece: usize) -> bool {
        let title =
            self.pieces[piece].label.as_deref().unwrap_or(&self.sections[self.pieces[piece].section].title);
        title.terms.has(Term::Partial)
            || self.hint(piece).and_then(|hint| hint.get("truncated")).is_some_and(|value| value != false)
    }

    /// The last word of a type that a comment right before a piece gives: `pet` in `Collection(shop.pet)`.
    pub fn hinted_type(&self, piece: usize) -> Option<&str> {
        let (_, name) =
            self.hint(piece)?.iter().find(|(key, _)| key.rsplit(['.', '@']).next() == Some("type"))?;
        name.as_str()?.rsplit(|c: char| !c.is_alphanumeric()).find(|word| !word.is_empty())
    }

    fn hint(&self, piece: usize) -> Option<&serde_json::Map<String, serde_json::Value>> {
        match &self.pieces[piece.checked_sub(1)?].content {
            Content::Hint(hint) => Some(hint),
            _ => None,
        }
    }

    /// The first paragraph of a section that says something of its own.
    pub fn description(&self, section: usize) -> String {
        let opening = self.pieces[self.sections[section].pieces.clone()].iter().map_while(Piece::prose);
        let paragraphs: Vec<_> = opening.filter(|prose| prose.describes()).take(2).collect();
        paragraphs.iter().map(|prose| prose.text.description()).collect::<Vec<_>>().join("\n\n")
    }

    /// The file's name without its extension.
    pub fn stem(&self) -> &str {
        let name = self.path.rsplit('/').next().unwrap_or_default();
        name.rsplit_once('.').map_or(name, |(stem, _)| stem)
    }
}

impl Piece {
    /// Its JSON, alone or as the body of a message.
    pub fn payload(&self) -> Option<&Payload> {
        match &self.content {
            Content::Json(payload) => Some(payload),
            Content::Request(Request { body, .. }) | Content::Response(Reply { body, .. }) => body.as_ref(),
            _ => None,
        }
    }

    /// The rows of a listing of fields, or of names that may be fields.
    pub fn entries(&self) -> Option<&[Entry]> {
        match &self.content {
            Content::Listing(Listed {
                listing: Listing::Fields(entries) | Listing::Names(entries), ..
            }) => Some(entries),
            _ => None,
        }
    }

    pub fn prose(&self) -> Option<&Prose> {
        match &self.content {
            Content::Prose(prose) => Some(prose),
            _ => None,
        }
    }
}

impl Prose {
    /// Each span with its offset in `lower`.
    pub fn spans(&self) -> impl Iterator<Item = (usize, &Span)> {
        self.text.spans.iter().scan(0, |at, span| Some((std::mem::replace(at, *at + span.text.len()), span)))
    }

    /// Whether it is a sentence, rather than navigation, a label or the lead-in to what follows.
    pub fn describes(&self) -> bool {
        let words = |span: &Span| span.link.is_none() && span.text.contains(char::is_alphabetic);
        !self.in_list && self.text.spans.iter().any(words) && !self.lower.ends_with([':', '：'])
    }
}

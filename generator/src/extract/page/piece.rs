//! The pieces that a page is made of.

use std::sync::Arc;

use super::{IndexRow, Prose, SectionId, Title};
use crate::{
    extract::{
        listing::{Entry, Listing},
        wire::{Headers, Payload, Reply, Request, Standing, Status, Target},
    },
    model::Place,
};

#[derive(Debug)]
pub(crate) struct Piece {
    pub section: SectionId,
    /// The last line that works as a heading without being one: `**Parameters**`, `Example response:`.
    pub label: Option<Arc<Title>>,
    pub content: Content,
    pub place: Place,
}

#[derive(Debug)]
pub(crate) enum Content {
    Prose(Prose),
    Listing(Listed),
    Request(Request),
    Response(Reply),
    Json(Payload),
    /// Code that is no message and no program, which may be a body that is not JSON.
    Text(Plain),
    Headers(Headers),
    /// A URL or a path with no method beside it.
    Address {
        target: Target,
        /// A heading or a label says that it is an operation's.
        is_announced: bool,
    },
    /// One word, in a heading or after "Name:", that may end a path.
    Name {
        word: String,
        is_announced: bool,
    },
    Statuses {
        statuses: Vec<Status>,
        is_table: bool,
    },
    /// A table of routes, or a list of links to them.
    Index {
        rows: Vec<IndexRow>,
        is_table: bool,
    },
    /// A comment that holds JSON about the block after it.
    Hint(serde_json::Map<String, serde_json::Value>),
}

#[derive(Debug)]
pub(crate) struct Plain {
    pub language: String,
    pub text: String,
}

#[derive(Debug)]
pub(crate) struct Listed {
    pub listing: Listing,
    /// The title of a table's first column; none for a list.
    pub column: Option<Title>,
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

    pub fn listed(&self) -> Option<&Listed> {
        match &self.content {
            Content::Listing(listed) => Some(listed),
            _ => None,
        }
    }

    /// The rows of a listing of fields, or of names that may be fields.
    pub fn entries(&self) -> Option<&[Entry]> {
        rows_of(&self.listed()?.listing)
    }

    pub fn request(&self) -> Option<&Request> {
        match &self.content {
            Content::Request(request) => Some(request),
            _ => None,
        }
    }

    pub fn prose(&self) -> Option<&Prose> {
        match &self.content {
            Content::Prose(prose) => Some(prose),
            _ => None,
        }
    }

    /// Whether it is only a part of a sentence or a heading.
    pub fn is_in_text(&self) -> bool {
        matches!(
            self.content,
            Content::Name { .. }
                | Content::Request(Request { standing: Standing::Mentioned | Standing::Opening, .. })
        )
    }

    /// Whether it shows or lists what is sent or answered.
    pub fn describes_data(&self) -> bool {
        self.payload().is_some()
            || self.listed().is_some_and(|listed| matches!(listed.listing, Listing::Fields(_)))
    }
}

pub(crate) fn rows_of(listing: &Listing) -> Option<&[Entry]> {
    match listing {
        Listing::Fields(entries) | Listing::Names(entries) => Some(entries),
        _ => None,
    }
}

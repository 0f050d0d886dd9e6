//! Does a table detail a row of another?

mod one_of_several_cases;
mod prefixed_rows;
mod row_in_lead_in;
mod stands_alone;
mod titled_like_a_row;
mod values_of_rows;

use std::collections::HashSet;

use crate::{
    extract::{
        expr::{awaits_values, item, take_prefix},
        gather::Tables,
        label::Host,
        lexicon::{Lexicon, Term, words},
        listing::{Entry, Listing, TypeExpr},
        names::subject,
        page::{Outline, PieceId, Title},
        vote::{Strength::*, Vote},
    },
    inflect::key,
    model::Place,
};

rules!(Option<Host>: values_of_rows, stands_alone, one_of_several_cases, titled_like_a_row, prefixed_rows, row_in_lead_in);

pub(crate) struct Question<'a> {
    pub outline: &'a Outline,
    pub lexicon: &'a Lexicon<'a>,
    pub tables: &'a Tables<'a>,
    /// The anchors and names that rows refer to.
    pub referred: &'a HashSet<String>,
    pub piece: PieceId,
    /// The tables that may hold its row, the nearest first.
    pub above: &'a [PieceId],
}

impl Question<'_> {
    fn place(&self) -> &Place {
        &self.outline[self.piece].place
    }

    fn is_first_here(&self) -> bool {
        !self.outline.pieces_before(self.piece).any(|id| self.outline[id].listed().is_some())
    }

    /// Its label, or the heading that it is the first table under.
    fn title(&self) -> Option<&Title> {
        let piece = &self.outline[self.piece];
        let heading = (self.is_first_here() && !self.outline.is_root(piece.section))
            .then(|| &self.outline[piece.section].title);
        piece.label.as_deref().or(heading)
    }

    /// The nearest row with one of these names that leaves room for it.
    fn host(&self, names: impl IntoIterator<Item = String>) -> Option<Host> {
        let keys: Vec<_> = names.into_iter().map(|name| key(&name)).filter(|key| !key.is_empty()).collect();
        let mut hosts = self
            .above
            .iter()
            .flat_map(|table| keys.iter().map(|row| Host { table: *table, row: row.clone() }));
        hosts.find(|host| self.tables.has_room(host, self.piece))
    }
}

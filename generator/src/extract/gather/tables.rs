//! The listings, with each sub-table folded into the row that it details.

use std::collections::{HashMap, HashSet};

use crate::{
    extract::{
        expr::{awaits_fields, awaits_values, item, item_mut, names_as_values, take_prefix},
        label::Host,
        listing::{Entry, Listing, TypeExpr},
        page::{Outline, PieceId, rows_of},
    },
    inflect::key,
};

pub(crate) struct Tables<'a> {
    outline: &'a Outline,
    /// The listings that have details folded in.
    folded: HashMap<PieceId, Listing>,
    details: HashSet<PieceId>,
}

impl<'a> Tables<'a> {
    pub fn new(outline: &'a Outline) -> Self {
        Self { outline, folded: HashMap::new(), details: HashSet::new() }
    }

    /// None for a piece that is no listing, or that details a row of another.
    pub fn listing(&self, piece: PieceId) -> Option<&Listing> {
        let own = &self.outline[piece].listed().filter(|_| !self.details.contains(&piece))?.listing;
        Some(self.folded.get(&piece).unwrap_or(own))
    }

    pub fn entries(&self, piece: PieceId) -> Option<&[Entry]> {
        rows_of(self.listing(piece)?)
    }

    /// Whether a table has a row of this key that leaves room for what `detail` lists.
    pub fn has_room(&self, Host { table, row }: &Host, detail: PieceId) -> bool {
        fn find(entries: &[Entry], row: &str, detail: &Listing) -> bool {
            entries.iter().any(|entry| match item(&entry.ty) {
                TypeExpr::Object(inner) if !inner.is_empty() => find(inner, row, detail),
                open => key(&entry.field.name) == row && filled(open, detail).is_some(),
            })
        }
        self.entries(*table)
            .zip(self.listing(detail))
            .is_some_and(|(entries, detail)| find(entries, row, detail))
    }

    pub fn fold(&mut self, Host { table, row }: &Host, piece: PieceId) {
        let (Some(mut host), Some(mut detail)) =
            (self.listing(*table).cloned(), self.listing(piece).cloned())
        else {
            return;
        };
        let (Listing::Fields(rows) | Listing::Names(rows)) = &mut host else { return };
        if row.is_empty() {
            for entry in rows_of(&detail).unwrap_or_default() {
                let same = rows.iter_mut().filter(|row| row.field.name == entry.field.name);
                same.for_each(|row| *item_mut(&mut row.ty) = item(&entry.ty).clone());
            }
        } else {
            if let Listing::Fields(entries) = &mut detail {
                take_prefix(entries);
            }
            insert(rows, row, &detail);
        }
        self.folded.insert(*table, host);
        self.details.insert(piece);
    }
}

fn insert(entries: &mut [Entry], row: &str, detail: &Listing) -> bool {
    entries.iter_mut().any(|entry| match item_mut(&mut entry.ty) {
        TypeExpr::Object(inner) if !inner.is_empty() => insert(inner, row, detail),
        open => key(&entry.field.name) == row && filled(open, detail).map(|filled| *open = filled).is_some(),
    })
}

/// The type of a row once `detail` says more of it.
fn filled(open: &TypeExpr, detail: &Listing) -> Option<TypeExpr> {
    // A row may name some values in passing, where the table has them all.
    let takes = |values| awaits_values(open, values) || matches!(open, TypeExpr::Enum(_));
    match detail {
        Listing::Fields(rows) | Listing::Names(rows) if awaits_fields(open) => {
            Some(TypeExpr::Object(rows.clone()))
        }
        Listing::Names(rows) => {
            let values = names_as_values(rows);
            (awaits_values(open, &values) || matches!(open, TypeExpr::Enum(_)))
                .then_some(TypeExpr::Enum(values))
        }
        Listing::Values(values) => takes(values).then(|| TypeExpr::Enum(values.clone())),
        _ => None,
    }
}

//! Moves a sub-table into the row that it details, where only their names tie them.

use std::collections::HashSet;

use super::{awaits_fields, awaits_values, item, item_mut, names_as_values, referred, take_prefix};
use crate::extract::{
    lexicon::{Lexicon, Term},
    listing::{Entry, Listing, TypeExpr},
    names::{key, subject},
    page::{Content, Listed, Outline, Piece},
};

/// How many tables above a sub-table its row may stand.
const REACH: usize = 12;
/// The most bytes in a lead-in that only names a path: "The `lid` object in `pot`:".
const CAPTION_LENGTH: usize = 32;

pub(in crate::extract) fn graft(outlines: &mut [Outline], lexicon: &Lexicon<'_>) {
    outlines
        .iter_mut()
        .flat_map(|outline| &mut outline.pieces)
        .filter_map(entries_mut)
        .for_each(join_implied);
    let linked = referred(outlines);
    for outline in outlines {
        let listings: Vec<_> = (0..outline.pieces.len())
            .filter(|at| matches!(outline.pieces[*at].content, Content::Listing(_)))
            .collect();
        // From the bottom, so that a sub-table has its own parts before it moves.
        for (position, &index) in listings.iter().enumerate().rev() {
            if position > 0 && add_values(&mut outline.pieces, listings[position - 1], index) {
                continue;
            }
            let Some((names, detail)) = detail(outline, index, &linked, lexicon) else { continue };
            let mut hosts = listings[..position].iter().rev().take(REACH);
            if hosts.any(|host| {
                entries_mut(&mut outline.pieces[*host]).is_some_and(|rows| insert(rows, &names, &detail))
            }) {
                mark_grafted(&mut outline.pieces[index]);
            }
        }
    }
}

fn mark_grafted(piece: &mut Piece) {
    piece.content = Content::Grafted {
        is_table: matches!(piece.content, Content::Listing(Listed { column: Some(_), .. })),
    };
}

/// Applies a table that only gives the values of fields in the table before it.
fn add_values(pieces: &mut [Piece], host: usize, index: usize) -> bool {
    let Ok([host, piece]) = pieces.get_disjoint_mut([host, index]) else { return false };
    let (Some(rows), Some(details)) = (entries_mut(host), piece.entries()) else { return false };
    let details_row = |detail: &Entry| match item(&detail.ty) {
        TypeExpr::Enum(values) => {
            rows.iter().position(|row| row.field.name == detail.field.name && awaits_values(&row.ty, values))
        }
        _ => None,
    };
    let Some(positions) = details
        .iter()
        .map(details_row)
        .collect::<Option<Vec<_>>>()
        .filter(|_| details.iter().all(|detail| detail.field.description.is_empty()))
    else {
        return false;
    };
    for (at, detail) in positions.into_iter().zip(details) {
        *item_mut(&mut rows[at].ty) = item(&detail.ty).clone();
    }
    mark_grafted(piece);
    true
}

fn entries_mut(piece: &mut Piece) -> Option<&mut Vec<Entry>> {
    match &mut piece.content {
        Content::Listing(Listed { listing: Listing::Fields(entries) | Listing::Names(entries), .. }) => {
            Some(entries)
        }
        _ => None,
    }
}

/// The keys of the rows that a table may detail, and the table.
fn detail(
    outline: &Outline,
    index: usize,
    linked: &HashSet<String>,
    lexicon: &Lexicon<'_>,
) -> Option<(Vec<String>, Listing)> {
    let piece = &outline.pieces[index];
    let Content::Listing(Listed { listing, column }) = &piece.content else { return None };
    let section = &outline.sections[piece.section];
    let first_here = !outline.pieces[section.pieces.start..index]
        .iter()
        .rev()
        .any(|piece| matches!(piece.content, Content::Listing(_)));
    let title = piece.label.as_deref().or((first_here && piece.section != 0).then_some(&section.title));
    let title_key = title.map(|title| key(&subject(title, lexicon))).unwrap_or_default();
    let stands_alone = first_here
        && (section.title.terms.has(Term::TypeWord)
            || section.anchors.iter().chain([&title_key]).any(|name| linked.contains(name)));
    if stands_alone
        || matches!(listing, Listing::Scalars(_) | Listing::Whole(_) | Listing::Decoy | Listing::Unknown)
    {
        return None;
    }
    let mut names = vec![title_key];
    let mut listing = listing.clone();
    if let Listing::Fields(entries) = &mut listing {
        names.extend(take_prefix(entries).map(|prefix| key(&prefix)));
    }
    let first_word = |text: &str| key(text.split([' ', '[']).next().unwrap_or_default());
    let qualifies = |title: &&crate::extract::page::Title| {
        !title.is_part && title.text.contains(' ') && title.terms.any(&[Term::Members, Term::Parameters])
    };
    names.extend(column.iter().chain(title).filter(qualifies).map(|title| first_word(&title.text)));
    // A sentence that leads in names its row in code or bold; a long one that names several is about something else.
    let marked = outline
        .lead(index)
        .into_iter()
        .flat_map(|lead| &lead.text.spans)
        .filter(|span| (span.code || span.strong) && span.link.is_none());
    let marked: HashSet<_> = marked.map(|span| key(span.text.trim_end_matches("[]"))).collect();
    let is_caption = outline.lead(index).is_some_and(|lead| lead.lower.len() <= CAPTION_LENGTH);
    if (marked.len() == 1 || is_caption)
        && (!first_here || (!section.title.is_part && !matches!(listing, Listing::Fields(_))))
    {
        names.extend(marked);
    }
    names.retain(|name| !name.is_empty());
    (!names.is_empty()).then_some((names, listing))
}

fn insert(entries: &mut [Entry], names: &[String], detail: &Listing) -> bool {
    entries.iter_mut().any(|entry| {
        if let TypeExpr::Object(inner) = item_mut(&mut entry.ty)
            && !inner.is_empty()
        {
            return insert(inner, names, detail);
        }
        if !names.contains(&key(&entry.field.name)) {
            return false;
        }
        let filled = match (detail, item_mut(&mut entry.ty)) {
            (Listing::Fields(rows) | Listing::Names(rows), open) if awaits_fields(open) => {
                TypeExpr::Object(rows.clone())
            }
            (Listing::Names(rows), open) if awaits_values(open, &names_as_values(rows)) => {
                TypeExpr::Enum(names_as_values(rows))
            }
            (Listing::Values(values), open) if awaits_values(open, values) => TypeExpr::Enum(values.clone()),
            // The row names some values in passing, and the table has them all.
            (Listing::Values(values), TypeExpr::Enum(_)) => TypeExpr::Enum(values.clone()),
            (Listing::Names(rows), TypeExpr::Enum(_)) => TypeExpr::Enum(names_as_values(rows)),
            _ => return false,
        };
        *item_mut(&mut entry.ty) = filled;
        true
    })
}

/// Joins `filters: filter[]` with the rows `filter.name` and `filter.value` of the same table.
fn join_implied(entries: &mut Vec<Entry>) {
    let mut at = 0;
    while at < entries.len() {
        let name = entries[at].implied.then(|| key(&entries[at].field.name));
        let host = name.and_then(|name| {
            entries.iter().position(|host| {
                let by_type = matches!(item(&host.ty), TypeExpr::Named { reference, .. } if key(&reference.name) == name);
                !host.implied && (by_type || (awaits_fields(&host.ty) && key(&host.field.name) == name))
            })
        });
        match host {
            Some(host) => {
                *item_mut(&mut entries[host].ty) = item(&entries[at].ty).clone();
                entries.remove(at);
            }
            None => at += 1,
        }
    }
}

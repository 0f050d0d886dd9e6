//! What each table and example is for.

use std::collections::{BTreeMap, HashMap, HashSet};

use crate::extract::{
    expr::{referred, uses},
    gather::{Roles, Stretch, Tables, cue_of},
    label::{Host, Role},
    lexicon::Lexicon,
    listing::Listing,
    page::{Content, Outline, PieceId},
    settings::Settings,
    signals::{detail, role},
    vote::{Decision, pool},
};

/// How many tables above a sub-table its row may stand.
const REACH: usize = 12;

pub(crate) type Details = BTreeMap<PieceId, Decision<Option<Host>>>;

/// Finds the sub-tables, and folds each into its row.
pub(crate) fn details<'a>(
    outline: &'a Outline,
    stretches: &[Stretch<'_>],
    settings: &Settings,
    lexicon: &Lexicon<'_>,
) -> (Tables<'a>, Details) {
    let referred = &referred(outline.pieces().filter_map(|(_, piece)| piece.entries()));
    let operations = stretches.iter().enumerate().filter(|(_, stretch)| !stretch.illustrates);
    let owners: HashMap<_, _> =
        operations.flat_map(|(at, stretch)| stretch.pieces.iter().map(move |piece| (*piece, at))).collect();
    let listings: Vec<_> =
        outline.pieces().filter(|(_, piece)| piece.listed().is_some()).map(|(id, _)| id).collect();
    let (mut tables, mut details) = (Tables::new(outline), Details::new());
    // From the bottom, so that a sub-table has its own parts before it moves.
    for (position, &piece) in
        listings.iter().enumerate().rev().filter(|(_, piece)| settings.block(outline, **piece).is_none())
    {
        // A table of one operation details nothing outside it.
        let may_hold = |host: &&PieceId| {
            outline.page_of(**host) == outline.page_of(piece)
                && owners.get(&piece).is_none_or(|owner| owners.get(host) == Some(owner))
        };
        let above: Vec<_> =
            listings[..position].iter().rev().take(REACH).take_while(may_hold).copied().collect();
        if above.is_empty() {
            continue;
        }
        let decision =
            detail::Question { outline, lexicon, tables: &tables, referred, piece, above: &above }.decide();
        if let Some(Some(host)) = decision.answer() {
            tables.fold(host, piece);
        }
        details.insert(piece, decision);
    }
    (tables, details)
}

/// For each stretch, the roles of its tables and examples.
pub(crate) fn roles(
    outline: &Outline,
    stretches: &[Stretch<'_>],
    tables: &Tables<'_>,
    settings: &Settings,
    lexicon: &Lexicon<'_>,
) -> Vec<Roles> {
    let mut linked = HashSet::new();
    for (id, entries) in outline.pieces().filter_map(|(id, piece)| Some((id, piece.entries()?))) {
        let links = uses(entries)
            .into_iter()
            .filter(|found| !found.mentioned)
            .filter_map(|found| found.reference.link.as_ref());
        linked.extend(links.filter_map(|link| outline.linked(outline.page_of(id), link)));
    }
    let of_stretch = |stretch: &Stretch<'_>| {
        let (mut roles, mut earlier) = (Roles::new(), Vec::new());
        for &piece in &stretch.pieces {
            let has_role = match &outline[piece].content {
                Content::Json(_) | Content::Text(_) => true,
                _ => {
                    !stretch.illustrates
                        && matches!(
                            tables.listing(piece),
                            Some(Listing::Fields(_) | Listing::Names(_) | Listing::Whole(_))
                        )
                }
            };
            if has_role {
                let cue = cue_of(outline, piece, stretch.section, lexicon);
                let decision = role::Question {
                    outline,
                    lexicon,
                    settings,
                    tables,
                    linked: &linked,
                    stretch,
                    piece,
                    cue,
                    earlier: &earlier,
                }
                .decide();
                earlier.extend(
                    decision.answer().filter(|role| **role != Role::Ignore).map(|role| (piece, *role)),
                );
                roles.insert(piece, decision);
            }
        }
        roles
    };
    let mut all: Vec<_> = stretches.iter().map(of_stretch).collect();
    let signed = all.iter_mut().zip(stretches).flat_map(|(roles, stretch)| {
        let takes_body = stretch.routes.iter().any(|written| written.route.method.has_body());
        // With no title and no lead-in, blocks have nothing in common.
        roles.iter_mut().filter_map(move |(piece, decision)| {
            let signature = outline.signature(*piece, stretch.section);
            (!signature.title.is_empty() && outline.has_fresh_title(*piece))
                .then_some(((signature, takes_body), decision))
        })
    });
    pool(signed);
    all
}

//! Which routes the pages have, and what each is there for.

use crate::extract::{
    gather::{Declared, Written},
    habits::Addressing,
    label::Methods,
    lexicon::Lexicon,
    page::{Content, Outline, PieceId},
    settings::Settings,
    signals::{method, purpose},
    vote::Decision,
    wire::{Route, Standing, Target},
};

/// An address with no method beside it.
pub(crate) struct Addressed {
    pub piece: PieceId,
    pub target: Target,
    pub decision: Decision<Methods>,
    pub is_announced: bool,
    /// Its section is about a call to it.
    pub heads_section: bool,
}

pub(crate) fn addresses(outline: &Outline, settings: &Settings, lexicon: &Lexicon<'_>) -> Vec<Addressed> {
    let addressing = &Addressing::read(outline);
    let decide = |(piece, content): (PieceId, &Content)| {
        let (target, is_announced) = match content {
            Content::Address { target, is_announced } => (target.clone(), *is_announced),
            Content::Name { word, is_announced } => {
                let is_described =
                    || outline.pieces_under(outline[piece].section).any(|id| outline[id].describes_data());
                (*is_announced || is_described()).then_some(())?;
                (Addressing::of_name(outline, piece, word, lexicon)?, true)
            }
            _ => return None,
        };
        let question =
            method::Question { outline, lexicon, settings, addressing, piece, target: &target, is_announced };
        let (decision, heads_section) = (question.decide(), question.heads_section());
        Some(Addressed { piece, target, decision, is_announced, heads_section })
    };
    outline.pieces().map(|(id, piece)| (id, &piece.content)).filter_map(decide).collect()
}

/// In the order of their pieces.
pub(crate) fn routes(
    outline: &Outline,
    addresses: &[Addressed],
    settings: &Settings,
    lexicon: &Lexicon<'_>,
) -> Vec<Written> {
    let requests = outline.pieces().filter_map(|(id, piece)| Some((id, piece.request()?)));
    let mut found: Vec<_> =
        requests.map(|(id, request)| (id, request.route.clone(), request.standing)).collect();
    for Addressed { piece, target, decision, .. } in addresses {
        let methods = decision.answer().map_or(&[][..], |methods| &methods.0);
        found.extend(
            Route::each(methods, target, &outline[*piece].place)
                .into_iter()
                .map(|route| (*piece, route, Standing::Apart)),
        );
    }
    found.sort_by_key(|(piece, ..)| *piece);
    let declared =
        &Declared::new(outline, found.iter().map(|(piece, route, standing)| (*piece, route, *standing)));
    let decide = |(piece, route, standing): &(PieceId, Route, Standing)| {
        let (piece, standing) = (*piece, *standing);
        let decision =
            purpose::Question { outline, lexicon, settings, declared, piece, route, standing }.decide();
        Written { piece, route: route.clone(), standing, decision }
    };
    found.iter().map(decide).collect()
}

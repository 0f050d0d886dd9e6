//! What each operation takes and gives.

use super::inputs::inputs;
use crate::extract::{
    expr::members,
    gather::{Dossier, Input, Table},
    label::{Count, Media, Role, Sent, Served, Wrapping},
    lexicon::Term,
    signals::{
        Context, Named, Subject,
        contents::{self, Contents},
        count,
        likeness::{self, Like},
        media, place, produces, server, wrapping,
    },
    vote::{Decision, pool},
};
use crate::model::{Encoding, Framing, Place};

/// One operation, and all that was decided about it.
pub(crate) struct Reading<'a> {
    /// With the tables and examples that it shares with another.
    pub dossier: Dossier<'a>,
    pub likes: Vec<(Role, Decision<Like>)>,
    pub served: Decision<Served>,
    pub inputs: Vec<(Input<'a>, Decision<Sent>)>,
    pub sends: Decision<Contents>,
    pub media: Decision<Media>,
    /// The ways to send the body. The client takes the first.
    pub encodings: Vec<Encoding>,
    pub gives: Decision<Contents>,
    /// The media type of an answer that is neither text nor bytes.
    pub produces: Decision<Media>,
    /// Each media type that the answer can be had in, not always once.
    pub offers: Vec<(String, Place)>,
    /// For the first table of each body that has no example.
    pub counts: Vec<(&'a Table<'a>, Decision<Count>)>,
    pub wrapping: Decision<Wrapping>,
}

impl<'a> Reading<'a> {
    pub fn sent(&self, sent: Sent) -> impl Iterator<Item = &Input<'a>> + Clone {
        self.inputs.iter().filter(move |(_, decision)| decision.is(&sent)).map(|(input, _)| input)
    }

    /// How the answer holds its values, if it is a series of them.
    pub fn framing(&self) -> Option<Framing> {
        Framing::of(&self.produces.answer()?.0)
    }

    pub fn is_list(&self, role: Role) -> bool {
        self.counts.iter().any(|(table, decision)| table.role == role && decision.is(&Count::Many))
    }

    /// The type that something names for a body, though its own description may outrank that.
    pub fn named(decision: &Decision<Contents>) -> Option<&Named> {
        decision.votes().iter().find_map(|vote| match &vote.answer {
            Contents::Named(named) if named.ty != Subject::OfPath => Some(named),
            _ => None,
        })
    }
}

pub(crate) fn operations<'a>(dossiers: &[Dossier<'a>], cx: Context<'a>) -> Vec<Reading<'a>> {
    let mut placed: Vec<_> = dossiers.iter().map(|dossier| place_inputs(dossier, dossiers, cx)).collect();
    let rows = placed.iter_mut().flat_map(|Placed { dossier, inputs, .. }| {
        let (section, has_body) = (dossier.section, dossier.method().has_body());
        // A row that says where it goes, or is in the path, is an exception to its table.
        let plain = inputs.iter_mut().filter(|(input, decision)| {
            input.table.is_some()
                && input.own_place().is_none()
                && !decision.is(&Sent::Path)
                && !decision.is(&Sent::Header)
        });
        plain.map(move |(input, decision)| ((cx.outline.signature(input.piece, section), has_body), decision))
    });
    pool(rows.filter(|((_, has_body), _)| *has_body));
    placed.into_iter().map(|placed| bodies(placed, dossiers, cx)).collect()
}

struct Placed<'a> {
    dossier: Dossier<'a>,
    likes: Vec<(Role, Decision<Like>)>,
    inputs: Vec<(Input<'a>, Decision<Sent>)>,
}

fn liked<'d, 'a>(
    likes: &[(Role, Decision<Like>)],
    side: Role,
    all: &'d [Dossier<'a>],
) -> Option<&'d Dossier<'a>> {
    let Like(id, _) = likes.iter().find(|(known, _)| *known == side)?.1.answer()?;
    all.get(all.binary_search_by_key(id, |dossier| dossier.id).ok()?)
}

fn place_inputs<'a>(own: &Dossier<'a>, all: &[Dossier<'a>], cx: Context<'a>) -> Placed<'a> {
    let describes = |side: Role| match side {
        Role::Input => own.tables_of(side).next().is_some() || own.sent().next().is_some(),
        _ => own.tables_of(side).next().is_some() || own.successes().any(|answer| answer.body.is_some()),
    };
    let mut likes: Vec<_> = [Role::Input, Role::Output]
        .map(|side| (side, likeness::Question { cx, dossier: own, all, side }.decide()))
        .into();
    // An operation with a description of its own borrows only where the sentence speaks of further rows.
    let adds_rows = |decision: &Decision<Like>| {
        let leads = own.tables_of(Role::Input).filter_map(|table| cx.outline.lead(table.piece));
        let adding = own.prose().map(|said| said.prose).filter(|prose| prose.terms.has(Term::Added));
        leads.chain(adding).any(|lead| decision.winner().is_some_and(|vote| vote.place == lead.text.place))
    };
    likes.retain(|(side, decision)| {
        decision.winner().is_some() && (!describes(*side) || *side == Role::Input && adds_rows(decision))
    });
    let mut dossier = own.clone();
    let lender =
        liked(&likes, Role::Input, all).filter(|other| other.method().has_body() == own.method().has_body());
    if let Some(other) = lender {
        dossier.tables.splice(..0, other.tables.iter().filter(|table| table.role == Role::Input).copied());
        dossier
            .calls
            .extend(other.calls.iter().filter(|call| call.body.is_some() && !describes(Role::Input)));
    }
    if let Some(other) = liked(&likes, Role::Output, all) {
        dossier.tables.extend(other.tables_of(Role::Output));
        dossier.answers.extend(other.successes());
    }
    let shown = place::ShownNames::of(&dossier);
    let decide = |input: Input<'a>| {
        let decision = place::Question { cx, dossier: &dossier, shown: &shown, input: &input }.decide();
        (input, decision)
    };
    let inputs =
        inputs(&dossier, lender.map(|other| &*other.endpoint.path), cx).into_iter().map(decide).collect();
    Placed { dossier, likes, inputs }
}

fn bodies<'a>(
    Placed { dossier, likes, inputs }: Placed<'a>,
    all: &[Dossier<'a>],
    cx: Context<'a>,
) -> Reading<'a> {
    let body: Vec<_> =
        inputs.iter().filter(|(_, decision)| decision.is(&Sent::Body)).map(|(input, _)| input).collect();
    let contents = |side: Role| {
        let rows = body
            .iter()
            .find(|input| input.table.is_some())
            .or(body.first())
            .map(|input| &input.entry.field.place)
            .filter(|_| side == Role::Input);
        let own = contents::Question { cx, dossier: &dossier, side, rows }.decide();
        // What the other operation only names is shared too.
        let other = liked(&likes, side, all).filter(|_| own.is_guess());
        other.map_or(own, |dossier| contents::Question { cx, dossier, side, rows: None }.decide())
    };
    let (sends, gives) = (contents(Role::Input), contents(Role::Output));
    let unshown = [
        body.iter().find_map(|input| input.table).filter(|_| dossier.sent().next().is_none()),
        dossier
            .tables_of(Role::Output)
            .next()
            .filter(|table| !table.is_whole && dossier.answered().is_none()),
    ];
    let counts = unshown
        .into_iter()
        .flatten()
        .map(|table| (table, count::Question { cx, dossier: &dossier, table }.decide()))
        .collect();
    let wrapping = match gives.answer() {
        Some(Contents::Text(_) | Contents::Bytes(_) | Contents::Nothing) => Decision::new(Vec::new()),
        contents => {
            wrapping::Question { cx, dossier: &dossier, contents, keys: &outer_keys(&dossier, contents, cx) }
                .decide()
        }
    };
    let question = media::Question { cx, dossier: &dossier, body: &body };
    let media = question.decide();
    let encodings = question.encodings(&media);
    let served = server::Question { cx, dossier: &dossier }.decide();
    let all_inputs: Vec<_> = inputs.iter().map(|(input, _)| input).collect();
    let question = produces::Question { cx, dossier: &dossier, inputs: &all_inputs };
    let produces = question.decide();
    let offers = question.offers(&produces);
    Reading {
        dossier,
        likes,
        served,
        inputs,
        sends,
        media,
        encodings,
        gives,
        produces,
        offers,
        counts,
        wrapping,
    }
}

/// The outermost keys of an answer, by its example, else its table, else the type that is named.
fn outer_keys<'a>(dossier: &Dossier<'a>, contents: Option<&'a Contents>, cx: Context<'a>) -> Vec<&'a str> {
    let shown = dossier.successes().find_map(|answer| answer.body);
    let entries = match (shown, contents) {
        (Some(payload), _) => match (&payload.sketch, &payload.node) {
            (Some(sketch), _) => members(sketch),
            (_, node) => return node.iter().flat_map(|node| node.keys()).collect(),
        },
        (_, Some(Contents::Named(Named { under: Some(key), .. }))) => return vec![key],
        (
            _,
            Some(Contents::Named(
                Named { within: Some(id), .. } | Named { ty: Subject::Defined(id), many: false, .. },
            )),
        ) => members(&cx.catalog[*id].expr),
        _ => dossier.tables_of(Role::Output).next().map_or(&[][..], |table| table.entries),
    };
    entries.iter().map(|entry| entry.field.name.as_str()).collect()
}

//! The other media types that an answer can be had in, and the `Accept` that a call has to send.

use super::{Types, example_types, operation::Draft};
use crate::{
    extract::{
        decide::Reading,
        gather::Shown,
        habits::{Scoped, accept_said},
        lexicon::Term,
        wire::{header, is_opaque, is_text, is_vendor_accept},
    },
    model::{Alternative, Field, Framing, Location, Operation, Origin, Parameter, Response, Shape, is_json},
};

/// Whether an example shows a series which the answer only is on request.
pub(super) fn shows_other_series(answer: &Shown<'_>, reading: &Reading<'_>) -> bool {
    let framing = answer.media_type().and_then(|media| Framing::of(&media));
    framing.is_some() && framing != reading.framing()
}

pub(super) fn add(response: &mut Response, draft: &Draft<'_>, types: &mut Types<'_>) {
    for (media, place) in &draft.reading.offers {
        let is_same = |known: &str| {
            known == media
                || is_json(known) && is_json(media)
                || Framing::of(known).is_some_and(|framing| Framing::of(media) == Some(framing))
        };
        // Beside bytes or text, JSON that nothing shows is a header pasted from another call.
        if is_same(response.sent_as())
            || response.alternatives.iter().any(|known| is_same(&known.media_type))
            || !is_opaque(media) && Framing::of(media).is_none()
        {
            continue;
        }
        let mut shown =
            draft.dossier.successes().filter(|answer| answer.media_type().as_ref() == Some(media));
        let example =
            shown.clone().find_map(|answer| answer.plain).filter(|_| is_opaque(media) && is_text(media));
        let shape = match shown.find_map(|answer| answer.body?.example()) {
            _ if is_opaque(media) => {
                if is_text(media) {
                    Shape::String
                } else {
                    Shape::Binary
                }
            }
            Some(node) => example_types::shape_of(draft, node, &[], "Event", types),
            None => match &response.shape {
                Some(Shape::Array(item)) => Shape::clone(item),
                // Events are seldom the whole answer over again, as lines are.
                Some(shape @ Shape::Named(_)) if Framing::of(media) == Some(Framing::Lines) => shape.clone(),
                _ => Shape::Any,
            },
        };
        let (media_type, example) = (media.clone(), example.map(str::to_owned));
        response.alternatives.push(Alternative { media_type, shape, example, place: place.clone() });
    }
}

/// Fixes the vendor's `Accept` that its examples all send, or that the pages demand, unless it has a choice of answers.
pub(super) fn add_accept(operation: &mut Operation, draft: &Draft<'_>, types: &Types<'_>) {
    let (dossier, cx) = (draft.dossier, types.cx);
    let successes = || operation.responses.iter().filter(|response| response.status < 300);
    if successes().any(|response| !response.alternatives.is_empty() || !is_json(response.sent_as())) {
        return;
    }
    let blocks = dossier
        .own()
        .flat_map(|account| &account.headers)
        .filter(|(name, _)| name.eq_ignore_ascii_case("accept"));
    let requests = dossier.requests().filter(|request| !request.headers.is_empty());
    let mut shown = requests
        .map(|request| header(&request.headers, "accept"))
        .chain(blocks.map(|(_, value)| Some(&**value)));
    let shown = shown.next().flatten().filter(|first| shown.all(|other| other == Some(first)));
    let demanding = dossier.sentences().filter(|(_, sentence)| sentence.terms.has(Term::Must));
    let said = demanding.flat_map(|(_, sentence)| accept_said(sentence));
    let rows = draft
        .reading
        .inputs
        .iter()
        .map(|(input, _)| &input.entry.field)
        .filter(|row| row.required && row.name.eq_ignore_ascii_case("accept"));
    let listed = rows
        .flat_map(|row| row.description.split('`').skip(1).step_by(2).chain([&*row.description]))
        .map(str::to_owned);
    let usual = Scoped::on(&cx.habits.requests.accept, cx.outline[dossier.section].page)
        .map(|(value, _)| value.clone());
    if let Some(value) =
        said.chain(listed).chain(shown.map(str::to_owned)).chain(usual).find(|value| is_vendor_accept(value))
    {
        let field = Field {
            required: true,
            origin: Origin::Inferred,
            ..Field::new("Accept", Shape::String, dossier.place)
        };
        operation.parameters.push(Parameter {
            location: Location::Header,
            field,
            fixed: Some(value),
            ..Parameter::default()
        });
    }
}

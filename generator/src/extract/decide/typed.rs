//! The questions that can only be put once an operation has its types: spelling, merging and paging.

use super::Reading;
use crate::{
    extract::{
        habits::{Holds, Key},
        label::{Sent, Slashes, Update, Way},
        signals::{Context, merging, paging, slashes, style},
        vote::Decision,
    },
    model::{Encoding, Field, Location, Method, Model, Operation, Place, Shape, Style, TypeKind},
    values::shapes::{self, Options},
};

/// The top fields of a request's body.
fn body_fields<'m>(operation: &Operation, model: &'m Model) -> &'m [Field] {
    let id = operation.body.as_ref().and_then(|body| shapes::object(model, &body.shape));
    id.map_or(&[], |id| model.types[id].fields())
}

/// How one input is spelt.
pub(crate) fn spelling(
    reading: &Reading<'_>,
    field: &Field,
    in_form: bool,
    is_list: bool,
    cx: Context<'_>,
) -> Decision<Style> {
    let mut rows = reading.inputs.iter().map(|(input, _)| &input.entry);
    let written = rows.find(|row| row.field.name == field.name).and_then(|row| row.path.as_deref());
    let written = written.unwrap_or(&field.name);
    style::Question { cx, dossier: &reading.dossier, field, written, in_form, is_list }.decide()
}

/// For each array and object in the query or in a form: its field, whether it is the form's, and its spelling.
pub(crate) fn styles<'m>(
    reading: &Reading<'_>,
    operation: &'m Operation,
    model: &'m Model,
    cx: Context<'_>,
) -> Vec<(&'m Field, bool, Decision<Style>)> {
    let query = operation.parameters.iter().filter(|parameter| parameter.location == Location::Query);
    let mut encodings = operation.body.iter().flat_map(|body| &body.encodings);
    let has_form = encodings.any(|encoding| matches!(encoding, Encoding::Form | Encoding::Multipart));
    let form = body_fields(operation, model).iter().filter(|_| has_form).map(|field| (field, true));
    let is_object = |shape: &Shape| {
        matches!(shape, Shape::Map(_))
            || matches!(model.kind_of(shape), Some(TypeKind::Object(_) | TypeKind::Tagged(_)))
    };
    let decide = |(field, in_form): (&'m Field, bool)| {
        let (is_list, holds_files) =
            Options::of(model, &field.shape).shapes.into_iter().find_map(|shape| match shape {
                Shape::Array(item) => Some((model.is_scalar(item), **item == Shape::Binary)),
                _ => is_object(shape).then_some((false, false)),
            })?;
        // Only plain values can be joined, and files cannot be JSON.
        let fits = |style: &Style| match style {
            Style::Commas | Style::Spaces | Style::Pipes => is_list && !holds_files,
            Style::Json => !holds_files,
            _ => true,
        };
        let decision = spelling(reading, field, in_form, is_list, cx);
        let votes = decision.votes().iter().filter(|vote| fits(&vote.answer)).cloned().collect();
        Some((field, in_form, Decision::new(votes)))
    };
    query.map(|parameter| (&parameter.field, false)).chain(form).filter_map(decide).collect()
}

pub(crate) fn slashes(reading: &Reading<'_>, field: &Field, cx: Context<'_>) -> Decision<Slashes> {
    slashes::Question { cx, dossier: &reading.dossier, field }.decide()
}

/// What a body of this shape does. It has no votes unless it is a PUT's.
pub(crate) fn merging(
    reading: &Reading<'_>,
    shape: &Shape,
    model: &Model,
    cx: Context<'_>,
) -> Decision<Update> {
    if reading.dossier.method() != Method::Put {
        return Decision::new(Vec::new());
    }
    let body: Vec<_> = reading.sent(Sent::Body).collect();
    let fields = shapes::object(model, shape).map_or(&[][..], |id| model.types[id].fields());
    merging::Question { cx, dossier: &reading.dossier, body: &body, fields }.decide()
}

/// The members and headers of an operation's first success.
pub(crate) fn page_keys(reading: &Reading<'_>, operation: &Operation, model: &Model) -> Vec<Key> {
    let mut keys = Vec::new();
    let Some(response) = operation.responses.first() else { return keys };
    let key = |path, holds, description: &str, place: &Place| Key {
        path,
        holds,
        description: description.to_owned(),
        place: place.clone(),
    };
    if let Some(shape) = &response.shape {
        key(Vec::new(), Holds::Unknown, "", &response.place).add_typed(shape, model, &mut keys);
    }
    let wrapping = reading.wrapping.answer().map_or(&[][..], |keys| &keys.0);
    for node in reading.dossier.successes().filter_map(|answer| answer.body?.example()) {
        let lacking = wrapping.iter().position(|key| node.get(key).is_some()).unwrap_or(wrapping.len());
        // An example may show one item of a list.
        if !matches!(response.shape, Some(Shape::Array(_))) || node.members().is_empty() {
            Key::add_shown(node, &wrapping[..lacking], &mut keys);
        }
    }
    let listed = response.headers.iter().map(|header| (&header.name, &*header.description, &header.place));
    let shown = reading
        .dossier
        .successes()
        .flat_map(|answer| answer.headers.into_iter().flatten().map(|(name, _)| (name, "", answer.place)));
    // "the `Next-Token` header of the page before"
    let rows = operation.parameters.iter().map(|parameter| &parameter.field);
    let named = rows.flat_map(|Field { description, place, .. }| {
        let before =
            description.match_indices("` header").filter_map(|(at, _)| description[..at].rsplit('`').next());
        before.map(move |name| (name, "", place))
    });
    let headers = listed.chain(shown).map(|(name, description, place)| (name.as_str(), description, place));
    for (name, description, place) in headers.chain(named) {
        if keys.iter().all(|known| known.holds != Holds::Header || known.name() != name) {
            keys.push(key(vec![name.to_owned()], Holds::Header, description, place));
        }
    }
    keys
}

/// The way to the next page of a list whose items stand under `items`.
pub(crate) fn paging(
    reading: &Reading<'_>,
    operation: &Operation,
    model: &Model,
    (keys, items): (&[Key], &[String]),
    cx: Context<'_>,
) -> Decision<Way> {
    let parameters =
        operation.parameters.iter().filter(|is| is.location != Location::Path && is.fixed.is_none());
    let inputs: Vec<_> = parameters.map(|is| &is.field).chain(body_fields(operation, model)).collect();
    paging::Question { cx, dossier: &reading.dossier, operation, inputs: &inputs, keys, items }.decide()
}

//! An operation's statuses, and the body and headers of each.

use super::{Types, alternatives, errors, example_types, lower, operation::Draft, table_types, wrap};
use crate::{
    extract::{
        decide::Reading,
        expr::{item_mut, members},
        gather::{Shown, Table},
        habits::Scoped,
        label::{Media, Role},
        listing::{Entry, Reference, TypeExpr},
        signals::{Named, contents::Contents},
        vote::Strength,
        wire::{content_type, header, is_opaque, is_standard_header, reason},
    },
    model::{
        self, Encoding, Field, JsonKind, Location, Method, Operation, Origin, Parameter, Place, Response,
        Shape, TypeKind, is_json,
    },
};

/// The status that an example answers with.
pub(super) fn status_of(answer: &Shown<'_>, operation: &Operation) -> u16 {
    answer.status.unwrap_or_else(|| usual_status(answer.is_error, operation))
}

fn usual_status(is_error: bool, operation: &Operation) -> u16 {
    let mut statuses = operation.responses.iter().map(|response| response.status);
    match is_error {
        true => statuses.find(|status| *status >= 400).unwrap_or(400),
        false => statuses.find(|status| can_have_body(*status) && *status < 300).unwrap_or(200),
    }
}

fn can_have_body(status: u16) -> bool {
    !matches!(status, 204 | 205 | 300..400)
}

/// The response with this status, entered if it is new.
fn response<'o>(
    operation: &'o mut Operation,
    status: u16,
    description: &str,
    place: &Place,
) -> &'o mut Response {
    let at =
        operation.responses.binary_search_by_key(&status, |response| response.status).unwrap_or_else(|at| {
            operation.responses.insert(at, Response { status, place: place.clone(), ..Response::default() });
            at
        });
    let response = &mut operation.responses[at];
    if response.description.is_empty() || Some(response.description.as_str()) == reason(status) {
        if description.is_empty() { reason(status).unwrap_or_default() } else { description }
            .clone_into(&mut response.description);
    }
    response
}

pub(super) fn add(operation: &mut Operation, draft: &Draft<'_>, types: &mut Types<'_>) {
    add_statuses(operation, draft, types);
    // The first success with a body lends it to those that say nothing of theirs.
    let (mut usual, mut usual_described): (Option<Shape>, _) = (None, None);
    for at in 0..operation.responses.len() {
        let status = operation.responses[at].status;
        let is_its = |table: &&Table<'_>| {
            let by_role = || {
                table.role == if status >= 400 { Role::Failure } else { Role::Output }
                    && (status >= 400 || table.is_headers() || status == usual_status(false, operation))
            };
            table.role != Role::Input
                && table.cue.status.map_or_else(by_role, |only| only == status)
                && status != 304
        };
        let (of_headers, tables): (Vec<_>, Vec<_>) =
            draft.dossier.tables.iter().copied().filter(is_its).partition(|table| table.is_headers());
        let answers: Vec<_> = draft
            .dossier
            .answers
            .iter()
            .copied()
            .filter(|answer| status_of(answer, operation) == status)
            .filter(|answer| !alternatives::shows_other_series(answer, draft.reading))
            .collect();
        let response = &mut operation.responses[at];
        answers.iter().for_each(|answer| add_shown(response, answer));
        for table in of_headers {
            for entry in table.entries.iter().filter(|entry| !is_standard_header(&entry.field.name)) {
                add_header(
                    response,
                    lower::field(types, entry, draft.site(types.cx.outline[table.piece].section)),
                );
            }
        }
        if !can_have_body(status) || operation.method == Method::Head {
            continue;
        } else if status >= 400 {
            response.shape = failure(draft, status, &tables, &answers, types);
            continue;
        }
        let is_described = !tables.is_empty() || answers.iter().any(|answer| answer.body.is_some());
        let is_empty = |answer: &&Shown<'_>| {
            answer.headers.and_then(|headers| header(headers, "content-length")) == Some("0")
        };
        // That outranks JSON which stands near with no status of its own.
        let has_body = |answer: &&Shown<'_>| answer.body.is_some() && answer.status.is_some();
        if tables.is_empty() && answers.iter().any(is_empty) && !answers.iter().any(has_body) {
            continue;
        }
        response.shape = match draft.reading.gives.answer() {
            _ if is_described => Some(described(draft, &tables, &answers, types)),
            // Work that was only accepted has no result yet.
            _ if status == 202 && (usual.is_some() || draft.reading.gives.is_guess()) => None,
            Some(Contents::Nothing) => None,
            Some(Contents::Text(media) | Contents::Bytes(media))
                if is_opaque(media) && draft.reading.framing().is_some() =>
            {
                Some(Shape::Any)
            }
            Some(Contents::Text(media)) => {
                response.media_type = Some(media.clone());
                Some(Shape::String)
            }
            Some(Contents::Bytes(media)) => {
                response.media_type = Some(media.clone());
                Some(Shape::Binary)
            }
            _ if usual.is_some() => usual.clone(),
            Some(Contents::Named(named)) => Some(stated(draft, Some(named), types)),
            Some(Contents::Described) | None => Some(stated(draft, None, types)),
        };
        add_media_type(response, &answers, draft);
        if usual.is_none() && response.shape.is_some() {
            alternatives::add(response, draft, types);
        }
        usual = usual.or(response.shape.clone());
        usual_described =
            usual_described.or(response.shape.clone().filter(|shape| is_described && *shape != Shape::Any));
    }
    if let Some(usual) = usual_described {
        let unknown = operation
            .responses
            .iter_mut()
            .filter(|response| response.status < 300 && response.shape == Some(Shape::Any));
        unknown.for_each(|response| response.shape = Some(usual.clone()));
    }
    let general = Scoped::on(&types.cx.habits.statuses, types.cx.outline[draft.dossier.section].page)
        .filter(|status| status.code >= 400);
    for status in general.filter(|status| status.method.is_none_or(|method| method == draft.dossier.method()))
    {
        // With no parameter, a path picks nothing that could be missing.
        if status.code != 404 || operation.path.contains('{') {
            response(operation, status.code, &status.description, &status.place);
        }
    }
}

/// Gives a success with a body the media type that was decided, unless its own example has another.
fn add_media_type(response: &mut Response, answers: &[&Shown<'_>], draft: &Draft<'_>) {
    let Some(Media(media)) = draft.reading.produces.answer() else { return };
    let is_shown_otherwise =
        answers.iter().filter_map(|answer| answer.media_type()).any(|own| is_json(&own) && own != *media);
    if response.shape.is_none() || response.media_type.is_some() || is_shown_otherwise {
        return;
    }
    response.media_type = (media != Encoding::Json.media_type()).then(|| media.clone());
    // "A stream of pets" is no list of lists.
    let shows_list = answers
        .iter()
        .filter_map(|answer| answer.body?.node.as_ref())
        .any(|node| node.kind() == JsonKind::Array);
    if let Some(Shape::Array(item)) =
        response.shape.as_ref().filter(|_| draft.reading.framing().is_some() && !shows_list)
    {
        response.shape = Some(Shape::clone(item));
    }
}

fn add_statuses(operation: &mut Operation, draft: &Draft<'_>, types: &Types<'_>) {
    let (dossier, cx) = (draft.dossier, types.cx);
    for status in dossier.named_statuses(cx.lexicon) {
        response(operation, status.code, &status.description, &status.place);
    }
    let gives = &draft.reading.gives;
    let has_body = !gives.is_guess() && !gives.is(&Contents::Nothing);
    let mut successes =
        operation.responses.iter().map(|known| known.status).filter(|status| *status < 400 && *status != 304);
    if !successes
        .any(|status| can_have_body(status) || !has_body || status >= 300 && !gives.is(&Contents::Described))
    {
        let mut habits = Scoped::on(&cx.habits.statuses, cx.outline[dossier.section].page)
            .map(|status| (status.code, status.method));
        let usual = habits.find(|(code, method)| {
            *code < 300 && *method == Some(operation.method) && (can_have_body(*code) || !has_body)
        });
        let status = usual.map_or(if gives.is(&Contents::Nothing) { 204 } else { 200 }, |(code, _)| code);
        let place = dossier.successes().next().map_or(dossier.place, |answer| answer.place);
        response(operation, status, "", place);
    }
    if let Some(answer) = dossier.answers.iter().find(|answer| answer.is_error && answer.status.is_none()) {
        response(operation, usual_status(true, operation), "", answer.place);
    }
    if let Some(said) = dossier.prose().find(|said| said.prose.lower.contains("if-none-match")) {
        response(operation, 304, "", &said.prose.text.place);
    }
}

/// The body of a success with tables or examples of its own.
fn described(
    draft: &Draft<'_>,
    tables: &[&Table<'_>],
    answers: &[&Shown<'_>],
    types: &mut Types<'_>,
) -> Shape {
    let payloads = || answers.iter().filter_map(|answer| answer.body);
    let shown = example_types::telling(payloads());
    let keys = draft.reading.wrapping.answer().map_or(&[][..], |keys| &keys.0);
    let restored = shown.filter(|_| !keys.is_empty()).map(|node| wrap::restored(node, keys));
    let example = restored.as_ref().or(shown);
    let sketch = payloads().find_map(|payload| Some((payload.sketch.as_ref()?, &payload.place)));
    let own = match (tables.first(), sketch) {
        (Some(table), _) if table.is_whole => {
            let shape =
                lower::field(types, &table.entries[0], draft.site(types.cx.outline[table.piece].section))
                    .shape;
            let item = if let Shape::Array(item) = &shape { &**item } else { &shape };
            let fitted = if let (Shape::Named(id), Some(node)) = (item, example) {
                wrap::around(types, node, id, draft.wrapper("Response"))
            } else {
                None
            };
            return fitted.unwrap_or_else(|| enveloped(draft, shape, types));
        }
        (Some(table), _) => {
            let at = (types.cx.outline[table.piece].section, table.place);
            let id =
                table_types::response_type(draft, &table_types::joined(tables, example), at, false, types);
            Some((id, draft.reading.is_list(Role::Output)))
        }
        (None, Some((sketch, place)))
            if example.is_none()
                && Reading::named(&draft.reading.gives)
                    .is_none_or(|named| !restates(draft, sketch, named, types)) =>
        {
            if members(sketch).is_empty() {
                let shape = table_types::sketched(draft, sketch, "Response", types);
                return enveloped(draft, shape, types);
            }
            let rows: Vec<_> =
                members(sketch).iter().map(|entry| by_name_if_restated(draft, entry, types)).collect();
            let id = table_types::response_type(draft, &rows, (draft.dossier.section, place), false, types);
            Some((id, matches!(sketch, TypeExpr::Array(_))))
        }
        _ => None,
    };
    match (own, example) {
        (Some((id, _)), Some(node)) => table_types::fitted(draft, node, &id, "Response", types),
        (Some((id, is_list)), None) => {
            enveloped(draft, if is_list { Shape::array(Shape::Named(id)) } else { Shape::Named(id) }, types)
        }
        (None, Some(_)) if example_types::are_unlike(payloads()) => Shape::Any,
        (None, Some(node)) => example_types::answer(draft, node, types),
        (None, None) => stated(draft, Reading::named(&draft.reading.gives), types),
    }
}

/// A member of a sketch is of the type that it is named after, if it only has fields of that.
fn by_name_if_restated(draft: &Draft<'_>, entry: &Entry, types: &Types<'_>) -> Entry {
    let (mut entry, name) = (entry.clone(), entry.field.name.clone());
    let defined = types.cx.catalog.object_named(draft.dossier.section, &name);
    let named = defined.map(|id| Named::of(id, types.cx));
    if members(&entry.ty).len() > 1 && named.is_some_and(|named| restates(draft, &entry.ty, &named, types)) {
        *item_mut(&mut entry.ty) =
            TypeExpr::Named { reference: Reference { name, link: None }, fallback: None };
    }
    entry
}

/// Whether a sketch only has fields of a type that is named.
fn restates(draft: &Draft<'_>, sketch: &TypeExpr, named: &Named, types: &Types<'_>) -> bool {
    let id = example_types::named_type(draft, named, types);
    id.is_some_and(|id| members(sketch).iter().all(|entry| types.keys.has(&id, &entry.field.name)))
}

/// The body of a success that is named at most.
fn stated(draft: &Draft<'_>, named: Option<&Named>, types: &mut Types<'_>) -> Shape {
    let shape = named.and_then(|named| example_types::named(draft, named, "Response", types));
    // A habit of the examples is no ground for wrapping what is not known.
    let has_envelope =
        Scoped::on(&types.cx.habits.envelopes, types.cx.outline[draft.dossier.section].page).next().is_some();
    match shape {
        None if !has_envelope
            && draft.reading.wrapping.winner().is_none_or(|vote| vote.strength != Strength::Configured) =>
        {
            Shape::Any
        }
        shape => enveloped(draft, shape.unwrap_or_default(), types),
    }
}

/// A shape inside the envelope that it was decided to come in, and with that envelope's other members.
fn enveloped(draft: &Draft<'_>, shape: Shape, types: &mut Types<'_>) -> Shape {
    let dossier = draft.dossier;
    let keys = draft.reading.wrapping.answer().map_or(&[][..], |keys| &keys.0);
    let mut envelopes = Scoped::on(&types.cx.habits.envelopes, types.cx.outline[dossier.section].page);
    let envelope = envelopes.find(|envelope| keys.is_empty() || envelope.path.starts_with(keys));
    let entries = envelope.map_or(&[][..], |envelope| &envelope.entries);
    if let (Shape::Named(id), []) = (&shape, keys)
        && let Some(envelope) = envelope.filter(|_| types.model.types[id].role == model::Role::Body)
        && envelope.path.first().is_none_or(|holder| types.keys.has(id, holder))
    {
        let mut fields = types.model.types[id].fields().to_vec();
        wrap::add_members(types, &mut fields, entries, None, dossier.section);
        types.edit(id, |def| def.kind = TypeKind::Object(fields));
    }
    wrap::under(
        types,
        keys,
        shape,
        entries,
        (&draft.owner, &draft.resource),
        dossier.place,
        draft.wrapper("Response"),
    )
}

fn failure(
    draft: &Draft<'_>,
    status: u16,
    tables: &[&Table<'_>],
    answers: &[&Shown<'_>],
    types: &mut Types<'_>,
) -> Option<Shape> {
    let dossier = draft.dossier;
    let payloads = || answers.iter().filter_map(|answer| answer.body);
    let example = payloads().find_map(|payload| payload.example());
    let listed = tables.first().filter(|table| !table.is_whole).map(|table| {
        let at = (types.cx.outline[table.piece].section, table.place);
        table_types::response_type(draft, &table_types::joined(tables, example), at, true, types)
    });
    let mut cells = dossier.statuses().filter(|row| row.code == status).filter_map(|row| row.schema.as_ref());
    let linked = || {
        example_types::named_type(
            draft,
            &cells.find_map(|cell| Named::in_cell(cell, dossier.section, types.cx))?,
            types,
        )
    };
    match (listed.or_else(linked), example) {
        (Some(id), Some(node)) => {
            wrap::around(types, node, &id, draft.wrapper("Response")).or(Some(Shape::Named(id)))
        }
        (Some(id), None) => Some(Shape::Named(id)),
        (None, _) => {
            // A sketch has the keys of the error, though not its values.
            let node = example.or_else(|| payloads().find_map(|payload| payload.node.as_ref()));
            let shape = node.and_then(|node| errors::shape_of(node, dossier.section, &draft.resource, types));
            shape.or(payloads().next().map(|_| Shape::Any))
        }
    }
}

/// Enters the media type and the headers that an example shows.
fn add_shown(response: &mut Response, answer: &Shown<'_>) {
    let Some(headers) = answer.headers else { return };
    let media_type = content_type(headers).filter(|media| {
        media != "application/json" && Encoding::of(media) == Encoding::Json && answer.body.is_some()
    });
    response.media_type = response.media_type.take().or(media_type);
    for name in ["Location", "ETag"].into_iter().filter(|name| header(headers, name).is_some()) {
        add_header(
            response,
            Field { origin: Origin::Inferred, ..Field::new(name, Shape::String, answer.place) },
        );
    }
}

fn add_header(response: &mut Response, field: Field) {
    match response.headers.iter_mut().find(|known| known.name.eq_ignore_ascii_case(&field.name)) {
        Some(known) if field.origin == Origin::Documented => *known = field,
        Some(_) => {}
        None => response.headers.push(field),
    }
}

/// A read that can answer 304 takes `If-None-Match` and gives an `ETag`.
pub(super) fn make_conditional(operation: &mut Operation) {
    let place = operation.place.clone();
    let implied = |name, description: &str| Field {
        origin: Origin::Implied,
        description: description.to_owned(),
        ..Field::new(name, Shape::String, &place)
    };
    if !operation.parameters.iter().any(|parameter| parameter.field.name.to_lowercase().starts_with("if-")) {
        let field = implied("If-None-Match", "The `ETag` of the copy that the caller holds.");
        operation.parameters.push(Parameter { location: Location::Header, field, ..Parameter::default() });
    }
    if let Some(success) = operation.responses.first_mut() {
        add_header(success, implied("ETag", "Changes whenever the body does."));
    }
}

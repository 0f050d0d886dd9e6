//! An operation's request body.

use std::collections::HashMap;

use super::{Types, example_types, lower, operation::Draft, table_types, wrap};
use crate::{
    extract::{
        decide::{self, Reading},
        expr::{entries_of, item, members},
        gather::Input,
        label::{Role, Sent, Update},
        lexicon::Term,
        listing::{Entry, TypeExpr},
        page::Side,
        signals::contents::Contents,
        wire::{Request, Standing, encoding_of, header},
    },
    model::{self, Body, Encoding, Field, Node, Origin, Shape},
};

pub(super) fn body(draft: &Draft<'_>, types: &mut Types<'_>) -> Option<Body> {
    let (reading, dossier) = (draft.reading, draft.dossier);
    let vote = reading.sends.winner()?;
    let mut shape = match &vote.answer {
        Contents::Described => described(draft, types),
        Contents::Named(named) => example_types::named(draft, named, "Request", types)?,
        Contents::Text(media) | Contents::Bytes(media) => {
            let media_type = (media != Encoding::Raw.media_type()).then(|| media.clone());
            return Some(Body {
                shape: Shape::Binary,
                encodings: vec![Encoding::Raw],
                media_type,
                optional: is_said_optional(draft, types) || dossier.requests().any(is_empty),
                place: vote.place.clone(),
                ..Body::default()
            });
        }
        Contents::Nothing => return None,
    };
    let table = reading.sent(Sent::Body).find_map(|input| input.table).map(|table| table.place);
    let place =
        table.or(dossier.sent().next().map(|payload| &payload.place)).unwrap_or(dossier.place).clone();
    let mut encodings = reading.encodings.clone();
    if encodings[0] == Encoding::Lines && shape != Shape::Binary {
        encodings.truncate(1);
        if !matches!(shape, Shape::Array(_)) {
            shape = Shape::array(shape);
        }
    } else if matches!(shape, Shape::Named(_)) {
        encodings.retain(|encoding| *encoding != Encoding::Lines);
    } else {
        encodings = vec![if shape == Shape::Binary { Encoding::Raw } else { Encoding::Json }];
    }
    let media_type = reading
        .media
        .answer()
        .map(|media| media.0.clone())
        .filter(|media| encoding_of(media) == encodings[0] && media != encodings[0].media_type());
    let optional = is_said_optional(draft, types) || is_shown_optional(draft, &shape, types);
    let merges = decide::merging(reading, &shape, &types.model, types.cx).is(&Update::Merges);
    Some(Body { shape, encodings, media_type, optional, merges, place, ..Body::default() })
}

/// Whether a sentence or the title of the body says that it may be left out.
fn is_said_optional(draft: &Draft<'_>, types: &Types<'_>) -> bool {
    let sentences =
        draft.dossier.sentences().filter(|(said, _)| matches!(said.cue.side, None | Some(Side::Request)));
    let pieces = draft.dossier.own().flat_map(|account| &account.stretch.pieces);
    let titles = pieces
        .map(|piece| types.cx.outline.title_of(*piece))
        .filter(|title| !title.terms.has(Term::Response));
    // "Optional body parameters" are some of its fields.
    let titles =
        titles.map(|title| title.terms).filter(|terms| !terms.any(&[Term::Parameters, Term::Members]));
    sentences
        .map(|(_, sentence)| sentence.terms)
        .filter(|terms| !terms.any(&[Term::Parameters, Term::Response]))
        .chain(titles)
        .any(|terms| terms.has(Term::BodyOptional))
}

fn is_empty(request: &Request) -> bool {
    header(&request.headers, "content-length") == Some("0")
}

/// Whether all its fields are optional, and a whole request is shown with no body.
fn is_shown_optional(draft: &Draft<'_>, shape: &Shape, types: &Types<'_>) -> bool {
    let Shape::Named(id) = shape else { return false };
    let fields = types.model.types[id].fields();
    let mut bare =
        draft.dossier.calls.iter().filter(|call| call.body.is_none()).filter_map(|call| call.request);
    !fields.is_empty()
        && fields.iter().all(|field| !field.required)
        && bare.any(|request| {
            (request.standing == Standing::Command || is_empty(request))
                && request.form.is_none()
                && request.route.method == draft.dossier.method()
        })
}

fn described(draft: &Draft<'_>, types: &mut Types<'_>) -> Shape {
    let (reading, dossier) = (draft.reading, draft.dossier);
    let (rows, remarks): (Vec<_>, Vec<_>) = reading.sent(Sent::Body).partition(|input| input.table.is_some());
    let example = example_types::telling(dossier.sent());
    let whole = dossier
        .tables_of(Role::Input)
        .find(|table| table.is_whole)
        .and_then(|table| Some((table.entries.first()?, table.piece)));
    let whole = whole.or_else(|| {
        rows.first()
            .filter(|only| rows.len() == 1 && is_whole_body(&only.entry, types))
            .map(|only| (&*only.entry, only.piece))
    });
    if let Some((entry, piece)) = whole {
        return lower::field(types, entry, draft.site(types.cx.outline[piece].section)).shape;
    }
    if rows.is_empty() && example_types::are_unlike(dossier.sent()) {
        return Shape::Any;
    }
    let sketch = dossier.sent().find_map(|payload| payload.sketch.as_ref());
    let named = Reading::named(&reading.sends);
    if rows.is_empty()
        && let Some(node) = example
    {
        return from_example(draft, node, &remarks, types);
    }
    if rows.is_empty()
        && let Some(shape) = named.and_then(|named| example_types::named(draft, named, "Request", types))
    {
        return shape;
    }
    let mut entries = settle_required(&rows);
    let listed = entries.len();
    let others = remarks.iter().map(|input| input.entry.clone().into_owned());
    for entry in others.chain(sketch.into_iter().flat_map(members).cloned()).chain(form_entries(draft)) {
        // A sketch may have the rows under a key.
        let is_known = |name: &str| entries.iter().any(|known| known.field.name == name);
        let holds_rows = listed > 0 && members(&entry.ty).iter().any(|inner| is_known(&inner.field.name));
        if !is_known(&entry.field.name) && !holds_rows {
            entries.push(entry);
        }
    }
    entries
        .iter_mut()
        .filter(|entry| example.is_none_or(|node| node.get(&entry.field.name).is_none()))
        .for_each(|entry| type_like_answer(entry, draft, types));
    if example.is_none() && reading.encodings.first() == Some(&Encoding::Form) {
        entries.iter_mut().for_each(|entry| type_like_form(entry, draft));
    }
    let Some(first) = entries.first() else {
        return sketch.map_or(Shape::Any, |sketch| table_types::sketched(draft, sketch, "Request", types));
    };
    let (section, place) = rows.first().map_or((dossier.section, &first.field.place), |row| {
        (types.cx.outline[row.piece].section, &types.cx.outline[row.piece].place)
    });
    let id = table_types::table_type(
        draft,
        &format!("{}Request", draft.owner),
        model::Role::Body,
        &entries,
        (section, place),
        types,
    );
    let is_list = reading.is_list(Role::Input)
        || named.is_some_and(|named| named.many)
        || matches!(sketch, Some(TypeExpr::Array(_)));
    match example {
        Some(node) => table_types::fitted(draft, node, &id, "Envelope", types),
        None if is_list => Shape::array(Shape::Named(id)),
        None => Shape::Named(id),
    }
}

/// Gives a row with no type that of the same field in the answer, or in the type that the path names.
fn type_like_answer(entry: &mut Entry, draft: &Draft<'_>, types: &Types<'_>) {
    if !matches!(entry.ty, TypeExpr::Unstated) {
        return;
    }
    let name = &entry.field.name;
    let of_noun = draft.noun_type(types).and_then(|id| {
        types.model.types[&id]
            .fields()
            .iter()
            .find(|field| field.name == *name)
            .map(|field| field.shape.clone())
    });
    let shown = || {
        let answer = draft.dossier.answered()?;
        let holder = std::iter::once(answer)
            .chain(answer.members().iter().map(|(_, value)| value))
            .find(|node| node.get(name).is_some())?;
        entries_of(holder).into_iter().find(|shown| shown.field.name == *name).map(|shown| shown.ty)
    };
    // An example's object or list is too particular to go by.
    if let Some(ty @ TypeExpr::Scalar(_)) = of_noun
        .filter(|shape| !matches!(shape, Shape::Any | Shape::Named(_) | Shape::Array(_)))
        .map(TypeExpr::Scalar)
        .or_else(shown)
    {
        entry.ty = ty;
    }
}

/// A row with no type is text if that is all that it is shown as.
fn type_like_form(entry: &mut Entry, draft: &Draft<'_>) {
    let mut pairs =
        draft.dossier.requests().filter_map(|request| request.form.as_ref()).flat_map(|(_, pairs)| pairs);
    if matches!(entry.ty, TypeExpr::Unstated)
        && pairs.any(|(name, _)| *name == entry.field.name && !name.ends_with("[]"))
    {
        entry.ty = TypeExpr::Scalar(Shape::String);
    }
}

/// One row is the whole body if it is called after its type, or called "body" and is no plain value.
fn is_whole_body(entry: &Entry, types: &Types<'_>) -> bool {
    let is_body = types.cx.lexicon.is(Term::InBody, &entry.field.name);
    match item(&entry.ty) {
        TypeExpr::Named { reference, .. } => is_body || entry.field.name == reference.name,
        _ => is_body && matches!(entry.ty, TypeExpr::Array(_)),
    }
}

/// `remarks` are the inputs that only prose names. They join a type that is this body's alone.
fn from_example(draft: &Draft<'_>, node: &Node, remarks: &[&Input<'_>], types: &mut Types<'_>) -> Shape {
    let named =
        Reading::named(&draft.reading.sends).and_then(|named| example_types::named_type(draft, named, types));
    let candidates: Vec<_> =
        named.into_iter().chain(draft.noun_type(types)).chain(types.main(draft.dossier.section)).collect();
    let shape = example_types::shape_of(draft, node, &candidates, "Request", types);
    let Shape::Named(id) = &shape else { return shape };
    let def = &types.model.types[id];
    if def.origin == Origin::Inferred && def.role == model::Role::Body && wrap::is_plain(def) {
        let fields = def.fields().to_vec();
        let fields = lower::more_fields(
            types,
            fields,
            remarks.iter().map(|input| &*input.entry),
            draft.site(draft.dossier.section),
        );
        types.edit(id, |def| def.kind = model::TypeKind::Object(fields));
    }
    shape
}

/// The fields that example forms show.
fn form_entries(draft: &Draft<'_>) -> Vec<Entry> {
    let requests = draft
        .dossier
        .requests()
        .filter_map(|request| Some((&request.form.as_ref()?.1, &request.route.place)));
    let pairs = requests.flat_map(|(pairs, place)| pairs.iter().map(move |pair| (pair, place)));
    let is_elsewhere = |name: &str| {
        draft
            .reading
            .inputs
            .iter()
            .any(|(input, _)| input.entry.field.name.split('[').next() == name.split('[').next())
    };
    let entry = |((name, value), place): (&(String, String), _)| Entry {
        field: Field { origin: Origin::Inferred, ..Field::new(name, Shape::Any, place) },
        // To curl, `@` means the bytes of a file.
        ty: TypeExpr::Scalar(if value.starts_with('@') { Shape::Binary } else { Shape::String }),
        ..Entry::default()
    };
    pairs.filter(|((name, _), _)| !is_elsewhere(name)).map(entry).collect()
}

/// The entries of a body. Where several tables are its alternatives, no row of one alone is required.
fn settle_required(rows: &[&Input<'_>]) -> Vec<Entry> {
    let place = |row: &Input<'_>| row.entry.sent_in.or(row.table.and_then(|table| table.cue.sent_in));
    let demanding: HashMap<_, _> =
        rows.iter().filter(|row| row.entry.field.required).map(|row| (row.piece, place(row))).collect();
    let settle = |row: &&Input<'_>| {
        let mut entry = row.entry.clone().into_owned();
        let elsewhere =
            demanding.iter().any(|(table, sent_in)| *table != row.piece && *sent_in == place(row));
        // The wrapper of `pet[name]` is as required as what it holds.
        let is_wrapper =
            entry.implied && rows.len() == 1 && members(&entry.ty).iter().any(|inner| inner.field.required);
        entry.field.required = (entry.field.required || is_wrapper) && !elsewhere;
        entry
    };
    rows.iter().map(settle).collect()
}

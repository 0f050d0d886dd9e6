//! An operation's parameters: in its path, its query and its headers.

use super::{Types, lower, operation::Draft};
use crate::{
    extract::{
        codes, decide,
        gather::Input,
        habits::{Scoped, is_placeholder},
        label::Sent,
        listing::{Entry, TypeExpr, adopt},
        wire::{is_header_name, is_standard_header, root_of},
    },
    finding::Finding,
    inflect::key,
    model::{Field, Location, Operation, Origin, Parameter, Shape, Style, placeholders},
};

pub(super) fn add(operation: &mut Operation, draft: &Draft<'_>, types: &mut Types<'_>) {
    add_path(operation, draft, types);
    let whole: Vec<_> =
        draft.reading.sent(Sent::Query).filter_map(|input| whole_object(input, draft, types)).collect();
    let is_part = |name: &str| whole.iter().any(|entry| is_inside(name, &entry.field.name));
    for (input, decision) in &draft.reading.inputs {
        let name = &input.entry.field.name;
        match decision.answer() {
            Some(Sent::Query) if is_part(name) => {}
            _ if types.cx.habits.is_credential(name) => {}
            Some(Sent::Header) if is_standard_header(name) => {}
            Some(Sent::Header) => add_one(operation, draft, Location::Header, input, &input.entry, types),
            Some(Sent::Query) => match whole.iter().find(|entry| entry.field.name == *name) {
                Some(entry) if find(operation, Location::Query, name).is_none() => {
                    let field = Field { nullable: false, ..field_of(draft, input, entry, types) };
                    operation.parameters.push(Parameter { field, ..Parameter::default() });
                }
                Some(_) => {}
                None => add_one(operation, draft, Location::Query, input, &input.entry, types),
            },
            _ => {}
        }
    }
    add_shown_query(operation, draft, &is_part, types);
    add_shown_headers(operation, draft, types);
}

/// Whether a name is that of a part of `object`: `window.limit` or `window[limit]`.
fn is_inside(name: &str, object: &str) -> bool {
    name.strip_prefix(object).is_some_and(|rest| rest.starts_with(['.', '[']) && rest != "[]")
}

/// An object in the query with the rows that detail it, if their names are not what is sent.
fn whole_object(input: &Input<'_>, draft: &Draft<'_>, types: &Types<'_>) -> Option<Entry> {
    let entry = &*input.entry;
    let nested = match &entry.ty {
        TypeExpr::Object(nested) => &nested[..],
        TypeExpr::Map(_) | TypeExpr::Unstated | TypeExpr::Scalar(Shape::Any) => &[],
        _ => return None,
    };
    let rows = draft.reading.sent(Sent::Query).map(|row| &*row.entry);
    let rows: Vec<_> = rows.filter(|row| is_inside(&row.field.name, &entry.field.name)).collect();
    let mut names =
        rows.iter().map(|row| &row.field.name).chain(nested.iter().filter_map(|row| row.path.as_ref()));
    (!entry.implied && rows.len() + nested.len() > 0).then_some(())?;
    match decide::spelling(draft.reading, &entry.field, false, false, types.cx).answer()? {
        Style::Json => {}
        Style::Brackets if names.any(|name| name.contains('.')) => {}
        _ => return None,
    }
    let mut whole = vec![Entry { sent_in: None, ..entry.clone() }];
    for row in rows {
        adopt(&mut whole, &Entry { sent_in: None, ..row.clone() }, types.cx.lexicon.vocabulary);
    }
    whole.into_iter().next()
}

/// A name in the query as the examples spell it, where that differs only in its brackets and dots.
fn as_shown(name: &str, is_list: bool, draft: &Draft<'_>) -> Option<String> {
    let steps = |name: &str| name.replace('[', ".").replace(']', "");
    let shown = || draft.dossier.query().map(|(name, _)| name);
    if shown().any(|known| known == name) {
        return None;
    }
    if let Some(known) = shown()
        .find(|known| steps(known) == steps(name) || !is_list && known.strip_suffix("[]") == Some(name))
    {
        return Some(known.clone());
    }
    // Another part of the same object shows how this one is spelt.
    let dotted = steps(name);
    let (root, rest) = dotted.split_once('.').filter(|_| !name.ends_with("[]"))?;
    let other = shown().find(|known| is_inside(known, root))?;
    Some(if root_of(other) == root { format!("{root}[{}]", rest.replace('.', "][")) } else { dotted })
}

fn field_of(draft: &Draft<'_>, input: &Input<'_>, entry: &Entry, types: &mut Types<'_>) -> Field {
    let piece = &types.cx.outline[input.piece];
    let file = input.table.map_or(&draft.dossier.place.file, |table| &table.place.file);
    lower::field(types, entry, lower::Site { owner_file: file, ..draft.site(piece.section) })
}

fn add_path(operation: &mut Operation, draft: &Draft<'_>, types: &mut Types<'_>) {
    let path = operation.path.clone();
    let rows = || draft.reading.sent(Sent::Path);
    for name in placeholders(&path) {
        let only = || {
            rows().next().filter(|_| {
                rows().count() == 1
                    && placeholders(&path).count() == 1
                    && draft.dossier.own().all(|account| account.routes.len() == 1)
            })
        };
        let mut field = match rows().find(|row| key(&row.entry.field.name) == key(name)).or_else(only) {
            Some(row) => field_of(draft, row, &row.entry, types),
            None => Field { origin: Origin::Implied, ..Field::new(name, Shape::String, &operation.place) },
        };
        (field.name, field.required, field.nullable, field.default) = (name.to_owned(), true, false, None);
        if matches!(field.shape, Shape::Any | Shape::Map(_) | Shape::Array(_) | Shape::Binary) {
            field.shape = Shape::String;
        }
        operation.parameters.push(Parameter { location: Location::Path, field, ..Parameter::default() });
    }
}

fn find<'o>(operation: &'o mut Operation, location: Location, name: &str) -> Option<&'o mut Parameter> {
    let is_it = |known: &str| {
        if location == Location::Header {
            known.eq_ignore_ascii_case(name)
        } else {
            known.trim_end_matches("[]") == name.trim_end_matches("[]")
        }
    };
    operation.parameters.iter_mut().find(|known| known.location == location && is_it(&known.field.name))
}

fn add_one(
    operation: &mut Operation,
    draft: &Draft<'_>,
    location: Location,
    input: &Input<'_>,
    entry: &Entry,
    types: &mut Types<'_>,
) {
    let (name, is_header) = (&entry.field.name, location == Location::Header);
    if is_header && !is_header_name(name) {
        let finding = Finding::new(
            codes::TABLE_NOT_ATTACHED,
            &entry.field.place,
            format!("`{name}` cannot be the name of a header"),
        );
        return types
            .findings
            .push(finding.with_help("write the name as it is sent, with letters, digits and dashes"));
    }
    // A query has no nesting: `page[size]` is a name.
    if let TypeExpr::Object(inner) = &entry.ty
        && !inner.is_empty()
    {
        for mut inner in inner.iter().cloned() {
            let dotted =
                inner.path.take().filter(|path| path.contains('.') && path.starts_with(name.as_str()));
            inner.field.name = dotted.unwrap_or_else(|| format!("{name}[{}]", inner.field.name));
            inner.field.required &= entry.field.required || entry.implied;
            add_one(operation, draft, location, input, &inner, types);
        }
        return;
    }
    let is_list = matches!(entry.ty, TypeExpr::Array(_));
    let shown = as_shown(name, is_list, draft).filter(|_| !is_header);
    if let Some(known) = find(operation, location, shown.as_ref().unwrap_or(name)) {
        // What only one way to call it takes is not required.
        return lower::compare(types, &mut known.field, entry);
    }
    let mut field = match (&entry.ty, is_header) {
        // The type column of a table of headers often holds a sample value.
        (TypeExpr::Named { .. } | TypeExpr::Unstated, true) => {
            Field { shape: Shape::String, ..entry.field.clone() }
        }
        _ => field_of(draft, input, entry, types),
    };
    field.nullable = false;
    // Brackets are part of a name in a query.
    if let Some(path) = entry.path.as_ref().filter(|path| path.strip_suffix("[]") == Some(name)) {
        field.name.clone_from(path);
    }
    field.name = shown.unwrap_or(field.name);
    // A sentence on all calls gives a header its one value as a default.
    let value = field.default.take_if(|_| is_header && field.required && input.table.is_none());
    let fixed =
        value.and_then(|value| value.as_str().filter(|value| !is_placeholder(value)).map(str::to_owned));
    let odata_filter = types.cx.habits.paging.is_odata_filter(&field.name);
    operation.parameters.push(Parameter { location, field, fixed, odata_filter, ..Parameter::default() });
}

/// Adds the query parameters that only routes and examples show.
fn add_shown_query(
    operation: &mut Operation,
    draft: &Draft<'_>,
    is_part: &dyn Fn(&str) -> bool,
    types: &Types<'_>,
) {
    let habits = types.cx.habits;
    for (name, _) in draft.dossier.query().filter(|(name, _)| !is_part(name)) {
        let indexed = name
            .strip_suffix(']')
            .and_then(|name| name.rsplit_once('['))
            .filter(|(_, index)| index.bytes().all(|b| b.is_ascii_digit()));
        let name = indexed.map_or(name.as_str(), |(name, _)| name);
        let is_listed = draft
            .reading
            .inputs
            .iter()
            .any(|(input, _)| input.entry.field.name.trim_end_matches("[]") == name);
        if is_listed || find(operation, Location::Query, name).is_some() || habits.is_credential(name) {
            continue;
        }
        let mut common = Scoped::on(&habits.common, types.cx.outline[draft.dossier.section].page);
        let field = match common.find(|common| common.entry.field.name == name).map(|common| &common.entry) {
            Some(Entry { field, ty: TypeExpr::Scalar(shape), .. }) => {
                Field { shape: shape.clone(), required: false, ..field.clone() }
            }
            Some(entry) => Field { required: false, ..entry.field.clone() },
            None => Field { origin: Origin::Inferred, ..Field::new(name, Shape::Any, draft.dossier.place) },
        };
        operation.parameters.push(Parameter {
            odata_filter: habits.paging.is_odata_filter(name),
            field,
            ..Parameter::default()
        });
    }
}

/// Adds the headers that only examples show.
fn add_shown_headers(operation: &mut Operation, draft: &Draft<'_>, types: &Types<'_>) {
    let (habits, dossier) = (types.cx.habits, draft.dossier);
    let shown = dossier.own().flat_map(|account| {
        account
            .calls
            .iter()
            .filter_map(|call| call.request)
            .flat_map(|request| &request.headers)
            .chain(account.headers.iter().copied())
    });
    for (name, place) in shown.map(|(name, _)| (name, dossier.place)).chain(&habits.headers.general) {
        if is_standard_header(name) || habits.is_credential(name) {
            continue;
        }
        if find(operation, Location::Header, name).is_none() {
            let field = Field { origin: Origin::Inferred, ..Field::new(name, Shape::String, place) };
            operation.parameters.push(Parameter {
                location: Location::Header,
                field,
                ..Parameter::default()
            });
        }
        if let Some((parameter, value)) =
            find(operation, Location::Header, name).zip(habits.headers.fixed(name))
        {
            (parameter.fixed, parameter.field.required) = (Some(value.clone()), true);
        }
    }
}

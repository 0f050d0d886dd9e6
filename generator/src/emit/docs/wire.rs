//! How an operation's values are spelled, and how its list is walked, as short facts.

use serde_json::{Value, json};

use crate::{
    emit::{
        sample::{self, Purpose},
        spelling,
    },
    model::{Body, CursorSource, Field, Location, Model, Paging, Shape, Style, TypeKind},
};

/// The facts of how to walk a list.
pub(super) fn paging(paging: &Paging) -> Vec<(&'static str, String)> {
    let keys = |path: &Vec<String>| path.join(".");
    let cursor = paging.cursor.as_ref();
    let source = cursor.map(|cursor| match &cursor.source {
        CursorSource::Body(path) => ("Cursor at", keys(path)),
        CursorSource::LastItem(path) if path.is_empty() => ("Cursor is the", "last item".to_owned()),
        CursorSource::LastItem(path) => ("Cursor in the last item's", keys(path)),
        CursorSource::Header(name) => ("Cursor in the header", name.clone()),
    });
    let ways = [
        paging.next_link.as_ref().map(|path| ("Next page at", keys(path))),
        paging.page_parameter.clone().map(|name| ("Numbered by", name)),
        paging.offset_parameter.clone().map(|name| ("Items skipped by", name)),
        source,
        cursor.map(|cursor| ("Sent back as", cursor.parameter.clone())),
    ];
    let mut facts = Vec::from_iter((!paging.items.is_empty()).then(|| ("Items in", keys(&paging.items))));
    facts.extend(ways.iter().all(Option::is_none).then(|| ("Next page in the header", "Link".to_owned())));
    facts.extend(ways.into_iter().flatten());
    facts.extend(paging.has_more.as_ref().map(|path| ("More follow while", keys(path))));
    facts.extend(paging.total.as_ref().map(|path| ("Total in", keys(path))));
    facts
}

/// How a value with parts looks on the wire: `ids=…,…`.
pub(super) fn spelled(model: &Model, field: &Field, style: Style, location: Location) -> Option<String> {
    const MOST_PAIRS: usize = 2;
    let dots = || Value::from("…");
    let value = match model.underlying(&field.shape) {
        _ if style == Style::Slashes => return Some("…/…".to_owned()),
        _ if style == Style::Json => return Some("JSON text".to_owned()),
        shape if model.is_scalar(shape) => return None,
        shape if model.is_scalar_list(shape) => vec![dots(), dots()].into(),
        Shape::Map(_) => json!({ "key": dots() }),
        _ => sample::field(model, field, Purpose::Response),
    };
    if location != Location::Query {
        return value.is_array().then(|| spelling::text(&value, style));
    }
    let pairs = spelling::pairs(&field.name, &value, style).into_iter().take(MOST_PAIRS);
    let pair = |(name, text): (String, String)| match text.starts_with('…') {
        true => format!("{name}={}", text.replace(' ', "%20")),
        false => format!("{name}=…"),
    };
    Some(pairs.map(pair).collect::<Vec<_>>().join("&")).filter(|text| !text.is_empty())
}

pub(super) fn form_spellings(model: &Model, body: &Body) -> Vec<String> {
    let is_form = body.can_be_form();
    let Some(TypeKind::Object(fields)) = model.kind_of(model.underlying(&body.shape)).filter(|_| is_form)
    else {
        return Vec::new();
    };
    let field = |field: &Field| match body.style_of(&field.name) {
        Style::Json => Some(format!("{}=<JSON text>", field.name)),
        style => spelled(model, field, style, Location::Query),
    };
    fields.iter().filter(|field| !field.read_only).filter_map(field).collect()
}

//! How an operation's list is walked.

use super::{Corrector, is_http_token, set_optional_text};
use crate::{
    Error,
    config::{CursorEdit, PagingEdit, Placed},
    model::{Cursor, CursorSource, Framing, Location, Model, Operation, Paging, Shape, TypeKind},
};

impl Corrector<'_> {
    /// Runs once the shapes are final, because paging leads through them.
    pub(super) fn apply_paging(&mut self) {
        let config = self.config;
        for (name, edit) in &config.operations {
            let (Some(index), Some(edit)) = (self.find_operation(name), &edit.paging) else { continue };
            let operation = &self.model.operations[index];
            let is_fixed = |name: &&Placed| {
                operation.parameters.iter().any(|it| it.field.name == ***name && it.fixed.is_some())
            };
            let fixed = edit.page_parameter.as_ref().filter(is_fixed);
            match edited(self.model, operation, name, edit) {
                Ok(paging) => self.model.operations[index].paging = paging,
                Err(error) => self.fail(error),
            }
            if let Some(fixed) = fixed {
                self.warn(
                    fixed,
                    format!("`{fixed}` is fixed, so it cannot number pages"),
                    "take out its `fixed`",
                );
            }
        }
    }
}

fn keys(path: &[Placed]) -> Vec<String> {
    path.iter().map(Placed::to_string).collect()
}

fn edited(
    model: &Model,
    operation: &Operation,
    name: &Placed,
    edit: &PagingEdit,
) -> Result<Option<Paging>, Error> {
    if edit.drop {
        return match operation.paging {
            Some(_) => Ok(None),
            None => Err(name.error(format!("`{name}` has no paging to drop"))),
        };
    }
    let refusal = |fault: &str| name.error(format!("cannot page through `{name}`: {fault}"));
    let ways = [edit.page_parameter.is_some(), edit.offset_parameter.is_some(), edit.cursor.is_some()];
    if ways.into_iter().filter(|is_set| *is_set).count() > 1 {
        return Err(refusal("it takes only one of `page_parameter`, `offset_parameter` and `cursor`"));
    }
    let mut paging = operation.paging.clone().unwrap_or_default();
    // The way that the entry names must be the one that a client takes.
    if edit.offset_parameter.is_some() || edit.cursor.is_some() {
        (paging.next_link, paging.page_parameter) = (None, None);
    }
    if ways.contains(&true) || edit.next_link.is_some() {
        (paging.offset_parameter, paging.cursor) = (None, None);
    }
    paging.items = edit.items.as_deref().map_or(paging.items, keys);
    paging.next_link = edit.next_link.as_deref().map(keys).or(paging.next_link);
    paging.has_more = edit.has_more.as_deref().map(keys).or(paging.has_more);
    paging.total = edit.total.as_deref().map(keys).or(paging.total);
    set_optional_text(&mut paging.page_parameter, &edit.page_parameter);
    set_optional_text(&mut paging.offset_parameter, &edit.offset_parameter);
    paging.cursor = edit.cursor.as_ref().map(cursor).transpose()?.or(paging.cursor);
    match fault(model, operation, &paging) {
        Some(fault) => Err(refusal(&fault)
            .help("correct the name, or add what is missing under `parameters` or `responses`")),
        None => Ok(Some(paging)),
    }
}

fn cursor(edit: &CursorEdit) -> Result<Cursor, Error> {
    let source = match (&edit.body, &edit.last_item, &edit.header) {
        (Some(path), None, None) => CursorSource::Body(keys(path)),
        (None, Some(path), None) => CursorSource::LastItem(keys(path)),
        (None, None, Some(name)) if is_http_token(name) => CursorSource::Header(name.to_string()),
        _ => {
            let error =
                edit.parameter.error(format!("the cursor `{}` must come from one place", edit.parameter));
            return Err(
                error.help("write `body: [meta, next]`, `last_item: [id]` or `header: X-Next-Cursor`")
            );
        }
    };
    Ok(Cursor { parameter: edit.parameter.to_string(), source })
}

/// The shape that keys lead to. Inside free-form JSON they may lead to anything.
fn shape_at<'m>(model: &'m Model, from: &'m Shape, path: &[String]) -> Option<&'m Shape> {
    path.iter().try_fold(model.underlying(from), |shape, key| {
        let inner = match (shape, model.kind_of(shape)) {
            (Shape::Any, _) => shape,
            (Shape::Map(value), _) => value,
            (_, Some(TypeKind::Object(fields))) => &fields.iter().find(|field| field.name == *key)?.shape,
            // Each form may have the key, with its own type.
            (Shape::Union(_), _) | (_, Some(TypeKind::Tagged(_))) => &Shape::Any,
            _ => return None,
        };
        Some(model.underlying(inner))
    })
}

/// Why a client could not follow `paging`.
pub(super) fn fault(model: &Model, operation: &Operation, paging: &Paging) -> Option<String> {
    let response = operation.responses.iter().find(|response| response.status < 400);
    if response.is_some_and(|response| Framing::of(response.sent_as()).is_some()) {
        return Some("its response is a stream".to_owned());
    }
    let body = response.and_then(|response| response.shape.as_ref()).unwrap_or(&Shape::Any);
    let misses = |key: &str, path: &[String], what: &str| {
        format!("`{key}: [{}]` does not lead to {what}", path.join(", "))
    };
    let Some(Shape::Array(item)) = shape_at(model, body, &paging.items) else {
        return Some(misses("items", &paging.items, "an array in its response"));
    };
    let source = paging.cursor.as_ref().map(|cursor| &cursor.source);
    let in_body = source.and_then(|it| if let CursorSource::Body(path) = it { Some(path) } else { None });
    let in_item = source.and_then(|it| if let CursorSource::LastItem(path) = it { Some(path) } else { None });
    type Test<'t> = &'t dyn Fn(&Shape) -> bool;
    let is_link: Test = &|it| matches!(it, Shape::String | Shape::Link(_));
    let is_count: Test = &|it| *it != Shape::Boolean && model.is_scalar(it);
    // A cursor is only handed back, so it may be anything.
    let paths: [(_, _, _, Test, _); 5] = [
        ("next_link", body, paging.next_link.as_ref(), is_link, "a string or a link in its response"),
        (
            "has_more",
            body,
            paging.has_more.as_ref(),
            &|it| *it == Shape::Boolean,
            "a boolean in its response",
        ),
        ("total", body, paging.total.as_ref(), is_count, "a number in its response"),
        ("body", body, in_body, &|it| !std::ptr::eq(it, model.underlying(body)), "a field of its response"),
        ("last_item", item, in_item, &|_| true, "a field of its items"),
    ];
    for (key, from, path, suits, what) in paths {
        let Some(path) = path else { continue };
        if !shape_at(model, from, path)
            .is_some_and(|shape| matches!(shape, Shape::Any | Shape::Union(_)) || suits(shape))
        {
            return Some(misses(key, path, what));
        }
    }
    let find = |name: &str, location| {
        operation.parameters.iter().find(|it| it.location == location && it.field.name == name)
    };
    let can_vary = |name: &str, location| find(name, location).is_some_and(|it| it.fixed.is_none());
    let is_in_body = |name: &String| {
        operation
            .body
            .as_ref()
            .is_some_and(|it| shape_at(model, &it.shape, std::slice::from_ref(name)).is_some())
    };
    let page = paging.page_parameter.as_ref().filter(|name| find(name, Location::Query).is_none());
    let offset = paging.offset_parameter.as_ref().filter(|name| !can_vary(name, Location::Query));
    if let Some(name) = page.or(offset) {
        return Some(format!("it has no query parameter `{name}` that a caller sets"));
    }
    let name = &paging.cursor.as_ref()?.parameter;
    (!can_vary(name, Location::Query) && !can_vary(name, Location::Header) && !is_in_body(name))
        .then(|| format!("it has no parameter, and its body no field, `{name}` that a caller sets"))
}

//! Turns the pages' example into a body that is about this run's records alone.
//!
//! A server may match a new record to an old one by its name or address, and then change the old one. So each such
//! value gets the run's mark, and each reference leads to a record of the run.

use std::{
    collections::{HashMap, hash_map::RandomState},
    hash::BuildHasher,
};

use heck::ToSnakeCase;
use serde_json::{Map, Value};

use super::{
    address::{Routes, Url},
    inputs::referent,
    records::record_at,
    run::Run,
};
use crate::{
    emit::sample::{self, Purpose},
    inflect,
    model::{Field, Node, Operation, Shape, TypeKind},
};

/// The last words of the fields that servers match records by.
const IDENTIFYING: &[&str] = &[
    "id",
    "identifier",
    "name",
    "username",
    "login",
    "handle",
    "slug",
    "key",
    "title",
    "label",
    "sku",
    "reference",
    "alias",
];

/// What makes this run's values its own.
pub(super) struct Marks {
    /// Lower-case letters and digits, which nearly any name may hold.
    pub mark: String,
    number: u32,
    /// Marked texts by their originals, so that a later example that names one finds it.
    renamed: HashMap<String, String>,
}

impl Marks {
    pub fn new() -> Self {
        let number = RandomState::new().hash_one(0) as u32;
        Self { mark: format!("sm{number:08x}"), number, renamed: HashMap::new() }
    }
}

/// A reference that no record of the run can stand in for, by the name of its field.
pub(super) struct Foreign(pub String);

pub(super) struct Adapter<'a, 'm> {
    pub run: &'a Run<'m>,
    pub marks: &'a mut Marks,
    /// The id of the record that is being changed.
    pub own_id: Option<&'a str>,
    /// Records that are there already. A text that one of them has is marked, whatever its field.
    pub existing: &'a [Value],
    /// A reference that the run has no record for is left out, if it is optional.
    pub drops: bool,
    /// A required one may then be to another's record, which a plain creation does not change.
    pub refers: bool,
}

impl Adapter<'_, '_> {
    /// `fallback` serves where the pages have no example.
    pub fn body(
        &mut self,
        operation: &Operation,
        fallback: Option<&Value>,
    ) -> Result<Option<Value>, Foreign> {
        let Some(body) = &operation.body else { return Ok(None) };
        let shown =
            self.run.exchanges.usual_request(operation).and_then(|it| it.valid_body()).map(Node::to_value);
        let value = shown
            .or(fallback.cloned())
            .unwrap_or_else(|| sample::value(self.run.model, &body.shape, Purpose::Request));
        self.value(&value, &body.shape, None, "", 0).map(Some)
    }

    fn value(
        &mut self,
        value: &Value,
        shape: &Shape,
        field: Option<&Field>,
        key: &str,
        depth: usize,
    ) -> Result<Value, Foreign> {
        let model = self.run.model;
        let shape = model.underlying(shape);
        match value {
            Value::Array(items) => {
                let shape = if let Shape::Array(item) = shape { item } else { &Shape::Any };
                items.iter().map(|item| self.value(item, shape, field, key, depth)).collect()
            }
            Value::Object(members) => {
                let fields =
                    if let Some(TypeKind::Object(fields)) = model.kind_of(shape) { &fields[..] } else { &[] };
                let mut adapted = Map::new();
                for (name, member) in members {
                    let field = fields.iter().find(|field| field.name == *name);
                    match self.value(
                        member,
                        field.map_or(&Shape::Any, |it| &it.shape),
                        field,
                        name,
                        depth + 1,
                    ) {
                        Ok(member) => _ = adapted.insert(name.clone(), member),
                        Err(_) if self.drops && name != "href" && !field.is_some_and(|it| it.required) => {}
                        Err(foreign) => return Err(foreign),
                    }
                }
                Ok(adapted.into())
            }
            Value::String(_) | Value::Number(_) => self.scalar(value, shape, field, key, depth),
            _ => Ok(value.clone()),
        }
    }

    fn scalar(
        &mut self,
        value: &Value,
        shape: &Shape,
        field: Option<&Field>,
        key: &str,
        depth: usize,
    ) -> Result<Value, Foreign> {
        let like = |id: &str| {
            id.parse::<u64>().ok().filter(|_| value.is_number()).map_or_else(|| id.into(), Value::from)
        };
        if let Some(link) = value.as_str().and_then(|text| self.link(text, key)) {
            return link.map(Value::from);
        }
        match (referent(key).as_deref(), self.own_id) {
            (Some(""), Some(id)) if depth <= 1 => return Ok(like(id)),
            (Some(""), None) if depth <= 1 && value.is_number() && self.refers => {
                return Ok((1_000_000_000 + self.marks.number % 1_000_000_000).into());
            }
            (Some(""), _) if value.is_number() => return Err(Foreign(key.to_owned())),
            (Some(""), _) | (None, _) => {}
            (Some(noun), _) => {
                let may_refer = self.refers && self.drops && field.is_some_and(|field| field.required);
                let is_record = self.run.collections.iter().any(|collection| collection.noun == noun);
                match self.run.given(key).map(str::to_owned).or_else(|| self.run.id_for(noun, !may_refer)) {
                    Some(id) => return Ok(like(&id)),
                    None if is_record || !self.refers => return Err(Foreign(key.to_owned())),
                    // It is no record of this API, so it may be what the new one is matched by.
                    None => {}
                }
            }
        }
        let Some(text) = value.as_str().filter(|_| matches!(shape, Shape::String | Shape::Any)) else {
            return Ok(value.clone());
        };
        let Marks { mark, number, renamed } = &mut *self.marks;
        let address =
            text.split_once('@').filter(|(_, host)| host.contains('.') && !text.contains([' ', '/']));
        let identifies = IDENTIFYING.contains(&&*inflect::singular(inflect::last_word(&key.to_snake_case())));
        let is_taken = depth == 1
            && text.contains(|c: char| c.is_ascii_digit())
            && self.existing.iter().any(|record| record.get(key) == Some(value));
        let marked = match address {
            _ if text.contains(&**mark) => text.to_owned(),
            // No mail reaches this domain.
            Some((user, _)) => format!("{user}{mark}@example.org"),
            None if !identifies && !is_taken => {
                return Ok(renamed.get(text).map_or(text, |marked| marked).into());
            }
            None if is_uuid(text) => format!("{number:08x}{}", &text[8..]),
            None => {
                let longest =
                    field.and_then(|field| field.constraints.max_length).map_or(usize::MAX, |it| it as usize);
                let kept = text.chars().take(longest.saturating_sub(mark.len()));
                kept.chain(mark.chars().skip(mark.len().saturating_sub(longest))).collect()
            }
        };
        renamed.insert(text.to_owned(), marked.clone());
        Ok(marked.into())
    }

    /// If the text is the address of a record in the pages' own API: that of the run's record of the same kind.
    fn link(&self, text: &str, key: &str) -> Option<Result<String, Foreign>> {
        let Run { model, routes, records, origin, .. } = self.run;
        let url =
            if text.starts_with('/') && key == "href" { Url::at(origin, text) } else { Url::parse(text)? };
        if key != "href"
            && model.origin.as_deref().and_then(Url::parse).is_none_or(|own| own.origin != url.origin)
        {
            return None;
        }
        let shown = Routes::new(model, &model.base_path);
        record_at(&shown, &url)?;
        let (operation, _) = shown.find(None, &url.path)?;
        let slot = super::records::item_slot(routes.template(operation))?;
        let path = records.own_in(&slot).next().and_then(|values| routes.path(operation, values));
        Some(path.map(|path| format!("{origin}{path}")).ok_or_else(|| Foreign(key.to_owned())))
    }
}

fn is_uuid(text: &str) -> bool {
    text.split('-').map(str::len).eq([8, 4, 4, 4, 12])
        && text.chars().all(|c| c == '-' || c.is_ascii_hexdigit())
}

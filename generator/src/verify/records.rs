//! The records that a server is known to have, and which of them this run created.
//!
//! A *slot* is a path up to one of its parameters, without their names: `/books/{}`, `/books/{}/reviews/{}`.
//! A record is a slot and a value for each parameter in it.

use std::collections::{HashMap, HashSet};

use heck::ToSnakeCase;
use serde_json::Value;

use super::address::{Routes, Url};
use crate::{
    inflect,
    model::{Method, Operation, placeholders, skeleton},
};

/// The fields that a record is most often found by.
const ID_FIELDS: [&str; 6] = ["id", "uuid", "uid", "slug", "key", "name"];
const ENVELOPES: [&str; 3] = ["data", "result", "item"];

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Record {
    pub slot: String,
    pub values: Vec<String>,
}

pub(super) fn slots(template: &str) -> Vec<String> {
    template.match_indices('}').map(|(at, _)| skeleton(&template[..=at])).collect()
}

/// The slot of the record that a path stands for as a whole: that of `/books/{id}.json`, but not `/books/{id}/cover`.
pub(super) fn item_slot(template: &str) -> Option<String> {
    let rest = template.rsplit_once('}')?.1;
    slots(template).pop().filter(|_| ["", "/", ".json"].contains(&rest))
}

/// The path of a collection, without what does not tell it from another.
pub(super) fn stem(template: &str) -> String {
    skeleton(template.trim_end_matches('/').trim_end_matches(".json"))
}

/// The records of one slot.
pub(super) struct Collection<'m> {
    pub slot: String,
    /// The name of the slot's last parameter.
    parameter: String,
    /// One record, in snake case: `book`.
    pub noun: String,
    pub list: Option<&'m Operation>,
    /// The list's path is the slot's own, not merely like it.
    is_exact: bool,
}

impl<'m> Collection<'m> {
    pub fn all(routes: &Routes<'m>) -> Vec<Self> {
        let mut all: Vec<Self> = Vec::new();
        let mut templates: Vec<_> = routes.all.iter().map(|(_, template)| template).collect();
        // A record's own path names its parameter best.
        templates.sort_by_key(|template| template.len());
        let named = templates
            .into_iter()
            .flat_map(|template| slots(template).into_iter().zip(placeholders(template)));
        let like = |path: &str| {
            let (parent, last) = path.trim_end_matches("/list").rsplit_once('/').unwrap_or_default();
            (parent.to_owned(), inflect::singular(&last.to_snake_case()))
        };
        let gets = routes.all.iter().filter(|(operation, _)| operation.method == Method::Get);
        let lists: Vec<_> = gets.map(|(operation, template)| (*operation, stem(template))).collect();
        let lists: Vec<_> = lists.iter().map(|(operation, stem)| (*operation, stem, like(stem))).collect();
        for (slot, parameter) in named {
            if all.iter().all(|known| known.slot != slot) {
                let path = slot.strip_suffix("/{}").unwrap_or(&slot);
                let (own, is_named) = (like(path), !path.ends_with('}'));
                let exact = lists.iter().find(|(_, stem, _)| is_named && *stem == path);
                let list = exact.or_else(|| lists.iter().find(|(.., other)| is_named && *other == own));
                let (list, is_exact) = (list.map(|(list, ..)| *list), exact.is_some());
                all.push(Self { parameter: parameter.to_snake_case(), noun: own.1, list, is_exact, slot });
            }
        }
        all
    }

    /// The id of one record, and whether the field's name leaves no doubt of that.
    pub fn id_of(&self, item: &Value) -> Option<(String, bool)> {
        let Some(members) = item.as_object() else { return Some((scalar(item)?, false)) };
        let member =
            |name: &str| members.iter().find(|(key, _)| key.to_snake_case() == name).map(|(_, value)| value);
        let field = |name: &str| scalar(member(name)?);
        let short = self.parameter.strip_prefix(&format!("{}_", self.noun)).unwrap_or(&self.parameter);
        let named = field(&self.parameter)
            .or_else(|| field(short))
            .or_else(|| field(&format!("{}_{short}", self.noun)));
        let inner =
            || ENVELOPES.into_iter().chain([&*self.noun]).filter_map(member).find(|inner| inner.is_object());
        (named.map(|id| (id, true)))
            .or_else(|| self.id_of(inner()?))
            .or_else(|| Some((ID_FIELDS.into_iter().find_map(field)?, false)))
    }
}

fn scalar(value: &Value) -> Option<String> {
    match value {
        Value::String(text) if !text.is_empty() => Some(text.clone()),
        Value::Number(number) if !number.is_f64() => Some(number.to_string()),
        _ => None,
    }
}

pub(super) fn at<'v>(value: &'v Value, keys: &[String]) -> Option<&'v Value> {
    keys.iter().try_fold(value, |value, key| value.get(key))
}

/// The items in the answer of a list.
pub(super) fn items<'v>(list: &Operation, body: &'v Value) -> Vec<&'v Value> {
    fn search(value: &Value, depth: usize) -> Option<Vec<&Value>> {
        let Some(members) = value.as_object() else { return Some(value.as_array()?.iter().collect()) };
        let inner =
            members.iter().filter(|(key, _)| depth > 0 && !key.ends_with("links")).map(|(_, value)| value);
        let lists = inner.clone().filter_map(|value| search(value, depth - 1));
        let is_map = members.values().all(|it| ID_FIELDS.iter().any(|key| it.get(key).is_some()));
        if is_map {
            Some(inner.collect())
        } else {
            lists.max_by_key(|it| (it.iter().any(|it| it.is_object()), it.len()))
        }
    }
    let paged = list.paging.as_ref().and_then(|paging| at(body, &paging.items)).filter(|it| it.is_array());
    search(paged.unwrap_or(body), 2).unwrap_or_default()
}

/// The record that a URL is the address of.
pub(super) fn record_at(routes: &Routes<'_>, url: &Url) -> Option<Record> {
    let (operation, values) = routes.find(None, &url.path)?;
    Some(Record { slot: item_slot(routes.template(operation))?, values })
}

/// The record that an object's `self` link names. `url` is the request that it answered.
pub(super) fn record_of(routes: &Routes<'_>, url: &Url, item: &Value) -> Option<Record> {
    let href = ["/_links/self/href", "/links/self"]
        .into_iter()
        .find_map(|pointer| item.pointer(pointer)?.as_str())?;
    record_at(routes, &url.join(href).filter(|link| link.origin == url.origin)?)
}

#[derive(Default)]
pub(super) struct Records {
    /// By slot, in the order found: the values, and whether they are surely those of a record.
    found: HashMap<String, Vec<(Vec<String>, bool)>>,
    seen: HashSet<Record>,
    /// Those that this run created, in that order. No others are ever changed.
    pub own: Vec<Record>,
}

impl Records {
    pub fn add(&mut self, record: Record, is_sure: bool) {
        if self.seen.insert(record.clone()) {
            self.found.entry(record.slot).or_default().push((record.values, is_sure));
        }
    }

    pub fn has_seen(&self, record: &Record) -> bool {
        self.seen.contains(record)
    }

    pub fn own_in<'a>(&'a self, slot: &'a str) -> impl Iterator<Item = &'a Vec<String>> {
        self.own.iter().filter(move |record| record.slot == slot).map(|record| &record.values)
    }

    /// The run's own come first.
    pub fn all_in<'a>(&'a self, slot: &'a str) -> impl Iterator<Item = (&'a Vec<String>, bool)> {
        let found = self.found.get(slot).into_iter().flatten().map(|(values, is_sure)| (values, *is_sure));
        let others = found.filter(move |(values, _)| self.own_in(slot).all(|own| own != *values));
        self.own_in(slot).map(|values| (values, true)).chain(others)
    }

    /// Takes in the records that a GET of `url` lists.
    pub fn learn(
        &mut self,
        routes: &Routes<'_>,
        collections: &[Collection<'_>],
        list: &Operation,
        url: &Url,
        body: &Value,
    ) {
        let parents = routes.find(Some(Method::Get), &url.path).filter(|(found, _)| found.id == list.id);
        let Some((_, parents)) = parents else { return };
        for item in items(list, body) {
            if let Some(record) = record_of(routes, url, item) {
                self.add(record, true);
                continue;
            }
            for collection in collections {
                let slot = collection.slot.clone();
                if collection.list.is_some_and(|own| own.id == list.id) {
                    if let Some((id, is_sure)) = collection.id_of(item) {
                        let values = parents.iter().cloned().chain([id]).collect();
                        self.add(Record { slot, values }, is_sure && collection.is_exact);
                    }
                } else if collection.list.is_none() && slot.matches("{}").count() == 1 {
                    // With no list of its own, a record may still be named by another: a book's `author_id`.
                    let name = format!("{}_{}", collection.noun, inflect::last_word(&collection.parameter));
                    if let Some(id) = item.get(&name).and_then(scalar) {
                        self.add(Record { slot, values: vec![id] }, false);
                    }
                }
            }
        }
    }
}

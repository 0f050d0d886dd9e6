//! `--writes`: creates records, reads them back, changes them and deletes them. It changes and deletes no others.

use std::collections::HashMap;

use serde_json::Value;

use super::{
    Step,
    bodies::{Adapter, Foreign, Marks},
    codes,
    judge::{Held, Trust},
    records::{self, Record, item_slot, slots, stem},
    run::{Run, changing_verb},
};
use crate::{
    Finding,
    model::{Method, Operation, Shape, placeholders},
};

/// How a request makes a record.
#[derive(PartialEq)]
enum Purpose {
    /// It is sent to the collection of this slot.
    Creates(String),
    /// It is sent elsewhere, but answers with a record of this slot.
    Gives(String),
}

/// A collection at one moment.
#[derive(Default)]
struct Census {
    items: Vec<Value>,
    total: Option<u64>,
}

pub(super) struct Writer<'a, 'm> {
    run: &'a mut Run<'m>,
    marks: Marks,
    /// What each slot's record was created from.
    sent: HashMap<String, Value>,
}

impl<'a, 'm> Writer<'a, 'm> {
    pub fn write_all(run: &'a mut Run<'m>) {
        let mut writer = Self { run, marks: Marks::new(), sent: HashMap::new() };
        let actions = writer.create_all();
        if !writer.run.records.own.is_empty() {
            writer.run.forget_reads();
            writer.run.read_all(false);
        }
        for operation in writer.run.operations(&[Method::Put, Method::Patch]) {
            if !writer.run.judge.report.covered.contains(&operation.id) {
                writer.update(operation);
            }
        }
        writer.run.follow_links();
        writer.run.read_all(true);
        // An action may close or hide its record, so these come last.
        actions.into_iter().for_each(|operation| writer.update(operation));
        writer.delete_all();
    }

    fn on_item(&self, method: Method, slot: &str) -> Option<&'m Operation> {
        let mut operations = self.run.operations(&[method]).into_iter();
        operations.find(|operation| item_slot(self.run.routes.template(operation)).as_deref() == Some(slot))
    }

    fn purpose(&self, operation: &'m Operation) -> Option<Purpose> {
        let template = self.run.routes.template(operation);
        let slot = format!("{}/{{}}", stem(template));
        let answer = |operation: &'m Operation| operation.responses.first()?.shape.as_ref();
        let is_list = operation
            .body
            .as_ref()
            .is_some_and(|it| matches!(self.run.model.underlying(&it.shape), Shape::Array(_)));
        let mut slots = self.run.collections.iter().map(|collection| &collection.slot);
        // A list that is posted to a collection may well replace it.
        let may_create = !is_list
            && item_slot(template).is_none()
            && changing_verb(operation).is_none_or(|it| ["create", "add"].contains(&it));
        if may_create && slots.clone().any(|own| *own == slot) {
            return Some(Purpose::Creates(slot));
        }
        // A helper stands beside the records that it gives, and is told of a new one in its body.
        let beside =
            stem(template).rsplit_once('/').map(|(parent, _)| format!("{parent}/")).unwrap_or_default();
        let gives = |slot: &&String| {
            let is_same = matches!(answer(operation), Some(Shape::Named(_)))
                && self.on_item(Method::Get, slot).and_then(answer) == answer(operation);
            is_same
                && slot.starts_with(&beside)
                && slot.matches("{}").count() == template.matches('{').count() + 1
        };
        slots.find(gives).filter(|_| may_create && operation.body.is_some()).cloned().map(Purpose::Gives)
    }

    /// The path values that name a record of this run. A new record may also go under one that the user gave.
    fn own_values(&self, template: &str, is_parent: bool) -> Option<Vec<String>> {
        let Some(slot) = slots(template).pop() else { return is_parent.then(Vec::new) };
        let given = || placeholders(template).map(|name| self.run.given(name).map(str::to_owned)).collect();
        self.run.records.own_in(&slot).next().cloned().or_else(|| if is_parent { given() } else { None })
    }

    /// One creation may need the record of another, so each waits for as long as any other can go ahead.
    /// Gives the POSTs that create nothing, but act on the record in their path.
    fn create_all(&mut self) -> Vec<&'m Operation> {
        let (mut waiting, mut actions) = (Vec::new(), Vec::new());
        for operation in self.run.operations(&[Method::Post]) {
            match self.purpose(operation) {
                Some(purpose) => waiting.push((purpose, operation)),
                None if operation.path.contains('{') => actions.push(operation),
                None => self
                    .run
                    .judge
                    .skip(operation, "it creates no record that could be found again, and may change others"),
            }
        }
        let creates =
            |slot: &String| waiting.iter().any(|(purpose, _)| *purpose == Purpose::Creates(slot.clone()));
        let put_slots = self.run.collections.iter().map(|it| &it.slot).filter(|slot| !creates(slot));
        let puts: Vec<_> = put_slots
            .filter_map(|slot| Some((Purpose::Creates(slot.clone()), self.on_item(Method::Put, slot)?)))
            .collect();
        waiting.extend(puts);
        waiting.sort_by_key(|(purpose, _)| matches!(purpose, Purpose::Gives(_)));
        let mut reasons = HashMap::new();
        'rounds: loop {
            for drops in [false, true] {
                for (index, (purpose, operation)) in waiting.iter().enumerate() {
                    match self.create(operation, purpose, drops) {
                        Err(reason) => _ = reasons.insert(&operation.id, reason),
                        Ok(()) => {
                            waiting.remove(index);
                            continue 'rounds;
                        }
                    }
                }
            }
            break;
        }
        waiting.iter().for_each(|(_, operation)| self.run.judge.skip(operation, &reasons[&operation.id]));
        actions
    }

    /// An error says why it cannot be sent yet; nothing was sent then.
    fn create(&mut self, operation: &'m Operation, purpose: &Purpose, drops: bool) -> Result<(), String> {
        let template = self.run.routes.template(operation).to_owned();
        let is_put = operation.method == Method::Put;
        let parent =
            if is_put { template.rsplit_once('{').map_or("", |(parent, _)| parent) } else { &template };
        let refers = matches!(purpose, Purpose::Creates(_));
        let parents = self.own_values(parent, refers || !parent.contains('{')).ok_or(NOT_OWN)?;
        self.body(operation, None, &[], drops, refers)?;
        let (Purpose::Creates(slot) | Purpose::Gives(slot)) = purpose;
        let mut values = parents.clone();
        if is_put {
            // A PUT creates where nothing is, so that is made sure of first.
            values.push(self.marks.mark.clone());
            let get = self.on_item(Method::Get, slot).ok_or(NOT_OWN)?;
            let (request, _) = self.run.request(get, &values)?;
            if self.run.send(get, &request).is_none_or(|answer| answer.status != 404) {
                self.run.judge.skip(operation, NOT_OWN);
                return Ok(());
            }
        }
        let before = self.census(slot, &parents).filter(|_| !is_put);
        let existing = before.as_ref().map_or(&[][..], |census| &census.items);
        let body = self.body(operation, values.last().filter(|_| is_put), existing, drops, refers)?;
        let trust = if is_put { Trust::Guessed } else { Trust::Documented };
        let Some(held) = self.write(operation, &values, body.as_ref(), trust).filter(Held::is_success) else {
            return Ok(());
        };
        self.sent.extend(body.map(|body| (slot.clone(), body)));
        let found = if is_put {
            Some((Record { slot: slot.clone(), values }, true))
        } else {
            self.created(&held, slot, &parents)
        };
        match found {
            Some((record, _)) if self.run.records.own.contains(&record) => {}
            Some((record, is_sure)) => self.adopt(operation, &held, record, is_sure, before),
            None => self.leave(format!("what `{}` created, since its answer gives no id", operation.route())),
        }
        Ok(())
    }

    fn body(
        &mut self,
        operation: &Operation,
        own_id: Option<&String>,
        existing: &[Value],
        drops: bool,
        refers: bool,
    ) -> Result<Option<Value>, String> {
        let fallback = item_slot(self.run.routes.template(operation)).and_then(|slot| self.sent.get(&slot));
        let own_id = own_id.map(String::as_str);
        let mut adapter = Adapter { run: self.run, marks: &mut self.marks, own_id, existing, drops, refers };
        let body = adapter.body(operation, fallback.filter(|_| operation.method != Method::Post));
        body.map_err(|Foreign(name)| {
            format!("`{name}` in its body would name a record that this run did not create")
        })
    }

    fn write(
        &mut self,
        operation: &Operation,
        values: &[String],
        body: Option<&Value>,
        trust: Trust<'_>,
    ) -> Option<Held> {
        let (mut request, _) = self
            .run
            .request(operation, values)
            .map_err(|reason| self.run.judge.skip(operation, reason))
            .ok()?;
        if let Some((body, value)) = operation.body.as_ref().zip(body) {
            self.run.attach(&mut request, body, value);
        }
        self.run.call(operation, &request, trust)
    }

    fn census(&mut self, slot: &str, parents: &[String]) -> Option<Census> {
        let list = self
            .run
            .collections
            .iter()
            .find(|it| it.slot == slot)?
            .list
            .filter(|it| self.run.bar(it).is_none())?;
        let (request, _) = self.run.request(list, parents).ok()?;
        let held = self.run.call(list, &request, Trust::Guessed).filter(Held::is_success)?;
        let total =
            list.paging.as_ref().and_then(|paging| records::at(&held.body, paging.total.as_ref()?)?.as_u64());
        Some(Census { items: records::items(list, &held.body).into_iter().cloned().collect(), total })
    }

    /// The record that the answer to a POST names, and whether it surely does.
    fn created(&self, held: &Held, slot: &str, parents: &[String]) -> Option<(Record, bool)> {
        let (routes, url) = (&self.run.routes, &held.answer.url);
        let location =
            held.answer.header("location").and_then(|to| url.join(to)).filter(|to| to.origin == url.origin);
        let linked = [
            location.and_then(|to| records::record_at(routes, &to)),
            records::record_of(routes, url, &held.body),
        ];
        if let Some(record) =
            linked.into_iter().flatten().find(|it| it.slot == slot && it.values.starts_with(parents))
        {
            return Some((record, true));
        }
        let (id, is_sure) = self.run.collections.iter().find(|it| it.slot == slot)?.id_of(&held.body)?;
        Some((Record { slot: slot.to_owned(), values: [parents, &[id]].concat() }, is_sure))
    }

    /// Takes a record as the run's own, if it is shown both to be new and to be the one that was sent.
    fn adopt(
        &mut self,
        operation: &Operation,
        held: &Held,
        record: Record,
        is_sure: bool,
        before: Option<Census>,
    ) {
        let was_there = self.run.records.has_seen(&record);
        // The user asked for no request over the limit, but nor for records that stay behind.
        self.run.http.cleans_up = true;
        let parents = &record.values[..record.values.len() - 1];
        let after = before.as_ref().and_then(|_| self.census(&record.slot, parents));
        let has_grown = before.zip(after).and_then(|(before, after)| match before.total.zip(after.total) {
            Some((before, after)) => Some(after > before),
            // A full page does not grow.
            None => (after.items.len() > before.items.len()).then_some(true),
        });
        let is_new =
            !was_there && has_grown.unwrap_or(held.answer.status == 201 || operation.method == Method::Put);
        let read = self.on_item(Method::Get, &record.slot).and_then(|get| {
            let (mut request, _) = self.run.request(get, &record.values).ok()?;
            // Its `Location` may have a query that the server needs.
            let location = held.answer.header("location").and_then(|to| held.answer.url.join(to));
            if let Some(to) = location.filter(|to| to.path == request.url.path && !to.query.is_empty()) {
                request.url.query = to.query;
            }
            self.run
                .call(get, &request, if is_sure { Trust::Listed } else { Trust::Guessed })
                .filter(Held::is_success)
        });
        self.run.http.cleans_up = false;
        let is_marked = |held: &Held| {
            String::from_utf8_lossy(&held.answer.body).to_lowercase().contains(&self.marks.mark)
        };
        let is_it = read.as_ref().map_or(is_sure, |read| is_marked(read) || (is_sure && !is_marked(held)));
        let path = self.shown(&record);
        if is_new && is_it {
            (self.run.progress)(Step::Created, &path);
            self.run.records.own.push(record);
        } else if is_new {
            self.leave(format!("what `{}` created, since {path} may be another record", operation.route()));
        } else {
            self.leave(format!(
                "{path}, which `{}` answered with: it may have been there before",
                operation.route()
            ));
        }
    }

    fn shown(&self, record: &Record) -> String {
        let path =
            record.values.iter().fold(record.slot.clone(), |path, value| path.replacen("{}", value, 1));
        self.run.judge.secrets.mask(&path)
    }

    fn leave(&mut self, what: String) {
        self.run.judge.report.left.push(what);
    }

    fn update(&mut self, operation: &Operation) {
        let template = self.run.routes.template(operation);
        let is_item = item_slot(template).is_some();
        let Some(values) = self.own_values(template, false) else {
            return self.run.judge.skip(operation, NOT_OWN);
        };
        match self.body(operation, values.last().filter(|_| is_item), &[], true, false) {
            Ok(body) => {
                _ = self.write(
                    operation,
                    &values,
                    body.as_ref(),
                    if is_item { Trust::Listed } else { Trust::Documented },
                )
            }
            Err(reason) => self.run.judge.skip(operation, reason),
        }
    }

    /// The latest first, since it may depend on those before it.
    fn delete_all(&mut self) {
        self.run.http.cleans_up = true;
        let mut kept: Vec<(Record, &str)> = Vec::new();
        while let Some(record) = self.run.records.own.last().cloned() {
            match self.delete(&record) {
                Ok(()) => kept.retain(|(child, _)| {
                    !(child.slot.starts_with(&record.slot) && child.values.starts_with(&record.values))
                }),
                Err(reason) => kept.push((record, reason)),
            }
            self.run.records.own.pop();
        }
        for (record, reason) in kept {
            self.leave(format!("{}, since {reason}", self.shown(&record)));
        }
        for operation in self.run.operations(&[Method::Delete]) {
            let is_item = item_slot(self.run.routes.template(operation)).is_some();
            if !is_item || self.run.stopped.is_none() {
                self.run.judge.skip(
                    operation,
                    if is_item { NOT_OWN } else { "it does not delete one record by its id" },
                );
            }
        }
    }

    fn delete(&mut self, record: &Record) -> Result<(), &'static str> {
        let operation = self.on_item(Method::Delete, &record.slot).ok_or("there is no DELETE for it")?;
        let needs_body = operation.body.as_ref().is_some_and(|body| !body.optional);
        let body =
            needs_body.then(|| self.body(operation, record.values.last(), &[], true, false)).transpose();
        let body = body.map_err(|_| "its DELETE would name other records too")?.flatten();
        // Deleting another record of the run may have taken this one along, so a 404 proves nothing.
        let held = self
            .write(operation, &record.values, body.as_ref(), Trust::Guessed)
            .ok_or("its DELETE got no answer")?;
        if !held.is_success() {
            return Err("its DELETE failed");
        }
        if let Some(get) = self
            .on_item(Method::Get, &record.slot)
            .filter(|_| held.answer.status != 202 && self.run.stopped.is_none())
            && let Ok((request, _)) = self.run.request(get, &record.values)
            && self.run.call(get, &request, Trust::Gone).is_some_and(|held| held.is_success())
        {
            let message = format!("a record can still be read after `{}`", operation.route());
            self.run.judge.add(operation, Finding::new(codes::NOT_DELETED, &operation.place, message));
        }
        Ok(())
    }
}

const NOT_OWN: &str = "this run created no record for it to act on";

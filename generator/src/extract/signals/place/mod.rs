//! Where is an input sent?

mod beside_a_body;
mod beside_shown_rows;
mod configured;
mod in_example;
mod lead_in;
mod named_in_path;
mod row_says;
mod said_once;
mod table_title;
mod usual_place;

use std::collections::HashMap;

use super::{CONFIGURED, Context};
use crate::{
    extract::{
        expr::members,
        gather::{Dossier, Input, Table},
        habits::Scoped,
        label::{Role, Sent},
        lexicon::Term,
        listing::SentIn,
        page::place_named,
        settings::{Overruling, ReadAs},
        vote::{Strength, Strength::*, Vote},
    },
    inflect::key,
    model::{Location, Method, Place, placeholders},
};

rules!(Sent: configured, named_in_path, row_says, in_example, beside_shown_rows, table_title, lead_in, beside_a_body, said_once, usual_place);

pub(crate) struct Question<'a> {
    pub cx: Context<'a>,
    pub dossier: &'a Dossier<'a>,
    pub shown: &'a ShownNames<'a>,
    pub input: &'a Input<'a>,
}

/// Where an operation's examples have each name. None for a name that they have in several places.
pub(crate) struct ShownNames<'a>(HashMap<&'a str, Option<Sent>>);

impl<'a> ShownNames<'a> {
    pub fn of(dossier: &Dossier<'a>) -> Self {
        let mut shown = HashMap::new();
        let mut add = |name: &'a str, sent| {
            let name = name.split('[').next().unwrap_or(name);
            shown.entry(name).or_insert(Some(sent)).take_if(|known| *known != sent);
        };
        dossier.query().for_each(|(name, _)| add(name, Sent::Query));
        for request in dossier.requests() {
            request.headers.iter().for_each(|(name, _)| add(name, Sent::Header));
            request.form.iter().flat_map(|(_, pairs)| pairs).for_each(|(name, _)| add(name, Sent::Body));
        }
        for payload in dossier.sent() {
            payload.sketch.iter().flat_map(members).for_each(|entry| add(&entry.field.name, Sent::Body));
            let Some(object) = payload.node.as_ref().and_then(|node| node.first_object()) else { continue };
            let wrapped = if let [(_, only)] = object.members() { only.first_object() } else { None };
            object
                .keys()
                .chain(wrapped.into_iter().flat_map(|inner| inner.keys()))
                .for_each(|name| add(name, Sent::Body));
        }
        Self(shown)
    }
}

impl Question<'_> {
    /// A GET has no body, whatever its table is called.
    fn vote(&self, strength: Strength, sent: Sent, place: &Place, reason: &'static str) -> Vote<Sent> {
        let is_read = matches!(self.dossier.method(), Method::Get | Method::Head);
        strength.vote(if is_read && sent == Sent::Body { Sent::Query } else { sent }, place, reason)
    }

    fn shown(&self, name: &str) -> Option<Sent> {
        *self.shown.0.get(name.split('[').next().unwrap_or(name))?
    }

    /// What is said to be in the path, and is not, can only be in the query.
    fn sent(&self, sent_in: SentIn) -> Sent {
        match sent_in {
            SentIn::Parameter(Location::Header) => Sent::Header,
            SentIn::Parameter(_) => Sent::Query,
            SentIn::Body | SentIn::Form => Sent::Body,
        }
    }

    fn titled(&self, table: &Table<'_>) -> Option<Sent> {
        let is_in_url = table.cue.terms.has(Term::Parameters)
            && self.cx.outline.title_of(table.piece).lower.starts_with("url");
        table.cue.sent_in.map(|sent_in| self.sent(sent_in)).or(is_in_url.then_some(Sent::Query))
    }

    /// The place that the row or its table gives.
    fn said(&self) -> Option<SentIn> {
        self.input.entry.sent_in.or(self.input.table.and_then(|table| table.cue.sent_in))
    }

    fn says_its_place(&self) -> bool {
        self.input.table.is_some() && self.input.own_place().is_some()
    }

    /// Whether it is a parameter of this path, or of one that is listed with it.
    fn is_in_path(&self) -> bool {
        let path = &self.dossier.endpoint.path;
        let paths = self
            .dossier
            .own()
            .flat_map(|account| &account.routes)
            .map(|(_, written)| &written.route.target.path);
        let name = key(&self.input.entry.field.name);
        // `ids` is not `{id}` where `id` has a row of its own.
        let is_free = |known: &str| {
            known == self.input.entry.field.name
                || self
                    .input
                    .table
                    .is_none_or(|table| table.entries.iter().all(|row| row.field.name != known))
        };
        let is_named = paths
            .chain([path])
            .flat_map(|path| placeholders(path))
            .any(|known| key(known) == name && is_free(known));
        let is_said = self.said() == Some(SentIn::Parameter(Location::Path));
        // The only path parameter is that of the only row which says that it is one, whatever that is called.
        let is_only = || {
            let rows = self
                .input
                .table
                .into_iter()
                .flat_map(|table| table.entries.iter().map(|entry| entry.sent_in.or(table.cue.sent_in)));
            placeholders(path).count() == 1 && rows.filter(|sent_in| *sent_in == self.said()).count() == 1
        };
        is_named && (is_said || self.said().is_none()) || is_said && is_only()
    }
}

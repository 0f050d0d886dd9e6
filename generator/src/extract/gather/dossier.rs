//! All that the pages say of one operation.

use std::{borrow::Cow, collections::BTreeMap};

use super::{Account, Call, Endpoint, EndpointId, Endpoints, Said, Shown, Table};
use crate::{
    extract::{
        label::Role,
        lexicon::Lexicon,
        listing::{Entry, SentIn},
        page::{PieceId, SectionId, Sentence},
        wire::{Payload, Request, Status, Target, segments, statuses_in, surplus, words_of},
    },
    inflect::singular,
    model::{Method, Node, Place},
};

#[derive(Clone)]
pub(crate) struct Dossier<'a> {
    pub id: EndpointId,
    pub endpoint: &'a Endpoint,
    /// Those that describe it or have an example of it, the most telling first.
    pub accounts: Vec<&'a Account<'a>>,
    /// The section that is mainly about it.
    pub section: SectionId,
    pub place: &'a Place,
    pub tables: Vec<&'a Table<'a>>,
    /// Its own, and those of the routes that are other ways to call it.
    pub calls: Vec<&'a Call<'a>>,
    pub answers: Vec<&'a Shown<'a>>,
}

/// Something that an operation takes.
pub(crate) struct Input<'a> {
    pub entry: Cow<'a, Entry>,
    /// The table or the paragraph that names it.
    pub piece: PieceId,
    /// None for one that prose names, or that many operations take.
    pub table: Option<&'a Table<'a>>,
}

impl Input<'_> {
    /// The place that it gives itself, other than by the title of its table.
    pub fn own_place(&self) -> Option<SentIn> {
        self.entry.sent_in.filter(|own| self.table.is_none_or(|table| table.cue.sent_in != Some(*own)))
    }
}

/// `is_about` says how far the page of a section is about a path: lower is more.
pub(crate) fn dossiers<'a>(
    accounts: &'a [Account<'a>],
    endpoints: &'a Endpoints<'a>,
    is_about: impl Fn(SectionId, &str) -> u8,
) -> Vec<Dossier<'a>> {
    let mut by_endpoint: BTreeMap<_, Vec<&Account<'_>>> =
        endpoints.ids().map(|id| (id, Vec::new())).collect();
    for account in accounts {
        for id in
            account.routes.iter().map(|(id, _)| *id).chain(account.calls.iter().map(|call| call.endpoint))
        {
            let known = by_endpoint.entry(id).or_default();
            known.extend((!known.last().is_some_and(|last| std::ptr::eq(*last, account))).then_some(account));
        }
    }
    let dossier = |(id, mut accounts): (EndpointId, Vec<&'a Account<'a>>)| {
        let endpoint = &endpoints[id];
        accounts.sort_by_cached_key(|account| {
            let only_fails =
                !account.answers.is_empty() && account.answers.iter().all(|answer| answer.is_error);
            let is_bare = account.tables.is_empty() && account.answers.is_empty();
            let stretch = account.stretch;
            (
                stretch.illustrates,
                !account.states(id),
                only_fails,
                is_about(stretch.section, &endpoint.path),
                is_bare,
                stretch.by_example,
            )
        });
        let stated =
            accounts.first().and_then(|account| account.routes.iter().find(|(known, _)| *known == id));
        let is_alternative = |account: &Account<'_>, other: EndpointId| {
            let method = endpoints[other].method;
            // A GET and a POST on one path may be two ways to ask the same thing.
            let asks = |method: Method| method == Method::Get || method.has_body();
            let is_alike = method == endpoint.method
                || endpoints[other].path == endpoint.path && asks(method) && asks(endpoint.method);
            account.states(id) && account.states(other) && is_alike
        };
        let answers = || {
            accounts.iter().flat_map(|account| account.answers.iter().map(move |answer| (*account, answer)))
        };
        let has_own = answers().any(|(_, answer)| answer.endpoint == id && !answer.is_error);
        let calls = accounts.iter().flat_map(|account| {
            let is_shared = move |call: &Call<'_>| {
                is_alternative(account, call.endpoint)
                    && endpoint.method.has_body() == endpoints[call.endpoint].method.has_body()
            };
            account.calls.iter().filter(move |call| {
                call.endpoint == id
                    || is_shared(call)
                    || call.written.is_none() && account.states(id) && endpoint.method.has_body()
            })
        });
        Dossier {
            id,
            endpoint,
            section: accounts.first().map_or(endpoint.section, |account| account.stretch.section),
            place: stated.map_or(&endpoint.place, |(_, written)| &written.route.place),
            tables: accounts
                .iter()
                .filter(|account| account.states(id))
                .flat_map(|account| &account.tables)
                .collect(),
            calls: calls.collect(),
            answers: answers()
                .filter(|(account, answer)| {
                    answer.endpoint == id || !has_own && is_alternative(account, answer.endpoint)
                })
                .map(|(_, answer)| answer)
                .collect(),
            accounts,
        }
    };
    by_endpoint.into_iter().map(dossier).collect()
}

impl<'a> Dossier<'a> {
    /// The accounts that state its route, without those that only show a call of it.
    pub fn own(&self) -> impl Iterator<Item = &'a Account<'a>> + Clone {
        self.accounts.iter().copied().filter(|account| account.states(self.id))
    }

    pub fn prose(&self) -> impl Iterator<Item = &'a Said<'a>> {
        self.own().flat_map(|account| &account.prose)
    }

    pub fn sentences(&self) -> impl Iterator<Item = (&'a Said<'a>, Sentence<'a>)> {
        self.prose().flat_map(|said| said.prose.sentences().map(move |sentence| (said, sentence)))
    }

    pub fn statuses(&self) -> impl Iterator<Item = &'a Status> {
        self.own().flat_map(|account| &account.statuses).copied()
    }

    /// Every status that its tables, lists, headings, sentences and examples name.
    pub fn named_statuses(&self, lexicon: &Lexicon<'_>) -> Vec<Status> {
        let bare = |code, place: &Place| Status { code, place: place.clone(), ..Status::default() };
        let mut statuses: Vec<_> = self.statuses().cloned().collect();
        for (_, row) in &self.endpoint.rows {
            statuses.extend(row.statuses.iter().map(|code| bare(*code, &row.route.place)));
        }
        for said in self.prose() {
            let codes = statuses_in(&said.prose.lower, lexicon).into_iter().chain(said.cue.status);
            statuses.extend(codes.map(|code| bare(code, &said.prose.text.place)));
        }
        statuses.extend(
            self.tables
                .iter()
                .filter(|table| table.role != Role::Input)
                .filter_map(|table| Some(bare(table.cue.status?, table.place))),
        );
        statuses.extend(self.answers.iter().filter_map(|answer| Some(bare(answer.status?, answer.place))));
        statuses
    }

    /// Its tables of one role, without those of headers.
    pub fn tables_of(&self, role: Role) -> impl Iterator<Item = &'a Table<'a>> + Clone {
        self.tables.iter().copied().filter(move |table| table.role == role && !table.is_headers())
    }

    pub fn requests(&self) -> impl Iterator<Item = &'a Request> + Clone {
        self.calls.iter().filter_map(|call| call.request)
    }

    /// The JSON that requests are shown with.
    pub fn sent(&self) -> impl Iterator<Item = &'a Payload> + Clone {
        self.calls.iter().filter_map(|call| call.body)
    }

    pub fn successes(&self) -> impl Iterator<Item = &'a Shown<'a>> + Clone {
        self.answers.iter().copied().filter(|answer| !answer.is_error)
    }

    /// The first real example of a success.
    pub fn answered(&self) -> Option<&'a Node> {
        self.successes().find_map(|answer| answer.body?.example())
    }

    /// The names and values in the queries that its routes and examples show.
    pub fn query(&self) -> impl Iterator<Item = &'a (String, String)> {
        self.targets().flat_map(|target| &target.query)
    }

    /// Its routes and the URLs of its examples.
    pub fn targets(&self) -> impl Iterator<Item = &'a Target> {
        let is_own = |target: &&&Target| surplus(&self.endpoint.path, &target.path).is_some();
        let addresses = self.own().flat_map(|account| &account.addresses).filter(is_own).copied();
        let routes = self.calls.iter().filter_map(|call| Some(&call.written?.route.target));
        routes.chain(addresses)
    }

    /// The last word of the path: what the operation is about.
    pub fn noun(&self) -> &'a str {
        words_of(&self.endpoint.path).next_back().unwrap_or_default()
    }

    pub fn ends_in_parameter(&self) -> bool {
        segments(&self.endpoint.path).next_back().is_some_and(|last| last.contains('{'))
    }

    /// The path ends in a plural, and no parameter picks one of them.
    pub fn is_collection(&self) -> bool {
        !self.ends_in_parameter() && singular(self.noun()) != self.noun()
    }

    pub fn method(&self) -> Method {
        self.endpoint.method
    }
}

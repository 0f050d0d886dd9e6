//! One run against a server, and the part of it that only reads: lists, then their records, and all links.

use std::collections::{HashSet, VecDeque};

use heck::ToSnakeCase;

use super::{
    Options, Progress, Step,
    address::{self, Routes, Url},
    codes,
    http::{Answer, Failure, Http, Request},
    judge::{Held, Judge, Trust, status_text},
    records::{self, Collection, Records},
};
use crate::{
    Finding,
    check::answers::Link,
    emit::exchanges::Exchanges,
    model::{Method, Model, Operation, Place, Response, Shape},
};

/// How many records each operation is tried on.
const MOST_RECORDS: usize = 3;
const MOST_REDIRECTS: usize = 5;
/// After this many requests in a row with no answer, the server is taken to be down.
const MOST_SILENCES: usize = 3;

/// In a path, these say that the operation changes things, whatever its method and its answer.
const CHANGING_VERBS: &[&str] = &[
    "delete",
    "remove",
    "destroy",
    "purge",
    "clear",
    "reset",
    "revoke",
    "logout",
    "signout",
    "shutdown",
    "restart",
    "reboot",
    "stop",
    "kill",
    "cancel",
    "merge",
    "create",
    "update",
    "set",
    "add",
    "send",
    "flush",
    "unsubscribe",
];

/// The verb with which a path's last fixed segment starts or ends, if it is one of change.
pub(super) fn changing_verb(operation: &Operation) -> Option<&'static str> {
    let segment = operation.path.rsplit('/').find(|it| !it.is_empty() && !it.contains('{'))?;
    let name = segment.trim_end_matches(".json").to_snake_case();
    let last = name.rsplit('_').next().filter(|last| *last != "set");
    CHANGING_VERBS.iter().copied().find(|verb| name.split('_').next() == Some(verb) || last == Some(verb))
}

pub(super) struct Run<'m> {
    pub model: &'m Model,
    pub options: &'m Options,
    pub origin: String,
    pub routes: Routes<'m>,
    pub collections: Vec<Collection<'m>>,
    pub exchanges: Exchanges<'m>,
    pub records: Records,
    pub http: Http<'m>,
    pub judge: Judge<'m>,
    pub progress: Progress<'m>,
    /// Why no more requests are sent.
    pub stopped: Option<String>,
    /// Why the very first request got no answer.
    pub unreachable: Option<String>,
    silences: usize,
    links: VecDeque<(Url, Link)>,
    /// Each relation is followed once from each operation, and each URL is read once.
    followed: HashSet<(String, String, Place)>,
    visited: HashSet<Url>,
}

impl<'m> Run<'m> {
    pub fn new(
        model: &'m Model,
        options: &'m Options,
        origin: String,
        routes: Routes<'m>,
        http: Http<'m>,
        judge: Judge<'m>,
        progress: Progress<'m>,
    ) -> Self {
        Self {
            collections: Collection::all(&routes),
            exchanges: Exchanges::new(model),
            records: Records::default(),
            stopped: None,
            unreachable: None,
            silences: 0,
            links: VecDeque::new(),
            followed: HashSet::new(),
            visited: HashSet::new(),
            model,
            options,
            origin,
            routes,
            http,
            judge,
            progress,
        }
    }

    /// The operations with these methods, those with fewer path parameters first.
    pub fn operations(&self, methods: &[Method]) -> Vec<&'m Operation> {
        let all = self.routes.all.iter().map(|(operation, _)| *operation);
        let mut operations: Vec<_> =
            all.filter(|it| methods.contains(&it.method) && self.bar(it).is_none()).collect();
        operations.sort_by_key(|operation| operation.path.matches('{').count());
        operations
    }

    /// Why an operation is never called.
    pub fn bar(&self, operation: &Operation) -> Option<String> {
        let reads = matches!(operation.method, Method::Get | Method::Head);
        match changing_verb(operation) {
            _ if self.options.skipped.contains(&operation.id) => Some("--skip names it".to_owned()),
            Some(verb) if reads => Some(format!("`{verb}` in its path suggests that it changes data")),
            _ if operation.method == Method::Options => Some("OPTIONS is never sent".to_owned()),
            _ if !reads && !self.options.writes => Some("it needs --writes".to_owned()),
            _ => None,
        }
    }

    /// Sends a request. That of a GET or HEAD goes on to where it is redirected, within the origin.
    pub fn send(&mut self, operation: &Operation, request: &Request) -> Option<Answer> {
        let reads = matches!(request.method, Method::Get | Method::Head);
        assert!(reads || self.options.writes, "only --writes allows {}", operation.route());
        let mut request = request.clone();
        for _ in 0..=MOST_REDIRECTS {
            if self.stopped.is_some() && !self.http.cleans_up {
                return None;
            }
            let answer =
                self.http.send(&request).map_err(|failure| self.fail(operation, &request, failure)).ok()?;
            self.silences = 0;
            let is_redirect =
                reads && (300..400).contains(&answer.status) && operation.response(answer.status).is_none();
            let Some(url) =
                answer.header("location").filter(|_| is_redirect).and_then(|to| request.url.join(to))
            else {
                return Some(answer);
            };
            let is_barred = self
                .routes
                .find(Some(request.method), &url.path)
                .is_some_and(|(to, _)| self.bar(to).is_some());
            if url.origin != self.origin {
                self.judge.skip(operation, format!("it redirects to {}, another origin", url.origin));
            }
            if url.origin != self.origin || is_barred {
                return Some(answer);
            }
            request.url = url;
        }
        self.judge.skip(operation, format!("it redirects more than {MOST_REDIRECTS} times"));
        None
    }

    fn fail(&mut self, operation: &Operation, request: &Request, failure: Failure) {
        let cause = match failure {
            Failure::Stopped(reason) => return self.stopped = Some(reason),
            Failure::NoAnswer(cause) => cause,
        };
        let target = format!("{} {}", request.method.as_str(), self.judge.secrets.mask_target(&request.url));
        if self.http.sent == 1 && !cause.contains("--timeout") && !cause.starts_with("the body") {
            (self.stopped, self.unreachable) = (Some(cause.clone()), Some(cause));
            return;
        }
        (self.progress)(Step::Differs, &format!("--- {target}"));
        let message = format!("`{target}` got no answer: {cause}");
        self.judge.add(operation, Finding::new(codes::NO_ANSWER, &operation.place, message));
        self.silences += 1;
        if self.silences == MOST_SILENCES {
            self.stopped = Some("the server stopped answering".to_owned());
        }
    }

    /// Sends a request and judges its answer. The links in that are followed later.
    pub fn call(&mut self, operation: &Operation, request: &Request, trust: Trust<'_>) -> Option<Held> {
        let answer = self.send(operation, request)?;
        let mut held = self.judge.hold(operation, answer, trust);
        if held.is_success() {
            if request.method == Method::Get {
                self.records.learn(&self.routes, &self.collections, operation, &request.url, &held.body);
            }
            let links = std::mem::take(&mut held.links).into_iter().chain(next_page(operation, &held));
            for link in links.collect::<Vec<_>>() {
                self.queue(operation, &held.answer.url, link);
            }
        }
        Some(held)
    }

    fn queue(&mut self, operation: &Operation, from: &Url, link: Link) {
        // The optional parts of a template can be left out.
        let href =
            ["{?", "{&"].iter().fold(&*link.href, |href, mark| href.split(mark).next().unwrap_or(href));
        let Some(url) = from.join(href).filter(|_| !href.contains('{')) else { return };
        if url.origin != self.origin {
            self.judge
                .remark(&format!("links to {} were not followed, since it is another origin", url.origin));
        } else if self.followed.insert((operation.id.clone(), link.relation.clone(), link.row.clone())) {
            self.links.push_back((url, link));
        }
    }

    pub fn follow_links(&mut self) {
        while let Some((url, link)) = self.links.pop_front() {
            let unlisted;
            let (operation, values) = match (self.routes.find(None, &url.path), &link.target) {
                (Some((operation, values)), _) => (operation, values),
                // The pages may describe what a link gives, and no route for it.
                (None, Some(id)) => {
                    let (shape, place) = (Some(Shape::Named(id.clone())), link.row.clone());
                    let responses =
                        vec![Response { status: 200, shape, place: place.clone(), ..Response::default() }];
                    unlisted = Operation {
                        id: format!("link to {id}"),
                        path: url.path.clone(),
                        responses,
                        place,
                        ..Operation::default()
                    };
                    (&unlisted, Vec::new())
                }
                (None, None) => continue,
            };
            if operation.method != Method::Get
                || self.bar(operation).is_some()
                || !self.visited.insert(url.clone())
            {
                continue;
            }
            let headers =
                self.request(operation, &values).map(|(request, _)| request.headers).unwrap_or_default();
            let request = Self::request_of(operation, url, headers);
            if self.call(operation, &request, Trust::Linked(&link)).is_some_and(|held| held.is_success())
                && let Some(record) = records::record_at(&self.routes, &request.url)
            {
                self.records.add(record, true);
            }
        }
    }

    /// Calls each GET and HEAD that it has the path values for. With `guesses`, those from the examples will do.
    pub fn read_all(&mut self, guesses: bool) {
        for operation in self.operations(&[Method::Get, Method::Head]) {
            if guesses && self.judge.report.covered.contains(&operation.id) {
                continue;
            }
            match self.path_values(operation, guesses, MOST_RECORDS) {
                Ok(all) => all.into_iter().for_each(|(values, trust)| self.read(operation, &values, trust)),
                Err(name) if guesses => {
                    self.judge
                        .skip(operation, format!("no answer gave a `{name}`; pass --param {name}=VALUE"));
                }
                Err(_) => {}
            }
        }
        self.follow_links();
    }

    /// After a change, all may be read once more.
    pub fn forget_reads(&mut self) {
        self.visited.clear();
        self.followed.clear();
    }

    fn read(&mut self, operation: &Operation, values: &[String], trust: Trust<'_>) {
        let (mut request, is_guess) = match self.request(operation, values) {
            Ok(made) => made,
            Err(reason) => return self.judge.skip(operation, reason),
        };
        // A HEAD is told from its GET by a query that is never sent.
        let key = if operation.method == Method::Head {
            format!("#{}", request.url.query)
        } else {
            request.url.query.clone()
        };
        if !self.visited.insert(Url { query: key, ..request.url.clone() }) {
            return;
        }
        let mut held = self.call(operation, &request, if is_guess { Trust::Guessed } else { trust });
        // Pages often leave unsaid that an input is required, and show it in their example.
        let mut query = address::query_pairs(&request.url.query);
        let mut shown = self.shown_query(operation);
        shown.retain(|(name, _)| query.iter().all(|(own, _)| own != name));
        if !shown.is_empty() && held.as_ref().is_some_and(|held| matches!(held.answer.status, 400 | 422)) {
            query.append(&mut shown);
            request.url.query = address::query_text(&query);
            held = self.call(operation, &request, Trust::Guessed);
        }
        let response = held.filter(Held::is_success).and_then(|held| operation.response(held.answer.status));
        for other in response.into_iter().flat_map(|response| &response.alternatives) {
            let headers =
                request.headers.iter().filter(|(name, _)| !name.eq_ignore_ascii_case("accept")).cloned();
            let headers = headers.chain([("Accept".to_owned(), other.media_type.clone())]).collect();
            let streams = crate::model::Framing::of(&other.media_type).is_some();
            if let Some(held) =
                self.call(operation, &Request { headers, streams, ..request.clone() }, Trust::Guessed)
                && !held.is_success()
            {
                let (route, got) = (operation.route(), status_text(held.answer.status));
                let message =
                    format!("`{route}` is documented to give `{}`, but it answered {got}", other.media_type);
                self.judge.add(operation, Finding::new(codes::WRONG_MEDIA_TYPE, &other.place, message));
            }
        }
    }
}

/// The link to a list's next page, in its body or its `Link` header.
fn next_page(operation: &Operation, held: &Held) -> Option<Link> {
    let keys = operation.paging.as_ref()?.next_link.as_ref();
    let in_body = keys
        .and_then(|keys| records::at(&held.body, keys))
        .and_then(|it| it.get("href").unwrap_or(it).as_str());
    let in_header = || {
        let is_next = |rest: &str| rest.replace(['"', ' ', ','], "").split(';').any(|it| it == "rel=next");
        let mut links = held.answer.header("link")?.split('<').filter_map(|link| link.split_once('>'));
        links.find(|(_, rest)| is_next(rest)).map(|(href, _)| href)
    };
    let href = in_body.filter(|href| !href.is_empty()).or_else(in_header)?.to_owned();
    Some(Link { href, relation: "next".to_owned(), target: None, row: operation.place.clone() })
}

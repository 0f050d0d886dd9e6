//! Sorts a draft's pieces by what they are to the operation.

use std::collections::HashSet;

use super::{Draft, Endpoints, draft::cue, request};
use crate::{
    extract::{
        codes,
        lexicon::Term,
        listing::{Entry, SentIn},
        page::{Content, Cue, Outline, Prose, Side},
        types::first_object,
        wire::{Headers, Payload, Request, Route, Standing, Status, calls, segments},
    },
    finding::Finding,
    model::{Location, Method, Place, placeholders},
};

pub(in crate::extract) struct Facts<'a> {
    pub draft: &'a Draft,
    /// The endpoints that it states, each with the request that does.
    pub routes: Vec<(usize, &'a Request)>,
    pub tables: Vec<Rows<'a>>,
    pub statuses: Vec<&'a Status>,
    pub calls: Vec<Call<'a>>,
    pub answers: Vec<Answer<'a>>,
    /// Request headers shown with no request.
    pub headers: Vec<&'a (String, String)>,
    pub prose: Vec<Said<'a>>,
    /// It shows a call without a credential on purpose.
    pub anonymous: bool,
}

pub(in crate::extract) struct Rows<'a> {
    pub entries: &'a [Entry],
    pub cue: Cue,
    pub place: &'a Place,
}

impl Rows<'_> {
    pub fn is_input(&self) -> bool {
        matches!(self.cue.side, None | Some(Side::Request))
    }

    pub fn is_headers(&self) -> bool {
        self.cue.sent_in == Some(SentIn::Parameter(Location::Header))
    }
}

pub(in crate::extract) struct Said<'a> {
    pub prose: &'a Prose,
    pub cue: Cue,
}

/// An example request, or the body of one.
pub(in crate::extract) struct Call<'a> {
    /// The piece with its first line.
    pub route_piece: usize,
    /// The piece with its body, if it has one.
    pub piece: usize,
    pub endpoint: usize,
    pub request: Option<&'a Request>,
    pub body: Option<&'a Payload>,
    /// Its path and query, if it can be sent as written.
    pub target: Option<String>,
    pub partial: bool,
}

/// An example response, or the body of one.
pub(in crate::extract) struct Answer<'a> {
    pub piece: usize,
    pub endpoint: usize,
    pub status: Option<u16>,
    pub is_error: bool,
    pub headers: Option<&'a Headers>,
    pub body: Option<&'a Payload>,
    /// The index of the call that it answers.
    pub call: Option<usize>,
    pub partial: bool,
    /// The name that a comment gives its type.
    pub hinted_type: Option<&'a str>,
    pub place: &'a Place,
}

impl<'a> Answer<'a> {
    /// With no status, and not yet tied to an endpoint or a call.
    fn new(outline: &'a Outline, piece: usize) -> Self {
        Self {
            piece,
            endpoint: 0,
            status: None,
            is_error: false,
            headers: None,
            body: outline.pieces[piece].payload(),
            call: None,
            partial: outline.is_partial(piece),
            hinted_type: outline.hinted_type(piece),
            place: &outline.pieces[piece].place,
        }
    }
}

impl<'a> Facts<'a> {
    pub fn new(
        index: usize,
        draft: &'a Draft,
        outline: &'a Outline,
        tables: &[(usize, Cue)],
        endpoints: &mut Endpoints,
        findings: &mut Vec<Finding>,
    ) -> Self {
        let stated = |piece: &usize| {
            Some((endpoints.stated_at(draft.page, *piece)?, request(&outline.pieces[*piece])?))
        };
        let rows = |(piece, cue): &(usize, Cue)| {
            let piece = &outline.pieces[*piece];
            Some(Rows { entries: piece.entries()?, cue: *cue, place: &piece.place })
        };
        let mut facts = Self {
            draft,
            routes: draft.routes.iter().filter_map(stated).collect(),
            tables: tables.iter().filter_map(rows).collect(),
            statuses: Vec::new(),
            calls: Vec::new(),
            answers: Vec::new(),
            headers: Vec::new(),
            prose: Vec::new(),
            anonymous: outline.sections[draft.section].title.terms.has(Term::Anonymous),
        };
        facts.add_shorter_routes(index, endpoints);
        for &at in &draft.pieces {
            let cue = cue(outline, at, draft.section);
            match &outline.pieces[at].content {
                Content::Prose(prose) => facts.prose.push(Said { prose, cue }),
                Content::Statuses { statuses, .. } => facts.statuses.extend(statuses),
                Content::Headers(headers) if matches!(cue.side, None | Some(Side::Request)) => {
                    facts.headers.extend(headers)
                }
                Content::Request(request) if request.standing.is_firm() => {
                    if let Some((endpoint, calls_it)) = facts.endpoint_of(at, request, endpoints, findings) {
                        endpoints.describe(endpoint, index);
                        facts.call(at, request, endpoint, calls_it, outline.is_partial(at));
                    }
                }
                Content::Response(reply) => facts.answer(Answer {
                    status: Some(reply.status),
                    is_error: reply.status >= 400,
                    headers: Some(&reply.headers),
                    ..Answer::new(outline, at)
                }),
                Content::Json(payload) => facts.json(outline, at, payload, cue, endpoints),
                _ => {}
            }
        }
        facts
    }

    /// `calls_it` says that the request's path is the endpoint's.
    fn call(&mut self, piece: usize, request: &'a Request, endpoint: usize, calls_it: bool, partial: bool) {
        let is_example = !self.draft.routes.contains(&piece)
            || request.route.target.origin.is_some()
            || self.draft.by_example;
        let target = (calls_it && is_example).then(|| sendable(&request.route)).flatten();
        let body = request.body.as_ref();
        self.calls.push(Call {
            route_piece: piece,
            piece,
            endpoint,
            request: Some(request),
            body,
            target,
            partial,
        });
    }

    /// A last path parameter that is optional makes a second route without it.
    fn add_shorter_routes(&mut self, draft: usize, endpoints: &mut Endpoints) {
        let paths =
            self.tables.iter().filter(|rows| rows.cue.sent_in == Some(SentIn::Parameter(Location::Path)));
        for entry in paths.flat_map(|rows| rows.entries).filter(|entry| {
            entry.states_requirement && !entry.field.required && entry.field.default.is_none()
        }) {
            let Some((endpoint, request)) = self.routes.first().copied() else { continue };
            let Some(shorter) = endpoints.all[endpoint]
                .path
                .strip_suffix(&format!("/{{{}}}", entry.field.name))
                .filter(|path| !path.is_empty())
            else {
                continue;
            };
            let mut route = request.route.clone();
            route.target.path = shorter.to_owned();
            let endpoint = endpoints.enter(&route, (self.draft.page, self.draft.section));
            endpoints.describe(endpoint, draft);
            self.routes.push((endpoint, request));
        }
    }

    /// The page and the piece of each route that it states or calls.
    pub fn routed(&self) -> impl Iterator<Item = (usize, usize)> {
        let stated = self.draft.routes.iter().copied().filter(|_| !self.draft.illustrates);
        self.calls.iter().map(|call| call.route_piece).chain(stated).map(|piece| (self.draft.page, piece))
    }

    pub fn place_of(&self, endpoint: usize) -> Option<&'a Place> {
        self.routes.iter().find(|(known, _)| *known == endpoint).map(|(_, request)| &request.route.place)
    }

    pub fn states(&self, endpoint: usize) -> bool {
        self.place_of(endpoint).is_some()
    }

    /// The endpoint that a request is an example of, and whether its path is that endpoint's.
    fn endpoint_of(
        &self,
        piece: usize,
        request: &Request,
        endpoints: &Endpoints,
        findings: &mut Vec<Finding>,
    ) -> Option<(usize, bool)> {
        let route = &request.route;
        let is_called =
            |endpoint: usize| calls(segments(&endpoints.all[endpoint].path), segments(&route.target.path));
        if let Some(endpoint) = endpoints.stated_at(self.draft.page, piece) {
            return Some((endpoint, is_called(endpoint)));
        }
        let own = || self.routes.iter().map(|(endpoint, _)| *endpoint);
        let same_method = || own().filter(|endpoint| endpoints.all[*endpoint].method == route.method);
        if let Some(endpoint) = same_method()
            .find(|endpoint| is_called(*endpoint))
            .or_else(|| endpoints.called_by(route).filter(|_| own().all(|endpoint| !is_called(endpoint))))
        {
            return Some((endpoint, true));
        }
        let endpoint = own().find(|endpoint| is_called(*endpoint)).or(same_method().next())?;
        let declared = &endpoints.all[endpoint];
        let message = format!(
            "this request calls `{} {}`, which is not the route that it illustrates",
            route.method.as_str(),
            route.target.path
        );
        let finding = Finding::new(codes::ROUTE_MISMATCH, &route.place, message)
            .with_related(&declared.place, "it was taken as an example of this route");
        findings.push(finding.with_help(format!(
            "call `{} {}`, or list this route with the others",
            declared.method.as_str(),
            declared.path
        )));
        Some((endpoint, false))
    }

    fn answer(&mut self, answer: Answer<'a>) {
        // A status line may stand apart from its body.
        if let Some(last) = self
            .answers
            .last_mut()
            .filter(|last| last.body.is_none() && answer.status.is_none() && last.status != Some(204))
        {
            (last.piece, last.body, last.partial) = (answer.piece, answer.body, answer.partial);
            return;
        }
        let shown = self.calls.iter().rposition(|call| call.target.is_some() || call.body.is_some());
        // The answer under an operation's heading is its own, whatever other calls stand between.
        let call = shown.filter(|call| self.routes.is_empty() || self.states(self.calls[*call].endpoint));
        let endpoint =
            call.map(|call| self.calls[call].endpoint).or(self.routes.first().map(|(endpoint, _)| *endpoint));
        self.answers.extend(endpoint.map(|endpoint| Answer { endpoint, call, ..answer }));
    }

    fn json(
        &mut self,
        outline: &'a Outline,
        piece: usize,
        payload: &'a Payload,
        cue: Cue,
        endpoints: &Endpoints,
    ) {
        let Some(endpoint) = self.routes.first().map(|(endpoint, _)| *endpoint) else { return };
        let cue = with_lead(cue, outline, piece);
        let method = endpoints.all[endpoint].method;
        let is_labelled = outline.pieces[piece].label.is_some();
        let is_labelled_request = cue.side == Some(Side::Request) && is_labelled;
        let is_body = cue.sent_in == Some(SentIn::Body);
        if method == Method::Get && is_labelled_request && is_body {
            return;
        }
        let takes_body = method.has_body()
            || (method == Method::Delete && cue.side == Some(Side::Request) && (is_labelled || is_body));
        if !(takes_body && self.is_sent(payload, cue, endpoints)) {
            let is_error = cue.side == Some(Side::Error);
            return self.answer(Answer {
                status: cue.status,
                is_error,
                place: &payload.place,
                ..Answer::new(outline, piece)
            });
        }
        let partial = outline.is_partial(piece);
        match self.calls.last_mut().filter(|call| call.body.is_none() && call.target.is_some()) {
            Some(call) => (call.piece, call.body, call.partial) = (piece, Some(payload), partial),
            None => self.calls.push(Call {
                route_piece: piece,
                piece,
                endpoint,
                request: None,
                body: Some(payload),
                target: None,
                partial,
            }),
        }
    }

    /// Whether JSON under an operation that takes a body is that body.
    fn is_sent(&self, payload: &Payload, cue: Cue, endpoints: &Endpoints) -> bool {
        let last = self.calls.last();
        let awaited = last.is_none_or(|call| {
            call.body.is_none() && call.request.is_none_or(|request| request.form.is_none())
        });
        match cue.side {
            Some(side) => {
                side == Side::Request && (awaited || last.is_some_and(|call| call.request.is_none()))
            }
            None => {
                self.answers.is_empty()
                    && (awaited || self.repeats_call(payload))
                    && self.looks_sent(payload, cue, endpoints)
            }
        }
    }

    /// Whether JSON has the very keys of the request before it.
    fn repeats_call(&self, payload: &Payload) -> bool {
        let keys = |payload: &Payload| {
            Some(payload.node.as_ref()?.members().iter().map(|(key, _)| key.clone()).collect::<HashSet<_>>())
        };
        self.calls.last().filter(|call| call.request.is_none()).and_then(|call| keys(call.body?))
            == keys(payload)
    }

    /// Whether JSON that nothing labels is what a caller sends: its keys are the parameters, or it has no id.
    fn looks_sent(&self, payload: &Payload, cue: Cue, endpoints: &Endpoints) -> bool {
        if cue.sent_in == Some(SentIn::Body) {
            return true;
        }
        let Some(object) = payload.node.as_ref().and_then(first_object) else { return false };
        let in_path: HashSet<_> = self
            .routes
            .iter()
            .flat_map(|(endpoint, _)| placeholders(&endpoints.all[*endpoint].path))
            .collect();
        let inputs = self
            .tables
            .iter()
            .filter(|rows| rows.is_input() && !rows.is_headers())
            .flat_map(|rows| rows.entries);
        let names: HashSet<_> =
            inputs.map(|entry| entry.field.name.as_str()).filter(|name| !in_path.contains(name)).collect();
        let mut keys = object.members().iter().map(|(key, _)| key.as_str());
        let after_curl = self
            .calls
            .iter()
            .any(|call| call.request.is_some_and(|request| request.standing == Standing::Example));
        !after_curl
            && if names.is_empty() {
                self.tables.is_empty() && keys.all(|key| key != "id")
            } else {
                keys.all(|key| names.contains(key))
            }
    }
}

/// A request's path and query, unless it has placeholders.
fn sendable(route: &Route) -> Option<String> {
    let pairs = route.target.query.iter().map(|(name, value)| format!("{name}={value}"));
    let query = pairs.collect::<Vec<_>>().join("&");
    let target =
        if query.is_empty() { route.target.path.clone() } else { format!("{}?{query}", route.target.path) };
    (!target.contains(['{', '<', ' '])).then_some(target)
}

/// A cue with what a short sentence right above a piece says, which is nearer than any heading.
fn with_lead(mut cue: Cue, outline: &Outline, piece: usize) -> Cue {
    const SENTENCE_LENGTH: usize = 160;
    if let Some(status @ 400..) = outline.lead(piece).and_then(|lead| lead.announced_status) {
        return Cue { side: Some(Side::Error), status: Some(status), ..cue };
    }
    let said = outline.lead(piece).filter(|lead| {
        lead.lower.len() < SENTENCE_LENGTH && lead.terms.has(Term::Request) != lead.terms.has(Term::Response)
    });
    let mut near = Cue::default();
    near.add(said.map(|lead| lead.terms).unwrap_or_default(), None);
    if outline.pieces[piece].label.is_none() || cue.side.is_none() {
        cue.side = cue.side.filter(|side| *side != Side::Request || near.side.is_none()).or(near.side);
    }
    cue
}

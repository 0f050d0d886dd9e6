//! A stretch's pieces, sorted by their labels.

use std::collections::HashMap;

use super::{EndpointId, Endpoints, Stretch, Tables, Written};
use crate::{
    extract::{
        codes,
        label::{Purpose, Role},
        lexicon::{Lexicon, Term, lowercase},
        listing::{Entry, Listing, SentIn},
        names::snake,
        page::{Content, Cue, Outline, PieceId, Prose, SectionId, Sentence, Side},
        vote::Decision,
        wire::{
            Headers, Payload, Request, Route, Standing, Status, Target, calls_across, content_type,
            keeps_slashes, language_type, series_type, statuses_in, surplus,
        },
    },
    finding::Finding,
    model::{Location, Place, placeholders},
};

/// The role of each table and example in a stretch.
pub(crate) type Roles = HashMap<PieceId, Decision<Role>>;

/// What one stretch says of its operation.
pub(crate) struct Account<'a> {
    pub stretch: &'a Stretch<'a>,
    /// The endpoints that it states, each with the route that does.
    pub routes: Vec<(EndpointId, &'a Written)>,
    pub tables: Vec<Table<'a>>,
    pub statuses: Vec<&'a Status>,
    pub calls: Vec<Call<'a>>,
    pub answers: Vec<Shown<'a>>,
    /// Request headers shown with no request.
    pub headers: Vec<&'a (String, String)>,
    /// URLs shown with no method.
    pub addresses: Vec<&'a Target>,
    pub prose: Vec<Said<'a>>,
}

/// A table or a list of an operation's.
pub(crate) struct Table<'a> {
    pub piece: PieceId,
    pub role: Role,
    pub entries: &'a [Entry],
    /// Its one entry is the type of the whole body.
    pub is_whole: bool,
    /// What its titles, its first column and its lead-in say of it.
    pub cue: Cue,
    pub place: &'a Place,
}

impl Table<'_> {
    pub fn is_headers(&self) -> bool {
        self.cue.sent_in == Some(SentIn::Parameter(Location::Header))
    }
}

pub(crate) struct Said<'a> {
    pub piece: PieceId,
    pub prose: &'a Prose,
    pub cue: Cue,
}

impl Said<'_> {
    /// Whether one of its sentences is plainly about the request's body.
    pub fn tells_of_request(&self, sentence: Sentence<'_>) -> bool {
        let first = sentence.lower.split_whitespace().next().unwrap_or_default();
        matches!(self.cue.side, None | Some(Side::Request))
            && !sentence.terms.any(&[Term::Response, Term::Returns])
            && (self.cue.sent_in == Some(SentIn::Body)
                || sentence.terms.has(Term::Request)
                || sentence.lower.contains("body")
                || matches!(first, "send" | "post" | "upload" | "takes" | "accepts" | "expects"))
    }
}

/// A request, or the body of one.
pub(crate) struct Call<'a> {
    /// The piece with its body, or else with its first line.
    pub piece: PieceId,
    pub endpoint: EndpointId,
    pub written: Option<&'a Written>,
    pub request: Option<&'a Request>,
    pub body: Option<&'a Payload>,
    /// Its path and query, if it can be sent as written.
    pub target: Option<String>,
}

/// An example response, or the body of one.
pub(crate) struct Shown<'a> {
    pub piece: PieceId,
    pub endpoint: EndpointId,
    pub status: Option<u16>,
    pub is_error: bool,
    pub headers: Option<&'a Headers>,
    pub body: Option<&'a Payload>,
    /// The language of a body that is not JSON.
    pub text: Option<&'a str>,
    /// Such a body.
    pub plain: Option<&'a str>,
    /// The piece of the call that it answers.
    pub call: Option<PieceId>,
    pub place: &'a Place,
}

impl Shown<'_> {
    /// The media type that its header, its layout or its language gives it.
    pub fn media_type(&self) -> Option<String> {
        let by_form =
            || self.body.and_then(|body| body.framing).map(series_type).or(self.text.and_then(language_type));
        self.headers.and_then(content_type).or_else(|| by_form().map(str::to_owned))
    }
}

/// What the titles around a piece say of it, with the status that its lead-in names.
pub(crate) fn cue_of(outline: &Outline, piece: PieceId, operation: SectionId, lexicon: &Lexicon<'_>) -> Cue {
    let mut cue = outline.cue(piece, operation);
    if let Some(column) = outline[piece].listed().and_then(|listed| listed.column.as_ref()) {
        cue = cue.with(column.terms, None);
    }
    let lead_in = outline.lead_in(piece).filter(|sentence| sentence.announces());
    cue.status = lead_in.and_then(|sentence| statuses_in(sentence.lower, lexicon).pop()).or(cue.status);
    // "The following headers are returned:"
    if lead_in.is_some_and(|sentence| {
        sentence.terms.has(Term::InHeader)
            && !sentence.terms.any(&[Term::InBody, Term::Parameters, Term::Members])
    }) {
        cue.sent_in = Some(SentIn::Parameter(Location::Header));
    } else if !outline.has_fresh_title(piece) && lead_in.is_some() {
        cue.sent_in.take_if(|place| *place == SentIn::Parameter(Location::Header));
    }
    cue
}

/// What accounts are made from.
#[derive(Clone, Copy)]
pub(crate) struct Sources<'a> {
    pub outline: &'a Outline,
    pub lexicon: &'a Lexicon<'a>,
    pub tables: &'a Tables<'a>,
    pub endpoints: &'a Endpoints<'a>,
}

impl<'a> Account<'a> {
    pub fn new(
        stretch: &'a Stretch<'a>,
        roles: &Roles,
        sources: Sources<'a>,
        findings: &mut Vec<Finding>,
    ) -> Self {
        let Sources { outline, lexicon, tables, endpoints } = sources;
        let stated = |written: &&'a Written| {
            endpoints.stated_by(written).iter().map(|id| (*id, *written)).collect::<Vec<_>>()
        };
        let mut account = Self {
            stretch,
            routes: stretch.routes.iter().flat_map(stated).collect(),
            tables: Vec::new(),
            statuses: Vec::new(),
            calls: Vec::new(),
            answers: Vec::new(),
            headers: Vec::new(),
            addresses: Vec::new(),
            prose: Vec::new(),
        };
        let mut written: Vec<_> = stretch.routes.iter().chain(&stretch.calls).copied().collect();
        written.sort_by_key(|written| written.piece);
        let mut written = written.into_iter().peekable();
        for &piece in &stretch.pieces {
            while let Some(route) = written.next_if(|route| route.piece <= piece) {
                account.add_call(route, sources, findings);
            }
            let role = roles.get(&piece).and_then(Decision::answer).copied();
            let cue = || cue_of(outline, piece, stretch.section, lexicon);
            let place = &outline[piece].place;
            let shown = |status: Option<u16>, is_error, body: Option<&'a Payload>| Shown {
                piece,
                endpoint: EndpointId::UNSET,
                status: status.filter(|status| (*status >= 400) == is_error),
                is_error,
                headers: None,
                body,
                text: None,
                plain: None,
                call: None,
                place: body.map_or(place, |body| &body.place),
            };
            match (&outline[piece].content, role) {
                (_, Some(Role::Defines | Role::Ignore)) => {}
                (Content::Prose(prose), _) => {
                    account.prose.push(Said { piece, prose, cue: outline.cue(piece, stretch.section) })
                }
                (Content::Statuses { statuses, .. }, _) => account.statuses.extend(statuses),
                (Content::Address { target, .. }, _) => account.addresses.push(target),
                (Content::Headers(headers), _) if matches!(cue().side, None | Some(Side::Request)) => {
                    account.headers.extend(headers)
                }
                (Content::Headers(headers), _) if cue().side == Some(Side::Response) => {
                    account.add_answer(Shown { headers: Some(headers), ..shown(cue().status, false, None) })
                }
                (Content::Response(reply), _) => account.add_answer(Shown {
                    headers: Some(&reply.headers),
                    plain: reply.text.as_deref(),
                    place,
                    ..shown(Some(reply.status), reply.status >= 400, reply.body.as_ref())
                }),
                (Content::Json(payload), Some(Role::Input)) => account.add_body(piece, payload),
                (Content::Json(payload), Some(role)) => {
                    account.add_answer(shown(cue().status, role == Role::Failure, Some(payload)))
                }
                (Content::Text(plain), Some(Role::Output)) => account.add_answer(Shown {
                    text: Some(&plain.language),
                    plain: Some(&plain.text),
                    ..shown(cue().status, false, None)
                }),
                (Content::Listing(_), Some(role)) => {
                    let (entries, is_whole) = match tables.listing(piece) {
                        Some(Listing::Whole(entry)) => (std::slice::from_ref(&**entry), true),
                        _ => (tables.entries(piece).unwrap_or_default(), false),
                    };
                    let mut cue = cue();
                    cue.status.take_if(|status| (*status >= 400) != (role == Role::Failure));
                    account.tables.push(Table { piece, role, entries, is_whole, cue, place });
                }
                _ => {}
            }
        }
        account
    }

    pub fn states(&self, endpoint: EndpointId) -> bool {
        self.routes.iter().any(|(known, _)| *known == endpoint)
    }

    /// Whether it shows a call without a credential on purpose.
    pub fn is_anonymous(&self, outline: &Outline) -> bool {
        outline[self.stretch.section].title.terms.has(Term::Anonymous)
    }

    fn add_call(&mut self, written: &'a Written, sources: Sources<'a>, findings: &mut Vec<Finding>) {
        let Some((endpoint, path)) = self.endpoint_of(written, sources, findings) else { return };
        let is_example = written.purpose() != Purpose::Route || written.route.target.origin.is_some();
        let is_written_out =
            !matches!(written.standing, Standing::Listed | Standing::Mentioned | Standing::Opening);
        let request = sources.outline[written.piece].request();
        self.calls.push(Call {
            piece: written.piece,
            endpoint,
            written: Some(written),
            request,
            body: request.and_then(|request| request.body.as_ref()),
            target: path
                .filter(|_| is_example && is_written_out)
                .and_then(|path| sendable(path, &written.route)),
        });
    }

    /// The endpoint that a request is an example of, and the request's path if that is the endpoint's.
    fn endpoint_of(
        &self,
        written: &Written,
        sources: Sources<'_>,
        findings: &mut Vec<Finding>,
    ) -> Option<(EndpointId, Option<String>)> {
        let endpoints = sources.endpoints;
        let route = endpoints.relative(&written.route);
        let path = &route.target.path;
        let called = |id: EndpointId| {
            Some(path[surplus(&endpoints[id].path, path)?.len()..].to_owned())
                .map(|rest| if rest.is_empty() { "/".to_owned() } else { rest })
        };
        let is_called = |id: &EndpointId| called(*id).as_ref() == Some(path);
        if let Some(id) = endpoints.stated_by(written).first() {
            return Some((*id, called(*id)));
        }
        let own = || self.routes.iter().map(|(id, _)| *id);
        let same_method = || own().filter(|id| endpoints[*id].method == route.method);
        let other = || endpoints.called_by(&written.route).filter(|_| !own().any(|id| is_called(&id)));
        let prefixed = || {
            same_method()
                .find(|id| route.target.has_host && endpoints[*id].path != "/" && called(*id).is_some())
        };
        if let Some(id) = same_method().find(is_called).or_else(other) {
            return Some((id, called(id)));
        }
        if let Some(id) = same_method().find(|id| self.spans(*id, path, sources)) {
            return Some((id, Some(path.clone())));
        }
        if let Some(id) = prefixed() {
            return Some((id, called(id)));
        }
        let id = own().find(is_called).or(same_method().next())?;
        let declared = &endpoints[id];
        let message = format!(
            "this request calls `{} {path}`, which is not the route that it illustrates",
            route.method.as_str()
        );
        let finding = Finding::new(codes::ROUTE_MISMATCH, &route.place, message)
            .with_related(&declared.place, "it was taken as an example of this route")
            .with_help(format!("call `{}`, or list this route with the others", declared.route()));
        findings.push(finding.with_operation(declared.route()));
        Some((id, None))
    }

    /// Whether a path calls an endpoint with slashes in a parameter that is written, described or named as having them.
    fn spans(
        &self,
        id: EndpointId,
        path: &str,
        Sources { endpoints, tables, lexicon, .. }: Sources<'_>,
    ) -> bool {
        let endpoint = &endpoints[id];
        placeholders(&endpoint.path).filter(|name| calls_across(&endpoint.path, name, path)).any(|name| {
            let rows = self.stretch.pieces.iter().filter_map(|piece| tables.entries(*piece)).flatten();
            let mut own = rows.filter(|row| row.field.name == name);
            let said = own.find_map(|row| keeps_slashes(&lowercase(&row.field.description), lexicon));
            let is_named =
                || snake(name).rsplit('_').next().is_some_and(|word| lexicon.is(Term::PathName, word));
            endpoint.catch_all(name).is_some() || said.unwrap_or_else(is_named)
        })
    }

    fn add_body(&mut self, piece: PieceId, payload: &'a Payload) {
        let Some((endpoint, _)) = self.routes.first() else { return };
        match self.calls.last_mut().filter(|call| call.body.is_none() && call.target.is_some()) {
            Some(call) => (call.piece, call.body) = (piece, Some(payload)),
            None => self.calls.push(Call {
                piece,
                endpoint: *endpoint,
                written: None,
                request: None,
                body: Some(payload),
                target: None,
            }),
        }
    }

    fn add_answer(&mut self, answer: Shown<'a>) {
        // A status line may stand apart from its body.
        let awaits_it = |last: &&mut Shown<'a>| {
            last.body.is_none()
                && last.plain.is_none()
                && answer.headers.is_none()
                && last.status != Some(204)
                && answer.status.is_none_or(|status| last.status == Some(status))
                && (last.is_error || !answer.is_error)
        };
        if let Some(last) = self.answers.last_mut().filter(awaits_it) {
            (last.piece, last.body) = (answer.piece, answer.body);
            (last.text, last.plain) = (answer.text, answer.plain);
            return;
        }
        let shown = self.calls.iter().rfind(|call| call.target.is_some() || call.body.is_some());
        // The answer under an operation's heading is its own, whatever other calls stand between.
        let call = shown.filter(|call| self.routes.is_empty() || self.states(call.endpoint));
        let endpoint = call.map(|call| call.endpoint).or(self.routes.first().map(|(id, _)| *id));
        let call = call.map(|call| call.piece);
        self.answers.extend(endpoint.map(|endpoint| Shown { endpoint, call, ..answer }));
    }
}

/// A request's path and query, unless it has placeholders.
fn sendable(path: String, route: &Route) -> Option<String> {
    let pairs = route.target.query.iter().map(|(name, value)| format!("{name}={value}"));
    let query = pairs.collect::<Vec<_>>().join("&");
    let target = if query.is_empty() { path } else { format!("{path}?{query}") };
    (!target.contains(['{', '<', ' '])).then_some(target)
}

//! Compares the operations, and what all of them share: the base URL and authentication.

use std::collections::{HashMap, HashSet};

use super::{Breaks, Differ, Flow, code, fields::Member, styles};
use crate::{
    emit::rust::{names, shapes::Presence},
    model::{
        Access, AuthScheme, Encoding, Field, Framing, Location, Method, Model, Operation, Paging, Parameter,
        Place, Response, Shape, is_json, skeleton,
    },
};

impl<'m> Differ<'m> {
    pub fn api(&mut self) {
        let (old, new, nowhere) = (self.old.model, self.new.model, &Place::default());
        let base = |model: &Model| model.base_url(None);
        if base(old) != base(new) {
            let has_moved = old.origin.as_ref().zip(new.origin.as_ref()).is_some_and(|(old, new)| old != new);
            let breaks = Breaks::wire(has_moved || old.base_path != new.base_path);
            let message = format!("the base URL is {}, not {}", code(base(new)), code(base(old)));
            self.report("base-url-changed", nowhere, breaks, message);
        }
        for scheme in old.auth.iter().filter(|scheme| !new.auth.contains(scheme)) {
            let breaks = Breaks::wire(!new.auth.is_empty());
            self.report(
                "auth-removed",
                nowhere,
                breaks,
                format!("{} is no longer accepted", describe(scheme)),
            );
        }
        for scheme in new.auth.iter().filter(|scheme| !old.auth.contains(scheme)) {
            let (breaks, verb) = if old.auth.is_empty() {
                (Breaks::wire(true), "needed")
            } else {
                (Breaks::NOTHING, "accepted")
            };
            self.report("auth-added", nowhere, breaks, format!("{} is now {verb}", describe(scheme)));
        }
        for scheme in new.also_auth.iter().filter(|scheme| !old.also_auth.contains(scheme)) {
            let message = format!("{} is now needed as well", describe(scheme));
            self.report("auth-added", nowhere, Breaks::wire(true), message);
        }
        // The client's builder loses the method that sets it.
        for scheme in old.also_auth.iter().filter(|scheme| !new.also_auth.contains(scheme)) {
            self.report(
                "auth-removed",
                nowhere,
                Breaks::RUST,
                format!("{} is no longer needed", describe(scheme)),
            );
        }
        self.bodies(
            "the body of errors",
            old.error_shape.as_ref(),
            new.error_shape.as_ref(),
            Flow::RECEIVED,
            nowhere,
        );
    }

    pub fn operations(&mut self) {
        let (old, new) = (&self.old.model.operations, &self.new.model.operations);
        let by_route: HashMap<_, _> = old.iter().map(|operation| (route(operation), operation)).collect();
        let routes: HashSet<_> = new.iter().map(route).collect();
        let mut unrouted: HashMap<_, _> =
            old.iter().filter(|was| !routes.contains(&route(was))).map(|was| (&was.id, was)).collect();
        for is in new {
            match by_route.get(&route(is)).copied().or_else(|| unrouted.remove(&is.id)) {
                Some(was) => self.operation(was, is),
                None => {
                    let message = format!("operation {} is added: {}", code(&is.id), shown(is));
                    self.report("operation-added", &is.place, Breaks::NOTHING, message);
                }
            }
        }
        for was in old.iter().filter(|was| unrouted.contains_key(&was.id)) {
            let message = format!("operation {} is removed: {}", code(&was.id), shown(was));
            self.report_removal("operation-removed", &was.place, Breaks::BOTH, message);
        }
    }

    fn operation(&mut self, old: &'m Operation, new: &'m Operation) {
        let name = code(&new.id);
        let mut aspects = Vec::new();
        if route(old) != route(new) {
            aspects.push((
                "route-changed",
                Breaks::wire(true),
                format!("is {}, not {}", shown(new), shown(old)),
            ));
        }
        let before = self.old.model.base_url(old.server.as_ref());
        let now = self.new.model.base_url(new.server.as_ref());
        if old.server != new.server && before != now {
            let words = format!("has the base URL {}, not {}", code(now), code(before));
            aspects.push(("base-url-changed", Breaks::wire(true), words));
        }
        if self.old.rust.operation(&old.id) != self.new.rust.operation(&new.id) {
            aspects.push(("operation-renamed", Breaks::RUST, format!("was called {}", code(&old.id))));
        }
        if old.resource != new.resource {
            let words = format!("belongs to {}, not {}", code(&new.resource), code(&old.resource));
            aspects.push(("operation-moved", Breaks::RUST, words));
        }
        if old.deprecated != new.deprecated {
            let words = if new.deprecated { "is now deprecated" } else { "is no longer deprecated" };
            aspects.push(("operation-deprecated", Breaks::NOTHING, words.to_owned()));
        }
        if old.paging != new.paging {
            let breaks = Breaks {
                wire: old
                    .paging
                    .as_ref()
                    .is_some_and(|old| !new.paging.as_ref().is_some_and(|new| still_walks(old, new))),
                rust: old
                    .paging
                    .as_ref()
                    .is_some_and(|old| new.paging.as_ref().is_none_or(|new| new.items != old.items)),
            };
            let words = match (&old.paging, &new.paging) {
                (None, _) => "is now paged",
                (_, None) => "is no longer paged",
                _ => "is paged in another way",
            };
            aspects.push(("paging-changed", breaks, words.to_owned()));
        }
        aspects.extend(
            access_changes(&old.access, &new.access).map(|(breaks, words)| ("access-changed", breaks, words)),
        );
        aspects.extend(fixed_changes(old, new).map(|words| ("parameter-fixed", Breaks::wire(true), words)));
        aspects.extend(
            styles::changes(self.new.model, old, new)
                .into_iter()
                .map(|words| ("style-changed", Breaks::wire(true), words)),
        );
        for (kind, breaks, words) in aspects {
            self.report(kind, &new.place, breaks, format!("operation {name} {words}"));
        }
        self.members(&name, &parameters(old), &parameters(new), Flow::SENT);
        self.request(&name, old, new);
        self.responses(&name, old, new);
    }

    fn request(&mut self, name: &str, old: &'m Operation, new: &'m Operation) {
        let (was, is) = (old.body.as_ref(), new.body.as_ref());
        let place = is.map_or(&new.place, |body| &body.place);
        let subject = format!("the request body of {name}");
        if let Some(is) = is.filter(|is| is.optional && was.is_none()) {
            let message = format!("{subject} is added, and optional: {}", is.shape.describe());
            return self.report("body-added", place, Breaks::RUST, message);
        }
        self.bodies(&subject, was.map(|body| &body.shape), is.map(|body| &body.shape), Flow::SENT, place);
        let Some((was, is)) = was.zip(is) else { return };
        if was.optional != is.optional {
            let message = format!("{subject} is now {}", if is.optional { "optional" } else { "required" });
            self.report("body-required", place, Breaks { wire: was.optional, rust: true }, message);
        }
        if was.merges != is.merges {
            let now = if is.merges { "keeps" } else { "clears" };
            let message = format!("{subject} now {now} the fields that it lacks");
            self.report("body-merges", place, Breaks::wire(true), message);
        }
        if was.encoding() == is.encoding() && was.sent_as() != is.sent_as() {
            let message = format!("{subject} is {}, not {}", code(is.sent_as()), code(was.sent_as()));
            self.report("media-type-changed", place, Breaks::wire(true), message);
        }
        let words = |encoding: &Encoding| match encoding {
            Encoding::Json => "JSON",
            Encoding::Form => "a form",
            Encoding::Multipart => "multipart",
            Encoding::Raw => "raw bytes",
            Encoding::Lines => "JSON lines",
        };
        for encoding in was.encodings.iter().filter(|encoding| !is.encodings.contains(encoding)) {
            let message = format!("{subject} can no longer be {}", words(encoding));
            self.report("encoding-removed", place, Breaks::wire(true), message);
        }
        for encoding in is.encodings.iter().filter(|encoding| !was.encodings.contains(encoding)) {
            self.report(
                "encoding-added",
                place,
                Breaks::NOTHING,
                format!("{subject} can now be {}", words(encoding)),
            );
        }
    }

    fn responses(&mut self, name: &str, old: &'m Operation, new: &'m Operation) {
        for was in old.responses.iter().filter(|was| new.response(was.status).is_none()) {
            let breaks = Breaks { wire: was.status < 400, rust: true };
            let message = format!("{name} no longer answers {}", was.status);
            self.report_removal("response-removed", &was.place, breaks, message);
        }
        for is in &new.responses {
            let Some(was) = old.response(is.status) else {
                let takes_over = usual_success(new).is_some_and(|usual| usual.status == is.status);
                let rust = takes_over && usual_success(old).is_none_or(|usual| usual.shape != is.shape);
                let breaks = Breaks { wire: is.status < 400, rust };
                self.report(
                    "response-added",
                    &is.place,
                    breaks,
                    format!("{name} can now answer {}", is.status),
                );
                continue;
            };
            let subject = format!("the {} response of {name}", is.status);
            let body = format!("the body of {subject}");
            self.bodies(&body, was.shape.as_ref(), is.shape.as_ref(), Flow::RECEIVED, &is.place);
            let (before, now) = (was.sent_as(), is.sent_as());
            if was.media_type != is.media_type && before != now {
                // An undescribed body is JSON or bytes, as its media type says.
                let rust = (is_json(before) != is_json(now) && is.shape == Some(Shape::Any))
                    || Framing::of(before) != Framing::of(now);
                let breaks = Breaks { wire: !(is_json(before) && is_json(now)), rust };
                let message = format!("{subject} is {}, not {}", code(now), code(before));
                self.report("media-type-changed", &is.place, breaks, message);
            }
            self.alternatives(&subject, was, is);
            self.members(&subject, &headers(was), &headers(is), Flow::RECEIVED);
        }
    }

    fn alternatives(&mut self, subject: &str, old: &'m Response, new: &'m Response) {
        let find = |of: &'m Response, media_type: &str| {
            of.alternatives.iter().find(|it| it.media_type == media_type)
        };
        for was in old.alternatives.iter().filter(|was| find(new, &was.media_type).is_none()) {
            let message = format!("{subject} can no longer be asked for as {}", code(&was.media_type));
            let breaks = Breaks { wire: new.sent_as() != was.media_type, rust: true };
            self.report_removal("media-type-removed", &was.place, breaks, message);
        }
        for is in &new.alternatives {
            let media_type = code(&is.media_type);
            match find(old, &is.media_type) {
                Some(was) => {
                    let body = format!("{subject} as {media_type}");
                    self.bodies(&body, Some(&was.shape), Some(&is.shape), Flow::RECEIVED, &is.place);
                }
                None => {
                    let message = format!("{subject} can now be asked for as {media_type}");
                    self.report("media-type-added", &is.place, Breaks::NOTHING, message);
                }
            }
        }
    }

    pub fn bodies(
        &mut self,
        subject: &str,
        old: Option<&'m Shape>,
        new: Option<&'m Shape>,
        flow: Flow,
        place: &Place,
    ) {
        match (old, new) {
            (None, None) => {}
            (None, Some(new)) => {
                let breaks = Breaks { wire: flow.sent, rust: true };
                self.report("body-added", place, breaks, format!("{subject} is added: {}", new.describe()));
            }
            (Some(_), None) => {
                self.report("body-removed", place, Breaks::BOTH, format!("{subject} is removed"))
            }
            (Some(old), Some(new)) => {
                if let Some(breaks) = self.shape_change(old, new, flow) {
                    let message = format!("{subject} is {}, not {}", new.describe(), old.describe());
                    self.report("body-retyped", place, breaks, message);
                }
            }
        }
    }
}

/// What a server sees of an operation: its parameters' names do not count.
fn route(operation: &Operation) -> (Method, String) {
    (operation.method, skeleton(&operation.path))
}

/// The response whose body a client's method returns: the first success that has one.
fn usual_success(operation: &Operation) -> Option<&Response> {
    let successes = operation.responses.iter().filter(|response| (200..300).contains(&response.status));
    successes.min_by_key(|response| (response.shape.is_none(), response.status))
}

fn shown(operation: &Operation) -> String {
    code(operation.route())
}

fn describe(scheme: &AuthScheme) -> String {
    match scheme {
        AuthScheme::Bearer => "a bearer token".to_owned(),
        AuthScheme::Basic => "basic authentication".to_owned(),
        AuthScheme::Header(name) => format!("a token in the header {}", code(name)),
        AuthScheme::Query(name) => format!("a token in the query parameter {}", code(name)),
        AuthScheme::Prefixed(word) => format!("a token after {}", code(format!("Authorization: {word}"))),
        AuthScheme::Cookie(name) => format!("a token in the cookie {}", code(name)),
    }
}

fn access_changes(old: &Access, new: &Access) -> impl Iterator<Item = (Breaks, String)> {
    // The handler of an open operation gets an optional principal.
    let open = (old.open != new.open).then(|| {
        let words = if new.open { "no longer needs a credential" } else { "now needs a credential" };
        (Breaks { wire: old.open, rust: true }, words.to_owned())
    });
    let lacks = |a: &Access, b: &Access| a.scopes.iter().any(|scope| !b.scopes.contains(scope));
    let scopes = (lacks(old, new) || lacks(new, old)).then(|| match &new.scopes[..] {
        [] => (Breaks::NOTHING, "no longer needs a scope".to_owned()),
        scopes => {
            let scopes = scopes.iter().map(code).collect::<Vec<_>>().join(" or ");
            (Breaks::wire(old.scopes.is_empty() || lacks(old, new)), format!("now needs the scope {scopes}"))
        }
    });
    // Roles have no known order, so any other role may be a higher one.
    let role = (old.role != new.role).then(|| match &new.role {
        Some(role) => (Breaks::wire(true), format!("now needs the role {}", code(role))),
        None => (Breaks::NOTHING, "no longer needs a role".to_owned()),
    });
    [open, scopes, role].into_iter().flatten()
}

/// The fixed values that an old client does not send.
fn fixed_changes(old: &Operation, new: &Operation) -> impl Iterator<Item = String> {
    new.parameters.iter().filter_map(|is| {
        let value = is.fixed.as_ref()?;
        let is_same =
            |was: &Parameter| was.field.name.eq_ignore_ascii_case(&is.field.name) && was.fixed == is.fixed;
        (!old.parameters.iter().any(is_same))
            .then(|| format!("now needs {} to be {}", code(&is.field.name), code(value)))
    })
}

/// Whether a client that pages as `old` says gets every item of a list that pages as `new` says.
fn still_walks(old: &Paging, new: &Paging) -> bool {
    let has_more = old.has_more.clone().or(new.has_more.clone());
    *new == Paging { has_more, total: old.total.clone().or(new.total.clone()), ..old.clone() }
}

/// The parameters that a caller gives.
fn parameters(operation: &Operation) -> Vec<Member<'_>> {
    let given: Vec<_> = operation.parameters.iter().filter(|parameter| parameter.fixed.is_none()).collect();
    let idents = names::fields(given.iter().map(|parameter| &parameter.field), &[]);
    let members = given.into_iter().zip(idents).enumerate().map(|(position, (parameter, ident))| {
        let field = &parameter.field;
        let key = match parameter.location {
            Location::Path => format!("path {position}"),
            Location::Query => format!("query {}", field.name),
            Location::Header => format!("header {}", field.name.to_lowercase()),
        };
        Member { key, noun: "parameter", field, ident, boxed: false, presence: presence(field) }
    });
    members.collect()
}

fn headers(response: &Response) -> Vec<Member<'_>> {
    let members =
        response.headers.iter().zip(names::fields(&response.headers, &[])).map(|(field, ident)| Member {
            key: field.name.to_lowercase(),
            noun: "header",
            field,
            ident,
            boxed: false,
            presence: presence(field),
        });
    members.collect()
}

fn presence(field: &Field) -> Presence {
    if field.required { Presence::Required } else { Presence::Optional }
}

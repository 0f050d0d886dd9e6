//! The `api` section: facts about the whole API.

use std::collections::HashSet;

use super::{Corrector, is_http_token, set_line, set_text};
use crate::{
    Error,
    config::{AuthEdit, OrShort, Placed},
    model::{AuthScheme, Location, Subject},
};

impl Corrector<'_> {
    pub(super) fn edit_api(&mut self) {
        let edit = &self.config.api;
        set_line(&mut self.model.title, &edit.title);
        set_text(&mut self.model.description, &edit.description);
        match edit.base_url.as_ref().map(split_base_url) {
            Some(Ok((origin, base_path))) => {
                self.model.origin = origin.or(self.model.origin.take());
                self.move_base_path(base_path);
            }
            Some(Err(error)) => self.fail(error),
            None => {}
        }
        if let Some(schemes) = edit.auth.as_ref().and_then(|edits| self.schemes(edits)) {
            // `[]` means none at all, and one that is enough by itself is needed beside no other.
            self.model
                .also_auth
                .retain(|other| !schemes.is_empty() && !schemes.iter().any(|it| collide(it, other)));
            self.model.auth = schemes;
        }
        if let Some((edits, schemes)) = edit.extra_auth.as_ref().and_then(|it| Some((it, self.schemes(it)?)))
        {
            self.set_extra_auth(edits, schemes);
        }
        if let Some(shape) = edit.error_type.as_ref().and_then(|text| self.shape(text, "Error", None)) {
            self.model.error_shape = Some(shape);
        }
    }

    /// Reads a list of credentials. One that the pages list as a parameter is one no longer.
    fn schemes(&mut self, edits: &[OrShort<AuthEdit>]) -> Option<Vec<AuthScheme>> {
        let schemes: Result<Vec<_>, _> = edits.iter().map(|edit| scheme(edit)).collect();
        let schemes = schemes.map_err(|error| self.fail(error)).ok()?;
        for (location, name) in schemes.iter().map(carrier) {
            for operation in &mut self.model.operations {
                operation
                    .parameters
                    .retain(|it| it.location != location || !it.field.name.eq_ignore_ascii_case(name));
            }
        }
        Some(schemes)
    }

    fn set_extra_auth(&mut self, edits: &[OrShort<AuthEdit>], schemes: Vec<AuthScheme>) {
        // The pages may have been read as offering one of these in place of the others.
        if self.config.api.auth.is_none() {
            self.model.auth.retain(|other| !schemes.iter().any(|it| collide(it, other)));
        }
        for (index, (edit, scheme)) in edits.iter().zip(&schemes).enumerate() {
            let fault = match scheme {
                AuthScheme::Bearer | AuthScheme::Basic | AuthScheme::Prefixed(_) => {
                    "it is sent in `Authorization`"
                }
                _ if self.model.auth.iter().chain(&schemes[..index]).any(|it| collide(it, scheme)) => {
                    "it is listed already"
                }
                _ if self.model.auth.is_empty() => "there is none under `auth` for it to go with",
                _ => continue,
            };
            let error = edit.kind.error(format!("this cannot be an extra credential: {fault}"));
            self.fail(
                error.help(
                    "list the main one under `auth`, and here each further `header`, `query` or `cookie`",
                ),
            );
        }
        self.model.also_auth = schemes;
    }

    /// Where the pages' routes all begin with the end of the new base path, that part is not sent twice.
    fn move_base_path(&mut self, base_path: String) {
        let model = &mut *self.model;
        if model.base_path == base_path {
            return;
        }
        let leads =
            |path: &str, lead: &str| path.strip_prefix(lead).is_some_and(|rest| rest.starts_with('/'));
        let repeated = base_path
            .match_indices('/')
            .map(|(at, _)| &base_path[at..])
            .find(|tail| model.operations.iter().all(|it| it.server.is_some() || leads(&it.path, tail)));
        if let Some(repeated) = repeated {
            let mut moved = HashSet::new();
            for operation in model.operations.iter_mut().filter(|operation| operation.server.is_none()) {
                operation.path.drain(..repeated.len());
                moved.insert(&operation.id);
            }
            for example in &mut model.examples {
                if let Subject::Request { operation, target: Some(target), .. } = &mut example.subject
                    && moved.contains(operation)
                    && leads(target, repeated)
                {
                    target.drain(..repeated.len());
                }
            }
        }
        model.base_path = base_path;
    }
}

/// The origin, unless it is only a path, and the base path.
pub(super) fn split_base_url(url: &Placed) -> Result<(Option<String>, String), Error> {
    let text = url.trim();
    let host_start =
        ["https://", "http://"].iter().find(|scheme| text.starts_with(**scheme)).map(|s| s.len());
    let path_start = match host_start {
        Some(start) => {
            Some(text[start..].find('/').map_or(text.len(), |at| start + at)).filter(|&at| at > start)
        }
        None => text.starts_with('/').then_some(0),
    };
    let is_plain = !text.contains(|c: char| c.is_whitespace() || "?#{}<>\"\\".contains(c));
    let Some(path_start) = path_start.filter(|_| is_plain) else {
        return Err(url
            .error(format!("`{url}` is not a base URL"))
            .help("write one like `https://api.example.com/v1`, or only its path: `/v1`"));
    };
    let (origin, path) = text.split_at(path_start);
    Ok((host_start.map(|_| origin.to_owned()), path.trim_end_matches('/').to_owned()))
}

/// The parameter that a credential is sent as.
pub(super) fn carrier(scheme: &AuthScheme) -> (Location, &str) {
    match scheme {
        AuthScheme::Header(name) => (Location::Header, name),
        AuthScheme::Query(name) => (Location::Query, name),
        AuthScheme::Cookie(_) => (Location::Header, "Cookie"),
        AuthScheme::Bearer | AuthScheme::Basic | AuthScheme::Prefixed(_) => {
            (Location::Header, "Authorization")
        }
    }
}

/// Whether one request cannot carry both.
fn collide(a: &AuthScheme, b: &AuthScheme) -> bool {
    match (a, b) {
        (AuthScheme::Cookie(a), AuthScheme::Cookie(b)) => a == b,
        _ => carrier(a).0 == carrier(b).0 && carrier(a).1.eq_ignore_ascii_case(carrier(b).1),
    }
}

fn scheme(AuthEdit { kind, name }: &AuthEdit) -> Result<AuthScheme, Error> {
    match (&**kind, name.as_deref()) {
        ("bearer", None) => Ok(AuthScheme::Bearer),
        ("basic", None) => Ok(AuthScheme::Basic),
        ("header", Some(name)) if is_http_token(name) => Ok(AuthScheme::Header(name.to_owned())),
        ("prefix", Some(name)) if is_http_token(name) => Ok(AuthScheme::Prefixed(name.to_owned())),
        ("cookie", Some(name)) if is_http_token(name) => Ok(AuthScheme::Cookie(name.to_owned())),
        ("query", Some(name)) if !name.is_empty() => Ok(AuthScheme::Query(name.to_owned())),
        _ => Err(kind
            .error("this is not a way to send a credential")
            .help("write `bearer`, `basic`, `header: X-Token`, `query: token`, `cookie: session` or `prefix: Token`")),
    }
}

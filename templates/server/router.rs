//! The server: from a request to a handler and back.

use std::borrow::Cow;
use std::collections::{BTreeSet, HashMap};
use std::fmt;
use std::future::Future;
use std::pin::Pin;
use std::sync::Arc;

use axum::Router;
use axum::body::Body;
use axum::extract::Request;
use axum::http::{HeaderValue, StatusCode, header, request::Parts};
use axum::response::Response;
use serde_json::Value;

use super::api::{BASE_PATH, OPERATIONS};
use super::context::Head;
use super::cors::{self, Cors};
use super::input::{Incoming, Input, Reading};
use super::path::{self, Captures, Template};
use super::reply::Draft;
use super::{Attempt, Authenticator, Context, Error, Operation, Reply};

type Pending<T> = Pin<Box<dyn Future<Output = Result<T, Error>> + Send>>;
type Gate<P> = Box<dyn Fn(Arc<Head>) -> Pending<Option<P>> + Send + Sync>;
type Handler<P> = Box<dyn Fn(Incoming, Option<P>) -> Result<Pending<Draft>, Error> + Send + Sync>;

/// Gathers the resources that you serve into an axum router. The others answer 501.
///
/// `P` is the principal: what the [`Authenticator`] makes of a credential.
#[must_use]
pub struct Server<P = ()> {
    gate: Gate<P>,
    handlers: HashMap<&'static str, Handler<P>>,
    /// The most literal first.
    routes: Vec<(Template, &'static Operation)>,
    base_path: String,
    reading: Reading,
    cors: Cors,
}

impl Server {
    /// A server that lets everyone call everything.
    pub fn without_authentication() -> Self {
        Self::with_gate(Box::new(|_| Box::pin(async { Ok(Some(())) })))
    }
}

impl<P: Send + 'static> Server<P> {
    /// A server that asks `authenticator` about each caller, and answers 401 to those without a credential.
    pub fn new(authenticator: impl Authenticator<Principal = P>) -> Self {
        let authenticator = Arc::new(authenticator);
        Self::with_gate(Box::new(move |head| {
            let authenticator = Arc::clone(&authenticator);
            Box::pin(async move {
                let operation = head.operation;
                match authenticator.credential(&head.parts) {
                    Some(credential) => {
                        if !operation.open {
                            super::auth::require_others(&head.parts)?;
                        }
                        authenticator.authenticate(Attempt { credential, operation, head }).await.map(Some)
                    }
                    None if operation.open => Ok(None),
                    None => Err(missing_credential()),
                }
            })
        }))
    }

    fn with_gate(gate: Gate<P>) -> Self {
        let (base_path, reading) = (BASE_PATH.to_owned(), Reading::default());
        Self { gate, handlers: HashMap::new(), routes: Vec::new(), base_path, reading, cors: Cors::Off }
    }

    /// Serves under this path instead of [`BASE_PATH`]. Give `""` to `nest` the router yourself.
    ///
    /// Operations outside the base path keep theirs, after whatever this path has before [`BASE_PATH`].
    pub fn base_path(mut self, path: &str) -> Self {
        self.base_path =
            path.split('/').filter(|part| !part.is_empty()).flat_map(|part| ["/", part]).collect();
        self
    }

    /// Answers 413 to a body of more bytes than this. The default is 2 MiB.
    pub fn body_limit(mut self, bytes: usize) -> Self {
        self.reading.limit = bytes;
        self
    }

    /// Accepts null in every optional field, and not only where the reference allows it.
    ///
    /// The typed input shows such a field as absent; [`Context::json`] keeps the null.
    pub fn accept_nulls(mut self) -> Self {
        self.reading.accept_nulls = true;
        self
    }

    /// Changes each body before it is checked, for callers that stray from the reference.
    pub fn rewrite_body(mut self, rewrite: impl Fn(&Operation, &mut Value) + Send + Sync + 'static) -> Self {
        self.reading.rewrite = Some(Arc::new(rewrite));
        self
    }

    /// Lets pages of other origins call some operations.
    pub fn cors(mut self, cors: Cors) -> Self {
        self.cors = cors;
        self
    }

    /// The router, to serve as it is or to `merge` into an app with any state.
    ///
    /// It answers everything under the base path. With no base path it takes only the first segments that the
    /// API uses, and leaves the rest to your routes and fallback.
    ///
    /// # Panics
    ///
    /// If axum refuses the base path as a route.
    pub fn into_router<S: Clone + Send + Sync + 'static>(mut self) -> Router<S> {
        self.routes =
            OPERATIONS.iter().map(|own| (Template::new(&self.base_of(own), own), *own)).collect();
        self.routes.sort_by_cached_key(|(template, _)| (std::cmp::Reverse(template.precedence()), template.spans()));
        let claims = self.claims();
        let server = Arc::new(self);
        let service = axum::routing::any(move |request| async move { server.answer(request).await });
        claims.iter().fold(Router::new(), |router, claim| router.route(claim, service.clone()))
    }

    /// What stands before an operation's path here.
    fn base_of(&self, operation: &Operation) -> String {
        match operation.base_path {
            Some(own) => format!("{}{own}", self.mount()),
            None => self.base_path.clone(),
        }
    }

    /// What has been put before the reference's base path.
    fn mount(&self) -> &str {
        self.base_path.strip_suffix(BASE_PATH).unwrap_or_default()
    }

    /// The axum routes that lead here.
    fn claims(&self) -> BTreeSet<String> {
        let all_under =
            |prefix: &str| [prefix.to_owned(), format!("{prefix}/"), format!("{prefix}/{{*rest}}")];
        let (mut claims, mount) = (BTreeSet::new(), self.mount());
        if !self.base_path.is_empty() {
            claims.extend(all_under(&self.base_path));
        }
        for operation in OPERATIONS.iter().filter(|own| own.base_path.is_some() || self.base_path.is_empty())
        {
            let mut segments =
                operation.base_path.unwrap_or_default().split('/').chain(operation.path.split('/'));
            match segments.find(|segment| !segment.is_empty()) {
                None => claims.extend([format!("{mount}/")]),
                Some(first)
                    if first.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-._".contains(&byte)) =>
                {
                    claims.extend(all_under(&format!("{mount}/{first}")));
                }
                Some(_) => return ["/".to_owned(), "/{*rest}".to_owned()].into(),
            }
        }
        claims
    }

    /// Serves an operation that needs a principal.
    pub(crate) fn route<T, I, R, F>(self, service: &Arc<T>, call: fn(Arc<T>, I, Context<P>) -> F) -> Self
    where
        T: Send + Sync + 'static,
        I: Input,
        R: 'static,
        F: Future<Output = Result<Reply<R>, Error>> + Send + 'static,
    {
        self.insert(service, call, |principal| principal.ok_or_else(missing_credential))
    }

    /// Serves an operation that also works without one.
    pub(crate) fn open_route<T, I, R, F>(
        self,
        service: &Arc<T>,
        call: fn(Arc<T>, I, Context<Option<P>>) -> F,
    ) -> Self
    where
        T: Send + Sync + 'static,
        I: Input,
        R: 'static,
        F: Future<Output = Result<Reply<R>, Error>> + Send + 'static,
    {
        self.insert(service, call, Ok)
    }

    fn insert<T, I, R, F, Q: 'static>(
        mut self,
        service: &Arc<T>,
        call: fn(Arc<T>, I, Context<Q>) -> F,
        admit: fn(Option<P>) -> Result<Q, Error>,
    ) -> Self
    where
        T: Send + Sync + 'static,
        I: Input,
        R: 'static,
        F: Future<Output = Result<Reply<R>, Error>> + Send + 'static,
    {
        let service = Arc::clone(service);
        let handler: Handler<P> = Box::new(move |request, principal| {
            let input = I::read(&request)?;
            let reply = call(Arc::clone(&service), input, request.into_context(admit(principal)?));
            Ok(Box::pin(async { Ok(reply.await?.draft) }))
        });
        self.handlers.insert(I::OPERATION.id, handler);
        self
    }

    async fn answer(&self, request: Request) -> Response {
        let (parts, body) = request.into_parts();
        if let Some(method) = cors::asked_method(&parts) {
            let operation = self.find(&parts, method).ok().map(|(operation, _)| operation);
            if self.cors.covers(operation) {
                return cors::preflight(&parts);
            }
        }
        let (operation, result) = match self.find(&parts, parts.method.as_str()) {
            Ok((operation, captures)) => {
                (Some(operation), self.run(Arc::new(Head { operation, parts, captures }), body).await)
            }
            Err(error) => (None, Err(error)),
        };
        let mut response = result.unwrap_or_else(|error| error.answer(operation));
        if let Some(operation) = operation {
            response.extensions_mut().insert(operation);
        }
        if self.cors.covers(operation) {
            cors::allow(response.headers_mut());
        }
        response
    }

    fn find(&self, request: &Parts, method: &str) -> Result<(&'static Operation, Captures), Error> {
        let path = request.uri.path();
        let segments = path::segments(path)?;
        let mut matches = self
            .routes
            .iter()
            .filter_map(|(template, operation)| Some((template, *operation, template.captures(&segments)?)))
            .peekable();
        let best = matches.peek().ok_or_else(no_such_path)?.0.precedence();
        // What a parameter spans may end as another route does, and can be read all the same.
        let mut matches: Vec<_> = matches
            .filter(|(template, own, _)| template.precedence() == best || (template.spans() && own.method == "GET"))
            .collect();
        // A final slash decides only between two routes that differ in nothing else.
        matches.sort_by_key(|(template, operation, _)| {
            (template.precedence() != best, operation.path.ends_with('/') != path.ends_with('/'))
        });
        let position = |method| matches.iter().position(|(_, operation, _)| operation.method == method);
        if let Some(index) = position(method).or_else(|| position("GET").filter(|_| method == "HEAD")) {
            let (template, operation, captures) = matches.swap_remove(index);
            if !template.spans() && self.lacks_a_parameter(operation, &segments) {
                return Err(no_such_path());
            }
            return Ok((operation, captures));
        }
        let mut allowed: BTreeSet<_> = matches.iter().map(|(_, operation, _)| operation.method).collect();
        allowed.extend(allowed.contains("GET").then_some("HEAD"));
        let allowed = Vec::from_iter(allowed).join(", ");
        let error = Error::new(StatusCode::METHOD_NOT_ALLOWED, format!("this path allows only {allowed}"));
        Err(error.with_header(header::ALLOW, HeaderValue::try_from(allowed)?))
    }

    /// Whether a final slash may be an empty parameter, so that a change meant for one thing would reach them all.
    fn lacks_a_parameter(&self, operation: &Operation, segments: &[Cow<'_, str>]) -> bool {
        let is_documented = operation.final_slash || operation.path.ends_with('/');
        let Some((last, others)) = segments.split_last() else { return false };
        if !last.is_empty() || is_documented || matches!(operation.method, "GET" | "HEAD") {
            return false;
        }
        let filled = [others, &["{}".into()]].concat();
        self.routes.iter().any(|(template, other)| {
            (operation.method == "DELETE" || other.method == operation.method) && template.captures(&filled).is_some()
        })
    }

    async fn run(&self, head: Arc<Head>, body: Body) -> Result<Response, Error> {
        let principal = (self.gate)(Arc::clone(&head)).await?;
        let handler = self.handlers.get(head.operation.id).ok_or_else(Error::not_implemented)?;
        let request = match head.operation.uploads {
            true => self.reading.start(Arc::clone(&head), body)?,
            false => self.reading.read(Arc::clone(&head), body).await?,
        };
        let reply = handler(request, principal)?;
        reply.await?.finish(&head)
    }
}

impl<P> fmt::Debug for Server<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let served: BTreeSet<_> = self.handlers.keys().collect();
        f.debug_struct("Server")
            .field("base_path", &self.base_path)
            .field("served", &served)
            .finish_non_exhaustive()
    }
}

fn no_such_path() -> Error {
    Error::not_found("there is no such path")
}

fn missing_credential() -> Error {
    Error::unauthorized("this operation needs a credential")
}

/// The body of a trait method that has not been implemented.
pub(crate) fn not_implemented<I, P>(_: I, _: Context<P>) -> std::future::Ready<Result<Reply<I>, Error>> {
    std::future::ready(Err(Error::not_implemented()))
}

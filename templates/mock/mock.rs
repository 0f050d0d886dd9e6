//! A server that checks each request against the reference and answers with the reference's examples.
//!
//! `cargo run --example mock --features server -- --listen 127.0.0.1:8080`
#![allow(dead_code, reason = "an API needs only a part of this")]

use std::hash::{DefaultHasher, Hash, Hasher};
use std::process::ExitCode;

use axum::http::{StatusCode, Uri, header, request::Parts};
use serde_json::Value;

const USAGE: &str = "usage: mock [--listen ADDRESS:PORT] [--verbatim]

  --listen    where to serve (127.0.0.1:8080); port 0 takes a free one
  --verbatim  leave links as the examples have them, instead of leading them here";

#[tokio::main(flavor = "current_thread")]
async fn main() -> ExitCode {
    let (mut address, mut mock) = ("127.0.0.1:8080".to_owned(), Mock { verbatim: false });
    let arguments = std::env::args().skip(1);
    let mut arguments =
        arguments.flat_map(|text| text.splitn(2, '=').map(str::to_owned).collect::<Vec<_>>()).peekable();
    while let Some(argument) = arguments.next() {
        match &*argument {
            "--listen" if arguments.peek().is_some() => address = arguments.next().unwrap_or_default(),
            "--verbatim" => mock.verbatim = true,
            "--help" | "-h" => {
                println!("{USAGE}");
                return ExitCode::SUCCESS;
            }
            _ => {
                eprintln!("cannot use `{argument}`\n{USAGE}");
                return ExitCode::from(2);
            }
        }
    }
    let serve = async {
        let listener = tokio::net::TcpListener::bind(&address).await?;
        println!("listening on http://{}{}", listener.local_addr()?, server::BASE_PATH);
        axum::serve(listener, mock.into_router()).await
    };
    if let Err(error) = serve.await {
        eprintln!("cannot serve on {address}: {error}");
        return ExitCode::from(2);
    }
    ExitCode::SUCCESS
}

/// Implements every resource. It stores nothing, and takes any credential as good.
pub struct Mock {
    /// Leave links as the examples have them.
    pub verbatim: bool,
}

impl Mock {
    /// The whole API, open to pages of any origin.
    pub fn into_router(self) -> axum::Router {
        let no_such_path = || async { server::Error::not_found("there is no such path") };
        let router = serve(self.into()).cors(server::Cors::AllOperations).into_router();
        router.fallback(no_such_path)
    }
}

/// A documented answer.
#[derive(Clone, Copy)]
struct Example {
    status: u16,
    body: Option<&'static str>,
    /// A body that is not JSON.
    text: Option<&'static str>,
    /// An empty value is made from the body.
    headers: &'static [(&'static str, &'static str)],
    /// The path and query of the request that it answers.
    target: Option<&'static str>,
    /// The body of that request, as written and as the types write it.
    requests: &'static [&'static str],
    /// That request has no credential.
    anonymous: bool,
}

const EXAMPLE: Example = Example {
    status: 200,
    body: None,
    text: None,
    headers: &[],
    target: None,
    requests: &[],
    anonymous: false,
};

/// JSON pointers into a page.
struct Paging {
    items: &'static str,
    /// With the JSON that stands there on the last page, if it cannot be left out.
    next_link: Option<(&'static str, Option<&'static str>)>,
    page_parameter: Option<&'static str>,
}

impl Mock {
    /// The example whose request this is, or else the first success.
    fn answer<I, P>(
        &self,
        context: &server::Context<P>,
        examples: &[Example],
        paging: Option<Paging>,
    ) -> Result<server::Reply<I>, server::Error> {
        let (example, body) =
            self.choose(context.operation(), context.parts(), context.json(), examples, paging)?;
        let mut reply = server::Reply::from_status(StatusCode::from_u16(example.status)?);
        for (name, value) in example.headers {
            let made = || header_value(name, context.parts(), body.as_ref());
            reply = reply.with_header(name, if value.is_empty() { made() } else { (*value).to_owned() });
        }
        Ok(match (body, example.text) {
            (Some(json), _) => reply.with_json(&json),
            (None, Some(text)) => reply.with_bytes(text),
            (None, None) => reply,
        })
    }

    fn choose(
        &self,
        operation: &server::Operation,
        request: &Parts,
        sent: Option<&Value>,
        examples: &[Example],
        paging: Option<Paging>,
    ) -> Result<(Example, Option<Value>), server::Error> {
        let anonymous =
            server::Credential::find(request).is_none() && examples.iter().any(|example| example.anonymous);
        let same_caller = || examples.iter().filter(|example| example.anonymous == anonymous);
        let base_path = operation.base_path.unwrap_or(server::BASE_PATH);
        let exact = same_caller().find(|example| example.answers(base_path, &request.uri, sent));
        let success = || same_caller().chain(examples).find(|example| example.status < 400);
        let example = *exact.or_else(success).ok_or_else(server::Error::not_implemented)?;
        let text = example.body.unwrap_or_default();
        let mut body = match ORIGIN.filter(|_| !self.verbatim) {
            Some(origin) => serde_json::from_str(&text.replace(origin, &own_origin(request))).ok(),
            None => serde_json::from_str(text).ok(),
        };
        if let (Some(paging), Some(body), false) = (paging, &mut body, self.verbatim || example.status >= 400)
        {
            paging.turn(body, request, exact.is_some_and(|example| example.target.is_some()));
        }
        Ok((example, body))
    }
}

impl Example {
    fn answers(&self, base_path: &str, uri: &Uri, sent: Option<&Value>) -> bool {
        let same_target = |target: &str| {
            let (path, query) = target.split_once('?').unwrap_or((target, ""));
            let decoded =
                |path: &str| percent_encoding::percent_decode_str(path.trim_matches('/')).collect::<Vec<_>>();
            decoded(path) == decoded(uri.path().strip_prefix(base_path).unwrap_or_default())
                && pairs(query) == pairs(uri.query().unwrap_or_default())
        };
        let same_body = |text: &&str| serde_json::from_str::<Value>(text).ok().as_ref() == sent;
        (self.target.is_some() || !self.requests.is_empty())
            && self.target.is_none_or(same_target)
            && (self.requests.is_empty() || self.requests.iter().any(same_body))
    }
}

impl Paging {
    /// Leads the next link here, to a page that is empty and has none, so that every walk ends.
    fn turn(&self, page: &mut Value, request: &Parts, documented: bool) {
        let asked = pairs(request.uri.query().unwrap_or_default());
        let number = asked.iter().find(|(name, _)| Some(&**name) == self.page_parameter);
        let number = number.and_then(|(_, number)| number.parse::<i64>().ok()).filter(|number| *number > 1);
        let href = self.next_link.and_then(|(pointer, _)| {
            let link = page.pointer_mut(pointer)?;
            if link.is_object() { link.get_mut("href") } else { Some(link) }
        });
        let next = href.as_ref().and_then(|href| Some(href.as_str()?.split_once('?')?.1.to_owned()));
        let is_next = next.as_ref().is_some_and(|next| pairs(next).is_subset(&asked));
        let is_past = !documented && (is_next || number.is_some());
        match (href, next) {
            (Some(href), Some(next)) if !is_next && !is_past => {
                *href = format!("{}{}?{next}", own_origin(request), request.uri.path()).into();
            }
            _ => _ = self.remove_next(page),
        }
        if let (true, Some(items)) = (is_past, page.pointer_mut(self.items)) {
            *items = Value::Array(Vec::new());
            let shown =
                self.page_parameter.and_then(|name| page.get_mut(name)).filter(|shown| shown.is_i64());
            shown.into_iter().zip(number).for_each(|(shown, number)| *shown = number.into());
        }
    }

    fn remove_next(&self, page: &mut Value) -> Option<()> {
        let (pointer, instead) = self.next_link?;
        let (parent, key) = pointer.rsplit_once('/')?;
        let (parent, key) =
            (page.pointer_mut(parent)?.as_object_mut()?, key.replace("~1", "/").replace("~0", "~"));
        match instead {
            Some(json) => parent.insert(key, serde_json::from_str(json).ok()?),
            None => parent.remove(&key),
        };
        Some(())
    }
}

fn pairs(query: &str) -> std::collections::BTreeSet<(String, String)> {
    form_urlencoded::parse(query.as_bytes()).into_owned().collect()
}

fn own_origin(request: &Parts) -> String {
    let host = request.headers.get(header::HOST).and_then(|host| host.to_str().ok()?.parse().ok());
    format!("http://{}", host.as_ref().map_or("localhost", axum::http::uri::Authority::as_str))
}

/// An `ETag` or a `Location`.
fn header_value(name: &str, request: &Parts, body: Option<&Value>) -> String {
    if name.eq_ignore_ascii_case("etag") {
        let mut hasher = DefaultHasher::new();
        body.hash(&mut hasher);
        return format!("{:x}", hasher.finish());
    }
    let own = ["/_links/self/href", "/url"].iter().find_map(|pointer| body?.pointer(pointer)?.as_str());
    let own = own.filter(|url| url.bytes().all(|byte| byte.is_ascii_graphic()));
    own.map_or_else(|| own_origin(request) + request.uri.path(), str::to_owned)
}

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
    /// Other media types, each with its body.
    alternatives: &'static [(&'static str, &'static str)],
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
    alternatives: &[],
    headers: &[],
    target: None,
    requests: &[],
    anonymous: false,
};

/// What the mock knows of an operation.
struct Script {
    examples: &'static [Example],
    /// The media type that the caller wants, where there is a choice.
    wanted: Option<&'static str>,
    /// Makes an example into the page that was asked for.
    turn: Option<fn(&mut Answer, &Call<'_>)>,
}

const SCRIPT: Script = Script { examples: &[], wanted: None, turn: None };

struct Call<'a> {
    operation: &'static server::Operation,
    request: &'a Parts,
    body: Option<&'a Value>,
}

struct Answer {
    example: Example,
    /// The call is the example's own request.
    is_documented: bool,
    headers: Vec<(&'static str, &'static str)>,
    body: Option<Value>,
}

impl Mock {
    fn answer<I, P>(&self, context: &server::Context<P>, script: Script) -> Result<server::Reply<I>, server::Error> {
        let call = Call { operation: context.operation(), request: context.parts(), body: context.json() };
        let Answer { example, headers, body, .. } = self.choose(&call, &script)?;
        let other = example.alternatives.iter().find(|(media_type, _)| Some(*media_type) == script.wanted);
        let mut reply = server::Reply::from_status(StatusCode::from_u16(example.status)?);
        for (name, value) in headers {
            let made = || header_value(name, call.request, body.as_ref(), script.wanted);
            reply = reply.with_header(name, if value.is_empty() { made() } else { value.to_owned() });
        }
        Ok(match (other, body, example.text) {
            (Some((media_type, text)), ..) => reply.with_header("content-type", media_type).with_bytes(*text),
            (None, Some(json), _) => reply.with_json(&json),
            (None, None, Some(text)) => reply.with_bytes(text),
            (None, None, None) => reply,
        })
    }

    /// The example whose request this is, or else the first success.
    fn choose(&self, call: &Call<'_>, script: &Script) -> Result<Answer, server::Error> {
        let (request, examples) = (call.request, script.examples);
        let anonymous =
            server::Credential::find(request).is_none() && examples.iter().any(|example| example.anonymous);
        let same_caller = || examples.iter().filter(|example| example.anonymous == anonymous);
        let base_path = call.operation.base_path.unwrap_or(server::BASE_PATH);
        let exact = same_caller().find(|example| example.answers(base_path, &request.uri, call.body));
        let success = || same_caller().chain(examples).find(|example| example.status < 400);
        let example = *exact.or_else(success).ok_or_else(server::Error::not_implemented)?;
        let text = example.body.unwrap_or_default();
        let body = match ORIGIN.filter(|_| !self.verbatim) {
            Some(origin) => serde_json::from_str(&text.replace(origin, &own_origin(request))).ok(),
            None => serde_json::from_str(text).ok(),
        };
        let mut answer = Answer { example, is_documented: exact.is_some(), headers: example.headers.to_vec(), body };
        if let Some(turn) = script.turn.filter(|_| !self.verbatim && example.status < 400) {
            turn(&mut answer, call);
        }
        Ok(answer)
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

fn pairs(query: &str) -> std::collections::BTreeSet<(String, String)> {
    form_urlencoded::parse(query.as_bytes()).into_owned().collect()
}

fn own_origin(request: &Parts) -> String {
    let host = request.headers.get(header::HOST).and_then(|host| host.to_str().ok()?.parse().ok());
    format!("http://{}", host.as_ref().map_or("localhost", axum::http::uri::Authority::as_str))
}

/// An `ETag` or a `Location`.
fn header_value(name: &str, request: &Parts, body: Option<&Value>, media_type: Option<&str>) -> String {
    if name.eq_ignore_ascii_case("etag") {
        let mut hasher = DefaultHasher::new();
        (body, media_type).hash(&mut hasher);
        return format!("{:x}", hasher.finish());
    }
    let own = ["/_links/self/href", "/url"].iter().find_map(|pointer| body?.pointer(pointer)?.as_str());
    let own = own.filter(|url| url.bytes().all(|byte| byte.is_ascii_graphic()));
    own.map_or_else(|| own_origin(request) + request.uri.path(), str::to_owned)
}

//! A generated server on loopback, and what its handlers were given.

use std::{
    fmt::Debug,
    sync::{Arc, Mutex},
};

use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::TcpStream,
};

use crate::peer::{self, Message};

/// Implements a case's traits, and keeps the last input as `Debug` shows it: with a decimal's scale.
#[derive(Default)]
pub struct Seen(Mutex<Option<String>>);

impl Seen {
    pub fn keep(&self, input: &impl Debug) {
        *self.0.lock().unwrap() = Some(format!("{input:?}"));
    }

    pub fn take(&self) -> Option<String> {
        self.0.lock().unwrap().take()
    }
}

pub struct Served {
    pub origin: String,
    pub seen: Arc<Seen>,
}

impl Served {
    pub async fn new(router: impl FnOnce(Arc<Seen>) -> axum::Router) -> Self {
        let seen = Arc::<Seen>::default();
        Self { origin: peer::serve(router(seen.clone())).await, seen }
    }

    pub async fn send(&self, line: &str, headers: &[&str], body: impl AsRef<[u8]>) -> Message {
        self.seen.take();
        peer::send(&self.origin, line, headers, body).await
    }

    /// Holds that the request reaches its handler, with this in its input.
    pub async fn reads(&self, line: &str, headers: &[&str], body: impl AsRef<[u8]>, part: &str) -> Message {
        let answer = self.send(line, headers, body).await;
        let input =
            self.seen.take().unwrap_or_else(|| panic!("{line} got {} {}", answer.line, answer.text()));
        assert!(input.contains(part), "{line} gave {input}, without {part}");
        answer
    }

    /// Holds that it reaches no handler, and gets this status; after a space, the field that the error names.
    pub async fn refuses(
        &self,
        line: &str,
        headers: &[&str],
        body: impl AsRef<[u8]>,
        fault: &str,
    ) -> Message {
        let answer = self.send(line, headers, body).await;
        assert_eq!(self.seen.take(), None, "{line}");
        let error: serde_json::Value = serde_json::from_slice(&answer.body).unwrap();
        let given = format!("{} {}", answer.line, error["field"].as_str().unwrap_or_default());
        assert_eq!(given.trim_end(), fault, "{line} got {error}");
        answer
    }
}

/// Methods of a trait for [`Seen`] that keep their input, then answer with the expression.
macro_rules! handlers {
    ($($method:ident($input:ident: $Input:ident) -> $Response:ident = $answer:expr;)*) => {$(
        async fn $method(&self, $input: $Input, _: Context) -> Result<$Response, Error> {
            self.keep(&$input);
            Ok($answer)
        }
    )*};
}

pub(crate) use handlers;

/// Starts a request that the test may go on with.
pub async fn open(origin: &str, start: &str) -> TcpStream {
    let mut connection = TcpStream::connect(origin.trim_start_matches("http://")).await.unwrap();
    connection.write_all(start.as_bytes()).await.unwrap();
    connection
}

/// Reads up to and with this text, or to the end of the connection.
pub async fn read_through(connection: &mut TcpStream, end: &str) -> String {
    let mut bytes = Vec::new();
    while !bytes.ends_with(end.as_bytes()) {
        let Ok(byte) = connection.read_u8().await else { break };
        bytes.push(byte);
    }
    String::from_utf8(bytes).unwrap()
}

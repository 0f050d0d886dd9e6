//! The other end of a connection on loopback, in bytes, with no HTTP library to tidy them.

use std::sync::{Arc, Mutex};

use tokio::{
    io::{AsyncBufReadExt, AsyncRead, AsyncReadExt, AsyncWriteExt, BufReader},
    net::{TcpListener, TcpStream},
};

/// A request or a response.
#[derive(Clone, Debug, Default)]
pub struct Message {
    /// `GET /path?query`, or `200`.
    pub line: String,
    pub headers: Vec<(String, String)>,
    /// Without any chunk framing.
    pub body: Vec<u8>,
}

impl Message {
    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.iter().find(|(own, _)| own.eq_ignore_ascii_case(name)).map(|(_, value)| &**value)
    }

    pub fn text(&self) -> &str {
        std::str::from_utf8(&self.body).unwrap()
    }

    async fn read(stream: impl AsyncRead + Unpin) -> Self {
        let mut stream = BufReader::new(stream);
        let first = read_line(&mut stream).await;
        let line = match first.strip_prefix("HTTP/1.1 ") {
            Some(status) => &status[..3],
            None => first.trim_end_matches(" HTTP/1.1"),
        };
        let mut message = Self { line: line.to_owned(), ..Self::default() };
        while let Some((name, value)) = read_line(&mut stream).await.split_once(':') {
            message.headers.push((name.to_owned(), value.trim().to_owned()));
        }
        if message.header("transfer-encoding").is_some() {
            while let Ok(size @ 1..) = u64::from_str_radix(&read_line(&mut stream).await, 16) {
                (&mut stream).take(size).read_to_end(&mut message.body).await.unwrap();
                read_line(&mut stream).await;
            }
        } else if let Some(size) = message.header("content-length").map(|size| size.parse().unwrap()) {
            stream.take(size).read_to_end(&mut message.body).await.unwrap();
        }
        message
    }
}

async fn read_line(stream: &mut (impl AsyncBufReadExt + Unpin)) -> String {
    let mut line = Vec::new();
    stream.read_until(b'\n', &mut line).await.unwrap_or_default();
    String::from_utf8_lossy(&line).trim_end().to_owned()
}

fn bytes(first_line: &str, headers: &[&str], body: &[u8]) -> Vec<u8> {
    let length = format!("content-length: {}", body.len());
    let head = [&[first_line, "connection: close", &length], headers, &["\r\n"]].concat().join("\r\n");
    [head.as_bytes(), body].concat()
}

/// A response. Each header is a whole line: `Location: /next`.
pub fn reply(status: u16, headers: &[&str], body: impl AsRef<[u8]>) -> Vec<u8> {
    bytes(&format!("HTTP/1.1 {status} Scripted"), headers, body.as_ref())
}

/// A 200 with a JSON body.
pub fn json(body: &str) -> Vec<u8> {
    reply(200, &["content-type: application/json"], body)
}

/// A listener on a free port, and its origin.
pub async fn listen() -> (TcpListener, String) {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let origin = format!("http://{}", listener.local_addr().unwrap());
    (listener, origin)
}

/// A server that gives its replies in order, the last one ever after, and keeps the requests.
pub struct Script {
    pub origin: String,
    seen: Arc<Mutex<Vec<Message>>>,
}

impl Script {
    pub async fn new(replies: impl Into<Vec<Vec<u8>>>) -> Self {
        Self::start(replies.into(), false).await
    }

    /// Like a server that has more to say: it leaves each connection open after the reply's bytes.
    pub async fn lingering(replies: impl Into<Vec<Vec<u8>>>) -> Self {
        Self::start(replies.into(), true).await
    }

    async fn start(replies: Vec<Vec<u8>>, lingers: bool) -> Self {
        let (listener, origin) = listen().await;
        let script = Self { origin, seen: Arc::default() };
        let seen = script.seen.clone();
        tokio::spawn(async move {
            let mut open = Vec::new();
            for number in 0.. {
                let (mut stream, _) = listener.accept().await.unwrap();
                let request = Message::read(&mut stream).await;
                seen.lock().unwrap().push(request);
                // A client that refuses a reply hangs up in the middle of it.
                stream.write_all(&replies[number.min(replies.len() - 1)]).await.ok();
                open.extend(lingers.then_some(stream));
            }
        });
        script
    }

    pub fn requests(&self) -> Vec<Message> {
        self.seen.lock().unwrap().clone()
    }

    /// The method and target of each request.
    pub fn lines(&self) -> Vec<String> {
        self.requests().into_iter().map(|request| request.line).collect()
    }

    /// The one request that was made.
    pub fn request(&self) -> Message {
        let [request] = self.requests().try_into().unwrap();
        request
    }
}

/// Serves a router, and gives its origin.
pub async fn serve(router: axum::Router) -> String {
    let (listener, origin) = listen().await;
    tokio::spawn(async { axum::serve(listener, router).await });
    origin
}

/// Sends `GET /path` or the like exactly as written, and reads the answer.
pub async fn send(origin: &str, line: &str, headers: &[&str], body: impl AsRef<[u8]>) -> Message {
    let mut stream = TcpStream::connect(origin.trim_start_matches("http://")).await.unwrap();
    let headers = [&["host: localhost"], headers].concat();
    stream.write_all(&bytes(&format!("{line} HTTP/1.1"), &headers, body.as_ref())).await.unwrap();
    Message::read(stream).await
}

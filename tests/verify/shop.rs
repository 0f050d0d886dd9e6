//! A server that does all that `shop.md` says, unless a test twists its answers.

use std::{
    collections::BTreeMap,
    io::{BufRead, BufReader, Read, Write},
    net::{TcpListener, TcpStream},
    path::{Path, PathBuf},
    process::Command,
    sync::{Arc, Mutex},
    thread,
};

use serde_json::{Value, json};

use crate::common::{repository, specmill};

pub const TOKEN: &str = "s3cret/t0ken+for-tests";

pub fn pages() -> PathBuf {
    repository().join("tests/verify/shop.md")
}

pub struct Reply {
    pub status: u16,
    pub media_type: &'static str,
    pub headers: Vec<(&'static str, String)>,
    pub body: Value,
    /// Sent in place of the body.
    pub text: Option<String>,
}

#[derive(Default)]
pub struct State {
    pub books: BTreeMap<u64, Value>,
    /// Each request as `GET /v1/books`.
    pub log: Vec<String>,
    /// A POST is merged into the book with this id.
    pub matches: Option<u64>,
}

pub struct Shop {
    pub origin: String,
    pub state: Arc<Mutex<State>>,
}

pub struct Outcome {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Outcome {
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self { code: output.status.code().unwrap(), stdout: text(output.stdout), stderr: text(output.stderr) }
    }

    pub fn findings(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    #[track_caller]
    pub fn expect(&self, code: i32, parts: &[&str]) {
        let all = format!("{}{}", self.stderr, self.stdout);
        assert_eq!(self.code, code, "{all}");
        parts.iter().for_each(|part| assert!(all.contains(part), "no {part:?} in:\n{all}"));
    }
}

pub fn book(id: u64, title: &str) -> Value {
    json!({
        "id": id, "title": title, "status": "available", "rating": 4, "added_at": "2024-05-02T09:30:00Z",
        "tags": ["sea"], "copies": [{ "used": false, "shelf": { "row": 1 } }, { "used": true, "shelf": { "row": 2 } }],
        "_links": { "self": { "href": format!("/v1/books/{id}") }, "shop:author": { "href": "/v1/authors/ada" } },
    })
}

impl Shop {
    pub fn faultless() -> Self {
        Self::start(|_, _| {})
    }

    /// `twist` sees each request, such as `GET /v1/books`, and may change its reply.
    pub fn start(mut twist: impl FnMut(&str, &mut Reply) + Send + 'static) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let books = [(1, book(1, "Tides")), (2, book(2, "Moss"))].into();
        let state = Arc::new(Mutex::new(State { books, ..State::default() }));
        let shop =
            Self { origin: format!("http://{}", listener.local_addr().unwrap()), state: state.clone() };
        thread::spawn(move || {
            for stream in listener.incoming().flatten() {
                let (request, has_token, body) = read(&stream);
                let mut reply = state.lock().unwrap().answer(&request, has_token, &body);
                twist(&request, &mut reply);
                thread::spawn(move || write(stream, reply));
            }
        });
        shop
    }

    pub fn verify_pages(&self, pages: &Path, arguments: &[&str]) -> Outcome {
        let mut command = specmill();
        command.arg("verify").arg(pages).args(["--base-url", &self.origin]).args(arguments);
        Outcome::of(command.env("SPECMILL_TOKEN", TOKEN))
    }

    pub fn verify(&self, arguments: &[&str]) -> Outcome {
        self.verify_pages(&pages(), arguments)
    }

    pub fn log(&self) -> Vec<String> {
        self.state.lock().unwrap().log.clone()
    }

    /// The requests that may have changed something.
    pub fn writes(&self) -> Vec<String> {
        self.log().into_iter().filter(|request| !request.starts_with("GET ")).collect()
    }
}

impl State {
    fn answer(&mut self, request: &str, has_token: bool, sent: &Value) -> Reply {
        self.log.push(request.to_owned());
        let (method, path) = request.split_once(" /v1/").unwrap_or_default();
        let id = path
            .strip_prefix("books/")
            .and_then(|id| id.parse().ok())
            .filter(|id| self.books.contains_key(id));
        let (status, body) = match (method, path, id) {
            _ if !has_token => (401, Value::Null),
            ("GET", "books" | "search?q=moss", _) => (200, self.books.values().cloned().collect()),
            ("GET", "authors/ada", _) => (200, json!({ "name": "Ada Marsh" })),
            ("GET", "sales", _) => (200, json!({ "book_id": 1 })),
            ("GET", _, Some(id)) => (200, self.books[&id].clone()),
            ("POST", "books", _) => {
                let title = sent["title"].as_str().unwrap();
                let same = self.books.iter().find(|(_, book)| book["title"] == title).map(|(id, _)| *id);
                let (status, id) = same.or(self.matches).map_or((201, 9), |id| (200, id));
                self.books.insert(id, book(id, title));
                (status, self.books[&id].clone())
            }
            ("PATCH", _, Some(id)) => {
                self.books.get_mut(&id).unwrap()["rating"] = sent["rating"].clone();
                (200, self.books[&id].clone())
            }
            ("DELETE", _, Some(id)) => {
                self.books.remove(&id);
                (204, Value::Null)
            }
            _ => (404, Value::Null),
        };
        let media_type =
            if path == "sales" && has_token { "application/x-ndjson" } else { "application/json" };
        Reply { status, media_type, headers: Vec::new(), body, text: None }
    }
}

fn read(stream: &TcpStream) -> (String, bool, Value) {
    let mut reader = BufReader::new(stream);
    let head: Vec<_> =
        reader.by_ref().lines().map(Result::unwrap).take_while(|line| !line.is_empty()).collect();
    let header = |name: &str| {
        head.iter()
            .filter_map(|line| line.split_once(": "))
            .find(|(own, _)| own.eq_ignore_ascii_case(name))
            .map(|it| it.1)
    };
    let mut body = vec![0; header("content-length").map_or(0, |length| length.parse().unwrap())];
    reader.read_exact(&mut body).unwrap();
    let has_token = header("authorization") == Some(&format!("Bearer {TOKEN}"));
    (
        head[0].trim_end_matches(" HTTP/1.1").to_owned(),
        has_token,
        serde_json::from_slice(&body).unwrap_or_default(),
    )
}

/// Status 0 is never answered. A stream goes on until the client leaves.
fn write(mut stream: TcpStream, reply: Reply) -> std::io::Result<()> {
    if reply.status == 0 {
        return stream.read(&mut [0]).map(drop);
    }
    let text = reply
        .text
        .unwrap_or_else(|| if reply.body.is_null() { String::new() } else { format!("{}\n", reply.body) });
    let mut head =
        format!("HTTP/1.1 {} -\r\nConnection: close\r\nContent-Type: {}\r\n", reply.status, reply.media_type);
    head.extend(reply.headers.iter().map(|(name, value)| format!("{name}: {value}\r\n")));
    if !reply.media_type.contains("ndjson") {
        return stream.write_all(format!("{head}Content-Length: {}\r\n\r\n{text}", text.len()).as_bytes());
    }
    stream.write_all(format!("{head}\r\n").as_bytes())?;
    loop {
        stream.write_all(text.as_bytes())?;
    }
}

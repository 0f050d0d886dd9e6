//! Starts the server, and sends it JSON that the typed client would not.

use std::{
    fs::{self, File},
    io::{BufRead, BufReader},
    path::{Path, PathBuf},
    process::{Child, Command, Stdio},
};

use osdi::client::Client;
use reqwest::{Method, RequestBuilder, header::HeaderMap};
use serde_json::{Value, json};
use tempfile::TempDir;

pub const TOKEN: &str = "token-for-tests";
pub const SIGNUP: &str = "people/person_signup_helper";

pub struct Server {
    pub process: Child,
    /// `http://127.0.0.1:PORT`.
    pub origin: String,
    /// The entry point, without its final slash.
    pub api: String,
    /// What it wrote to standard output as it started.
    pub greeting: String,
    pub http: reqwest::Client,
    log: PathBuf,
    _folder: Option<TempDir>,
}

pub struct Answer {
    pub status: u16,
    pub headers: HeaderMap,
    pub body: Value,
}

/// The command that serves `osdi.db` in a folder, on a free port.
pub fn command(folder: &Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_osdi-server"));
    command.args(["serve", "--listen", "127.0.0.1:0"]).env("OSDI_API_TOKEN", TOKEN).current_dir(folder);
    command
}

impl Server {
    pub fn start() -> Self {
        Self::start_with(|command| command)
    }

    pub fn start_with(adjust: impl FnOnce(&mut Command) -> &mut Command) -> Self {
        let folder = TempDir::new().unwrap();
        let mut server = Self::run(adjust(&mut command(folder.path())));
        server._folder = Some(folder);
        server
    }

    pub fn run(command: &mut Command) -> Self {
        let log = command.get_current_dir().unwrap().join("log");
        let mut process = command.stdout(Stdio::piped()).stderr(File::create(&log).unwrap()).spawn().unwrap();
        let (mut output, mut greeting) = (BufReader::new(process.stdout.take().unwrap()), String::new());
        while !greeting.contains("Listening on ") {
            assert_ne!(output.read_line(&mut greeting).unwrap(), 0, "{}", fs::read_to_string(&log).unwrap());
        }
        let address = greeting.split("Listening on ").nth(1).unwrap().split(';').next().unwrap();
        let origin = format!("http://{address}");
        // Loading the system's certificates is slow, and no test uses TLS.
        let http = osdi::client::http_builder().no_proxy().tls_certs_only([]).build().unwrap();
        Self { process, api: format!("{origin}/api/v1"), origin, greeting, http, log, _folder: None }
    }

    pub fn client(&self) -> Client {
        Client::builder().base_url(&self.api).token(TOKEN).http_client(self.http.clone()).build().unwrap()
    }

    pub fn log(&self) -> String {
        fs::read_to_string(&self.log).unwrap()
    }

    /// Those of the documented operations that it has not yet answered with success.
    pub fn never_served(&self) -> Vec<String> {
        let log = self.log();
        let ids = documented_operations().into_iter().map(|(.., id)| id);
        ids.filter(|id| !log.contains(&format!("operation={id} status=20"))).collect()
    }

    /// A request with no token, for a link or for a path under the entry point.
    pub fn anonymous(&self, method: Method, target: &str) -> RequestBuilder {
        let url = if target.contains("://") { target.to_owned() } else { format!("{}/{target}", self.api) };
        assert!(url.starts_with(&format!("{}/", self.origin)), "{url} leads away from the server");
        self.http.request(method, url)
    }

    pub fn request(&self, method: Method, target: &str) -> RequestBuilder {
        self.anonymous(method, target).header("OSDI-API-Token", TOKEN)
    }

    pub async fn call(&self, method: Method, target: &str, body: Value) -> Answer {
        let request = self.request(method, target).header("Content-Type", "application/hal+json");
        send(request.body(body.to_string())).await
    }

    pub async fn get(&self, target: &str) -> Value {
        send(self.request(Method::GET, target)).await.success()
    }

    pub async fn post(&self, target: &str, body: Value) -> Value {
        self.call(Method::POST, target, body).await.success()
    }

    pub async fn put(&self, record: &Value, body: Value) -> Value {
        self.call(Method::PUT, href(record, "self"), body).await.success()
    }

    pub async fn follow(&self, record: &Value, relation: &str) -> Value {
        self.get(href(record, relation)).await
    }

    pub async fn total(&self, collection: &str) -> u64 {
        self.get(collection).await["total_records"].as_u64().unwrap()
    }

    /// One or more records of each kind, with every kind of link between them.
    pub async fn populate(&self) -> Sample {
        let person = self.post("people", person("ada@example.org")).await;
        let organization = self.post("organizations", json!({ "organization": "FOSL" })).await;
        let links = json!({ "osdi:creator": link(&person), "osdi:sponsor": link(&organization) });
        let petition = self.post("petitions", json!({ "title": "Sundays", "_links": links })).await;
        let tag =
            self.post("tags", json!({ "name": "friend", "_links": { "osdi:creator": link(&person) } })).await;
        self.post(href(&petition, "osdi:signatures"), linking("osdi:person", &person)).await;
        for (relation, record) in
            [("osdi:person", &person), ("osdi:organization", &organization), ("osdi:petition", &petition)]
        {
            self.post(href(&tag, "osdi:taggings"), linking(relation, record)).await;
        }
        Sample { person, organization, petition, tag }
    }
}

pub struct Sample {
    pub person: Value,
    pub organization: Value,
    pub petition: Value,
    pub tag: Value,
}

impl Drop for Server {
    fn drop(&mut self) {
        self.process.kill().ok();
        self.process.wait().ok();
    }
}

pub async fn send(request: RequestBuilder) -> Answer {
    let response = request.send().await.unwrap();
    let (status, headers) = (response.status().as_u16(), response.headers().clone());
    let text = response.text().await.unwrap();
    Answer { status, headers, body: serde_json::from_str(&text).unwrap_or(Value::String(text)) }
}

impl Answer {
    pub fn success(self) -> Value {
        assert!(matches!(self.status, 200 | 201), "{}: {}", self.status, self.body);
        self.body
    }

    /// Checks that it is an `osdi:error` with this status, and gives its one description.
    pub fn failure(self, status: u16) -> Value {
        let error = &self.body["osdi:error"];
        assert!(self.status == status && error["response_code"] == status, "{}: {}", self.status, self.body);
        assert_eq!(error["request_type"], "atomic");
        error["resource_status"][0]["error_descriptions"][0].clone()
    }
}

pub fn href<'a>(record: &'a Value, relation: &str) -> &'a str {
    record["_links"][relation]["href"].as_str().unwrap_or_else(|| panic!("no link {relation} in {record}"))
}

/// The last segment of a record's URL.
pub fn id(record: &Value) -> String {
    href(record, "self").rsplit('/').next().unwrap().to_owned()
}

pub fn link(record: &Value) -> Value {
    json!({ "href": href(record, "self") })
}

pub fn linking(relation: &str, record: &Value) -> Value {
    json!({ "_links": { relation: link(record) } })
}

pub fn person(address: &str) -> Value {
    json!({ "given_name": "Ada", "email_addresses": [{ "address": address }] })
}

/// The method, path and id of every operation in the generated OpenAPI document.
pub fn documented_operations() -> Vec<(Method, String, String)> {
    let document: Value = serde_json::from_slice(&fs::read(openapi_path()).unwrap()).unwrap();
    let mut operations = Vec::new();
    for (path, item) in document["paths"].as_object().unwrap() {
        for (method, operation) in item.as_object().unwrap().iter().filter(|(key, _)| *key != "parameters") {
            let id = operation["operationId"].as_str().unwrap().to_owned();
            operations.push((method.to_uppercase().parse().unwrap(), path.clone(), id));
        }
    }
    operations
}

pub fn openapi_path() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../generated/osdi/openapi.json")
}

//! Clients and tools that we did not write. They are pinned in `.ci/`.

use std::{fs, path::Path, process::Command};

use reqwest::Method;
use serde_json::json;
use tempfile::TempDir;

use crate::harness::*;

fn run(command: &mut Command) -> String {
    let folder = TempDir::new().unwrap();
    let output = command.current_dir(&folder).env("NO_PROXY", "*").env("no_proxy", "*").output();
    let output = output.unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
    let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    assert!(output.status.success(), "{text}");
    text
}

fn script(interpreter: &str, name: &str, server: &Server) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/tools").join(name);
    run(Command::new(interpreter).arg(path).args([&server.api, TOKEN]));
}

#[tokio::test]
#[ignore = "needs the osdi package from PyPI"]
async fn the_python_client_finds_creates_updates_and_tags_a_person() {
    let server = Server::start();
    // More than a page, since the client reads them all as it starts.
    for n in 0..30 {
        server.post("tags", json!({ "name": format!("ward-{n}") })).await;
    }
    script("python3", "action_network.py", &server);
    assert_eq!(server.total("people?filter=custom_fields/shirt_size eq 'L'").await, 1);
}

#[tokio::test]
#[ignore = "needs ketting from npm"]
async fn ketting_signs_a_petition_and_pages_through_its_signatures() {
    let server = Server::start();
    let petition = server.post("petitions", json!({ "title": "Sundays" })).await;
    script("node", "sign_petition.mjs", &server);
    assert_eq!(server.follow(&petition, "self").await["total_signatures"], 30);
}

/// Path parameters that name stored records, without which nearly every request would be a 404.
async fn parameters(server: &Server) -> String {
    let mut ids = Vec::new();
    for (name, collection, child) in [
        ("person", "people", None),
        ("organization", "organizations", None),
        ("petition", "petitions", Some("signature")),
        ("tag", "tags", Some("tagging")),
    ] {
        let record = server.post(collection, json!({})).await;
        ids.push(format!("{name}_id = {:?}", id(&record)));
        if let Some(child) = child {
            let body = linking("osdi:person", &server.post("people", json!({})).await);
            let child_record = server.post(href(&record, &format!("osdi:{child}s")), body).await;
            ids.push(format!("{child}_id = {:?}", id(&child_record)));
        }
    }
    format!("parameters = {{ {} }}", ids.join(", "))
}

#[tokio::test]
#[ignore = "needs schemathesis"]
async fn schemathesis_finds_no_5xx_and_no_answer_outside_the_schema() {
    let (server, folder) = (Server::start(), TempDir::new().unwrap());
    server.populate().await;
    // Each delete gets records of its own, and the other operations share a set.
    let mut config = format!("[[operations]]\nexclude-method = 'DELETE'\n{}\n", parameters(&server).await);
    for (.., id) in documented_operations().iter().filter(|(method, ..)| method == Method::DELETE) {
        config += &format!("[[operations]]\ninclude-operation-id = '{id}'\n{}\n", parameters(&server).await);
    }
    let config_path = folder.path().join("schemathesis.toml");
    fs::write(&config_path, config).unwrap();

    let checks = "not_a_server_error,status_code_conformance,content_type_conformance,\
                  response_headers_conformance,response_schema_conformance";
    let report = run(Command::new("schemathesis")
        .arg("--config-file")
        .arg(config_path)
        .arg("run")
        .arg(openapi_path())
        .args(["--url", &server.api, "--header", &format!("OSDI-API-Token: {TOKEN}"), "--checks", checks])
        .args([
            "--phases",
            "examples,coverage,fuzzing",
            "--max-examples",
            "25",
            "--seed",
            "6",
            "--max-redirects",
            "0",
        ])
        .args([
            "--generation-database",
            "none",
            "--suppress-health-check",
            "all",
            "--no-shrink",
            "--no-color",
        ]));
    println!("{report}");
    // These two need a link to a stored record in the body, which it cannot guess.
    let mut refused = server.never_served();
    refused.retain(|id| id != "create_petition_signature" && id != "create_tag_tagging");
    assert_eq!(refused, [""; 0]);
}

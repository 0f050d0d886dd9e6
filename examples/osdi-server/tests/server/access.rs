//! Who may call what.

use reqwest::Method;
use serde_json::json;

use crate::harness::*;

#[tokio::test]
async fn only_the_signature_helper_answers_without_a_token() {
    let server = Server::start();
    let mut open = Vec::new();
    for (method, path, _) in documented_operations() {
        let request = || server.anonymous(method.clone(), &path[1..]);
        send(request().header("OSDI-API-Token", "wrong")).await.failure(401);
        if send(request()).await.status != 401 {
            open.push(format!("{method} {path}"));
        }
    }
    assert_eq!(open, ["POST /petitions/{petition_id}/record_signature_helper"]);
}

#[tokio::test]
async fn a_token_in_the_query_works_and_is_neither_logged_nor_linked() {
    let server = Server::start();
    let page = send(server.anonymous(Method::GET, &format!("people?OSDI-API-TOKEN={TOKEN}"))).await.success();
    server.get("tags").await;
    assert!(!page.to_string().contains(TOKEN));
    let log = server.log();
    assert!(log.contains("path=/api/v1/people") && log.contains("path=/api/v1/tags"), "{log}");
    assert!(!log.contains(TOKEN) && !server.greeting.contains(TOKEN), "{log}");
}

#[tokio::test]
async fn with_no_token_set_it_makes_one() {
    for server in [
        Server::start_with(|command| command.env_remove("OSDI_API_TOKEN")),
        Server::start_with(|command| command.env("OSDI_API_TOKEN", " ")),
    ] {
        let token = server.greeting.lines().next().unwrap().rsplit(' ').next().unwrap();
        send(server.anonymous(Method::GET, "people")).await.failure(401);
        send(server.anonymous(Method::GET, "people").header("OSDI-API-Token", "")).await.failure(401);
        send(server.anonymous(Method::GET, "people").header("OSDI-API-Token", token)).await.success();
    }
}

#[tokio::test]
async fn other_origins_may_call_the_signature_helper_alone() {
    let server = Server::start();
    let petition = server.post("petitions", json!({})).await;
    let helper = href(&petition, "osdi:record_signature_helper");
    let preflight = |target| {
        let request = server.anonymous(Method::OPTIONS, target).header("Origin", "https://www.example.org");
        send(
            request
                .header("Access-Control-Request-Method", "POST")
                .header("Access-Control-Request-Headers", "content-type"),
        )
    };
    let allowed = preflight(helper).await;
    assert_eq!(allowed.headers["access-control-allow-origin"], "*");
    assert_eq!(allowed.headers["access-control-allow-headers"], "content-type");
    assert!(!preflight(SIGNUP).await.headers.contains_key("access-control-allow-origin"));

    for (body, status) in [(json!({ "person": {} }), 200), (json!({}), 400)] {
        let answer = send(server.anonymous(Method::POST, helper).body(body.to_string())).await;
        assert_eq!(
            (answer.status, answer.headers["access-control-allow-origin"].as_bytes()),
            (status, &b"*"[..])
        );
    }
}

//! The two helpers.

use std::{collections::HashSet, sync::Arc};

use reqwest::Method;
use serde_json::{Value, json};
use tokio::task::JoinSet;

use crate::harness::*;

async fn sign_anonymously(server: &Server, petition: &Value, body: Value) {
    let request = server.anonymous(Method::POST, href(petition, "osdi:record_signature_helper"));
    let answer = send(request.body(body.to_string())).await;
    assert_eq!((answer.status, answer.body), (200, json!({})));
    assert!(!answer.headers.contains_key("location"));
}

#[tokio::test]
async fn people_are_matched_by_identifier_and_then_by_email() {
    let server = Server::start();
    let sign_up = |person: Value| server.post(SIGNUP, json!({ "person": person }));
    let ada = sign_up(json!({ "identifiers": ["crm:1"] })).await;
    let bo = sign_up(person("bo@example.org")).await;

    assert_eq!(link(&sign_up(person(" BO@example.org")).await), link(&bo));
    assert_eq!(link(&sign_up(json!({ "identifiers": bo["identifiers"] })).await), link(&bo));
    let both = json!({ "identifiers": ["crm:1"], "email_addresses": [{ "address": "bo@example.org" }] });
    assert_eq!(link(&sign_up(both).await), link(&ada));
    assert_ne!(link(&sign_up(person("")).await), link(&sign_up(person("")).await));
}

#[tokio::test]
async fn concurrent_signups_of_one_address_make_one_person() {
    let server = Arc::new(Server::start());
    let tag = server.post("tags", json!({ "name": "friend" })).await;
    let mut signups = JoinSet::new();
    for n in 0..40 {
        let (server, mut person) = (Arc::clone(&server), person("ada@example.org"));
        person["custom_fields"] = json!({ n.to_string(): "seen" });
        signups.spawn(async move {
            server.post(SIGNUP, json!({ "person": person, "add_tags": ["friend"] })).await
        });
    }
    let people = signups.join_all().await;
    assert_eq!(people.iter().map(|person| href(person, "self")).collect::<HashSet<_>>().len(), 1);
    assert_eq!((server.total("people").await, server.total(href(&tag, "osdi:taggings")).await), (1, 1));
    assert_eq!(server.follow(&people[0], "self").await["custom_fields"].as_object().unwrap().len(), 40);
}

#[tokio::test]
async fn a_helper_that_fails_stores_nothing() {
    let server = Server::start();
    let Sample { petition, tag, .. } = server.populate().await;
    let helper = href(&petition, "osdi:record_signature_helper");
    let body = json!({ "person": person("bo@example.org"), "add_tags": ["friend", "stranger"] });
    for target in [SIGNUP, helper] {
        let fault = server.call(Method::POST, target, body.clone()).await.failure(400);
        assert_eq!(
            (&fault["error_code"], &fault["properties"]),
            (&json!("unknown_tag"), &json!(["add_tags[1]"]))
        );
    }

    // The signature is the last thing to be written.
    server.post(helper, json!({ "person": person("ada@example.org"), "identifiers": ["crm:1"] })).await;
    let body =
        json!({ "person": person("bo@example.org"), "add_tags": ["friend"], "identifiers": ["crm:1"] });
    server.call(Method::POST, helper, body).await.failure(409);
    assert_eq!((server.total("people").await, server.total(href(&tag, "osdi:taggings")).await), (1, 3));
}

#[tokio::test]
async fn a_signature_has_its_own_fields_and_no_word_of_actions_left_undone() {
    let server = Server::start();
    let Sample { petition, tag, .. } = server.populate().await;
    let helper = href(&petition, "osdi:record_signature_helper");
    let body = json!({
        "person": person("bo@example.org"),
        "comments": "Please.",
        "acme:channel": "door",
        "add_tags_uri": [href(&tag, "self")],
        "add_lists": ["newsletter"],
        "triggers": { "autoresponse": { "enabled": true } },
    });
    let signature = server.post(helper, body).await;
    let keys: HashSet<_> = signature.as_object().unwrap().keys().map(String::as_str).collect();
    assert_eq!(
        keys,
        ["identifiers", "created_date", "modified_date", "comments", "acme:channel", "_links"].into()
    );
    let bo = server.follow(&signature, "osdi:person").await;
    assert_eq!(server.total(href(&bo, "osdi:taggings")).await, 1);

    let clearing =
        json!({ "person": { "identifiers": bo["identifiers"], "given_name": null }, "comments": null });
    let again = server.post(helper, clearing).await;
    assert_eq!((link(&again), again.get("comments")), (link(&signature), None));
    assert_eq!(server.follow(&bo, "self").await.get("given_name"), None);
}

#[tokio::test]
async fn an_anonymous_signature_changes_nothing_that_is_stored() {
    let server = Server::start();
    let Sample { person: ada, petition, .. } = server.populate().await;
    let signatures = server.follow(&petition, "osdi:signatures").await;
    let changes = json!({
        "given_name": null,
        "family_name": "Changed",
        "identifiers": ["crm:1"],
        "email_addresses": [{ "address": "ada@example.org", "status": "unsubscribed" }, { "address": "x@example.org" }],
    });
    let by_identifier = json!({ "identifiers": ada["identifiers"], "given_name": "Changed" });
    for person in [changes, by_identifier] {
        sign_anonymously(&server, &petition, json!({ "person": person, "comments": "Changed" })).await;
    }
    assert_eq!(server.follow(&ada, "self").await, ada);
    assert_eq!(server.follow(&petition, "osdi:signatures").await, signatures);
}

#[tokio::test]
async fn an_anonymous_signature_counts_and_reveals_no_tag_or_identifier() {
    let server = Server::start();
    let Sample { petition, tag, .. } = server.populate().await;
    for address in ["bo@example.org", "cy@example.org"] {
        let body = json!({ "person": person(address), "identifiers": ["crm:1"], "add_tags": ["stranger", "friend"] });
        sign_anonymously(&server, &petition, body).await;
    }
    assert_eq!(server.follow(&petition, "self").await["total_signatures"], 3);
    assert_eq!((server.total("people").await, server.total(href(&tag, "osdi:taggings")).await), (3, 5));
}

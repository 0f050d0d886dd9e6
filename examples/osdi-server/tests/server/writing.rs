//! Posts, updates and deletes.

use reqwest::Method;
use serde_json::{Value, json};

use crate::harness::*;

#[tokio::test]
async fn a_post_merges_arrays_and_an_update_replaces_them() {
    let server = Server::start();
    let first = json!({
        "identifiers": ["crm:1"],
        "languages_spoken": ["en"],
        "phone_numbers": [{ "number": "15035550142" }],
        "birthdate": { "year": 1988 },
    });
    let created = server.call(Method::POST, "people", first).await;
    assert_eq!(created.status, 201);
    assert_eq!(created.headers["location"], href(&created.body, "self"));
    assert_eq!(created.headers["content-type"], "application/hal+json");

    let second = json!({
        "identifiers": ["crm:1", "mail:2"],
        "languages_spoken": ["es"],
        "phone_numbers": [{ "number": 15035550142_u64, "sms_capable": true }],
    });
    let Answer { status, body: merged, .. } = server.call(Method::POST, "people", second).await;
    let own = &created.body["identifiers"][0];
    assert_eq!((status, &merged["identifiers"]), (200, &json!([own, "crm:1", "mail:2"])));
    assert_eq!(merged["languages_spoken"], json!(["en", "es"]));
    assert_eq!(merged["phone_numbers"], json!([{ "number": "15035550142", "sms_capable": true }]));

    let update =
        json!({ "identifiers": ["mail:2"], "languages_spoken": ["fr"], "birthdate": { "month": 4 } });
    let updated = server.put(&merged, update).await;
    assert_eq!(
        (&updated["identifiers"], &updated["languages_spoken"]),
        (&json!([own, "mail:2"]), &json!(["fr"]))
    );
    assert_eq!(updated["birthdate"], json!({ "year": 1988, "month": 4 }));
    assert_eq!(server.total("people?filter=identifier eq 'crm:1'").await, 0);
}

#[tokio::test]
async fn null_clears_in_posts_and_in_updates() {
    let server = Server::start();
    for method in [Method::POST, Method::PUT] {
        let full = json!({
            "given_name": "Ada",
            "family_name": "Sample",
            "ethnicities": ["Hispanic"],
            "birthdate": { "year": 1988, "month": 4 },
            "custom_fields": { "size": "M", "seats": 4 },
            "acme:score": { "turnout": 0.8, "support": [1, 1] },
        });
        let ada = server.post("people", full.clone()).await;
        assert_eq!(ada["acme:score"], full["acme:score"]);
        let nulls = json!({
            "identifiers": ada["identifiers"],
            "given_name": null,
            "ethnicities": null,
            "birthdate": { "month": null },
            "custom_fields": { "size": null },
            "acme:score": { "support": null },
        });
        let target = if method == Method::POST { "people" } else { href(&ada, "self") };
        let mut cleared = server.call(method, target, nulls).await.success();
        cleared.as_object_mut().unwrap().retain(|key, _| full.get(key).is_some());
        let expected = json!({
            "family_name": "Sample",
            "birthdate": { "year": 1988 },
            "custom_fields": { "seats": "4" },
            "acme:score": { "turnout": 0.8 },
        });
        assert_eq!(cleared, expected);
        assert_eq!(server.put(&ada, json!({ "custom_fields": null })).await["custom_fields"], json!({}));
    }
}

#[tokio::test]
async fn read_only_fields_are_the_servers() {
    let server = Server::start();
    let claims = json!({
        "total_signatures": 9,
        "created_date": "2001-01-01T00:00:00Z",
        "modified_date": "2001-01-01T00:00:00Z",
        "osdi:control": { "return_response": true },
        "_embedded": { "osdi:signatures": [] },
        "_links": { "self": { "href": "https://elsewhere.example.org/1" } },
    });
    let petition = server.post("petitions", claims.clone()).await;
    for (key, claim) in claims.as_object().unwrap() {
        assert_ne!(petition[key], *claim);
    }
    // Nothing changes, so `modified_date` does not either.
    assert_eq!(server.put(&petition, claims).await, petition);
    assert_eq!(server.put(&petition, petition.clone()).await, petition);
}

#[tokio::test]
async fn a_posted_person_may_be_wrapped() {
    let server = Server::start();
    server.post("tags", json!({ "name": "friend" })).await;
    let ada =
        server.post("people", json!({ "person": person("ada@example.org"), "add_tags": ["friend"] })).await;
    assert_eq!((&ada["given_name"], ada.get("person"), ada.get("add_tags")), (&json!("Ada"), None, None));
    assert_eq!(server.total(href(&ada, "osdi:taggings")).await, 1);
}

#[tokio::test]
async fn deleting_takes_signatures_and_taggings_along_and_leaves_the_rest() {
    let server = Server::start();
    let Sample { person, organization, petition, tag } = server.populate().await;
    let delete = async |record: &Value| {
        server.call(Method::DELETE, href(record, "self"), json!(null)).await.success();
        server.call(Method::GET, href(record, "self"), json!("ignored")).await.failure(404);
    };
    let taggings = href(&tag, "osdi:taggings");

    delete(&organization).await;
    assert_eq!(server.follow(&petition, "self").await["_links"].get("osdi:sponsor"), None);
    assert_eq!(server.total(taggings).await, 2);

    delete(&person).await;
    let orphan = server.follow(&petition, "self").await;
    assert_eq!((&orphan["total_signatures"], orphan["_links"].get("osdi:creator")), (&json!(0), None));
    assert_eq!((server.total(taggings).await, server.total("people").await), (1, 0));

    let body = json!({ "person": self::person("ada@example.org"), "add_tags": ["friend"] });
    let signature = server.post(href(&petition, "osdi:record_signature_helper"), body).await;
    delete(&petition).await;
    delete(&tag).await;
    let signer = server.follow(&signature, "osdi:person").await;
    assert_eq!(server.total(href(&signer, "osdi:signatures")).await, 0);
    assert_eq!(server.total(href(&signer, "osdi:taggings")).await, 0);
}

#[tokio::test]
async fn bad_writes_are_refused_with_the_field_at_fault() {
    let server = Server::start();
    let Sample { person, organization, petition, tag } = server.populate().await;
    let other_tag = server.post("tags", json!({ "name": "donor" })).await;
    let bo = server.post("people", json!({})).await;
    let (signatures, taggings) = (href(&petition, "osdi:signatures"), href(&tag, "osdi:taggings"));
    let signature = server.post(signatures, linking("osdi:person", &bo)).await;
    let two = json!({ "_links": { "osdi:person": link(&bo), "osdi:organization": link(&organization) } });
    for (method, target, body, status, field) in [
        (Method::POST, "people", json!({ "birthdate": { "year": "old" } }), 400, "birthdate.year"),
        (Method::POST, SIGNUP, json!({}), 400, "person"),
        (Method::POST, signatures, json!({}), 400, "_links"),
        (Method::POST, signatures, linking("osdi:person", &organization), 400, "_links.osdi:person"),
        (Method::POST, taggings, two, 400, "_links.osdi:organization"),
        (Method::PUT, href(&signature, "self"), json!({ "_links": { "osdi:person": null } }), 400, "_links"),
        (Method::PUT, href(&signature, "self"), linking("osdi:person", &person), 409, "_links"),
        (Method::PUT, href(&other_tag, "self"), json!({ "name": "friend" }), 409, "name"),
        (Method::PUT, href(&bo, "self"), json!({ "identifiers": person["identifiers"] }), 409, "identifiers"),
    ] {
        let fault = server.call(method, target, body).await.failure(status);
        assert_eq!(fault["properties"], json!([field]), "{fault}");
        assert!(server.log().contains(fault["reference_code"].as_str().unwrap()));
    }

    let elsewhere = server.post("petitions", json!({})).await;
    let misplaced = href(&signature, "self").replace(href(&petition, "self"), href(&elsewhere, "self"));
    server.call(Method::DELETE, &misplaced, json!(null)).await.failure(404);
}

#[tokio::test]
async fn what_other_clients_could_not_read_back_is_refused() {
    let server = Server::start();
    let nested = |depth| (0..depth).fold(json!(1), |inner, _| json!({ "acme:more": inner }));
    server.post("people", nested(24)).await;
    server.call(Method::POST, "people", nested(25)).await.failure(400);

    let reserved = json!({ "acme:more": { "!": null, "$serde_json::private::RawValue": 5 } });
    server.call(Method::POST, "people", reserved).await.failure(400);

    let verified = |date| json!({ "employer_address": { "last_verified_date": date } });
    server.post("people", verified("9999-01-01T00:00:00Z")).await;
    server.call(Method::POST, "people", verified("+12345-01-01T00:00:00Z")).await.failure(400);
    server.call(Method::POST, "people", json!({ "source": "x".repeat(1 << 20) })).await.failure(413);
}

#[tokio::test]
async fn a_link_is_cleared_by_null() {
    let server = Server::start();
    let Sample { petition, .. } = server.populate().await;
    let links = &server.put(&petition, json!({ "_links": { "osdi:sponsor": null } })).await["_links"];
    assert_eq!(
        (links.get("osdi:sponsor"), &links["osdi:creator"]),
        (None, &petition["_links"]["osdi:creator"])
    );
}

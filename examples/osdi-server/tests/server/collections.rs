//! Paging, filtering and expansion.

use reqwest::Method;
use serde_json::{Value, json};

use crate::harness::*;

fn names(page: &Value) -> String {
    let people = page["_embedded"]["osdi:people"].as_array().unwrap();
    people.iter().map(|person| person["given_name"].as_str().unwrap()).collect()
}

#[tokio::test]
async fn pages_keep_their_filter_and_end_with_an_empty_list() {
    let server = Server::start();
    for (name, source) in "abcdefghij".chars().zip(["fair & fête", "door"].iter().cycle()) {
        server.post("people", json!({ "given_name": name, "source": source })).await;
    }
    let query = "people?per_page=2&filter=source eq 'fair %26 fête'&$expand=osdi:taggings";
    let first = server.get(query).await;
    let second = server.follow(&first, "next").await;
    let last = server.follow(&second, "next").await;
    assert_eq!([names(&first), names(&second), names(&last)], ["ac", "eg", "i"]);
    assert_eq!(
        [&last["page"], &last["per_page"], &last["total_pages"], &last["total_records"]],
        [3, 2, 3, 5]
    );
    assert_eq!((first["_links"].get("previous"), last["_links"].get("next")), (None, None));
    assert_eq!(server.follow(&second, "previous").await, first);

    for query in [query, "people?per_page=2"] {
        let past = server.get(&format!("{query}&page={}", i64::MAX)).await;
        assert_eq!((names(&past).as_str(), &past["per_page"]), ("", &json!(2)));
        assert_ne!(names(&server.follow(&past, "previous").await), "");
    }
    assert_eq!(names(&server.get("people?page=2&per_page=3").await), "def");
    assert_eq!(server.get("people?per_page=1000").await["per_page"], server.get("").await["max_pagesize"]);
    for query in ["people?page=0", "people?per_page=-1", "people?page=first"] {
        send(server.request(Method::GET, query)).await.failure(400);
    }
}

#[tokio::test]
async fn each_collection_is_filtered_by_its_own_fields() {
    let server = Server::start();
    let Sample { person, petition, tag, .. } = server.populate().await;
    let contact = json!({ "phone_numbers": [{ "number": "15035550142" }], "postal_addresses": [{ "postal_code": "10003" }] });
    let person = server.put(&person, contact).await;
    server.put(&petition, json!({ "target": [{ "name": "Mayor" }, { "name": "Council" }] })).await;
    server.post("petitions", json!({})).await;
    let signed = json!({ "person": {}, "action_date": "2013-11-17T23:27:35Z" });
    server.post(href(&petition, "osdi:record_signature_helper"), signed).await;

    for (collection, filter) in [
        ("people", "phone_number eq 15035550142"),
        ("people", "email_address eq 'ADA@example.org' and near('10011', '5 miles')"),
        (
            "people",
            &format!(
                "modified_date eq '{}' and given_name ne null",
                person["modified_date"].as_str().unwrap()
            ),
        ),
        ("petitions", "target_name like 'council'"),
        ("petitions", "total_signatures ge 2"),
        ("tags", "name eq 'friend' and created_date gt '2014-03-25'"),
        (href(&petition, "osdi:signatures"), "action_date eq '2013-11-17T18:27:35-05'"),
        (href(&tag, "osdi:taggings"), "item_type eq 'osdi:petition'"),
    ] {
        assert_eq!(server.total(&format!("{collection}?filter={filter}")).await, 1, "{filter}");
    }
    let longest = vec!["x:y ne 1"; 167].join(" or ");
    assert_eq!(server.total(&format!("people?filter={longest}")).await, 2);

    let fault = send(server.request(Method::GET, "people?filter=given_name is 'Ada'")).await.failure(400);
    assert_eq!(fault["error_code"], "invalid_filter");
    assert!(fault["description"].as_str().unwrap().contains("position 12"), "{fault}");
}

#[tokio::test]
async fn expansion_embeds_what_the_links_lead_to() {
    let server = Server::start();
    let Sample { person, organization, petition, .. } = server.populate().await;
    let expand = "?$expand=osdi:creator,osdi:sponsor, osdi:signatures,osdi:events";
    let one = server.get(&format!("{}{expand}", href(&petition, "self"))).await;
    let signatures = server.follow(&petition, "osdi:signatures").await;
    let expected = json!({
        "osdi:creator": person,
        "osdi:sponsor": organization,
        "osdi:signatures": signatures["_embedded"]["osdi:signatures"],
    });
    assert_eq!(one["_embedded"], expected);
    assert_eq!(server.get(&format!("petitions{expand}")).await["_embedded"]["osdi:petitions"], json!([one]));
}

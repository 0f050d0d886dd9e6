//! Links: from the entry point to everything, and none of them dead.

use std::collections::BTreeSet;

use reqwest::Method;
use serde_json::{Value, json};

use crate::harness::*;

/// Every link in a document, embedded records included, with its relation.
fn links(document: &Value, found: &mut Vec<(String, String)>) {
    let each = |value: &Value| value.as_array().cloned().unwrap_or_else(|| vec![value.clone()]);
    for (relation, value) in document["_links"].as_object().into_iter().flatten() {
        found.extend(
            each(value).iter().map(|link| (relation.clone(), link["href"].as_str().unwrap().to_owned())),
        );
    }
    for embedded in document["_embedded"].as_object().into_iter().flat_map(|embedded| embedded.values()) {
        each(embedded).iter().for_each(|record| links(record, found));
    }
}

/// Follows every link from the entry point. Gives the relations that it met.
async fn crawl(server: &Server) -> BTreeSet<String> {
    let (mut visited, mut relations) = (BTreeSet::new(), BTreeSet::new());
    let mut queue = vec![("self".to_owned(), format!("{}/", server.api))];
    while let Some((relation, url)) = queue.pop() {
        if relation.ends_with("_helper") {
            // Alive, since it asks for what is missing.
            assert_eq!(
                server.call(Method::POST, &url, json!({})).await.failure(400)["error_code"],
                "missing_field"
            );
        } else if visited.insert(url.clone()) {
            links(&server.get(&url).await, &mut queue);
        }
        relations.insert(relation);
    }
    relations
}

#[tokio::test]
async fn links_reach_every_resource_and_curies_reach_the_docs() {
    let server = Server::start();
    server.populate().await;
    for n in 0..25 {
        server.post("tags", json!({ "name": n.to_string() })).await;
    }
    let relations = crawl(&server).await;
    assert!(relations.contains("next") && relations.contains("previous"));

    let mut unreached = server.never_served();
    unreached.retain(|id| id.starts_with("get_") || id.starts_with("list_"));
    assert_eq!(unreached, [""; 0]);

    let entry_point = server.get("").await;
    let template = entry_point["_links"]["curies"][0]["href"].as_str().unwrap();
    for relation in relations.iter().filter_map(|relation| relation.strip_prefix("osdi:")) {
        let url = template.replace("{rel}", relation);
        let page = send(server.anonymous(Method::GET, &url)).await.success();
        let anchor = format!("id=\"{}\"", url.split_once('#').unwrap().1);
        assert!(page.as_str().unwrap().contains(&anchor), "{url}");
    }
    let style =
        send(server.anonymous(Method::GET, &format!("{}assets/site.css", href(&entry_point, "docs")))).await;
    assert_eq!(style.headers["content-type"], "text/css; charset=utf-8");
    send(server.anonymous(Method::GET, &format!("{}/docs/missing.html", server.origin))).await.failure(404);
}

#[tokio::test]
async fn the_base_url_and_the_namespace_are_options() {
    let arguments = ["--base-url", "https://www.example.org/crm/", "--namespace", "library"];
    let server = Server::start_with(|command| command.args(arguments));
    let ada = server.post("people", json!({})).await;
    let id = ada["identifiers"][0].as_str().unwrap().strip_prefix("library:").unwrap();
    assert_eq!(href(&ada, "self"), format!("https://www.example.org/crm/api/v1/people/{id}"));
    assert_eq!(href(&server.get("").await, "docs"), "https://www.example.org/crm/docs/");
}

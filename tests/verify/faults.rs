//! Each seeded fault is found, at its row, and nothing else is.

use serde_json::{Value, json};

use crate::shop::{Reply, Shop, pages};

const LIST: &str = "GET /v1/books";
const GET: &str = "GET /v1/books/1";

fn remove(object: &mut Value, key: &str) {
    object.as_object_mut().unwrap().remove(key).unwrap();
}

/// The request, its fault, the code, and some text of the line that the finding points at.
type Fault = (&'static str, fn(&mut Reply), &'static str, &'static str);

#[rustfmt::skip]
const FAULTS: [Fault; 26] = [
    (GET, |it| it.body["id"] = json!("1"), "wrong-type", "| id "),
    (GET, |it| it.body["rating"] = json!(4.5), "wrong-type", "| rating "),
    (GET, |it| it.body["added_at"] = json!("2 May 2024"), "wrong-type", "| added_at "),
    (GET, |it| it.body["tags"] = json!("sea"), "wrong-type", "| tags "),
    (GET, |it| it.body["tags"] = json!(["sea", 7]), "wrong-type", "| tags "),
    (LIST, |it| it.body[1]["copies"][1]["shelf"]["row"] = json!(true), "wrong-type", "| row "),
    (LIST, |it| it.body = json!({ "books": it.body }), "wrong-type", ""),
    (GET, |it| remove(&mut it.body, "title"), "missing-field", "| title "),
    (LIST, |it| remove(&mut it.body[1]["copies"][0], "used"), "missing-field", "| used "),
    (GET, |it| it.body["title"] = Value::Null, "unexpected-null", "| title "),
    (GET, |it| it.body["status"] = json!("burnt"), "unknown-value", "| status "),
    (GET, |it| it.body["rating"] = json!(6), "out-of-range", "| rating "),
    (GET, |it| remove(&mut it.body["_links"], "self"), "lost-link", "| self "),
    (GET, |it| it.body["_links"]["shop:author"] = json!({ "url": "/v1/authors/ada" }), "wrong-type", "| shop:author "),
    ("GET /v1/authors/ada", |it| it.status = 404, "broken-link", "| shop:author "),
    ("GET /v1/authors/ada", |it| it.body["name"] = json!(["Ada"]), "wrong-type", "| name "),
    ("GET /v1/books/2", |it| it.status = 404, "wrong-status", ""),
    ("GET /v1/search?q=moss", |it| it.status = 500, "wrong-status", ""),
    (GET, |it| it.media_type = "text/html", "wrong-media-type", ""),
    (GET, |it| it.text = Some("{\"id\": 1,".into()), "invalid-json", ""),
    (GET, |it| it.body = Value::Null, "missing-body", ""),
    ("GET /v1/sales", |it| it.body["book_id"] = json!("one"), "wrong-type", "| book_id "),
    ("POST /v1/books", |it| it.status = 200, "wrong-status", ""),
    ("POST /v1/books", |it| remove(&mut it.body, "status"), "missing-field", "| status "),
    ("PATCH /v1/books/9", |it| it.body["rating"] = json!("2"), "wrong-type", "| rating "),
    ("DELETE /v1/books/9", |it| it.status = 200, "wrong-status", ""),
];

#[test]
fn a_faultless_server_passes_without_a_warning() {
    let outcome = Shop::faultless().verify(&["--writes", "--deny", "warning"]);
    outcome.expect(0, &["Verified 8 of 9 operations", "no mismatch, 0 warnings"]);
}

#[test]
fn each_seeded_fault_is_found_and_nothing_else() {
    let page = std::fs::read_to_string(pages()).unwrap();
    let mut missed = Vec::new();
    for (index, (request, fault, code, row)) in FAULTS.into_iter().enumerate() {
        let shop = Shop::start(move |seen, reply| {
            if seen == request {
                fault(reply);
            }
        });
        let outcome = shop.verify(&["--writes", "--format", "json"]);
        let is_it = |finding: &Value| {
            let line = page.lines().nth(finding["line"].as_u64().unwrap() as usize - 1).unwrap();
            finding["code"] == code && line.starts_with(row)
        };
        if outcome.code != 1 || !outcome.findings().iter().all(is_it) {
            missed.push(format!("fault {index}, {code} in {request}:\n{}", outcome.stdout));
        }
        assert_eq!(Vec::from_iter(shop.state.lock().unwrap().books.keys().copied()), [1, 2], "fault {index}");
    }
    assert!(missed.is_empty(), "{}", missed.join("\n"));
}

#[test]
fn what_a_client_can_still_read_only_warns() {
    let shop = Shop::start(|request, reply| {
        if request == GET {
            reply.body["isbn"] = json!("none");
            reply.body["rating"] = Value::Null;
        }
    });
    shop.verify(&[]).expect(0, &["`Book` has no row for `isbn`", "warning[optional-null]", "2 warnings"]);
    shop.verify(&["--deny", "warning"]).expect(1, &[]);
}

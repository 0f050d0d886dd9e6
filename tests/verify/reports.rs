//! The formats, and traffic from a HAR file.

use serde_json::{Value, json};

use crate::{
    common::{folder, specmill},
    shop::{Outcome, Shop, book, pages},
};

#[test]
fn each_format_shows_the_answer_beside_the_row() {
    let shop = Shop::start(|request, reply| {
        if request == "GET /v1/books" {
            reply.body[1]["copies"][0]["used"] = json!("<no>");
        }
    });
    let message = "`used` is documented as a boolean, but the answer has a string";
    let text = [
        message,
        "| used  | boolean",
        "\"used\": \"<no>\"",
        "at `[1].copies[0].used`",
        "1 mismatch in 1 of them",
    ];
    shop.verify(&[]).expect(1, &text);
    shop.verify(&["--format", "github"])
        .expect(1, &["::error file=", "shop.md,line=28,", "\"used\": \"<no>\""]);
    let junit = [
        "tests=\"9\" failures=\"1\" errors=\"0\" skipped=\"4\"",
        "name=\"GET /books\"><failure",
        "&lt;no&gt;",
    ];
    shop.verify(&["--format", "junit"]).expect(1, &junit);
    let [finding] = &shop.verify(&["--format", "json"]).findings()[..] else { panic!("not one finding") };
    assert_eq!((&finding["message"], &finding["operation"]), (&json!(message), &json!("GET /books")));
}

#[test]
fn a_har_file_is_checked_with_no_server() {
    let entry = |method: &str, url: &str, status: u16, body: Value| {
        let content = json!({ "mimeType": "application/json", "text": body.to_string() });
        let headers = json!([{ "name": "Cookie", "value": "theme=dark; sid=abcdef123456" }]);
        json!({ "request": { "method": method, "url": url, "headers": headers }, "response": { "status": status, "content": content } })
    };
    let mut wrong = book(2, "Moss");
    wrong["rating"] = json!("abcdef123456");
    let entries = [
        entry("GET", "https://staging.example.com/v1/books?api_key=abcdef-key", 200, json!([wrong])),
        entry("POST", "https://staging.example.com/v1/books", 201, book(3, "Fern")),
        entry("GET", "https://staging.example.com/v1/books/77", 404, json!({})),
        entry("GET", "https://ads.example.net/v1/search", 200, json!("not ours")),
    ];
    let files = folder(&[
        ("a.har", &json!({ "log": { "entries": entries } }).to_string()),
        ("b.har", "{\n\"log\": 1}"),
    ]);
    let verify =
        |name| Outcome::of(specmill().arg("verify").arg(pages()).arg("--har").arg(files.path().join(name)));
    let outcome = verify("a.har");
    outcome.expect(
        1,
        &["`rating` is documented as an integer", "2 of 9", "1 mismatch", "has only its failures"],
    );
    assert!(!(outcome.stdout + &outcome.stderr).contains("abcdef"));
    verify("b.har").expect(2, &["this is not a HAR file", "b.har:2:"]);
}

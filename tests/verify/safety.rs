//! What `verify` must never do to a server, or with a credential.

use std::fs;

use serde_json::json;

use crate::{
    common::{folder, specmill},
    shop::{Outcome, Shop, TOKEN, pages},
};

#[test]
fn it_only_reads_unless_asked() {
    let shop = Shop::faultless();
    shop.verify(&["--skip", "GET /sales"])
        .expect(0, &["4 operations: it needs --writes", "1 operation: --skip names it", "4 of 9"]);
    assert_eq!(shop.writes(), [""; 0]);
    assert!(!shop.log().contains(&"GET /v1/sales".to_owned()));
}

#[test]
fn it_changes_and_deletes_only_what_it_created() {
    // The shop has a book with the example's title, and would merge a POST of that into it.
    let shop = Shop::faultless();
    let before = shop.state.lock().unwrap().books.clone();
    shop.verify(&["--writes", "--param", "id=1"]).expect(0, &["it does not delete one record by its id"]);
    assert_eq!(shop.writes(), ["POST /v1/books", "PATCH /v1/books/9", "DELETE /v1/books/9"]);
    assert_eq!(shop.state.lock().unwrap().books, before);
}

#[test]
fn a_record_that_a_post_was_merged_into_is_left_alone() {
    // One server says 201 all the same. The other does not list the record, as if it were on a later page.
    for says_created in [true, false] {
        let shop = Shop::start(move |request, reply| match request {
            "POST /v1/books" if says_created => reply.status = 201,
            "GET /v1/books" | "GET /v1/search?q=moss" if !says_created => reply.body = json!([reply.body[0]]),
            _ => {}
        });
        shop.state.lock().unwrap().matches = Some(2);
        let outcome = shop.verify(&["--writes"]);
        outcome.expect(i32::from(!says_created), &["/v1/books/2, which `POST /books` answered with"]);
        assert_eq!(shop.writes(), ["POST /v1/books"]);
    }
}

#[test]
fn it_cleans_up_at_whatever_request_it_must_stop() {
    let whole = Shop::faultless();
    whole.verify(&["--writes"]);
    let post = whole.log().iter().position(|request| request.starts_with("POST")).unwrap();
    for most in [post, post + 1, post + 5] {
        let shop = Shop::faultless();
        shop.verify(&["--writes", "--max-requests", &most.to_string()])
            .expect(0, &["reached --max-requests"]);
        assert_eq!(shop.state.lock().unwrap().books.len(), 2);
        assert!(most > post || shop.log().len() == most);
    }
}

#[test]
fn links_redirects_and_routes_to_another_origin_are_not_followed() {
    let other = Shop::faultless();
    let elsewhere = other.origin.clone();
    let shop = Shop::start(move |request, reply| match request {
        "GET /v1/books" => {
            reply.body[0]["_links"]["shop:author"]["href"] = json!(format!("{elsewhere}/v1/authors/ada"))
        }
        "GET /v1/search?q=moss" => {
            (reply.status, reply.headers) = (302, vec![("Location", format!("{elsewhere}/v1/books"))])
        }
        "GET /v1/books/2" => (reply.status, reply.headers) = (307, vec![("Location", "1".into())]),
        _ => {}
    });
    let page = fs::read_to_string(pages()).unwrap().replace("https://shop.example.com", &other.origin);
    let spec = folder(&[("shop.md", &page)]);
    shop.verify_pages(spec.path(), &[]).expect(0, &["were not followed", "it redirects to"]);
    assert!(shop.log().windows(2).any(|pair| pair == ["GET /v1/books/2", "GET /v1/books/1"]));
    assert_eq!(other.log(), [""; 0]);
}

#[test]
fn it_waits_as_a_429_asks_and_stops_if_that_is_too_long() {
    let limited = |wait: &'static str| {
        let mut count = 0;
        Shop::start(move |_, reply| {
            count += 1;
            if count == 2 {
                (reply.status, reply.headers) = (429, vec![("Retry-After", wait.to_owned())]);
            }
        })
    };
    let shop = limited("0");
    shop.verify(&[]).expect(0, &["Waiting 0 s", "5 of 9"]);
    assert_eq!(shop.log()[1], shop.log()[2]);
    let shop = limited("Fri, 01 Jan 2100 00:00:00 GMT");
    shop.verify(&[]).expect(0, &["Stopped the server limits the rate"]);
    assert_eq!(shop.log().len(), 2);
}

#[test]
fn silence_and_a_huge_body_end() {
    let silent = Shop::start(|request, reply| reply.status *= u16::from(request != "GET /v1/sales"));
    silent.verify(&["--timeout", "2"]).expect(1, &["error[no-answer]", "--timeout 2"]);
    let huge = Shop::start(|request, reply| {
        if request == "GET /v1/books/2" {
            reply.text = Some(format!("{{\"title\": \"{}\"}}", "x".repeat(17 << 20)));
        }
    });
    huge.verify(&["--timeout", "120"]).expect(0, &["it is over 16 MiB"]);
}

#[test]
fn an_echoed_credential_is_in_no_output_and_no_recording() {
    let shop = Shop::start(|request, reply| {
        if request == "GET /v1/books/1" {
            reply.body["status"] = json!(TOKEN);
            reply.body["rating"] = json!(format!("you sent Bearer {TOKEN} for tenant-4711-x"));
            reply.body[TOKEN] = json!({ "access_token": "t0ken-handed-out" });
            reply.body["_links"]["self"]["href"] = json!("/v1/books/1?t=s3cret%2ft0ken%2bfor-tests");
        }
    });
    for format in ["text", "json", "github", "junit"] {
        let saved = folder(&[]);
        let record = saved.path().to_str().unwrap();
        let outcome =
            shop.verify(&["--format", format, "--record", record, "--header", "X-Tenant: tenant-4711-x"]);
        outcome.expect(1, &["REDACTED", "personal data"]);
        let files =
            fs::read_dir(record).unwrap().map(|file| fs::read_to_string(file.unwrap().path()).unwrap());
        for text in files.chain([outcome.stdout, outcome.stderr]) {
            assert!(!text.contains("t0ken") && !text.contains("4711-x"), "{text}");
        }
    }
}

#[test]
fn a_run_that_verifies_nothing_fails_and_says_why() {
    let shop = Shop::faultless();
    let verify = |arguments: &[&str]| {
        Outcome::of(
            specmill()
                .arg("verify")
                .arg(pages())
                .args(arguments)
                .env_remove("SPECMILL_TOKEN")
                .env("KEY", TOKEN),
        )
    };
    verify(&["--base-url", &shop.origin]).expect(2, &["401 Unauthorized", "in SPECMILL_TOKEN"]);
    verify(&["--base-url", &shop.origin, "--header", "Authorization: Bearer ${KEY}"]).expect(0, &["5 of 9"]);
    let with_user = shop.origin.replace("//", "//me:hunter2@");
    for arguments in
        [&["--base-url", &with_user][..], &["--base-url", &shop.origin, "--header", "Bearer hunter2"]]
    {
        let outcome = verify(arguments);
        outcome.expect(2, &["help:"]);
        assert!(!outcome.stderr.contains("hunter2"));
    }
}

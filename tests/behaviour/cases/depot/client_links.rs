//! Redirects, retries and links.

use reqwest::Method;
use serde_json::Value;

use super::{
    api::{client::Error, types::NewCrate},
    client::{CRATE, connect},
};
use crate::peer::{Script, json, reply};

#[tokio::test]
async fn a_redirect_that_is_not_followed_is_an_error_that_names_it() {
    for (method, status, headers) in [
        (Method::GET, 300, &["location: /login"][..]),
        (Method::GET, 302, &[]),
        (Method::GET, 305, &["location: /login"]),
        (Method::POST, 301, &["location: /login"]),
        (Method::POST, 302, &["location: /login?token=secret"]),
        (Method::DELETE, 302, &["location: /login"]),
    ] {
        let script = Script::new([reply(status, headers, ""), json("[]")]).await;
        let error = connect(&script).request(method, "orders").await.unwrap_err();
        assert!(matches!(&error, Error::Status(answer) if answer.status() == status), "{error}");
        let named = error.to_string().ends_with(&format!("a redirect to {}/login", script.origin));
        assert!(named != headers.is_empty() && script.requests().len() == 1, "{error}");
    }
}

#[tokio::test]
async fn a_redirect_is_neither_nothing_nor_an_empty_list() {
    let script = Script::new([reply(302, &[], "")]).await;
    assert!(
        connect(&script).create_crate_seal("1").await.is_err()
            && connect(&script).list_crates().await.is_err()
    );
}

#[tokio::test]
async fn only_the_last_hop_is_repeated() {
    let busy = reply(503, &["retry-after: 0"], "");
    let script = Script::new([reply(303, &["location: /done"], ""), busy, json("{}")]).await;
    connect(&script).delete_crate("1").await.unwrap();
    assert_eq!(script.lines(), ["DELETE /crates/1", "GET /done", "GET /done"]);
}

#[tokio::test]
async fn a_body_follows_a_redirect_only_within_the_origin() {
    let other = Script::new([json(CRATE)]).await;
    for status in [301, 307, 308] {
        let away = format!("location: {}/there", other.origin);
        let home = Script::new([reply(status, &["location: /here"], ""), reply(status, &[&away], "")]).await;
        assert!(matches!(
            connect(&home).replace_crate("1", &NewCrate::new("a")).await,
            Err(Error::Status(_))
        ));
        assert_eq!((&*home.lines()[1], home.requests()[1].text()), ("PUT /here", r#"{"label":"a"}"#));
    }
    assert!(other.requests().is_empty());
}

#[tokio::test]
async fn no_redirect_leads_from_https_to_http() {
    let other = Script::new([json(CRATE)]).await;
    let home = Script::new([reply(307, &[&format!("location: {}/there", other.origin)], "")]).await;
    // The hook stands in for TLS, which the script does not speak.
    let builder = client_for!(super::api, home).before_attempt(|mut request| async {
        request.url_mut().set_scheme("http").unwrap();
        Ok(request)
    });
    let client = builder.base_url(home.origin.replace("http:", "https:")).build().unwrap();
    assert!(matches!(client.get_crate("1").await, Err(Error::Status(_))) && other.requests().is_empty());
}

#[tokio::test]
async fn a_senseless_retry_after_gets_the_usual_wait() {
    for value in ["-1", "NaN", "soon"] {
        let script = Script::new([reply(429, &[&format!("retry-after: {value}")], ""), json(CRATE)]).await;
        let builder = client_for!(super::api, script).longest_wait(std::time::Duration::from_millis(1));
        builder.build().unwrap().get_crate("1").await.unwrap();
    }
}

#[tokio::test]
async fn a_link_is_relative_to_its_answer_and_no_template_is_sent() {
    let script = Script::new([json("[]")]).await;
    let client = connect(&script);
    let answer = client.list_crates().send().await.unwrap();
    client.follow_url::<Value>(answer.resolve("?page=2{&size}").unwrap().as_str()).await.unwrap();
    for href in ["?page=2", "/crates/{id}", "{+base}/crates"] {
        assert!(matches!(client.follow_url::<Value>(href).await, Err(Error::Invalid(_))), "{href}");
    }
    assert_eq!(script.lines(), ["GET /crates", "GET /crates?page=2"]);
}

#[tokio::test]
async fn hal_pages_may_have_an_object_or_an_array_in_either_place() {
    let script = Script::new([
        json(r#"{"_links":{"next":[{"href":"?page=2{&size}"}]},"_embedded":{"bays":{"name":"a"}}}"#),
        json(r#"{"_links":{"next":{"href":"?page=3"}},"_embedded":{"bays":[{"name":"b"}]}}"#),
        json(r#"{"_links":{"self":{"href":"?page=3"}}}"#),
    ])
    .await;
    let bays = connect(&script).list_bays().stream().into_vec().await.unwrap();
    assert_eq!(serde_json::to_string(&bays).unwrap(), r#"[{"name":"a"},{"name":"b"}]"#);
    assert_eq!(script.lines(), ["GET /bays", "GET /bays?page=2", "GET /bays?page=3"]);
}

#[tokio::test]
async fn a_failure_or_an_unreadable_link_does_not_pass_for_the_last_page() {
    for body in
        [r#"{"error":"quota"}"#, r#"{"_links":{"next":2}}"#, r#"{"_links":{"next":{"href":"/{id}"}}}"#]
    {
        let script = Script::new([json(body)]).await;
        assert!(connect(&script).list_bays().stream().into_vec().await.is_err(), "{body}");
    }
}

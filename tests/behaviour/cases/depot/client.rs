//! Values and bodies arrive unchanged, or the call fails.

use reqwest::Method;
use serde_json::{Value, json};

use super::api::{
    Decimal,
    client::{Client, Error},
    types::NewCrate,
};
use crate::peer::{Script, json, reply};

pub const CRATE: &str = r#"{"id":1,"label":"a"}"#;

pub fn connect(script: &Script) -> Client {
    client_for!(super::api, script).token("sesame").build().unwrap()
}

#[tokio::test]
async fn a_decimal_keeps_its_digits_in_a_query_a_form_and_json() {
    for digits in ["0.00000050", "1.000000000000000001", "10.50"] {
        let script = Script::new([json("[]"), reply(204, &[], ""), json(CRATE)]).await;
        let (client, price) = (connect(&script), digits.parse::<Decimal>().unwrap());
        client.list_crates().min_price(price).await.unwrap();
        client
            .place_order(&serde_json::from_str(&format!(r#"{{"amount":{digits}}}"#)).unwrap())
            .await
            .unwrap();
        client.replace_crate("1", &NewCrate::new("a").with_price(price)).await.unwrap();
        let requests = script.requests();
        assert_eq!(requests[0].line, format!("GET /crates?min_price={digits}"));
        assert_eq!(requests[1].text(), format!("amount={digits}"));
        assert_eq!(requests[2].text(), format!(r#"{{"label":"a","price":{digits}}}"#));
    }
}

#[tokio::test]
async fn a_float_is_exact_in_both_directions() {
    for weight in [0.1 + 0.2, 5e-324, f64::MAX, 1.0715660391465826e-75] {
        let script = Script::new([json(&format!(r#"[{{"id":1,"label":"a","weight":{weight:e}}}]"#))]).await;
        assert_eq!(connect(&script).list_crates().min_weight(weight).await.unwrap()[0].weight, Some(weight));
        let sent = script.request().line.split_once('=').unwrap().1.replace("%2B", "+");
        assert_eq!(sent.parse(), Ok(weight));
    }
}

#[tokio::test]
async fn nan_and_an_empty_filter_are_not_sent() {
    let script = Script::new([json("[]")]).await;
    let client = connect(&script);
    assert!(matches!(
        client.replace_crate("1", &NewCrate::new("a").with_weight(f64::NAN)).await,
        Err(Error::Invalid(_))
    ));
    assert!(matches!(client.list_crates().min_weight(f64::NAN).await, Err(Error::Invalid(_))));
    assert!(matches!(client.list_crates().ids(&[]).stream().into_vec().await, Err(Error::Invalid(_))));
    assert!(script.requests().is_empty());
}

#[tokio::test]
async fn a_body_of_unknown_type_is_never_changed() {
    for (media_type, body, expected) in [
        ("application/json; charset=iso-8859-1", &b"[\"caf\xe9\"]"[..], Some(json!(["café"]))),
        ("application/json; charset=iso-8859-1", "[\"café\"]".as_bytes(), Some(json!(["café"]))),
        ("application/json; charset=utf-16le", b"[\0]\0", Some(json!([]))),
        ("text/plain", b"4.10", Some(json!("4.10"))),
        ("text/plain", b"[ok] done", Some(json!("[ok] done"))),
        ("application/pdf", b"%PDF-1.4", None),
        ("application/gzip", b"\x1f\x8b\x08\0", None),
        ("application/json", br#"{"a": 1}}"#, None),
        ("text/plain", br#"{"a": [1,"#, None),
    ] {
        let script = Script::new([reply(200, &[&format!("content-type: {media_type}")], body)]).await;
        let result: Result<Value, _> = connect(&script).get_manifest().await;
        match expected {
            Some(value) => assert_eq!(result.unwrap(), value),
            None => assert!(
                matches!(result, Err(Error::Decode(answer, _)) if answer.bytes() == body),
                "{media_type}"
            ),
        }
    }
}

#[tokio::test]
async fn a_reply_over_the_limit_is_refused_with_or_without_a_length() {
    let unannounced = format!("HTTP/1.1 200 OK\r\n\r\n{CRATE}").into_bytes();
    for answer in [json(CRATE), unannounced] {
        let script = Script::new([answer]).await;
        let client = |limit| client_for!(super::api, script).reply_limit(limit).build().unwrap();
        client(CRATE.len()).get_crate("1").await.unwrap();
        assert!(matches!(client(CRATE.len() - 1).get_crate("1").await, Err(Error::OverLimit(_))));
    }
    let script = Script::new([b"HTTP/1.1 200 OK\r\ncontent-length: 209715200\r\n\r\n".to_vec()]).await;
    assert!(matches!(connect(&script).get_report().await, Err(Error::OverLimit(_))));
}

#[tokio::test]
async fn a_body_that_does_not_fit_names_the_field() {
    for (second, told) in [
        (r#"{"id":"x","label":"a"}"#, "at `[1].id`, invalid type: string \"x\", expected"),
        ("{\"id\":2,\n\"label\":[\"a\"]}", "at `[1].label`, invalid type: sequence, expected a string"),
        (r#"{"label":"],{\"é:","id":2,"due":"soon"}"#, "at `[1].due`, "),
        (r#"{"id":2}"#, "at `[1]`, missing field `label`"),
        ("{", "line 1 column"),
    ] {
        let script = Script::new([json(&format!("[{CRATE},{second}]"))]).await;
        let error = connect(&script).list_crates().await.unwrap_err().to_string();
        assert!(error.contains(told), "{error}");
    }
}

#[tokio::test]
async fn a_token_in_the_base_path_is_not_shown() {
    let script = Script::new([reply(300, &["location: other?key=sesame"], "")]).await;
    let builder = client_for!(super::api, script).base_url(format!("{}/bot1:sesame/v1", script.origin));
    let client = builder.clone().build().unwrap();
    let error = client.get_crate("1").await.unwrap_err();
    let shown = format!("{builder:?} {client:?} {:?} {error:?} {error}", client.get_crate("1"));
    assert!(!shown.contains("sesame") && shown.contains("/***/v1/crates/1"), "{shown}");
}

#[tokio::test]
async fn any_url_can_be_called_with_the_credential_and_its_own_query() {
    let script = Script::new([reply(200, &[], b"\xff"), reply(404, &[], "")]).await;
    let builder = client_for!(super::api, script).base_url(format!("{}/v1", script.origin));
    let client = builder.token("sesame").build().unwrap();
    let upload =
        client.request(Method::PUT, "/v2/uploads/1?_state=a%2fb+c%3D&flag").with_query("digest", "sha:1");
    assert_eq!(upload.with_raw_body("image/png", [0xff, 0]).await.unwrap(), [0xff]);
    for url in ["crates/1", &format!("{}/other", script.origin)] {
        assert!(matches!(client.request(Method::DELETE, url).await, Err(Error::NotFound(_))));
    }
    let lines =
        ["PUT /v2/uploads/1?_state=a%2fb+c%3D&flag&digest=sha%3A1", "DELETE /v1/crates/1", "DELETE /other"];
    assert_eq!(script.lines(), lines);
    let request = &script.requests()[0];
    assert_eq!((request.header("content-type"), &*request.body), (Some("image/png"), &[0xff, 0][..]));
    assert!(script.requests().iter().all(|request| request.header("authorization") == Some("Bearer sesame")));
}

#[tokio::test]
async fn a_raw_body_replaces_an_operations_own() {
    let script = Script::new([json(CRATE)]).await;
    connect(&script).replace_crate("1", &NewCrate::new("a")).with_raw_body("text/csv", "a,b").await.unwrap();
    let request = script.request();
    assert_eq!((request.header("content-type"), request.text()), (Some("text/csv"), "a,b"));
}

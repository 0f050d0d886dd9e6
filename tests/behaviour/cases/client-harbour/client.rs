//! How a request is spelled.

use reqwest::Method;
use serde_json::json;

use super::api::{
    File,
    client::{Client, Error},
    types::{Boat, Search, Window},
};
use crate::peer::{Script, json, reply};

pub fn connect(script: &Script) -> Client {
    client_for!(super::api, script).build().unwrap()
}

fn texts<const N: usize>(texts: [&str; N]) -> [String; N] {
    texts.map(str::to_owned)
}

#[tokio::test]
async fn each_style_has_its_spelling() {
    let script = Script::new([reply(204, &[], "")]).await;
    let two = texts(["a", "é&"]);
    let call = connect(&script).styles(&two).repeated(&two).brackets(&two).indexed(&two);
    let call = call.commas(&two).spaces(&two).pipes(&two).x_decks(&texts(["a", "b"]));
    let search = Search::new().with_fee("1.50".parse::<super::api::Decimal>().unwrap());
    call.dots(&Window::new().with_size(5).with_ids([1, 2])).json(&search).await.unwrap();
    let request = script.request();
    let query = [
        "repeated=a&repeated=É",
        "brackets%5B%5D=a&brackets%5B%5D=É",
        "indexed%5B0%5D=a&indexed%5B1%5D=É",
        "commas=a,É&spaces=a%20É&pipes=a%7CÉ",
        "dots.size=5&dots.ids=1&dots.ids=2",
        "json=%7B%22fee%22%3A1.50%7D",
    ];
    assert_eq!(request.line, format!("GET /styles/a,É?{}", query.join("&")).replace('É', "%C3%A9%26"));
    assert_eq!(request.header("x-decks"), Some("a,b"));
}

#[tokio::test]
async fn a_parameter_that_is_set_again_leaves_nothing_behind() {
    let script = Script::new([reply(204, &[], "")]).await;
    let call = connect(&script).styles(&texts(["a"])).indexed(&texts(["a", "b"])).indexed(&texts(["c"]));
    call.with_query("page", json!({"size": 1})).with_query("page", None::<u8>).await.unwrap();
    assert_eq!(script.lines(), ["GET /styles/a?indexed%5B0%5D=c"]);
}

#[tokio::test]
async fn what_would_arrive_changed_is_not_sent() {
    let script = Script::new([reply(204, &[], "")]).await;
    let client = connect(&script);
    let call = || client.styles(&texts(["a"]));
    for call in [
        client.styles(&texts(["a,b"])),
        client.styles(&[]),
        call().commas(&texts(["a,b"])),
        call().spaces(&texts(["a b"])),
        call().pipes(&texts(["a|b"])),
        call().x_decks(&texts(["a,b"])),
        call().repeated(&texts([""])),
        call().brackets(&[]),
        call().dots(&Window::new().with_ids([0; 0])),
        call().with_query("labels", json!({"a][b": 1})),
        call().with_query("labels", json!({"a[]": 1})),
        call().with_query("lines", json!([{}, {"a": 1}])),
        call().with_query("near", [1.0, f64::INFINITY]),
        call().with_query("photo", File::new("a")),
    ] {
        let shown = format!("{call:?}");
        assert!(matches!(call.await, Err(Error::Invalid(_))), "{shown}");
    }
    assert!(script.requests().is_empty());
}

#[tokio::test]
async fn a_form_spells_each_field_in_its_style() {
    let script = Script::new([reply(204, &[], "")]).await;
    let permit = r#"{"fee": 0.00000050, "decks": ["a b"], "ids": [1, 2], "crew": [{"id": 7}], "search": {}}"#;
    connect(&script).request(&serde_json::from_str(permit).unwrap()).await.unwrap();
    assert_eq!(
        script.request().text(),
        "fee=0.00000050&decks%5B%5D=a+b&ids=1%2C2&crew%5B0%5D%5Bid%5D=7&search=%7B%7D"
    );
}

#[tokio::test]
async fn a_form_with_a_file_is_multipart() {
    let script = Script::new([reply(204, &[], "")]).await;
    let photo = File::new(*b"\xff\r\n\0").with_name("a\".png").with_content_type("image/png");
    let permit = serde_json::from_value(json!({"search": {"after": "b"}, "photo": photo})).unwrap();
    connect(&script).request(&permit).await.unwrap();
    let request = script.request();
    let boundary =
        request.header("content-type").unwrap().strip_prefix("multipart/form-data; boundary=").unwrap();
    let part = format!("--{boundary}\r\nContent-Disposition: form-data; name=");
    let head = format!(
        "{part}\"search\"\r\nContent-Type: application/json\r\n\r\n{{\"after\":\"b\"}}\r\n\
         {part}\"photo\"; filename=\"a%22.png\"\r\nContent-Type: image/png\r\n\r\n"
    );
    assert_eq!(
        request.body,
        [head.as_bytes(), &photo.bytes, format!("\r\n--{boundary}--\r\n").as_bytes()].concat()
    );
}

#[tokio::test]
async fn an_optional_body_can_be_left_out() {
    let script = Script::new([reply(204, &[], "")]).await;
    connect(&script).request(&Default::default()).without_body().await.unwrap();
    let request = script.request();
    assert_eq!((request.header("content-type"), request.header("content-length")), (None, Some("0")));
}

#[tokio::test]
async fn a_list_is_sent_as_lines() {
    let script = Script::new([reply(204, &[], "")]).await;
    connect(&script).import(&[Boat::new(1).with_name("a\nb"), Boat::new(2)]).await.unwrap();
    let request = script.request();
    assert_eq!(request.header("content-type"), Some("application/x-ndjson"));
    assert_eq!(request.text(), "{\"id\":1,\"name\":\"a\\nb\"}\n{\"id\":2}\n");
}

#[tokio::test]
async fn a_fixed_accept_is_sent_unless_an_alternative_is_asked_for() {
    let png = reply(200, &["content-type: image/png"], b"\x89PNG");
    let script = Script::new([json(r#"{"id":1}"#), png, reply(200, &[], "{\"id\":2}\n")]).await;
    let client = connect(&script);
    assert_eq!(client.plans().await.unwrap().id, 1);
    assert_eq!(client.plans().as_png().await.unwrap(), b"\x89PNG");
    assert_eq!(client.plans().stream_lines().into_vec().await.unwrap(), [Boat::new(2)]);
    let requests = script.requests();
    let asked: Vec<_> = requests.iter().filter_map(|request| request.header("accept")).collect();
    assert_eq!(asked, ["application/vnd.harbour.v2+json", "image/png", "application/x-ndjson"]);
}

#[tokio::test]
async fn a_documented_redirect_is_a_success() {
    use super::api::client::harbour::LaunchOutcome;

    let script = Script::new([reply(302, &["location: /home"], "")]).await;
    let client = connect(&script);
    assert_eq!(client.sign_in().send().await.unwrap().location(), Some("/home"));
    assert!(matches!(client.launch().await, Err(Error::OtherSuccess(_))), "it is not an empty list");
    assert!(matches!(client.launch().outcome().await.unwrap().body, LaunchOutcome::Found));
    assert_eq!(script.lines(), ["POST /sign-in", "POST /boats", "POST /boats"]);
}

#[tokio::test]
async fn the_references_names_come_before_the_clients() {
    let script = Script::new([reply(204, &[], "")]).await;
    let client = connect(&script);
    client.styles(&texts(["a"])).with_raw_body(true).await.unwrap();
    client.request_(Method::PUT, "notes").with_raw_body_("text/plain", "hi").await.unwrap();
    assert_eq!(script.lines(), ["GET /styles/a?with_raw_body=true", "PUT /notes"]);
}

#[tokio::test]
async fn an_error_says_why_its_body_is_not_the_apis() {
    let script =
        Script::new([reply(400, &[], r#"{"reason":7}"#), reply(400, &[], r#"{"reason":"full"}"#)]).await;
    let error = connect(&script).plans().await.unwrap_err();
    let why = error.try_body().unwrap().unwrap_err().to_string();
    assert!(error.body().is_none() && why.contains("at `reason`, invalid type: integer `7`"), "{why}");
    assert_eq!(connect(&script).plans().await.unwrap_err().body().unwrap().reason, "full");
}

use reqwest::Method;

use super::api::client::Error;
use crate::peer::{Script, reply};

#[tokio::test]
async fn several_credentials_go_together_and_to_the_api_only() {
    let other = Script::new([reply(200, &["set-cookie: berth=planted"], "")]).await;
    let away = format!("location: {}/there?app=a%201&x=1", other.origin);
    let home = Script::new([reply(302, &[&away], ""), reply(200, &[], "")]).await;
    let builder = client_for!(super::api, home).token("t").credential("x-harbour", "h");
    let client = builder.credential("app", "a 1").credential("berth", "b").build().unwrap();
    for _ in 0..2 {
        client.request_(Method::GET, "/here").with_header("Cookie", "own=1").await.unwrap();
    }
    let secrets = ["authorization", "x-harbour", "cookie"];
    assert_eq!(home.lines(), ["GET /here?app=a%201"; 2]);
    for request in home.requests() {
        assert_eq!(secrets.map(|name| request.header(name)), ["Bearer t", "h", "own=1; berth=b"].map(Some));
    }
    let request = other.request();
    assert_eq!((&*request.line, secrets.map(|name| request.header(name))), ("GET /there?x=1", [None; 3]));
}

#[tokio::test]
async fn basic_authentication_is_encoded() {
    let script = Script::new([reply(204, &[], "")]).await;
    client_for!(super::api, script)
        .basic_auth("Aladdin", "open sesame")
        .build()
        .unwrap()
        .sign_in()
        .await
        .unwrap();
    assert_eq!(script.request().header("authorization"), Some("Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ=="));
}

#[tokio::test]
async fn a_credential_that_cannot_be_sent_is_refused() {
    let script = Script::new([reply(204, &[], "")]).await;
    for (name, value, told) in [("X-Port", "a", "X-Harbour"), ("berth", "a; b=c", "cookie `berth`")] {
        let result = client_for!(super::api, script).credential(name, value).build();
        assert!(matches!(result, Err(Error::Invalid(message)) if message.contains(told)), "{name}");
    }
}

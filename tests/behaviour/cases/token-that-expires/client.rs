use std::sync::Arc;

use reqwest::Method;
use tokio::sync::Mutex;

use super::api::client::{Client, Error, OutgoingRequest};
use crate::peer::{Script, json, reply};

/// A client that gets a new token from `issuer` when its own is refused.
fn renewing(api: &Script, issuer: &Script) -> Client {
    let issuer = client_for!(super::api, issuer).build().unwrap();
    let token = Arc::new(Mutex::new("Bearer old".to_owned()));
    let hook = move |mut request: OutgoingRequest| {
        let (issuer, token) = (issuer.clone(), token.clone());
        async move {
            let mut token = token.lock().await;
            if request.refused_headers().is_some_and(|sent| sent["authorization"] == *token) {
                assert_eq!(request.refusal().unwrap().text(), "expired");
                let grant = serde_json::from_str(r#"{"grant_type":"refresh_token","refresh_token":"abc"}"#)?;
                let answer = serde_json::to_value(issuer.get_token(&grant).await?)?;
                *token = format!("Bearer {}", answer["access_token"].as_str().unwrap());
            }
            request.headers_mut().insert("authorization", token.parse()?);
            Ok(request)
        }
    };
    client_for!(super::api, api).before_attempt(hook).build().unwrap()
}

async fn issuer() -> Script {
    Script::new([json(r#"{"access_token":"new","expires_in":600,"refresh_token":"ghi"}"#)]).await
}

fn header(script: &Script, name: &str) -> Vec<String> {
    script.requests().iter().map(|request| request.header(name).unwrap_or("none").to_owned()).collect()
}

#[tokio::test]
async fn a_running_stream_gets_a_new_token() {
    let pages = [json(r#"[{"id":"a"}]"#), reply(401, &[], "expired"), json(r#"[{"id":"b"}]"#), json("[]")];
    let (api, issuer) = (Script::new(pages).await, issuer().await);
    assert_eq!(renewing(&api, &issuer).list_lockers().stream().into_vec().await.unwrap().len(), 2);
    assert_eq!(header(&api, "authorization"), ["Bearer old", "Bearer old", "Bearer new", "Bearer new"]);
    assert_eq!(issuer.request().text(), "grant_type=refresh_token&refresh_token=abc");
}

#[tokio::test]
async fn a_call_is_repeated_once_and_only_with_a_hook() {
    let (api, issuer) = (Script::new([reply(401, &[], "expired")]).await, issuer().await);
    let plain = client_for!(super::api, api).build().unwrap();
    for (client, sent) in [(renewing(&api, &issuer), 2), (plain, 3)] {
        let result = client.request(Method::POST, "lockers").with_raw_body("text/plain", "a").await;
        assert!(matches!(result, Err(Error::Unauthorized(_))));
        assert_eq!(api.requests().iter().filter(|request| request.body == b"a").count(), sent);
    }
}

#[tokio::test]
async fn a_hook_that_fails_ends_the_call() {
    let api = Script::new([reply(401, &[], "expired")]).await;
    let error = renewing(&api, &api).list_lockers().await.unwrap_err();
    assert!(matches!(error, Error::Hook(cause) if cause.is::<Error>()));
    assert_eq!(api.lines(), ["GET /lockers", "POST /oauth/token"]);
}

#[tokio::test]
async fn each_attempt_is_signed_as_it_is_sent_but_none_for_another_origin() {
    let other = Script::new([reply(401, &[], "")]).await;
    let away = reply(303, &[&format!("location: {}/there", other.origin)], "");
    let api =
        Script::new([reply(503, &["retry-after: 0"], ""), reply(307, &["location: /b"], ""), away]).await;
    let builder = client_for!(super::api, api).token("t").before_attempt(|mut request| async move {
        let body = [request.body().and_then(|body| body.as_bytes()).unwrap_or_default(), b"!"].concat();
        let signature = format!("{} {}", request.url().path(), request.headers()["authorization"].to_str()?);
        request.headers_mut().insert("signature", signature.parse()?);
        request.url_mut().set_query(Some("nonce=1"));
        *request.body_mut() = Some(body.into());
        Ok(request)
    });
    let call = builder.build().unwrap().request(Method::PUT, "/a").with_raw_body("text/plain", "hi");
    assert!(matches!(call.await, Err(Error::Unauthorized(_))));
    assert_eq!(api.lines(), ["PUT /a?nonce=1", "PUT /a?nonce=1", "PUT /b?nonce=1"]);
    assert_eq!(header(&api, "signature"), ["/a Bearer t", "/a Bearer t", "/b Bearer t"]);
    assert!(api.requests().iter().all(|request| request.body == b"hi!"));
    assert_eq!(
        (other.lines(), header(&other, "signature")),
        (vec!["GET /there".into()], vec!["none".into()])
    );
}

use crate::peer::{Script, json};

#[tokio::test]
async fn an_array_repeats_its_key() {
    let script = Script::new([json(r#"{"id":"k1"}"#)]).await;
    let booking = serde_json::from_str(r#"{"name":"Ada","seat":["4A","4B"]}"#).unwrap();
    client_for!(super::api, script).build().unwrap().create_booking(&booking).await.unwrap();
    assert_eq!(script.request().text(), "name=Ada&seat=4A&seat=4B");
}

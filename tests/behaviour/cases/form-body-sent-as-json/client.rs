use crate::peer::{Script, json};

#[tokio::test]
async fn the_body_is_a_form() {
    let script = Script::new([json(r#"{"id":"k1"}"#)]).await;
    let booking = serde_json::from_str(r#"{"name":"Ada","class":"first_class"}"#).unwrap();
    client_for!(super::api, script).build().unwrap().create_booking(&booking).await.unwrap();
    let request = script.request();
    assert_eq!(request.header("content-type"), Some("application/x-www-form-urlencoded"));
    assert_eq!(request.text(), "name=Ada&class=first_class");
}

use crate::peer::{Script, json};

#[tokio::test]
async fn a_fixed_content_type_is_sent() {
    let script = Script::new([json("{}")]).await;
    let client = client_for!(super::api, script).build().unwrap();
    client.update_list("a", &serde_json::from_str(r#"{"crates":2}"#).unwrap()).await.unwrap();
    let request = script.request();
    assert_eq!(request.header("content-type"), Some("application/vnd.depot.list.v2+json"));
    assert_eq!(request.text(), r#"{"crates":2}"#);
}

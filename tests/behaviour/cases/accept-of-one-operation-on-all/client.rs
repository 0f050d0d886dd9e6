use crate::peer::{Script, json};

#[tokio::test]
async fn each_call_asks_for_its_own_media_type() {
    let script = Script::new([json(r#"{"route":"north","cents":450}"#)]).await;
    let client = client_for!(super::api, script).build().unwrap();
    client.get_fare("1").await.unwrap();
    client.export_fares().await.unwrap();
    let requests = script.requests();
    let asked: Vec<_> = requests.iter().filter_map(|request| request.header("accept")).collect();
    assert_eq!(asked, ["application/json", "application/x-ndjson"]);
}

use crate::peer::{Script, json};

#[tokio::test]
async fn next_from_goes_into_from() {
    let first = json(r#"{"halls":[{"name":"East"}],"next_from":"20","total":31}"#);
    let script = Script::new([first, json(r#"{"halls":[{"name":"West"}],"total":31}"#)]).await;
    let client = client_for!(super::api, script).build().unwrap();
    assert_eq!(client.list_halls().limit(1).stream().into_vec().await.unwrap().len(), 2);
    assert_eq!(script.lines(), ["GET /halls?limit=1", "GET /halls?limit=1&from=20"]);
}

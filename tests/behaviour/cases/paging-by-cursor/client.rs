use crate::peer::{Script, json};

#[tokio::test]
async fn each_cursor_is_sent_until_there_is_none() {
    for last in [r#"{"items":[{"id":"b"}],"next_cursor":null}"#, r#"{"items":[{"id":"b"}]}"#] {
        let pages =
            [r#"{"items":[{"id":"a"}],"next_cursor":"b+="}"#, r#"{"items":[],"next_cursor":"c"}"#, last];
        let script = Script::new(pages.map(json)).await;
        let client = client_for!(super::api, script).build().unwrap();
        let parcels = client.list_parcels().stream().into_vec().await.unwrap();
        assert_eq!(serde_json::to_string(&parcels).unwrap(), r#"[{"id":"a"},{"id":"b"}]"#);
        assert_eq!(script.lines(), ["GET /parcels", "GET /parcels?cursor=b%2B%3D", "GET /parcels?cursor=c"]);
    }
}

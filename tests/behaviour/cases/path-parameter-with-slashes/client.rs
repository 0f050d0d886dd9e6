use super::api::client::Error;
use crate::peer::{Script, json};

#[tokio::test]
async fn slashes_are_kept_and_lead_nowhere_else() {
    let script = Script::new([json(r#"{"path":"a","size":1}"#)]).await;
    let client = client_for!(super::api, script).build().unwrap();
    client.get_document("safety/2031/drill #1?%2F.txt").await.unwrap();
    for path in ["", "/a", "a/../b", "a/."] {
        assert!(matches!(client.get_document(path).await, Err(Error::Invalid(_))), "{path}");
    }
    assert_eq!(script.lines(), ["GET /documents/safety/2031/drill%20%231%3F%252F.txt"]);
}

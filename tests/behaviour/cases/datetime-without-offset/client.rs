use crate::peer::{Script, json};

#[tokio::test]
async fn no_offset_is_sent() {
    let script = Script::new([json("[]")]).await;
    let client = client_for!(super::api, script).build().unwrap();
    client.list_sailings().after("2031-05-01T08:00:00".parse().unwrap()).await.unwrap();
    assert_eq!(script.lines(), ["GET /sailings?after=2031-05-01T08%3A00%3A00"]);
}

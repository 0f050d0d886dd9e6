use crate::peer::{Script, json};

#[tokio::test]
async fn the_object_is_sent_with_brackets() {
    let script = Script::new([json("[]")]).await;
    let window = serde_json::from_str(r#"{"limit":10,"offset":0}"#).unwrap();
    client_for!(super::api, script).build().unwrap().search_trips().window(&window).await.unwrap();
    assert_eq!(script.lines(), ["GET /trips?window%5Blimit%5D=10&window%5Boffset%5D=0"]);
}

use crate::peer::{Script, json};

#[tokio::test]
async fn the_brackets_are_sent() {
    let script = Script::new([json("[]")]).await;
    let client = client_for!(super::api, script).build().unwrap();
    client.list_crossings().decks(&["car".into(), "sun".into()]).await.unwrap();
    assert_eq!(script.lines(), ["GET /crossings?decks%5B%5D=car&decks%5B%5D=sun"]);
}

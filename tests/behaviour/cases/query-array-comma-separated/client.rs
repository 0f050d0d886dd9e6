use crate::peer::{Script, json};

#[tokio::test]
async fn each_array_has_its_own_style() {
    let script = Script::new([json("[]")]).await;
    let client = client_for!(super::api, script).build().unwrap();
    client.list_crossings().ids(&[1, 2, 3]).port(&["north".into(), "south".into()]).await.unwrap();
    assert_eq!(script.lines(), ["GET /crossings?ids=1,2,3&port=north&port=south"]);
}

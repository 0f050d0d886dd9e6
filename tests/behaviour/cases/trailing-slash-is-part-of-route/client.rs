use super::api::client::Client;
use crate::peer::{Script, reply};

#[tokio::test]
async fn the_final_slash_is_sent() {
    let script = Script::new([reply(202, &[], "")]).await;
    let client = Client::builder().base_url(&script.origin).build().unwrap();
    client.begin_delivery("north").await.unwrap();
    assert_eq!(script.lines(), ["POST /depots/north/deliveries/"]);
}

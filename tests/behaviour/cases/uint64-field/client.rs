use crate::peer::{Script, json};

#[tokio::test]
async fn the_largest_id_is_sent_and_read() {
    let script = Script::new([json(r#"{"id":18446744073709551615,"checksum":1}"#)]).await;
    let ticket = client_for!(super::api, script).build().unwrap().get_ticket(u64::MAX).await.unwrap();
    assert_eq!((ticket.id, &*script.request().line), (u64::MAX, "GET /tickets/18446744073709551615"));
}

use super::api::client::Error;
use crate::peer::{Script, json, reply};

#[tokio::test]
async fn csv_is_asked_for_and_given_as_text() {
    let (usual, csv) = (json(r#"{"id":"m1","passengers":212}"#), "id,passengers\r\nm1,212\r\n");
    let script = Script::new([usual.clone(), reply(200, &["content-type: text/csv"], csv), usual]).await;
    let client = client_for!(super::api, script).build().unwrap();
    client.get_manifest("m1").await.unwrap();
    assert_eq!(client.get_manifest("m1").as_csv().await.unwrap(), csv);
    assert!(matches!(client.get_manifest("m1").as_csv().await, Err(Error::Decode(..))), "JSON is not CSV");
    let requests = script.requests();
    assert_eq!([0, 1].map(|at| requests[at].header("accept")), [Some("application/json"), Some("text/csv")]);
}

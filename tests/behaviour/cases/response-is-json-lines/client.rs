use futures_util::StreamExt;

use crate::peer::{Script, reply};

const NORTH: &str = r#"{"cents":450,"route":"north"}"#;
const SOUTH: &str = r#"{"cents":600,"route":"south"}"#;

#[tokio::test]
async fn each_line_is_an_item() {
    let script = Script::new([reply(200, &[], format!("{NORTH}\r\n\n\u{1e}{SOUTH}"))]).await;
    let client = client_for!(super::api, script).build().unwrap();
    let fares = client.export_fares().await.unwrap();
    assert_eq!(serde_json::to_string(&fares).unwrap(), format!("[{NORTH},{SOUTH}]"));
    assert_eq!(client.export_fares().stream().into_vec().await.unwrap(), fares);
}

#[tokio::test]
async fn a_bad_line_costs_only_itself() {
    let script = Script::new([reply(200, &[], format!("{NORTH}\n{{\"cents\":[]}}\n{SOUTH}\n{{\"rou"))]).await;
    let client = client_for!(super::api, script).build().unwrap();
    let fares: Vec<_> = client.export_fares().stream().collect().await;
    assert!(matches!(fares[..], [Ok(_), Err(_), Ok(_), Err(_)]), "{fares:?}");
    let error = client.export_fares().await.unwrap_err().to_string();
    assert!(error.contains("at `cents`") && error.contains("(item 2)"), "{error}");
}

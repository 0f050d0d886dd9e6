use super::api::File;
use crate::peer::{Script, json};

#[tokio::test]
async fn the_raw_field_is_a_file_part() {
    let script = Script::new([json("{}")]).await;
    let file = File::new([0xff, 0]).with_name("rose.wif");
    let upload = serde_json::from_value(serde_json::json!({ "pattern": file })).unwrap();
    client_for!(super::api, script).build().unwrap().upload_pattern(&upload).await.unwrap();
    let request = script.request();
    assert!(request.header("content-type").unwrap().starts_with("multipart/form-data; boundary="));
    let part = b"name=\"pattern\"; filename=\"rose.wif\"\r\nContent-Type: application/octet-stream\r\n\r\n\xff\0\r\n--";
    assert!(request.body.windows(part.len()).any(|bytes| bytes == part), "{}", request.body.escape_ascii());
}

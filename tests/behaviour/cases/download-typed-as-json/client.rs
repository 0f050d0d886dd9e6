use crate::peer::{Script, reply};

#[tokio::test]
async fn a_download_keeps_its_bytes() {
    let file = b"\x89PNG\xff\xfe\0\r\n";
    let script = Script::new([reply(200, &[], file)]).await;
    let client = client_for!(super::api, script).build().unwrap();
    assert_eq!(client.download_chart("1").await.unwrap(), file);
    assert_eq!(client.get_archive_of_charts().await.unwrap(), file);
}

use crate::peer::{Script, reply};

const FILE: &[u8] = b"%PDF\xff\xfe\0\r\n";

#[tokio::test]
async fn each_call_asks_for_its_file_and_gives_the_bytes() {
    let script = Script::new([reply(200, &[], FILE)]).await;
    let client = client_for!(super::api, script).build().unwrap();
    assert_eq!(client.download_timetable("1").await.unwrap(), FILE);
    assert_eq!(client.download_chart("1").await.unwrap(), FILE);
    assert_eq!(client.download_log("1").await.unwrap(), FILE);
    assert_eq!(client.download_photo("1").await.unwrap(), FILE);
    let requests = script.requests();
    assert_eq!(requests[0].header("accept"), Some("application/pdf, */*;q=0.1"));
    assert_eq!(requests[3].header("accept"), Some("image/jpeg, */*;q=0.1"));
}

#[tokio::test]
async fn a_streamed_file_has_no_limit_and_the_usual_errors() {
    let script = Script::new([reply(200, &[], FILE), reply(404, &[], "no")]).await;
    let client = client_for!(super::api, script).reply_limit(2).build().unwrap();
    let mut copy = Vec::new();
    let length = client.download_log("1").send_streaming().await.unwrap().copy_to(&mut copy).await.unwrap();
    assert_eq!((&*copy, length), (FILE, FILE.len() as u64));
    let error = client.download_log("1").send_streaming().await.unwrap_err();
    assert!(matches!(error, super::api::client::Error::NotFound(answer) if answer.text() == "no"));
}

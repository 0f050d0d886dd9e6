use futures_util::StreamExt;

use crate::peer::{Script, json};

#[tokio::test]
async fn a_bad_item_costs_only_itself() {
    let member = |id| format!(r#"{{"id":"{id}","name":"Ada","rank":"mate","hours":9}}"#);
    let bad = r#"{"id":"b","name":"Bo","rank":"mate"}"#;
    let pages =
        [format!("[{}, {bad}, {}]", member("a"), member("c")), format!("[{}]", member("d")), "[]".into()];
    let script = Script::new(pages.map(|page| json(&page))).await;
    let crew: Vec<_> = client_for!(super::api, script).build().unwrap().list_crew().stream().collect().await;
    let [Ok(a), Err(error), Ok(c), Ok(d)] = &crew[..] else { panic!("{crew:?}") };
    assert_eq!([&a.id, &c.id, &d.id], ["a", "c", "d"]);
    assert!(error.to_string().contains("missing field `hours`"), "{error}");
    assert_eq!(error.response().unwrap().text(), bad);
}

use super::{
    api::{
        client::{Error, Items},
        types::{Boat, Search},
    },
    client::connect,
};
use crate::peer::{Script, json, reply};

/// A page with these boats, and any further members.
fn page(ids: &[i64], rest: &str) -> Vec<u8> {
    let boats: Vec<_> = ids.iter().map(|id| format!(r#"{{"id":{id}}}"#)).collect();
    json(&format!(r#"{{"boats":[{}]{rest}}}"#, boats.join(",")))
}

/// The ids that a stream gives, and the error that it ends with.
async fn walk(mut boats: Items<Boat>) -> (Vec<i64>, Option<Error>) {
    let mut ids = Vec::new();
    loop {
        match boats.try_next().await {
            Ok(Some(boat)) => ids.push(boat.id),
            end => {
                assert!(boats.try_next().await.unwrap().is_none());
                return (ids, end.err());
            }
        }
    }
}

#[track_caller]
fn assert_whole((ids, error): (Vec<i64>, Option<Error>), expected: &[i64]) {
    assert!(ids == expected && error.is_none(), "{ids:?} {error:?}");
}

#[tokio::test]
async fn an_offset_grows_by_what_came_until_the_total() {
    let total = r#","meta":{"total":13}"#;
    let script = Script::new([page(&[1, 2], total), page(&[3], total)]).await;
    assert_whole(walk(connect(&script).by_offset().skip(10).stream()).await, &[1, 2, 3]);
    assert_eq!(script.lines(), ["GET /by-offset?skip=10", "GET /by-offset?skip=12"]);
}

#[tokio::test]
async fn a_total_that_is_too_small_ends_nothing() {
    let total = r#","meta":{"total":1}"#;
    let script = Script::new([page(&[1, 2], total), page(&[3], total), page(&[], total)]).await;
    assert_whole(walk(connect(&script).by_offset().stream()).await, &[1, 2, 3]);
}

#[tokio::test]
async fn a_server_that_ignores_the_way_on_is_an_error_and_gives_no_item_twice() {
    let script = Script::new([page(&[1, 2], r#","more":true,"meta":{"next":"b"}"#)]).await;
    let client = connect(&script);
    for boats in [
        client.by_offset().stream(),
        client.by_number().stream(),
        client.by_last_item().stream(),
        client.by_body(&Search::new()).stream(),
    ] {
        let (ids, error) = walk(boats).await;
        assert!(ids == [1, 2] && matches!(error, Some(Error::Endless(_))), "{ids:?} {error:?}");
    }
}

#[tokio::test]
async fn has_more_outweighs_an_empty_page() {
    let (more, last) = (r#","more":true"#, r#","more":false"#);
    let script = Script::new([page(&[1], more), page(&[], more), page(&[2], last)]).await;
    assert_whole(walk(connect(&script).by_number().stream()).await, &[1, 2]);
    assert_eq!(script.lines()[1..], ["GET /by-number?page=2", "GET /by-number?page=3"]);

    let script = Script::new([page(&[], more)]).await;
    assert!(matches!(walk(connect(&script).by_number().stream()).await.1, Some(Error::Endless(_))));
}

#[tokio::test]
async fn more_with_no_way_to_it_is_an_error() {
    let script = Script::new([page(&[1], r#","more":true"#)]).await;
    let (ids, error) = walk(connect(&script).by_body(&Search::new()).stream()).await;
    assert!(ids == [1] && error.unwrap().to_string().contains("there is more"));
}

#[tokio::test]
async fn the_last_item_is_the_cursor() {
    let script = Script::new([page(&[1, 9007199254740993], ""), page(&[0], ""), page(&[], "")]).await;
    assert_whole(walk(connect(&script).by_last_item().stream()).await, &[1, 9007199254740993, 0]);
    assert_eq!(
        script.lines()[1..],
        ["GET /by-last-item?after=9007199254740993", "GET /by-last-item?after=0"]
    );
}

#[tokio::test]
async fn a_cursor_goes_from_header_to_header() {
    let script = Script::new([reply(200, &["x-next: b=="], r#"[{"id":1}]"#), json(r#"[{"id":2}]"#)]).await;
    assert_whole(walk(connect(&script).by_header().stream()).await, &[1, 2]);
    assert_eq!(script.requests()[1].header("x-after"), Some("b=="));
}

#[tokio::test]
async fn a_cursor_replaces_a_field_of_the_body_and_no_other() {
    let pages = || [page(&[1], r#","meta":{"next":"b&\"c"}"#), page(&[2], r#","meta":{"next":""}"#)];
    let search: Search = serde_json::from_str(r#"{"fee":10.50,"after":"a"}"#).unwrap();
    let script = Script::new(pages()).await;
    assert_whole(walk(connect(&script).by_body(&search).stream()).await, &[1, 2]);
    assert_eq!(script.requests()[1].text(), r#"{"fee":10.50,"after":"b&\"c"}"#);

    let script = Script::new(pages()).await;
    assert_whole(walk(connect(&script).by_form(&search).stream()).await, &[1, 2]);
    assert_eq!(script.requests()[1].text(), "fee=10.50&after=b%26%22c");
}

#[tokio::test]
async fn a_page_without_items_is_told_from_a_failure() {
    for (body, is_page) in [
        ("{}", true),
        (r#"{"meta":{"total":0}}"#, true),
        (r#"{"boats":null,"error":null}"#, true),
        (r#"{"error":"quota"}"#, false),
        (r#"{"boats":[],"errors":[{"code":7}]}"#, false),
        (r#"{"meta":{},"ok":false}"#, false),
        (r#"{"message":"try later"}"#, false),
        (r#"{"boats":"none"}"#, false),
        (r#"{"boats":[{"id":1}"#, false),
        (r#""quota""#, false),
    ] {
        let script = Script::new([json(body)]).await;
        let (ids, error) = walk(connect(&script).by_offset().stream()).await;
        assert!(ids.is_empty() && error.is_none() == is_page, "{body}: {error:?}");
    }
}

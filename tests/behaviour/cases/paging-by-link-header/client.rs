use super::api::client::Error;
use crate::peer::{Script, json, reply};

const PAGE: &str = r#"[{"id":"91","name":"Ada"}]"#;

#[tokio::test]
async fn the_header_is_followed_however_it_is_written() {
    for headers in [
        &[r#"link: <?max_id=88>; rel="next""#][..],
        &[r#"Link: <?max_id=88>; REL="next""#],
        &[r#"link: <?max_id=88> ; rel = "Next""#],
        &["link: </a,b>;rel=prev,<?max_id=88>;rel=next"],
        &[r#"link: <?max_id=88>; title="nächste"; rel="last next""#],
        &[r#"link: </a>; title="<more>; rel=next, \""; rel=prev, <?max_id=88>; title="<more>"; rel=next"#],
        &[
            "link: </a>; rel=prev; rel=next",
            r##"link: </b>; anchor="#b"; rel=next, <?max_id=88>; x; rel=next"##,
        ],
    ] {
        let script = Script::new([reply(200, headers, PAGE), json(PAGE)]).await;
        let client = client_for!(super::api, script).build().unwrap();
        assert_eq!(client.list_passengers().stream().into_vec().await.unwrap().len(), 2, "{headers:?}");
        assert_eq!(script.lines(), ["GET /passengers", "GET /passengers?max_id=88"], "{headers:?}");
    }
}

#[tokio::test]
async fn an_unreadable_header_is_an_error_after_the_pages_items() {
    for header in
        ["link: /b; rel=next", "link: </b; rel=next", r#"link: </b>; rel="next"#, "link: </b> rel=next"]
    {
        let script = Script::new([reply(200, &[header], PAGE)]).await;
        let mut passengers = client_for!(super::api, script).build().unwrap().list_passengers().stream();
        assert!(passengers.try_next().await.unwrap().is_some());
        assert!(matches!(passengers.try_next().await, Err(Error::Decode(..))), "{header}");
    }
}

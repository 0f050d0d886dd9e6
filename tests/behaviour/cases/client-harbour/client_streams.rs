use std::time::Duration;

use futures_util::StreamExt;
use http_body_util::BodyExt;
use reqwest::Method;

use super::{
    api::{client::Error, types::Boat},
    client::connect,
};
use crate::peer::{Script, json, reply};

const EVENTS: &str = "content-type: text/event-stream";

/// A response that comes in chunks of this size. Unless it `ends`, it lacks the last.
fn chunked(body: &[u8], size: usize, ends: bool) -> Vec<u8> {
    let head =
        format!("HTTP/1.1 200 OK\r\nconnection: close\r\ntransfer-encoding: chunked\r\n{EVENTS}\r\n\r\n");
    let chunks = body.chunks(size).chain(ends.then_some(&[][..]));
    let chunks =
        chunks.flat_map(|chunk| [format!("{:x}\r\n", chunk.len()).as_bytes(), chunk, b"\r\n"].concat());
    head.bytes().chain(chunks).collect()
}

#[tokio::test]
async fn events_are_read_as_the_standard_says_wherever_the_chunks_end() {
    let body = "\u{feff}data: é\r\ndata:  two\r\n\r\n: note\revent: late\rid: 7\rretry: 5\rdata\r\r\
                event: no data\n\nid: a\0\ndata:a:b\nData: other\n\nid\ndata: last\n\n";
    let expected = [
        ("message", None, "é\n two"),
        ("late", Some("7"), ""),
        ("message", Some("7"), "a:b"),
        ("message", None, "last"),
    ];
    for size in [1, 2, 3, 7, body.len()] {
        let script = Script::new([chunked(body.as_bytes(), size, true)]).await;
        let events = connect(&script).log().events().into_vec().await.unwrap();
        let events: Vec<_> =
            events.iter().map(|event| (&*event.name, event.id.as_deref(), &*event.data)).collect();
        assert_eq!(events, expected, "in chunks of {size}");
    }
}

#[tokio::test]
async fn text_events_are_not_read_as_json() {
    let script = Script::new([reply(200, &[EVENTS], "data: \"a\"\n\ndata: ping\n\n")]).await;
    assert_eq!(connect(&script).log().stream().into_vec().await.unwrap(), ["\"a\"", "ping"]);
}

#[tokio::test]
async fn keep_alives_are_passed_over_and_the_sentinel_ends_the_stream() {
    let body = "data:\n\ndata: ping\n\nevent: keep-alive\ndata: {}\n\ndata: {\"id\":\ndata: 1}\n\n\
                event: heartbeat\ndata: 1700000000\n\ndata: [DONE]\n\n";
    let script = Script::lingering([chunked(body.as_bytes(), 9, false)]).await;
    assert_eq!(connect(&script).arrivals().stream().into_vec().await.unwrap(), [Boat::new(1)]);
    let script = Script::new([reply(200, &[EVENTS], body)]).await;
    assert_eq!(connect(&script).arrivals().await.unwrap(), [Boat::new(1)]);
}

#[tokio::test]
async fn a_bad_or_long_event_costs_only_itself() {
    let long = format!("data: {0}\ndata: {0}\ndata: {{\"id\":9}}\n\n", "x".repeat(40));
    let body =
        [long.as_bytes(), b"data: {\"id\":\"a\"}\n\ndata: \xff\n\ndata: {\"id\":1}\n\ndata: {\"id\":2}"]
            .concat();
    let script = Script::new([chunked(&body, 16, true)]).await;
    let client = client_for!(super::api, script).reply_limit(64).build().unwrap();
    let items: Vec<_> = client.arrivals().stream().collect().await;
    let [Err(Error::OverLimit(_)), Err(wrong), Err(Error::Decode(not_text, _)), Ok(boat), Err(cut)] =
        &items[..]
    else {
        panic!("{items:?}")
    };
    assert!(wrong.to_string().contains("at `id`, invalid type: string \"a\""), "{wrong}");
    assert_eq!((not_text.bytes(), boat.id), (&b"\xff"[..], 1));
    assert!(cut.to_string().contains("in the middle of an event"), "{cut}");
}

#[tokio::test]
async fn an_answer_that_is_no_stream_is_not_an_empty_one() {
    let compressed = reply(200, &[EVENTS, "content-encoding: gzip"], b"\x1f\x8b");
    let page = reply(200, &["content-type: text/html"], "<p>Sign in");
    let script = Script::new([json("{\n\"id\": 1\n}"), json(r#"{"error":"quota"}"#), page, compressed]).await;
    let client = connect(&script);
    assert_eq!(client.arrivals().stream().into_vec().await.unwrap(), [Boat::new(1)]);
    for _ in 0..3 {
        assert!(matches!(client.arrivals().stream().into_vec().await, Err(Error::Decode(..))));
    }
}

#[tokio::test]
async fn a_stream_that_stalls_or_breaks_off_ends_with_an_error() {
    let unfinished = chunked(b"data: {\"id\":1}\n\n", 99, false);
    for lingers in [true, false] {
        let replies = [unfinished.clone()];
        let script = if lingers { Script::lingering(replies).await } else { Script::new(replies).await };
        let idle = if lingers { Duration::from_millis(400) } else { Duration::MAX };
        let client = client_for!(super::api, script).idle_timeout(idle).build().unwrap();
        let items: Vec<_> = client.arrivals().stream().collect().await;
        assert!(matches!(&items[..], [Ok(_), Err(error)] if error.is_timeout() == lingers), "{items:?}");
        assert!(client.plans().send_streaming().await.unwrap().copy_to(Vec::new()).await.is_err());
    }
}

#[tokio::test]
async fn a_streamed_body_is_sent_once() {
    let script =
        Script::new([reply(503, &["retry-after: 0"], ""), reply(307, &["location: /again"], "")]).await;
    let client = connect(&script);
    for status in [503, 307] {
        // Mapping its frames hides the body's length, as a stream's is hidden.
        let body = reqwest::Body::wrap(reqwest::Body::from(&b"\xff\0"[..]).map_frame(|frame| frame));
        let error =
            client.request_(Method::PUT, "blob").with_streamed_body("image/png", body).await.unwrap_err();
        assert_eq!(error.status().unwrap(), status);
    }
    assert_eq!(script.lines(), ["PUT /blob"; 2]);
    let request = &script.requests()[0];
    assert_eq!((&*request.body, request.header("transfer-encoding")), (&b"\xff\0"[..], Some("chunked")));
}

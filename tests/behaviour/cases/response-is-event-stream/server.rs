use std::time::Duration;

use futures_util::{StreamExt as _, stream};

use super::api::{
    server::{Context, Error, Event, Server, positions::*},
    types::Position,
};
use crate::served::{Seen, Served, handlers, open, read_through};

impl Positions for Seen {
    handlers! {
        get_position_live(input: GetPositionLiveInput) -> GetPositionLiveResponse =
            GetPositionLiveResponse::ok_streamed(stream::iter([Ok(tern())]).chain(stream::pending()));
    }
}

async fn serve() -> Served {
    Served::new(|seen| Server::without_authentication().serve_positions(seen).into_router()).await
}

fn tern() -> Event<Position> {
    Event::new(Position::new("Tern", 11.5))
        .with_name("position")
        .with_id("7")
        .with_retry(Duration::from_secs(2))
}

#[tokio::test]
async fn an_event_is_sent_while_the_stream_goes_on() {
    let server = serve().await;
    let mut connection = open(&server.origin, "GET /v1/positions/live HTTP/1.1\r\nhost: a\r\n\r\n").await;
    let answer = read_through(&mut connection, "\n\n").await;
    assert!(
        answer.contains("content-type: text/event-stream\r\n") && answer.contains("cache-control: no-cache")
    );
    assert!(
        answer.ends_with(
            "\r\nevent: position\nid: 7\nretry: 2000\ndata: {\"boat\":\"Tern\",\"knots\":11.5}\n\n"
        )
    );
}

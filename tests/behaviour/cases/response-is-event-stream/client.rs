use crate::peer::Script;

#[tokio::test]
async fn a_position_is_given_while_the_stream_is_still_open() {
    let open = "HTTP/1.1 200 OK\r\ncontent-type: text/event-stream\r\n\r\n\
                event: position\ndata: {\"boat\": \"Tern\", \"knots\": 11.5}\n\n";
    let script = Script::lingering([open.into()]).await;
    let mut positions = client_for!(super::api, script).build().unwrap().get_position_live().stream();
    let position = positions.try_next().await.unwrap().unwrap();
    assert_eq!((&*position.boat, position.knots), ("Tern", 11.5));
    assert_eq!(script.request().header("accept"), Some("text/event-stream"));
}

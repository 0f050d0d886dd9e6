use super::api::server::{Context, Error, Server, version::*};
use crate::served::{Seen, Served, handlers};

impl Version for Seen {
    handlers! {
        get_version(input: GetVersionInput) -> GetVersionResponse = GetVersionResponse::ok("4.10");
    }
}

async fn serve() -> Served {
    Served::new(|seen| Server::without_authentication().serve_version(seen).into_router()).await
}

#[tokio::test]
async fn the_text_is_sent_as_it_is() {
    let server = serve().await;
    let answer = server.send("GET /v1/version", &[], "").await;
    assert_eq!((answer.header("content-type"), answer.text()), (Some("text/plain"), "4.10"));
}

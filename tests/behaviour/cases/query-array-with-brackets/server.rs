use super::api::server::{Context, Error, Server, crossings::*};
use crate::served::{Seen, Served, handlers};

impl Crossings for Seen {
    handlers! {
        list_crossings(input: ListCrossingsInput) -> ListCrossingsResponse = ListCrossingsResponse::ok(&[]);
    }
}

async fn serve() -> Served {
    Served::new(|seen| Server::without_authentication().serve_crossings(seen).into_router()).await
}

#[tokio::test]
async fn the_name_is_read_with_brackets_or_without() {
    let server = serve().await;
    for query in ["decks[]=car&decks[]=sun", "decks%5B%5D=car&decks%5B%5D=sun", "decks=car&decks=sun"] {
        server.reads(&format!("GET /v1/crossings?{query}"), &[], "", r#"Some(["car", "sun"])"#).await;
    }
}

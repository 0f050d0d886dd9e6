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
async fn only_the_list_with_commas_is_split() {
    let server = serve().await;
    let read = r#"ids: Some([1, 2, 3]), port: Some(["north,east", "south"])"#;
    server.reads("GET /v1/crossings?ids=1,2,3&port=north,east&port=south", &[], "", read).await;
}

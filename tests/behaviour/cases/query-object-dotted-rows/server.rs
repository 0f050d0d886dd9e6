use super::api::server::{Context, Error, Server, trips::*};
use crate::served::{Seen, Served, handlers};

impl Trips for Seen {
    handlers! {
        search_trips(input: SearchTripsInput) -> SearchTripsResponse = SearchTripsResponse::ok(&[]);
    }
}

async fn serve() -> Served {
    Served::new(|seen| Server::without_authentication().serve_trips(seen).into_router()).await
}

#[tokio::test]
async fn the_rows_are_members_of_one_object() {
    let server = serve().await;
    let read = "limit: Some(10), offset: Some(0)";
    server.reads("GET /v1/trips?window[limit]=10&window[offset]=0", &[], "", read).await;
    server.refuses("GET /v1/trips?window[limit]=ten", &[], "", "400 window.limit").await;
}

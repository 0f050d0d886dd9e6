use axum::http::StatusCode;

use super::api::server::{Context, Error, Server, bookings::*};
use crate::served::{Seen, Served, handlers};

impl Bookings for Seen {
    handlers! {
        create_booking(input: CreateBookingInput) -> CreateBookingResponse =
            CreateBookingResponse::from_status(StatusCode::OK);
    }
}

async fn serve() -> Served {
    Served::new(|seen| Server::without_authentication().serve_bookings(seen).into_router()).await
}

#[tokio::test]
async fn each_repeat_of_the_key_is_an_item() {
    let server = serve().await;
    for form in ["name=Ada&seat=4A&seat=4B", "name=Ada&seat[]=4A&seat[]=4B"] {
        server.reads("POST /v1/bookings", &[], form, r#"seat: Some(["4A", "4B"])"#).await;
    }
}

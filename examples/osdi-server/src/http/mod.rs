//! What stands around the generated router: the documentation, and the log.

mod docs;
mod report;

use axum::{Router, middleware};
use osdi::server::Error;

use crate::api::Api;

pub fn router(api: Api, token: String) -> Router {
    api.into_server(token)
        .into_router()
        .merge(docs::router())
        .fallback(async || Error::not_found("there is no such path"))
        .layer(middleware::from_fn(report::report))
}

use axum::http::StatusCode;

use super::api::server::{Context, Error, Server, documents::*};
use crate::served::{Seen, Served, handlers};

impl Documents for Seen {
    handlers! {
        get_document(input: GetDocumentInput) -> GetDocumentResponse =
            GetDocumentResponse::from_status(StatusCode::OK);
    }
}

async fn serve() -> Served {
    Served::new(|seen| Server::without_authentication().serve_documents(seen).into_router()).await
}

#[tokio::test]
async fn the_parameter_takes_the_rest_of_the_path() {
    let server = serve().await;
    for path in ["safety/2031/drill.txt", "safety%2F2031%2Fdrill.txt"] {
        server.reads(&format!("GET /v1/documents/{path}"), &[], "", r#"path: "safety/2031/drill.txt""#).await;
    }
    server.refuses("GET /v1/documents/", &[], "", "404").await;
}

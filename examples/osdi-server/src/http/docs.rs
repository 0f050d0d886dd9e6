//! The generated documentation, which the curies lead to. It holds no data, so it needs no token.

use axum::{
    Router,
    http::{Uri, header::CONTENT_TYPE},
    response::{IntoResponse, Redirect},
    routing::get,
};
use include_dir::{Dir, include_dir};
use osdi::server::Error;

use crate::hal::Urls;

static DOCS: Dir = include_dir!("$CARGO_MANIFEST_DIR/../../generated/osdi/docs");

pub fn router() -> Router {
    Router::new()
        .route(Urls::DOCS_PATH.trim_end_matches('/'), get(Redirect::permanent("docs/")))
        .route(Urls::DOCS_PATH, get(file))
        .route(&format!("{}{{*file}}", Urls::DOCS_PATH), get(file))
}

async fn file(uri: Uri) -> Result<impl IntoResponse, Error> {
    let name =
        uri.path().strip_prefix(Urls::DOCS_PATH).filter(|name| !name.is_empty()).unwrap_or("index.html");
    let file = DOCS.get_file(name).ok_or_else(|| Error::not_found("there is no such page"))?;
    let media_type = match name.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        _ => "application/octet-stream",
    };
    Ok(([(CONTENT_TYPE, media_type)], file.contents()))
}

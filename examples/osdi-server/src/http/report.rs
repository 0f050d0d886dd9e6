//! Logs each request, and ties each error's body to its line in the log.

use std::{sync::Arc, time::Instant};

use axum::{
    body::{self, Body},
    extract::Request,
    http::header,
    middleware::Next,
    response::Response,
};
use osdi::{
    server::{Error, Operation},
    types::{ErrorRequestType, ErrorResponse},
};
use uuid::Uuid;

use crate::kind::{Kind, curie};

pub async fn report(request: Request, next: Next) -> Result<Response, Error> {
    // The query is left out: it may hold the token, and a filter says who is being looked for.
    let (start, method, path) = (Instant::now(), request.method().clone(), request.uri().path().to_owned());
    let response = next.run(request).await;
    let (status, elapsed) = (response.status().as_u16(), start.elapsed());
    let operation = response.extensions().get::<&Operation>().map_or("none", |operation| operation.id);

    let Some(error) = response.extensions().get::<Arc<Error>>() else {
        tracing::info!(%method, %path, %operation, status, ?elapsed);
        return Ok(response);
    };
    let reference = Uuid::new_v4().simple().to_string();
    match error.cause() {
        Some(cause) => tracing::error!(%method, %path, %operation, status, ?elapsed, %reference, %cause),
        None => tracing::info!(%method, %path, %operation, status, ?elapsed, %reference),
    }
    complete(response, &reference).await
}

/// Adds the parts of `osdi:error` that only this server knows to those that the stubs filled in.
async fn complete(response: Response, reference: &str) -> Result<Response, Error> {
    let (mut parts, body) = response.into_parts();
    let mut body: ErrorResponse = serde_json::from_slice(&body::to_bytes(body, usize::MAX).await?)?;
    if let Some(error) = &mut body.osdi_error {
        error.request_type = Some(ErrorRequestType::Atomic);
        for status in error.resource_status.iter_mut().flatten() {
            status.resource = parts.extensions.get::<&Operation>().and_then(|operation| resource(operation));
            for description in status.error_descriptions.iter_mut().flatten() {
                description.reference_code = Some(reference.to_owned());
            }
        }
    }
    parts.headers.remove(header::CONTENT_LENGTH);
    Ok(Response::from_parts(parts, Body::from(serde_json::to_vec(&body)?)))
}

/// The relation of what an operation works on: the last thing that its path names.
fn resource(operation: &Operation) -> Option<String> {
    let last = operation.path.rsplit('/').find(|segment| !segment.is_empty() && !segment.starts_with('{'))?;
    Some(curie(Kind::ALL.into_iter().find(|kind| kind.plural() == last).map_or(last, |kind| kind.name())))
}

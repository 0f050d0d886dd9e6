use axum::body::Body;
use futures_util::stream;

use super::api::server::{Context, Error, Server, photos::*};
use crate::served::{Seen, Served, handlers};

impl Photos for Seen {
    handlers! {
        download_photo(input: DownloadPhotoInput) -> DownloadPhotoResponse = match &*input.id {
            "whole" => DownloadPhotoResponse::ok(JPEG),
            _ => DownloadPhotoResponse::ok_streamed(in_pieces()),
        };
    }
}

async fn serve() -> Served {
    Served::new(|seen| Server::without_authentication().serve_photos(seen).into_router()).await
}

const JPEG: &[u8] = b"\xff\xd8\xff\0\r\n";

fn in_pieces() -> Body {
    Body::from_stream(stream::iter(JPEG.chunks(2).map(Ok::<_, String>)))
}

#[tokio::test]
async fn the_bytes_are_sent_whole_or_streamed() {
    let server = serve().await;
    for (id, length) in [("whole", Some("6")), ("streamed", None)] {
        let answer = server.send(&format!("GET /v1/photos/{id}"), &[], "").await;
        assert_eq!((answer.header("content-type"), &*answer.body), (Some("image/jpeg"), JPEG));
        assert_eq!(answer.header("content-length"), length);
    }
}

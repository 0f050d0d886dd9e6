use futures_util::stream;

use super::api::server::{Context, Error, Server, fares::*};
use crate::served::{Seen, Served, handlers};

impl Fares for Seen {
    handlers! {
        export_fares(input: ExportFaresInput) -> ExportFaresResponse =
            ExportFaresResponse::ok_streamed(stream::iter(LINES.lines().map(|line| Ok(serde_json::from_str(line)?))));
    }
}

async fn serve() -> Served {
    Served::new(|seen| Server::without_authentication().serve_fares(seen).into_router()).await
}

const LINES: &str = "{\"cents\":450,\"route\":\"north\"}\n{\"cents\":600,\"route\":\"south\"}\n";

#[tokio::test]
async fn each_item_is_a_line() {
    let server = serve().await;
    let answer = server.send("GET /v1/fares/export", &[], "").await;
    assert_eq!((answer.header("content-type"), answer.text()), (Some("application/x-ndjson"), LINES));
}

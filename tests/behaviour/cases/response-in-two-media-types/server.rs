use super::api::server::{Context, Error, Server, manifests::*};
use crate::served::{Seen, Served};

const JSON: &str = r#"{"id":"m1","passengers":212}"#;
const CSV: &str = "id,passengers\nm1,212\n";

impl Manifests for Seen {
    async fn get_manifest(
        &self,
        _: GetManifestInput,
        context: Context,
    ) -> Result<GetManifestResponse, Error> {
        Ok(match context.wanted_media_type() {
            "text/csv" => GetManifestResponse::ok_csv(CSV),
            _ => GetManifestResponse::ok(&serde_json::from_str(JSON)?),
        })
    }
}

#[tokio::test]
async fn accept_chooses_the_answer() {
    let server =
        Served::new(|seen| Server::without_authentication().serve_manifests(seen).into_router()).await;
    let (json, csv) = ((Some("application/json"), JSON), (Some("text/csv"), CSV));
    for (accept, expected) in [
        ("", json),
        ("*/*", json),
        ("image/png", json),
        ("text/csv;q=0.5, application/json", json),
        ("text/*, text/csv;q=0", json),
        ("TEXT/CSV", csv),
        ("text/*", csv),
        ("*/*, text/csv", csv),
        ("application/json; q=0.2, */*", csv),
    ] {
        let answer = server.send("GET /v1/manifests/m1", &[&format!("accept: {accept}")], "").await;
        assert_eq!((answer.header("content-type"), answer.text()), expected, "{accept}");
        assert_eq!(answer.header("vary"), Some("Accept"));
    }
}

use axum::http::StatusCode;

use super::api::server::{Attempt, Context, Error, Server, spools::*};
use crate::served::{Seen, Served};

impl Spools<String> for Seen {
    async fn list_spools(
        &self,
        _: ListSpoolsInput,
        context: Context<String>,
    ) -> Result<ListSpoolsResponse, Error> {
        self.keep(&context.principal);
        Ok(ListSpoolsResponse::from_status(StatusCode::OK))
    }
}

#[tokio::test]
async fn the_cookie_is_the_credential() {
    let token = async |attempt: Attempt| Ok(attempt.credential.token().unwrap_or_default().to_owned());
    let server = Served::new(|seen| Server::new(token).serve_spools(seen).into_router()).await;
    for cookies in
        [&["cookie: WEAVE=a=1"][..], &["cookie: x=å; WEAVE=a=1; y=2"], &["cookie: x=1", "cookie: WEAVE=a=1"]]
    {
        server.reads("GET /spools", cookies, "", r#""a=1""#).await;
    }
    for other in ["cookie: UNWEAVE=a", "cookie: weave=a", "cookie: WEAVE=", "authorization: Bearer a"] {
        server.refuses("GET /spools", &[other], "", "401").await;
    }
}

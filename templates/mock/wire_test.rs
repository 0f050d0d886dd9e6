//! Calls every operation of the mock with the client, and sends it each documented request as plain HTTP.
#![allow(dead_code, deprecated, reason = "an API needs only a part of this, and every operation is called")]

use serde_json::Value;

#[path = "../examples/mock.rs"]
mod mock;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

/// Starts a mock on loopback, and gives its origin.
async fn start(verbatim: bool) -> Outcome<String> {
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await?;
    let origin = format!("http://{}", listener.local_addr()?);
    tokio::spawn(async move { axum::serve(listener, mock::Mock { verbatim }.into_router()).await });
    Ok(origin)
}

fn http() -> Outcome<reqwest::Client> {
    Ok(client::http_builder().no_proxy().tls_certs_only([]).build()?)
}

async fn connect() -> Outcome<client::Client> {
    Ok(builder().base_url(start(false).await? + BASE_PATH).http_client(http()?).stay_on_origin().build()?)
}

#[track_caller]
fn assert_status(answer: &client::RawResponse, documented: &[u16]) {
    assert!(documented.contains(&answer.status().as_u16()), "{answer}");
}

/// A request from the reference.
struct Replay {
    place: &'static str,
    method: &'static str,
    /// With its base path.
    target: &'static str,
    headers: &'static [(&'static str, &'static str)],
    anonymous: bool,
    body: Option<&'static str>,
    /// Each status, with its body if one is shown, that the reference gives for such a request.
    answers: &'static [(u16, Option<&'static str>)],
}

async fn replay(requests: &[Replay]) -> Outcome {
    let (origin, http) = (start(true).await?, http()?);
    let mut faults = Vec::new();
    for replay in requests {
        let mut url = reqwest::Url::parse(&format!("{origin}{}", replay.target))?;
        let mut headers = replay.headers.to_vec();
        for credential in CREDENTIALS.iter().filter(|_| !replay.anonymous) {
            match *credential {
                ("?", name) => _ = url.query_pairs_mut().append_pair(name, "token"),
                header => headers.push(header),
            }
        }
        let request = http.request(replay.method.parse()?, url).body(replay.body.unwrap_or_default());
        let response = headers
            .iter()
            .fold(request, |request, (name, value)| request.header(*name, *value))
            .send()
            .await?;
        let (status, text) = (response.status(), response.text().await?);
        let json = |text: &str| serde_json::from_str(text).unwrap_or_else(|_| Value::from(text));
        let fits = |(documented, body): &(u16, Option<&str>)| {
            status == *documented && body.is_none_or(|body| json(body) == json(&text) || json(body) == *text)
        };
        if !replay.answers.iter().any(fits) {
            faults.push(format!(
                "{}: {} {} got {status} {text:.300}",
                replay.place, replay.method, replay.target
            ));
        }
    }
    assert!(faults.is_empty(), "these were not answered as documented:\n{}", faults.join("\n"));
    Ok(())
}

use tokio::io::AsyncWriteExt as _;

use super::api::server::{Attempt, Credential, Server};
use crate::served::{Served, open, read_through};

pub async fn serve() -> Served {
    Served::new(|seen| Server::without_authentication().serve_relay(seen).into_router()).await
}

#[tokio::test]
async fn a_parameter_spans_segments_in_the_middle_or_at_the_end() {
    let server = serve().await;
    server.reads("GET /v2/a/b/tags/list", &[], "", r#"ByMiddleInput { name: "a/b" }"#).await;
    server.reads("GET /v2/a/tags/list/tags/list/", &[], "", r#"name: "a/tags/list" }"#).await;
    server.reads("GET /v2/a/blobs/b/blobs/sha:1", &[], "", r#"name: "a/blobs/b", digest: "sha:1""#).await;
    server.reads("GET /files/a//b%20c/", &[], "", r#"path: "a//b c/""#).await;
    for path in ["/v2/tags/list", "/v2//tags/list", "/files//etc", "/files/a/../b", "/files/a%2F..%2Fb"] {
        server.refuses(&format!("GET {path}"), &[], "", "404").await;
    }
}

#[tokio::test]
async fn each_style_is_read_and_so_are_the_usual_spellings() {
    let server = serve().await;
    for (query, read) in [
        ("repeated=a,b", r#"repeated: Some(["a,b"])"#),
        ("spaces=a%20b,c+d", r#"spaces: Some(["a", "b,c", "d"])"#),
        ("pipes=a%7Cb&pipes=c", r#"pipes: Some(["a", "b", "c"])"#),
        ("commas[]=a,b", r#"commas: Some(["a,b"])"#),
        ("commas=", "commas: Some([])"),
        ("indexed[1]=b&indexed[0]=a", r#"indexed: Some(["a", "b"])"#),
        ("prices=1.0,2.50", "[Decimal(1.0), Decimal(2.50)]"),
        ("dotted.texts=a&dotted.texts=b", r#"texts: Some(["a", "b"])"#),
        ("dotted.labels.app.example/name=a", r#"{"app.example/name": "a"}"#),
        ("dotted[pair][]=1.10&dotted[pair][]=a", r#"(Decimal(1.10), "a")"#),
        ("whole=%7B%22texts%22:[%22a%22]%7D", r#"texts: Some(["a"])"#),
        ("whole[texts][]=a", r#"texts: Some(["a"])"#),
        ("nested[payment][number]=1&nested[payment][kind]=card", r#"number: Some("1")"#),
    ] {
        server.reads(&format!("GET /query?{query}"), &[], "", read).await;
    }
    let form = "commas=a,b&dotted.pair=2.0&dotted.pair=c";
    for read in [r#"commas: Some(["a", "b"])"#, r#"(Decimal(2.0), "c")"#] {
        server.reads("POST /styled", &[], form, read).await;
    }
}

#[tokio::test]
async fn the_new_scalars_are_checked() {
    let server = serve().await;
    server.reads("GET /query?big=18446744073709551615", &[], "", "Some(18446744073709551615)").await;
    server.reads("GET /query?quoted=2.50", &[], "", "Decimal(2.50)").await;
    server.reads("GET /query?local=2030-01-02T03:04:05", &[], "", "Some(2030-01-02T03:04:05)").await;
    for pair in
        ["big=-1", "big=18446744073709551616", "quoted=two", "local=2030-01-02T03:04:05Z", "float=NaN"]
    {
        let fault = format!("400 {}", pair.split('=').next().unwrap());
        server.refuses(&format!("GET /query?{pair}"), &[], "", &fault).await;
    }
    server.refuses("GET /query?local=30-1-2T3:4:5", &[], "", "400 local").await;
}

#[tokio::test]
async fn a_tuple_has_its_items_and_a_tag_selects_what_is_checked() {
    let server = serve().await;
    for (body, field) in [
        (r#"{"pair": [1]}"#, "pair"),
        (r#"{"pair": [1, "a", 2]}"#, "pair"),
        (r#"{"pair": [1, 2]}"#, "pair[1]"),
        (r#"{"payment": "card"}"#, "payment"),
        (r#"{"payment": {"number": "1"}}"#, "payment.kind"),
        (r#"{"payment": {"kind": "cheque", "number": "1"}}"#, "payment.kind"),
        (r#"{"payment": {"kind": "cash", "number": "1"}}"#, "payment.amount"),
    ] {
        server.refuses("POST /json", &[], body, &format!("400 {field}")).await;
    }
    let gauge = |unit: &str| format!(r#"{{"name": "a", "reading": 5, "unit": "{unit}"}}"#);
    server.reads("POST /gauge", &[], gauge("steps"), "Steps(5)").await;
    server.refuses("POST /gauge", &[], gauge("word"), "400 reading").await;
    assert_eq!(server.send("POST /gauge", &[], gauge("miles")).await.line, "400");
}

#[tokio::test]
async fn a_blank_is_no_value_and_tolerance_is_not_for_requests() {
    let server = serve().await;
    server.reads("POST /gauge", &[], r#"{"name": "a", "floor": ""}"#, "floor: None").await;
    server.refuses("POST /gauge", &[], r#"{"name": "a", "floor": "x"}"#, "400 floor").await;
    server.refuses("POST /gauge", &[], "{}", "400 name").await;
}

#[tokio::test]
async fn an_optional_body_may_be_left_out() {
    serve().await.reads("POST /gauge", &[], "", "body: None").await;
}

#[tokio::test]
async fn a_vendors_media_type_is_read_and_answered() {
    let vendor = "application/vnd.relay.v2+json";
    let answer = serve().await.send("POST /json", &[&format!("content-type: {vendor}")], "{}").await;
    assert_eq!((answer.header("content-type"), answer.text()), (Some(vendor), "{}"));
}

#[tokio::test]
async fn text_is_read_in_its_charset_and_answered_in_utf8() {
    let server = serve().await;
    let answer = server.send("POST /text", &["content-type: text/plain; charset=iso-8859-1"], b"\xe5").await;
    assert_eq!((answer.header("content-type"), answer.text()), (Some("text/plain; charset=utf-8"), "å"));
    server.refuses("POST /text", &[], b"\xe5", "400").await;
    server.refuses("POST /text", &["content-type: text/plain; charset=utf-16"], b"a\0", "415").await;
    server.refuses("GET /headers", &["x-exact: 1", "x-exact: 2"], "", "400 X-Exact").await;
    let answer = server.send("POST /gauge", &["accept: text/csv"], "").await;
    assert_eq!(answer.header("content-type"), Some("text/csv; charset=utf-8"));
}

#[tokio::test]
async fn each_line_of_a_request_is_an_item() {
    let (server, lines) = (serve().await, &["content-type: application/x-ndjson"]);
    let answer = server.send("POST /lines", lines, "{\"texts\": [\"a\"]}\r\n\n{}").await;
    assert_eq!(answer.text(), "{\"texts\":[\"a\"]}\n{}\n");
    server.refuses("POST /lines", lines, "{}\n{\"texts\": 1}\n", "400 [1].texts").await;
    assert!(server.refuses("POST /lines", lines, "{}\n{},{}\n", "400").await.text().contains("line 2"));
}

#[tokio::test]
async fn text_events_keep_their_lines_and_a_fault_breaks_the_stream() {
    let server = serve().await;
    let answer = server.send("POST /words", &[], r#"["a\n\nb", " c"]"#).await;
    assert_eq!(answer.text(), "data: a\ndata: \ndata: b\n\ndata:  c\n\n");
    let request = "POST /words HTTP/1.1\r\nhost: a\r\ncontent-length: 12\r\n\r\n[\"a\", \"b\\r\"]";
    let (mut connection, end) = (open(&server.origin, request).await, "\r\n0\r\n\r\n");
    assert!(!read_through(&mut connection, end).await.ends_with(end));
}

#[tokio::test]
async fn an_upload_is_read_as_it_arrives_and_has_no_limit() {
    let limited = |seen| Server::without_authentication().serve_relay(seen).body_limit(4).into_router();
    let server = Served::new(limited).await;
    let start = "POST /archive HTTP/1.1\r\nhost: a\r\ntransfer-encoding: chunked\r\n\r\n5\r\nfirst\r\n";
    let mut connection = open(&server.origin, start).await;
    assert!(read_through(&mut connection, "bytes;").await.ends_with("5 bytes;"));
    connection.write_all(b"6\r\nsecond\r\n0\r\n\r\n").await.unwrap();
    assert!(read_through(&mut connection, "\r\n0\r\n").await.ends_with("6 bytes;\r\n0\r\n"));

    server.refuses("POST /bytes", &[], "first", "413").await;
    server.refuses("POST /archive", &["content-encoding: gzip"], "first", "415").await;
}

#[tokio::test]
async fn a_head_operation_states_no_length_of_its_own() {
    let answer = serve().await.send("HEAD /bytes", &[], "").await;
    assert_eq!((&*answer.line, answer.header("content-length")), ("200", None));
}

#[tokio::test]
async fn every_credential_is_needed_and_can_be_read() {
    let authenticate = async |attempt: Attempt| {
        let token = |name| Credential::named(attempt.parts(), name).unwrap();
        assert!(
            attempt.credential.is_token("s")
                && token("SESSION").is_token("s")
                && token("x-app").is_token("a")
        );
        Ok(())
    };
    let server = Served::new(|seen| Server::new(authenticate).serve_relay(seen).into_router()).await;
    let both = ["cookie: SESSION=s", "x-app: a"];
    server.reads("GET /query", &both, "", "ByQueryInput").await;
    for one in both {
        server.refuses("GET /query", &[one], "", "401").await;
    }
}

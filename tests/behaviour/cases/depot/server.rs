use super::api::{
    server::{Context, Error, Server, depot::*},
    types::Crate,
};
use crate::served::{Seen, Served, handlers};

impl Depot for Seen {
    handlers! {
        list_crates(input: ListCratesInput) -> ListCratesResponse = ListCratesResponse::ok(&[]);
        get_crate(input: GetCrateInput) -> GetCrateResponse =
            GetCrateResponse::ok(&weighing(input.id)).with_etag("v1");
        replace_crate(input: ReplaceCrateInput) -> ReplaceCrateResponse =
            ReplaceCrateResponse::ok(&weighing(0)).with_json(&input.body);
        delete_crate(input: DeleteCrateInput) -> DeleteCrateResponse = DeleteCrateResponse::no_content();
        delete_crates(input: DeleteCratesInput) -> DeleteCratesResponse = DeleteCratesResponse::no_content();
        delete_notes_of_crate(input: DeleteNotesOfCrateInput) -> DeleteNotesOfCrateResponse =
            DeleteNotesOfCrateResponse::no_content();
        create_crate_seal(input: CreateCrateSealInput) -> CreateCrateSealResponse =
            CreateCrateSealResponse::no_content();
        place_order(input: PlaceOrderInput) -> PlaceOrderResponse = PlaceOrderResponse::no_content();
        upload_photos(input: UploadPhotosInput) -> UploadPhotosResponse = UploadPhotosResponse::no_content();
    }
}

async fn serve() -> Served {
    Served::new(|seen| Server::without_authentication().serve_depot(seen).into_router()).await
}

fn weighing(kilograms: impl ToString) -> Crate {
    Crate::new("a").with_weight(kilograms.to_string().parse::<f64>().unwrap())
}

const FORM: &str = "content-type: application/x-www-form-urlencoded";

#[tokio::test]
async fn an_empty_parameter_reaches_no_other_route() {
    let server = serve().await;
    for line in
        ["DELETE /v1/crates//notes", "DELETE /v1/crates/", "DELETE /v1//crates", "POST /v1/crates//seal"]
    {
        server.refuses(line, &[], "", "404").await;
    }
    server.reads("DELETE /v1/crates", &[], "", "DeleteCratesInput").await;
    server.reads("DELETE /v1/crates/7/", &[], "", "DeleteCrateInput").await;
    server.reads("GET /v1/crates/", &[], "", "ListCratesInput").await;
    server.reads("POST /v1/orders/", &[FORM], "amount=1", "amount: Decimal(1)").await;
}

#[tokio::test]
async fn a_date_must_be_spelled_in_full() {
    let server = serve().await;
    let body = |field: &str, text: &str| format!(r#"{{"label": "a", "{field}": "{text}"}}"#);
    for date in ["24-5-2", "24-05-02", "2024-5-2", " 2024-05-02", "+2024-05-02", "2024-02-30"] {
        server.refuses("PUT /v1/crates/1", &[], body("due", date), "400 due").await;
        let time = format!("{date}T03:04:05Z");
        server.refuses("PUT /v1/crates/1", &[], body("packed_at", &time), "400 packed_at").await;
    }
    server.reads("PUT /v1/crates/1", &[], body("due", "2024-05-02"), "due: Some(2024-05-02)").await;
}

#[tokio::test]
async fn a_list_with_commas_has_several_items() {
    let server = serve().await;
    for query in ["tags=a,b", "tags=a%2Cb", "tags=a&tags=b", "tags[]=a&tags[]=b"] {
        server.reads(&format!("GET /v1/crates?{query}"), &[], "", r#"tags: Some(["a", "b"])"#).await;
    }
}

#[tokio::test]
async fn a_compressed_body_is_refused() {
    let server = serve().await;
    for line in ["PUT /v1/crates/1", "POST /v1/orders"] {
        let answer = server.refuses(line, &["content-encoding: gzip"], b"\x1f\x8b\x08\0", "415").await;
        assert_eq!(answer.header("accept-encoding"), Some("identity"));
    }
    server.reads("POST /v1/orders", &["content-encoding: identity"], "amount=1", "amount").await;
}

#[tokio::test]
async fn bytes_that_are_not_text_are_refused() {
    let server = serve().await;
    server.refuses("DELETE /v1/crates/%FF", &[], "", "400").await;
    server.refuses("GET /v1/crates?tags=%FF", &[], "", "400 tags").await;
    server.refuses("POST /v1/orders", &[FORM], "amount=1&tags=%E9", "400 tags").await;
    server.reads("GET /v1/crates?other=%FF", &[], "", "tags: None").await;
}

#[tokio::test]
async fn a_forms_charset_is_honoured_or_refused() {
    let (server, body) = (serve().await, "amount=1&tags=%E9%80");
    let latin = format!("{FORM}; charset=\"ISO-8859-1\"");
    server.reads("POST /v1/orders", &[&latin], body, r#"["é€"]"#).await;
    server.refuses("POST /v1/orders", &[&format!("{FORM}; charset=Shift_JIS")], body, "415").await;
}

#[tokio::test]
async fn an_answer_with_no_content_states_no_length() {
    let server = serve().await;
    for (line, status) in
        [("HEAD /v1/crates/1", "304"), ("GET /v1/crates/1", "304"), ("DELETE /v1/crates/1", "204")]
    {
        let answer = server.send(line, &[r#"if-none-match: "v1""#], "").await;
        let framing = (answer.header("content-length"), answer.header("transfer-encoding"));
        assert_eq!((&*answer.line, framing), (status, (None, None)), "{line}");
    }
    let whole = server.send("GET /v1/crates/1", &[], "").await.body.len().to_string();
    assert_eq!(server.send("HEAD /v1/crates/1", &[], "").await.header("content-length"), Some(&*whole));
}

#[tokio::test]
async fn a_decimal_keeps_its_digits() {
    let server = serve().await;
    for digits in ["0.00000050", "1.000000000000000001", "10.50", "79228162514264337593543950335"] {
        let read = format!("Decimal({digits})");
        server.reads(&format!("GET /v1/crates?min_price={digits}"), &[], "", &read).await;
        server.reads("POST /v1/orders", &[FORM], format!("amount={digits}"), &read).await;
        let parts =
            format!("--b\r\nContent-Disposition: form-data; name=\"amount\"\r\n\r\n{digits}\r\n--b--\r\n");
        server
            .reads("POST /v1/orders", &["content-type: multipart/form-data; boundary=b"], parts, &read)
            .await;
        let json = format!(r#"{{"label":"a","price":{digits}}}"#);
        assert_eq!(server.reads("PUT /v1/crates/1", &[], &json, &read).await.text(), json);
    }
    let too_long = r#"{"label": "a", "price": 0.12345678901234567890123456789012}"#;
    server.refuses("PUT /v1/crates/1", &[], too_long, "400 body").await;
}

#[tokio::test]
async fn a_decimal_keeps_its_digits_through_a_rewrite() {
    let unwrap = |_: &_, body: &mut serde_json::Value| *body = body["crate"].take();
    let server = |seen| Server::without_authentication().serve_depot(seen).rewrite_body(unwrap).into_router();
    let inner = r#"{"label":"\"1.50\\","price":1.000000000000000010,"weight":1.0}"#;
    let answer =
        Served::new(server).await.send("PUT /v1/crates/1", &[], format!(r#"{{"crate":{inner}}}"#)).await;
    assert_eq!(answer.text(), inner);
}

#[tokio::test]
async fn nan_in_an_answer_is_an_error() {
    let server = serve().await;
    for (weight, status) in [("NaN", "500"), ("inf", "500"), ("2", "200")] {
        assert_eq!(server.send(&format!("GET /v1/crates/{weight}"), &[], "").await.line, status);
    }
}

#[tokio::test]
async fn a_put_that_replaces_needs_the_required_fields() {
    serve().await.refuses("PUT /v1/crates/1", &[], r#"{"price": 1}"#, "400 label").await;
}

#[tokio::test]
async fn files_are_read_under_either_spelling() {
    let server = serve().await;
    for name in ["files", "files[]"] {
        let part = format!(
            "--b\r\nContent-Disposition: form-data; name=\"{name}\"; filename=\"a%22.png\"\r\n\r\nx\r\n"
        );
        let (body, read) = (format!("{part}{part}--b--\r\n"), r#""a\".png"), content_type: None }, File"#);
        server.reads("POST /v1/photos", &["content-type: multipart/form-data; boundary=b"], body, read).await;
    }
}

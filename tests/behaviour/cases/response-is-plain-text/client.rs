use super::api::client::Error;
use crate::peer::{Script, reply};

async fn read(header: &str, body: &[u8]) -> Result<String, Error> {
    let script = Script::new([reply(200, &[header], body)]).await;
    let text = client_for!(super::api, script).build()?.get_version().await;
    assert_eq!(script.request().header("accept-encoding"), Some("identity"));
    text
}

#[tokio::test]
async fn text_is_read_in_its_charset() {
    for (parameters, body, text) in [
        ("", &b"4.10"[..], "4.10"),
        (";charset=UTF-8", "\u{feff}é".as_bytes(), "\u{feff}é"),
        ("; charset=iso-8859-1", b"caf\xe9", "café"),
        ("; Charset=\"windows-1252\"", b"\x80\x9f", "€Ÿ"),
        ("; charset=utf-16be", b"\0\xe9", "é"),
        ("", b"\xff\xfe\x3d\xd8\x00\xde", "😀"),
        ("; charset=shift_jis", b"4.10", "4.10"),
    ] {
        assert_eq!(read(&format!("content-type: text/plain{parameters}"), body).await.unwrap(), text);
    }
}

#[tokio::test]
async fn what_is_not_text_is_an_error_that_keeps_the_bytes() {
    for (header, body) in [
        ("content-type: text/plain", &b"caf\xe9"[..]),
        ("content-type: text/plain; charset=shift_jis", b"\x93\xfa"),
        ("content-type: text/plain; charset=utf-16le", b"a\0b"),
        ("content-encoding: br", b"abc"),
    ] {
        assert!(matches!(read(header, body).await, Err(Error::Decode(answer, _)) if answer.bytes() == body));
    }
}

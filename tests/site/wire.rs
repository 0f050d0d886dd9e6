//! The site says how each thing travels.

use std::fs;

use crate::{common::repository, generate};

#[test]
fn unions_styles_streams_paging_credentials_and_webhooks_are_shown() {
    let out = generate(&repository().join("tests/fixtures/observatory"), "docs");
    let mut text = String::new();
    for entry in fs::read_dir(out.path().join("docs")).unwrap() {
        let html = fs::read_to_string(entry.unwrap().path()).unwrap_or_default();
        text.extend(html.split(['<', '>']).step_by(2));
    }
    let text = text.replace("&#34;", "\"").replace("&#38;", "&").replace("&#39;", "'");
    for shown in [
        "One of these, by its field type:",
        "planet dwarf Planet",
        "by the neighbouring field kind:",
        "place [number, string]",
        "Unix time in milliseconds",
        "When there is none \"\"",
        "Sent as ids=…,…",
        "Sent as kinds[]=…&kinds[]=…",
        "Sent as by.name=…",
        "lenses=…|…",
        "stream of events, each Sighting",
        "or string with Accept: text/csv",
        "Cursor in the last item's id Sent back as after",
        "Together withX-Dome",
        "Header X-Sky-Event is sighting.made",
        "-o response.bin",
    ] {
        assert!(text.contains(shown), "no {shown:?} in {text}");
    }
    let search = fs::read_to_string(out.path().join("docs/assets/search.js")).unwrap();
    assert!(
        search.contains(r#"["webhook","sighting.made","#) && search.contains(r#"["value","dwarf","Body","#)
    );
}

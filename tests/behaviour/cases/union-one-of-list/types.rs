use super::api::types::{Cancellation, Delay, Notice};

#[test]
fn a_notice_is_one_of_the_listed_types() {
    let json = r#"[{"type":"delay","minutes":20},{"type":"cancellation","reason":"fog"}]"#;
    let notices = [Notice::Delay(Delay::new(20)), Notice::Cancellation(Cancellation::new("fog"))];
    assert_eq!(serde_json::from_str::<Vec<Notice>>(json).unwrap(), notices);
    assert_eq!(serde_json::to_string(&notices).unwrap(), json);
}

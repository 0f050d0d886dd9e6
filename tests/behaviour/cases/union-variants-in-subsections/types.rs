use super::api::types::{CancellationNotice, DelayNotice, Notice};

#[test]
fn each_subsection_is_a_variant_with_its_own_required_fields() {
    let json = r#"[{"type":"delay","minutes":20},{"type":"cancellation","reason":"fog"}]"#;
    let notices: [Notice; 2] = [DelayNotice::new(20).into(), CancellationNotice::new("fog").into()];
    assert_eq!(serde_json::from_str::<Vec<Notice>>(json).unwrap(), notices);
    let error = serde_json::from_str::<Notice>(r#"{"type":"delay","reason":"fog"}"#).unwrap_err();
    assert!(error.to_string().starts_with("missing field `minutes`"), "{error}");
}

use super::api::types::Cabin;

#[test]
fn each_empty_value_is_none_and_is_written_back() {
    let json = r#"{"id":"c2","rates":[],"deck":"","cleaned":""}"#;
    let cabin: Cabin = serde_json::from_str(json).unwrap();
    assert_eq!(cabin, Cabin::new("c2"));
    assert_eq!(serde_json::to_string(&cabin).unwrap(), json);
}

#[test]
fn other_values_have_their_types() {
    let json = r#"{"id":"c1","rates":{"day":30},"deck":4,"cleaned":"1970-01-01T00:01:00Z"}"#;
    let cabin: Cabin = serde_json::from_str(json).unwrap();
    assert_eq!(serde_json::to_string(&cabin).unwrap(), json);
    assert_eq!((cabin.rates.unwrap().day, cabin.deck), (Some(30), Some(4_i64)));
    assert_eq!(cabin.cleaned.unwrap().timestamp(), 60);
}

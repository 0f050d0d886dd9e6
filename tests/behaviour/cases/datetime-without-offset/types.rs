use super::api::{LocalDateTime, types::Sailing};

#[test]
fn both_times_are_read_and_written_with_no_offset() {
    let json = r#"{"id":"s1","departs":"2031-05-01T08:30:00","arrives":"2031-05-01T09:45:10"}"#;
    let sailing: Sailing = serde_json::from_str(json).unwrap();
    let (departs, arrives): (LocalDateTime, LocalDateTime) = (sailing.departs, sailing.arrives.unwrap());
    assert_eq!((arrives - departs).num_seconds(), 4510);
    assert_eq!(serde_json::to_string(&sailing).unwrap(), json);
}

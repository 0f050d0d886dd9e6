use super::api::types::Ticket;

#[test]
fn the_whole_range_is_read_and_written() {
    let json = r#"{"id":18446744073709551615,"checksum":9223372036854775808}"#;
    let ticket: Ticket = serde_json::from_str(json).unwrap();
    assert_eq!(ticket, Ticket::new(u64::MAX, 1 << 63));
    assert_eq!(serde_json::to_string(&ticket).unwrap(), json);
}

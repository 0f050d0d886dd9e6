use super::api::types::{BookingConfirmed, SailingDelayed, WebhookEvent};

#[test]
fn one_enum_reads_any_event() {
    let read = |body: &[u8]| serde_json::from_slice::<WebhookEvent>(body).unwrap();
    let booking = read(br#"{"event":"booking.confirmed","booking_id":"k1","seats":2}"#);
    assert_eq!(booking, BookingConfirmed::new("k1", 2).into());
    assert_eq!(read(br#"{"event":"sailing.delayed","minutes":20}"#), SailingDelayed::new(20).into());
    assert!(!read(br#"{"event":"boat.sunk"}"#).is_known());
}

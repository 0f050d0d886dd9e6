use super::api::types::{CardOrVoucher, Payment, Voucher};

#[test]
fn the_tag_picks_the_variant_and_new_fills_it_in() {
    let json = r#"{"id":"p1","method":{"type":"voucher","number":"7731"}}"#;
    let payment = Payment::new("p1", Voucher::new("7731"));
    assert_eq!(serde_json::from_str::<Payment>(json).unwrap(), payment);
    assert_eq!(serde_json::to_string(&payment).unwrap(), json);
}

#[test]
fn an_unlisted_tag_is_kept() {
    let json = r#"{"id":"p2","method":{"number":"1","type":"cheque"}}"#;
    let payment: Payment = serde_json::from_str(json).unwrap();
    assert!(matches!(&payment.method, CardOrVoucher::Unrecognized(method) if method["type"] == "cheque"));
    assert_eq!(serde_json::to_string(&payment).unwrap(), json);
}

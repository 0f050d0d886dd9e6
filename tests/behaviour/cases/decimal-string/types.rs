use super::api::{Decimal, types::Kettle};

#[test]
fn the_price_is_an_exact_number_in_quotes() {
    let kettle: Kettle = serde_json::from_str(r#"{"price":"2.50"}"#).unwrap();
    assert_eq!(kettle, Kettle::new().with_price(Decimal::new(250, 2)));
    assert_eq!(serde_json::to_string(&kettle).unwrap(), r#"{"price":"2.50"}"#);
}

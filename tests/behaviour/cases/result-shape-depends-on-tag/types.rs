use super::api::types::{ReadingList, ReadingListReading};

fn reading(json: &str) -> ReadingListReading {
    serde_json::from_str::<ReadingList>(json).unwrap().reading.unwrap()
}

#[test]
fn each_kind_has_its_shape_wherever_the_tag_stands() {
    let single = reading(r#"{"reading":[1700000000.5,"3"],"kind":"single"}"#);
    assert_eq!(single, ReadingListReading::Single((1_700_000_000.5, "3".to_owned())));
    let table = reading(r#"{"kind":"table","reading":[{"gauge":"north","level":3}]}"#);
    assert!(matches!(table, ReadingListReading::Table(rows) if rows[0].level == Some(3.0)));
}

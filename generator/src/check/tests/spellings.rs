//! Large integers, decimals, moments, blanks and tuples.

use serde_json::json;

use super::*;
use crate::{
    model::{Blank, Field, Shape, TimeUnit},
    values::{fields_mut, marks},
};

fn edited(text: &str, edit: impl Fn(&mut Field)) -> Model {
    let mut model = sketch(text);
    fields_mut(&mut model).for_each(edit);
    model
}

#[test]
fn a_large_integer_is_an_integer_and_only_a_decimal_holds_it_beside_a_negative_one() {
    let (large, small) = (json!({"a": u64::MAX, "c": 1, "new": u64::MAX}), json!({"a": 1, "new": 1}));
    let quiet = checked("T = a int, c uint", &[("T", large), ("T", small)]);
    assert_eq!(quiet.fields("T"), "a uint, c uint, new uint");
    assert!(!quiet.codes().contains(&"wrong-type"));

    let mixed = checked(
        "T = a int, c uint",
        &[("T", json!({"a": u64::MAX, "c": 1})), ("T", json!({"a": -1, "c": -1}))],
    );
    assert_eq!(mixed.fields("T"), "a decimal, c int");
    assert_eq!(mixed.outcomes(), [Outcome::Reconciled; 2]);
}

#[test]
fn a_decimal_that_is_only_shown_in_strings_is_written_so() {
    let model = edited("T = a num, b num", |field| field.shape = Shape::Decimal);
    let examples = [("T", json!({"a": "2.50", "b": "2.50"})), ("T", json!({"a": "0.10", "b": 1.5}))];
    assert_eq!(checked_model(model, &examples).fields("T"), "a decstr, b decimal");
    assert_eq!(checked("T = a decstr", &[("T", json!({"a": "free"}))]).fields("T"), "a str");
}

#[test]
fn date_times_follow_the_examples_unless_one_has_an_offset() {
    let text = "T = a time, b time\nget GET /t -> T ; after time";
    let read = |value: Value| {
        let checked = checked(text, &[("T", value)]);
        let after = spell(&checked.model.operations[0].parameters[0].field.shape);
        (format!("{}, {after}", checked.fields("T")), checked.codes().contains(&"wrong-type"))
    };
    assert_eq!(
        read(json!({"a": "2031-05-01T08:30:00"})),
        ("a localtime, b localtime, localtime".into(), false)
    );
    assert_eq!(read(json!({"a": "2031-05-01 08:30:00"})), ("a str, b str, str".into(), false));
    let mixed = json!({"a": "2031-05-01T08:30:00", "b": "2031-05-01T08:30:00Z"});
    assert_eq!(read(mixed), ("a str, b time, time".into(), true));
}

#[test]
fn the_size_of_a_unix_time_settles_its_unit() {
    let unit = |values: &[i64]| {
        let model = edited("T = at int", |field| field.constraints.format = Some(marks::MOMENT.into()));
        let examples: Vec<_> = values.iter().map(|value| ("T", json!({"at": value}))).collect();
        let limits = checked_model(model, &examples).model.types["T"].fields()[0].constraints.clone();
        assert_eq!(limits.format, None);
        limits.unix_time
    };
    assert_eq!(unit(&[0, 1_935_000_000]), Some(TimeUnit::Seconds));
    assert_eq!(unit(&[1_935_000_000_000]), Some(TimeUnit::Milliseconds));
    assert_eq!([unit(&[1_935_000_000, 1_935_000_000_000]), unit(&[12]), unit(&[])], [None; 3]);
}

#[test]
fn an_empty_value_stands_for_none_beside_a_real_one_or_for_a_cursor() {
    let examples = [
        ("T", json!({"deck": 4, "rate": {"a": 1}, "next": "c2", "tag": []})),
        ("T", json!({"deck": "", "rate": [], "next": false, "cursor": false})),
    ];
    let checked = checked("T = deck! int, rate R, tag str, cursor str\nR = a int", &examples);
    assert_eq!(checked.fields("T"), "deck! int, rate R, tag [str], cursor str, next str");
    let blanks: Vec<_> = checked.model.types["T"].fields().iter().map(|field| field.blank).collect();
    assert_eq!(
        blanks,
        [Some(Blank::EmptyString), Some(Blank::EmptyArray), None, Some(Blank::False), Some(Blank::False)]
    );
    assert_eq!(checked.valid(1), examples[1].1);
}

#[test]
fn only_differing_short_arrays_of_one_mix_are_tuples() {
    let read = |value: Value| checked("T = id int", &[("T", value)]).fields("T");
    assert_eq!(read(json!({"id": 1, "at": [[1.5, "a"], [2, "b"]]})), "id int, at [num*str]");
    assert_eq!(read(json!({"id": 1, "at": [1, "a"]})), "id int, at [int|str]");
    assert_eq!(read(json!({"id": 1, "at": [[1, "a"], ["b", 2]]})), "id int, at [[int|str]]");
    assert_eq!(read(json!({"id": 1, "rows": [[1, "a"], [2, "b"]]})), "id int, rows [[int|str]]");
}

#[test]
fn a_tuple_is_checked_at_each_position() {
    let checked = checked("T = at int*any", &[("T", json!({"at": [1.5, true]}))]);
    assert_eq!((checked.fields("T"), checked.codes()), ("at num*bool".into(), vec!["wrong-type"]));
}

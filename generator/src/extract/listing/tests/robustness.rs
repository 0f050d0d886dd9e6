use proptest::{
    prelude::*,
    test_runner::{Config, RngSeed},
};

use super::{read, row};

const PIECES: &[&str] = &[
    " ",
    " ",
    "`",
    "**",
    "*",
    "?",
    "!",
    "(",
    ")",
    "[",
    "]",
    "[]",
    "{",
    "}",
    "&lt;",
    "&gt;",
    "\\|",
    "\"",
    "'",
    ",",
    ".",
    ":",
    "-",
    "/",
    "=",
    "<br>",
    "（",
    "）",
    "，",
    "。",
    "İ",
    "é",
    "»",
    "a",
    "b_c",
    "1",
    "100",
    "string",
    "array",
    " of ",
    " or ",
    "map",
    "object",
    "enum",
    "null",
    "required",
    "optional",
    "default",
    "max",
    "one of",
    "数组",
    "必填",
    "默认",
    "[Pot](#pot)",
    "<li>",
];

fn text() -> impl Strategy<Value = String> {
    prop::collection::vec(prop::sample::select(PIECES), 0..9).prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_cells_leave_the_other_rows_alone(name in text(), ty in text(), description in text()) {
        let found = read(&format!("|Field|Type|Description|\n|first|int|Required.|\n|z{name}|{ty}|{description}|"));
        prop_assert!(found.starts_with("first! integer"), "{found}");
    }

    #[test]
    fn any_item_leaves_the_other_items_alone(item in text(), child in text()) {
        let found = read(&format!("- `first` (int, required)\n- `second` (int)\n- `z`{item}\n  - z{child}"));
        prop_assert!(found.starts_with("first! integer"), "{found}");
    }
}

#[test]
fn absurd_nesting_ends() {
    assert!(row(&format!("int{}|", "[]".repeat(5_000))).starts_with("x [[["));
    assert!(row(&format!("{}int|Many.", "array of ".repeat(5_000))).starts_with("x [[["));
    let name = "a.".repeat(50) + "b";
    assert_eq!(read(&format!("|Field|Type|\n|{name}|int|")), format!("{name} integer"));
}

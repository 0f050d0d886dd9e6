//! JSON as YAML that means the same to readers of YAML 1.1 and 1.2.
//!
//! Serialisers for 1.2 leave `NO`, `2020-01-01` and `12:30:00` bare, and 1.1 readers make a boolean, a date and
//! a number of them. Here a string is bare only if it starts like a word and is no keyword of either version.

use std::fmt::Write;

use serde_json::Value;

const KEYWORDS: [&str; 9] = ["y", "n", "yes", "no", "on", "off", "true", "false", "null"];
/// Readers look at most 1,024 characters ahead for the colon after a key.
const LONGEST_SIMPLE_KEY: usize = 1000;

pub(super) fn write(document: &Value) -> String {
    let mut out = String::new();
    node(&mut out, document, 0);
    out
}

/// Writes from the current column, which is `depth` levels in unless `value` fits on one line.
fn node(out: &mut String, value: &Value, depth: usize) {
    match value {
        Value::Object(members) if !members.is_empty() => {
            for (index, (name, value)) in members.iter().enumerate() {
                if index > 0 {
                    indent(out, depth);
                }
                key(out, name, depth);
                if has_members(value) {
                    out.push('\n');
                    indent(out, depth + 1);
                } else {
                    out.push(' ');
                }
                node(out, value, depth + 1);
            }
        }
        Value::Array(items) if !items.is_empty() => {
            for (index, item) in items.iter().enumerate() {
                if index > 0 {
                    indent(out, depth);
                }
                out.push_str("- ");
                node(out, item, depth + 1);
            }
        }
        Value::String(text) if depth > 0 && suits_a_block(text) => {
            out.push_str("|-\n");
            for line in text.split('\n') {
                indent(out, if line.is_empty() { 0 } else { depth });
                out.push_str(line);
                out.push('\n');
            }
        }
        Value::String(text) => {
            string(out, text);
            out.push('\n');
        }
        Value::Number(number) => {
            out.push_str(&with_point_and_sign(number.to_string()));
            out.push('\n');
        }
        other => {
            let _ = writeln!(out, "{other}");
        }
    }
}

fn has_members(value: &Value) -> bool {
    value.as_object().is_some_and(|members| !members.is_empty())
        || value.as_array().is_some_and(|items| !items.is_empty())
}

fn indent(out: &mut String, depth: usize) {
    (0..depth).for_each(|_| out.push_str("  "));
}

fn key(out: &mut String, name: &str, depth: usize) {
    let start = out.len();
    string(out, name);
    if out.len() - start > LONGEST_SIMPLE_KEY {
        out.insert_str(start, "? ");
        out.push('\n');
        indent(out, depth);
    }
    out.push(':');
}

fn string(out: &mut String, text: &str) {
    if can_be_bare(text) {
        return out.push_str(text);
    }
    out.push('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => out.extend(['\\', c]),
            '\n' => out.push_str("\\n"),
            '\t' => out.push_str("\\t"),
            c if is_printable(c) => out.push(c),
            c => {
                let _ = write!(out, "\\u{:04X}", u32::from(c));
            }
        }
    }
    out.push('"');
}

fn can_be_bare(text: &str) -> bool {
    text.starts_with(|c: char| c.is_alphabetic() || matches!(c, '/' | '$'))
        && !text.ends_with([':', ' '])
        && !text.contains(": ")
        && !text.contains(" #")
        && text.chars().all(is_printable)
        && !KEYWORDS.iter().any(|keyword| keyword.eq_ignore_ascii_case(text))
}

fn suits_a_block(text: &str) -> bool {
    text.contains('\n')
        && text.trim() == text
        && !text.contains(" \n")
        && text.chars().all(|c| c == '\n' || is_printable(c))
}

/// YAML 1.1 also breaks lines at U+2028 and U+2029.
fn is_printable(c: char) -> bool {
    !c.is_control() && !matches!(c, '\u{2028}' | '\u{2029}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}')
}

/// To YAML 1.1, `1e20` is a string and `1.0e+20` a number.
fn with_point_and_sign(number: String) -> String {
    let Some((digits, exponent)) = number.split_once(['e', 'E']) else { return number };
    let point = if digits.contains('.') { "" } else { ".0" };
    let sign = if exponent.starts_with(['-', '+']) { "" } else { "+" };
    format!("{digits}{point}e{sign}{exponent}")
}

#[cfg(test)]
mod tests {
    use proptest::{prelude::*, test_runner::RngSeed};
    use serde_json::json;

    use super::*;

    #[test]
    fn quotes_what_yaml_1_1_would_retype() {
        for text in
            ["NO", "yes", "on", "y", "2020-01-01", "12:30:00", "1_000", "0o7", "~", "<<", "=", ".inf", ""]
        {
            assert_eq!(write(&json!({ text: text })), format!("\"{text}\": \"{text}\"\n"));
        }
    }

    #[test]
    fn writes_exponents_as_yaml_1_1_reads_them() {
        assert_eq!(write(&json!([1e20, 1.5e-9, 2.5, 7])), "- 1.0e+20\n- 1.5e-9\n- 2.5\n- 7\n");
    }

    #[test]
    fn lays_out_blocks_as_people_do() {
        let value = json!({"/a/{id}": {"tags": [{"name": "a b", "x": []}, [1]], "text": "One.\n\nTwo."}});
        let expected =
            "/a/{id}:\n  tags:\n    - name: a b\n      x: []\n    - - 1\n  text: |-\n    One.\n\n    Two.\n";
        assert_eq!(write(&value), expected);
    }

    #[test]
    fn a_very_long_key_reads_back() {
        let value = json!({"outer": [{"k".repeat(2000): {"a": 1}, "b": 2}]});
        assert_eq!(serde_yaml::from_str::<Value>(&write(&value)).unwrap(), value);
    }

    fn any_json() -> impl Strategy<Value = Value> {
        let text = || prop_oneof!["[a :#\\-\n\t\r'\"\\\\|\u{85}\u{a0}\u{2028}]{0,8}", ".{0,8}"];
        let leaf = prop_oneof![text().prop_map(Value::from), any::<i64>().prop_map(Value::from)];
        leaf.prop_recursive(4, 24, 4, move |inner| {
            prop_oneof![
                prop::collection::vec(inner.clone(), 0..4).prop_map(Value::from),
                prop::collection::vec((text(), inner), 0..4).prop_map(Value::from_iter),
            ]
        })
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]
        #[test]
        fn any_value_reads_back(value in any_json()) {
            prop_assert_eq!(serde_yaml::from_str::<Value>(&write(&value)).unwrap(), value);
        }
    }
}

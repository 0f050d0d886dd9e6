//! Reads an example as its type, and compares what that writes back.
#![allow(dead_code, reason = "not every reference has conversions or unlisted members")]

use std::fmt::Debug;

use serde::{Serialize, de::DeserializeOwned};
use serde_json::Value;

pub struct Example {
    json: &'static str,
    written: &'static str,
    unlisted: &'static [&'static str],
    blanks: &'static [&'static str],
}

impl Example {
    pub fn new(json: &'static str) -> Self {
        Self { json, written: json, unlisted: &[], blanks: &[] }
    }

    /// The types write this instead, because they convert some of the values.
    pub fn written_as(self, written: &'static str) -> Self {
        Self { written, ..self }
    }

    /// The types have no field for these keys. Every other key must be read into a field.
    pub fn with_unlisted(self, unlisted: &'static [&'static str]) -> Self {
        Self { unlisted, ..self }
    }

    /// Under these keys, an empty value, null and nothing are the same.
    pub fn with_blanks(self, blanks: &'static [&'static str]) -> Self {
        Self { blanks, ..self }
    }

    #[track_caller]
    pub fn round_trips_as<T: DeserializeOwned + Serialize + Debug>(self) {
        let value: T = serde_json::from_str(self.json).expect("the example is read");
        self.check(&value, &serde_json::to_value(&value).expect("the value is written"));
    }

    #[track_caller]
    fn check(&self, value: &dyn Debug, written: &Value) {
        let (mut expected, mut written) = (serde_json::from_str(self.written).expect("the example is JSON"), written.clone());
        remove_blanks(&mut expected, self.blanks);
        remove_blanks(&mut written, self.blanks);
        let mut faults = Vec::new();
        compare(Some(&expected), Some(&written), "", &mut faults);
        for key in unknown_keys(&format!("{value:#?}")) {
            if !self.unlisted.iter().any(|unlisted| key.starts_with(&format!("{unlisted:?}: "))) {
                faults.push(format!("among the unknown fields: {key}"));
            }
        }
        assert!(faults.is_empty(), "{}", faults.join("\n"));
    }
}

fn remove_blanks(value: &mut Value, keys: &[&str]) {
    let is_blank = |value: &Value| matches!(&*value.to_string(), "null" | "\"\"" | "[]" | "{}" | "false");
    if let Value::Object(members) = value {
        members.retain(|key, member| !(keys.contains(&&**key) && is_blank(member)));
        members.values_mut().for_each(|member| remove_blanks(member, keys));
    }
    value.as_array_mut().into_iter().flatten().for_each(|item| remove_blanks(item, keys));
}

/// The first line of each entry of each `unknown_fields`. Only `Debug` shows those of every type, at every depth.
fn unknown_keys(debug: &str) -> Vec<&str> {
    let margin = |line: &str| line.len() - line.trim_start().len();
    let (mut keys, mut map_margin) = (Vec::new(), None);
    for line in debug.lines() {
        match map_margin {
            None if line.trim_start() == "unknown_fields: {" => map_margin = Some(margin(line)),
            Some(map) if margin(line) == map => map_margin = None,
            Some(map) if margin(line) == map + 4 && line.trim_start().starts_with('"') => keys.push(line.trim_start()),
            _ => {}
        }
    }
    keys
}

fn compare(expected: Option<&Value>, written: Option<&Value>, path: &str, faults: &mut Vec<String>) {
    match (expected, written) {
        (Some(Value::Object(expected)), Some(Value::Object(written))) => {
            for key in expected.keys().chain(written.keys().filter(|key| !expected.contains_key(*key))) {
                compare(expected.get(key), written.get(key), &format!("{path}/{key}"), faults);
            }
        }
        (Some(Value::Array(expected)), Some(Value::Array(written))) => {
            for index in 0..expected.len().max(written.len()) {
                compare(expected.get(index), written.get(index), &format!("{path}/{index}"), faults);
            }
        }
        (Some(Value::Number(a)), Some(Value::Number(b))) if (a.is_f64() || b.is_f64()) && a.as_f64() == b.as_f64() => {}
        (Some(Value::String(a)), Some(Value::String(b))) if date_time(a).is_some() && date_time(a) == date_time(b) => {}
        _ if expected == written => {}
        _ => {
            let show = |value: Option<&Value>| value.map_or("nothing".to_owned(), Value::to_string);
            faults.push(format!("{path}: expected {}, but wrote {}", show(expected), show(written)));
        }
    }
}

/// The day, time, nanoseconds and any offset of a date-time, whichever way it spells them.
fn date_time(text: &str) -> Option<(&str, &str, String, String)> {
    let (day, time, rest) = (text.get(..10)?, text.get(11..19)?, text.get(19..)?);
    let (fraction, offset) = rest.split_at(rest.find(['Z', 'z', '+', '-']).unwrap_or(rest.len()));
    let digits = if fraction.is_empty() { "" } else { fraction.strip_prefix('.')? };
    let offset = offset.replace(':', "");
    let offset = if matches!(&*offset, "z" | "+0000" | "-0000") { "Z".to_owned() } else { offset };
    matches!(text.get(10..11)?, "T" | "t" | " ").then(|| (day, time, format!("{digits:0<9.9}"), offset))
}

//! Keeping a decimal's digits through [`Server::rewrite_body`](super::Server::rewrite_body).

use std::collections::HashMap;

use serde_json::Value;

/// A value as JSON, with each fraction spelled as in the JSON that it was made from.
///
/// Where that spells one float in several ways, they are given out in the order that a [`Value`] has them.
pub(crate) fn restored(value: &Value, original: &[u8]) -> String {
    // With its numbers in quotes, the original gives their spellings where it otherwise gives their values.
    let quoted = respelled(&String::from_utf8_lossy(original), |number| format!("\"{number}\""));
    let mut spellings = HashMap::new();
    if let (Ok(values), Ok(texts)) = (serde_json::from_slice(original), quoted.parse()) {
        collect(&values, &texts, &mut spellings);
    }
    respelled(&value.to_string(), |number| match spellings.get_mut(number) {
        Some(own) if own.len() > 1 => own.pop().unwrap_or_default(),
        Some(own) => own.concat(),
        None => number.to_owned(),
    })
}

/// Lists the spellings of each float, the last one first.
fn collect(value: &Value, text: &Value, spellings: &mut HashMap<String, Vec<String>>) {
    match (value, text) {
        (Value::Number(number), Value::String(text)) if number.is_f64() => {
            spellings.entry(number.to_string()).or_default().push(text.clone());
        }
        (Value::Array(values), Value::Array(texts)) => {
            values.iter().zip(texts).rev().for_each(|(value, text)| collect(value, text, spellings));
        }
        (Value::Object(values), Value::Object(texts)) => {
            values.values().zip(texts.values()).rev().for_each(|(value, text)| collect(value, text, spellings));
        }
        _ => {}
    }
}

fn respelled(mut json: &str, mut spell: impl FnMut(&str) -> String) -> String {
    let mut output = String::with_capacity(json.len());
    while let Some(start) = json.find(|c: char| c == '"' || c == '-' || c.is_ascii_digit()) {
        let (before, rest) = json.split_at(start);
        let mut escaped = true;
        let closes = |c: char| {
            let closes = c == '"' && !escaped;
            escaped = c == '\\' && !escaped;
            closes
        };
        let is_string = rest.starts_with('"');
        let end = match is_string {
            true => rest.find(closes).map(|at| at + 1),
            false => rest.find(|c: char| !c.is_ascii_digit() && !"+-.eE".contains(c)),
        };
        let (token, after) = rest.split_at(end.unwrap_or(rest.len()));
        output += before;
        output += &if is_string { token.to_owned() } else { spell(token) };
        json = after;
    }
    output + json
}

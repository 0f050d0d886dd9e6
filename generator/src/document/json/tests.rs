use super::*;
use crate::document::{Block, parse_str};

fn reading(text: &str) -> Reading {
    let [Block::Code(code)] = &parse_str(&format!("```\n{text}\n```")).blocks[..] else { panic!("{text}") };
    read(code, 0)
}

/// The value, then each finding as `line:column message`, with lines counted within the JSON.
fn outcome(text: &str) -> String {
    let reading = reading(text);
    let value = reading.node.map_or("none".into(), |node| node.to_value().to_string());
    let findings = reading
        .findings
        .iter()
        .map(|found| format!(" {}:{} {}", found.place.line - 1, found.place.column, found.message));
    value + &findings.collect::<String>()
}

#[track_caller]
fn assert_outcomes(cases: &[(&str, &str)]) {
    let wrong: Vec<_> = cases
        .iter()
        .map(|(text, wanted)| (text, wanted, outcome(text)))
        .filter(|(_, wanted, got)| got != *wanted)
        .map(|(text, wanted, got)| format!("{text}\n  wanted {wanted}\n     got {got}"))
        .collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn what_people_write_on_purpose_is_no_fault() {
    let whole = [
        "{\"a\": [1, 2,], }",
        "// reply\n{\"a\": [1, /* two */ 2] # done\n}",
        "{\"a\": [1, 2] // more than one is allowed\n}",
        "{“a”:\u{A0}[1, 2]}",
        "{\"a”: [1, 2]}",
    ];
    let partial = [
        "{\"a\": [1, 2], ...}",
        "{… \"a\": [1, 2]}",
        "{\"a\": [1, 2]\n ... 20 more fields\n}",
        "{\"b\": ..., \"a\": [1, 2]}",
        "{\"a\": [1, 2], \"...\": \"...\"}",
        "{\"a\": [1, 2],\n // other fields\n}",
        "{\"a\": [1, 2], /* snip */ }",
        "{\"a\": [1, 2],\n [...]\n}",
        "{\"a\": [1, 2],\n...",
        "\"a\": [1, 2],",
    ];
    for (texts, is_partial) in [(&whole[..], false), (&partial[..], true)] {
        for text in texts {
            assert_eq!(outcome(text), r#"{"a":[1,2]}"#, "{text}");
            assert_eq!(reading(text).node.unwrap().partial, is_partial, "{text}");
        }
    }
    assert_outcomes(&[
        ("[{\"a\": 1}, {...}, \"...\"]", r#"[{"a":1}]"#),
        ("[\"x“:\"]", r#"["x“:"]"#),
        ("[1, 2...]", "[1,2]"),
        (r#"["say “hi”, then", "\ud83d\ude00", "http://a#b"]"#, r#"["say “hi”, then","😀","http://a#b"]"#),
        ("{“a”: “say \\“hi\\””}", r#"{"a":"say \"hi\""}"#),
    ]);
}

#[test]
fn a_certain_repair_is_reported_and_made() {
    assert_outcomes(&[
        ("{\"a\": 1\n\"b\": 2}", r#"{"a":1,"b":2} 1:8 a comma is missing after this value"#),
        ("[\"é\" \"b\"]", r#"["é","b"] 1:5 a comma is missing after this value"#),
        ("[1,, 2]", "[1,2] 1:4 a comma has no value before it"),
        ("['it's', 'b']", r#"["it's","b"] 1:2 a string is in single quotes"#),
        ("{a: 1}", r#"{"a":1} 1:2 a key is not in double quotes"#),
        ("{\"a\" 1}", r#"{"a":1} 1:5 a key is not followed by `:`"#),
        ("{\"a\": http://b/c }", r#"{"a":"http://b/c"} 1:7 a string is not in double quotes"#),
        ("{\"a\": \"x,\n\"b\": 2}", r#"{"a":"x","b":2} 1:9 a string is never closed"#),
        ("{\"a\": \"x, \"b\": 2}", r#"{"a":"x","b":2} 1:9 a string is never closed"#),
        ("[\"x\n  y\"]", r#"["x\ny"] 1:4 a string runs over the end of its line"#),
        ("[\"a \"b\" c\"]", r#"["a \"b\" c"] 1:5 a quote within a string is not escaped"#),
        ("[\"\\d\"]", r#"["\\d"] 1:3 a backslash starts no escape that JSON has"#),
        ("[None, True]", "[null,true] 1:2 `None` is not JSON 1:8 `True` is not JSON"),
        ("{\"a:\" [1]}", r#"{"a":[1]} 1:6 a key has its `:` inside its quotes"#),
        ("[.5]", "[0.5] 1:2 JSON does not write a number so"),
        ("{\"a\": 1, \"a\": 2}", r#"{"a":2} 1:10 the key `a` stands twice in one object"#),
    ]);
}

#[test]
fn a_wrong_bracket_is_found_by_the_indentation() {
    assert_outcomes(&[
        ("{\n \"a\": [\n  1\n },\n \"b\": 2\n}", r#"{"a":[1],"b":2} 4:2 `}` stands where `]` should"#),
        ("{\n \"a\": {\n  \"c\": 1,\n \"b\": 2\n}", r#"{"a":{"c":1},"b":2} 3:9 a `}` is missing after this"#),
        ("{\n \"a\": [\n  1\n}", r#"{"a":[1]} 3:4 a `]` is missing after this"#),
        ("{\n \"a\": 1\n },\n \"b\": 2\n}", r#"{"a":1,"b":2} 3:2 this `}` closes nothing"#),
        ("{\"a\": 1}}", r#"{"a":1} 1:9 this `}` closes nothing"#),
        ("{\n \"a\": 1", r#"{"a":1} 2:8 a `}` is missing after this"#),
        ("[{\n {\n  \"a\": 1\n }\n]", r#"[{"a":1}] 2:2 an object is opened twice"#),
        ("[{ {\"a\": 1} }]", r#"[{"a":1}] 1:4 an object is opened twice"#),
    ]);
}

#[test]
fn an_uncertain_repair_is_not_made() {
    assert_outcomes(&[
        ("{\"a\": {\"b\": 1, \"c\": 2}", "none 1:23 a `}` is missing after this"),
        ("{\"a\", \"b\"}", "none 1:5 a key has no value"),
        ("[\"a\": 1]", "none 1:2 a key stands directly in an array"),
        (&"[".repeat(100_000), "none 1:65 the JSON is nested deeper than the limit of 64"),
    ]);
}

#[test]
fn a_sketch_is_told_from_an_example() {
    let sketches = [
        "{\"a\": string, \"b\": [Kite]}",
        "{\"a\": <your id>}",
        "{\"a\": {{id}}}",
        "{\"a\": \"x\" | \"y\"}",
        "{a?: Map<string, int>}",
        "{\"a\": \"string\", \"b\": \"String (timestamp)\"}",
    ];
    for text in sketches {
        let reading = reading(text);
        assert!(
            reading.sketch && reading.node.is_some() && reading.findings.is_empty(),
            "{text}: {reading:?}"
        );
    }
    assert!(!reading("{\"type\": \"string\", \"itemType\": \"number\", \"a\": \"{{id}}\"}").sketch);
}

#[test]
fn reading_ends_after_the_value() {
    let code = Code { text: "curl -d '{\"a\": 1}' host".into(), ..Code::default() };
    assert_eq!(&code.text[read(&code, 9).end..], "' host");
}

use super::{forms, outline};
use crate::{
    document::{Block, Code, json, parse_str},
    extract::listing::{Legend, TypeExpr, read_remarks, read_sketch},
    vocabulary::Vocabulary,
};

fn read(text: &str) -> Option<TypeExpr> {
    let [Block::Code(code)] = &parse_str(&format!("```\n{text}\n```")).blocks[..] else { panic!("{text}") };
    let sketch = read_sketch(code, 0, &Vocabulary::default());
    if text.starts_with(['{', '[']) {
        assert_eq!(sketch.is_some(), json::read(code, 0).sketch, "{text}");
    }
    sketch
}

fn sketch(text: &str) -> String {
    read(text).map_or_else(|| "example".to_owned(), |ty| outline::ty(&ty))
}

forms! { sketch:
    examples_are_no_sketches {
        r#"{"name": "Kite", "size": 3}"# => "example",
        r#"{"token": "<your token>", "size": 3}"# => "example",
        r#"{"type": "object", "title": "Kite"}"# => "example",
        r#"{"a": {"type": "string", "value": "x"}, "b": {"type": "number", "value": 1}}"# => "example",
        r#"{"a": "<b>bold</b>", "b": "<br>", "c": "x"}"# => "example",
        "name: Kite\nsize: 3" => "example",
        "Content-Type: text" => "example",
    }
    type_names {
        r#"{"a": String, "b": Int32, "c": String?, "d": string[], "e": [Kite], "f"?: bool}"# => "{a string, b integer, c? string nullable, d [string], e [<Kite>], f? boolean}",
        r#"{"a": "integer", "b": "string", "c": "boolean", "type": "number"}"# => "{a integer, b string, c boolean, type string}",
        r#"{"a": "<integer>", "b": 1.5, "c": "kite", "d": true}"# => "{a integer, b number, c string, d boolean}",
        "{\"a\": Number, // Integer\n\"b\": [\n// One or more KiteTail\n]}" => "{a integer, b [<KiteTail~any>]}",
        "[{\"a\": String}, {\"b\": Int64}]" => "[{a string, b integer}]",
        "page: Int32\nsort: \"new\", \"top\" (default: top)" => "{page integer, sort? enum(new|top) =\"top\"}",
    }
    placeholders {
        "{\"depot\": <depot>, \"labels\": [<label>, ...], \"a\": <kite id>, \"b\": <whatever>}" => "{depot string, labels [<label~any>], a string, b}",
        r#"{"data": <data>, "count": <count>, "by": {"<key>": <int>}}"# => "{data, count integer, by map(integer)}",
        r#"{"user": "<user>", "pass": "<password>"}"# => "{user string, pass string}",
    }
    alternatives_and_grammars {
        r#"{"a": "fine" | "failed", "b": 1 | 2, "c": true | false, "d": string | null}"# => "{a enum(fine|failed), b enum(#1|#2), c boolean, d string nullable}",
        "{\n\"a\" : $string #optional,\n\"b\" : [ $kite_tail, ... ] #optional,\n\"c\" : $number // required\n}" => "{a? string, b? [<kite_tail>], c! number}",
    }
    schemas {
        r#"{"a": {"type": "String", "default": null}, "type": {"type": "String", "enum": ["x", "y"], "required": true}, "c": [{"type": "Number"}], "d": {"e": {"type": "Boolean"}}}"# => "{a? string nullable, type! enum(x|y), c [number], d {e boolean}}",
        r##"{"type": "object", "required": ["a"], "properties": {"a": {"type": ["integer", "null"]}, "b": {"type": "array", "items": {"$ref": "#/Kite"}}, "c": {"type": "string", "format": "date-time"}}}"## => "{a! integer nullable, b? [<Kite~any>], c? datetime}",
    }
}

#[test]
fn comments_describe_and_members_keep_their_places() {
    let Some(TypeExpr::Object(entries)) = read("{\n\"a\": int, // How tall.\n// How wide.\n\"b\": int\n}")
    else {
        panic!("no object")
    };
    let found: Vec<_> =
        entries.iter().map(|entry| (&*entry.field.description, entry.field.place.line)).collect();
    assert_eq!(found, [("How tall.", 3), ("How wide.", 5)]);
}

proptest::proptest! {
    #[test]
    fn any_text_is_read_without_a_panic(
        parts in proptest::collection::vec(proptest::sample::select(PARTS), 0..24),
        start in 0..4_usize,
    ) {
        let code = Code { text: parts.concat(), ..Code::default() };
        read_sketch(&code, start, &Vocabulary::default());
        let page = parse_str(&code.text);
        Legend::of(std::slice::from_ref(&page), &Vocabulary::default());
        for block in &page.blocks {
            if let Block::Paragraph(lines) = block {
                lines.iter().for_each(|line| drop(read_remarks(line, &|_| false, &Vocabulary::default())));
            }
        }
    }
}

#[rustfmt::skip]
const PARTS: &[&str] = &[
    "{", "{\"a\": ", "}", "[", "]", "\"", "\"é\"", ":", ",", "\n", " ", "<", ">", "<int>", "$", "?", "|", "//", "/*", "#", "...",
    "string", "\"type\": \"array\"", "\"items\": ", "值", "`a`", " (required)", " is optional", " parameter", " or ",
    "fields are required", " unless marked", "*", "#|\n", "||", "\n|#\n", "<details>", "</details>", "\n---\n",
];

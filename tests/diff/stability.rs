//! Adding to the pages only adds to the code.

use std::path::Path;

use crate::{
    Verdict,
    common::folder,
    diff,
    edits::{EDITS, PAGE},
    verdict,
};

/// It sorts before `orders.md`, and its parts are the same as those of an order.
const BUYERS: &str = "# Buyers

## Buyer

| Name | Type | Required | Description |
|---|---|---|---|
| name | string | yes | In full. |
| address | object | no | Where they live. |
| address.city | string | no | The town. |

## Get a buyer

```http
GET /buyers/{buyer_id}
```
";

fn code(spec: &Path, file: &str) -> Vec<String> {
    let builder = specmill::Builder::new(spec).server(true).client(true);
    let files = builder.load().unwrap().check().unwrap().emit().unwrap();
    let text = files.get(file).unwrap_or_else(|| panic!("no {file}"));
    text.lines().map(str::to_owned).collect()
}

/// The old lines that the new code does not have in the same order.
fn lost<'a>(old: &'a [String], new: &[String]) -> Vec<&'a String> {
    let mut rest = new;
    let is_lost = |line: &&String| {
        let found = rest.iter().position(|kept| kept == *line);
        rest = &rest[found.map_or(0, |at| at + 1)..];
        found.is_none()
    };
    old.iter().filter(is_lost).collect()
}

#[test]
fn an_added_row_or_key_adds_a_few_lines_and_moves_none() {
    let original = folder(&[("orders.md", PAGE)]);
    let additions =
        ["optional_field", "nested_field", "optional_input", "key_in_example", "optional_parameter"];
    for file in ["src/types/orders.rs", "src/server/orders.rs"] {
        let old = code(original.path(), file);
        for name in additions {
            let new = code(EDITS.iter().find(|edit| edit.name == name).unwrap().spec().path(), file);
            assert_eq!(lost(&old, &new), [] as [&String; 0], "{name} in {file}");
            assert!(new.len() <= old.len() + 14, "{name} adds {} lines to {file}", new.len() - old.len());
        }
    }
}

#[test]
fn an_edited_description_changes_one_line() {
    let file = "src/types/orders.rs";
    let old = code(folder(&[("orders.md", PAGE)]).path(), file);
    let new = code(EDITS.iter().find(|edit| edit.name == "description").unwrap().spec().path(), file);
    assert_eq!((lost(&old, &new).len(), new.len()), (1, old.len()));
}

#[test]
fn an_added_page_or_example_breaks_nothing() {
    let original = folder(&[("orders.md", PAGE)]);
    let example = "```json\n{ \"id\": 8, \"title\": \"Jam\", \"box\": { \"size\": 2 } }\n```\n\n```json";
    let additions = [
        folder(&[("buyers.md", BUYERS), ("orders.md", PAGE)]),
        folder(&[("orders.md", &PAGE.replacen("```json", example, 1))]),
    ];
    for spec in additions {
        let diff = diff(original.path(), spec.path());
        assert_eq!(verdict(&diff), Verdict::Compatible, "{diff:#}");
    }
}

//! Blocks that a hosted editor exports as JSON between `[block:kind]` and `[/block]`, rewritten as Markdown.

use serde_json::Value;

use super::limits;

/// None if it is not JSON, and so stays as written.
pub(super) fn rewrite(kind: &str, json: &str) -> Option<String> {
    let block: Value = serde_json::from_str(json).ok()?;
    let text = |value: &Value| value.as_str().unwrap_or_default().to_owned();
    let markdown = match kind {
        "api-header" => format!("## {}", text(&block["title"])),
        "parameters" => table(&block["data"])?,
        "code" => {
            let fenced = block["codes"].as_array()?.iter().map(|code| {
                format!(
                    "````{} {}\n{}\n````\n",
                    text(&code["language"]),
                    text(&code["name"]),
                    text(&code["code"])
                )
            });
            fenced.collect()
        }
        _ => ["body", "text", "html"].map(|key| text(&block[key])).concat(),
    };
    Some(format!("\n{markdown}\n"))
}

/// Its cells are keyed `row-column`, with `h` for the header's row.
fn table(data: &Value) -> Option<String> {
    let mut cells = Vec::new();
    for (key, cell) in data.as_object()? {
        let (row, column) = key.split_once('-')?;
        let column = column.parse::<usize>().ok().filter(|column| *column < limits::COLUMNS)?;
        cells.push((row.parse::<usize>().ok(), column, cell.as_str().unwrap_or_default()));
    }
    cells.sort_unstable();
    let mut table = String::new();
    for row in cells.chunk_by(|a, b| a.0 == b.0) {
        let mut texts = vec![String::new(); row[row.len() - 1].1 + 1];
        for (_, column, text) in row {
            texts[*column] = text.replace('|', "\\|").replace('\n', "<br>");
        }
        let rule = if table.is_empty() { "|-|\n" } else { "" };
        table.push_str(&format!("| {} |\n{rule}", texts.join(" | ")));
    }
    Some(table)
}

//! What the targets in `fuzz/` and the property tests run. Each panics on a broken promise.

use crate::{
    document::{self, Block, Code, Page, Span, Text},
    extract::listing,
    finding::Finding,
    source,
    vocabulary::Vocabulary,
};

fn page(files: &[(&str, &str)]) -> Option<Page> {
    let mut findings = Vec::new();
    let source = source::load_texts(files, &mut findings).ok()?;
    let page = document::parse(&source, &mut findings);
    let is_placed = |finding: &Finding| files.iter().any(|(name, _)| **name == *finding.place.file);
    assert!(findings.iter().all(is_placed), "a finding has no place: {findings:?}");
    Some(page)
}

/// Reads a page, then the same text as the rows of a field table.
pub fn table(text: &str) {
    let as_rows = format!("| Name | Type | Description |\n|-|-|-|\n|{text}");
    for block in [text, &as_rows]
        .into_iter()
        .filter_map(|text| page(&[("page.md", text)]))
        .flat_map(|page| page.blocks)
    {
        if let Block::Table(table) = block {
            assert!(table.rows.iter().all(|row| row.cells.len() >= table.header.len()), "a row lacks cells");
            let context = listing::Context {
                legend: listing::Legend::NONE,
                vocabulary: &Vocabulary::default(),
                heading: "",
                intro: &[],
                footnotes: &[],
            };
            listing::read_table(&table, context, &mut Vec::new());
        }
    }
}

/// Reads a type expression: as it is, and as Markdown.
pub fn type_expression(text: &str) {
    let vocabulary = Vocabulary::default();
    let spans = vec![Span { text: text.to_owned(), ..Span::default() }];
    listing::read_type(&Text { spans, ..Text::default() }, &vocabulary);
    for block in page(&[("page.md", text)]).unwrap_or_default().blocks {
        if let Block::Paragraph(lines) = block {
            lines.iter().for_each(|line| drop(listing::read_type(line, &vocabulary)));
        }
    }
}

/// Reads a page and the files that it may include, which form feeds part.
pub fn include(text: &str) {
    let names = ["page.md", "_includes/part.md", "a.md", "a.json"];
    page(&names.into_iter().zip(text.split('\u{C}')).collect::<Vec<_>>());
}

/// Reads an example. Where it is a valid JSON object, the result must be serde_json's.
pub fn json(text: &str) {
    let reading = document::json::read(&Code { text: text.to_owned(), ..Code::default() }, 0);
    assert!(text.is_char_boundary(reading.end));
    let is_elided = text.contains("..") || text.contains('…') || text.contains("\\u");
    let is_refused = reading.findings.iter().any(|finding| finding.code == document::codes::OVER_LIMIT);
    if let Ok(value @ serde_json::Value::Object(_)) = serde_json::from_str(text)
        && !is_elided
        && !is_refused
    {
        assert_eq!(reading.node.map(|node| node.to_value()), Some(value));
        assert!(reading.findings.iter().all(|finding| finding.code == document::codes::DUPLICATE_KEY));
    }
}

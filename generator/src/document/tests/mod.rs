mod inline;
mod properties;
mod sites;
mod structure;
mod tables;

use super::*;
use crate::source::load_texts;

/// The first file as a page, and the findings as `file:line:column code`.
fn read(files: &[(&str, &str)]) -> (Page, Vec<String>) {
    let mut findings = Vec::new();
    let page = parse(&load_texts(files, &mut findings).unwrap(), &mut findings);
    (page, findings.iter().map(|finding| format!("{} {}", finding.place, finding.code.name)).collect())
}

/// Each page is read as the blocks beside it.
#[track_caller]
fn assert_read(cases: &[(&str, &str)]) {
    let misread: Vec<_> = cases
        .iter()
        .map(|(page, wanted)| (page, wanted, show(&parse_str(page).blocks)))
        .filter(|(_, wanted, got)| got != *wanted)
        .map(|(page, wanted, got)| format!("{page:?}\n  wanted {wanted:?}\n     got {got:?}"))
        .collect();
    assert!(misread.is_empty(), "{}", misread.join("\n"));
}

/// The blocks in brief, one to a line.
fn show(blocks: &[Block]) -> String {
    blocks.iter().map(show_block).collect::<Vec<_>>().join("\n")
}

fn show_block(block: &Block) -> String {
    match block {
        Block::Heading(heading) => format!("h{} {}", heading.level, show_text(&heading.text)),
        Block::Paragraph(lines) => {
            format!("p {}", lines.iter().map(show_text).collect::<Vec<_>>().join(" / "))
        }
        Block::List(items) => format!("list {}", show_items(items)),
        Block::Table(table) => {
            let header = table.header.iter().map(show_text).collect::<Vec<_>>().join("¦");
            let rows = table.rows.iter().map(|row| {
                let cells = row.cells.iter().map(|cell| show_text(&cell.text) + &show_items(&cell.items));
                format!("; {}", cells.collect::<Vec<_>>().join("¦"))
            });
            format!("table {header}{}", rows.collect::<String>())
        }
        Block::Code(code) => {
            format!("code({},{}) {}", code.language, code.title, code.text.replace('\n', "⏎"))
        }
        Block::Break => "break".to_owned(),
        Block::Comment(code) => format!("comment {}", code.text.replace('\n', "⏎")),
        Block::Component(Component { name, attributes, text, depth }) => {
            let attributes: String =
                attributes.iter().map(|(key, value)| format!(" {key}={value}")).collect();
            format!("{}<{name}{attributes}>{}", "+".repeat(*depth), show_text(text))
        }
    }
}

fn show_items(items: &[Item]) -> String {
    let children = |item: &Item| {
        item.children.iter().map(|child| format!(": {}", show_block(child))).collect::<String>()
    };
    items.iter().map(|item| format!("({}{})", show_text(&item.text), children(item))).collect()
}

fn show_text(text: &Text) -> String {
    let spans = text.spans.iter().map(|span| {
        let text = span.text.replace('\n', "⏎");
        let text = if span.code { format!("`{text}`") } else { text };
        span.link.as_ref().map_or(text.clone(), |link| format!("{text}→{link}"))
    });
    spans.collect()
}

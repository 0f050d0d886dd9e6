//! One small case for each form, from Markdown to an outline.

mod columns;
mod lists;
mod marks;
mod nesting;
mod outline;
mod required;
mod robustness;
mod rows;
mod sketches;
mod types;
mod values;

use super::{Context, Entry, Legend, Listing, read_component, read_list, read_table};
use crate::{
    document::{Block, parse_str},
    finding::Finding,
    vocabulary::Vocabulary,
};

/// Reads the first table, list or component of a page, with the heading and the prose above it.
fn read_with(markdown: &str, vocabulary: &Vocabulary) -> (Option<Listing>, Vec<Finding>) {
    let page = parse_str(markdown);
    let legend = Legend::of(std::slice::from_ref(&page), vocabulary);
    let (mut heading, mut intro, mut findings) = (String::new(), Vec::new(), Vec::new());
    for (index, block) in page.blocks.iter().enumerate() {
        let footnotes = super::footnotes(page.blocks.get(index + 1));
        let context =
            Context { vocabulary, legend: &legend, heading: &heading, intro: &intro, footnotes: &footnotes };
        let listing = match block {
            Block::Table(table) => Some(read_table(table, context, &mut findings)),
            Block::List(items) => read_list(items, context, &mut findings),
            Block::Component(component) => {
                read_component(component, context, &mut findings).map(|entry| Listing::Fields(vec![entry]))
            }
            Block::Heading(above) => {
                heading = above.text.plain();
                intro.clear();
                continue;
            }
            Block::Paragraph(lines) => {
                intro.extend(lines);
                continue;
            }
            Block::Code(_) | Block::Comment(_) | Block::Break => continue,
        };
        return (listing, findings);
    }
    (None, findings)
}

/// The outline of a page's listing, and the codes of its findings. A table needs no delimiter row here.
fn read(markdown: &str) -> String {
    let (listing, findings) = read_with(&with_delimiter(markdown), &Vocabulary::default());
    let codes = findings.iter().map(|finding| format!(" +{}", finding.code.name));
    listing.as_ref().map_or_else(|| "prose".to_owned(), outline::listing) + &codes.collect::<String>()
}

fn with_delimiter(markdown: &str) -> String {
    let mut lines: Vec<_> = markdown.lines().map(str::to_owned).collect();
    if let Some(header) = lines.iter().position(|line| line.starts_with('|') && !markdown.starts_with("#|")) {
        let columns = lines[header].matches('|').count() - 1;
        lines.insert(header + 1, "|---".repeat(columns) + "|");
    }
    lines.join("\n") + "\n"
}

fn first_entry(markdown: &str) -> Entry {
    match read_with(&with_delimiter(markdown), &Vocabulary::default()).0 {
        Some(Listing::Fields(mut entries)) => entries.remove(0),
        other => panic!("no fields: {other:?}"),
    }
}

/// The outline of a field `x` with this type and description.
fn row(cells: &str) -> String {
    read(&format!("|Field|Type|Description|\n|x|{cells}|"))
}

/// Declares a test for each form, which checks that a reader gives each input its outline.
macro_rules! forms {
    ($reader:path: $($name:ident { $($input:literal => $outline:literal,)+ })+) => {
        $(#[test]
        fn $name() {
            let cases = [$(($input, $outline)),+].map(|(input, outline)| (input, outline, $reader(input)));
            let wrong: Vec<_> = cases
                .iter()
                .filter(|(_, outline, found)| outline != found)
                .map(|(input, outline, found)| format!("{input:?}\n   gave {found}\n    not {outline}"))
                .collect();
            assert!(wrong.is_empty(), "\n{}", wrong.join("\n"));
        })+
    };
}
use forms;

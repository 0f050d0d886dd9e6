//! Text to headings, paragraphs, lists, tables and code blocks.
//!
//! [`outline`] lifts out what CommonMark would misread (tables, fences, HTML and site containers), and [`assemble`]
//! reads the rest with pulldown-cmark and puts the two back together.

mod assemble;
mod blocks;
mod code;
pub(crate) mod codes;
mod container;
mod delimiter;
mod description;
mod fenced_table;
mod html;
mod html_table;
mod inline;
pub(crate) mod json;
mod line;
mod outline;
mod pipe_table;
mod table;
mod terms;
#[cfg(test)]
mod tests;
mod text;
mod tree;

#[cfg(feature = "cli")]
pub(crate) use self::pipe_table::{is_rule, row_cells};
pub(crate) use self::{blocks::*, text::*};
use crate::{finding::Finding, source::Source};

pub(crate) fn parse(source: &Source, findings: &mut Vec<Finding>) -> Page {
    let outline = outline::read(source, findings);
    let blocks = assemble::blocks(source, outline, findings);
    Page { path: source.path.clone(), front_matter: source.front_matter.clone(), blocks }
}

/// A page from Markdown, as the file `page.md`.
#[cfg(test)]
pub(crate) fn parse_str(markdown: &str) -> Page {
    let findings = &mut Vec::new();
    parse(&crate::source::load_texts(&[("page.md", markdown)], findings).unwrap(), findings)
}

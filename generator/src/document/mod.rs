//! Text to headings, paragraphs, lists, tables and code blocks.

mod blocks;
pub(crate) mod codes;
pub(crate) mod json;
mod text;

pub(crate) use self::{blocks::*, text::*};
use crate::{finding::Finding, source::Source};

pub(crate) fn parse(_source: &Source, _findings: &mut Vec<Finding>) -> Page {
    Page::default()
}

/// A page from Markdown, as the file `page.md`.
#[cfg(test)]
pub(crate) fn parse_str(_markdown: &str) -> Page {
    Page::default()
}

//! The blocks of a page, the same whether it was written in Markdown, HTML or a site generator's syntax.

use std::{collections::BTreeMap, sync::Arc};

use super::Text;
use crate::model::Place;

#[derive(Clone, Debug, Default)]
pub(crate) struct Page {
    /// Relative to the spec's root.
    pub path: Arc<str>,
    /// The scalar entries of its front matter.
    pub front_matter: BTreeMap<String, String>,
    /// Flat: the content of quotes, callouts, tabs and other containers stands in their place.
    pub blocks: Vec<Block>,
}

#[derive(Clone, Debug)]
pub(crate) enum Block {
    Heading(Heading),
    /// One text for each line of the source.
    Paragraph(Vec<Text>),
    /// A definition list too: the term is the item's text and the definition its children.
    List(Vec<Item>),
    Table(Table),
    /// Fenced, indented or linked code, and JSON that stands bare in prose.
    Code(Code),
    /// The inside of an HTML comment.
    Comment(Code),
    /// A tag or shortcode whose attributes may carry meaning, such as `<Route method="GET">`.
    Component(Component),
    /// A thematic break, or the end of a panel whose title stands as a paragraph: no label reaches past it.
    Break,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Heading {
    pub level: u8,
    pub text: Text,
    /// The fragments that lead here, in lower case: its slug, and explicit ids on it or just before it.
    pub anchors: Vec<String>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Item {
    /// The item's first paragraph.
    pub text: Text,
    pub children: Vec<Block>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Table {
    /// Empty for an HTML table with no header row.
    pub header: Vec<Text>,
    /// Without blank rows. Each has at least as many cells as the header; surplus cells are kept.
    pub rows: Vec<Row>,
    /// How many HTML tables it stands in. It follows the table whose cell holds it.
    pub depth: usize,
    pub place: Place,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Row {
    pub cells: Vec<Cell>,
    pub place: Place,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Cell {
    /// Trimmed, and without its lists.
    pub text: Text,
    /// The width of the `&nbsp;` or `&emsp;` padding that it starts with.
    pub indent: usize,
    /// Its `<li>` items, nested as the writer meant.
    pub items: Vec<Item>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Code {
    /// The first word of the fence's info string, in lower case.
    pub language: String,
    /// The rest of the info string, or the title of the tab or block that it stands in.
    pub title: String,
    /// With `\n` between lines.
    pub text: String,
    /// Where each line of `text` starts.
    pub lines: Vec<Place>,
    pub place: Place,
}

impl Code {
    /// The place of a byte of `text`.
    pub fn place_at(&self, offset: usize) -> Place {
        let before = &self.text[..self.text.floor_char_boundary(offset)];
        let start = before.rfind('\n').map_or(0, |newline| newline + 1);
        let mut place = self.lines.get(before.matches('\n').count()).unwrap_or(&self.place).clone();
        place.column += before[start..].chars().count() as u32;
        place
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Component {
    /// In lower case.
    pub name: String,
    /// With keys in lower case. One with no value is `true`; a shortcode's bare arguments are `_0`, `_1`, ….
    pub attributes: BTreeMap<String, String>,
    /// Its content where that is one paragraph. Longer content follows as blocks. It has the tag's place.
    pub text: Text,
    /// How many other components it stands in.
    pub depth: usize,
}

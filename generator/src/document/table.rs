//! A table's cells, from where they stand in the page to what they say.

use std::ops::Range;

use super::{
    Block, Cell, Row, Table, Text, codes,
    html::{self, Element},
    inline::{self, Context},
    tree::{ListMark, Tree},
};
use crate::{
    finding::Finding,
    source::{Traced, limits},
};

/// The cells of a pipe table or an HTML table, as ranges of the page.
#[derive(Debug, Default)]
pub(super) struct Grid {
    pub start: usize,
    /// How many tables it stands in.
    pub depth: usize,
    /// The lines of a cell are not one wrapped line.
    pub keeps_lines: bool,
    pub caption: Option<Range<usize>>,
    pub header: Vec<Range<usize>>,
    /// Each with the offset at which it starts.
    pub rows: Vec<(usize, Vec<Range<usize>>)>,
}

pub(super) struct Reader<'a> {
    pub page: &'a Traced,
    pub context: &'a Context,
    pub findings: &'a mut Vec<Finding>,
    pub keeps_lines: bool,
}

impl Reader<'_> {
    pub fn table(&mut self, grid: Grid) -> Option<Table> {
        let place = self.page.place(grid.start);
        if grid.header.len() > limits::COLUMNS {
            let message = format!("the table has more than the limit of {} columns", limits::COLUMNS);
            self.findings.push(Finding::new(codes::OVER_LIMIT, &place, message).with_help("split the table"));
            return None;
        }
        let mut header: Vec<_> = grid.header.into_iter().map(|range| self.cell(range).text).collect();
        let mut rows = Vec::with_capacity(grid.rows.len());
        for (start, ranges) in grid.rows {
            let place = self.page.place(start);
            let mut cells: Vec<_> = ranges.into_iter().map(|range| self.cell(range)).collect();
            let used = cells.iter().rposition(|cell| !cell.text.spans.is_empty() || !cell.items.is_empty());
            let Some(last_used) = used else { continue };
            let width = if header.is_empty() { cells.len() } else { header.len().max(last_used + 1) };
            let text = Text { spans: Vec::new(), place: place.clone() };
            cells.resize(width, Cell { text, ..Cell::default() });
            rows.push(Row { cells, place });
        }
        // Editors that cannot mark a header write an empty one, and the true one in bold below it.
        let is_bold = |row: &Row| row.cells.iter().flat_map(|cell| &cell.text.spans).all(|span| span.strong);
        if header.iter().all(|title| title.spans.is_empty()) && rows.len() > 1 && is_bold(&rows[0]) {
            header = rows.remove(0).cells.into_iter().take(limits::COLUMNS).map(|cell| cell.text).collect();
            for row in &mut rows {
                row.cells.resize(row.cells.len().max(header.len()), Cell::default());
            }
        }
        Some(Table { header, rows, depth: grid.depth, place })
    }

    pub fn text(&self, range: Range<usize>) -> Text {
        let source = &self.page.text()[range.clone()];
        let place = self
            .page
            .place(range.start + (source.len() - source.trim_start().len()).min(source.trim_end().len()));
        let broken = self.keeps_lines.then(|| source.trim().replace('\n', "<br>"));
        let source = broken.as_deref().unwrap_or(source);
        let inline = match source.contains("\\|") {
            true => inline::parse(&source.replace("\\|", "|"), self.context),
            false => inline::parse(source, self.context),
        };
        Text { spans: inline.lines.into_iter().flat_map(|(_, spans)| spans).collect(), place }
    }

    fn cell(&mut self, range: Range<usize>) -> Cell {
        let source = &self.page.text()[range.clone()];
        let indent = padding(source);
        let mut list_tags = html::tags(source)
            .filter(|(_, tag)| matches!(tag.element(), Element::List | Element::Item))
            .peekable();
        if list_tags.peek().is_none() {
            return Cell { text: self.text(range), indent, items: Vec::new() };
        }
        let mut tree = Tree::default();
        let mut start = range.start;
        for next in list_tags.map(Some).chain([None]) {
            let end = next.map_or(range.end, |(at, _)| range.start + at);
            let text = self.text(start..end);
            if !text.spans.is_empty() {
                tree.push(Block::Paragraph(vec![text]));
            }
            if let Some((at, tag)) = next {
                start = end + tag.length;
                ListMark::of(&tag, &source[at + tag.length..]).into_iter().for_each(|mark| tree.mark(mark));
            }
        }
        let place = self.text(range.start..range.start).place;
        if tree.too_deep {
            self.findings.push(too_deep(&place));
        }
        let (mut lines, mut items) = (Vec::new(), Vec::new());
        for block in tree.finish() {
            match block {
                Block::Paragraph(paragraph) => lines.extend(paragraph),
                Block::List(list) => items.extend(list),
                _ => {}
            }
        }
        let text = if lines.is_empty() { Text { spans: Vec::new(), place } } else { Text::join(lines) };
        Cell { text, indent, items }
    }
}

pub(super) fn too_deep(place: &crate::model::Place) -> Finding {
    let message = format!("lists are nested deeper than the limit of {}", limits::NESTING);
    Finding::new(codes::OVER_LIMIT, place, message)
        .with_help("close each list, or give inner objects their own tables")
}

const PADDING: &[(&str, usize)] = &[
    ("&nbsp;", 1),
    ("&#160;", 1),
    ("&#xA0;", 1),
    ("\u{A0}", 1),
    ("&ensp;", 2),
    ("&#8194;", 2),
    ("\u{2002}", 2),
    ("&emsp;", 4),
    ("&#8195;", 4),
    ("\u{2003}", 4),
    ("\u{3000}", 4),
];

fn padding(mut source: &str) -> usize {
    let mut total = 0;
    loop {
        source = source.trim_start_matches([' ', '\t', '\n', '*']);
        match PADDING.iter().find_map(|(space, width)| Some((source.strip_prefix(space)?, width))) {
            Some((rest, width)) => (source, total) = (rest, total + width),
            None => return total,
        }
    }
}

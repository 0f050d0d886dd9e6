//! HTML tables, with or without their closing tags.

use std::ops::Range;

use super::{
    code,
    html::{self, Element, Tag},
    outline::Lifted,
    table::Grid,
};
use crate::source::{Traced, limits};

#[derive(Default)]
struct Table {
    grid: Grid,
    row: Option<Row>,
    /// Where the open cell starts, and how many columns and rows it spans.
    cell: Option<(usize, usize, usize)>,
    /// For each column, how many more rows a cell above covers, and that cell.
    covered: Vec<(usize, Range<usize>)>,
    in_head: bool,
    /// What stands in its cells but is a block: tables and code.
    inner: Vec<Lifted>,
}

struct Row {
    start: usize,
    cells: Vec<Range<usize>>,
    is_header: bool,
}

impl Row {
    /// Adds the cells that reach down from above. Those before its first own cell only indent it.
    fn fill(&mut self, covered: &[(usize, Range<usize>)], at: usize) {
        let is_begun = !self.cells.is_empty();
        while let Some((1.., above)) = covered.get(self.cells.len()) {
            self.cells.push(if is_begun { above.clone() } else { at..at });
        }
    }
}

impl Table {
    fn open_cell(&mut self, tag: &Tag, at: usize) {
        self.close_cell(at);
        let attributes = tag.attributes();
        let span = |name| attributes.get(name).and_then(|span| span.parse().ok()).unwrap_or(1_usize).max(1);
        let row = self.row.get_or_insert(Row { start: at, cells: Vec::new(), is_header: true });
        row.is_header &= self.in_head || tag.is("th");
        row.fill(&self.covered, at);
        self.cell = Some((at + tag.length, span("colspan"), span("rowspan")));
    }

    fn close_cell(&mut self, at: usize) {
        let (Some((start, columns, rows)), Some(row)) = (self.cell.take(), &mut self.row) else { return };
        let first = row.cells.len();
        row.cells.push(start..at);
        row.cells.resize(first.saturating_add(columns).min(limits::COLUMNS).max(first + 1), at..at);
        self.covered.resize(self.covered.len().max(row.cells.len()), (0, 0..0));
        self.covered[first..row.cells.len()].fill((rows, at..at));
        self.covered[first].1 = start..at;
        self.covered.truncate(limits::COLUMNS);
    }

    fn close_row(&mut self, at: usize) {
        self.close_cell(at);
        let Some(mut row) = self.row.take().filter(|row| !row.cells.is_empty()) else { return };
        row.fill(&self.covered, at);
        self.covered.iter_mut().for_each(|(rows, _)| *rows = rows.saturating_sub(1));
        // Of two header rows, the first is a title over the second.
        if row.is_header && self.grid.rows.is_empty() {
            self.grid.header = row.cells;
        } else {
            self.grid.rows.push((row.start, row.cells));
        }
    }
}

/// The table whose tag is at `start`, followed by the blocks in its cells; and where it ends.
/// An inner table ends the text of its cell.
pub(super) fn read(page: &Traced, start: usize) -> (Vec<Lifted>, usize) {
    let text = page.text();
    let mut open: Vec<Table> = Vec::new();
    let mut done = Vec::new();
    let mut close_table = |open: &mut Vec<Table>, at| {
        let Some(mut table) = open.pop() else { return };
        table.close_row(at);
        let blocks = open.last_mut().map_or(&mut done, |outer| &mut outer.inner);
        blocks.push(Lifted::Table(table.grid));
        blocks.append(&mut table.inner);
    };
    let (mut end, mut pre) = (start, None);
    for (at, tag) in html::tags(&text[start..]) {
        let at = start + at;
        // Markdown's headings do not stand in cells, so this table was never closed.
        if pre.is_none() && text[end..at].contains("\n\n#") {
            break;
        }
        let before = std::mem::replace(&mut end, at + tag.length);
        if tag.element() == Element::Table && !tag.closing && open.len() < limits::NESTING {
            open.last_mut().into_iter().for_each(|outer| outer.close_cell(at));
            open.push(Table {
                grid: Grid { start: at, depth: open.len(), ..Grid::default() },
                ..Table::default()
            });
        } else if tag.element() == Element::Table && tag.closing {
            close_table(&mut open, at);
        }
        let Some(table) = open.last_mut() else { break };
        match (&*tag.name.to_ascii_lowercase(), tag.closing) {
            ("td" | "th", false) => table.open_cell(&tag, at),
            ("td" | "th", true) => table.close_cell(at),
            ("tr", false) => {
                table.close_row(at);
                table.row = Some(Row { start: at, cells: Vec::new(), is_header: true });
            }
            ("tr" | "thead" | "tbody" | "tfoot", _) => {
                table.close_row(at);
                table.in_head = if tag.is("tr") { table.in_head } else { tag.is("thead") && !tag.closing };
            }
            ("caption", true) => table.grid.caption = Some(before..at),
            ("pre", false) => pre = Some((at, tag)),
            ("pre", true) => {
                let block = pre.take().map(|(from, opener)| code::preformatted(page, &opener, from, at));
                table.inner.extend(block.map(Lifted::Code));
            }
            _ => {}
        }
    }
    if open.last().is_some_and(|table| table.cell.is_some()) {
        end += text[end..].find('\n').unwrap_or(text.len() - end);
    }
    while !open.is_empty() {
        close_table(&mut open, end);
    }
    (done, end)
}

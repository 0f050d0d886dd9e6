//! Tables between `#|` and `|#`, whose rows stand between `||` and whose cells may have several lines.

use super::{line::Line, pipe_table::Found, table::Grid};
use crate::source::markup::code_span;

/// The table that `first` opens. A table within a cell stays that cell's text.
pub(super) fn read(page: &str, first: &Line) -> Option<Found> {
    if first.text != "#|" {
        return None;
    }
    let mut grid = Grid { start: first.start, keeps_lines: true, ..Grid::default() };
    // The start of the open row, its cells so far, and the start of its open cell.
    let mut row: Option<(usize, Vec<_>, usize)> = None;
    let (mut depth, mut in_fence) = (0_usize, false);
    for line in first.following(page) {
        in_fence ^= line.text.matches("```").count() % 2 == 1;
        match line.text {
            "|#" if depth == 0 => {
                if !grid.rows.is_empty() {
                    grid.header = grid.rows.remove(0).1;
                }
                return Some(Found { grid, end: line.next });
            }
            _ if in_fence => continue,
            // Between rows, these show that the table was never closed.
            _ if row.is_none() && (line.is_heading() || line.text == "#|") => return None,
            "#|" if depth > 8 => return None,
            "#|" => depth += 1,
            text if depth > 0 && text.starts_with("|#") => depth -= 1,
            _ => {}
        }
        let mut at = if line.text.starts_with("|#") { 2 } else { 0 };
        while let Some(found) = line.text[at..].find(['|', '`', '\\']).filter(|_| depth == 0) {
            at += found;
            let (rest, offset) = (&line.text[at..], line.start + at);
            if rest.starts_with("||") {
                match row.take() {
                    Some((start, mut cells, from)) => {
                        cells.push(from..offset);
                        grid.rows.push((start, cells));
                    }
                    None => row = Some((offset, Vec::new(), offset + 2)),
                }
            } else if let Some((_, cells, from)) = row.as_mut().filter(|_| rest.starts_with('|')) {
                cells.push(std::mem::replace(from, offset + 1)..offset);
            }
            at += if rest.starts_with("||") || rest.starts_with("\\|") { 2 } else { code_span(rest).max(1) };
        }
    }
    None
}

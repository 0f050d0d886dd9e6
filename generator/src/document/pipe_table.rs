//! Pipe tables as people write them, which is seldom as GitHub's grammar wants them.

use std::ops::Range;

use super::{line::Line, table::Grid};
use crate::source::markup::{Fence, code_span};

pub(super) struct Found {
    /// It may start within the first line, after prose.
    pub grid: Grid,
    /// The offset of the line after it.
    pub end: usize,
}

pub(super) const PIPES: [char; 3] = ['|', '｜', '│'];

/// How many lines one row may be wrapped over.
const LONGEST_ROW: usize = 40;

/// A delimiter row, or the border of a grid.
pub(crate) fn is_rule(text: &str) -> bool {
    text.chars().all(|c| PIPES.contains(&c) || "-–—─=:：+ \t\u{A0}".contains(c))
        && text.contains(['-', '–', '—', '─', '='])
        && (text.contains(PIPES) || text.starts_with('+') && text.ends_with('+'))
}

/// The table whose header is `first`.
pub(super) fn read(page: &str, first: &Line) -> Option<Found> {
    if !first.text.contains(PIPES) && !first.text.starts_with('+') || first.text.starts_with("<!--") {
        return None;
    }
    let first = if is_rule(first.text) { Line::at(page, first.next)? } else { *first };
    let mut following = first.following(page);
    let second = following.next()?;
    // Some editors put a blank line after every line.
    let second = if second.is_blank() { following.next().filter(|line| is_rule(line.text))? } else { second };
    let (header, body) = if is_rule(second.text) && first.text.contains(PIPES) && !is_rule(first.text) {
        (without_prose(&first, &second), second.next)
    } else if second.text.len() >= 3 && second.text.bytes().all(|byte| byte == b'-') {
        // A rule with no pipes in it.
        let third = Line::at(page, second.next)?;
        let width = cells(&first, 0).len();
        (width > 1 && cells(&third, width).len() == width).then_some((first, second.next))?
    } else {
        // kramdown needs no delimiter row.
        let is_row = |line: &Line| line.text.starts_with(PIPES) && cells(line, 0).len() > 1;
        let second_is_header = Line::at(page, second.next).is_some_and(|third| is_rule(third.text));
        (is_row(&first) && is_row(&second) && !second_is_header).then_some((first, first.next))?
    };
    let grid = Grid { start: header.start, header: cells(&header, 0), ..Grid::default() };
    Some(rows(page, &header, Found { grid, end: body }))
}

/// The header, where prose runs into it on the same line.
fn without_prose<'a>(first: &Line<'a>, rule: &Line) -> Line<'a> {
    let is_glued = rule.text.starts_with(PIPES)
        && !first.text.starts_with(PIPES)
        && (cells(first, 0).len() > cells(rule, 0).len() || first.is_heading());
    match first.text.find(PIPES) {
        Some(at) if is_glued => first.from(first.start + at),
        _ => *first,
    }
}

fn rows(page: &str, header: &Line, mut found: Found) -> Found {
    let width = found.grid.header.len();
    let title = found.grid.header.first().map(|range| page[range.clone()].trim());
    let mut after_gap = false;
    let mut at = found.end;
    while let Some(mut line) = Line::at(page, at) {
        at = line.next;
        let comment = line.text.starts_with("<!--").then(|| [line].into_iter().chain(line.following(page)));
        if let Some(last) =
            comment.and_then(|lines| lines.take(LONGEST_ROW).find(|line| line.text.ends_with("-->")))
        {
            at = last.next;
            continue;
        } else if line.is_blank() {
            after_gap = true;
            continue;
        } else if is_rule(line.text) && (!after_gap || line.text.starts_with(PIPES)) {
            found.end = at;
            continue;
        }
        let has_outer_pipe = line.text.starts_with(PIPES);
        if has_outer_pipe && header.text.ends_with(PIPES) && !line.text.ends_with(PIPES) {
            line = unwrapped(page, line);
        }
        let row = cells(&line, width);
        let is_title = row.first().map(|range| page[range.clone()].trim()) == title;
        let is_header = (after_gap || is_title)
            && line
                .following(page)
                .take(2)
                .find(|next| !next.is_blank())
                .is_some_and(|next| is_rule(next.text));
        let is_row = if has_outer_pipe {
            true
        } else if line.is_heading() || Fence::read(line.text).is_some() || line.quotes != header.quotes {
            false
        } else if after_gap {
            !header.text.starts_with(PIPES) && row.len() == width && width > 2
        } else {
            row.len() > 1 || line.text.ends_with(PIPES)
        };
        if is_header || !is_row {
            break;
        }
        found.grid.rows.push((line.start, row));
        (at, found.end, after_gap) = (line.next, line.next, false);
    }
    found
}

/// The row with the lines that its last cell was wrapped onto.
fn unwrapped<'a>(page: &'a str, row: Line<'a>) -> Line<'a> {
    let continues = |line: &Line| {
        !line.is_blank() && !line.is_heading() && (line.text == "|" || !line.text.starts_with(PIPES))
    };
    let mut lines = row.following(page).take(LONGEST_ROW).take_while(continues);
    match lines.find(|line| line.text.ends_with(PIPES)) {
        Some(last) => Line { text: &page[row.start..last.end()], next: last.next, ..row },
        None => row,
    }
}

/// A pipe in a code span parts cells only where the row would otherwise have fewer than `width`.
fn cells(line: &Line, width: usize) -> Vec<Range<usize>> {
    let outside_code = split(line, true);
    if outside_code.len() < width && line.text.contains('`') {
        let everywhere = split(line, false);
        if everywhere.len() == width && outside_code.iter().any(|cell| has_stray_ticks(line, cell)) {
            return everywhere;
        }
    }
    outside_code
}

/// Whether a code span in the cell holds a spaced pipe, as two stray backticks in different cells would make.
fn has_stray_ticks(line: &Line, cell: &Range<usize>) -> bool {
    line.text[cell.start - line.start..cell.end - line.start].contains(" | ")
}

/// The cells of one line, with their padding.
#[cfg(feature = "cli")]
pub(crate) fn row_cells(text: &str) -> Vec<&str> {
    Line::at(text, 0).iter().flat_map(|line| cells(line, 0)).map(|cell| &text[cell]).collect()
}

pub(super) fn split(line: &Line, skip_code: bool) -> Vec<Range<usize>> {
    let text = line.text;
    let pipe = if text.contains('|') { '|' } else { text.chars().find(|c| PIPES.contains(c)).unwrap_or('|') };
    let mut cells = Vec::new();
    let mut start = if text.starts_with(pipe) { pipe.len_utf8() } else { 0 };
    let mut at = start;
    while let Some(found) = text[at..].find([pipe, '\\', '`', '<']) {
        at += found;
        let rest = &text[at..];
        at += match rest.as_bytes() {
            [b'\\', b'|' | b'`', ..] => 2,
            [b'`', ..] if skip_code => code_span(rest),
            [b'<', ..] if skip_code && rest.starts_with("<code>") => rest[1..]
                .find('<')
                .filter(|end| rest[1 + end..].starts_with("</code>"))
                .map_or(1, |end| end + 1),
            [b'\\' | b'`' | b'<', ..] => 1,
            _ => {
                cells.push(line.start + start..line.start + at);
                start = at + pipe.len_utf8();
                pipe.len_utf8()
            }
        };
    }
    if start < text.len() {
        cells.push(line.start + start..line.end());
    }
    cells
}

/// A table copied out of a browser or a spreadsheet, with tabs between its cells.
pub(super) fn read_tabbed(page: &str, first: &Line) -> Option<Found> {
    const LONGEST_TITLE: usize = 40;
    let cells = |line: &Line| {
        let mut start = line.start;
        let ranges = line.text.split('\t').map(|cell| {
            start += cell.len() + 1;
            start - cell.len() - 1..start - 1
        });
        ranges.collect::<Vec<_>>()
    };
    let is_title = |cell: &str| {
        cell.len() <= LONGEST_TITLE
            && cell.trim_start().starts_with(char::is_alphabetic)
            && !cell.contains(':')
    };
    if !first.text.contains('\t') || !first.text.split('\t').all(is_title) {
        return None;
    }
    let header = cells(first);
    Line::at(page, first.next).filter(|second| cells(second).len() == header.len())?;
    let mut found = Found { grid: Grid { start: first.start, header, ..Grid::default() }, end: first.next };
    for line in first.following(page).take_while(|line| line.text.contains('\t')) {
        found.grid.rows.push((line.start, cells(&line)));
        found.end = line.next;
    }
    Some(found)
}

//! The row under a pipe table's header, without which GitHub and most sites show the table as running text.

use super::{
    codes,
    line::Line,
    pipe_table::{PIPES, is_rule, split},
    table::Grid,
};
use crate::{
    finding::{Edit, Finding, Repair},
    source::Traced,
    vocabulary::{Vocabulary, fields as words},
};

/// The finding for a table whose header is certain, and whose delimiter row is missing or does not match it.
pub(super) fn check(page: &Traced, header: &Line, grid: &Grid) -> Option<Finding> {
    let (text, width) = (page.text(), grid.header.len());
    let second = Line::at(text, header.next).filter(|line| !line.is_blank())?;
    let is_plain = grid.start == header.start
        && header.text.contains('|')
        && split(header, false).len() == width
        && !second.text.starts_with('+');
    if !is_plain || grid.rows.is_empty() {
        return None;
    }
    let framed = |cells: &[&str], like: &str| {
        let [left, right] =
            [like.starts_with(PIPES), like.ends_with(PIPES)].map(|has| if has { "|" } else { "" });
        format!("{left}{}{right}", cells.join("|"))
    };
    let (at, message, edit) = if is_rule(second.text) || second.text.bytes().all(|byte| byte == b'-') {
        let written: Vec<_> = split(&second, false).into_iter().map(|cell| &text[cell]).collect();
        let is_sound = written.len() == width
            && second.text.contains('|')
            && written.iter().all(|cell| is_delimiter(cell));
        // Where the rows are as wide as the delimiter, it is the header that lacks a title.
        if is_sound || written.len() > width && grid.rows.iter().any(|(_, row)| row.len() > width) {
            return None;
        }
        let kept = written.iter().map(|cell| as_delimiter(cell)).chain(std::iter::repeat("---".to_owned()));
        let cells: Vec<_> = kept.take(width).collect();
        let like = if second.text.contains(PIPES) { second.text } else { header.text };
        let new = framed(&Vec::from_iter(cells.iter().map(String::as_str)), like);
        let (place, old) = (page.place(second.start), second.text.to_owned());
        let edit = Edit { place, before: None, old, new, aligned_with: None };
        (second.start, "the table's delimiter row does not match its header", edit)
    } else if grid.header.iter().all(|cell| !text[cell.clone()].contains('`')) && has_titles(text, grid) {
        let last = header.text.chars().next_back()?;
        let mut place = page.place(header.end() - last.len_utf8());
        place.column += 1;
        let new = format!("\n{}", framed(&vec!["---"; width], header.text));
        let aligned_with = Some(page.place(second.start));
        let edit = Edit { place, before: Some(last), old: String::new(), new, aligned_with };
        (header.start, "the table has no delimiter row", edit)
    } else {
        return None;
    };
    let help = format!("GitHub shows it as a table only with this under its header: `{}`", edit.new.trim());
    let finding = Finding::new(codes::TABLE_DELIMITER, &page.place(at), message);
    Some(finding.with_help(help).with_repair(Repair::Edit(edit)))
}

fn is_delimiter(cell: &str) -> bool {
    let cell = cell.trim();
    let dashes = cell.strip_prefix(':').unwrap_or(cell);
    let dashes = dashes.strip_suffix(':').unwrap_or(dashes);
    !dashes.is_empty() && dashes.bytes().all(|byte| byte == b'-')
}

/// Keeps its width and its alignment where it can.
fn as_delimiter(cell: &str) -> String {
    let plain = cell.replace(['–', '—', '─', '='], "-").replace('：', ":");
    if is_delimiter(&plain) { plain } else { "---".to_owned() }
}

/// With no delimiter, the first row may as well be data. Two titles of columns show that it is not.
fn has_titles(text: &str, grid: &Grid) -> bool {
    let lists = [words::NAME_COLUMN, words::FIELD_COLUMN, words::TYPE_COLUMN, words::DESCRIPTION_COLUMN];
    let titles =
        grid.header.iter().map(|cell| text[cell.clone()].trim_matches([' ', '\t', '*']).to_lowercase());
    titles.filter(|title| lists.iter().any(|list| Vocabulary::default().is(list, title))).count() > 1
}

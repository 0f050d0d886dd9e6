//! The first pass over a page: lifts out what CommonMark would misread, and leaves it plain Markdown.

mod tags;

use std::ops::Range;

use super::{
    Code, Component, code,
    container::{Closer, Container, closes_marks},
    delimiter, fenced_table,
    html::Closers,
    inline::{attribute_list, listed_id},
    line::Line,
    pipe_table,
    table::Grid,
    tree::ListMark,
};
use crate::{
    finding::Finding,
    source::{Format, Source, Traced, limits, markup::Fence},
    vocabulary::pages as words,
};

/// Stands in the Markdown for what was lifted out. CommonMark lets it interrupt a paragraph, and ends it with its line.
pub(super) const PLACEHOLDER: &str = "<!---->";

/// Shows nothing, but keeps a line that starts with a tag from being read as a block of HTML.
const INVISIBLE: &str = "&#8203;";

#[derive(Debug, Default)]
pub(super) struct Outline {
    pub markdown: Traced,
    /// Each with the offset of its placeholder in `markdown`.
    pub lifted: Vec<(usize, Lifted)>,
}

#[derive(Debug)]
pub(super) enum Lifted {
    Code(Code),
    Comment(Code),
    Table(Grid),
    /// Its level, and the range of the page that holds its text.
    Heading(u8, Range<usize>),
    Anchor(String),
    /// The title of a container, and its offset in the page.
    Label(String, usize),
    List(ListMark),
    Component(Component),
    ComponentEnds,
    Break,
    /// The ends of a panel whose title stands as a paragraph.
    Panel,
    PanelEnds,
}

struct Scanner<'a> {
    source: &'a Source,
    page: &'a Traced,
    text: &'a str,
    findings: &'a mut Vec<Finding>,
    is_markdown: bool,
    outline: Outline,
    closers: Closers,
    last_comment_end: Option<usize>,
    containers: Vec<Container>,
    /// Where the latest HTML table that only lays out its content ends.
    layout_end: usize,
    /// The page is text copied out of a browser.
    is_pasted: bool,
    /// The indentation of the content of the latest list item, while its list lasts.
    item_indent: Option<usize>,
    in_paragraph: bool,
    quotes: usize,
    /// The indentation of the current line as written.
    written_indent: usize,
}

pub(super) fn read(source: &Source, findings: &mut Vec<Finding>) -> Outline {
    let text = source.content.text();
    let mut scanner = Scanner {
        source,
        page: &source.content,
        text,
        findings,
        is_markdown: source.format == Format::Markdown,
        outline: Outline::default(),
        closers: Closers::of(text),
        last_comment_end: text.rfind("-->"),
        containers: Vec::new(),
        layout_end: 0,
        is_pasted: text.contains(words::HEADING_MARK)
            && text.lines().any(|line| heading_mark(line).is_some()),
        item_indent: None,
        in_paragraph: false,
        quotes: 0,
        written_indent: 0,
    };
    let mut at = scanner.title().unwrap_or(0);
    while let Some(line) = Line::at(text, at) {
        at = scanner.line(line);
    }
    scanner.outline
}

/// The heading that a line's mark repeats, and the length of the mark.
fn heading_mark(line: &str) -> Option<(&str, usize)> {
    let quoted = line.strip_prefix('[').unwrap_or(line).strip_prefix(words::HEADING_MARK)?;
    let (title, rest) = quoted.strip_prefix(['“', '"'])?.split_once(['”', '"'])?;
    let rest = rest.strip_prefix("](").and_then(|link| link.split_once(')')).map_or(rest, |(_, rest)| rest);
    Some((title, line.len() - rest.len()))
}

impl<'a> Scanner<'a> {
    /// The first line of a pasted page is its title. Gives the offset after it.
    fn title(&mut self) -> Option<usize> {
        const LONGEST: usize = 80;
        let first =
            Line::at(self.text, self.text.len() - self.text.trim_start().len()).filter(|_| self.is_pasted)?;
        let second = first.following(self.text).find(|line| !line.is_blank())?;
        let is_title = first.text.starts_with(char::is_alphanumeric) && first.text.len() <= LONGEST;
        (is_title && heading_mark(second.text).is_none() && heading_mark(first.text).is_none()).then(|| {
            self.lift(0, Lifted::Heading(1, first.start..first.end()));
            first.next
        })
    }

    /// Reads a line, and those that belong to a block that it opens. Gives the offset of the next.
    fn line(&mut self, mut line: Line<'a>) -> usize {
        if line.is_blank() || line.quotes != self.quotes {
            self.end_paragraph();
            self.quotes = line.quotes;
        }
        if line.is_blank() {
            return line.next;
        }
        self.written_indent = line.indent;
        let outdents =
            |open: &Container| matches!(open.closer, Closer::Outdent(indent) if line.indent <= indent);
        if let Some(index) = self.containers.iter().position(outdents) {
            self.close(index, 0);
        }
        line.indent = line.indent.saturating_sub(self.containers.last().map_or(0, |open| open.margin));
        if line.indent == 0 {
            self.item_indent = None;
        }
        let has_indented_code = self.source.format != Format::Html
            && self.containers.is_empty()
            && !self.source.path.ends_with(".mdx");
        if !has_indented_code && self.item_indent.is_none() {
            line.indent = 0;
        }
        let mut is_whole = true;
        loop {
            let end = self.block(&line, is_whole).unwrap_or_else(|| self.prose(&mut line, is_whole));
            if end >= line.next {
                if self.text[..end].ends_with('\n') {
                    return end;
                }
                let Some(last) = Line::within_quotes(self.text, end, 0) else { return end };
                line = Line { indent: line.indent, quotes: line.quotes, ..last };
            } else {
                line = line.from(end);
            }
            if line.is_blank() {
                return line.next;
            }
            is_whole = false;
        }
    }

    /// Reads the block that starts the line, if one does. Gives the offset after it.
    fn block(&mut self, line: &Line<'a>, is_whole: bool) -> Option<usize> {
        if let Some(fence) = Fence::read(line.text) {
            let (mut code, end) = code::fenced(self.page, line, &fence, self.written_indent, self.findings);
            if code.title.is_empty() {
                code.title = self.code_title();
            }
            self.lift(line.indent, Lifted::Code(code));
            return Some(end);
        }
        if let Some((title, length)) = heading_mark(line.text) {
            self.mark_heading(title, line);
            return Some(line.start + length);
        }
        // Looking for a table in each remainder of a very long line would be quadratic.
        if let Some(end) = (is_whole || line.text.len() < 1024).then(|| self.table(line)).flatten() {
            return Some(end);
        }
        if is_whole
            && !self.in_paragraph
            && line.indent >= self.item_indent.unwrap_or(0) + 4
            && line.list_marker().is_none_or(|_| self.item_indent.is_none())
        {
            return Some(self.indented_code(line));
        }
        if let Some(container) = Container::of_line(line, self.written_indent).filter(|_| is_whole) {
            self.open(container, line, line.end());
        } else if closes_marks(line) {
            let index = self.containers.iter().rposition(|open| open.closer == Closer::Marks);
            self.close(index.unwrap_or(self.containers.len()), line.indent);
        } else if is_whole
            && !self.in_paragraph
            && !self.containers.is_empty()
            && matches!(line.text, "---" | "***")
        {
            self.rule(line);
        } else if attribute_list(line.text) == Some(line.text.len()) {
            listed_id(line.text).into_iter().for_each(|id| self.lift(line.indent, Lifted::Anchor(id)));
        } else if let Some((kind, _)) = line
            .text
            .strip_prefix("[!")
            .filter(|_| line.quotes > 0 && is_whole)
            .and_then(|alert| alert.split_once(']'))
        {
            return Some(line.start + kind.len() + "[!]".len());
        } else if line.text.starts_with("!> ") || line.text.starts_with("?> ") {
            return Some(line.start + "!> ".len());
        } else if let Some((literal, _)) =
            self.text[line.start..].strip_prefix("{`").and_then(|rest| rest.split_once('`'))
        {
            // Code as a JSX template literal.
            let end = line.start + "{`".len() + literal.len();
            let code =
                code::of_range(self.page, line.start, end - literal.trim_start_matches('\n').len()..end);
            self.lift(line.indent, Lifted::Code(Code { title: self.code_title(), ..code }));
            return Some(end + 1 + usize::from(self.text[end..].starts_with("`}")));
        } else if code::starts_json(&self.text[line.start..]) {
            let end = line.start + code::json_length(&self.text[line.start..]);
            let code = code::of_range(self.page, line.start, line.start..end);
            self.lift(
                line.indent,
                Lifted::Code(Code { language: "json".into(), title: self.code_title(), ..code }),
            );
            return Some(end);
        } else if !words::CONTENTS_MARKS.iter().any(|mark| line.text.eq_ignore_ascii_case(mark)) {
            return self.tag(line);
        }
        Some(line.next)
    }

    /// Within a panel or a component, a rule only parts its entries.
    fn rule(&mut self, line: &Line) {
        if self.containers.iter().any(|open| open.is_labelled || open.is_component) {
            self.end_paragraph();
        } else {
            self.lift(line.indent, Lifted::Break);
        }
    }

    /// That of the innermost container that has one.
    fn code_title(&self) -> String {
        self.containers
            .iter()
            .rev()
            .map(|open| &open.title)
            .find(|title| !title.is_empty())
            .cloned()
            .unwrap_or_default()
    }

    fn table(&mut self, line: &Line<'a>) -> Option<usize> {
        let is_code = line.indent >= 4 && self.item_indent.is_none();
        let tabbed = || pipe_table::read_tabbed(self.text, line).filter(|_| !is_code);
        let found = fenced_table::read(self.text, line).or_else(|| {
            let found = pipe_table::read(self.text, line)?;
            if self.is_markdown && !is_code {
                self.findings.extend(delimiter::check(self.page, line, &found.grid));
            }
            Some(found)
        });
        let found = found.or_else(tabbed)?;
        if found.grid.start > line.start && found.grid.start < line.end() {
            self.write(&Line { text: self.text[line.start..found.grid.start].trim_end(), ..*line });
        }
        self.lift(line.indent, Lifted::Table(found.grid));
        Some(found.end)
    }

    fn indented_code(&mut self, first: &Line<'a>) -> usize {
        let margin = self.written_indent - first.indent + self.item_indent.unwrap_or(0) + 4;
        let belongs =
            |line: &Line| line.is_blank() || line.indent >= margin && Fence::read(line.text).is_none();
        let mut at = first.next;
        let rest = std::iter::from_fn(|| {
            Line::within_quotes(self.text, at, first.quotes).inspect(|line| at = line.next)
        });
        let mut lines: Vec<_> = [Line { indent: self.written_indent, ..*first }]
            .into_iter()
            .chain(rest.take_while(belongs))
            .collect();
        while lines.pop_if(|line| line.is_blank()).is_some() {}
        let ranges = lines.iter().map(|line| {
            let start = code::content_start(self.text, line, margin);
            start..line.end()
        });
        self.lift(
            self.item_indent.unwrap_or(0),
            Lifted::Code(code::of_lines(self.page, first.start, ranges)),
        );
        lines.last().unwrap_or(first).next
    }

    /// Turns the text just written into a heading, if the mark repeats it.
    fn mark_heading(&mut self, title: &str, mark: &Line) {
        let markdown = &mut self.outline.markdown;
        let before = markdown.text().trim_end().strip_suffix(title).filter(|_| !title.is_empty());
        let written = self.text[..mark.start].trim_end();
        if let Some(before) =
            before.filter(|before| !before.trim_end().ends_with('#') && written.ends_with(title))
            && self.outline.lifted.last().is_none_or(|(at, _)| at + PLACEHOLDER.len() <= before.len())
        {
            markdown.truncate(before.len());
            markdown.push_filler("\n");
            self.lift(0, Lifted::Heading(2, written.len() - title.len()..written.len()));
        }
    }

    /// Writes the line up to the next block within it. Gives the offset of that.
    fn prose(&mut self, line: &mut Line<'a>, is_whole: bool) -> usize {
        let marker = line
            .list_marker()
            .filter(|_| is_whole && !line.text.trim_start_matches(['*', '-', ' ']).is_empty());
        let content = marker.map_or(*line, |length| line.from(line.start + length));
        let end =
            if Fence::read(content.text).is_some() { Some(content.start) } else { self.next_block(&content) };
        let end = end.filter(|end| *end > line.start);
        self.write(&Line { text: self.text[line.start..end.unwrap_or(line.end())].trim_end(), ..*line });
        if let Some(length) = marker {
            let width = line.text[..length].chars().count() + 1;
            line.indent += width;
            self.written_indent += width;
            self.item_indent = Some(line.indent);
        }
        end.unwrap_or(line.next)
    }

    /// Writes a line of Markdown, mending what CommonMark would take amiss.
    fn write(&mut self, line: &Line) {
        let out = &mut self.outline.markdown;
        out.push_filler(&" ".repeat(line.indent.min(4 * limits::NESTING + 8)));
        let after_hashes = line.text.trim_start_matches('#');
        let level = line.text.len() - after_hashes.len();
        let lacks_space =
            after_hashes.starts_with(|c: char| c.is_alphabetic() && (level > 1 || !c.is_lowercase()));
        let mut start = line.start;
        if let Some(length) = line.list_marker() {
            let marker = &line.text[..length];
            out.push_replacement(if marker.is_ascii() { marker } else { "-" }, self.page, start);
            out.push_filler(" ");
            start = line.from(start + length).start;
        } else if (1..=6).contains(&level) && lacks_space {
            out.push_slice(self.page, start..start + level);
            out.push_filler(" ");
            start += level;
        }
        let rest = &self.text[start..line.end()];
        // `:id` would be a definition, and the footnote `[^1]: x` a link's.
        if rest.starts_with(['<', ':']) || rest.starts_with("[^") {
            out.push_replacement(INVISIBLE, self.page, start);
        }
        out.push_slice(self.page, start..line.end());
        // A marker alone would underline the line above.
        if matches!(line.text, "-" | "*" | "+") {
            out.push_filler(" ");
            out.push_filler(INVISIBLE);
        }
        out.push_filler("\n");
        self.in_paragraph = level == 0 && !line.text.starts_with("---") && !line.text.starts_with("===");
    }

    fn end_paragraph(&mut self) {
        if !self.outline.markdown.text().ends_with("\n\n") {
            self.outline.markdown.push_filler("\n");
        }
        self.in_paragraph = false;
    }

    fn lift(&mut self, indent: usize, lifted: Lifted) {
        let out = &mut self.outline.markdown;
        out.push_filler(&" ".repeat(indent.min(self.item_indent.unwrap_or(0)).min(4 * limits::NESTING)));
        self.outline.lifted.push((out.len(), lifted));
        out.push_filler(PLACEHOLDER);
        out.push_filler("\n");
        self.in_paragraph = false;
    }

    /// Opens a container whose content starts at `content`.
    fn open(&mut self, mut container: Container, line: &Line, content: usize) {
        self.end_paragraph();
        let rest = &self.text[content..];
        let blank = &rest[..rest.len() - rest.trim_start().len()];
        let first_indent =
            blank.rsplit_once('\n').map(|(_, indent)| indent.len() + 3 * indent.matches('\t').count());
        let outer_margin = self.containers.last().map_or(0, |outer| outer.margin);
        container.margin = first_indent.map_or(outer_margin, |indent| indent.saturating_sub(line.indent));
        let rest = rest.trim_start();
        let is_code =
            ["```", "~~~", "{`", "<pre"].iter().any(|code| rest.starts_with(code)) || code::starts_json(rest);
        let has_label = !container.title.is_empty() && !is_code;
        container.is_labelled |= has_label;
        if container.is_labelled && self.containers.len() < limits::NESTING {
            self.lift(line.indent, Lifted::Panel);
        }
        if has_label {
            self.lift(line.indent, Lifted::Label(container.title.clone(), line.start));
        }
        if self.containers.len() < limits::NESTING {
            self.containers.push(container);
        } else if container.is_component {
            self.lift(line.indent, Lifted::ComponentEnds);
        }
    }

    /// Closes the container at `index` and those within it.
    fn close(&mut self, index: usize, indent: usize) {
        self.end_paragraph();
        for container in self.containers.split_off(index) {
            if container.is_component {
                self.lift(indent, Lifted::ComponentEnds);
            } else if container.is_labelled {
                self.lift(indent, Lifted::PanelEnds);
            }
        }
    }
}

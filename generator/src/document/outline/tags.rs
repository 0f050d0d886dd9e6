//! The blocks that start with `<`: comments, HTML elements and components.

use super::{Lifted, Scanner};
use crate::{
    document::{
        Component, Text, code, codes,
        container::{Closer, Container},
        html::{self, Element, Tag},
        html_table,
        line::Line,
        tree::ListMark,
    },
    finding::Finding,
    source::{
        Format,
        markup::{Fence, code_span},
    },
};

impl<'a> Scanner<'a> {
    /// The offset of the first block that starts within a line of prose.
    pub(super) fn next_block(&self, line: &Line) -> Option<usize> {
        let mut at = 0;
        loop {
            at += line.text[at..].find(['<', '`', '{', '\\'])?;
            let (before, rest) = (&line.text[..at], &self.text[line.start + at..]);
            let is_block = match rest.as_bytes()[0] {
                b'{' => {
                    let is_loose = self.is_pasted || self.source.format == Format::Text;
                    (is_loose || at + 1 == line.text.len()) && code::starts_json(rest)
                }
                // A comment within a line is left to the inline reader.
                b'<' if rest.starts_with("<!--") => {
                    !line.text.ends_with("-->") && !line.text[at..].contains("-->")
                }
                b'<' => self.block_tag(line.start + at, false).is_some() && !line.is_heading(),
                _ => false,
            };
            if is_block {
                let array = before.trim_end().strip_suffix('[').filter(|_| rest.starts_with('{'));
                return Some(line.start + array.map_or(at, str::len));
            }
            let is_escape = rest.starts_with("\\<") || rest.starts_with("\\`");
            at += if is_escape { 2 } else { code_span(&line.text[at..]).max(1) };
        }
    }

    /// The tag at `at`, if it opens or closes a block. A component opens one only at the start of a line.
    fn block_tag(&self, at: usize, starts_line: bool) -> Option<Tag<'a>> {
        let tag = Tag::read(&self.text[at..])?;
        let before = &self.text[..at];
        let has_rows =
            || Tag::read(self.text[at + tag.length..].trim_start()).is_some_and(|next| next.is("tr"));
        let closed = self.closers.follow(&tag, at) || tag.is("table") && has_rows();
        let is_block = match tag.element() {
            Element::Component if tag.closing => starts_line || self.open_index(&tag).is_some(),
            Element::Component => starts_line,
            Element::Hidden => closed && !tag.closing && (starts_line || self.source.format == Format::Html),
            // `/tables/<table>/rows` is a route even on a page that has HTML tables.
            _ if before.ends_with('/') => false,
            Element::Break => starts_line && tag.is("hr"),
            Element::Heading(_) | Element::Pre => closed || tag.closing,
            Element::Table | Element::List | Element::Item | Element::Division => true,
            _ => false,
        };
        (is_block && tag.is_markup(before, closed)).then_some(tag)
    }

    fn open_index(&self, tag: &Tag) -> Option<usize> {
        self.containers.iter().rposition(|open| matches!(&open.closer, Closer::Tag(name) if tag.is(name)))
    }

    /// Reads the comment or block tag that starts the line, if one does. Gives the offset after it.
    pub(super) fn tag(&mut self, line: &Line<'a>) -> Option<usize> {
        let (start, rest) = (line.start, &self.text[line.start..]);
        if rest.starts_with("<!--") {
            return Some(self.comment(line));
        } else if rest.get(..9).is_some_and(|start| start.eq_ignore_ascii_case("<!doctype")) {
            return Some(line.text.find('>').map_or(line.next, |end| start + end + 1));
        }
        let tag = self.block_tag(start, true)?;
        let after = start + tag.length;
        let element = tag.element();
        let is_anchor = tag.name.to_lowercase().contains("anchor");
        if let Some(id) = tag.anchor().filter(|_| is_anchor || element != Element::Component) {
            self.lift(line.indent, Lifted::Anchor(id));
        }
        match element {
            Element::List | Element::Item => {
                match self.open_index(&tag) {
                    Some(index) if tag.closing => self.close(index, line.indent),
                    _ if element == Element::List && !tag.closing => self.container(&tag, line),
                    _ => self.end_paragraph(),
                }
                if let Some(mark) = ListMark::of(&tag, &self.text[after..]) {
                    self.lift(line.indent, Lifted::List(mark));
                }
            }
            _ if tag.closing => {
                self.close(self.open_index(&tag).unwrap_or(self.containers.len()), line.indent)
            }
            Element::Table if start >= self.layout_end => {
                let (blocks, end) = html_table::read(self.page, start);
                // A table around fenced code only lays it out.
                if self.text[start..end].lines().any(|line| Fence::read(line.trim_start()).is_some()) {
                    self.layout_end = end;
                    self.open(Container::of_tag(&tag, false), line, after);
                    return Some(after);
                }
                blocks.into_iter().for_each(|block| self.lift(line.indent, block));
                return Some(end.max(after));
            }
            Element::Heading(_) | Element::Pre | Element::Hidden if !tag.self_closing => {
                let (inside, end) = html::element_end(rest, &tag).unwrap_or((tag.length, tag.length));
                if let Element::Heading(level) = element {
                    self.lift(0, Lifted::Heading(level, after..start + inside));
                } else if element == Element::Pre {
                    let mut code = code::preformatted(self.page, &tag, start, start + inside);
                    if code.title.is_empty() {
                        code.title = self.code_title();
                    }
                    self.lift(line.indent, Lifted::Code(code));
                }
                return Some(start + end);
            }
            _ if is_anchor => {}
            Element::Break => self.rule(line),
            _ => self.container(&tag, line),
        }
        Some(after)
    }

    fn container(&mut self, tag: &Tag, line: &Line) {
        let container = Container::of_tag(tag, tag.element() == Element::Component);
        let is_component = container.is_component;
        if is_component {
            let component = Component {
                name: tag.name.to_ascii_lowercase(),
                attributes: tag.attributes(),
                text: Text { spans: Vec::new(), place: self.page.place(line.start) },
                depth: self.containers.iter().filter(|open| open.is_component).count(),
            };
            self.lift(line.indent, Lifted::Component(component));
        }
        if !tag.self_closing && !tag.is("p") && self.closers.follow(tag, line.start) {
            self.open(container, line, line.start + tag.length);
        } else if is_component {
            self.lift(line.indent, Lifted::ComponentEnds);
        } else {
            self.end_paragraph();
        }
    }

    fn comment(&mut self, line: &Line) -> usize {
        let inside = line.start + "<!--".len();
        let is_closed = self.last_comment_end.is_some_and(|last| last >= inside);
        let Some(length) = is_closed.then(|| self.text[inside..].find("-->")).flatten() else {
            let finding = Finding::new(
                codes::UNCLOSED_BLOCK,
                &self.page.place(line.start),
                "this comment is never closed",
            );
            self.findings
                .push(finding.with_help("end it with `-->`; what follows is read as part of the page"));
            return inside;
        };
        let start = inside + length - self.text[inside..inside + length].trim_start().len();
        self.lift(
            line.indent,
            Lifted::Comment(code::of_range(self.page, line.start, start..inside + length)),
        );
        inside + length + "-->".len()
    }
}

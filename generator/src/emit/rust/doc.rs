//! Descriptions as doc comments that rustdoc and clippy take for plain prose.

use proc_macro2::TokenStream;
use pulldown_cmark::{Event, Parser, Tag, TagEnd};
use quote::quote;

const WIDTH: usize = 88;

/// The doc comment for a description from the model; nothing for an empty one.
pub(super) fn comment(description: &str) -> TokenStream {
    Doc::default().description(description).into_tokens()
}

/// A doc comment, built a paragraph at a time.
#[derive(Clone, Debug, Default)]
pub(super) struct Doc {
    lines: Vec<String>,
}

impl Doc {
    /// Adds CommonMark from the pages. Only its text, code spans and web links are kept as such.
    pub fn description(mut self, markdown: &str) -> Self {
        if is_plain(markdown) {
            return self.markdown(markdown);
        }
        let mut paragraph = Paragraph::default();
        let mut link: Option<String> = None;
        for event in Parser::new(markdown) {
            match event {
                Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => {
                    paragraph.pending.push_str(&text);
                }
                Event::Code(text) => paragraph.markup(&code(&text), link.is_some()),
                Event::SoftBreak | Event::HardBreak => paragraph.pending.push(' '),
                Event::Start(Tag::Link { dest_url, .. }) if link.is_none() && is_web(&dest_url) => {
                    paragraph.markup("[", false);
                    link = Some(format!("]({})", destination(&dest_url)));
                }
                Event::End(TagEnd::Link) => {
                    if let Some(end) = link.take() {
                        paragraph.markup(&end, true);
                    }
                }
                Event::Start(Tag::Item)
                | Event::End(
                    TagEnd::Paragraph
                    | TagEnd::Heading(_)
                    | TagEnd::CodeBlock
                    | TagEnd::HtmlBlock
                    | TagEnd::Item,
                ) => self.wrap(&paragraph.take()),
                _ => {}
            }
        }
        self.wrap(&paragraph.take());
        self
    }

    /// Adds plain text from the pages or the config: a title, a summary, a notice.
    pub fn text(mut self, text: &str) -> Self {
        for text in text.split("\n\n") {
            self.wrap(&Paragraph { pending: text.to_owned(), ..Paragraph::default() }.take());
        }
        self
    }

    /// Adds a paragraph of our own Markdown. Anything from the pages goes into it through [`code`].
    pub fn markdown(mut self, markdown: &str) -> Self {
        self.wrap(markdown);
        self
    }

    /// Adds our own lines as they are, for a list or a code block.
    pub fn verbatim(mut self, lines: &str) -> Self {
        self.start_paragraph();
        self.lines.extend(
            lines.lines().map(|line| if line.is_empty() { String::new() } else { format!(" {line}") }),
        );
        self
    }

    /// Adds our own Markdown if nothing has been said yet.
    pub fn or(self, markdown: impl FnOnce() -> String) -> Self {
        if self.lines.is_empty() { self.markdown(&markdown()) } else { self }
    }

    /// As `///` lines.
    pub fn into_tokens(self) -> TokenStream {
        let lines = self.lines;
        quote!(#(#[doc = #lines])*)
    }

    /// As `//!` lines.
    pub fn to_inner_tokens(&self) -> TokenStream {
        let lines = &self.lines;
        quote!(#(#![doc = #lines])*)
    }

    /// As the text of a Markdown file.
    pub fn to_markdown(&self) -> String {
        self.lines.iter().map(|line| line.trim_start()).collect::<Vec<_>>().join("\n")
    }

    fn start_paragraph(&mut self) {
        if !self.lines.is_empty() {
            self.lines.push(String::new());
        }
    }

    fn wrap(&mut self, markdown: &str) {
        let mut words = markdown.split_ascii_whitespace();
        let Some(first) = words.next() else { return };
        self.start_paragraph();
        let mut line = format!(" {}", defuse(first));
        for word in words {
            if line.len() + word.len() >= WIDTH && !starts_block(word) {
                self.lines.push(std::mem::take(&mut line));
            }
            line.extend([" ", word]);
        }
        self.lines.push(line);
    }
}

/// Any text as a code span.
pub(super) fn code(text: &str) -> String {
    let text: String = text.chars().filter_map(visible).collect();
    let text = text.trim();
    if text.is_empty() {
        return "`\"\"`".to_owned();
    }
    let longest_run = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let (fence, pad) = ("`".repeat(longest_run + 1), if longest_run > 0 { " " } else { "" });
    format!("{fence}{pad}{text}{pad}{fence}")
}

/// Markdown so far, and the text that has yet to be escaped: the parser gives a bare URL in pieces.
#[derive(Default)]
struct Paragraph {
    markdown: String,
    pending: String,
}

impl Paragraph {
    fn markup(&mut self, markup: &str, in_link: bool) {
        let text: String = self.pending.drain(..).filter_map(visible).collect();
        let mut rest = &*text;
        while let Some((start, end)) = find_url(rest).filter(|_| !in_link) {
            self.escape(&rest[..start]);
            self.markdown.extend(["<", &rest[start..end], ">"]);
            rest = &rest[end..];
        }
        self.escape(rest);
        if markup.starts_with('[') && self.markdown.ends_with('!') {
            self.markdown.insert(self.markdown.len() - 1, '\\');
        } else if markup.starts_with('`') && self.markdown.ends_with('`') {
            self.markdown.push(' ');
        }
        self.markdown.push_str(markup);
    }

    fn escape(&mut self, text: &str) {
        let mut chars = text.chars().peekable();
        while let Some(c) = chars.next() {
            let next = chars.peek().copied();
            let special = match c {
                '\\' | '`' | '*' | '[' | ']' | '<' | '~' | '|' => true,
                '_' => {
                    !(self.markdown.ends_with(char::is_alphanumeric)
                        && next.is_some_and(char::is_alphanumeric))
                }
                '&' => next.is_some_and(|next| next == '#' || next.is_ascii_alphabetic()),
                '^' => self.markdown.ends_with('['),
                _ => false,
            };
            if special {
                self.markdown.push('\\');
            }
            self.markdown.push(c);
        }
    }

    fn take(&mut self) -> String {
        self.markup("", false);
        std::mem::take(&mut self.markdown)
    }
}

/// rustc refuses characters that turn the direction of text, and clippy those of no width.
pub(super) fn is_invisible(c: char) -> bool {
    matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{200b}' | '\u{ad}' | '\u{2060}' | '\u{feff}')
}

fn visible(c: char) -> Option<char> {
    if c.is_whitespace() { Some(' ') } else { (!c.is_control() && !is_invisible(c)).then_some(c) }
}

/// Most descriptions are one line with nothing to parse or escape.
fn is_plain(markdown: &str) -> bool {
    let is_safe = |byte: u8| matches!(byte, b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b' ' | b'\''..=b')' | b','..=b'/' | b'"' | b';');
    markdown.bytes().all(is_safe)
}

fn is_web(url: &str) -> bool {
    url.starts_with("http://") || url.starts_with("https://")
}

fn find_url(text: &str) -> Option<(usize, usize)> {
    let (start, _) = text.match_indices("http").find(|(start, _)| is_web(&text[*start..]))?;
    let url = text[start..].split(|c: char| !c.is_ascii_graphic() || "<>\"`".contains(c)).next()?;
    let url = url.trim_end_matches(['.', ',', ';', ':', '!', '?', ')', ']', '\'']);
    Some((start, start + url.len()))
}

fn destination(url: &str) -> String {
    let plain = |byte: u8| byte.is_ascii_graphic() && !b"()<>\\`\"|".contains(&byte);
    url.bytes()
        .map(|byte| if plain(byte) { char::from(byte).to_string() } else { format!("%{byte:02X}") })
        .collect()
}

/// Whether a line that starts with this word could be a list, a heading, a quote, a table or a fence.
fn starts_block(word: &str) -> bool {
    let after_digits = word.trim_start_matches(|c: char| c.is_ascii_digit());
    (word.starts_with(['-', '+', '*', '#', '>', '=', ':', '|', '~', '_']) || word.starts_with("```"))
        || (word.starts_with('<') && !word.starts_with("<http"))
        || (after_digits.len() < word.len() && matches!(after_digits, "." | ")"))
}

fn defuse(word: &str) -> String {
    match word.find(|c: char| !c.is_ascii_digit()) {
        Some(at) if starts_block(word) && !word.starts_with(['`', '*']) => {
            format!("{}\\{}", &word[..at], &word[at..])
        }
        _ => word.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rendered(description: &str) -> String {
        Doc::default().description(description).to_markdown()
    }

    #[test]
    fn brackets_tags_and_bare_urls_stay_text() {
        assert_eq!(rendered("A [thing] in <b> or a_b"), r"A \[thing\] in \<b> or a_b");
        assert_eq!(rendered("See https://example.com/a_b_."), "See <https://example.com/a_b_>.");
        assert_eq!(rendered("[`x`](https://example.com/(1))"), "[`x`](https://example.com/%281%29)");
        assert_eq!(rendered("a\u{202e}b\tc"), "ab c");
    }

    #[test]
    fn blocks_become_paragraphs() {
        assert_eq!(rendered("Run:\n\n    boom()\n\n```\n- bang()\n```"), "Run:\n\nboom()\n\n\\- bang()");
    }

    #[test]
    fn wrapping_starts_no_list() {
        for padding in 0..12 {
            let text = rendered(&format!("{} {}", "a".repeat(padding), "word - more 1. ".repeat(30)));
            assert!(text.lines().count() > 3);
            assert!(text.lines().all(|line| !line.starts_with(['-', '1'])), "{text}");
        }
    }
}

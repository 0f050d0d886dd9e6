//! Markup that is safe to put in a page. Text from the pages becomes [`Html`] only by being escaped.

use std::fmt;

use askama::{Template, filters::HtmlSafe};
use pulldown_cmark::{Event, Parser, Tag, TagEnd};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Html(String);

impl Html {
    pub fn render(template: &impl Template) -> Self {
        Self(template.render().expect("the site's templates write only to memory"))
    }

    /// A description as paragraphs. HTML in it stays text, images are not fetched, and only web links link.
    pub fn prose(markdown: &str) -> Self {
        let mut html = Self::default();
        let markdown = markdown.trim();
        if is_plain(markdown) {
            if !markdown.is_empty() {
                html.markup("<p>").text(markdown).markup("</p>");
            }
            return html;
        }
        let mut kept_links = Vec::new();
        let events = Parser::new(markdown).filter_map(|event| match event {
            Event::Html(text) | Event::InlineHtml(text) => Some(Event::Text(text)),
            Event::Start(Tag::HtmlBlock | Tag::Heading { .. }) => Some(Event::Start(Tag::Paragraph)),
            Event::End(TagEnd::HtmlBlock | TagEnd::Heading(_)) => Some(Event::End(TagEnd::Paragraph)),
            Event::Start(Tag::Image { .. }) | Event::End(TagEnd::Image) => None,
            Event::Start(Tag::Link { ref dest_url, .. }) => {
                let is_web = dest_url.starts_with("https://") || dest_url.starts_with("http://");
                kept_links.push(is_web);
                is_web.then_some(event)
            }
            Event::End(TagEnd::Link) => (kept_links.pop() == Some(true)).then_some(event),
            _ => Some(event),
        });
        pulldown_cmark::html::push_html(&mut html.0, events);
        html.0.truncate(html.0.trim_end().len());
        html
    }

    /// Plain text in which backticks mark code, as in a finding's message.
    pub fn message(text: &str) -> Self {
        let mut html = Self::default();
        let mut rest = text;
        while let Some((before, after)) = rest.split_once('`')
            && let Some((code, after)) = after.split_once('`')
        {
            html.text(before).markup("<code>").text(code).markup("</code>");
            rest = after;
        }
        html.text(rest);
        html
    }

    /// Being `'static`, the markup cannot come from the pages.
    pub fn markup(&mut self, markup: &'static str) -> &mut Self {
        self.0.push_str(markup);
        self
    }

    /// Safe between tags and in a double-quoted attribute.
    pub fn text(&mut self, text: &str) -> &mut Self {
        let mut start = 0;
        for (index, byte) in text.bytes().enumerate() {
            let entity = match byte {
                b'&' => "&amp;",
                b'<' => "&lt;",
                b'>' => "&gt;",
                b'"' => "&quot;",
                _ => continue,
            };
            self.0.push_str(&text[start..index]);
            self.0.push_str(entity);
            start = index + 1;
        }
        self.0.push_str(&text[start..]);
        self
    }

    pub fn append(&mut self, other: &Self) -> &mut Self {
        self.0.push_str(&other.0);
        self
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn into_string(self) -> String {
        self.0
    }
}

impl fmt::Display for Html {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl HtmlSafe for Html {}

/// Most descriptions hold no Markdown, and need no parser.
fn is_plain(markdown: &str) -> bool {
    markdown.chars().next().is_none_or(char::is_alphabetic)
        && !markdown.bytes().any(|byte| b"\\`*_[<&\n".contains(&byte))
}

/// The start of a description as one line of plain text, of about `most` characters at most.
pub(super) fn gist(markdown: &str, most: usize) -> String {
    let paragraph = markdown.trim().split("\n\n").next().unwrap_or_default();
    let mut text = String::new();
    if is_plain(paragraph) {
        text.push_str(paragraph);
    } else {
        for event in Parser::new(paragraph) {
            match event {
                Event::Text(part) | Event::Code(part) | Event::InlineHtml(part) => text.push_str(&part),
                Event::SoftBreak | Event::HardBreak => text.push(' '),
                _ => {}
            }
        }
    }
    if let Some((limit, _)) = text.char_indices().nth(most) {
        let start = &text[..limit];
        let late = |end: &usize| *end > limit / 3;
        return match start.rfind(". ").filter(late) {
            Some(end) => start[..=end].to_owned(),
            None => format!("{}…", &start[..start.rfind(' ').filter(late).unwrap_or(limit)]),
        };
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prose_keeps_code_and_web_links() {
        assert_eq!(
            Html::prose("See `a<b` in [it](https://example.com/?a=\"b\").").0,
            "<p>See <code>a&lt;b</code> in <a href=\"https://example.com/?a=%22b%22\">it</a>.</p>"
        );
    }

    #[test]
    fn prose_disarms_everything_else() {
        assert_eq!(Html::prose("[a](javascript:b()) ![c](https://example.com/d.png)").0, "<p>a c</p>");
        assert_eq!(Html::prose("A <img onerror=b>").0, "<p>A &lt;img onerror=b&gt;</p>");
        assert_eq!(Html::prose("<script>a</script>").0, "<p>&lt;script&gt;a&lt;/script&gt;</p>");
    }

    #[test]
    fn a_message_marks_only_closed_code() {
        assert_eq!(Html::message("`<a>` or `b").0, "<code>&lt;a&gt;</code> or `b");
    }

    #[test]
    fn a_gist_ends_at_a_sentence_or_a_word() {
        assert_eq!(gist("A `b` c.\n\nMore.", 20), "A b c.");
        assert_eq!(gist("One two three. Four five six.", 20), "One two three.");
        assert_eq!(gist("One two three four five six.", 20), "One two three four…");
        assert_eq!(gist("一二三四五", 3), "一二三…");
    }
}

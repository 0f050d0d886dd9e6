//! Inline text, with entities, escapes and reference links resolved and HTML tags gone.

use crate::model::Place;

#[derive(Clone, Debug, Default)]
pub(crate) struct Text {
    /// A line break or `<br>` is a `\n`; other white space is a plain space.
    pub spans: Vec<Span>,
    pub place: Place,
}

/// A run of text in one style.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Span {
    pub text: String,
    pub code: bool,
    pub strong: bool,
    pub emphasis: bool,
    pub struck: bool,
    /// The destination as written.
    pub link: Option<String>,
}

impl Text {
    /// Without styles or links.
    pub fn plain(&self) -> String {
        self.spans.iter().map(|span| span.text.as_str()).collect()
    }

    /// In the form that the [model](crate::model) keeps descriptions in.
    pub fn description(&self) -> String {
        super::description::write(&self.spans)
    }

    /// Its lines, each in the place of the first.
    pub fn lines(&self) -> Vec<Self> {
        let mut lines = vec![Vec::new()];
        for span in &self.spans {
            for (index, text) in span.text.split('\n').enumerate() {
                lines.extend((index > 0).then(Vec::new));
                if let Some(line) = lines.last_mut().filter(|_| !text.is_empty()) {
                    line.push(Span { text: text.to_owned(), ..span.clone() });
                }
            }
        }
        lines.into_iter().map(|spans| Self { spans, place: self.place.clone() }).collect()
    }

    /// The lines as one text, in the place of the first.
    pub fn join(lines: impl IntoIterator<Item = Self>) -> Self {
        let mut lines = lines.into_iter();
        let mut joined = lines.next().unwrap_or_default();
        for line in lines {
            for span in [Span { text: "\n".into(), ..Span::default() }].into_iter().chain(line.spans) {
                match joined.spans.last_mut() {
                    Some(last) if last.has_style_of(&span) => last.text.push_str(&span.text),
                    _ => joined.spans.push(span),
                }
            }
        }
        joined
    }
}

impl Span {
    pub(super) fn has_style_of(&self, other: &Self) -> bool {
        let marks = |span: &Self| (span.code, span.strong, span.emphasis, span.struck);
        marks(self) == marks(other) && self.link == other.link
    }
}

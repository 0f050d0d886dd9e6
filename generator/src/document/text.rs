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
        self.plain()
    }
}

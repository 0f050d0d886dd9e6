//! One line of a page, without the indentation and quote marks before it.

#[derive(Clone, Copy, Debug)]
pub(super) struct Line<'a> {
    /// Trimmed.
    pub text: &'a str,
    /// The offset of `text` in the page.
    pub start: usize,
    /// The offset of the line after it.
    pub next: usize,
    /// In columns.
    pub indent: usize,
    pub quotes: usize,
}

impl<'a> Line<'a> {
    pub fn at(page: &'a str, offset: usize) -> Option<Self> {
        Self::within_quotes(page, offset, usize::MAX)
    }

    /// Takes off at most `most` quote marks.
    pub fn within_quotes(page: &'a str, offset: usize, most: usize) -> Option<Self> {
        let rest = page.get(offset..).filter(|rest| !rest.is_empty())?;
        let whole = &rest[..rest.find('\n').map_or(rest.len(), |end| end + 1)];
        let (mut text, mut indent, mut quotes) = (whole, 0, 0);
        loop {
            match text.as_bytes() {
                [b' ', ..] => indent += 1,
                [b'\t', ..] => indent += 4 - indent % 4,
                [b'>', after @ ..] if quotes < most => {
                    quotes += 1;
                    text = &text[usize::from(after.starts_with(b" "))..];
                }
                _ => break,
            }
            text = &text[1..];
        }
        let text = text.trim_end_matches('\n').trim_start();
        let start = offset + whole.trim_end_matches('\n').len() - text.len();
        Some(Self { text: text.trim_end(), start, next: offset + whole.len(), indent, quotes })
    }

    pub fn end(&self) -> usize {
        self.start + self.text.len()
    }

    pub fn is_blank(&self) -> bool {
        self.text.is_empty()
    }

    pub fn is_heading(&self) -> bool {
        self.text.starts_with('#') && self.text.trim_start_matches('#').starts_with([' ', '\t'])
    }

    /// What is left of it from `offset` of the page on.
    pub fn from(&self, offset: usize) -> Self {
        let text = self.text[(offset - self.start).min(self.text.len())..].trim_start();
        Self { text, start: self.end() - text.len(), ..*self }
    }

    pub fn following(&self, page: &'a str) -> impl Iterator<Item = Self> + use<'a> {
        let mut next = self.next;
        std::iter::from_fn(move || Self::at(page, next).inspect(|line| next = line.next))
    }

    /// The length of the bullet or number that it starts with.
    pub fn list_marker(&self) -> Option<usize> {
        let after_digits = self.text.trim_start_matches(|c: char| c.is_ascii_digit());
        let after = match self.text.len() - after_digits.len() {
            0 => self.text.strip_prefix(['-', '*', '+', ':', '•', '◦', '▪', '·'])?,
            1..=9 => after_digits.strip_prefix(['.', ')'])?,
            _ => return None,
        };
        after.starts_with([' ', '\t']).then_some(self.text.len() - after.len())
    }
}

//! What stands between values and is no fault: white space, comments and ellipses.

use super::Reader;
use crate::vocabulary::pages as words;

impl Reader<'_> {
    /// Skips white space and comments. True if a comment says that something was left out.
    pub(super) fn skip_blanks(&mut self) -> bool {
        let mut elides = false;
        loop {
            let rest = self.rest().trim_start();
            self.at = self.text.len() - rest.len();
            let Some(length) = comment(rest) else { return elides };
            let before = self.text[..self.at].trim_end_matches([' ', '\t']);
            elides |= says_elided(&rest[..length], before.ends_with(['\n', '{', '[']));
            self.note_comment(&rest[..length], before.ends_with('\n') || before.is_empty());
            self.at += length;
        }
    }

    /// Skips `...` with the words after it, as in `... 20 more`.
    pub(super) fn skip_ellipsis(&mut self) -> bool {
        let rest = self.rest();
        let Some(length) = ellipsis(rest) else { return false };
        let words = &rest[length..];
        self.at += length + words.find(['\n', ',', '"', '“', '{', '}', '[', ']']).unwrap_or(words.len());
        true
    }
}

/// The length of the comment that `text` starts with.
pub(super) fn comment(text: &str) -> Option<usize> {
    let until = |close: &str| text[2..].find(close).map_or(text.len(), |at| 2 + at + close.len());
    match text.as_bytes() {
        [b'/', b'*', ..] => Some(until("*/")),
        [b'<', b'!', b'-', b'-', ..] => Some(until("-->")),
        [b'/', b'/', ..] | [b'#', ..] | [b'<', b'-', b'-', ..] | [0xE2, 0x86, 0x90, ..] => {
            let line = &text[..text.find('\n').unwrap_or(text.len())];
            // In `[ // more ]` on the last line, the brackets close the value.
            let is_last = line.len() == text.len();
            Some(if is_last { line.trim_end_matches([' ', '}', ']']).len() } else { line.len() })
        }
        _ => None,
    }
}

/// A comment after a value describes that value, unless it is no more than an ellipsis or one such word.
fn says_elided(comment: &str, stands_alone: bool) -> bool {
    let comment = comment.trim_matches(['/', '*', '#', ' ', '-', '<', '>', '!', '\n']).to_lowercase();
    let said: Vec<_> =
        comment.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let has_word =
        words::ELISIONS.iter().any(|word| said.contains(word) || !word.is_ascii() && comment.contains(word));
    (has_word || comment.contains("..") || comment.contains('…')) && (stands_alone || said.len() <= 1)
}

/// The length of the `...`, `…`, `<...>` or `etc.` that `text` starts with.
pub(super) fn ellipsis(text: &str) -> Option<usize> {
    let inside = text.strip_prefix(['<', '(']).unwrap_or(text);
    let is_word = ["etc", "snip", "truncated"]
        .iter()
        .any(|word| inside.strip_prefix(word).is_some_and(|after| after.starts_with(['.', '>', ')', '\n'])));
    let is_dots =
        inside.starts_with("..") || inside.starts_with(". .") || inside.starts_with(['…', '⋮', '⋯']);
    let is_dot_alone = text.starts_with(".\n");
    (is_word || is_dots || is_dot_alone)
        .then(|| text.len() - inside.trim_start_matches(['.', '…', '⋮', '⋯', ' ']).len())
}

pub(super) fn is_only_dots(text: &str) -> bool {
    text.len() > 1 && text.chars().all(|c| matches!(c, '.' | '…'))
}

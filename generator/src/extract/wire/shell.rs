//! The words of a shell command.

use super::{Payload, Reading};
use crate::document::Code;

/// A word without its quotes, and its offset in the code.
pub(super) type Word = (usize, String);

/// The words of one command, and the offset after the command.
pub(super) fn words(text: &str, start: usize) -> (Vec<Word>, usize) {
    let mut words = Vec::new();
    let mut word: Option<Word> = None;
    let (mut quote, mut has_escapes) = (None, false);
    let mut end = text.len();
    let mut characters = text[start..].char_indices().map(|(offset, c)| (start + offset, c)).peekable();
    while let Some((at, c)) = characters.next() {
        let next = characters.peek().map(|(_, next)| *next);
        let mut push = |c: Option<char>| word.get_or_insert((at, String::new())).1.extend(c);
        match (quote, c) {
            (Some(open), '\\')
                if (open == '"' || has_escapes) && next.is_some_and(|c| c == open || "\\$".contains(c)) =>
            {
                push(characters.next().map(|(_, c)| c))
            }
            (Some(_), '\\') if has_escapes && next == Some('n') => push(characters.next().map(|_| ' ')),
            (Some(open), _) if c == open => (quote, has_escapes) = (None, false),
            (Some(_), _) => push(Some(c)),
            (None, '$') if next == Some('\'') => has_escapes = true,
            (None, '"' | '\'') => {
                quote = Some(c);
                push(None);
            }
            (None, '\\' | '^' | '`') if next.is_some_and(char::is_whitespace) => {
                while characters.next_if(|(_, c)| c.is_whitespace()).is_some() {}
                words.extend(word.take());
            }
            (None, '\\') => push(characters.next().map(|(_, c)| c)),
            // People forget the backslash before a line of options.
            (None, '\n' | '|') if !text[at + 1..].trim_start_matches([' ', '\t']).starts_with('-') => {
                end = at + 1;
                break;
            }
            (None, _) if c.is_whitespace() => words.extend(word.take()),
            (None, _) => push(Some(c)),
        }
    }
    words.extend(word);
    (words, end)
}

/// The JSON in an argument, with its lines where they stand in the command.
pub(super) fn json_argument(code: &Code, (at, text): &Word, reading: &mut Reading<'_>) -> Payload {
    let mut place = code.place_at(*at);
    place.column += 1;
    let following = code.lines.iter().skip(code.text[..*at].matches('\n').count() + 1).cloned();
    let lines = std::iter::once(place.clone()).chain(following).collect();
    Payload::read(&Code { text: text.trim_end().to_owned(), lines, place, ..Code::default() }, 0, reading).0
}

//! The name of a field, with the marks and indentation around it.

use super::{
    Entry, limits, marks,
    phrase::{COLONS, COMMAS, Phrase, QUOTES},
    types,
};
use crate::vocabulary::fields as words;

/// Longer text is no name.
const MAX_LENGTH: usize = 200;

/// What a name cell holds.
#[derive(Default)]
pub(super) struct Names<'a> {
    /// As written, dots and brackets included.
    pub names: Vec<String>,
    /// The width of the glyphs that indent it.
    pub depth: usize,
    pub question_mark: bool,
    /// It stands in square brackets.
    pub bracketed: bool,
    /// How many stars touch it.
    pub stars: usize,
    /// What else the cell says, which may be a type.
    pub remarks: Vec<Phrase<'a>>,
}

pub(super) fn is_tree_glyph(c: char) -> bool {
    matches!(
        c,
        '\u{2500}'
            ..='\u{257F}'
                | '»'
                | '›'
                | '>'
                | '↳'
                | '⤷'
                | '→'
                | '⇒'
                | '∟'
                | '⌙'
                | '·'
                | '•'
                | '▸'
                | '▶'
                | '+'
                | '-'
                | '–'
                | '—'
                | '|'
                | 'ㄴ'
                | '.'
                | '\\'
    )
}

pub(super) fn is_name_character(c: char) -> bool {
    c.is_alphanumeric() || "_-.:@$#[]{}<>*/".contains(c)
}

/// Whether a text could be a key on the wire.
pub(super) fn is_identifier(text: &str) -> bool {
    text.contains(char::is_alphabetic)
        && text.len() <= MAX_LENGTH
        && text.chars().all(is_name_character)
        && !text.contains("//")
        && !text.starts_with('/')
        && !text.ends_with(['.', ':'])
}

pub(super) fn read<'a>(cell: Phrase<'a>, entry: &mut Entry) -> Names<'a> {
    let mut found = Names::default();
    let rest = cell.trim_start(is_tree_glyph);
    found.depth = cell.text()[..cell.range_of(rest).start].chars().count();
    let rest = rest.strip_prefix("*").filter(|rest| !rest.text().starts_with('.')).map_or(rest, |rest| {
        found.stars = 1;
        rest
    });
    entry.field.deprecated |= rest.style_at(0).is_some_and(|span| span.struck);
    let is_code = rest.is_code_at(0);
    for (index, line) in rest.split(&['\n'], &[]).into_iter().enumerate() {
        let is_name = index == 0 || (is_code && line.is_styled(|span| span.code) && !types::is_known(line));
        if index > 0 && marks::read(line, entry) {
            continue;
        } else if !is_name {
            found.remarks.push(line);
            continue;
        }
        let parts = line.split(&[COMMAS, &['/']].concat(), &[words::OR, words::AND]);
        let is_several = parts.iter().all(|part| {
            is_identifier(part.trim_end(|c| c == '?').text())
                && !marks::read_plain(*part, &mut Entry::default())
        });
        for part in if is_several && !line.text().starts_with('/') { parts } else { vec![line] } {
            found.read_one(part, entry);
        }
    }
    found
}

impl<'a> Names<'a> {
    fn read_one(&mut self, written: Phrase<'a>, entry: &mut Entry) {
        let (name, rest) = split(written);
        let bare = name.trim_end(|c| matches!(c, '*' | '?' | '＊' | '†' | '‡' | '¹' | '²' | '³' | ':'));
        let bare = if name.text().ends_with(".*") { name } else { bare };
        let signs = written.after(bare.len());
        let signs = &signs.text()[..signs.text().find(char::is_alphanumeric).unwrap_or(signs.len())];
        self.question_mark |= signs.contains('?');
        self.stars += signs.matches(['*', '＊']).count();
        let mut rest = rest.trim_start(|c| matches!(c, '*' | '?' | '＊' | '†' | '‡'));
        while let Some((inside, after)) = rest.leading_bracket() {
            let mut clauses = inside.clauses();
            clauses.retain(|&clause| !marks::read(clause, entry) && clause.text().parse::<u8>().is_err());
            if !clauses.is_empty() {
                self.remarks.push(inside);
            }
            rest = after.trim_start(|c| c == '*');
        }
        let rest = rest.trim_start(|c| COLONS.contains(&c) || COMMAS.contains(&c));
        if rest.has_words() && !marks::read(rest, entry) {
            if rest.bare().starts_with(words::OPTIONAL) {
                entry.state_required(false);
            }
            self.remarks.push(rest);
        }
        // `[size]` and `[size=3]` are optional, as in doc comments.
        let bare = match bare.leading_bracket() {
            Some((inside, after))
                if after.is_empty()
                    && bare.text().starts_with('[')
                    && !inside.is_empty()
                    && !inside.is(words::ANY_KEY) =>
            {
                let (name, default) = inside.split_once(&['=']).unwrap_or((inside, after));
                entry.field.default = limits::default_value(default);
                self.bracketed = true;
                name
            }
            _ => bare,
        };
        let name = unwrapped(bare);
        if is_identifier(name.text()) || is_worded(name) || matches!(name.text(), "*" | "[]") {
            self.names.push(name.text().to_owned());
        }
    }
}

/// A name and what follows it.
fn split(written: Phrase<'_>) -> (Phrase<'_>, Phrase<'_>) {
    let text = written.text();
    let first = written.style_at(0);
    let is_set_off = first.is_some_and(|span| span.code || span.strong);
    let end = text.char_indices().take(MAX_LENGTH).find(|&(at, c)| match c {
        '(' | '（' | '【' => true,
        // A footnote or a version number in superscript has lost its tags.
        _ if first.is_some_and(|span| span.code) && c.is_alphanumeric() && !written.is_code_at(at) => {
            !text[..at].ends_with(['.', '['])
        }
        ' ' => {
            let rest = written.after(at);
            is_set_off && !rest.style_at(0).zip(first).is_some_and(|(a, b)| std::ptr::eq(a, b))
                || !rest.text().starts_with(char::is_alphanumeric)
                || rest.starts_with(words::OPTIONAL) && rest.text().starts_with(char::is_lowercase)
                || text[..at].ends_with([':', '?', '*', ','])
                || marks::read(rest, &mut Entry::default()) && marks::location(rest).is_none()
                || (types::is_plain_type(rest) && !text.starts_with(char::is_uppercase))
        }
        _ => false,
    });
    let end = end.map_or(text.len(), |(at, _)| at);
    (written.before(end).trim_end(|c| c == ','), written.after(end))
}

/// Without quotes, and without the signs of a path parameter: `:id`, `{id}`.
fn unwrapped(name: Phrase<'_>) -> Phrase<'_> {
    let name = name.trim_matches(|c| QUOTES.contains(&c)).trim_start(|c| matches!(c, ':' | '?' | '&'));
    match name.leading_bracket() {
        Some((inside, rest)) if rest.is_empty() && !inside.is_empty() && !inside.is(words::ANY_KEY) => inside,
        Some((inside, rest)) if rest.is_empty() && matches!(inside.lower(), "id" | "name") => inside,
        _ => name,
    }
}

/// `Organization name`: a name for people, which still stands for a field.
fn is_worded(name: Phrase<'_>) -> bool {
    (2..=4).contains(&name.word_count())
        && name
            .text()
            .split(' ')
            .all(|word| word.is_empty() || word.chars().all(|c| c.is_alphanumeric() || "_-".contains(c)))
}

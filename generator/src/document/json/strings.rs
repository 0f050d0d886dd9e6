//! Keys and strings, in any quotes.

use super::{
    Broken, Reader,
    blanks::{comment, ellipsis},
};

const DOUBLE: [char; 4] = ['"', '“', '”', '„'];
const SINGLE: [char; 3] = ['\'', '‘', '’'];
pub(super) const QUOTES: [char; 7] = ['"', '“', '”', '„', '\'', '‘', '’'];

/// Whether `text` starts with a quoted key and its colon.
pub(super) fn starts_with_key(text: &str) -> bool {
    let family: &[char] = if text.starts_with(SINGLE) { &SINGLE } else { &DOUBLE };
    let after =
        text.strip_prefix(family).and_then(|key| key.split_once(|c| c == '\n' || family.contains(&c)));
    after.is_some_and(|(key, rest)| {
        let is_mixed = text.starts_with('"') && !text[..text.len() - rest.len()].ends_with('"');
        !key.ends_with('\\')
            && (!is_mixed || closes_mixed_quotes(rest, true))
            && rest.trim_start_matches(' ').starts_with(':')
            && !text[..text.len() - rest.len()].ends_with('\n')
    })
}

/// Whether a string may end just before `text`.
fn may_follow_string(text: &str) -> bool {
    let next = text.trim_start_matches([' ', '\t']);
    let is_spaced = next.len() < text.len();
    next.is_empty()
        || next.starts_with([',', '，', ':', '：', ';', '}', ']', '\n', '|'])
        || is_spaced && (next.starts_with(['(', '"', '“']) || next.starts_with("or "))
        || starts_with_key(next)
        || next.starts_with(['/', '#', '<']) && is_spaced && comment(next).is_some()
        || next.starts_with("//")
        || ellipsis(next).is_some()
}

impl Reader<'_> {
    pub(super) fn key(&mut self) -> Result<String, Broken> {
        let (start, rest) = (self.at, self.rest());
        if rest.starts_with(QUOTES) {
            return self.string(true);
        }
        let length = rest.find([':', '：', '=', '?', ',', '\n', '}']).unwrap_or(rest.len());
        let key = rest[..length].trim_end().trim_end_matches(QUOTES);
        let is_placeholder = key.starts_with(['<', '[']) && key.ends_with(['>', ']']);
        let is_name = key.chars().all(|c| c.is_alphanumeric() || "_-.$@".contains(c)) && !key.is_empty();
        if !(is_name || is_placeholder) || rest[length..].starts_with([',', '\n', '}']) {
            self.suspects_brackets |= rest.starts_with('{');
            return self.give_up(
                start,
                "a key in double quotes should stand here",
                "write each member as `\"key\": value`",
            );
        }
        self.has_placeholders |= is_placeholder;
        self.fault(start, "a key is not in double quotes", &format!("write `\"{key}\"`"))?;
        self.mend(start..start + rest[..length].trim_end().len(), &format!("\"{key}\""));
        self.at += length;
        Ok(key.to_owned())
    }

    pub(super) fn string(&mut self, is_key: bool) -> Result<String, Broken> {
        let Some(opener) = self.peek().filter(|c| SINGLE.contains(c)) else { return self.quoted(is_key) };
        let (start, fault) = (self.at, self.faults.len());
        self.fault(start, "a string is in single quotes", "JSON takes only double quotes")?;
        let value = self.quoted(is_key)?;
        let first = start + opener.len_utf8();
        if let Some(inside) = self.text.get(first..self.at).and_then(|rest| rest.strip_suffix(SINGLE)) {
            self.mend_fault(fault, start..first, "\"");
            for at in unescaped_quotes(inside) {
                self.mend_fault(fault, first + at..first + at + 1, "\\\"");
            }
            self.mend_fault(fault, first + inside.len()..self.at, "\"");
        }
        Ok(value)
    }

    fn quoted(&mut self, is_key: bool) -> Result<String, Broken> {
        let is_single = self.rest().starts_with(SINGLE);
        let is_straight = self.rest().starts_with('"');
        self.eat(&QUOTES);
        let family: &[char] = if is_single { &SINGLE } else { &DOUBLE };
        let mut value = String::new();
        let mut inner_quote = None;
        loop {
            let rest = self.rest();
            let length = rest.find(|c| c == '\\' || c == '\n' || family.contains(&c)).unwrap_or(rest.len());
            value.push_str(&rest[..length]);
            self.at += length;
            let at = self.at;
            match self.peek() {
                Some('\\') => self.escape(&mut value)?,
                Some('\n') | None => {
                    if let Some((at, _)) = inner_quote {
                        return self.give_up(
                            at,
                            "text follows a string",
                            "add the missing comma or quote, or write `\\\"`",
                        );
                    }
                    let next = self.rest().trim_start();
                    if is_key || next.is_empty() || next.starts_with(['"', '“', '{', '}', ']']) {
                        return self.unterminated(value, is_key);
                    }
                    self.fault(
                        at,
                        "a string runs over the end of its line",
                        "join the lines, or write `\\n`",
                    )?;
                    value.push('\n');
                    self.at = self.text.len() - next.len();
                }
                Some(quote) => {
                    self.at += quote.len_utf8();
                    let after = self.rest();
                    let is_curly_in_straight = is_straight && quote != '"';
                    let ends = if is_curly_in_straight {
                        closes_mixed_quotes(after, is_key)
                    } else {
                        is_key || may_follow_string(after) || self.depth == 0
                    };
                    if ends {
                        return self.close_string(value, inner_quote, is_key);
                    } else if quote == '"' && is_straight {
                        inner_quote = inner_quote.or(Some((at, value.len())));
                    }
                    value.push(quote);
                }
            }
        }
    }

    /// `inner_quote` is the first unescaped quote within it: its offset in the text and in `value`.
    fn close_string(
        &mut self,
        mut value: String,
        inner_quote: Option<(usize, usize)>,
        is_key: bool,
    ) -> Result<String, Broken> {
        let Some((at, length)) = inner_quote else { return Ok(value) };
        // In `"a": "b, "c": 1` that quote opens the next key.
        if !is_key && self.rest().starts_with(':') {
            value.truncate(length);
            let Some(kept) = value.trim_end().strip_suffix(',') else {
                return self.give_up(
                    at,
                    "text follows a string",
                    "add the missing comma or quote, or write `\\\"`",
                );
            };
            self.at = self.text[..at].trim_end().len() - 1;
            self.fault(self.at, "a string is never closed", "add `\"`")?;
            self.mend(self.at..self.at, "\"");
            return Ok(kept.to_owned());
        }
        self.fault(at, "a quote within a string is not escaped", "write `\\\"`")?;
        let inside = &self.text[at..self.text.floor_char_boundary(self.at - 1)];
        let quotes: Vec<_> = unescaped_quotes(inside).collect();
        // One without a partner may as well end the string.
        if quotes.len().is_multiple_of(2) {
            quotes.into_iter().for_each(|quote| self.mend(at + quote..at + quote + 1, "\\\""));
        }
        Ok(value)
    }

    fn unterminated(&mut self, value: String, is_key: bool) -> Result<String, Broken> {
        let kept = value.trim_end().trim_end_matches(',');
        let dropped = &value[kept.len()..];
        if self.text[..self.at].ends_with(dropped) {
            self.at -= dropped.len();
        }
        self.fault(self.at, "a string is never closed", "add `\"`")?;
        // `"a'` has the wrong quote, or lacks one.
        if !kept.ends_with(QUOTES) && !kept.ends_with(['}', ']']) {
            self.mend(self.at..self.at, "\"");
        }
        if is_key { Err(Broken) } else { Ok(kept.to_owned()) }
    }

    fn escape(&mut self, value: &mut String) -> Result<(), Broken> {
        let rest = self.rest();
        let unit = |at: usize| {
            let digits = rest.get(at..at + 6)?.strip_prefix("\\u")?;
            u16::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'))
        };
        let (c, length) = match (rest[1..].chars().next(), unit(0)) {
            (_, Some(first)) => {
                let decoded = char::decode_utf16([Some(first), unit(6)].into_iter().flatten()).next();
                let c = decoded.and_then(Result::ok).unwrap_or(char::REPLACEMENT_CHARACTER);
                (c, 6 * c.len_utf16())
            }
            (Some('n'), _) => ('\n', 2),
            (Some('t'), _) => ('\t', 2),
            (Some('r'), _) => ('\r', 2),
            (Some('b'), _) => ('\u{8}', 2),
            (Some('f'), _) => ('\u{C}', 2),
            (Some(c @ ('"' | '\\' | '/')), _) => (c, 2),
            (Some(c @ ('“' | '”')), _) => ('"', 1 + c.len_utf8()),
            (next, _) => {
                self.fault(
                    self.at,
                    "a backslash starts no escape that JSON has",
                    "remove it, or write `\\\\`",
                )?;
                if next == Some('\'') {
                    self.mend(self.at..self.at + 1, "");
                    ('\'', 2)
                } else {
                    ('\\', 1)
                }
            }
        };
        value.push(c);
        self.at += length;
        Ok(())
    }
}

fn unescaped_quotes(text: &str) -> impl Iterator<Item = usize> {
    let backslashes = |at: usize| at - text[..at].trim_end_matches('\\').len();
    text.match_indices('"').map(|(at, _)| at).filter(move |at| backslashes(*at).is_multiple_of(2))
}

/// Whether a curly quote ends a string that a straight one opened: only if no straight one does so better.
fn closes_mixed_quotes(after: &str, is_key: bool) -> bool {
    let next = after.trim_start_matches(' ');
    if !next.is_empty() && !next.starts_with(if is_key { &[':'][..] } else { &[',', '\n', '}', ']'] }) {
        return false;
    }
    let straight = next.find(['"', '\n']).filter(|at| next[*at..].starts_with('"'));
    straight.is_none_or(|at| !next[..at].ends_with('\\') && !may_follow_string(&next[at + 1..]))
}

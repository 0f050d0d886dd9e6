//! Numbers, literals, and the bare words that stand in for values.

use super::{Broken, Reader, blanks::comment, schema::is_type_name, strings::QUOTES};
use crate::{model::Json, vocabulary::pages as words};

impl Reader<'_> {
    pub(super) fn scalar(&mut self) -> Result<Json, Broken> {
        let rest = self.rest();
        let json = if rest.starts_with(QUOTES) {
            self.strings += 1;
            Json::String(self.string(false)?)
        } else {
            let word = &rest[..rest
                .find(|c: char| !c.is_ascii_alphanumeric() && !"+-._".contains(c))
                .unwrap_or(rest.len())];
            let word = word.split("..").next().unwrap_or_default();
            let is_whole = !rest[word.len()..].starts_with([':', '@', '<', '[']);
            match literal(word).filter(|_| is_whole) {
                Some(json) => {
                    self.at += word.len();
                    json
                }
                None => return self.bare_value(),
            }
        };
        self.skip_alternatives();
        Ok(json)
    }

    /// `"a" | "b"` lists what a value may be.
    pub(super) fn skip_alternatives(&mut self) {
        let after = self.rest().trim_start_matches(' ');
        if self.depth > 0 && (after.starts_with('|') || after.starts_with("or ") || after.starts_with("/ ")) {
            self.has_placeholders = true;
            self.at += bare_length(self.rest());
        }
    }

    fn bare_value(&mut self) -> Result<Json, Broken> {
        let (start, rest) = (self.at, self.rest());
        let text = rest[..bare_length(rest)].trim_end();
        self.at += text.len();
        let foreign = match text {
            "nil" | "None" | "NULL" | "Null" | "undefined" | "NaN" => Some((Json::Null, "null")),
            "True" | "TRUE" => Some((Json::Boolean(true), "true")),
            "False" | "FALSE" => Some((Json::Boolean(false), "false")),
            _ => None,
        };
        if let Some((json, spelling)) = foreign {
            self.fault(start, &format!("`{text}` is not JSON"), &format!("write `{spelling}`"))?;
            if !matches!(text, "undefined" | "NaN") {
                self.mend(start..self.at, spelling);
            }
            return Ok(json);
        }
        if text.is_empty() || self.depth == 0 && !self.text[..start].contains(':') {
            return self.give_up(
                start,
                "a value should stand here",
                "write a string, number, object or array",
            );
        }
        if is_placeholder(text) {
            self.has_placeholders = true;
        } else if let Some(number) = loose_number(text) {
            self.fault(
                start,
                "JSON does not write a number so",
                &format!("write `{number}`, or put it in quotes"),
            )?;
            // With a plus, it may be a phone number.
            if !text.starts_with('+') {
                self.mend(start..self.at, &number.to_string());
            }
            return Ok(Json::Number(number));
        } else {
            self.fault(start, "a string is not in double quotes", "put `\"` before and after it")?;
            if is_plainly_text(text) {
                self.mend(start..self.at, &format!("\"{}\"", text.trim_end_matches(QUOTES)));
            }
        }
        Ok(Json::String(text.trim_end_matches(QUOTES).to_owned()))
    }

    /// Whether `{{id}}` or `{user-id}` starts here, rather than an object.
    pub(super) fn at_placeholder(&self) -> bool {
        let rest = self.rest();
        let name = rest.trim_start_matches('{');
        let after = name.trim_start_matches(|c: char| c.is_alphanumeric() || "_-. $".contains(c));
        let is_name = name[..name.len() - after.len()]
            .trim_start()
            .starts_with(|c: char| c.is_alphabetic() || c == '$');
        rest.starts_with('{') && is_name && after.starts_with('}')
    }

    /// Notes a value such as `"string"`, `"<integer>"` or `"String (identifier)"`.
    pub(super) fn count_type_name(&mut self) {
        let Some(value) = self.rest().strip_prefix(['"', '“']) else { return };
        let (value, is_angled) = value.strip_prefix('<').map_or((value, false), |inside| (inside, true));
        let after = value.trim_start_matches(|c: char| c.is_ascii_alphanumeric());
        let word = &value[..value.len() - after.len()];
        let is_alone = ["\"", "”", " (", ">\"", "[]\"", "?\""].iter().any(|end| after.starts_with(end));
        // As an example, it would make a string of the number.
        self.has_placeholders |= is_angled && is_alone && words::SKETCH_NON_STRINGS.contains(&word);
        self.type_names += usize::from(is_alone && is_type_name(word));
    }
}

fn literal(word: &str) -> Option<Json> {
    match word {
        "null" => Some(Json::Null),
        "true" | "false" => Some(Json::Boolean(word == "true")),
        _ => word.parse().ok().map(Json::Number),
    }
}

/// `+1`, `.5`, `1.` and `1_000`. With a leading zero it is more likely a code than a number.
fn loose_number(text: &str) -> Option<serde_json::Number> {
    let digits = text.trim_start_matches('+').trim_end_matches('.').replace('_', "");
    if digits.starts_with('.') { format!("0{digits}") } else { digits }.parse().ok()
}

/// An address, a date or an id, or words with their closing quote. A bare word may stand for any value.
fn is_plainly_text(text: &str) -> bool {
    let inside = text.trim_end_matches(QUOTES);
    let is_date_or_id = text.matches('-').count() > 1
        && text.contains(|c: char| c.is_ascii_digit())
        && text.chars().all(|c| c.is_ascii_hexdigit() || "-:.+TZ".contains(c));
    let is_address =
        !text.contains(' ') && (text.contains("://") || text.contains('@') && text.contains('.'));
    !inside.contains(['"', '\\', '`']) && (inside.len() < text.len() || is_date_or_id || is_address)
}

/// A type's name, `<id>`, `{{id}}`, `$ID`, `YOUR_KEY` or `a|b`.
fn is_placeholder(text: &str) -> bool {
    let mut words = text.split(|c: char| !c.is_alphanumeric() && c != '_');
    let first = words.next().unwrap_or_default();
    let is_name = first.starts_with(char::is_uppercase) && !text.contains([' ', '"']);
    let is_address = text.contains("://");
    text.starts_with(['<', '{', '$', '(', '%', ':', '?'])
        || !is_address
            && (is_name
                || is_type_name(first)
                || words.any(is_type_name)
                || text.contains('|')
                || text.ends_with("[]"))
}

/// Whether a semicolon before this text ends a member, as in TypeScript, rather than standing in a value.
fn ends_member(after: &str) -> bool {
    let after = after.trim_start_matches([' ', '\t']);
    let after_name = after.trim_start_matches(|c: char| c.is_alphanumeric() || "_?".contains(c));
    after.starts_with(['\n', '}']) || comment(after).is_some() || after_name.starts_with(": ")
}

/// Up to the comma, bracket, comment or line end that ends a value with no quotes.
fn bare_length(text: &str) -> usize {
    let mut depth = 0_usize;
    for (at, c) in text.char_indices() {
        match c {
            '\n' => return at,
            '{' | '[' | '(' | '<' => depth += 1,
            ',' | '}' | ']' if depth == 0 => return at,
            ';' if depth == 0 && ends_member(&text[at + 1..]) => return at,
            '}' | ']' | ')' | '>' => depth = depth.saturating_sub(1),
            '/' | '#' if text[..at].ends_with([' ', '\t']) && comment(&text[at..]).is_some() => return at,
            _ => {}
        }
    }
    text.len()
}

//! Finds the names that printed code uses, so that only those are imported, carried and depended on.

use std::collections::HashSet;

/// The identifiers of some code, outside its comments and strings.
#[derive(Debug, Default)]
pub(super) struct Mentions<'a> {
    /// Those that no `::` or `.` stands before.
    pub names: HashSet<&'a str>,
    /// Those that start a longer path: modules and crates.
    pub roots: HashSet<&'a str>,
    /// Those that directly follow `support::`.
    pub support: HashSet<&'a str>,
    /// Where each path that starts with `crate::` does so.
    pub crate_paths: Vec<usize>,
}

impl<'a> Mentions<'a> {
    pub fn of(code: &'a str) -> Self {
        let mut mentions = Self::default();
        let mut in_support_group = false;
        let mut previous = "";
        for (start, word) in words(code) {
            let (before, after) = (&code[..start], &code[start + word.len()..]);
            let continues = before.strip_suffix("::").is_some_and(|path| path.ends_with(is_word));
            if in_support_group || (continues && previous == "support") {
                mentions.support.insert(word);
            }
            if word == "support" && after.starts_with("::{") {
                in_support_group = true;
            } else if in_support_group && after.trim_start_matches([',', ' ', '\n']).starts_with('}') {
                in_support_group = false;
            }
            if !continues && (!before.ends_with('.') || before.ends_with("..")) {
                mentions.names.insert(word);
                if after.starts_with("::") && !after.starts_with("::<") {
                    mentions.roots.insert(word);
                    if word == "crate" && !before.ends_with('$') {
                        mentions.crate_paths.push(start);
                    }
                }
            }
            previous = word;
        }
        mentions
    }
}

fn is_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_' || !c.is_ascii()
}

fn words(code: &str) -> impl Iterator<Item = (usize, &str)> {
    let bytes = code.as_bytes();
    let mut at = 0;
    std::iter::from_fn(move || {
        while at < bytes.len() {
            let rest = &bytes[at..];
            let length = rest.iter().take_while(|&&byte| is_word(char::from(byte))).count();
            if length > 0 && raw_fence(rest).is_none() {
                at += length;
                return Some((at - length, &code[at - length..at]));
            }
            at += skipped(&code[at..]);
        }
        None
    })
}

/// The number of `#` that opens the raw string that the code starts with.
fn raw_fence(code: &[u8]) -> Option<usize> {
    let rest = code.strip_prefix(b"r")?;
    let fence = rest.iter().take_while(|&&byte| byte == b'#').count();
    (rest.get(fence) == Some(&b'"')).then_some(fence)
}

/// The length of the comment, the literal or the one byte that the code starts with.
fn skipped(code: &str) -> usize {
    let through = |end: &str| code.find(end).map_or(code.len(), |at| at + end.len());
    if let Some(fence) = raw_fence(code.as_bytes()) {
        let (start, end) = (fence + 2, format!("\"{}", "#".repeat(fence)));
        return code[start..].find(&end).map_or(code.len(), |at| start + at + end.len());
    }
    match code.as_bytes() {
        [b'/', b'/', ..] => through("\n"),
        [b'\'', b'"', b'\'', ..] => 3,
        [b'\'', b'\\', _, b'\'', ..] => 4,
        [b'"', rest @ ..] => {
            let mut escaped = false;
            let end = rest.iter().position(|&byte| {
                let closes = byte == b'"' && !escaped;
                escaped = byte == b'\\' && !escaped;
                closes
            });
            end.map_or(code.len(), |end| end + 2)
        }
        [b' ', ..] => code.bytes().take_while(|&byte| byte == b' ').count(),
        _ => 1,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn comments_and_strings_mention_nothing() {
        let code = "/// axum::x\nuse crate::support::{A, B};\nfn f(c: ::serde::C) { g('\"', \"\\\"http::y\", support::D::e) }";
        let mentions = Mentions::of(code);
        assert_eq!(mentions.roots, HashSet::from(["crate", "serde", "support"]));
        assert_eq!(mentions.support, HashSet::from(["A", "B", "D"]));
        assert_eq!(mentions.crate_paths, [16]);
    }
}

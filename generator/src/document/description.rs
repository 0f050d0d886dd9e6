//! Spans as inline CommonMark that reads back as the same text.

use super::Span;

fn web_link(span: &Span) -> Option<&str> {
    span.link.as_deref().filter(|link| link.starts_with("https://") || link.starts_with("http://"))
}

pub(super) fn write(spans: &[Span]) -> String {
    let mut out = String::new();
    for run in spans.chunk_by(|a, b| web_link(a) == web_link(b)) {
        let link = web_link(&run[0]);
        if link.is_some() {
            if out.ends_with('!') {
                out.insert(out.len() - 1, '\\');
            }
            out.push('[');
        }
        for same in run.chunk_by(|a, b| a.code == b.code) {
            let text: String = same.iter().map(|span| span.text.as_str()).collect();
            match (same[0].code, link) {
                (true, _) => write_code(&text.replace('\n', " "), &mut out),
                (false, Some(_)) => write_text(&text.replace('\n', " "), true, &mut out),
                (false, None) => write_text(&text, false, &mut out),
            }
        }
        if let Some(link) = link {
            out.push_str("](");
            for c in link.chars() {
                match c {
                    '\0'..=' ' | '(' | ')' | '<' | '>' | '\\' | '"' | '`' | '\x7F' => {
                        out.push_str(&format!("%{:02X}", u32::from(c)));
                    }
                    _ => out.push(c),
                }
            }
            out.push(')');
        }
    }
    out.trim().to_owned()
}

fn write_code(code: &str, out: &mut String) {
    let longest = code.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let ticks = "`".repeat(longest + 1);
    let padded = longest > 0 || code.starts_with(' ') && code.ends_with(' ') && !code.trim().is_empty();
    let pad = if padded { " " } else { "" };
    out.extend([&ticks, pad, code, pad, &ticks]);
}

fn write_text(text: &str, in_link: bool, out: &mut String) {
    for (at, c) in text.char_indices() {
        let rest = &text[at + c.len_utf8()..];
        let (before, after) = (out.chars().next_back(), rest.chars().next());
        let starts_line = matches!(before, None | Some('\n'));
        let both = |test: fn(char) -> bool| before.is_some_and(test) && after.is_some_and(test);
        let is_marker = || matches!(after, None | Some(' ' | '\n'));
        let escape = match c {
            ' ' if starts_line => continue,
            '`' => true,
            '\\' => after.is_none_or(|next| next.is_ascii_punctuation() || next == '\n'),
            '*' => !both(|c| c == ' '),
            '_' => !both(char::is_alphanumeric),
            '~' => !both(char::is_alphanumeric) && !both(|c| c == ' '),
            '[' => in_link,
            ']' => in_link || matches!(after, Some('(' | ':')),
            '<' => !matches!(after, Some(' ' | '=')),
            '&' => rest.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '#').starts_with(';'),
            '#' | '>' | '=' | '|' | ':' => starts_line,
            '-' | '+' => starts_line && (is_marker() || matches!(after, Some('-' | '|' | ':'))),
            '.' | ')' if is_marker() => {
                let before_number = out.trim_end_matches(|c: char| c.is_ascii_digit());
                before_number.len() < out.len() && (before_number.is_empty() || before_number.ends_with('\n'))
            }
            _ => false,
        };
        if escape {
            out.push('\\');
        }
        out.push(c);
    }
}

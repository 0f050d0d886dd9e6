//! JSON as text. Unlike a `serde_json::Value`, it keeps the digits of numbers and the order of members.

/// The outermost level of a value. What is inside it is still text.
pub(crate) enum Json<'a> {
    Null,
    String(String),
    /// A number or a boolean.
    Literal(&'a str),
    Array(Vec<&'a str>),
    Object(Vec<(String, &'a str)>),
}

impl<'a> Json<'a> {
    /// `text` is valid JSON, with no space around it.
    pub(crate) fn of(text: &'a str) -> Self {
        match text.as_bytes().first() {
            None | Some(b'n') => Self::Null,
            Some(b'"') => Self::String(unquoted(text)),
            Some(b'[') => Self::Array(parts(text)),
            Some(b'{') => {
                Self::Object(parts(text).chunks_exact(2).map(|pair| (unquoted(pair[0]), pair[1])).collect())
            }
            Some(_) => Self::Literal(text),
        }
    }
}

fn unquoted(text: &str) -> String {
    serde_json::from_str(text).unwrap_or_else(|_| text.to_owned())
}

/// The items of an array, or the keys and values of an object by turns.
fn parts(text: &str) -> Vec<&str> {
    let (mut parts, mut depth, mut start) = (Vec::new(), 0, 1);
    for (at, mark) in punctuation(text.as_bytes()) {
        let ends_part = depth == 1 && !matches!(mark, b'[' | b'{');
        depth += i64::from(matches!(mark, b'[' | b'{')) - i64::from(matches!(mark, b']' | b'}'));
        if ends_part {
            parts.extend(Some(text[start..at].trim()).filter(|part| !part.is_empty()));
            start = at + 1;
        }
    }
    parts
}

/// The brackets, commas and colons outside strings, with their offsets.
fn punctuation(text: &[u8]) -> impl Iterator<Item = (usize, u8)> + '_ {
    let (mut in_string, mut escaped) = (false, false);
    text.iter().copied().enumerate().filter(move |&(_, byte)| {
        in_string ^= byte == b'"' && !escaped;
        escaped = in_string && byte == b'\\' && !escaped;
        !in_string && matches!(byte, b'[' | b']' | b'{' | b'}' | b',' | b':')
    })
}

/// Why `text` was not read, and at which field.
pub(crate) fn explain(text: &str, error: &serde_json::Error) -> String {
    let message = error.to_string();
    let position = format!(" at line {} column {}", error.line(), error.column());
    let Some(cause) = message.strip_suffix(&position).filter(|_| error.is_data()) else { return message };
    let line_start: usize = text.split_inclusive('\n').take(error.line() - 1).map(str::len).sum();
    match path_after(&text.as_bytes()[..text.len().min(line_start + error.column())]) {
        path if path.is_empty() => cause.to_owned(),
        path => format!("at `{}`, {cause}", path.trim_start_matches('.')),
    }
}

/// The path to where the start of a document ends: `.items[3].name`.
fn path_after(start: &[u8]) -> String {
    enum Step<'a> {
        Index(usize),
        Key(&'a [u8]),
    }
    let (mut steps, mut after_mark) = (Vec::new(), 0);
    for (at, mark) in punctuation(start) {
        match (mark, steps.last_mut()) {
            (b'[', _) => steps.push(Step::Index(0)),
            (b'{', _) => steps.push(Step::Key(b"")),
            (b',', Some(Step::Index(index))) => *index += 1,
            (b',', Some(Step::Key(key))) => *key = b"",
            (b':', Some(Step::Key(key))) => *key = &start[after_mark..at],
            _ => _ = steps.pop(),
        }
        after_mark = at + 1;
    }
    let spell = |step: &Step<'_>| match step {
        Step::Index(index) => format!("[{index}]"),
        Step::Key([]) => String::new(),
        Step::Key(key) => format!(".{}", unquoted(&String::from_utf8_lossy(key))),
    };
    steps.iter().map(spell).collect()
}

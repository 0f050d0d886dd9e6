//! Changes to a file's decoded text, made in its bytes as they were saved.

use std::{borrow::Cow, ops::Range, sync::Arc};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::encoding::{as_saved, decode, normalize_with};

/// New text for a range of what [`decode`] gave.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Splice {
    pub start: usize,
    pub end: usize,
    pub text: String,
}

impl Splice {
    pub fn new(range: Range<usize>, text: impl Into<String>) -> Self {
        Self { start: range.start, end: range.end, text: text.into() }
    }
}

/// The text with its own line ends, spaces and byte-order mark.
pub(crate) fn saved_text(bytes: &[u8]) -> Cow<'_, str> {
    as_saved(bytes, &Arc::default(), &mut Vec::new()).map_or(Cow::Borrowed(""), |(text, _)| text)
}

/// Keeps every byte outside the splices, which are in order. None if they overlap, or if the result would not
/// be read as they mean it.
pub(crate) fn rewrite(bytes: &[u8], splices: &[&Splice]) -> Option<Vec<u8>> {
    let name = Arc::default();
    let text = decode(bytes, &name, &mut Vec::new()).ok()?;
    let (saved, encoding) = as_saved(bytes, &name, &mut Vec::new()).ok()?;
    let mut marks = vec![(0, 0)];
    normalize_with(&saved, |in_text, in_saved| marks.push((in_text, in_saved)));
    // What decoding drops at the edge of a splice, such as the `\r` of a line end, stays outside it.
    let before_dropped = |at: usize| match marks.get(marks.partition_point(|mark| mark.0 < at)) {
        Some(mark) if mark.0 == at && at > 0 => mark.1,
        _ => after_dropped(&marks, at),
    };
    let mut widths = widths(bytes, &saved, encoding);
    let mut reached = (0, 0);
    let mut byte_at = |offset: usize| {
        while reached.0 < offset {
            let (in_saved, in_bytes) = widths.next()?;
            reached = (reached.0 + in_saved, reached.1 + in_bytes);
        }
        (reached.0 == offset).then_some(reached.1)
    };
    let is_all_legacy = || bytes.utf8_chunks().all(|chunk| chunk.valid().is_ascii());
    let written_in = encoding.unwrap_or_else(|| if is_all_legacy() { WINDOWS_1252 } else { UTF_8 });

    let (mut result, mut meant, mut done) = (Vec::new(), String::new(), (0, 0));
    for splice in splices {
        let end = before_dropped(splice.end);
        let start = if splice.start == splice.end { end } else { after_dropped(&marks, splice.start) };
        meant += text.get(done.0..splice.start)?;
        meant += &splice.text;
        result.extend(bytes.get(done.1..byte_at(start)?)?);
        result.extend(encode(&splice.text.replace('\n', line_end(&saved, start)?), written_in));
        done = (splice.end, byte_at(end)?);
    }
    meant += text.get(done.0..)?;
    result.extend(bytes.get(done.1..)?);
    (decode(&result, &name, &mut Vec::new()).ok()? == meant).then_some(result)
}

fn after_dropped(marks: &[(usize, usize)], at: usize) -> usize {
    let (in_text, in_saved) = marks[marks.partition_point(|mark| mark.0 <= at) - 1];
    in_saved + at - in_text
}

/// That of the line at `offset`, or of the one before it if it has none.
fn line_end(saved: &str, offset: usize) -> Option<&'static str> {
    let (before, after) = saved.split_at_checked(offset)?;
    let at = after.find(['\r', '\n']).map(|at| offset + at).or_else(|| before.rfind(['\r', '\n']));
    let Some(at) = at else { return Some("\n") };
    Some(match saved.split_at(at) {
        (before, end) if end.starts_with("\r\n") || end.starts_with('\n') && before.ends_with('\r') => "\r\n",
        (_, end) if end.starts_with('\r') => "\r",
        _ => "\n",
    })
}

/// The length of each character, in `saved` and in `bytes`.
fn widths<'a>(
    bytes: &'a [u8],
    saved: &'a str,
    encoding: Option<&'static Encoding>,
) -> Box<dyn Iterator<Item = (usize, usize)> + 'a> {
    let lengths = saved.chars().map(char::len_utf8);
    match encoding {
        Some(encoding) if encoding == UTF_8 => Box::new(lengths.map(|length| (length, length))),
        Some(encoding) => Box::new(
            lengths.zip(saved.chars().map(move |c| encode(c.encode_utf8(&mut [0; 4]), encoding).len())),
        ),
        None => Box::new(lengths.zip(bytes.utf8_chunks().flat_map(|chunk| {
            chunk.valid().chars().map(char::len_utf8).chain(chunk.invalid().iter().map(|_| 1))
        }))),
    }
}

fn encode(text: &str, encoding: &'static Encoding) -> Vec<u8> {
    if encoding == UTF_16LE {
        text.encode_utf16().flat_map(u16::to_le_bytes).collect()
    } else if encoding == UTF_16BE {
        text.encode_utf16().flat_map(u16::to_be_bytes).collect()
    } else {
        encoding.encode(text).0.into_owned()
    }
}

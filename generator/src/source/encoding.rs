//! Bytes to text, however the file was saved.

use std::{borrow::Cow, sync::Arc};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::codes;
use crate::{Error, finding::Finding, model::Place};

const SAVE_AS_UTF8: &str = "save the file as UTF-8";

/// Text from bytes as people save them. `file` names it in findings and errors.
pub(crate) fn decode(bytes: &[u8], file: &Arc<str>, findings: &mut Vec<Finding>) -> Result<String, Error> {
    let (text, _) = as_saved(bytes, file, findings)?;
    // DOS editors end a file with Ctrl-Z, and some tools pad it with zeros.
    let text = text.trim_end_matches(['\0', '\x1A']);
    match text.find('\0') {
        Some(at) => Err(refusal(file, "is not a text file: it holds a NUL byte", &text[..at])),
        None => Ok(normalize(text)),
    }
}

fn refusal(file: &Arc<str>, why: &str, before: &str) -> Error {
    Error::new(format!("`{file}` {why}")).at(place_after(file, before)).help(SAVE_AS_UTF8)
}

/// Every character, the byte-order mark included, and the encoding: none for UTF-8 with stray Windows-1252.
pub(super) fn as_saved<'b>(
    bytes: &'b [u8],
    file: &Arc<str>,
    findings: &mut Vec<Finding>,
) -> Result<(Cow<'b, str>, Option<&'static Encoding>), Error> {
    let refuse = |why: &str, before: &str| refusal(file, why, before);
    Ok(if bytes.starts_with(b"\xFF\xFE\0\0") || bytes.starts_with(b"\0\0\xFE\xFF") {
        return Err(refuse("is encoded as UTF-32, which specmill does not read", ""));
    } else if let Some(encoding) = utf16(bytes) {
        let (text, malformed) = encoding.decode_without_bom_handling(bytes);
        if malformed {
            let before = text.split(char::REPLACEMENT_CHARACTER).next().unwrap_or_default();
            return Err(refuse("is encoded as UTF-16, but is damaged or cut short", before));
        }
        (text, Some(encoding))
    } else if let Ok(text) = str::from_utf8(bytes) {
        (Cow::Borrowed(text), Some(UTF_8))
    } else if let Some((text, encoding)) = as_declared(bytes) {
        (text, Some(encoding))
    } else {
        let before = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        if is_other_code_page(bytes) {
            let why =
                "is not UTF-8: it seems to be in a legacy encoding such as GBK, Shift_JIS or Windows-1251";
            return Err(refuse(why, before));
        }
        let message = "the file is not UTF-8, and was read as Windows-1252";
        let help = "save the file as UTF-8; if it is in another code page, letters outside ASCII are misread";
        findings
            .push(Finding::new(codes::LEGACY_ENCODING, &place_after(file, before), message).with_help(help));
        (Cow::Owned(with_stray_bytes_as_windows_1252(bytes)), None)
    })
}

fn place_after(file: &Arc<str>, before: &str) -> Place {
    let before = normalize(before);
    let column = before.rsplit('\n').next().unwrap_or_default().chars().count() + 1;
    Place { file: file.clone(), line: before.matches('\n').count() as u32 + 1, column: column as u32 }
}

/// By its byte-order mark, or else by the zero half of each ASCII character.
fn utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    if let Some((encoding, 2)) = Encoding::for_bom(bytes) {
        return Some(encoding);
    }
    let head = &bytes[..bytes.len().min(4096)];
    let zeros = |parity| head.iter().skip(parity).step_by(2).filter(|byte| **byte == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    let (most, fewest) = (even.max(odd), even.min(odd));
    (most > head.len() / 16 && most > fewest * 4).then_some(if odd > even { UTF_16LE } else { UTF_16BE })
}

/// In the encoding that `<meta charset>` or the like names.
fn as_declared(bytes: &[u8]) -> Option<(Cow<'_, str>, &'static Encoding)> {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(1024)]).to_ascii_lowercase();
    let meta = head.split("<meta").skip(1).find_map(|tag| tag.split('>').next()?.split_once("charset="))?;
    let label = meta.1.trim_start_matches(['"', '\'']).split(['"', '\'', ' ', '/', ';']).next()?;
    let encoding = Encoding::for_label(label.as_bytes())?;
    Some((encoding.decode_without_bom_handling_and_without_replacement(bytes)?, encoding))
}

/// Western text has a byte outside ASCII here and there; other scripts have them in runs.
fn is_other_code_page(bytes: &[u8]) -> bool {
    let runs = bytes.split(u8::is_ascii).filter(|run| str::from_utf8(run).is_err());
    let (mut in_long_runs, mut all) = (0, 0);
    for run in runs {
        all += run.len();
        // A rule of dashes, or padding, is one byte repeated.
        if run.len() >= 3 && run.windows(2).filter(|pair| pair[0] != pair[1]).count() >= 2 {
            in_long_runs += run.len();
        }
    }
    in_long_runs >= 4 && in_long_runs * 3 > all
}

/// Keeps what is valid UTF-8, since text pasted into a UTF-8 file is the usual cause.
fn with_stray_bytes_as_windows_1252(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
    }
    text
}

/// One kind of line end, one kind of space, and nothing invisible.
fn normalize(text: &str) -> String {
    normalize_with(text, |_, _| {})
}

/// `mark` gets an offset of the result and the same of `text`, before and after all that may have changed.
pub(super) fn normalize_with(text: &str, mut mark: impl FnMut(usize, usize)) -> String {
    if text.is_ascii() && !text.contains('\r') && !text.contains('\x1B') {
        return text.to_owned();
    }
    let mut clean = String::with_capacity(text.len());
    let mut rest = text;
    while let Some(at) = rest.bytes().position(|byte| matches!(byte, b'\r' | 0x1B | 0xC2 | 0xE2 | 0xEF)) {
        clean.push_str(&rest[..at]);
        mark(clean.len(), text.len() - rest.len() + at);
        let mut characters = rest[at..].chars();
        match characters.next().unwrap_or_default() {
            '\r' if characters.as_str().trim_start_matches('\r').starts_with('\n') => {
                characters = characters.as_str().trim_start_matches('\r').chars();
            }
            '\r' => {
                let after = characters.as_str().trim_start_matches('\r');
                clean.extend(std::iter::repeat_n('\n', rest.len() - at - after.len()));
                characters = after.chars();
            }
            '\u{85}' | '\u{2028}' | '\u{2029}' => clean.push('\n'),
            '\u{A0}' => {
                let after = characters.as_str().trim_start_matches('\u{A0}');
                let run = &rest[at..rest.len() - after.len()];
                // Several at the start of a cell indent a nested field.
                let indents = run.chars().count() > 1
                    && after.starts_with(|next: char| next != '|' && !next.is_whitespace())
                    && clean.trim_end_matches(' ').ends_with(['|', '>']);
                clean.extend(run.chars().map(|space| if indents { space } else { ' ' }));
                characters = after.chars();
            }
            '\u{2007}' | '\u{2009}' | '\u{200A}' | '\u{202F}' => clean.push(' '),
            // The colour codes of output copied from a terminal.
            '\x1B' => {
                let codes = characters.as_str().strip_prefix('[').unwrap_or_default();
                let after = codes
                    .trim_start_matches(|c: char| c.is_ascii_digit() || c == ';')
                    .strip_prefix(['m', 'K']);
                characters = after.unwrap_or(characters.as_str()).chars();
            }
            '\u{2011}' => clean.push('-'),
            '\u{AD}' | '\u{200B}' | '\u{200E}' | '\u{200F}' | '\u{2060}' | '\u{FEFF}' => {}
            // Direction overrides, which rustc rejects in doc comments.
            '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => {}
            other => clean.push(other),
        }
        rest = characters.as_str();
        mark(clean.len(), text.len() - rest.len());
    }
    clean + rest
}

//! Bytes as text, with nothing replaced.

use std::borrow::Cow;

/// What the bytes from 0x80 to 0x9F are in Windows-1252, which is what senders of Latin-1 mean.
const WINDOWS_1252: [u16; 32] = [
    0x20AC, 0x81, 0x201A, 0x192, 0x201E, 0x2026, 0x2020, 0x2021, 0x2C6, 0x2030, 0x160, 0x2039, 0x152, 0x8D,
    0x17D, 0x8F, 0x90, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014, 0x2DC, 0x2122, 0x161, 0x203A,
    0x153, 0x9D, 0x17E, 0x178,
];

/// The text of a body with this `Content-Type`. A byte order mark counts for more than its `charset`.
pub(crate) fn decode<'a>(bytes: &'a [u8], content_type: &str) -> Result<Cow<'a, str>, String> {
    let parameters = content_type.split(';').filter_map(|parameter| parameter.split_once('='));
    let mut charsets = parameters.filter(|(name, _)| name.trim().eq_ignore_ascii_case("charset"));
    let charset = charsets.next().map_or("UTF-8", |(_, value)| value.trim().trim_matches(['"', '\'']));
    let utf8 = || std::str::from_utf8(bytes).ok().map(Cow::Borrowed);
    let text = match (bytes, &*charset.to_ascii_lowercase().replace(['-', '_'], "")) {
        ([0xEF, 0xBB, 0xBF, ..], _) => utf8(),
        ([0xFF, 0xFE, rest @ ..], _) | (rest, "utf16le") => utf16(rest, u16::from_le_bytes),
        ([0xFE, 0xFF, rest @ ..], _) | (rest @ [0, ..], "utf16") | (rest, "utf16be") => {
            utf16(rest, u16::from_be_bytes)
        }
        (_, "utf16") => utf16(bytes, u16::from_le_bytes),
        (_, "" | "utf8" | "utf8mb4" | "ascii" | "usascii") => utf8(),
        (_, "iso88591" | "latin1" | "l1" | "windows1252" | "cp1252") => {
            bytes.iter().map(|&byte| windows_1252(byte)).collect()
        }
        // Other charsets agree with ASCII until an escape or a wide character says otherwise.
        _ if bytes.iter().all(|byte| matches!(byte, b'\t' | b'\n' | b'\r' | b' '..=b'~')) => utf8(),
        _ => return Err(format!("the charset {charset:?} is not supported")),
    };
    text.ok_or_else(|| format!("it is not text in {charset}"))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<Cow<'static, str>> {
    let units = bytes.chunks(2).map(|pair| pair.try_into().ok().map(unit)).collect::<Option<Vec<_>>>()?;
    String::from_utf16(&units).ok().map(Cow::Owned)
}

fn windows_1252(byte: u8) -> Option<char> {
    match byte {
        0x80..=0x9F => char::from_u32(WINDOWS_1252[usize::from(byte - 0x80)].into()),
        _ => Some(byte.into()),
    }
}

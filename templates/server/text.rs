//! Bytes as text, with nothing replaced or left out.

use std::borrow::Cow;

use axum::http::StatusCode;
use percent_encoding::percent_decode;

use super::Error;

/// What Windows-1252 has where Latin-1 has its second set of controls.
const FROM_128: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

#[derive(Clone, Copy)]
pub(crate) enum Charset {
    Utf8,
    /// Also what browsers send under the name of Latin-1.
    Windows1252,
}

impl Charset {
    /// The one that a media type names, or else UTF-8.
    pub(crate) fn of(media_type: Option<&str>) -> Result<Self, Error> {
        media_type.and_then(|media_type| parameter(media_type, "charset")).map_or(Ok(Self::Utf8), Self::named)
    }

    pub(crate) fn named(name: &str) -> Result<Self, Error> {
        match &*name.to_ascii_lowercase().replace(['-', '_'], "") {
            "" | "utf8" | "ascii" | "usascii" => Ok(Self::Utf8),
            "iso88591" | "latin1" | "windows1252" | "cp1252" => Ok(Self::Windows1252),
            _ => {
                let message = format!("the charset {name:?} is not supported: send UTF-8");
                Err(Error::new(StatusCode::UNSUPPORTED_MEDIA_TYPE, message))
            }
        }
    }

    pub(crate) fn decode(self, bytes: &[u8]) -> Option<Cow<'_, str>> {
        let character = |&byte: &u8| {
            byte.checked_sub(128).and_then(|at| FROM_128.chars().nth(at.into())).unwrap_or(byte.into())
        };
        match self {
            Self::Utf8 => std::str::from_utf8(bytes).ok().map(Cow::from),
            Self::Windows1252 => Some(bytes.iter().map(character).collect()),
        }
    }

    /// The names and values of a query or a form. A pair that is not text gives its name as the error.
    pub(crate) fn pairs(self, bytes: &[u8]) -> Vec<Result<(String, String), String>> {
        let pair = |pair: &[u8]| {
            let spaced: Vec<u8> = pair.iter().map(|&byte| if byte == b'+' { b' ' } else { byte }).collect();
            let mut halves = spaced.splitn(2, |byte| *byte == b'=').map(|half| Cow::from(percent_decode(half)));
            let (name, value) = (halves.next().unwrap_or_default(), halves.next().unwrap_or_default());
            match (self.decode(&name), self.decode(&value)) {
                (Some(name), Some(value)) => Ok((name.into_owned(), value.into_owned())),
                _ => Err(String::from_utf8_lossy(&name).into_owned()),
            }
        };
        bytes.split(|byte| *byte == b'&').filter(|pair| !pair.is_empty()).map(pair).collect()
    }
}

/// A parameter of a media type, without its quotes.
pub(crate) fn parameter<'a>(media_type: &'a str, name: &str) -> Option<&'a str> {
    let mut parameters = media_type.split(';').skip(1).filter_map(|parameter| parameter.split_once('='));
    Some(parameters.find(|(own, _)| own.trim().eq_ignore_ascii_case(name))?.1.trim().trim_matches('"'))
}

/// A media type without its parameters.
pub(crate) fn essence(media_type: &str) -> String {
    media_type.split(';').next().unwrap_or_default().trim().to_ascii_lowercase()
}

pub(crate) fn not_utf8(name: &str) -> Error {
    Error::invalid(name, "is not UTF-8").with_code("invalid_value")
}

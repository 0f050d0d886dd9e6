//! Values in queries.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use reqwest::Url;

use super::Error;
use super::style::{Leaf, Style};

pub(crate) const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');
pub(crate) const ESCAPED_BUT_COMMAS: &AsciiSet = &ESCAPED.remove(b',');

/// The names and texts that spell a query parameter. Null has none.
pub(crate) fn query_pairs(name: &str, style: Style, json: &str) -> Result<Vec<(String, String)>, Error> {
    let mut pairs = Vec::new();
    if json != "null" {
        style.flatten(name, json, &mut pairs)?;
    }
    let with_text = |(name, leaf)| match leaf {
        Leaf::Text(text) => Ok((name, text)),
        Leaf::Json(json) => Ok((name, json.to_owned())),
        Leaf::File(_) => Err(Error::invalid(format!("`{name}` is a file, which a query cannot hold"))),
        Leaf::EmptyList => Err(Error::invalid(format!(
            "`{name}` is an empty list, which a query cannot tell from no `{name}` at all"
        ))),
    };
    pairs.into_iter().map(with_text).collect()
}

/// Adds a pair to the query. A space is `%20`, since not every server reads `+` as one.
pub(crate) fn add_query(url: &mut Url, name: &str, text: &str, escaped: &'static AsciiSet) {
    let pair = format!("{}={}", utf8_percent_encode(name, ESCAPED), utf8_percent_encode(text, escaped));
    let query = url.query().filter(|query| !query.is_empty()).map(|query| format!("{query}&{pair}"));
    url.set_query(Some(&query.unwrap_or(pair)));
}

/// Replaces a query parameter.
pub(crate) fn set_query(url: &mut Url, name: &str, text: &str) {
    remove_query(url, |key, _| key == name);
    add_query(url, name, text, ESCAPED);
}

/// Removes some pairs, and leaves the others byte for byte: a signed URL depends on that.
pub(crate) fn remove_query(url: &mut Url, unwanted: impl Fn(&str, &str) -> bool) {
    if let Some(query) = url.query().map(|query| without_pairs(query, unwanted)) {
        url.set_query(Some(&*query).filter(|query| !query.is_empty()));
    }
}

/// The rest of a query or a form.
pub(crate) fn without_pairs(pairs: &str, unwanted: impl Fn(&str, &str) -> bool) -> String {
    let decoded = |text: &str| percent_decode_str(&text.replace('+', " ")).decode_utf8_lossy().into_owned();
    let is_wanted = |pair: &&str| {
        let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
        !unwanted(&decoded(key), &decoded(value))
    };
    pairs.split('&').filter(is_wanted).collect::<Vec<_>>().join("&")
}

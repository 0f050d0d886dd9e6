//! The URL of an operation.

use percent_encoding::{AsciiSet, utf8_percent_encode};
use reqwest::{Method, Url};
use serde::Serialize;

use super::exchange::Request;
use super::query::{ESCAPED, ESCAPED_BUT_COMMAS};
use super::response::Decode;
use super::style::{Style, json_text};
use super::{Call, Client, Error};

const ESCAPED_BUT_SLASHES: &AsciiSet = &ESCAPED.remove(b'/');

/// The value of a path parameter.
pub(crate) trait Argument {
    fn to_json(&self) -> Result<String, Error>;

    fn style(&self) -> Style {
        Style::Commas
    }
}

impl<T: Serialize> Argument for T {
    fn to_json(&self) -> Result<String, Error> {
        json_text(self)
    }
}

/// An argument in another style than the usual.
#[allow(dead_code, reason = "few APIs have one")]
pub(crate) struct Styled<T>(pub(crate) Style, pub(crate) T);

impl<T: Serialize> Argument for Styled<T> {
    fn to_json(&self) -> Result<String, Error> {
        json_text(&self.1)
    }

    fn style(&self) -> Style {
        self.0
    }
}

impl Client {
    /// `arguments` fill the path's parameters in order.
    #[allow(dead_code, reason = "every operation may have a server of its own")]
    pub(crate) fn start_call<T, O>(
        &self,
        method: Method,
        path: &str,
        arguments: &[&dyn Argument],
        decode: Decode<T>,
    ) -> Call<T, O> {
        let url = url(self.base_url(), path, arguments);
        Call::new_call(url.and_then(|url| Request::new(self, method, url)), decode)
    }
}

pub(crate) fn url(base: &Url, template: &str, arguments: &[&dyn Argument]) -> Result<Url, Error> {
    let mut pieces = template.split('{');
    let mut path = format!("{}{}", base.path().trim_end_matches('/'), pieces.next().unwrap_or_default());
    for (piece, argument) in pieces.zip(arguments) {
        let (name, literal) = piece.split_once('}').unwrap_or((piece, ""));
        path.extend([&*escaped(name, *argument)?, literal]);
    }
    let mut url = base.clone();
    url.set_path(&path);
    Ok(url)
}

fn escaped(name: &str, argument: &dyn Argument) -> Result<String, Error> {
    let (json, style) = (argument.to_json()?, argument.style());
    let text = style.text(name, &json)?;
    let set = match style {
        Style::Slashes => ESCAPED_BUT_SLASHES,
        Style::Commas if json.starts_with('[') => ESCAPED_BUT_COMMAS,
        _ => ESCAPED,
    };
    let escaped = utf8_percent_encode(&text, set).to_string();
    // No escaping keeps these from naming another resource.
    if escaped.is_empty()
        || escaped.starts_with('/')
        || escaped.split('/').any(|part| matches!(part, "." | ".."))
    {
        return Err(Error::invalid(format!("the path parameter `{name}` cannot be {text:?}")));
    }
    Ok(escaped)
}

//! What forms and multipart bodies are made of.

use super::Error;
use super::json::Json;
use super::style::{Leaf, Style};

/// The top fields that are not [`Style::Repeated`].
pub(crate) type Styles<'a> = &'a [(&'a str, Style)];

/// The names and values in a form or a multipart body.
pub(crate) fn fields<'a>(json: &'a str, styles: Styles<'_>) -> Result<Vec<(String, Leaf<'a>)>, Error> {
    let members = match Json::of(json) {
        Json::Object(members) => members,
        Json::Null => Vec::new(),
        _ => vec![(String::new(), json)],
    };
    let mut fields = Vec::new();
    for (name, value) in members {
        let style = styles.iter().find(|(own, _)| *own == name).map_or(Style::Repeated, |(_, style)| *style);
        style.flatten(&name, value, &mut fields)?;
    }
    Ok(fields)
}

//! How a value with several parts is spelled in a query, a form, a path or a header.

use serde::Serialize;

use super::Error;
use super::json::Json;
use crate::support::to_json;

#[derive(Clone, Copy, PartialEq, Eq)]
#[allow(dead_code, reason = "an API has only some of them")]
pub(crate) enum Style {
    /// `id=1&id=2`. Objects are written as for `Brackets`.
    Repeated,
    /// `id[]=1&id[]=2`, `page[size]=5`, `line[0][sku]=a`.
    Brackets,
    /// `id[0]=1&id[1]=2`.
    Indexed,
    Commas,
    Spaces,
    Pipes,
    /// `page.size=5`, `line.0.sku=a`.
    Dots,
    Json,
    /// A path parameter that spans segments.
    Slashes,
}

/// What goes with one name in a query or a form.
pub(crate) enum Leaf<'a> {
    Text(String),
    Json(&'a str),
    /// The JSON of a `File`.
    File(#[allow(dead_code, reason = "only a multipart body reads it")] &'a str),
    EmptyList,
}

/// Whether it is the JSON of a `File`.
pub(crate) fn is_file(json: &str) -> bool {
    let has_type = |members: &[(String, &str)]| members.iter().any(|(key, _)| key == "content_type");
    json.starts_with("{\"$file\":") && matches!(Json::of(json), Json::Object(members) if has_type(&members))
}

/// A value as JSON text, in which a decimal has its own digits.
pub(crate) fn json_text(value: &(impl Serialize + ?Sized)) -> Result<String, Error> {
    to_json(value).map_err(|error| Error::invalid(format!("cannot send a value: {error}")))
}

impl Style {
    fn separator(self) -> Option<&'static str> {
        match self {
            Self::Commas => Some(","),
            Self::Spaces => Some(" "),
            Self::Pipes => Some("|"),
            _ => None,
        }
    }

    /// Whether nothing in a name says that its value is an item of a list.
    fn has_bare_names(self) -> bool {
        !matches!(self, Self::Brackets | Self::Indexed)
    }

    /// A whole value as one text, for a path or a header.
    pub(crate) fn text(self, name: &str, json: &str) -> Result<String, Error> {
        match Json::of(json) {
            _ if self == Self::Json => Ok(json.to_owned()),
            Json::Null => Ok(String::new()),
            Json::String(text) => Ok(text),
            Json::Literal(text) => Ok(text.to_owned()),
            Json::Object(_) => Ok(json.to_owned()),
            Json::Array(items) => {
                let separator = self.separator().unwrap_or(",");
                let items = items.iter().map(|item| self.text(name, item)).collect::<Result<Vec<_>, _>>()?;
                if items.iter().any(|item| item.contains(separator)) {
                    let problem =
                        format!("an item of `{name}` holds {separator:?}, which separates its items");
                    return Err(Error::Invalid(problem));
                }
                Ok(items.join(separator))
            }
        }
    }

    /// Adds the names and values that spell a value.
    pub(crate) fn flatten<'a>(
        self,
        name: &str,
        json: &'a str,
        pairs: &mut Vec<(String, Leaf<'a>)>,
    ) -> Result<(), Error> {
        let inner = if matches!(self, Self::Dots | Self::Indexed) { self } else { Self::Brackets };
        let is_scalar = |json: &&str| !json.starts_with(['[', '{']);
        let lost =
            |what| Err(Error::invalid(format!("`{name}` holds {what}, which would arrive as no item")));
        let leaf = match Json::of(json) {
            _ if is_file(json) => Leaf::File(json),
            _ if self == Self::Json => Leaf::Json(json),
            Json::Object(members) => {
                for (key, member) in &members {
                    // The pages may write a list's name with the brackets that it gets here anyway.
                    let key = key.strip_suffix("[]").filter(|_| member.starts_with('[')).unwrap_or(key);
                    inner.flatten(&self.member(name, key)?, member, pairs)?;
                }
                return Ok(());
            }
            Json::Array(items) if items.is_empty() => Leaf::EmptyList,
            Json::Array(items) if items.contains(&"{}") => return lost("an empty object"),
            Json::Array(items) if items == ["\"\""] && self.has_bare_names() && !name.ends_with("[]") => {
                return lost("one empty string");
            }
            Json::Array(items) if self.separator().is_none() || !items.iter().all(is_scalar) => {
                let is_flat = items.iter().all(|item| is_scalar(item) || is_file(item));
                for (index, item) in items.iter().enumerate() {
                    let name = match self {
                        _ if self == Self::Indexed || !is_flat => self.member(name, &index.to_string())?,
                        Self::Brackets => format!("{}[]", name.strip_suffix("[]").unwrap_or(name)),
                        _ => name.to_owned(),
                    };
                    inner.flatten(&name, item, pairs)?;
                }
                return Ok(());
            }
            _ => Leaf::Text(self.text(name, json)?),
        };
        pairs.push((name.to_owned(), leaf));
        Ok(())
    }

    /// The name of a part of `outer`.
    fn member(self, outer: &str, key: &str) -> Result<String, Error> {
        let outer = outer.strip_suffix("[]").unwrap_or(outer);
        match self {
            _ if key.is_empty() => Err(Error::invalid(format!("`{outer}` has an empty key"))),
            Self::Dots if !key.contains('.') => Ok(format!("{outer}.{key}")),
            _ if self != Self::Dots && !key.contains(['[', ']']) => Ok(format!("{outer}[{key}]")),
            _ => Err(Error::invalid(format!("the key {key:?} of `{outer}` would be read as several keys"))),
        }
    }
}

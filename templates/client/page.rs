//! What one page of a collection says. Its JSON stays text, so that each item is read on its own.

use serde::de::{Error as _, IgnoredAny};

use super::json::Json;
use super::{RawResponse, link_header};

/// A path from the top of a body.
pub(crate) type Keys = &'static [&'static str];

/// How a collection is walked.
#[derive(Clone, Copy)]
pub(crate) struct Paging {
    pub(crate) items: Keys,
    /// The documented members of a page, by which one without items is told from something else.
    pub(crate) members: Keys,
    pub(crate) next_link: Option<Keys>,
    /// The query parameter that numbers the pages, and the first page's number.
    pub(crate) page_parameter: Option<(&'static str, u64)>,
    /// The query parameter that counts the items before a page, and its value for the first page.
    pub(crate) offset_parameter: Option<(&'static str, u64)>,
    pub(crate) cursor: Option<(CursorIn, CursorTo)>,
    pub(crate) has_more: Option<Keys>,
    pub(crate) total: Option<Keys>,
}

/// Where a page has the value that asks for the next.
#[derive(Clone, Copy)]
#[allow(dead_code, reason = "an API has only some of them")]
pub(crate) enum CursorIn {
    Body(Keys),
    LastItem(Keys),
    Header(&'static str),
}

/// Where a request has it.
#[derive(Clone, Copy)]
#[allow(dead_code, reason = "an API has only some of them")]
pub(crate) enum CursorTo {
    Query(&'static str),
    Header(&'static str),
    Body(&'static str),
}

impl Paging {
    /// A bare array, with only the `Link` header to lead on.
    pub(crate) const PLAIN: Self = Self {
        items: &[],
        members: &[],
        next_link: None,
        page_parameter: None,
        offset_parameter: None,
        cursor: None,
        has_more: None,
        total: None,
    };
}

pub(crate) struct Page<'a> {
    paging: Paging,
    pub(crate) response: &'a RawResponse,
    body: &'a str,
    pub(crate) items: Vec<&'a str>,
}

impl<'a> Page<'a> {
    pub(crate) fn read(paging: Paging, response: &'a RawResponse, text: &'a str) -> serde_json::Result<Self> {
        let body = text.trim();
        if !body.is_empty() {
            serde_json::from_str::<IgnoredAny>(text)?;
        }
        let found = find(body, paging.items);
        let items = match found.map(|json| (json, Json::of(json))) {
            None => Vec::new(),
            Some((_, Json::Array(items))) => items,
            Some((_, Json::Object(members))) if members.is_empty() => Vec::new(),
            // HAL may leave the array out around one resource.
            Some((json, Json::Object(_))) if paging.items.contains(&"_embedded") => vec![json],
            Some(_) => return Err(problem("it has no list of items")),
        };
        let page = Self { paging, response, body, items };
        match Json::of(body) {
            _ if !page.items.is_empty() => {}
            Json::Object(members) if members.iter().any(|(key, value)| reports_failure(key, value)) => {
                return Err(problem("it reports a failure in place of a page"));
            }
            Json::Object(members) if members.is_empty() || members.iter().any(|own| page.knows(&own.0)) => {}
            Json::Array(items) if items.is_empty() => {}
            Json::Null => {}
            _ => return Err(problem("it is not a page")),
        }
        Ok(page)
    }

    fn knows(&self, key: &str) -> bool {
        key == "_links" || self.paging.members.contains(&key)
    }

    pub(crate) fn has_more(&self) -> Option<bool> {
        match self.scalar(self.paging.has_more?)? {
            "true" | "1" => Some(true),
            "false" | "0" => Some(false),
            _ => None,
        }
    }

    pub(crate) fn total(&self) -> Option<u64> {
        self.scalar(self.paging.total?)?.parse().ok()
    }

    fn scalar(&self, keys: Keys) -> Option<&str> {
        find(self.body, keys).map(|json| json.trim_matches('"'))
    }

    /// The JSON of the cursor, unless this is the last page.
    pub(crate) fn cursor(&self, source: CursorIn) -> serde_json::Result<Option<String>> {
        let json = match (source, self.items.last()) {
            (CursorIn::Body(keys), _) => find(self.body, keys).filter(|json| *json != "0").map(str::to_owned),
            (CursorIn::Header(name), _) => {
                self.response.header(name).map(serde_json::to_string).transpose()?
            }
            (CursorIn::LastItem(_), None) => None,
            (CursorIn::LastItem(keys), Some(item)) => {
                Some(find(item, keys).ok_or_else(|| problem("its last item has no cursor"))?.to_owned())
            }
        };
        Ok(json.filter(|json| !is_blank(json)))
    }

    /// The link to the next page, from the body or else the `Link` header.
    pub(crate) fn next_link(&self) -> serde_json::Result<Option<String>> {
        if let Some(href) =
            self.paging.next_link.and_then(|keys| find(self.body, keys)).map_or(Ok(None), href)?
        {
            return Ok(Some(href));
        }
        let Paging { next_link, page_parameter, offset_parameter, cursor, .. } = self.paging;
        let has_other_way =
            next_link.is_some() || page_parameter.or(offset_parameter).is_some() || cursor.is_some();
        let mut unreadable = false;
        for header in self.response.headers().get_all("link") {
            let header = String::from_utf8_lossy(header.as_bytes());
            match link_header::next(&header) {
                Ok(Some(href)) => return Ok(Some(href.to_owned())),
                Ok(None) => {}
                Err(_) => unreadable |= !has_other_way || header.to_ascii_lowercase().contains("next"),
            }
        }
        if unreadable { Err(problem("its `Link` header is malformed")) } else { Ok(None) }
    }
}

pub(crate) fn problem(message: &str) -> serde_json::Error {
    serde_json::Error::custom(message)
}

/// The JSON under these keys, unless it is missing or null.
fn find<'a>(json: &'a str, keys: &[&str]) -> Option<&'a str> {
    let Some((key, rest)) = keys.split_first() else { return (!matches!(json, "" | "null")).then_some(json) };
    let Json::Object(members) = Json::of(json) else { return None };
    find(members.iter().rfind(|(own, _)| own == key)?.1, rest)
}

fn is_blank(json: &str) -> bool {
    match Json::of(json) {
        Json::Null => true,
        Json::String(text) => text.is_empty(),
        Json::Literal(text) => text == "false",
        Json::Array(items) => items.is_empty(),
        Json::Object(members) => members.is_empty(),
    }
}

/// A URL, a link object, or an array of either.
fn href(json: &str) -> serde_json::Result<Option<String>> {
    let unreadable = || problem("its link to the next page is not a URL");
    match Json::of(json) {
        _ if is_blank(json) => Ok(None),
        Json::String(href) => Ok(Some(href)),
        Json::Array(links) if links[0].starts_with(['"', '{']) => href(links[0]),
        Json::Object(members) => match members.iter().find(|(key, _)| key == "href" || key == "url") {
            Some((_, target)) if !target.starts_with(['[', '{']) => href(target),
            _ => Err(unreadable()),
        },
        _ => Err(unreadable()),
    }
}

/// Whether a member is one by which APIs answer 200 and mean an error.
fn reports_failure(key: &str, json: &str) -> bool {
    let word = json.trim_matches('"').to_ascii_lowercase();
    match &*key.to_ascii_lowercase().replace('_', "") {
        "error" | "errors" | "errorcode" | "errcode" | "fault" => !is_blank(json) && word != "0",
        "ok" | "success" => word == "false",
        "status" | "code" | "statuscode" => {
            word == "error" || word.starts_with("fail") || matches!(word.parse(), Ok(400..600))
        }
        _ => false,
    }
}

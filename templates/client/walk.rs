//! From one page of a collection to the request for the next.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};

use reqwest::Url;

use super::Error;
use super::exchange::Request;
use super::json::Json;
use super::page::{CursorTo, Page, Paging, problem};
use super::payload::{Payload, Source};
use super::query::{ESCAPED, set_query, without_pairs};
use super::style::{Style, json_text};

/// Cursors may skip over a few empty pages, but not for ever.
const MOST_EMPTY_PAGES: u32 = 100;
const CIRCLE: Error = Error::Endless("the next page is one that has been read");

pub(crate) struct Walk {
    pub(crate) paging: Paging,
    /// The request for the current page.
    pub(crate) request: Request,
    /// Hashes of the URLs and cursors that have been asked for.
    asked: HashSet<u64>,
    /// Hashes of the pages' items.
    delivered: HashSet<u64>,
    count: u64,
    empty_pages: u32,
    /// The server gives links, so a page without one is the last.
    has_links: bool,
}

/// What follows from a page.
pub(crate) struct Turn {
    /// Its items have been given before.
    pub(crate) is_repeat: bool,
    /// Whether the walk's request is now one for a further page.
    pub(crate) goes_on: Result<bool, Error>,
}

impl Walk {
    pub(crate) fn new(request: Request, paging: Paging) -> Self {
        let (asked, delivered, has_links) = (HashSet::new(), HashSet::new(), paging.next_link.is_some());
        Self { paging, request, asked, delivered, count: 0, empty_pages: 0, has_links }
    }

    pub(crate) fn turn(&mut self, page: &Page<'_>) -> Turn {
        let was_seen = !page.items.is_empty() && !self.delivered.insert(hash(&page.items));
        self.empty_pages = if page.items.is_empty() { self.empty_pages + 1 } else { 0 };
        self.count += if was_seen { 0 } else { page.items.len() as u64 };
        let mut goes_on = self.advance(page, was_seen);
        if self.empty_pages > MOST_EMPTY_PAGES && matches!(goes_on, Ok(true)) {
            goes_on = Err(Error::Endless("too many empty pages"));
        }
        // Equal pages are no fault where the server itself says how to go on, or that this is the end.
        let is_led = self.has_links || self.paging.cursor.is_some() || page.has_more() == Some(false);
        let is_only_page = self.delivered.len() == 1 && self.paging.cursor.is_none() && !self.has_links;
        Turn { is_repeat: was_seen && (goes_on.is_err() || !is_led || is_only_page), goes_on }
    }

    fn advance(&mut self, page: &Page<'_>, was_seen: bool) -> Result<bool, Error> {
        let unreadable = |cause| Error::Decode(page.response.clone(), cause);
        let has_more = page.has_more();
        let is_numbered = self.paging.page_parameter.or(self.paging.offset_parameter).is_some();
        // Some servers link every numbered page to the next, however far past the end.
        let is_past_the_end = page.items.is_empty() && is_numbered && self.paging.cursor.is_none();
        if has_more == Some(false) || (is_past_the_end && has_more.is_none()) {
            return Ok(false);
        }
        if let Some(href) = page.next_link().map_err(unreadable)? {
            self.has_links = true;
            return self.follow(page, page.response.resolve(&href)?).map(|()| true);
        }
        if let Some((source, target)) = self.paging.cursor {
            if let Some(cursor) = page.cursor(source).map_err(unreadable)? {
                return match self.asked.insert(hash(&cursor)) {
                    true => self.set_cursor(target, &cursor).map(|()| true),
                    // A feed that has caught up hands the same cursor back.
                    false if page.items.is_empty() && has_more.is_none() => Ok(false),
                    false => Err(CIRCLE),
                };
            }
        } else if is_numbered && (!self.has_links || has_more.is_some()) {
            return self.count_on(page, was_seen);
        }
        match has_more {
            Some(_) => Err(unreadable(problem("it says that there is more, but not how to ask for it"))),
            None => Ok(false),
        }
    }

    fn follow(&mut self, page: &Page<'_>, url: Url) -> Result<(), Error> {
        let (current, home) = (&page.response.0.url, self.request.home.origin());
        // Another origin must not be able to aim the credential by linking back.
        if current.origin() != home && url.origin() == home {
            return Err(Error::invalid("a page on another origin leads back to the API"));
        }
        self.asked.insert(hash(current));
        if !self.asked.insert(hash(&url)) {
            return Err(CIRCLE);
        }
        if page.response.0.method != self.request.method {
            self.request.see_other(url);
        } else if url.origin() != current.origin() && self.request.payload.is_some() {
            return Err(Error::invalid(
                "the next page is on another origin, where the request's body must not go",
            ));
        } else {
            self.request.url = url;
        }
        Ok(())
    }

    /// Asks for the next page by its number or its offset.
    fn count_on(&mut self, page: &Page<'_>, was_seen: bool) -> Result<bool, Error> {
        let url = &mut self.request.url;
        let current = |(name, first): (&str, u64)| {
            url.query_pairs()
                .find(|(key, _)| key == name)
                .and_then(|(_, text)| text.parse().ok())
                .unwrap_or(first)
        };
        let (name, next, passed) = match (self.paging.page_parameter, self.paging.offset_parameter) {
            (Some(number), _) => (number.0, current(number).saturating_add(1), self.count),
            (_, Some(offset)) if !page.items.is_empty() && !was_seen => {
                let next = current(offset).saturating_add(page.items.len() as u64);
                (offset.0, next, next.saturating_sub(offset.1))
            }
            _ => return Err(CIRCLE),
        };
        let is_promised = page.has_more().is_some();
        if was_seen {
            // Past the end, many servers give the last page again.
            let lacks_some = is_promised || (self.delivered.len() == 1 && page.total() > Some(passed));
            return if lacks_some { Err(CIRCLE) } else { Ok(false) };
        }
        set_query(url, name, &next.to_string());
        Ok(is_promised || page.total() != Some(passed))
    }

    fn set_cursor(&mut self, target: CursorTo, json: &str) -> Result<(), Error> {
        match target {
            CursorTo::Query(name) => self.request.set_query(name, Style::Repeated, json),
            CursorTo::Header(name) => self.request.set_header(name, Style::Commas, json),
            CursorTo::Body(name) => {
                let payload = self
                    .request
                    .payload
                    .take()
                    .map_or_else(|| Payload::bytes("application/json", "{}"), Ok)?;
                let source = Source::Bytes(with_field(&payload, name, json)?.into());
                self.request.payload = Some(Payload { source, ..payload });
                Ok(())
            }
        }
    }
}

/// A JSON object or a form, with one field replaced.
fn with_field(payload: &Payload, name: &str, json: &str) -> Result<String, Error> {
    let unfit = || Error::invalid(format!("cannot set `{name}` in this body to ask for the next page"));
    let Source::Bytes(bytes) = &payload.source else { return Err(unfit()) };
    let body = std::str::from_utf8(bytes).map_err(|_| unfit())?.trim();
    if payload.media_type.as_bytes().starts_with(b"application/x-www-form-urlencoded") {
        let [key, value] = [name, &Style::Commas.text(name, json)?]
            .map(|text| percent_encoding::utf8_percent_encode(text, ESCAPED).to_string());
        let form = format!("{}&{key}={value}", without_pairs(body, |key, _| key == name));
        return Ok(form.trim_start_matches('&').to_owned());
    }
    serde_json::from_str::<serde::de::IgnoredAny>(body).map_err(|_| unfit())?;
    let Json::Object(members) = Json::of(body) else { return Err(unfit()) };
    let others = members.iter().map(|(key, value)| (&**key, *value)).filter(|(key, _)| *key != name);
    let members = others.chain([(name, json)]).map(|(key, value)| Ok(format!("{}:{value}", json_text(key)?)));
    Ok(format!("{{{}}}", members.collect::<Result<Vec<_>, Error>>()?.join(",")))
}

fn hash(value: &impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

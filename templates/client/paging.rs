//! Walking a collection, page by page.

use std::collections::{HashMap, HashSet, VecDeque};
use std::fmt;
use std::future::{Future, poll_fn};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::pin::Pin;
use std::task::{Context, Poll, ready};

use futures_core::Stream;
use reqwest::Url;
use serde::de::DeserializeOwned;
use serde_json::Value;
use serde_json::value::RawValue;

use super::call::success;
use super::encode::{set_query, untemplated};
use super::exchange::{Request, resolve};
use super::{Call, Error, RawResponse};

/// Cursors may skip over a few empty pages, but not for ever.
const MOST_EMPTY_PAGES: u32 = 100;

/// Where a page has its items and its next link, as keys from the top of the body.
pub(crate) struct Paging {
    pub(crate) items: &'static [&'static str],
    pub(crate) next_link: Option<&'static [&'static str]>,
    /// The query parameter that numbers the pages, and the first page's number.
    pub(crate) page_parameter: Option<(&'static str, u64)>,
}

impl<T, O> Call<T, O> {
    pub(crate) fn walk_pages<I: DeserializeOwned>(self, paging: &'static Paging) -> Items<I> {
        Items {
            walk: Walk::new(self.request, paging),
            items: VecDeque::new(),
            read: |text| serde_json::from_str(text),
        }
    }
}

/// Every item of a collection, as a [`Stream`]. A page is fetched when the one before is used up.
///
/// It ends after the first error.
#[must_use = "a stream does nothing until it is read"]
pub struct Items<T> {
    walk: Walk,
    items: VecDeque<T>,
    read: fn(&str) -> serde_json::Result<T>,
}

impl<T> Items<T> {
    /// The next item, or `None` after the last.
    ///
    /// # Errors
    ///
    /// If a page cannot be fetched or read, or the pages run in a circle.
    pub async fn try_next(&mut self) -> Result<Option<T>, Error> {
        poll_fn(|context| Pin::new(&mut *self).poll_next(context)).await.transpose()
    }

    /// All the remaining items.
    ///
    /// # Errors
    ///
    /// As for [`try_next`](Self::try_next).
    pub async fn into_vec(mut self) -> Result<Vec<T>, Error> {
        let mut items = Vec::new();
        while let Some(item) = self.try_next().await? {
            items.push(item);
        }
        Ok(items)
    }
}

impl<T> Unpin for Items<T> {}

impl<T> Stream for Items<T> {
    type Item = Result<T, Error>;

    fn poll_next(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        let Self { walk, items, read } = &mut *self;
        while items.is_empty() {
            let mut keep = |texts: &[&RawValue]| {
                *items = texts.iter().map(|text| read(text.get())).collect::<Result<_, _>>()?;
                Ok(())
            };
            match ready!(walk.poll_page(context, &mut keep)) {
                Ok(true) => {}
                Ok(false) => return Poll::Ready(None),
                Err(error) => return Poll::Ready(Some(Err(error))),
            }
        }
        Poll::Ready(items.pop_front().map(Ok))
    }
}

impl<T> fmt::Debug for Items<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Items").field("buffered", &self.items.len()).finish_non_exhaustive()
    }
}

type Fetch = Pin<Box<dyn Future<Output = Result<RawResponse, Error>> + Send>>;
type Keep<'a> = &'a mut dyn FnMut(&[&RawValue]) -> serde_json::Result<()>;

struct Walk {
    paging: &'static Paging,
    /// The first request, which the others copy.
    request: Option<Request>,
    fetch: Option<Fetch>,
    visited: HashSet<Url>,
    /// Hashes of the pages' items.
    delivered: HashSet<u64>,
    empty_pages: u32,
    has_links: bool,
}

impl Walk {
    fn new(request: Result<Request, Error>, paging: &'static Paging) -> Self {
        Self {
            paging,
            request: request.as_ref().ok().cloned(),
            fetch: Some(success(request)),
            visited: HashSet::new(),
            delivered: HashSet::new(),
            empty_pages: 0,
            has_links: paging.next_link.is_some(),
        }
    }

    /// Hands the next page's items to `keep`; false after the last page.
    fn poll_page(&mut self, context: &mut Context<'_>, keep: Keep<'_>) -> Poll<Result<bool, Error>> {
        let Some(fetch) = &mut self.fetch else { return Poll::Ready(Ok(false)) };
        let response = ready!(fetch.as_mut().poll(context));
        self.fetch = None;
        let response = response?;
        Poll::Ready(self.read(&response, keep).map(|()| true).map_err(|cause| Error::Decode(response, cause)))
    }

    fn read(&mut self, response: &RawResponse, keep: Keep<'_>) -> serde_json::Result<()> {
        let text = response.text();
        let body = text.trim_start_matches('\u{feff}').trim();
        let items: Vec<&RawValue> =
            find(body, self.paging.items)?.map_or(Ok(Vec::new()), serde_json::from_str)?;
        let link = self.paging.next_link.map_or(Ok(None), |keys| find(body, keys))?;
        let link = link.and_then(href).or_else(|| next_in_header(response));
        self.has_links |= link.is_some();
        // A server that ignores the page number sends the same page again.
        if !self.has_links && !self.delivered.insert(hash(&items)) {
            return Ok(());
        }
        keep(&items)?;
        self.empty_pages = if items.is_empty() { self.empty_pages + 1 } else { 0 };
        if let (Some(url), Some(first)) = (self.next_url(&response.0.url, link), &self.request) {
            self.fetch = Some(success(url.map(|url| Request { url, ..first.clone() })));
        }
        Ok(())
    }

    fn next_url(&mut self, current: &Url, link: Option<String>) -> Option<Result<Url, Error>> {
        if self.empty_pages > 0 && self.paging.page_parameter.is_some() {
            return None;
        }
        let next = if self.has_links {
            resolve(current, &untemplated(&link?))
        } else {
            let (name, first) = self.paging.page_parameter?;
            let number =
                current.query_pairs().find(|(key, _)| key == name).and_then(|(_, text)| text.parse().ok());
            let mut url = current.clone();
            set_query(&mut url, name, &number.unwrap_or(first).saturating_add(1).into());
            Ok(url)
        };
        self.visited.insert(current.clone());
        let home = self.request.as_ref()?.home.origin();
        Some(next.and_then(|url| {
            // Another origin must not be able to aim the credential by linking back.
            if current.origin() != home && url.origin() == home {
                Err(Error::invalid("a page on another origin leads back to the API"))
            } else if !self.visited.insert(url.clone()) {
                Err(Error::Endless("the next page is one that has been read"))
            } else if self.empty_pages > MOST_EMPTY_PAGES {
                Err(Error::Endless("too many empty pages"))
            } else {
                Ok(url)
            }
        }))
    }
}

/// The JSON text under these keys. As text, numbers keep all their digits.
fn find<'a>(mut json: &'a str, keys: &[&str]) -> serde_json::Result<Option<&'a str>> {
    let absent = |json: &str| matches!(json, "" | "null" | "[]" | "{}");
    for key in keys {
        if absent(json) {
            break;
        }
        json = serde_json::from_str::<HashMap<String, &RawValue>>(json)?
            .get(*key)
            .map_or("", |value| value.get());
    }
    Ok((!absent(json)).then_some(json))
}

fn href(json: &str) -> Option<String> {
    let link: Value = serde_json::from_str(json).ok()?;
    link.get("href").unwrap_or(&link).as_str().filter(|href| !href.is_empty()).map(str::to_owned)
}

/// `Link: <…>; rel="next"`.
fn next_in_header(response: &RawResponse) -> Option<String> {
    let lists = response.headers().get_all("link").iter().filter_map(|list| list.to_str().ok());
    lists.flat_map(|list| list.split('<')).find_map(|link| {
        let (url, attributes) = link.split_once('>')?;
        let relations = attributes.split(';').find_map(|attribute| attribute.trim().strip_prefix("rel="))?;
        relations.split(['"', ' ', ',']).any(|relation| relation == "next").then(|| url.to_owned())
    })
}

fn hash(items: &[&RawValue]) -> u64 {
    let mut hasher = DefaultHasher::new();
    items.iter().for_each(|item| item.get().hash(&mut hasher));
    hasher.finish()
}

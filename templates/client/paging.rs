//! The items of a collection, page by page.

use std::collections::VecDeque;
use std::fmt;
use std::task::{Context, Poll, ready};

use serde::de::DeserializeOwned;

use super::exchange::Pending;
use super::page::{Page, Paging};
use super::walk::Walk;
use super::{Call, Error, RawResponse};

impl<T, O> Call<T, O> {
    pub(crate) fn walk_pages<I: DeserializeOwned>(self, paging: Paging) -> Items<I> {
        let (next_page, ready) = match self.request {
            Ok(request) => (Some((request.clone().send(), Walk::new(request, paging))), VecDeque::new()),
            Err(error) => (None, [Err(error)].into()),
        };
        Items { next_page, ready, read: |text| serde_json::from_str(text) }
    }
}

/// Every item of a collection, as a stream. A page is fetched when the one before is used up.
///
/// An item that cannot be read is an [`Error::Decode`], and the others follow it. A page that fails is the end.
#[must_use = "a stream does nothing until it is read"]
pub struct Items<T> {
    next_page: Option<(Pending<Result<RawResponse, Error>>, Walk)>,
    ready: VecDeque<Result<T, Error>>,
    read: fn(&str) -> serde_json::Result<T>,
}

impl<T> Items<T> {
    pub(crate) fn poll_item(&mut self, context: &mut Context<'_>) -> Poll<Option<Result<T, Error>>> {
        while let (true, Some((fetch, _))) = (self.ready.is_empty(), &mut self.next_page) {
            let response = ready!(fetch.as_mut().poll(context));
            let Some((_, mut walk)) = self.next_page.take() else { break };
            match response.and_then(|response| self.take_page(&mut walk, &response)) {
                Ok(true) => self.next_page = Some((walk.request.clone().send(), walk)),
                Ok(false) => {}
                Err(error) => self.ready.push_back(Err(error)),
            }
        }
        Poll::Ready(self.ready.pop_front())
    }

    /// Reads a page's items, and says whether another page follows.
    fn take_page(&mut self, walk: &mut Walk, response: &RawResponse) -> Result<bool, Error> {
        if response.status().is_redirection() {
            return Err(Error::OtherSuccess(response.clone()));
        }
        let unreadable = |cause| Error::Decode(response.clone(), cause);
        let text = response.json_text().map_err(unreadable)?;
        let page = Page::read(walk.paging, response, &text).map_err(unreadable)?;
        let turn = walk.turn(&page);
        for item in page.items.into_iter().filter(|_| !turn.is_repeat) {
            self.ready
                .push_back((self.read)(item).map_err(|cause| Error::Decode(response.with_item(item), cause)));
        }
        turn.goes_on
    }
}

impl<T> fmt::Debug for Items<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Items").field("buffered", &self.ready.len()).finish_non_exhaustive()
    }
}

//! A body that is read as it arrives.

use std::fmt;
use std::future::{Future, poll_fn};
use std::io::{self, ErrorKind};
use std::pin::Pin;
use std::time::Duration;

use reqwest::StatusCode;
use reqwest::header::HeaderMap;
use tokio::io::AsyncWrite;

use super::{Error, RawResponse};

const REPLY_LIMIT: usize = 128 << 20;

/// A success whose body is still arriving. It may be of any size, and take any time while it does not stall.
#[must_use = "the body is not read until you ask for it"]
pub struct ByteStream {
    pub(crate) head: RawResponse,
    body: reqwest::Response,
    idle_timeout: Option<Duration>,
    /// The user's limit on what is held in memory at once.
    pub(crate) limit: Option<usize>,
}

impl ByteStream {
    pub(crate) fn new(
        head: RawResponse,
        body: reqwest::Response,
        idle_timeout: Option<Duration>,
        limit: Option<usize>,
    ) -> Self {
        Self { head, body, idle_timeout, limit }
    }

    /// The answer's status.
    pub fn status(&self) -> StatusCode {
        self.head.status()
    }

    /// The answer's headers.
    pub fn headers(&self) -> &HeaderMap {
        self.head.headers()
    }

    /// The next bytes, or `None` after the last.
    ///
    /// # Errors
    ///
    /// If the body breaks off or stalls.
    pub async fn chunk(&mut self) -> Result<Option<Vec<u8>>, Error> {
        Ok(within(self.idle_timeout, self.body.chunk()).await?.map(Vec::from))
    }

    /// Writes the rest of the body, as to a `tokio::fs::File`, and gives the number of bytes.
    ///
    /// # Errors
    ///
    /// If the writer fails, or with the [`Error`] of [`chunk`](Self::chunk) inside.
    pub async fn copy_to(mut self, mut writer: impl AsyncWrite + Unpin) -> io::Result<u64> {
        let mut length = 0;
        while let Some(chunk) = self.chunk().await.map_err(io::Error::other)? {
            let mut rest = &*chunk;
            while !rest.is_empty() {
                match poll_fn(|context| Pin::new(&mut writer).poll_write(context, rest)).await? {
                    0 => return Err(ErrorKind::WriteZero.into()),
                    written => rest = &rest[written..],
                }
            }
            length += chunk.len() as u64;
        }
        poll_fn(|context| Pin::new(&mut writer).poll_flush(context)).await?;
        Ok(length)
    }

    pub(crate) async fn whole(mut self) -> Result<RawResponse, Error> {
        let limit = self.limit.unwrap_or(REPLY_LIMIT);
        if self.body.content_length().is_some_and(|length| length > limit as u64) {
            return Err(Error::OverLimit(self.head));
        }
        let mut bytes = Vec::new();
        while let Some(chunk) = within(self.idle_timeout, self.body.chunk()).await? {
            if chunk.len() > limit - bytes.len() {
                return Err(Error::OverLimit(self.head));
            }
            bytes.extend_from_slice(&chunk);
        }
        self.head.0.bytes = bytes;
        Ok(self.head)
    }
}

impl fmt::Debug for ByteStream {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("ByteStream").field(&self.head).finish()
    }
}

pub(crate) async fn within<T>(
    time: Option<Duration>,
    work: impl Future<Output = reqwest::Result<T>>,
) -> Result<T, Error> {
    Ok(match time {
        Some(time) => tokio::time::timeout(time, work).await.map_err(|_| Error::Stalled(time))??,
        None => work.await?,
    })
}

//! Bodies that a handler reads as they arrive.

use std::fmt;

use axum::body::{Body, Bytes};
use http_body_util::BodyExt as _;

use super::input::{Incoming, Input, Reading, cut_off};
use super::{Context, Error};

/// A request's body that has not been read. It is neither checked nor held to the server's `body_limit`.
pub struct Upload {
    body: Body,
    reading: Reading,
}

impl Upload {
    /// The next bytes, or None at the end. A body that breaks off gives an error.
    pub async fn chunk(&mut self) -> Result<Option<Bytes>, Error> {
        while let Some(frame) = self.body.frame().await {
            if let Ok(bytes) = frame.map_err(|_| cut_off())?.into_data() {
                return Ok(Some(bytes));
            }
        }
        Ok(None)
    }

    /// The rest of it, to pass on or to make a `Stream` of.
    pub fn into_body(self) -> Body {
        self.body
    }

    pub(crate) fn of(request: &Incoming) -> Self {
        let (body, reading) = request.unread.take().unwrap_or_default();
        Self { body, reading }
    }

    /// Reads and checks it, for a handler that takes it whole.
    pub(crate) async fn buffered<I: Input, P>(self, context: Context<P>) -> Result<(I, Context<P>), Error> {
        let request = self.reading.read(context.head, self.body).await?;
        Ok((I::read(&request)?, request.into_context(context.principal)))
    }
}

impl fmt::Debug for Upload {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Upload").finish_non_exhaustive()
    }
}

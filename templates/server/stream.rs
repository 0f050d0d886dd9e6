//! Answers that send each value of a stream as it comes.

use std::pin::Pin;
use std::task::{Context, Poll};

use axum::body::Body;
use futures_core::Stream;

use super::{Error, Reply};

impl<I> Reply<I> {
    pub(crate) fn series<T>(
        status: u16,
        values: impl Stream<Item = Result<T, Error>> + Send + 'static,
        frame: impl Fn(T) -> Result<String, Error> + Send + Unpin + 'static,
    ) -> Self {
        Self::streamed(status, Body::from_stream(Frames { values: Box::pin(values), frame }))
    }
}

struct Frames<S, F> {
    values: Pin<Box<S>>,
    frame: F,
}

/// An error breaks the connection, so that the caller cannot take a part for the whole.
impl<T, S, F> Stream for Frames<S, F>
where
    S: Stream<Item = Result<T, Error>>,
    F: Fn(T) -> Result<String, Error> + Unpin,
{
    type Item = Result<String, String>;

    fn poll_next(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        let value = std::task::ready!(self.values.as_mut().poll_next(context));
        Poll::Ready(value.map(|value| value.and_then(&self.frame).map_err(|error| error.to_string())))
    }
}

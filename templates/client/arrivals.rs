//! JSON lines and server-sent events, as they arrive.

use std::fmt;
use std::task::{Context, Poll, ready};

use serde::de::{DeserializeOwned, Error as _};

use super::call::open;
use super::exchange::Pending;
use super::framing::{Fault, Frame, Framing, Splitter};
use super::json::explain;
use super::{ByteStream, Call, Error, RawResponse};

const FRAME_LIMIT: usize = 16 << 20;
/// The data with which many APIs end a stream.
const END: &str = "[DONE]";

/// The items of one answer, as they arrive. There is no limit on their number or on the time that they take.
///
/// An item that cannot be read, or is too long, is an error, and the others follow it. Any other error is the end.
#[must_use = "a stream does nothing until it is read"]
pub struct ItemStream<T> {
    state: State,
    /// The answer and what has come of its body, once it has begun.
    answer: Option<(RawResponse, Splitter)>,
    framing: Framing,
    read: Read<T>,
}

/// The next bytes of a body, or none after the last.
type Chunk = Result<Option<Vec<u8>>, Error>;

enum State {
    Opening(Pending<Result<Opened, Error>>),
    Reading(Pending<(ByteStream, Chunk)>),
    Ended,
}

enum Opened {
    Stream(ByteStream),
    /// The server answered with one document in place of events.
    Document(RawResponse),
}

/// One server-sent event, whatever its data is.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ServerSentEvent {
    /// Its `event` field, or else `message`.
    pub name: String,
    /// The last `id` so far. Send it as the header `Last-Event-ID` to resume.
    pub id: Option<String>,
    /// Its `data` lines, with line feeds between them.
    pub data: String,
}

impl ServerSentEvent {
    /// Its data as JSON of any type.
    ///
    /// # Errors
    ///
    /// If the data is not such JSON.
    pub fn json<T: DeserializeOwned>(&self) -> serde_json::Result<T> {
        serde_json::from_str(&self.data)
    }
}

pub(crate) enum Reading<T> {
    Item(T),
    Filler,
    End,
}

type Read<T> = fn(&ServerSentEvent) -> serde_json::Result<Reading<T>>;

/// Reads the JSON of an item, or bare text where a `T` can be that.
pub(crate) fn item<T: DeserializeOwned>(event: &ServerSentEvent) -> serde_json::Result<Reading<T>> {
    let is_keep_alive = |word: &str| {
        let is = |own| word.len() <= 10 && word.replace(['-', '_'], "").eq_ignore_ascii_case(own);
        ["ping", "keepalive", "heartbeat"].into_iter().any(is)
    };
    match event.data.trim() {
        END => Ok(Reading::End),
        "{}" if is_keep_alive(&event.name) => Ok(Reading::Filler),
        data if data.is_empty() || is_keep_alive(data) => Ok(Reading::Filler),
        data => event.json().map(Reading::Item).or_else(|cause| match data {
            _ if is_keep_alive(&event.name) => Ok(Reading::Filler),
            _ if data.starts_with(['{', '[', '"']) => Err(cause),
            _ => serde_json::from_value(event.data.as_str().into()).map(Reading::Item).map_err(|_| cause),
        }),
    }
}

#[allow(dead_code, reason = "an API's events may all be JSON")]
pub(crate) fn text(event: &ServerSentEvent) -> serde_json::Result<Reading<String>> {
    Ok(Reading::Item(event.data.clone()))
}

#[allow(dead_code, reason = "an API may have only lines")]
pub(crate) fn event(event: &ServerSentEvent) -> serde_json::Result<Reading<ServerSentEvent>> {
    Ok(Reading::Item(event.clone()))
}

#[allow(dead_code, reason = "an API may have no typed lines")]
pub(crate) fn all_lines<T: DeserializeOwned>(response: &RawResponse) -> serde_json::Result<Vec<T>> {
    all(response, Framing::Lines)
}

#[allow(dead_code, reason = "an API may have no typed events")]
pub(crate) fn all_events<T: DeserializeOwned>(response: &RawResponse) -> serde_json::Result<Vec<T>> {
    all(response, Framing::Events)
}

/// Reads every item of a whole body.
fn all<T: DeserializeOwned>(response: &RawResponse, framing: Framing) -> serde_json::Result<Vec<T>> {
    let (mut splitter, text) = (Splitter::new(framing, usize::MAX), response.json_text()?);
    if is_document(response, framing) {
        return Ok(vec![response.json()?]);
    }
    splitter.push(text.as_bytes());
    splitter.finish();
    let mut items = Vec::new();
    for frame in splitter.frames {
        match read_frame(response, frame, item) {
            Ok(Reading::Item(item)) => items.push(item),
            Ok(Reading::Filler) => {}
            Ok(Reading::End) => break,
            Err(error) => {
                let cause = match &error {
                    Error::Decode(item, cause) => explain(&item.text(), cause),
                    _ => error.to_string(),
                };
                return Err(serde_json::Error::custom(format!("{cause} (item {})", items.len() + 1)));
            }
        }
    }
    Ok(items)
}

/// Read as events, such a body would seem to hold none.
fn is_document(response: &RawResponse, framing: Framing) -> bool {
    let media_type = response.media_type();
    framing == Framing::Events && ["/json", "+json", "/html"].iter().any(|end| media_type.ends_with(end))
}

fn read_frame<T>(head: &RawResponse, frame: Frame, read: Read<T>) -> Result<Reading<T>, Error> {
    let unreadable = |data: &[u8], cause| Error::Decode(head.with_item(data), cause);
    let data = String::from_utf8(frame.data)
        .map_err(|error| unreadable(error.as_bytes(), serde_json::Error::custom("it is not UTF-8")))?;
    let name = if frame.name.is_empty() { "message".to_owned() } else { frame.name };
    let event = ServerSentEvent { name, id: Some(frame.id).filter(|id| !id.is_empty()), data };
    let reading = match frame.fault {
        Some(Fault::TooLong) => return Err(Error::OverLimit(head.clone())),
        Some(Fault::CutOff) if event.data != END => {
            Err(serde_json::Error::custom("the stream ended in the middle of an event"))
        }
        _ => read(&event),
    };
    reading.map_err(|cause| unreadable(event.data.as_bytes(), cause))
}

impl<T> ItemStream<T> {
    pub(crate) fn new<B, O>(call: Call<B, O>, framing: Framing, read: Read<T>) -> Self {
        let opening = open(call.request, call.other_successes);
        let state = State::Opening(Box::pin(async move {
            let body = opening.await?;
            if is_document(&body.head, framing) {
                return body.whole().await.map(Opened::Document);
            }
            body.head.check_coding().map_err(|cause| Error::Decode(body.head.clone(), cause))?;
            Ok(Opened::Stream(body))
        }));
        Self { state, answer: None, framing, read }
    }

    pub(crate) fn poll_item(&mut self, context: &mut Context<'_>) -> Poll<Option<Result<T, Error>>> {
        loop {
            if let Some(item) = self.take_item() {
                return Poll::Ready(Some(item));
            }
            let state = match &mut self.state {
                State::Opening(opening) => {
                    ready!(opening.as_mut().poll(context)).map(|opened| self.begin(opened))
                }
                State::Reading(reading) => {
                    let (body, chunk) = ready!(reading.as_mut().poll(context));
                    chunk.map(|chunk| self.take_chunk(body, chunk))
                }
                State::Ended => return Poll::Ready(None),
            };
            self.state = State::Ended;
            self.state = state?;
        }
    }

    fn take_item(&mut self) -> Option<Result<T, Error>> {
        let (head, splitter) = self.answer.as_mut()?;
        loop {
            match read_frame(head, splitter.frames.pop_front()?, self.read) {
                Ok(Reading::Item(item)) => return Some(Ok(item)),
                Ok(Reading::Filler) => {}
                Ok(Reading::End) => {
                    splitter.frames.clear();
                    self.state = State::Ended;
                }
                Err(error) => return Some(Err(error)),
            }
        }
    }

    fn begin(&mut self, opened: Opened) -> State {
        match opened {
            Opened::Stream(body) => {
                let splitter = Splitter::new(self.framing, body.limit.unwrap_or(FRAME_LIMIT));
                self.answer = Some((body.head.clone(), splitter));
                next_chunk(body)
            }
            Opened::Document(response) => {
                let mut splitter = Splitter::new(self.framing, 0);
                splitter.frames.push_back(Frame { data: response.bytes().into(), ..Frame::default() });
                self.answer = Some((response, splitter));
                State::Ended
            }
        }
    }

    fn take_chunk(&mut self, body: ByteStream, chunk: Option<Vec<u8>>) -> State {
        let Some((_, splitter)) = &mut self.answer else { return State::Ended };
        let Some(chunk) = chunk else {
            splitter.finish();
            return State::Ended;
        };
        splitter.push(&chunk);
        next_chunk(body)
    }
}

fn next_chunk(mut body: ByteStream) -> State {
    State::Reading(Box::pin(async {
        let chunk = body.chunk().await;
        (body, chunk)
    }))
}

impl<T> fmt::Debug for ItemStream<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let head = self.answer.as_ref().map(|(head, _)| head);
        f.debug_struct("ItemStream").field("answer", &head).finish_non_exhaustive()
    }
}

//! Cutting bytes into JSON lines or server-sent events, wherever the chunks happen to end.

use std::collections::VecDeque;
use std::mem::take;

#[derive(Clone, Copy, PartialEq, Eq)]
#[allow(dead_code, reason = "an API may have only one of them")]
pub(crate) enum Framing {
    Lines,
    /// As the WHATWG's HTML standard defines them.
    Events,
}

/// A line or an event.
#[derive(Default)]
pub(crate) struct Frame {
    pub(crate) name: String,
    pub(crate) id: String,
    pub(crate) data: Vec<u8>,
    pub(crate) fault: Option<Fault>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Fault {
    TooLong,
    CutOff,
}

pub(crate) struct Splitter {
    framing: Framing,
    /// The most bytes of one frame.
    limit: usize,
    pub(crate) frames: VecDeque<Frame>,
    line: Vec<u8>,
    line_is_blank: bool,
    is_first_line: bool,
    /// A line feed that comes now ends no further line.
    after_return: bool,
    /// The rest of a frame that was too long is being passed over.
    is_skipping: bool,
    name: String,
    /// It holds for later events too, until one has another.
    id: String,
    /// Each line of it, with a line feed.
    data: Vec<u8>,
}

impl Splitter {
    pub(crate) fn new(framing: Framing, limit: usize) -> Self {
        Self {
            framing,
            limit,
            frames: VecDeque::new(),
            line: Vec::new(),
            line_is_blank: true,
            is_first_line: true,
            after_return: false,
            is_skipping: false,
            name: String::new(),
            id: String::new(),
            data: Vec::new(),
        }
    }

    pub(crate) fn push(&mut self, bytes: &[u8]) {
        let is_events = self.framing == Framing::Events;
        let ends_line = move |byte: &u8| *byte == b'\n' || (is_events && *byte == b'\r');
        for piece in bytes.split_inclusive(ends_line) {
            match (take(&mut self.after_return), piece) {
                (true, b"\n") => {}
                (_, [text @ .., last]) if ends_line(last) => {
                    self.extend_line(text);
                    self.end_line();
                    self.after_return = *last == b'\r';
                }
                _ => self.extend_line(piece),
            }
        }
    }

    /// At the end of the body. A line needs no line feed there, but an event needs its blank line.
    pub(crate) fn finish(&mut self) {
        if !self.line_is_blank {
            self.end_line();
        }
        self.end_event(Some(Fault::CutOff));
    }

    fn extend_line(&mut self, text: &[u8]) {
        self.line_is_blank &= text.is_empty();
        if self.is_skipping {
            return;
        }
        if self.data.len() + self.line.len() + text.len() > self.limit {
            (self.is_skipping, self.line, self.data) = (true, Vec::new(), Vec::new());
            self.frames.push_back(Frame { fault: Some(Fault::TooLong), ..Frame::default() });
        } else {
            self.line.extend_from_slice(text);
        }
    }

    fn end_line(&mut self) {
        let whole = take(&mut self.line);
        let mark = if take(&mut self.is_first_line) { "\u{feff}" } else { "" };
        let line = whole.strip_prefix(mark.as_bytes()).unwrap_or(&whole);
        let was_blank = std::mem::replace(&mut self.line_is_blank, true);
        match self.framing {
            Framing::Lines => {
                self.is_skipping = false;
                // A JSON text sequence (RFC 7464) has a record separator before each value.
                let data = line.strip_prefix(b"\x1e").unwrap_or(line).trim_ascii();
                self.frames
                    .extend((!data.is_empty()).then(|| Frame { data: data.into(), ..Frame::default() }));
            }
            Framing::Events if was_blank => self.end_event(None),
            Framing::Events => self.read_field(line),
        }
    }

    fn read_field(&mut self, line: &[u8]) {
        let (field, rest) = line.split_at(line.iter().position(|&byte| byte == b':').unwrap_or(line.len()));
        let value = rest.strip_prefix(b": ").or(rest.strip_prefix(b":")).unwrap_or(rest);
        match field {
            b"data" => {
                self.data.extend_from_slice(value);
                self.data.push(b'\n');
            }
            b"event" => self.name = String::from_utf8_lossy(value).into_owned(),
            b"id" if !value.contains(&0) => self.id = String::from_utf8_lossy(value).into_owned(),
            _ => {}
        }
    }

    fn end_event(&mut self, fault: Option<Fault>) {
        let (name, mut data) = (take(&mut self.name), take(&mut self.data));
        self.is_skipping = false;
        if data.pop().is_some() {
            self.frames.push_back(Frame { name, id: self.id.clone(), data, fault });
        }
    }
}

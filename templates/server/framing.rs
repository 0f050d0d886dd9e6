//! One value in an answer that holds a series of them.

use serde::Serialize;

use super::{Error, Reply};

#[derive(Clone, Copy)]
pub(crate) enum Framing {
    Lines,
    /// Lines that start with a record separator, by RFC 7464.
    Records,
    Events,
    /// Events whose data is plain text.
    TextEvents,
}

impl Framing {
    pub(crate) fn frame(self, value: &(impl Serialize + ?Sized)) -> Result<String, Error> {
        let json = crate::support::to_json(value)?;
        let data = match self {
            Self::Lines => return Ok(json + "\n"),
            Self::Records => return Ok(format!("\u{1e}{json}\n")),
            Self::Events => json,
            Self::TextEvents => serde_json::from_str(&json)?,
        };
        Ok(data.split('\n').map(|line| event_field("data", line)).collect::<Result<String, _>>()? + "\n")
    }
}

pub(crate) fn event_field(name: &str, value: &str) -> Result<String, Error> {
    if value.contains(['\r', '\n']) || (name == "id" && value.contains('\0')) {
        return Err(Error::internal(format!("the {name} of an event cannot hold {value:?}")));
    }
    Ok(format!("{name}: {value}\n"))
}

impl<I> Reply<I> {
    /// A series of one value.
    pub(crate) fn framed(status: u16, framing: Framing, value: &(impl Serialize + ?Sized)) -> Self {
        Self::empty(status).whole(framing.frame(value), "application/json")
    }
}

//! The answers that signals vote for.

use super::{page::PieceId, vote::Answer};
use crate::model::Method;

/// What a written route is there for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// It declares an operation.
    Route,
    /// It shows a call. In a section with no declaration, it gives the operation.
    Example,
    /// It shows a call while something else is explained, and gives no operation.
    Illustration,
    Mention,
}

impl Answer for Purpose {
    fn describe(&self) -> String {
        match self {
            Self::Route => "the route of an operation",
            Self::Example => "an example request",
            Self::Illustration => "a call that illustrates something else",
            Self::Mention => "a mention in passing",
        }
        .to_owned()
    }
}

/// The methods of an address that has none beside it. With none, it is no operation's.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Methods(pub Vec<Method>);

impl Answer for Methods {
    fn describe(&self) -> String {
        match &self.0[..] {
            [] => "no operation of its own".to_owned(),
            methods => methods.iter().map(|method| method.as_str()).collect::<Vec<_>>().join(" and "),
        }
    }
}

/// The row of another table that a table details.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Host {
    pub table: PieceId,
    /// As [`key`](crate::inflect::key) spells it. Empty where each of its rows details the row of that name.
    pub row: String,
}

impl Answer for Option<Host> {
    fn describe(&self) -> String {
        match self {
            Some(Host { row, .. }) if row.is_empty() => "the values of rows in the table above".to_owned(),
            Some(Host { row, .. }) => format!("the details of the row `{row}` in a table above"),
            None => "a table in its own right".to_owned(),
        }
    }
}

/// What a table or an example under an operation is to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Input,
    Output,
    Failure,
    /// It is about a type, and only stands here.
    Defines,
    Ignore,
}

impl Answer for Role {
    fn describe(&self) -> String {
        match self {
            Self::Input => "the request",
            Self::Output => "the response",
            Self::Failure => "an error response",
            Self::Defines => "a type of its own",
            Self::Ignore => "no part of the call",
        }
        .to_owned()
    }
}

/// Where an input is sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sent {
    Path,
    Query,
    Header,
    Body,
}

impl Answer for Sent {
    fn describe(&self) -> String {
        match self {
            Self::Path => "in the path",
            Self::Query => "in the query",
            Self::Header => "in a header",
            Self::Body => "in the body",
        }
        .to_owned()
    }
}

/// The media type of a request's body.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Media(pub String);

impl Answer for Media {
    fn describe(&self) -> String {
        format!("`{}`", self.0)
    }
}

/// Whether a route that does not spell the base path is under it all the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Served {
    UnderBase,
    OutsideBase,
    OnItsOwnHost,
}

impl Answer for Served {
    fn describe(&self) -> String {
        match self {
            Self::UnderBase => "under the base URL",
            Self::OutsideBase => "outside the base path",
            Self::OnItsOwnHost => "on a host of its own",
        }
        .to_owned()
    }
}

/// The keys that an answer stands under, beyond what its own table or example has.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Wrapping(pub Vec<String>);

impl Answer for Wrapping {
    fn describe(&self) -> String {
        match &self.0[..] {
            [] => "as it is described".to_owned(),
            keys => format!("under `{}`", keys.join(".")),
        }
    }
}

/// Whether a table describes a whole body, or each item of a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Count {
    One,
    Many,
}

impl Answer for Count {
    fn describe(&self) -> String {
        if *self == Self::One { "one object" } else { "a list" }.to_owned()
    }
}

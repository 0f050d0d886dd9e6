//! The answers that signals vote for.

use super::{page::PieceId, vote::Answer};
use crate::model::{Cursor, CursorSource, Method, Style};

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

/// The media type of a body.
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

/// The styles of arrays, as a config names them.
pub(crate) const ARRAY_STYLES: &[(&str, Style)] = &[
    ("repeated", Style::Repeated),
    ("brackets", Style::Brackets),
    ("indexed", Style::Indexed),
    ("commas", Style::Commas),
    ("spaces", Style::Spaces),
    ("pipes", Style::Pipes),
    ("json", Style::Json),
];

impl Answer for Style {
    fn describe(&self) -> String {
        match self {
            Self::Repeated => "its name, once for each value",
            Self::Brackets => "its name with brackets",
            Self::Indexed => "its name with an index",
            Self::Commas => "one value with commas",
            Self::Spaces => "one value with spaces",
            Self::Pipes => "one value with pipes",
            Self::Dots => "its name with dots",
            Self::Json => "JSON text",
            Self::Slashes => "with its slashes as they are",
        }
        .to_owned()
    }
}

/// Whether a path parameter spans segments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Slashes {
    Kept,
    Escaped,
}

impl Answer for Slashes {
    fn describe(&self) -> String {
        if *self == Self::Kept { "with its slashes as they are" } else { "with its slashes escaped" }
            .to_owned()
    }
}

/// What a PUT does with the fields that it lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Update {
    Replaces,
    Merges,
}

impl Answer for Update {
    fn describe(&self) -> String {
        if *self == Self::Merges { "changes to some fields" } else { "a whole replacement" }.to_owned()
    }
}

/// The way from one page of a list to the next.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Way {
    /// The keys that lead to its URL.
    Link(Vec<String>),
    LinkHeader,
    Numbered(String),
    Offset(String),
    Cursor(Cursor),
}

impl Answer for Way {
    fn describe(&self) -> String {
        match self {
            Self::Link(keys) => format!("at the URL in `{}`", keys.join(".")),
            Self::LinkHeader => "at the URL in the `Link` header".to_owned(),
            Self::Numbered(name) => format!("numbered by `{name}`"),
            Self::Offset(name) => format!("after as many items as `{name}` says"),
            Self::Cursor(Cursor { parameter, source }) => match source {
                CursorSource::Body(keys) => format!("with `{}` as `{parameter}`", keys.join(".")),
                CursorSource::Header(name) => format!("with the header `{name}` as `{parameter}`"),
                CursorSource::LastItem(keys) => {
                    format!("with the last item's `{}` as `{parameter}`", keys.join("."))
                }
            },
        }
    }
}

//! How a call fails.

use std::fmt;
use std::time::Duration;

use reqwest::StatusCode;

use super::RawResponse;
use super::json::explain;

/// How a call failed. Wherever the server answered, the whole answer is kept.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// 400.
    BadRequest(RawResponse),
    /// 401.
    Unauthorized(RawResponse),
    /// 403.
    Forbidden(RawResponse),
    /// 404.
    NotFound(RawResponse),
    /// 409.
    Conflict(RawResponse),
    /// 410.
    Gone(RawResponse),
    /// 412.
    PreconditionFailed(RawResponse),
    /// 413.
    TooLarge(RawResponse),
    /// 422.
    Unprocessable(RawResponse),
    /// 429, after any retries.
    TooManyRequests(RawResponse),
    /// 500 and above, after any retries.
    Server(RawResponse),
    /// Any other status that is not a success, such as a redirect that is not followed.
    Status(RawResponse),
    /// A documented success that has another body than the usual one. The call's `outcome` reads them all.
    OtherSuccess(RawResponse),
    /// A success whose body is not what the reference describes. For one bad item of a stream, the body is
    /// that item.
    Decode(RawResponse, serde_json::Error),
    /// No answer came: the connection failed, or time ran out.
    Transport(reqwest::Error),
    /// A setting, an argument or a link cannot be used. Nothing was sent for it.
    Invalid(String),
    /// Redirects or pages lead on without end.
    Endless(&'static str),
    /// The body, or one item of a stream, is over the client's `reply_limit`. Only the headers are kept.
    OverLimit(RawResponse),
    /// A stream was silent for this long.
    Stalled(Duration),
    /// A hook of `before_attempt` failed, and its request was not sent.
    Hook(Box<dyn std::error::Error + Send + Sync>),
}

impl Error {
    /// The server's answer, if there was one.
    pub fn response(&self) -> Option<&RawResponse> {
        match self {
            Self::BadRequest(response)
            | Self::Unauthorized(response)
            | Self::Forbidden(response)
            | Self::NotFound(response)
            | Self::Conflict(response)
            | Self::Gone(response)
            | Self::PreconditionFailed(response)
            | Self::TooLarge(response)
            | Self::Unprocessable(response)
            | Self::TooManyRequests(response)
            | Self::Server(response)
            | Self::Status(response)
            | Self::OtherSuccess(response)
            | Self::OverLimit(response)
            | Self::Decode(response, _) => Some(response),
            Self::Transport(_) | Self::Invalid(_) | Self::Endless(_) | Self::Stalled(_) | Self::Hook(_) => {
                None
            }
        }
    }

    /// The status of the server's answer, if there was one.
    pub fn status(&self) -> Option<StatusCode> {
        self.response().map(RawResponse::status)
    }

    /// Whether time ran out.
    pub fn is_timeout(&self) -> bool {
        matches!(self, Self::Transport(error) if error.is_timeout()) || matches!(self, Self::Stalled(_))
    }

    pub(crate) fn invalid(message: impl Into<String>) -> Self {
        Self::Invalid(message.into())
    }

    pub(crate) fn from_status(response: RawResponse) -> Self {
        let variant = match response.status().as_u16() {
            400 => Self::BadRequest,
            401 => Self::Unauthorized,
            403 => Self::Forbidden,
            404 => Self::NotFound,
            409 => Self::Conflict,
            410 => Self::Gone,
            412 => Self::PreconditionFailed,
            413 => Self::TooLarge,
            422 => Self::Unprocessable,
            429 => Self::TooManyRequests,
            500.. => Self::Server,
            _ => Self::Status,
        };
        variant(response)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Transport(_) if self.is_timeout() => f.write_str("the request timed out"),
            Self::Transport(cause) if cause.is_decode() => f.write_str("the answer broke off"),
            Self::Transport(_) => f.write_str("the request got no answer"),
            Self::Invalid(message) => f.write_str(message),
            Self::Endless(message) => f.write_str(message),
            Self::Stalled(time) => write!(f, "nothing arrived for {time:?}"),
            Self::Hook(_) => f.write_str("the client's hook failed"),
            Self::OverLimit(response) => {
                write!(f, "the body is too long, so stream it or raise `reply_limit`: {response}")
            }
            Self::Decode(response, cause) => {
                let cause = explain(&response.json_text().unwrap_or_default(), cause);
                write!(f, "cannot read the body: {cause:.300}: {response}")
            }
            Self::OtherSuccess(response) => {
                write!(f, "the call succeeded, and only `outcome` reads this: {response}")
            }
            _ => self.response().map_or(Ok(()), |response| response.fmt(f)),
        }
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match self {
            Self::Decode(_, cause) => Some(cause),
            Self::Transport(cause) => Some(cause),
            Self::Hook(cause) => Some(&**cause),
            _ => None,
        }
    }
}

impl From<reqwest::Error> for Error {
    fn from(error: reqwest::Error) -> Self {
        // The URL may hold a token.
        Self::Transport(error.without_url())
    }
}

//! How a call fails.

use std::fmt;

use reqwest::StatusCode;

use super::RawResponse;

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
    /// Any other status that is not a success.
    Status(RawResponse),
    /// A documented success that has another body than the usual one. The call's `outcome` reads them all.
    OtherSuccess(RawResponse),
    /// A success whose body is not what the reference describes.
    Decode(RawResponse, serde_json::Error),
    /// No answer came: the connection failed, or time ran out.
    Transport(reqwest::Error),
    /// A setting, an argument or a link cannot be used. Nothing was sent for it.
    Invalid(String),
    /// Redirects or pages lead on without end.
    Endless(&'static str),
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
            | Self::Decode(response, _) => Some(response),
            Self::Transport(_) | Self::Invalid(_) | Self::Endless(_) => None,
        }
    }

    /// The status of the server's answer, if there was one.
    pub fn status(&self) -> Option<StatusCode> {
        self.response().map(RawResponse::status)
    }

    /// Whether time ran out.
    pub fn is_timeout(&self) -> bool {
        matches!(self, Self::Transport(error) if error.is_timeout())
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
            Self::Transport(_) => f.write_str("the request got no answer"),
            Self::Invalid(message) => f.write_str(message),
            Self::Endless(message) => f.write_str(message),
            Self::Decode(response, _) => write!(f, "cannot read the body: {response}"),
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

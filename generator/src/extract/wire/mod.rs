//! Recognisers for what goes over the wire: routes, statuses, HTTP messages and commands.

mod code;
mod curl;
mod httpie;
mod media;
mod message;
mod path;
mod route;
mod shell;
mod spelling;
mod status;

pub(super) use self::{code::*, media::*, message::*, path::*, route::*, spelling::*, status::*};

//! Recognisers for what goes over the wire: routes, statuses, HTTP messages and curl lines.

mod curl;
mod message;
mod route;
mod status;

pub(super) use self::{message::*, route::*, status::*};

//! Turns a Markdown API reference into Rust types, server stubs, a client, OpenAPI and docs.

mod check;
mod document;
mod emit;
mod error;
mod extract;
mod finding;
mod inflect;
mod model;
mod source;
mod vocabulary;

pub use error::Error;

#[cfg(feature = "cli")]
mod cli;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::run_command;

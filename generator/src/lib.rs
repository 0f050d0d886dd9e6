//! Turns a Markdown API reference into Rust types, server stubs, a client, OpenAPI and docs.
//!
//! # In a build script
//!
//! Add specmill under `[build-dependencies]` with `default-features = false`, and write `build.rs`:
//!
//! ```no_run
//! fn main() -> Result<(), specmill::Error> {
//!     specmill::Builder::new("spec").generate()
//! }
//! ```
//!
//! Then `pub mod api { include!(concat!(env!("OUT_DIR"), "/api.rs")); }` gives you `api::types`.
//! [`Builder`] has the options.
//!
//! # Stage by stage
//!
//! [`Builder::load`] reads the pages, [`Loaded::check`] holds their examples against their tables, and
//! [`Checked::emit`] makes the files, in memory.
//!
//! ```
//! # let folder = tempfile::tempdir()?;
//! # let (spec, out) = (folder.path().join("book.md"), folder.path().join("out"));
//! std::fs::write(&spec, "
//! ## Book
//!
//! | Name  | Type    | Description          |
//! |-------|---------|----------------------|
//! | title | string  | As on the cover.     |
//! | pages | integer | The number of pages. |
//! ")?;
//!
//! let checked = specmill::Builder::new(&spec).load()?.check()?;
//! for finding in checked.findings() {
//!     println!("{finding}");
//! }
//! assert!(checked.model().type_names().any(|name| name == "Book"));
//!
//! let files = checked.emit()?;
//! assert!(files.get("openapi.json").unwrap().contains("As on the cover."));
//! files.write(&out)?;
//! assert!(files.stale(&out)?.is_empty());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Features
//!
//! `cli`, on by default, builds the `specmill` command.

#![warn(missing_docs)]

mod build_script;
mod builder;
mod check;
#[cfg(feature = "cli")]
mod cli;
mod config;
mod correct;
#[cfg(feature = "cli")]
mod diff;
mod document;
mod emit;
mod error;
mod extract;
mod finding;
#[cfg(feature = "cli")]
mod fix;
#[cfg(any(test, fuzzing))]
#[doc(hidden)]
pub mod fuzzing;
mod inflect;
mod model;
mod output;
mod parallel;
mod paths;
mod pipeline;
mod recorded;
mod saved;
mod source;
mod unify;
mod values;
#[cfg(feature = "cli")]
mod verify;
mod vocabulary;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub use self::cli::run_command;
pub use self::{
    builder::Builder,
    emit::OpenApiVersion,
    error::Error,
    finding::{Finding, Severity},
    output::{Files, Output},
    pipeline::{Checked, Loaded},
    saved::Model,
};

//! The command, the config and the library, used as people use them.

mod build_script;
mod commands;
#[path = "../common/mod.rs"]
mod common;
mod config;
mod corrections;
mod forms;
mod library;
mod project;
mod regenerating;
mod releases;
mod watch;

//! The command, the config and the library, used as people use them.

mod build_script;
mod commands;
#[path = "../common/mod.rs"]
mod common;
mod config;
mod corrections;
mod explain;
mod findings_output;
mod fix;
mod forms;
mod idle_edits;
mod library;
mod project;
mod reading;
mod references;
mod regenerating;
mod releases;
mod unsure;
mod watch;

//! Code generated from small pages, held to the bytes that it sends and reads. `build.rs` says how to add a case.
#![cfg(test)]

#[macro_use]
mod client_for;
#[allow(dead_code, reason = "`CASES` may leave out the tests that use a part")]
mod peer;
#[allow(dead_code, unused_imports, unused_macros, reason = "`CASES` may leave out the tests that use a part")]
mod served;

include!(concat!(env!("OUT_DIR"), "/cases.rs"));

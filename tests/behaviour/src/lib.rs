//! Code generated from small pages, held to the bytes that it sends and reads. `build.rs` says how to add a case.
#![cfg(test)]

#[allow(dead_code, reason = "`CASES` may leave out the tests that use a part")]
mod peer;

include!(concat!(env!("OUT_DIR"), "/cases.rs"));

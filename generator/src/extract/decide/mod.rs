//! Puts each question to its signals, and keeps the decisions.

mod inputs;
mod operations;
mod pieces;
mod routes;
mod typed;

pub(super) use self::{
    operations::{Reading, operations},
    pieces::{Details, details, roles},
    routes::{Addressed, addresses, routes},
    typed::{merging, page_keys, paging, slashes, spelling, styles},
};

//! `specmill verify`, against servers on loopback that each test starts.

#[path = "../common/mod.rs"]
mod common;
mod faults;
mod live;
mod osdi;
mod recording;
mod reports;
mod safety;
mod shop;

//! Tests of the built program, each against a server of its own on loopback.

mod access;
mod collections;
mod database;
mod harness;
mod helpers;
mod links;
mod operations;
mod outside_clients;
mod process;
mod writing;

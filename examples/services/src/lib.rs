//! Two in-memory services, written on generated server stubs. The tests use them through the generated clients.

pub mod cloud;
pub mod market;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/server.md")]
struct ServerManual;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/client.md")]
struct ClientManual;

//! JSON as people write it in examples.

use super::Code;
use crate::{finding::Finding, model::Node};

/// What [`read`] made of a piece of code.
#[derive(Debug, Default)]
pub(crate) struct Reading {
    /// None where it is broken past certain repair.
    pub node: Option<Node>,
    /// The offset in the code's text just after the value.
    pub end: usize,
    /// Errors and duplicate keys, each at its exact spot.
    pub findings: Vec<Finding>,
    /// It has type names or `<placeholders>` where values should be: a sketch of a shape, not an example.
    pub sketch: bool,
}

/// Reads the value that starts at byte `start`. Members with no braces around them are read as a partial object.
pub(crate) fn read(_code: &Code, _start: usize) -> Reading {
    Reading::default()
}

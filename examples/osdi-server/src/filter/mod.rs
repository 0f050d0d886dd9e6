//! The `filter` query parameter: a subset of OData, parsed into a typed tree and compiled to SQL.

mod field;
mod literal;
mod parser;
mod sql;
#[cfg(test)]
mod tests;
mod tokens;

use std::fmt;

use crate::{geo::Point, store::Term};

/// The most characters in a filter.
const MAX_LENGTH: usize = 2000;
/// The most parentheses and `not`s around any part of it.
const MAX_DEPTH: usize = 16;
/// The most regular expressions in it, and the most bytes that each may compile to.
const MAX_PATTERNS: usize = 4;
const MAX_PATTERN_SIZE: usize = 1 << 20;

#[derive(Clone, Debug, PartialEq)]
pub enum Filter {
    Or(Vec<Filter>),
    And(Vec<Filter>),
    Not(Box<Filter>),
    Test(Field, Test),
    Near { centre: Point, miles: f64 },
}

#[derive(Clone, Debug, PartialEq)]
pub enum Field {
    Created,
    Modified,
    TotalSignatures,
    /// A virtual field: the test holds if it does for any of the values.
    Term(Term),
    /// The keys that lead to a value.
    Path(Vec<String>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Test {
    IsPresent,
    Compare(Comparison, Operand),
    Like(String),
    /// A pattern that the `regex` crate accepts.
    Matches(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    Eq,
    Ne,
    Gt,
    Ge,
    Lt,
    Le,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Operand {
    Text(String),
    Integer(i64),
    Float(f64),
    Boolean(bool),
    /// Microseconds since 1970.
    Instant(i64),
}

/// What is wrong with a filter, and at which character, counted from 1.
#[derive(Debug, PartialEq, Eq)]
pub struct Invalid {
    position: usize,
    problem: String,
}

impl Invalid {
    fn new(position: usize, problem: impl Into<String>) -> Self {
        Self { position, problem: problem.into() }
    }
}

impl fmt::Display for Invalid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at position {}: {}", self.position, self.problem)
    }
}

impl From<Invalid> for osdi::server::Error {
    fn from(invalid: Invalid) -> Self {
        Self::invalid("filter", format_args!("is not valid {invalid}")).with_code("invalid_filter")
    }
}

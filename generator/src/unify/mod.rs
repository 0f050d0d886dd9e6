//! When two things are one type.

pub(crate) mod envelope;
mod overlap;
mod share;

pub(crate) use self::{
    overlap::{Likeness, Overlap},
    share::share_identical_parts,
};

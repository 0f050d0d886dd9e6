//! When two things are one type.

mod overlap;
mod share;

pub(crate) use self::{
    overlap::{Likeness, Overlap},
    share::share_identical_parts,
};

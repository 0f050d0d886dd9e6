//! Reading: blocks to sections and pieces, each piece recognised by its form alone.

mod links;
mod mentions;
mod outline;
mod piece;
mod prose;
mod route_lines;
mod scan;
mod tables;
mod title;

pub(super) use self::{
    links::Destination, mentions::mentioned_inputs, outline::*, piece::*, prose::*, scan::read,
    tables::IndexRow, title::*,
};

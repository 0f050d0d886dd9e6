//! The types that tables define, and what names and links refer to.

mod catalog;
mod definition;
mod subjects;
mod variants;

pub(super) use self::{
    catalog::{Catalog, DefinitionId},
    definition::{Definition, definitions},
};

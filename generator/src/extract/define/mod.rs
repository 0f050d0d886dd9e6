//! The types that tables define, and what names and links refer to.

mod catalog;
mod definition;
mod forms;
mod menus;
mod subjects;
mod variants;
pub(super) mod webhooks;
pub(super) mod wording;

pub(super) use self::{
    catalog::{Catalog, DefinitionId},
    definition::{Case, Definition, definitions},
    forms::{Form, condition_of},
    menus::Menus,
    wording::Condition,
};

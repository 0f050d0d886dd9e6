//! Labelled pieces, brought together: into the stretches of pages, the endpoints, and all that is said of each.

mod account;
mod declared;
mod dossier;
mod endpoint;
mod stretch;
mod tables;
mod typos;

pub(super) use self::{account::*, declared::Declared, dossier::*, endpoint::*, stretch::*, tables::Tables};

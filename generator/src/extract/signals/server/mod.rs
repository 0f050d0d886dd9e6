//! Is a route under the base URL?

mod as_the_others;
mod other_version;
mod own_host;
mod prefix_of_all;
mod prefix_ruled_out;
mod whole_url;

use super::Context;
use crate::extract::{
    gather::Dossier,
    habits::Base,
    label::Served,
    lexicon::Term,
    vote::{Strength::*, Vote},
    wire::{Route, calls, is_version, segments},
};

rules!(Served: own_host, whole_url, other_version, prefix_ruled_out, prefix_of_all, as_the_others);

pub(crate) struct Question<'a> {
    pub cx: Context<'a>,
    pub dossier: &'a Dossier<'a>,
}

impl Question<'_> {
    fn base(&self) -> &Base {
        &self.cx.habits.base
    }

    fn written(&self) -> Option<&Route> {
        self.dossier.endpoint.written.first()
    }

    /// Whether there is a base path, and no statement of the route spells it.
    fn lacks_base(&self) -> bool {
        !self.base().path.is_empty()
            && self
                .dossier
                .endpoint
                .written
                .iter()
                .all(|route| self.base().after(&route.target.path).is_none())
    }
}

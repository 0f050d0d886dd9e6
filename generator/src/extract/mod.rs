//! Pages to a model: small recognisers, each for one form, and name resolution.

pub(crate) mod codes;
pub(crate) mod listing;

use crate::{
    document::Page,
    finding::Finding,
    model::{Method, Model},
    vocabulary::Vocabulary,
};

/// What a config says about reading the pages.
#[derive(Clone, Debug, Default)]
pub(crate) struct Options {
    pub vocabulary: Vocabulary,
    /// The API's name where the pages give none.
    pub fallback_title: String,
    /// Routes to read as other routes, each as a method and a path after the base path. Parameter names do not count.
    pub route_corrections: Vec<((Method, String), (Method, String))>,
}

#[derive(Debug, Default)]
pub(crate) struct Extraction {
    pub model: Model,
    pub coverage: Coverage,
    /// The indices of the route corrections that matched nothing.
    pub unused_route_corrections: Vec<usize>,
}

/// How much of the pages was understood. Each thing seen and not used has a finding.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Coverage {
    pub tables: Tally,
    pub routes: Tally,
    pub examples: Tally,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Tally {
    pub used: usize,
    pub seen: usize,
}

pub(crate) fn extract(_pages: &[Page], _options: &Options, _findings: &mut Vec<Finding>) -> Extraction {
    Extraction::default()
}

//! Arrays in which each position has a type of its own.

use std::collections::BTreeSet;

use super::{
    evidence::{Context, Sighting},
    fit::Site,
    reconcile::Reconciler,
};
use crate::{
    inflect::{key, last_word},
    model::{Constraints, JsonKind, Shape},
};

/// A longer array is more likely a row, whose columns depend on what was asked for.
const LONGEST_SHOWN: usize = 3;

impl<'e> Reconciler<'_, 'e> {
    /// Each of the arrays has as many items as there are positions.
    pub fn fit_tuple(&mut self, positions: &[Shape], arrays: &[Sighting<'e>], site: &Site) -> Shape {
        let fit = |(at, position): (usize, &Shape)| {
            let items = arrays.iter().filter_map(|seen| seen.contents().nth(at));
            let name = format!("{} {}", site.name, at + 1);
            let mut site = Site { name, converts: false, limits: Constraints::default(), ..site.clone() };
            self.fit_items(position, items, &mut site)
        };
        Shape::Tuple(positions.iter().enumerate().map(fit).collect())
    }
}

/// The open positions of a tuple, if differing answers have the same mix of scalars in the same order.
pub(super) fn shown(arrays: &[Sighting<'_>], site: &Site) -> Option<Vec<Shape>> {
    let kinds = |seen: &Sighting<'_>| -> Vec<_> {
        let kinds = seen.node.items().iter().map(|item| item.kind());
        kinds.map(|kind| if kind == JsonKind::Integer { JsonKind::Number } else { kind }).collect()
    };
    let first = arrays.first().filter(|first| first.node.items().len() <= LONGEST_SHOWN)?;
    let mix = kinds(first);
    let is_scalar = |kind: &JsonKind| matches!(kind, JsonKind::Boolean | JsonKind::Number | JsonKind::String);
    let is_tuple = key(last_word(&site.name)) != "row"
        && mix.iter().all(is_scalar)
        && mix.iter().collect::<BTreeSet<_>>().len() > 1
        && arrays
            .iter()
            .all(|seen| seen.context == Context::Response && !seen.node.partial && kinds(seen) == mix)
        && arrays.iter().any(|seen| seen.node != first.node);
    is_tuple.then(|| vec![Shape::Any; mix.len()])
}

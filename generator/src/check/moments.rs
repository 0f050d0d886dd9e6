//! How examples write moments: date-times with no offset, and the unit of a Unix time.

use super::{evidence::Sighting, fit::Site, reconcile::Reconciler};
use crate::{
    model::{Example, Field, Model, Node, Shape, Subject},
    values::{
        marks,
        moments::{promises_offset, respell},
        scalars,
    },
};

/// What the examples of the whole reference show of its date-times.
pub(super) struct Clock {
    has_offsets: bool,
    /// What date-times have turned out to be instead.
    shown: Option<Shape>,
}

impl Clock {
    pub fn of(examples: &[Example]) -> Self {
        fn has_offset(node: &Node) -> bool {
            node.as_str().is_some_and(scalars::is_date_time)
                || node.items().iter().chain(node.members().iter().map(|(_, value)| value)).any(has_offset)
        }
        let in_query = |example: &Example| match &example.subject {
            Subject::Request { target: Some(target), .. } => {
                target.replace("%3A", ":").replace("%2B", "+").split(['=', '&']).any(scalars::is_date_time)
            }
            _ => false,
        };
        let has_offsets =
            examples.iter().any(|example| in_query(example) || example.body.iter().any(has_offset));
        Self { has_offsets, shown: None }
    }

    /// Writes the date-times that no example shows as the others are written.
    pub fn spread(self, model: &mut Model) {
        self.shown.iter().for_each(|shown| respell(model, shown));
    }
}

impl Reconciler<'_, '_> {
    /// The shape of a date-time whose values have no offset, where nothing promises one.
    pub fn local_time(&mut self, documented: &Shape, values: &[Sighting<'_>], site: &Site) -> Option<Shape> {
        let is_promised = || self.clock.has_offsets || promises_offset(&site.description);
        let all = |test: fn(&str) -> bool| values.iter().all(|seen| seen.node.as_str().is_some_and(test));
        let shown = match documented {
            Shape::DateTime if is_promised() => return None,
            _ if all(scalars::is_local_date_time) => Shape::LocalDateTime,
            _ if all(scalars::is_loose_date_time) => Shape::String,
            _ => return None,
        };
        if *documented == Shape::DateTime && self.clock.shown != Some(Shape::String) {
            self.clock.shown = Some(shown.clone());
        }
        Some(shown)
    }
}

/// Gives a Unix time the unit that the size of its values shows. They outweigh its row.
pub(super) fn settle_unit(field: &mut Field, values: &[Sighting<'_>]) -> bool {
    let limits = &mut field.constraints;
    let said = limits.unix_time;
    if !matches!(field.shape, Shape::Integer | Shape::Unsigned | Shape::Number) {
        limits.unix_time = None;
    } else if said.is_some() || limits.format.as_deref() == Some(marks::MOMENT) {
        let mut units = values.iter().filter_map(|seen| scalars::time_unit(seen.node));
        if let Some(first) = units.next() {
            limits.unix_time = units.all(|unit| unit == first).then_some(first);
        }
    }
    limits.unix_time != said
}

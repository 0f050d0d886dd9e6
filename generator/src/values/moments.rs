//! How a reference writes all its date-times.

use crate::{
    model::{Field, Model, Origin, Shape},
    vocabulary::{Vocabulary, fields::OFFSET},
};

/// Whether a row's description says that its date-time has an offset.
pub(crate) fn promises_offset(description: &str) -> bool {
    Vocabulary::default().has(OFFSET, &description.to_lowercase())
}

/// Gives this shape to each date-time whose own row or config entry does not say otherwise.
pub(crate) fn respell(model: &mut Model, usual: &Shape) {
    let follows =
        |field: &&mut Field| field.origin != Origin::Configured && !promises_offset(&field.description);
    for field in super::fields_mut(model).filter(follows) {
        field.shape.visit_mut(&mut |shape| {
            if *shape == Shape::DateTime {
                shape.clone_from(usual);
            }
        });
    }
}

//! Examples against the model: findings, and the reconciling that lets the generated types read every example.

pub(crate) mod codes;

use crate::{finding::Finding, model::Model};

pub(crate) fn check(_model: &mut Model, _findings: &mut Vec<Finding>) {}

/// Derives what follows from the checked and corrected model: update bodies.
pub(crate) fn finish(_model: &mut Model, _findings: &mut Vec<Finding>) {}

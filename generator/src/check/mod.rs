//! Examples against the model: findings, and the reconciling that lets the generated types read every example.
//!
//! [`check`] pools what all examples show of each type before it decides anything, so their order does not
//! matter. [`finish`] then holds each example strictly to the final model, so that emitters can rely on this:
//! an example that is not [`Outcome::Unusable`](crate::model::Outcome) is valid in its `converted` form.

mod bodies;
pub(crate) mod codes;
mod conform;
mod derive;
mod enums;
mod evidence;
mod fit;
mod infer;
mod keys;
mod naming;
mod parameters;
mod reconcile;
mod reuse;
mod scalars;
mod shapes;
#[cfg(test)]
mod tests;

pub(crate) use self::shapes::suits;
use crate::{finding::Finding, model::Model, unify};

/// Reports where examples and tables disagree, and changes the model so that it reads the examples.
pub(crate) fn check(model: &mut Model, findings: &mut Vec<Finding>) {
    let first = findings.len();
    reconcile::reconcile(model, findings);
    parameters::reconcile(model, findings);
    unify::share_identical_parts(model);
    tidy(findings, first);
}

/// Derives the request types that follow from the checked and corrected model, and validates each example.
pub(crate) fn finish(model: &mut Model, findings: &mut Vec<Finding>) {
    let first = findings.len();
    let derived = derive::request_types(model);
    conform::examples(model, &derived, findings);
    tidy(findings, first);
}

/// Orders the findings from `first` on. An example that several pages include is reported once.
fn tidy(findings: &mut Vec<Finding>, first: usize) {
    let mut added = findings.split_off(first);
    added.sort_by(|a, b| (&a.place, a.code.name, &a.message).cmp(&(&b.place, b.code.name, &b.message)));
    added.dedup_by(|a, b| (&a.place, a.code, &a.message) == (&b.place, b.code, &b.message));
    findings.append(&mut added);
}

//! Examples against the model: findings, and the reconciling that lets the generated types read every example.
//!
//! [`check`] pools what all examples show of each type before it decides anything, so their order does not
//! matter. [`finish`] then holds each example strictly to the final model, so that emitters can rely on this:
//! an example that is not [`Outcome::Unusable`](crate::model::Outcome) is valid in its `converted` form.

pub(crate) mod answers;
mod blanks;
mod bodies;
pub(crate) mod codes;
mod conform;
mod derive;
mod enums;
mod evidence;
mod fit;
mod infer;
mod moments;
mod naming;
mod parameters;
mod reconcile;
mod reuse;
mod sameness;
#[cfg(test)]
mod tests;
mod tuples;
mod untyped;

use std::collections::BTreeSet;

use crate::{
    finding::Finding,
    model::{Model, Operation, Outcome, Place},
    unify,
    values::{fields_mut, marks},
};

/// Reports where examples and tables disagree, and changes the model so that it reads the examples.
pub(crate) fn check(model: &mut Model, findings: &mut Vec<Finding>) {
    let first = findings.len();
    reconcile::reconcile(model, findings);
    parameters::reconcile(model, findings);
    blanks::drop_needless(model);
    unify::share_identical_parts(model);
    tidy(findings, first);
}

/// Holds the examples against what the config has changed since. What the first check said stands.
pub(crate) fn check_again(model: &mut Model, findings: &mut Vec<Finding>) {
    let reconciled: BTreeSet<Place> = model
        .examples
        .iter()
        .filter(|example| example.outcome == Outcome::Reconciled)
        .map(|example| example.place.clone())
        .collect();
    let mut again = Vec::new();
    check(model, &mut again);
    for example in &mut model.examples {
        if example.outcome == Outcome::Agrees && reconciled.contains(&example.place) {
            example.outcome = Outcome::Reconciled;
        }
    }
    let said: BTreeSet<_> = findings.iter().map(|finding| (finding.code.name, &finding.place)).collect();
    again.retain(|finding| !said.contains(&(finding.code.name, &finding.place)));
    findings.append(&mut again);
}

/// Derives the request types that follow from the checked and corrected model, and validates each example.
pub(crate) fn finish(model: &mut Model, findings: &mut Vec<Finding>) {
    let first = findings.len();
    for field in fields_mut(model) {
        field.constraints.format.take_if(|format| [marks::ANY_JSON, marks::MOMENT].contains(&&**format));
    }
    untyped::make_strings(model);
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

/// Names the operation in a finding about one of its examples.
fn about(finding: Finding, operation: Option<&Operation>) -> Finding {
    match operation {
        Some(operation) => finding.with_operation(operation.route()),
        None => finding,
    }
}

//! What the decisions leave behind: doubts, the count of what was understood, and the answers of `explain`.

mod coverage;
mod explanation;
mod questions;
mod ruling;
mod wire;

use std::collections::HashMap;

pub(crate) use self::{coverage::Coverage, explanation::Explanation, ruling::Ruling};
#[cfg(feature = "cli")]
pub(crate) use self::{coverage::Tally, explanation::Explained};
use super::{
    build::Built,
    decide::{Addressed, Details, Reading},
    gather::{Account, Roles, Written},
    page::PieceId,
    signals::Context,
};
use crate::{finding::Finding, model::Operation};

/// Every decision, and the model that came of them.
pub(super) struct Record<'a> {
    pub cx: Context<'a>,
    pub addresses: &'a [Addressed],
    pub written: &'a [Written],
    pub details: &'a Details,

    /// With the roles in their stretches.
    pub accounts: Vec<(&'a Account<'a>, &'a Roles)>,
    pub readings: &'a [Reading<'a>],
    pub built: &'a Built,
    /// The reference says what most of its reads answer.
    pub describes_answers: bool,
}

impl Record<'_> {
    fn operations(&self) -> impl Iterator<Item = (&Reading<'_>, &Operation)> {
        self.readings
            .iter()
            .zip(&self.built.operations)
            .map(|(reading, at)| (reading, &self.built.model.operations[*at]))
    }

    /// The operation whose stretch each piece stands in.
    fn owners(&self) -> HashMap<PieceId, &Operation> {
        let mut owners = HashMap::new();
        for (reading, operation) in self.operations() {
            for piece in reading.dossier.own().flat_map(|account| &account.stretch.pieces) {
                owners.entry(*piece).or_insert(operation);
            }
        }
        owners
    }

    /// An `unsure` warning for each close decision and each guess that could break a call.
    pub fn report_doubts(&self, findings: &mut Vec<Finding>) {
        for (reading, operation) in self.operations() {
            let doubts = self.rulings(reading, operation, false);
            findings.extend(
                doubts
                    .iter()
                    .map(|ruling| ruling.doubt(&operation.route()).with_operation(operation.route())),
            );
        }
        let paths: Vec<_> = self.operations().map(|(_, operation)| operation.path.as_str()).collect();
        findings.extend(self.cx.habits.base.doubt(&paths));
        let is_lost = |address: &&Addressed| address.decision.winner().is_none() && address.heads_section;
        let is_known = |address: &&Addressed| self.cx.endpoints.has_path(&address.target);
        // With no operation at all, each address may be one that was missed.
        let lost: Vec<_> =
            self.addresses.iter().filter(is_lost).filter(|address| !is_known(address)).collect();
        let are_many = self.readings.is_empty() && lost.len() > 2;
        for address in lost.iter().filter(|address| address.is_announced || are_many) {
            findings.push(self.address_ruling(address).doubt(&address.target.path));
        }
    }
}

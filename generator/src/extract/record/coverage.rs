//! Counts what was understood, and says of everything else why it was not.

use std::collections::HashSet;

use super::Record;
use crate::{
    extract::{
        codes,
        define::webhooks::is_delivery,
        habits::Addressing,
        label::{Purpose, Role},
        listing::Listing,
        page::{Content, Listed, PieceId},
        settings::ReadAs,
        wire::{Payload, Route, Standing},
    },
    finding::Finding,
    model::Place,
};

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

impl Tally {
    fn count(&mut self, used: bool) {
        self.seen += 1;
        self.used += usize::from(used);
    }
}

impl Record<'_> {
    /// The tables and sketches that gave something to the model.
    fn used_listings(&self) -> HashSet<PieceId> {
        let of_operations =
            self.accounts.iter().flat_map(|(account, _)| &account.tables).map(|table| table.piece);
        let defining = self.cx.catalog.all().flat_map(|(_, definition)| &definition.pieces).copied();
        let details = self
            .details
            .iter()
            .filter(|(_, decision)| matches!(decision.answer(), Some(Some(_))))
            .map(|(piece, _)| *piece);
        of_operations.chain(defining).chain(details).chain(self.cx.habits.pieces.keys().copied()).collect()
    }

    pub fn coverage(&self, findings: &mut Vec<Finding>) -> Coverage {
        let (outline, mut coverage) = (self.cx.outline, Coverage::default());
        let (listings, owners) = (self.used_listings(), self.owners());
        let is_ignored = |piece: PieceId| {
            self.cx.settings.block(outline, piece).is_some_and(|entry| entry.is == ReadAs::Role(Role::Ignore))
        };
        for (id, piece) in outline.pieces().filter(|(id, _)| !is_ignored(*id)) {
            let is_used = listings.contains(&id) || self.built.used.contains(&id);
            let unused = match &piece.content {
                Content::Listing(listed) => {
                    listed.column.iter().for_each(|_| coverage.tables.count(is_used));
                    unused_listing(listed, &piece.place)
                }
                Content::Statuses { is_table: true, .. } => {
                    coverage.tables.count(true);
                    None
                }
                Content::Index { rows, is_table } => {
                    (0..usize::from(*is_table)).for_each(|_| coverage.tables.count(true));
                    rows.iter().for_each(|_| coverage.routes.count(true));
                    None
                }
                _ => piece.payload().and_then(|payload| {
                    coverage.examples.count(is_used && (payload.node.is_some() || payload.is_sketch));
                    unused_json(payload, self.cx.catalog.is_restated_by(id))
                }),
            };
            findings.extend(unused.filter(|_| !is_used).map(|finding| match owners.get(&id) {
                Some(operation) => finding.with_operation(operation.route()),
                None => finding,
            }));
        }
        let calls = self.accounts.iter().flat_map(|(account, _)| &account.calls);
        let routed: HashSet<_> = calls.filter_map(|call| Some(call.written?.piece)).collect();
        // In "POST / Create a pet" the slash only separates.
        let separates = |route: &Route, purpose| purpose == Purpose::Mention && route.target.path == "/";
        for written in self
            .written
            .iter()
            .filter(|written| written.standing != Standing::Listed && !is_ignored(written.piece))
        {
            if !separates(&written.route, written.purpose()) {
                let is_used = routed.contains(&written.piece)
                    || !self.readings.is_empty()
                        && Addressing::ends_in_name(&written.route.target, self.cx.lexicon)
                    || self.cx.endpoints.called_by(&written.route).is_some()
                    || is_delivery(outline, written.piece, &written.route, self.cx.lexicon);
                coverage.routes.count(is_used);
                findings
                    .extend((!is_used).then(|| unused_route(&self.cx.endpoints.relative(&written.route))));
            }
        }
        coverage
    }
}

/// One that could not be read has its finding from the reader.
fn unused_json(payload: &Payload, restates_table: bool) -> Option<Finding> {
    let (code, message, help) = match payload.is_sketch || restates_table {
        true => (
            codes::EXAMPLE_IS_SKETCH,
            "this JSON sketches a shape, so it is not checked",
            "to have it checked, give it real values under a heading such as \"Example\"",
        ),
        false => (
            payload.node.as_ref().map(|_| codes::EXAMPLE_NOT_ATTACHED)?,
            "this JSON is an example of no type and no operation, so it is not checked",
            "put it under the heading of its type, or label it \"Request\" or \"Response\" under its route",
        ),
    };
    Some(Finding::new(code, &payload.place, message).with_help(help))
}

fn unused_listing(listed: &Listed, place: &Place) -> Option<Finding> {
    let (code, message, help) = match (&listed.listing, &listed.column) {
        (Listing::Fields(_), None) => (
            codes::TABLE_NOT_ATTACHED,
            "this list of fields belongs to no type and no operation",
            "put it under a heading such as \"Pet object\", or under a route",
        ),
        (_, None) => return None,
        (Listing::Decoy, _) => (
            codes::TABLE_SKIPPED,
            "this table is not about fields, values, routes or statuses",
            "if it is, title its columns \"Name\", \"Type\" and \"Description\"",
        ),
        (Listing::Unknown, _) => (
            codes::TABLE_NOT_UNDERSTOOD,
            "the columns of this table are not understood",
            "title them \"Name\", \"Type\" and \"Description\", or add their titles to `vocabulary` in the config",
        ),
        _ => (
            codes::TABLE_NOT_ATTACHED,
            "this table belongs to no type and no operation",
            "put it under a heading such as \"Pet fields\", or link to its heading from a field's row",
        ),
    };
    Some(Finding::new(code, place, message).with_help(help))
}

fn unused_route(route: &Route) -> Finding {
    let message =
        format!("`{} {}` is mentioned, but is no operation", route.method.as_str(), route.target.path);
    Finding::new(codes::ROUTE_NOT_ATTACHED, &route.place, message)
        .with_help("to make it one, give it a heading and a line of its own")
}

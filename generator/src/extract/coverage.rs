//! Counts what was understood, and says of everything else why it was not.

use super::{
    assembly::Assembly,
    codes,
    listing::Listing,
    operations::Endpoints,
    page::{Content, Listed},
    wire::{Route, Standing},
};
use crate::finding::Finding;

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

impl Assembly<'_> {
    pub(super) fn coverage(
        &mut self,
        endpoints: &Endpoints,
        routed: &std::collections::HashSet<(usize, usize)>,
    ) -> Coverage {
        let mut coverage = Coverage::default();
        for (page, outline) in self.outlines.iter().enumerate() {
            for (index, piece) in outline.pieces.iter().enumerate() {
                let claimed = self.claimed.contains(&(page, index));
                match &piece.content {
                    Content::Listing(listed) => {
                        if listed.column.is_some() {
                            coverage.tables.count(claimed);
                        }
                        self.findings
                            .extend((!claimed).then(|| unused_listing(listed, &piece.place)).flatten());
                    }
                    Content::Grafted { is_table: true } | Content::Statuses { is_table: true, .. } => {
                        coverage.tables.count(true)
                    }
                    Content::Index(rows) => {
                        coverage.tables.count(true);
                        rows.iter().for_each(|_| coverage.routes.count(true));
                    }
                    // In "POST / Create a pet" the slash only separates.
                    Content::Request(request)
                        if request.standing == Standing::Mentioned && request.route.target.path == "/" => {}
                    Content::Request(request) if request.standing != Standing::Listed => {
                        let used =
                            routed.contains(&(page, index)) || endpoints.called_by(&request.route).is_some();
                        coverage.routes.count(used);
                        self.findings.extend((!used).then(|| unused_route(&request.route)));
                    }
                    _ => {}
                }
                let Some(payload) = piece.payload() else { continue };
                coverage.examples.count(claimed && payload.node.is_some());
                // One that could not be read has its finding from the reader.
                if !claimed && (payload.sketch || self.is_sketch(page, index)) {
                    let finding = Finding::new(
                        codes::EXAMPLE_IS_SKETCH,
                        &payload.place,
                        "this JSON sketches a shape, so it is not checked",
                    );
                    self.findings.push(finding.with_help(
                        "to have it checked, give it real values under a heading such as \"Example\"",
                    ));
                } else if !claimed && payload.node.is_some() {
                    let finding = Finding::new(
                        codes::EXAMPLE_NOT_ATTACHED,
                        &payload.place,
                        "this JSON is an example of no type and no operation, so it is not checked",
                    );
                    self.findings.push(finding.with_help("put it under the heading of its type, or label it \"Request\" or \"Response\" under its route"));
                }
            }
        }
        coverage
    }
}

fn unused_listing(listed: &Listed, place: &crate::model::Place) -> Option<Finding> {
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

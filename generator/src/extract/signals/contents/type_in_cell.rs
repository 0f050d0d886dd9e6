//! A link in a table of statuses or of routes gives the body its type.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Contents>> {
    let of_status = q
        .dossier
        .statuses()
        .filter(|status| status.code < 300 && q.side == Role::Output)
        .filter_map(|status| status.schema.as_ref());
    let of_route =
        q.dossier.endpoint.rows.iter().filter_map(|(_, row)| {
            if q.side == Role::Input { row.sends.as_ref() } else { row.answers.as_ref() }
        });
    let (named, cell) = of_status
        .chain(of_route)
        .find_map(|cell| Some((Named::in_cell(cell, q.dossier.section, q.cx)?, cell)))?;
    Some(Stated.vote(Contents::Named(named), &cell.place, "a table links to its type"))
}

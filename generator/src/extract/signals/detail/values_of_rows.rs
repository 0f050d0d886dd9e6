//! A table that only lists the values of fields in the table before it gives them those values.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Option<Host>>> {
    let (table, details) = (*q.above.first()?, q.tables.entries(q.piece)?);
    let rows = q.tables.entries(table)?;
    let lists_values = |detail: &Entry| match item(&detail.ty) {
        TypeExpr::Enum(values) => {
            rows.iter().any(|row| row.field.name == detail.field.name && awaits_values(&row.ty, values))
        }
        _ => false,
    };
    details.iter().all(|detail| lists_values(detail) && detail.field.description.is_empty()).then(|| {
        Shown.vote(
            Some(Host { table, row: String::new() }),
            q.place(),
            "it has only the values of that table's rows",
        )
    })
}

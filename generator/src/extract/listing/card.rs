//! A table about one field, with a row for each of its attributes.

use super::{
    Context,
    columns::{self, Role},
    draft::Draft,
    list,
    phrase::Flat,
    types,
};
use crate::document::{Table, Text};

/// A table with more rows lists fields, whatever they are called.
const MAX_ROWS: usize = 12;

/// `heading` names the field if no row does, and `below` is the prose between it and the table.
pub(super) fn read(
    table: &Table,
    heading: Option<&Text>,
    below: &[&Text],
    context: Context<'_>,
) -> Option<Draft> {
    if table.rows.len() > MAX_ROWS || table.rows.iter().any(|row| row.cells.len() != 2) {
        return None;
    }
    let flatten = |text| Flat::new(text, context.vocabulary);
    let role = |label: &Flat<'_>| {
        let label = label.phrase();
        // In lower case or in code, "type" and "default" are the names of fields.
        columns::label_role(label)
            .filter(|_| !label.text().starts_with(char::is_lowercase) && !label.is_code_at(0))
    };
    let mut rows: Vec<_> = table
        .rows
        .iter()
        .map(|row| (role(&flatten(&row.cells[0].text)), flatten(&row.cells[1].text)))
        .collect();
    // Markdown has no tables without a header, so the first row may stand there.
    if let [label, value] = &table.header[..]
        && role(&flatten(value)).is_none()
    {
        rows.extend(role(&flatten(label)).map(|role| (Some(role), flatten(value))));
    }
    let value = |wanted| rows.iter().find(|(role, _)| *role == Some(wanted)).map(|(_, value)| value.phrase());
    let labelled = rows.iter().filter(|(role, _)| role.is_some()).count();
    let types = rows.iter().filter(|(_, value)| types::is_plain_type(value.phrase())).count();
    if labelled < 2
        || labelled * 3 < rows.len() * 2
        || types > 1
        || !value(Role::Type).is_some_and(types::is_known)
    {
        return None;
    }
    // A heading over a table that names its field is about something larger.
    let mut draft = Draft::new(heading.map_or(&table.place, |heading| &heading.place));
    match (heading.map(flatten), value(Role::Name)) {
        (Some(heading), None) if heading.phrase().word_count() == 1 => {
            draft.read(Role::Name, heading.phrase())
        }
        (None, Some(_)) => {}
        _ => return None,
    }
    list::read_paragraph(&mut draft, below, context);
    rows.sort_by_key(|(role, _)| *role);
    for (role, value) in &rows {
        draft.read(role.unwrap_or(Role::Other), value.phrase());
    }
    Some(draft)
}

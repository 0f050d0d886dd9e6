//! Tells what a table is about, and reads it if that is fields.

use super::{
    Context, Entry, Listing, TypeExpr, blanket,
    columns::{self, Column, Role, position},
    draft::Draft,
    list, marks,
    phrase::{Flat, Phrase},
    rows::{read_fields, read_rows},
    scalars, types, values,
};
use crate::{
    document::{Cell, Row, Table, Text},
    finding::Finding,
    vocabulary::fields as words,
};

/// A table with its cells ready to be searched.
pub(super) struct Grid<'a> {
    pub columns: Vec<Column<'a>>,
    pub rows: Vec<(&'a Row, Vec<Phrase<'a>>)>,
}

pub(super) fn read(table: &Table, context: Context<'_>, findings: &mut Vec<Finding>) -> Listing {
    let flatten = |text| Flat::new(text, context.vocabulary);
    let blank = Text::default();
    let blank = flatten(&blank);
    let header: Vec<_> = table.header.iter().map(flatten).collect();
    let cells: Vec<Vec<_>> =
        table.rows.iter().map(|row| row.cells.iter().map(|cell| flatten(&cell.text)).collect()).collect();
    let header_row = Row { cells: vec![Cell::default(); header.len()], place: table.place.clone() };

    let mut titles: Vec<_> = header.iter().map(Flat::phrase).collect();
    let mut rows: Vec<_> = table
        .rows
        .iter()
        .zip(&cells)
        .map(|(row, cells)| (row, cells.iter().map(Flat::phrase).collect::<Vec<_>>()))
        .collect();
    if rows.first().is_some_and(|(_, below)| is_data(&titles, below)) {
        rows.insert(0, (&header_row, std::mem::take(&mut titles)));
    } else if titles.iter().filter(|title| !title.is_empty()).count() < 2
        && rows.first().is_some_and(|(_, cells)| is_header(cells))
    {
        titles = rows.remove(0).1;
    }
    if titles.is_empty() {
        titles = vec![blank.phrase(); rows.iter().map(|(_, cells)| cells.len()).max().unwrap_or(0)];
    }
    for (_, cells) in &mut rows {
        cells.resize(cells.len().max(titles.len()), blank.phrase());
    }
    let mut columns: Vec<_> = (0..titles.len())
        .map(|index| {
            Column::new(
                titles[index],
                rows.iter().map(|(_, cells)| cells[index]).filter(|cell| !cell.is_empty()).collect(),
            )
        })
        .collect();
    if columns.is_empty() {
        return Listing::Unknown;
    }
    let whole = whole_column(&columns);
    columns::settle(&mut columns);
    let grid = Grid { columns, rows };
    match whole.and_then(|index| read_whole(&grid, index, context)) {
        Some(entry) => Listing::Whole(Box::new(entry)),
        None => classify(grid, context, findings),
    }
}

/// The column of types in a table that has none of names.
fn whole_column(columns: &[Column<'_>]) -> Option<usize> {
    let types = columns.iter().position(|column| column.title.bare().is(words::TYPE_COLUMN))?;
    let is_detail = |column: &Column<'_>| {
        let is_unnamed = |cell: &Phrase<'_>| {
            !cell.has_words()
                || cell.is(words::NOTHING)
                || cell.text().starts_with('(') && cell.bare().is(words::IN_BODY)
        };
        matches!(column.role, Role::Type | Role::Description | Role::Required | Role::Optional)
            || (column.role == Role::Name && column.cells.iter().all(is_unnamed))
            || column.title.bare().is(words::COUNT_COLUMN)
            || column.holds_presence()
    };
    columns.iter().all(is_detail).then_some(types)
}

/// The type that the one row of such a table gives.
fn read_whole(grid: &Grid<'_>, types: usize, context: Context<'_>) -> Option<Entry> {
    let [(row, cells)] = &grid.rows[..] else { return None };
    let mut draft = Draft::new(&row.place);
    draft.read(Role::Type, cells[types]);
    let is_type = position(&grid.columns, Role::Count).is_some()
        || !cells[types].links().is_empty()
        || blanket::heading(context, |heading| heading.says(words::IN_BODY))
        || types::is_plain_type(cells[types])
        || matches!(draft.entry.ty, TypeExpr::Array(_) | TypeExpr::Map(_));
    for (index, column) in
        grid.columns.iter().enumerate().filter(|&(index, column)| index != types && column.role != Role::Name)
    {
        draft.read(column.role, cells[index]);
    }
    draft.finish(context, &mut Vec::new());
    let mut entry = (is_type && draft.is_typed()).then_some(draft.entry)?;
    // A row for any key is that of a map's values.
    if position(&grid.columns, Role::Name).is_some_and(|names| cells[names].text().trim() == "*") {
        entry.ty = entry.ty.in_map();
    }
    Some(entry)
}

/// Whether the header is really the first row, because Markdown has no tables without one.
fn is_data(titles: &[Phrase<'_>], below: &[Phrase<'_>]) -> bool {
    titles
        .iter()
        .zip(below)
        .skip(1)
        .any(|(&title, &cell)| types::is_plain_type(title) && types::peek(cell).is_understood())
        && !titles
            .iter()
            .skip(1)
            .any(|&title| matches!(columns::label_role(title), Some(Role::Type | Role::Description)))
}

fn is_header(cells: &[Phrase<'_>]) -> bool {
    cells.iter().filter(|&&cell| columns::label_role(cell).is_some()).count() * 3 >= cells.len().max(3) * 2
        && !cells.iter().any(|&cell| types::is_plain_type(cell) && !cell.is(words::NAME_COLUMN))
}

fn classify(grid: Grid<'_>, context: Context<'_>, findings: &mut Vec<Finding>) -> Listing {
    let columns = &grid.columns;
    let has = |role| position(columns, role).is_some();
    let first = columns[0].title.bare();
    let names = position(columns, Role::Name).map(|index| &columns[index]);
    let names_fields = names.is_some_and(Column::names_fields);
    let is_decoy = first.is(words::DECOY_COLUMN)
        || (!names_fields
            && first.starts_with(words::DECOY_COLUMN)
            && !first.has(words::VALUE_COLUMN)
            && (!first.has(words::KIND_COLUMN) || first.lower().starts_with("from")));
    // One row of answers gives the traits of something, such as whether it is cached.
    let is_traits = grid.rows.len() == 1
        && !has(Role::Type)
        && columns[0].mostly(10, |cell| marks::answer(cell).is_some())
        && columns[0].role != Role::Value
        && names.is_none_or(|names| !names.title.has(words::NAME_COLUMN));
    if !names_fields && (is_traits || blanket::heading(context, blanket::is_aside)) {
        return Listing::Decoy;
    }
    if names.is_some() && has(Role::Type) && (names_fields || !is_decoy) {
        let is_definitions =
            !names_fields && blanket::heading(context, |heading| heading.bare().is(words::SCALARS_HEADING));
        return scalars::from_table(&grid, context)
            .filter(|_| is_definitions)
            .unwrap_or_else(|| read_fields(&grid, context, findings));
    }
    if let Some(listing) = scalars::from_table(&grid, context) {
        return listing;
    }
    let is_described = has(Role::Description);
    let is_about_more = columns[1..].iter().any(|column| {
        column.title.bare().is(words::DECOY_DETAIL)
            || column.title.starts_with(words::MAXIMUM) && !is_described
    });
    let is_aside =
        blanket::heading(context, |heading| heading.says(words::DECOY_HEADING) && heading.word_count() <= 3)
            && !names_fields;
    if is_decoy || (is_about_more && (!is_described || names.is_none() && !has(Role::Value))) || is_aside {
        return Listing::Decoy;
    }
    if names_fields && let Some(entries) = values::by_field(&grid, context) {
        return Listing::Fields(entries);
    }
    if explains(&grid, context) {
        return Listing::Decoy;
    }
    let is_marked =
        [Role::Required, Role::Optional, Role::Count, Role::Default, Role::Location].into_iter().any(has);
    if !(is_marked && names.is_some())
        && let Some(listed) = values::from_table(&grid, context, findings)
    {
        return Listing::Values(listed);
    }
    let has_samples =
        columns.iter().any(|column| column.role == Role::Example && column.title.has(words::VALUE_COLUMN));
    let has_examples = has(Role::Value) || has(Role::Example) || has(Role::Choices) || has(Role::Format);
    if names.is_some()
        && (is_marked || (names_fields || has(Role::Value) || has_samples) && (is_described || has_examples))
        && names.is_some_and(|names| is_marked || names.holds_names())
    {
        return read_fields(&grid, context, findings);
    }
    glossary(grid, is_about_more, context, findings)
}

/// Whether a table of two columns only speaks of fields: the values of a worked example, or what each case needs.
fn explains(grid: &Grid<'_>, context: Context<'_>) -> bool {
    let [first, second] = &grid.columns[..] else { return false };
    let is_worked = || blanket::lead_in(context, |lead| lead.word_count() > 4 && lead.says(words::EXAMPLE));
    let lists_fields = second.title.word_count() > 1
        && second.title.strip_last_word(words::FIELD_COLUMN).is_some()
        && second.title.lower().ends_with('s');
    (first.names_fields() && second.role == Role::Value && is_worked())
        || (lists_fields && !first.names_fields())
}

/// A table with no types, marks or values: names with descriptions, or something else.
/// `is_about_more` says that a column's title shows another subject.
fn glossary(
    mut grid: Grid<'_>,
    is_about_more: bool,
    context: Context<'_>,
    findings: &mut Vec<Finding>,
) -> Listing {
    let columns = &grid.columns;
    let first = columns[0].title.bare();
    let names = position(columns, Role::Name).map(|index| &columns[index]);
    let names_fields = names.is_some_and(Column::names_fields);
    let is_described = position(columns, Role::Description).is_some();
    let is_matrix = columns.len() > 2
        && columns[1..]
            .iter()
            .all(|column| column.mostly(6, |cell| marks::answer(cell).is_some() || cell.is(words::NOTHING)));
    let index = position(columns, Role::Name).unwrap_or(0);
    let is_glossary = names.is_some() || (columns.len() == 2 && !first.is_empty() && !is_about_more);
    if is_described
        && is_glossary
        && !is_matrix
        && columns[index].role != Role::Description
        && columns[index].holds_names()
    {
        grid.columns[index].role = Role::Name;
        return list::fields_or_names(read_rows(&grid, context, findings), context, findings);
    }
    // A table of kinds whose values are phrases may well be data, so it is not passed over in silence.
    let may_be_values = columns.len() == 2 && first.is_any(&[words::KIND_COLUMN, words::VALUE_COLUMN]);
    if is_matrix || is_about_more || (is_described && !names_fields && !may_be_values) {
        Listing::Decoy
    } else {
        Listing::Unknown
    }
}

//! Tells what a table is about, and reads it if that is fields.

use std::collections::HashMap;

use super::{
    Context, Entry, Listing, TypeExpr, blanket, codes,
    columns::{self, Column, Role, position},
    draft::Draft,
    list, marks, name, nesting,
    phrase::{Flat, Phrase},
    scalars, types, values,
};
use crate::{
    document::{Cell, Row, Table, Text},
    finding::Finding,
    model::Place,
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
    columns::settle(&mut columns);
    classify(Grid { columns, rows }, context, findings)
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
    if !names_fields && blanket::heading(context, blanket::is_aside) {
        return Listing::Decoy;
    }
    if names.is_some() && has(Role::Type) && (names_fields || !is_decoy) {
        let is_definitions =
            !names_fields && blanket::heading(context, |heading| heading.bare().is(words::SCALARS_HEADING));
        return scalars::from_table(&grid, context)
            .filter(|_| is_definitions)
            .unwrap_or_else(|| Listing::Fields(read_fields(&grid, context, findings)));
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
    let is_marked =
        [Role::Required, Role::Optional, Role::Count, Role::Default, Role::Location].into_iter().any(has);
    if !(is_marked && names.is_some())
        && let Some(listed) = values::from_table(&grid, context, findings)
    {
        return Listing::Values(listed);
    }
    let has_examples = has(Role::Value) || has(Role::Example) || has(Role::Choices) || has(Role::Format);
    if names.is_some()
        && (is_marked || (names_fields || has(Role::Value)) && (is_described || has_examples))
        && names.is_some_and(|names| is_marked || names.holds_names())
    {
        return Listing::Fields(read_fields(&grid, context, findings));
    }
    glossary(grid, is_about_more, context, findings)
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

fn read_fields(grid: &Grid<'_>, context: Context<'_>, findings: &mut Vec<Finding>) -> Vec<Entry> {
    nesting::fold(read_rows(grid, context, findings), context, findings)
}

fn read_rows(grid: &Grid<'_>, context: Context<'_>, findings: &mut Vec<Finding>) -> Vec<Draft> {
    let mut order: Vec<_> = grid.columns.iter().map(|column| column.role).zip(0..).collect();
    order.sort_unstable();
    let names = &grid.columns[order[0].1];
    let mut group = blanket::label_marks(names.title).unwrap_or_default();
    group.sent_in = marks::location(names.title);
    let mut drafts: Vec<Draft> = Vec::new();
    // The dotted path of each name, for a column of parents.
    let mut paths: HashMap<String, String> = HashMap::new();
    for (row, cells) in &grid.rows {
        if let Some(title) = group_title(cells) {
            let sent_in = marks::location(title).or(group.sent_in);
            group = Entry { sent_in, ..blanket::label_marks(title).unwrap_or_default() };
            continue;
        }
        if cells.iter().zip(&grid.columns).all(|(cell, column)| cell.text() == column.title.text())
            || !cells.iter().any(|cell| cell.has_words())
        {
            continue;
        }
        let cells = realigned(cells, grid);
        let mut draft = Draft::new(&row.place);
        for &(role, index) in &order {
            read_cell(&mut draft, role, index, &cells, grid);
            if role == Role::Name && !cells[index].is_empty() {
                draft.depth = draft.depth.max(row.cells.get(index).map_or(0, |cell| cell.indent))
                    + (index - order[0].1) * 100;
            }
        }
        let is_unnamed = order.iter().all(|&(role, index)| role != Role::Name || cells[index].is_empty());
        match drafts.last_mut() {
            // A description that goes on in the next row.
            Some(last) if is_unnamed && !draft.is_typed() => {
                last.describe(Flat::new(draft.description(), context.vocabulary).phrase());
                continue;
            }
            _ if draft.names.is_empty() => {
                findings.push(unread(&row.place, "field"));
                continue;
            }
            _ => {}
        }
        read_surplus(&mut draft, &cells, grid, &row.place, findings);
        for cell in row.cells.iter().filter(|cell| !cell.items.is_empty()) {
            list::read_nested(&mut draft, &cell.items, context, 0, findings);
        }
        if let Some(index) = position(&grid.columns, Role::Parent) {
            let prefix =
                paths.get(cells[index].text()).map(|parent| format!("{parent}.")).unwrap_or_default();
            for name in &mut draft.names {
                paths.insert(name.clone(), format!("{prefix}{name}"));
                name.insert_str(0, &prefix);
            }
        }
        blanket::inherit(&mut draft.entry, &group);
        drafts.push(draft);
    }
    drafts.iter_mut().for_each(|draft| draft.finish(context, findings));
    blanket::apply(&mut drafts, context);
    drafts
}

fn read_cell(draft: &mut Draft, role: Role, index: usize, cells: &[Phrase<'_>], grid: &Grid<'_>) {
    let (cell, column) = (cells[index], &grid.columns[index]);
    match role {
        // "O" is short for optional beside "R" or "M", and a circle for yes elsewhere.
        Role::Required if matches!(cell.lower(), "o" | "x") && uses_circles(column) => {
            draft.entry.state_required(cell.lower() == "o")
        }
        Role::Level if column.title.is(words::LEVEL_COLUMN) && !cell.text().contains('.') => {
            draft.depth = cell.text().parse::<u8>().map_or(0, usize::from)
        }
        Role::Level => draft.depth = cell.text().matches('.').count(),
        Role::Format if !draft.is_typed() && types::is_known(cell) => draft.read(Role::Type, cell),
        // The one value of a header, or the few of a parameter.
        Role::Value if cell.text().contains([',', '|']) => draft.read(Role::Choices, cell),
        Role::Value if position(&grid.columns, Role::Description).is_none() && cell.word_count() > 2 => {
            draft.read(Role::Description, cell)
        }
        Role::Value | Role::Type
            if types::is_media_type(cell.lower()) && column.title.has(words::VALUE_COLUMN) =>
        {
            draft.read(Role::Type, cell);
            draft.read(Role::Default, cell);
        }
        Role::Value
            if draft.names.iter().all(|name| name.contains('-'))
                && cell.text().starts_with(|c: char| c.is_ascii_digit()) =>
        {
            draft.read(Role::Default, cell)
        }
        _ => draft.read(role, cell),
    }
}

fn uses_circles(column: &Column<'_>) -> bool {
    let has = |letters: &[&str]| column.cells.iter().take(100).any(|cell| letters.contains(&cell.lower()));
    !has(&["r", "m", "c"])
        && !column.title.text().contains('/')
        && (has(&["o"]) && has(&["x"])
            || !column.title.text().is_ascii()
                && (has(&["o"]) || column.title.text().contains(|c| ('가'..='힣').contains(&c))))
}

/// The text of a row that only heads the rows under it.
fn group_title<'a>(cells: &[Phrase<'a>]) -> Option<Phrase<'a>> {
    let (&title, others) = cells.split_first()?;
    let is_title = !name::is_identifier(title.text())
        && name::read(title, &mut Entry::default()).names.iter().all(|name| name.contains(' '))
        || (title.is_styled(|span| span.strong && !span.code)
            && !title.text().starts_with(char::is_lowercase));
    (!others.is_empty() && others.iter().all(|cell| cell.is_empty()) && title.has_words() && is_title)
        .then_some(title)
}

/// The cells under their columns, where a row has left one out and its description has moved up.
fn realigned<'a>(cells: &[Phrase<'a>], grid: &Grid<'a>) -> Vec<Phrase<'a>> {
    let mut cells = cells.to_vec();
    let Some(description) =
        position(&grid.columns, Role::Description).filter(|&index| cells[index].is_empty())
    else {
        return cells;
    };
    if let Some(last) = cells.iter().rposition(|cell| !cell.is_empty()).filter(|&last| last < description)
        && matches!(grid.columns[last].role, Role::Type | Role::Required)
        && cells[last].word_count() > 3
        && !types::is_known(cells[last])
        && !matches!(
            types::peek(cells[last]),
            TypeExpr::Array(_)
                | TypeExpr::Map(_)
                | TypeExpr::Union(_)
                | TypeExpr::Enum(_)
                | TypeExpr::Scalar(_)
        )
        && !marks::read(cells[last], &mut Entry::default())
        && !cells[last].starts_with(words::YES)
    {
        cells.swap(last, description);
    }
    cells
}

/// Cells past the last column are kept in the description, since a `|` in it is their usual cause.
fn read_surplus(
    draft: &mut Draft,
    cells: &[Phrase<'_>],
    grid: &Grid<'_>,
    place: &Place,
    findings: &mut Vec<Finding>,
) {
    let surplus: Vec<_> = cells[grid.columns.len()..].iter().filter(|cell| cell.has_words()).collect();
    let Some(first) = surplus.first() else { return };
    let message = format!(
        "this row has {} cells, and its table has {} columns",
        grid.columns.len() + surplus.len(),
        grid.columns.len()
    );
    let place = if first.place().line == 0 { place } else { first.place() };
    findings.push(
        Finding::new(codes::SURPLUS_CELLS, place, message)
            .with_help("write a `|` in a cell as `\\|`; the surplus is kept in the description"),
    );
    surplus.into_iter().for_each(|&cell| draft.describe(cell));
}

pub(super) fn unread(place: &Place, what: &str) -> Finding {
    Finding::new(codes::UNREAD_ROW, place, format!("this row names no {what}, and is left out")).with_help(
        format!("start it with the {what} as it is on the wire, or move it out of the table or list"),
    )
}

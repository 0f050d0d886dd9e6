//! The rows of a table of fields.

use std::collections::HashMap;

use super::{
    Context, Entry, Listing, TypeExpr, blanket, codes,
    columns::{Column, Role, position},
    draft::Draft,
    list, marks, name, nesting,
    phrase::{Flat, Phrase},
    table::Grid,
    types,
};
use crate::{finding::Finding, model::Place, vocabulary::fields as words};

pub(super) fn read_fields(grid: &Grid<'_>, context: Context<'_>, findings: &mut Vec<Finding>) -> Listing {
    nesting::fold_body(read_rows(grid, context, findings), context, findings)
}

pub(super) fn read_rows(grid: &Grid<'_>, context: Context<'_>, findings: &mut Vec<Finding>) -> Vec<Draft> {
    let mut order: Vec<_> = grid.columns.iter().map(|column| column.role).zip(0..).collect();
    order.sort_unstable();
    let names = &grid.columns[order[0].1];
    let mut group = blanket::label_marks(names.title).unwrap_or_default();
    group.sent_in = marks::location(names.title);
    let mut drafts: Vec<Draft> = Vec::new();
    // The dotted path of each name, for a column of parents.
    let mut paths: HashMap<String, String> = HashMap::new();
    let mut members = Members::default();
    for (row, cells) in &grid.rows {
        if let Some(title) = group_title(cells, grid) {
            members = Members::under(title);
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
        let is_root = cells[order[0].1]
            .leading_bracket()
            .is_some_and(|(inside, _)| draft.names.is_empty() && inside.is(words::ROOT));
        match drafts.last_mut() {
            None if is_root && matches!(draft.entry.ty.meaning(), TypeExpr::Array(_)) => {
                draft.names.push("[]".to_owned())
            }
            None if is_root && matches!(draft.entry.ty, TypeExpr::Object(_)) => continue,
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
        members.admit(&mut draft);
        blanket::inherit(&mut draft.entry, &group);
        drafts.push(draft);
    }
    drafts.iter_mut().for_each(|draft| draft.finish(context, findings));
    blanket::apply(&mut drafts, Some(names.title), context);
    drafts
}

/// The rows under a row that only labels them.
#[derive(Default)]
struct Members {
    is_open: bool,
    /// The label offers a choice among them.
    are_alternatives: bool,
    label_depth: usize,
    /// That of the first of them.
    depth: Option<usize>,
}

impl Members {
    fn under(label: Phrase<'_>) -> Self {
        let are_alternatives =
            [words::ONE_OF, words::EITHER, words::EXCLUSIVE, words::OR].iter().any(|list| label.has(list))
                || label.bare().starts_with(words::ENUM);
        Self {
            is_open: true,
            are_alternatives,
            label_depth: name::read(label, &mut Entry::default()).depth,
            depth: None,
        }
    }

    /// Rows that are indented under a label are not nested in the field above it.
    fn admit(&mut self, draft: &mut Draft) {
        let depth = *self.depth.get_or_insert(draft.depth);
        self.is_open &= draft.depth >= depth;
        if self.is_open {
            draft.is_alternative = self.are_alternatives && draft.depth == depth;
            draft.depth -= depth.saturating_sub(self.label_depth);
        }
    }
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
        Role::Value if cell.word_count() == 1 => draft.read(Role::Example, cell),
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
fn group_title<'a>(cells: &[Phrase<'a>], grid: &Grid<'a>) -> Option<Phrase<'a>> {
    let (&title, others) = cells.split_first()?;
    let is_title = !name::is_identifier(title.text())
        && name::read(title, &mut Entry::default()).names.iter().all(|name| name.contains(' '))
        || (title.is_styled(|span| span.strong && !span.code)
            && !title.text().starts_with(char::is_lowercase));
    let label = title.trim_start(name::is_tree_glyph);
    let is_label = label.is_styled(|span| (span.emphasis || span.strong) && !span.code)
        && (label.word_count() > 2 || label.bare().is_any(&[words::EITHER, words::OR]))
        && label.trailing_bracket().is_none()
        && position(&grid.columns, Role::Type).is_some_and(|index| cells[index].is_empty());
    let is_alone = !others.is_empty() && others.iter().all(|cell| cell.is_empty());
    (title.has_words() && (is_label || is_alone && is_title)).then_some(title)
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

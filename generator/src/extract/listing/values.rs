//! Tables and lists of an enum's values.

use std::collections::HashMap;

use super::{
    Context, Entry, TypeExpr, blanket, choices, codes,
    columns::{self, Column, Role, position},
    list, literal, name,
    phrase::{COLONS, DASHES, Flat, Phrase, is_opener},
    rows::unread,
    table::Grid,
};
use crate::{
    document::Item,
    finding::Finding,
    model::{Enum, EnumValue, Literal, Openness},
    vocabulary::fields as words,
};

pub(super) fn from_table(grid: &Grid<'_>, context: Context<'_>, findings: &mut Vec<Finding>) -> Option<Enum> {
    let columns = &grid.columns;
    let at = value_column(columns, context)?;
    let are_integers = columns[at].holds_integers();
    let is_label = |index: usize| {
        index != at
            && matches!(columns[index].role, Role::Name | Role::Other | Role::Value)
            && (index < 2 || columns[index].role == Role::Name)
            && !columns[index].holds_integers()
            && columns[index].mostly(7, |cell| cell.word_count() <= 5)
    };
    let label = (0..columns.len())
        .find(|&index| is_label(index) && (are_integers || index < at || columns[index].role == Role::Name));
    let description = position(columns, Role::Description);
    let mut values = Vec::new();
    let mut is_shifted = false;
    for (row, cells) in &grid.rows {
        let value = if are_integers {
            columns::integer(cells[at]).map(Literal::Integer)
        } else {
            written_value(cells[at])
        };
        let Some(value) = value else {
            if cells.iter().filter(|cell| cell.has_words()).count() > 1 && !cells[at].bare().is(words::NULL) {
                findings.push(unread(&row.place, "value"));
            }
            continue;
        };
        is_shifted |= cells[at].text().contains("<<");
        let description = description.map(|index| cells[index].to_text().description()).unwrap_or_default();
        let name = label
            .map(|index| unannotated(cells[index]).text())
            .filter(|name| name.contains(char::is_alphanumeric));
        values.push(EnumValue {
            name: name.map(str::to_owned),
            ..literal::new_value(value, description, &row.place)
        });
    }
    let is_bit = |value: &EnumValue| matches!(value.value, Literal::Integer(bits) if bits.count_ones() <= 1);
    let names_flags = |text: &str| ["flag", "bit"].iter().any(|word| text.to_lowercase().contains(word));
    let is_flags =
        is_shifted || (values.iter().all(is_bit) && (values.len() > 4 || names_flags(context.heading)));
    report_duplicates(&values, findings);
    literal::collect(values, if is_flags { Openness::Flags } else { openness(context) })
}

/// A table with a row for each value of several fields: `Parameter | Value`.
pub(super) fn by_field(grid: &Grid<'_>, context: Context<'_>) -> Option<Vec<Entry>> {
    let [names, values] = grid.columns.as_slice() else { return None };
    if names.role != Role::Name || values.role != Role::Value || !blanket::heading(context, announces) {
        return None;
    }
    let mut fields: Vec<(Entry, Vec<EnumValue>)> = Vec::new();
    for (row, cells) in &grid.rows {
        let name = cells[0].trim_start(name::is_tree_glyph).text();
        if fields.last().is_none_or(|(entry, _)| entry.field.name != name) {
            fields.push((Entry::named(name, &row.place), Vec::new()));
        }
        fields.last_mut()?.1.push(literal::value(cells[1], String::new()));
    }
    if fields.iter().all(|(_, values)| values.len() == 1) {
        return None;
    }
    let typed = |(entry, values)| Entry {
        ty: literal::collect(values, Openness::Closed).map(TypeExpr::Enum).unwrap_or_default(),
        ..entry
    };
    Some(fields.into_iter().map(typed).collect())
}

fn value_column(columns: &[Column<'_>], context: Context<'_>) -> Option<usize> {
    let holds_words = |column: &Column<'_>| {
        column.is_distinct()
            && column.mostly(7, |cell| written_value(cell).is_some() || cell.bare().is(words::NULL))
    };
    let is_titled = |column: &Column<'_>| column.role == Role::Value || column.role == Role::Choices;
    let is_kind = |column: &Column<'_>| {
        column.title.has(words::KIND_COLUMN) || column.title.is_styled(|span| span.code)
    };
    let is_described = position(columns, Role::Description).is_some();
    let numbers = columns.iter().enumerate().position(|(index, column)| {
        column.holds_integers()
            && column.is_distinct()
            && (is_titled(column)
                || (index < 2
                    && (column.role == Role::Other && is_kind(&columns[0]) && is_described
                        || index == 0 && is_described && columns.len() == 2 && column.title.text() != "#")))
    });
    let is_announced = || blanket::lead_in(context, announces) || blanket::heading(context, announces);
    let is_shouted = |column: &Column<'_>| column.mostly(8, |cell| !cell.text().contains(char::is_lowercase));
    if let Some(names) = columns.iter().find(|column| column.role == Role::Name) {
        let are_headers = names.mostly(5, |cell| {
            cell.text().contains('-') || cell.lower() == "authorization" || cell.lower() == "accept"
        });
        let is_constant = is_shouted(names)
            || (!names.names_fields()
                && !are_headers
                && !blanket::lead_in(context, |label| label.says(words::FIELD_COLUMN) && !announces(label)));
        if !is_constant {
            return None;
        }
    }
    // Beside names for people, the values stand under the name of their type, or in lower case.
    let is_on_the_wire = |column: &Column<'_>| {
        let is_namesake =
            context.heading.split(' ').any(|word| word.eq_ignore_ascii_case(column.title.text()));
        let is_for_people = columns[0].role == Role::Name
            && !is_shouted(&columns[0])
            && columns[0].mostly(10, |cell| cell.text().starts_with(char::is_uppercase));
        column.role == Role::Other
            && holds_words(column)
            && is_for_people
            && (is_namesake
                || column
                    .mostly(10, |cell| cell.is_code_at(0) || cell.text().starts_with(char::is_lowercase))
                    && is_announced())
    };
    numbers
        .or_else(|| columns.iter().position(is_on_the_wire))
        .or_else(|| {
            columns.iter().position(|column| {
                is_titled(column) && holds_words(column) && (is_described || columns.len() <= 2)
            })
        })
        .or_else(|| {
            let first = &columns[0];
            let is_listing =
                (is_described || columns.len() == 1) && holds_words(first) && first.role != Role::Description;
            (is_listing && (is_kind(first) && first.role != Role::Name || is_announced())).then_some(0)
        })
}

/// Whether a heading or a sentence announces values.
pub(super) fn announces(label: Phrase<'_>) -> bool {
    let label = label.bare();
    (label.says(words::VALUES)
        || label.strip_last_word(words::VALUES_HEADING).is_some()
        || label.strip_last_word(words::MAYBE_VALUES).is_some())
        && label.strip_last_word(words::FIELD_COLUMN).is_none()
        && !label.says(words::REQUIRED)
}

fn openness(context: Context<'_>) -> Openness {
    let is_open = blanket::lead_in(context, |label| {
        (label.says(words::OPEN_VALUES) || label.says(words::SUCH_AS))
            && (announces(label) || label.text().ends_with(':'))
    });
    if is_open { Openness::Open } else { Openness::Closed }
}

/// Without footnote marks and remarks in brackets.
fn unannotated(cell: Phrase<'_>) -> Phrase<'_> {
    let line = cell.split_once(&['\n']).map_or(cell, |(line, _)| line);
    let line =
        line.trailing_bracket().map(|(value, ..)| value).filter(|value| !value.is_empty()).unwrap_or(line);
    Some(line.trim_end(|c| matches!(c, '*' | '†'))).filter(|value| !value.is_empty()).unwrap_or(line)
}

fn written_value(cell: Phrase<'_>) -> Option<Literal> {
    let cell = unannotated(cell);
    let is_marked = literal::marked(cell).is_some_and(|(_, rest)| rest.is_empty());
    let is_word = cell.word_count() == 1 && literal::is_bare_value(cell);
    (is_marked || is_word).then(|| literal::value(cell, String::new()).value)
}

fn report_duplicates(values: &[EnumValue], findings: &mut Vec<Finding>) {
    let mut firsts = HashMap::new();
    for value in values {
        let first: &EnumValue = firsts.entry(&value.value).or_insert(value);
        if !std::ptr::eq(first, value) {
            let written = match &value.value {
                Literal::Integer(number) => number.to_string(),
                Literal::String(text) => text.clone(),
            };
            findings.push(
                Finding::new(
                    codes::DUPLICATE_ROW,
                    &value.place,
                    format!("the value `{written}` is listed twice"),
                )
                .with_related(&first.place, "this one is used")
                .with_help("remove one of them, or correct its value"),
            );
        }
    }
}

/// The value that an item starts with, and its gloss.
pub(super) fn split_item(item: Phrase<'_>) -> Option<(Phrase<'_>, Phrase<'_>)> {
    if let Some(split) = literal::marked(item) {
        return Some(split);
    }
    let text = item.text();
    let end = text.char_indices().find(|&(at, c)| {
        let is_dash =
            DASHES.contains(&c) && at > 0 && (text[..at].ends_with(' ') || text[..at].parse::<u32>().is_ok());
        is_dash
            || is_opener(c)
            || matches!(c, '=' | '\n' | '：')
            || (COLONS.contains(&c) && !text[at + 1..].starts_with(|c: char| c.is_ascii_alphabetic()))
    });
    let bold = item.spans().next().filter(|(_, span)| span.strong).map(|(range, _)| range.end);
    let end = end.map(|(at, _)| at).into_iter().chain(bold).min().unwrap_or(text.len());
    let value = item.before(end).trim_end(|c| matches!(c, ',' | '.' | ';'));
    (literal::is_bare_value(value) && value.links().is_empty()).then(|| (value, item.after(end)))
}

/// The values of a list whose every item is one. Bare words count only where values are `expected`.
pub(super) fn from_list(items: &[Item], expected: bool, context: Context<'_>) -> Option<Enum> {
    let mut values = Vec::new();
    let mut openness = openness(context);
    for item in items {
        let flat = Flat::new(&item.text, context.vocabulary);
        let phrase = flat.phrase();
        if phrase.trim_end(|c| c == '.').is(words::OPEN_VALUES) || phrase.is(words::OPEN_VALUES) {
            openness = Openness::Open;
            continue;
        }
        let (written, gloss) = split_item(phrase)?;
        let is_marked = literal::marked(written).is_some() || literal::integer(written.text()).is_some();
        let is_pattern = written.text().contains(['=', '<', '{']);
        let stands_out = is_marked && !is_pattern && !gloss.text().starts_with(char::is_alphanumeric);
        if !expected && !stands_out {
            return None;
        }
        if written.lower() == "null" {
            continue;
        }
        let mut value = literal::value(written, choices::describe(gloss));
        // `WET` (value: "wet").
        if let Some((label, stated)) =
            gloss.leading_bracket().and_then(|(inside, _)| inside.split_once(COLONS))
            && label.is(words::VALUE_COLUMN)
        {
            value =
                EnumValue { name: Some(written.text().to_owned()), ..literal::value(stated, String::new()) };
        }
        // `1` - `ACTIVE`: the number has a name.
        if let (Literal::Integer(_), Some((label, rest))) =
            (&value.value, split_item(gloss.trim_start(|c| !c.is_alphanumeric())))
            && name::is_identifier(label.text())
            && !label.text().contains(char::is_lowercase)
            && label.text().is_ascii()
        {
            (value.name, value.description) = (Some(label.text().to_owned()), choices::describe(rest));
        }
        if value.description.is_empty() {
            value.description =
                list::paragraphs(item).map(|line| line.description()).collect::<Vec<_>>().join(" ");
        }
        values.push(value);
    }
    literal::collect(values, openness)
}

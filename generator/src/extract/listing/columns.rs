//! The role of each column, from its title and its cells.

use std::collections::HashSet;

use super::{TypeExpr, literal, marks, name, phrase::Phrase, types};
use crate::vocabulary::{Words, fields as words};

/// In the order in which a row's cells are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Role {
    Name,
    /// How deep the field is: `2`, or `1.1`.
    Level,
    Parent,
    Required,
    Optional,
    Type,
    Format,
    /// How many values the field has: `0..1`, `+`, `repeated`.
    Count,
    Nullable,
    ReadOnly,
    WriteOnly,
    Deprecated,
    Default,
    Location,
    Length,
    Description,
    Limits,
    Choices,
    Value,
    Example,
    Other,
}

const TITLES: &[(&Words, Role)] = &[
    (words::TYPE_COLUMN, Role::Type),
    (words::DEFAULT_COLUMN, Role::Default),
    (words::EXAMPLE_COLUMN, Role::Example),
    (words::CHOICES_COLUMN, Role::Choices),
    (words::DESCRIPTION_COLUMN, Role::Description),
    (words::REQUIRED, Role::Required),
    (words::REQUIRED_COLUMN, Role::Required),
    (words::OPTIONAL, Role::Optional),
    (words::NULLABLE, Role::Nullable),
    (words::READ_ONLY, Role::ReadOnly),
    (words::WRITE_ONLY, Role::WriteOnly),
    (words::DEPRECATED, Role::Deprecated),
    (words::LOCATION_COLUMN, Role::Location),
    (words::LENGTH_COLUMN, Role::Length),
    (words::LIMITS_COLUMN, Role::Limits),
    (words::FORMAT_COLUMN, Role::Format),
    (words::VALUE_COLUMN, Role::Value),
    (words::FIELD_COLUMN, Role::Name),
    (words::NAME_COLUMN, Role::Name),
];

/// The role that a label names and no more, as in "Type: string".
pub(super) fn label_role(label: Phrase<'_>) -> Option<Role> {
    let label = label.bare();
    TITLES.iter().find(|(titles, _)| label.is(titles)).map(|&(_, role)| role)
}

fn title_role(title: Phrase<'_>) -> Option<Role> {
    // "Name" over "type" heads a column that has both.
    let title = title
        .split_once(&['\n'])
        .map(|(first, _)| first)
        .filter(|&first| label_role(first) == Some(Role::Name))
        .unwrap_or(title);
    let title = title.trailing_bracket().map_or(title, |(before, ..)| before).bare();
    label_role(title).or_else(|| {
        // The last word names the thing in English and Chinese, and the first in Romance languages.
        let last = TITLES.iter().find(|(titles, _)| title.strip_last_word(titles).is_some());
        let first = TITLES.iter().find(|(titles, _)| title.starts_with(titles));
        let is_romance = title.has(words::OF)
            || title.lower().contains(" del ")
            || title.lower().contains(" du ")
            || title.lower().contains(" do ");
        match (first, last) {
            (Some(&(_, first @ (Role::Required | Role::Default | Role::Example))), _) => Some(first),
            (Some(&(_, first)), _)
                if is_romance || title.text().contains(['/', '&']) || title.has(words::AND) =>
            {
                Some(first)
            }
            _ => last.or(first).map(|&(_, role)| role),
        }
    })
}

pub(super) struct Column<'a> {
    pub title: Phrase<'a>,
    /// Those that are not empty.
    pub cells: Vec<Phrase<'a>>,
    pub role: Role,
}

impl<'a> Column<'a> {
    pub fn new(title: Phrase<'a>, cells: Vec<Phrase<'a>>) -> Self {
        Self { title, cells, role: title_role(title).unwrap_or(Role::Other) }
    }

    /// Whether at least so many tenths of its cells pass. A long table is judged by its start.
    pub fn mostly(&self, tenths: usize, test: impl Fn(Phrase<'a>) -> bool) -> bool {
        let sample = &self.cells[..self.cells.len().min(40)];
        let needed = (sample.len() * tenths).div_ceil(10).max(1);
        sample.iter().filter(|&&cell| test(cell)).take(needed).count() == needed
    }

    pub fn holds_types(&self) -> bool {
        self.mostly(5, |cell| {
            types::is_known(cell)
                && !matches!(cell.lower(), "true" | "false")
                && !types::is_media_type(cell.lower())
        })
    }

    pub fn holds_integers(&self) -> bool {
        self.mostly(8, |cell| integer(cell).is_some())
    }

    pub fn holds_names(&self) -> bool {
        self.mostly(7, |cell| {
            name::read(cell, &mut Default::default())
                .names
                .first()
                .is_some_and(|name| name::is_identifier(name))
        })
    }

    fn holds_requirements(&self) -> bool {
        let marks = [words::REQUIRED, words::OPTIONAL, words::CONDITIONAL];
        self.mostly(6, |cell| {
            cell.word_count() <= 4
                && marks.iter().any(|mark| cell.starts_with(mark))
                && !cell.text().ends_with('.')
                && !types::is_known(cell)
        })
    }

    /// Mandatory, optional or conditional by their initials, under a title that is an initial too.
    pub fn holds_presence(&self) -> bool {
        self.title.len() == 1 && self.mostly(10, |cell| matches!(cell.text(), "M" | "O" | "C"))
    }

    fn holds_answers(&self) -> bool {
        self.cells.is_empty()
            || self.holds_requirements()
            || self.mostly(4, |cell| {
                marks::answer(cell).is_some()
                    || cell.is(words::NOTHING)
                    || marks::is_required(cell)
                    || cell.starts_with(words::YES)
                    || cell.lower().starts_with("0..")
            })
    }

    fn holds_locations(&self) -> bool {
        self.mostly(9, |cell| marks::location(cell).is_some())
            && !self.mostly(10, |cell| cell.is_any(&[words::URL, words::ANY]))
    }

    /// Whether few of its cells repeat.
    pub fn is_distinct(&self) -> bool {
        self.cells.iter().map(|cell| cell.text()).collect::<HashSet<_>>().len() * 4 >= self.cells.len() * 3
    }

    pub fn names_fields(&self) -> bool {
        self.role == Role::Name && self.title.says(words::FIELD_COLUMN)
    }
}

/// The number in a cell of values: `4`, `1 << 2`, `0x04 (1 << 2)`.
pub(super) fn integer(cell: Phrase<'_>) -> Option<i64> {
    let cell = cell.trim_end(|c| c == '*');
    let number = cell.text().split(['(', '（']).find(|part| !part.is_empty())?;
    literal::integer(number.trim_end_matches(')'))
}

pub(super) fn position(columns: &[Column<'_>], role: Role) -> Option<usize> {
    columns.iter().position(|column| column.role == role)
}

/// Corrects the roles that titles suggest by what the cells hold, and leaves at most one column of types.
pub(super) fn settle(columns: &mut [Column<'_>]) {
    let has_names = position(columns, Role::Name).is_some();
    for (index, column) in columns.iter_mut().enumerate() {
        column.role = match column.role {
            _ if index > 0
                && column.title.bare().is(words::COUNT_COLUMN)
                && column.mostly(7, |cell| marks::count(cell).is_some()) =>
            {
                Role::Count
            }
            Role::Other if index > 0 && column.holds_presence() => Role::Required,
            Role::Required | Role::Optional if index == 0 && column.title.says(words::FIELD_COLUMN) => {
                Role::Name
            }
            Role::Required | Role::Optional if !column.holds_answers() => Role::Other,
            Role::Location if !column.mostly(5, |cell| marks::location(cell).is_some()) => Role::Other,
            Role::Type | Role::Other if (index > 0 || has_names) && column.holds_locations() => {
                Role::Location
            }
            Role::Type | Role::Other | Role::Limits | Role::Value
                if index > 0 && column.holds_requirements() =>
            {
                Role::Required
            }
            role => role,
        };
    }
    settle_type(columns);
    settle_name(columns);
    if position(columns, Role::Type).is_some() {
        columns.iter_mut().for_each(settle_nesting);
    }
    if position(columns, Role::Description).is_none() {
        let is_prose = |column: &&mut Column<'_>| {
            column.role == Role::Other
                && !column.title.bare().is(words::DECOY_DETAIL)
                && column.mostly(5, |cell| {
                    cell.word_count() > 2 || cell.text().contains(super::phrase::is_ideographic)
                })
        };
        if let Some(column) = columns.iter_mut().skip(1).rev().find(is_prose) {
            column.role = Role::Description;
        }
    }
}

fn settle_nesting(column: &mut Column<'_>) {
    let is_number = |cell: Phrase<'_>| cell.text().split('.').all(|part| part.parse::<u8>().is_ok());
    let is_outline = column.role == Role::Other
        && column.cells.first().is_some_and(|first| first.text() == "1")
        && column.cells.iter().any(|cell| cell.text().ends_with(".1"));
    if (is_outline || column.title.is(words::LEVEL_COLUMN)) && column.mostly(10, is_number) {
        column.role = Role::Level;
    } else if column.title.is(words::PARENT_COLUMN) {
        column.role = Role::Parent;
    }
}

fn settle_type(columns: &mut [Column<'_>]) {
    let has_names = position(columns, Role::Name).is_some();
    let titled = |index: usize| columns[index].role == Role::Type && (index > 0 || has_names);
    let is_titled_exactly =
        |index: usize| titled(index) && columns[index].title.bare().is(words::TYPE_COLUMN);
    let may_be = |index: usize| {
        index > 0 && matches!(columns[index].role, Role::Value | Role::Format | Role::Other | Role::Choices)
    };
    let lists_values = columns[0].role == Role::Value
        || columns.iter().any(|column| column.role == Role::Value && column.holds_integers());
    // Words such as "time" and "file" are types only in the company of plainer ones.
    let is_plain = |index: usize| {
        columns[index].mostly(1, |cell| {
            !matches!(types::peek(cell), TypeExpr::Named { reference, .. } if reference.link.is_none())
                && types::is_known(cell)
        })
    };
    let only_links = |index: usize| columns[index].mostly(8, |cell| !cell.links().is_empty());
    let indices = || 0..columns.len();
    let chosen = indices()
        .find(|&index| {
            titled(index) && columns[index].holds_types() && (is_titled_exactly(index) || is_plain(index))
        })
        .or_else(|| {
            indices().find(|&index| {
                index > 0 && is_titled_exactly(index) && has_names && !columns[index].holds_integers()
            })
        })
        .or_else(|| {
            indices().find(|&index| {
                may_be(index)
                    && !lists_values
                    && columns[index].holds_types()
                    && (is_plain(index)
                        || columns[index].role == Role::Value
                            && has_names
                            && columns[0].mostly(5, |cell| cell.text().contains(char::is_lowercase)))
                    && (!only_links(index) || columns[0].names_fields() && columns[index].role != Role::Other)
            })
        });
    for (index, column) in columns.iter_mut().enumerate() {
        if Some(index) == chosen {
            column.role = Role::Type;
        } else if column.role == Role::Type {
            column.role = Role::Other;
        }
    }
}

fn settle_name(columns: &mut [Column<'_>]) {
    let is_field_table = [Role::Type, Role::Required, Role::Optional, Role::Count]
        .iter()
        .any(|&role| position(columns, role).is_some());
    // Beside a name for people there may be one for the wire, in Latin letters.
    let on_the_wire = |column: &Column<'_>| {
        column
            .mostly(7, |cell| cell.trim_start(name::is_tree_glyph).text().starts_with(|c: char| c.is_ascii()))
            && column.holds_names()
    };
    let titled: Vec<usize> = (0..columns.len()).filter(|&index| columns[index].role == Role::Name).collect();
    let is_lower =
        |column: &Column<'_>| column.mostly(7, |cell| !cell.text().starts_with(char::is_uppercase));
    let chosen = match titled.as_slice() {
        [] if is_field_table => columns
            .iter()
            .position(|column| matches!(column.role, Role::Other | Role::Value) && column.holds_names()),
        [] | [_] => titled.first().copied(),
        _ => titled.iter().copied().min_by_key(|&index| {
            let column = &columns[index];
            (!on_the_wire(column), !is_lower(column), !column.names_fields())
        }),
    };
    let Some(chosen) = chosen else { return };
    let mut is_adjacent = true;
    for (index, column) in columns.iter_mut().enumerate() {
        let is_child = column.title.is_empty() || column.title.bare().is(words::CHILD_COLUMN);
        is_adjacent &= index <= chosen
            || (is_child && matches!(column.role, Role::Name | Role::Other) && column.holds_names());
        if index == chosen || (index > chosen && is_adjacent && is_field_table) {
            column.role = Role::Name;
        } else if column.role == Role::Name {
            column.role = Role::Other;
        }
    }
}

//! Tables and lists in which pages define their own scalar types.

use super::{
    Context, Entry, Listing, TypeExpr, blanket, builtin,
    columns::{Role, position},
    phrase::{COLONS, DASHES, Flat, Phrase},
    spelling,
    table::{self, Grid},
    types,
};
use crate::{
    document::{Block, Item},
    finding::Finding,
    model::Shape,
    vocabulary::fields as words,
};

fn is_announced(context: Context<'_>) -> bool {
    blanket::heading(context, |heading| heading.says(words::SCALARS_HEADING))
}

pub(super) fn from_table(grid: &Grid<'_>, context: Context<'_>) -> Option<Listing> {
    let names = &grid.columns[0];
    let description = position(&grid.columns, Role::Description);
    let base = position(&grid.columns, Role::Type).filter(|&index| index > 0);
    let is_titled = names.title.bare().is_any(&[words::TYPE_COLUMN, words::FORMAT_COLUMN]);
    let is_about_types =
        names.mostly(5, types::is_known) && names.mostly(1, types::is_plain_type) && names.cells.len() > 2;
    let may_be = (is_titled || names.title.bare().is(words::NAME_COLUMN)) && description.or(base).is_some();
    if !may_be
        || position(&grid.columns, Role::Value).is_some()
        || !(is_announced(context) || is_about_types && is_titled)
    {
        return None;
    }
    let entries = grid.rows.iter().filter_map(|(row, cells)| {
        let mut entry = define(cells[0], description.map_or(cells[0].before(0), |index| cells[index]))?;
        if let Some(index) = base {
            let stated = types::Parser::new(&mut entry).parse(cells[index]);
            if !matches!(
                (&stated, &entry.ty),
                (TypeExpr::Scalar(Shape::String), TypeExpr::Scalar(Shape::Date | Shape::DateTime))
            ) {
                entry.ty = stated;
            }
        }
        entry.field.place = row.place.clone();
        entry.ty.is_understood().then_some(entry)
    });
    Some(Listing::Scalars(entries.collect()))
}

pub(super) fn from_list(
    items: &[Item],
    context: Context<'_>,
    findings: &mut Vec<Finding>,
) -> Option<Listing> {
    if !is_announced(context) {
        return None;
    }
    let mut entries = Vec::new();
    let mut definitions = 0;
    for item in items {
        let flat = Flat::new(&item.text, context.vocabulary);
        let Some((name, meaning)) = split(flat.phrase()) else { continue };
        definitions += 1;
        let Some(mut entry) = define(name, meaning) else { continue };
        for child in &item.children {
            if let Block::Table(fields) = child
                && let Listing::Fields(fields) =
                    table::read(fields, Context::new(context.vocabulary), findings)
            {
                entry.ty = TypeExpr::Object(fields);
            }
        }
        entries.extend(entry.ty.is_understood().then_some(entry));
    }
    (definitions * 2 > items.len()).then_some(Listing::Scalars(entries))
}

/// A section with a table or a list is about more than a scalar, unless it names a moment or an identifier.
pub(super) fn from_section(heading: Phrase<'_>, prose: Phrase<'_>, is_detailed: bool) -> Option<Listing> {
    let title = heading.strip_last_word(words::FORMAT_COLUMN).unwrap_or(heading);
    let name = title.strip_suffix("s").unwrap_or(title);
    let vocabulary = heading.vocabulary();
    let is_moment = [words::TIMESTAMP, words::DATE_TIME].iter().any(|list| vocabulary.is(list, name.lower()));
    let is_usual = is_moment || name.lower() == "id";
    if name.is_empty() || is_detailed && !is_usual {
        return None;
    }
    let sentence = *prose.sentences().first()?;
    let subject = sentence.lower().find(name.lower()).filter(|&at| sentence.before(at).word_count() <= 2);
    let ty = match subject.map(|at| sentence.after(at + name.len())) {
        Some(predicate) if is_usual => {
            let moment = builtin::moment(sentence).filter(|_| is_moment).map(TypeExpr::Scalar);
            moment.or_else(|| stated_type(predicate, Some(&builtin::STRING)))?
        }
        Some(predicate) => {
            leading_scalar(predicate.strip_prefix("s ").unwrap_or(predicate).strip_word(words::COPULA)?)?
        }
        // "An integer of seconds."
        None => leading_scalar(sentence.strip_word(words::TYPE_FILLER)?)?,
    };
    let mut entry = Entry { ty, ..Entry::named(name.text(), heading.place()) };
    entry.field.description = sentence.to_text().description();
    spelling::read(&mut entry, "", sentence);
    Some(Listing::Scalars(vec![entry]))
}

/// The term and the meaning of `Term - meaning` or `Term: meaning`.
fn split(item: Phrase<'_>) -> Option<(Phrase<'_>, Phrase<'_>)> {
    let (at, separator) = item.outer_chars().find(|&(at, c)| {
        (COLONS.contains(&c) || DASHES.contains(&c))
            && (!c.is_ascii() || item.text()[at + 1..].starts_with(' '))
    })?;
    let term = item.before(at);
    let term = term.split_once(&['(']).map_or(term, |(term, _)| term);
    (term.has_words() && term.word_count() <= 4).then(|| (term, item.after(at + separator.len_utf8())))
}

/// None for JSON's own types, which need no definition.
fn define(name: Phrase<'_>, meaning: Phrase<'_>) -> Option<Entry> {
    let mut entry = Entry::named(name.text(), name.place());
    let TypeExpr::Named { fallback, .. } = types::Parser::new(&mut entry).parse(name) else { return None };
    let usual = fallback.map(|fallback| *fallback);
    entry.field.description = meaning.to_text().description();
    let first = meaning.sentences().first().copied().unwrap_or(meaning);
    let is_moment =
        matches!(usual, None | Some(TypeExpr::Scalar(Shape::Any | Shape::Date | Shape::DateTime)));
    let moment = builtin::moment(first).filter(|_| is_moment).map(|shape| match (shape, &usual) {
        (Shape::Date, Some(TypeExpr::Scalar(Shape::DateTime))) => Shape::DateTime,
        (shape, _) => shape,
    });
    entry.ty = moment
        .map(TypeExpr::Scalar)
        .or_else(|| stated_type(first, usual.as_ref()))
        .or(usual)
        .unwrap_or_default();
    spelling::read(&mut entry, "", meaning);
    super::limits::settle(&mut entry);
    Some(entry)
}

/// The JSON type that a definition names. One that says "string" means it, whatever the string holds.
fn stated_type(sentence: Phrase<'_>, usual: Option<&TypeExpr>) -> Option<TypeExpr> {
    let named = |word: &str| {
        sentence
            .lower()
            .split(|c: char| !c.is_alphanumeric())
            .any(|found| found.strip_suffix('s').unwrap_or(found) == word)
    };
    let shape = match () {
        () if matches!(
            usual,
            Some(TypeExpr::Scalar(Shape::Date | Shape::DateTime) | TypeExpr::Object(_))
        ) && !named("integer") =>
        {
            return None;
        }
        () if named("string") => Shape::String,
        () if named("integer") => Shape::Integer,
        () if named("boolean") => Shape::Boolean,
        () if usual.is_some() => return None,
        () if named("decimal") => Shape::Decimal,
        () if named("float") || named("number") => Shape::Number,
        () if named("object") => return Some(builtin::OBJECT),
        () => return None,
    };
    Some(TypeExpr::Scalar(shape))
}

/// The scalar that a phrase opens with: "an opaque string that…", but not "a list of strings".
fn leading_scalar(phrase: Phrase<'_>) -> Option<TypeExpr> {
    /// How many words may describe the scalar before it is named.
    const ADJECTIVES: usize = 3;
    let rest = phrase.skip(&[words::TYPE_FILLER], |_| false);
    let is = |list, word: &str| phrase.vocabulary().is(list, word);
    let ends = |word: &str| {
        [words::OF, words::CONDITION, words::OBJECT, words::ARRAY].into_iter().any(|list| is(list, word))
    };
    let described = rest.lower().split([' ', ',', '.']).take(ADJECTIVES + 1);
    described.take_while(|word| !ends(word)).find_map(|word| {
        let word = word.strip_suffix('s').unwrap_or(word);
        let shapes = [
            (words::STRING, Shape::String),
            (words::URL, Shape::String),
            (words::UUID, Shape::String),
            (words::INTEGER, Shape::Integer),
            (words::BOOLEAN, Shape::Boolean),
        ];
        // These names of types are also everyday words.
        let is_exact = !matches!(word, "text" | "long" | "short" | "character" | "true" | "false");
        shapes
            .into_iter()
            .find(|(names, _)| is_exact && is(names, word))
            .map(|(_, shape)| TypeExpr::Scalar(shape))
    })
}

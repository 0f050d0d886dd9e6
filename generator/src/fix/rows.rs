//! A row for each key that only examples have, in the style of the row above it.

use std::collections::BTreeMap;

use super::{
    files::Pages,
    locate::{Mend, Text, margin},
};
use crate::{
    Checked, Error,
    check::codes::UNKNOWN_KEY,
    document::{is_rule, row_cells},
    finding::{self, near_miss},
    model::{Field, Model, Origin, Shape, TypeDef},
    source::rewrite::Splice,
    vocabulary::{Vocabulary, Words, fields as words},
};

pub(super) fn mends(checked: &Checked, pages: &mut Pages) -> Result<Vec<Mend>, Error> {
    let model = &checked.model().0;
    let causes = finding::by_cause(checked.findings().iter().filter(|finding| finding.code == UNKNOWN_KEY));
    let mut sizes: BTreeMap<_, _> =
        causes.iter().flat_map(|cause| cause.iter().map(|finding| (&finding.place, cause.len()))).collect();
    let (mut texts, mut mends) = (BTreeMap::new(), Vec::new());
    for def in model.types.values() {
        let documented = || def.fields().iter().filter(|field| field.origin == Origin::Documented);
        // Rows from an include are those of other types too.
        let Some(above) = documented().rfind(|field| field.place.file == def.place.file) else { continue };
        let Some(text) = checked.read.texts.get(&above.place.file) else { continue };
        let text = texts.entry(&above.place.file).or_insert_with(|| Text::new(text));
        for field in def.fields().iter().filter(|field| field.origin == Origin::Inferred) {
            let is_name = field.name.chars().all(|c| c.is_alphanumeric() || "_-:@$".contains(c));
            // It is the example that is wrong, if it misspells a row's name.
            if !is_name || near_miss(&field.name, documented().map(|row| row.name.as_str())).is_some() {
                continue;
            }
            let Some(splice) = row(model, def, field, above, text) else { continue };
            let Some(size) = sizes.remove(&field.place) else { continue };
            if let Some(path) = pages.open(&above.place.file, text.all)? {
                mends.push(Mend { path, splices: vec![splice], clears: vec![UNKNOWN_KEY.name; size] });
            }
        }
    }
    Ok(mends)
}

/// None unless `above` is a row of a pipe table.
fn row(model: &Model, def: &TypeDef, field: &Field, above: &Field, text: &Text<'_>) -> Option<Splice> {
    let in_table = |number| text.line(number).filter(|(_, line)| line.contains('|'));
    let (start, sample) = in_table(above.place.line)?;
    let earlier: Vec<_> = (1..=above.place.line).rev().map_while(in_table).map(|(_, line)| line).collect();
    let rule = earlier.iter().position(|line| is_rule(&line[margin(line).len()..]));
    let titles = row_cells(earlier.get(rule.map_or(earlier.len() - 1, |at| at + 1))?);
    let (cells, indent) = (row_cells(sample), margin(sample));
    let name_column = cells.iter().position(|cell| cell.contains(&above.name))?;
    let (lead, rest) = cells[name_column].rsplit_once(&above.name)?;
    let lead = lead.trim_start().replace('*', "");
    let tick = if rest.starts_with('`') { "`" } else { "" };
    let marks_optional = earlier.iter().any(|line| {
        row_cells(line).get(name_column).is_some_and(|cell| cell.trim_end_matches([' ', '`']).ends_with('?'))
    });

    let column = |lists: &[&Words]| {
        let titles = titles.iter().map(|title| title.trim_matches([' ', '\t', '*', '?']).to_lowercase());
        titles.into_iter().position(|title| lists.iter().any(|list| Vocabulary::default().is(list, &title)))
    };
    let optional = if marks_optional {
        None
    } else if let Some(at) = column(&[words::REQUIRED, words::REQUIRED_COLUMN]) {
        Some((at, "no"))
    } else if let Some(at) = column(&[words::OPTIONAL]) {
        Some((at, "yes"))
    } else {
        let has_required = def.fields().iter().any(|field| field.required);
        column(&[words::DESCRIPTION_COLUMN]).filter(|_| has_required).map(|at| (at, "Optional."))
    };
    let (name, type_column) = (
        format!("{lead}{}{}{tick}", field.name, if marks_optional { "?" } else { "" }),
        column(&[words::TYPE_COLUMN]),
    );
    let ty = type_name(model, &field.shape);
    let cell = |at: usize| {
        let content = match optional {
            _ if at == name_column => &name,
            _ if Some(at) == type_column => &ty,
            Some((column, word)) if column == at => word,
            _ => "",
        };
        let like = cells.get(at).copied().unwrap_or_default();
        let space = if like.starts_with(' ') { " " } else { "" };
        let width = like.chars().count().saturating_sub(2 * space.len());
        let is_padded = at + 1 < titles.len() || sample.trim_end().ends_with('|');
        format!("{space}{content:0$}{space}", if is_padded && !like.contains('\t') { width } else { 0 })
    };
    let left = if sample[indent.len()..].starts_with('|') { "|" } else { "" };
    let row = (0..titles.len()).map(cell).collect::<Vec<_>>().join("|");
    let right = if sample.trim_end().ends_with('|') || row.trim_end().ends_with('|') { "|" } else { "" };

    // A nested row stays among its siblings. Any other goes last, where it parts no row from its children.
    let is_nested = !lead.trim_matches('`').is_empty();
    let later = (above.place.line..).map_while(in_table).take(if is_nested { 1 } else { usize::MAX });
    let end = later.last().map_or(start + sample.len(), |(start, line)| start + line.len());
    Some(Splice::new(end..end, format!("\n{indent}{left}{row}{right}")))
}

fn type_name(model: &Model, shape: &Shape) -> String {
    let name = match model.underlying(shape) {
        Shape::Boolean => "boolean",
        Shape::Integer => "integer",
        Shape::Unsigned => "uint64",
        Shape::Number => "number",
        Shape::String => "string",
        Shape::DateTime => "datetime",
        Shape::Date => "date",
        Shape::Array(item) if **item == Shape::Any => "array",
        Shape::Array(item) => return format!("{}[]", type_name(model, item)),
        Shape::Map(_) | Shape::Named(_) => "object",
        // The examples go on giving its shape.
        _ => "",
    };
    name.to_owned()
}

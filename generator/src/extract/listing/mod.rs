//! What one table or list says, read by itself: fields, enum values or named scalars.

mod alternatives;
mod blanket;
mod builtin;
mod card;
mod choices;
pub(crate) mod codes;
mod columns;
mod component;
mod draft;
mod edit;
mod entry;
mod hints;
mod legend;
mod limits;
mod line;
mod list;
mod literal;
mod marks;
mod name;
mod nesting;
mod phrase;
mod remarks;
mod rows;
mod scalars;
mod sketch;
mod spelling;
mod table;
#[cfg(test)]
mod tests;
mod types;
mod values;

use self::{draft::Draft, phrase::Flat};
pub(crate) use self::{entry::*, legend::*};
use crate::{
    document::{Block, Code, Component, Item, Table, Text},
    finding::Finding,
    model::{Place, Shape},
    vocabulary::Vocabulary,
};

/// What stands around a table or a list.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub vocabulary: &'a Vocabulary,
    pub legend: &'a Legend,
    /// The nearest heading, as plain text.
    pub heading: &'a str,
    /// The lines of prose between that heading, or the previous table, and this one.
    pub intro: &'a [&'a Text],
    /// The lines right under a table.
    pub footnotes: &'a [Footnote<'a>],
}

#[derive(Clone, Copy)]
pub(crate) struct Footnote<'a> {
    text: &'a Text,
    is_starred: bool,
}

impl<'a> Context<'a> {
    fn starred_notes(self) -> impl Iterator<Item = &'a Text> {
        self.footnotes.iter().filter(|note| note.is_starred).map(|note| note.text)
    }

    /// With nothing around.
    pub fn new(vocabulary: &'a Vocabulary) -> Self {
        Self { vocabulary, legend: Legend::NONE, heading: "", intro: &[], footnotes: &[] }
    }
}

/// The notes in the block under a table. A star that is not escaped makes a list of its note.
pub(crate) fn footnotes(below: Option<&Block>) -> Vec<Footnote<'_>> {
    match below {
        Some(Block::Paragraph(lines)) => lines
            .iter()
            .map(|text| Footnote { text, is_starred: text.plain().starts_with(['*', '＊']) })
            .collect(),
        Some(Block::List(items)) if items.len() == 1 => {
            vec![Footnote { text: &items[0].text, is_starred: true }]
        }
        _ => Vec::new(),
    }
}

pub(crate) fn read_table(table: &Table, context: Context<'_>, findings: &mut Vec<Finding>) -> Listing {
    table::read(table, context, findings)
}

/// None for an ordinary list: prose, steps, links or status codes.
pub(crate) fn read_list(
    items: &[Item],
    context: Context<'_>,
    findings: &mut Vec<Finding>,
) -> Option<Listing> {
    list::read(items, context, findings)
}

/// A field written as a component: `<ParamField query="limit" type="integer">`, `{% swagger-parameter %}`.
pub(crate) fn read_component(
    component: &Component,
    context: Context<'_>,
    findings: &mut Vec<Finding>,
) -> Option<Entry> {
    single(component::read(component, context)?, context, findings)
}

/// A field written as a heading or a line of its own, with the prose below it: `name (string, required)`.
/// None unless the line itself marks it as a field.
pub(crate) fn read_line(line: &Text, below: &[&Text], context: Context<'_>) -> Option<Entry> {
    let flat = Flat::new(line, context.vocabulary);
    if line::is_media_line(flat.phrase().text()) {
        return None;
    }
    let mut line =
        line::read(flat.phrase()).filter(|line| line.is_key || line::labelled(flat.phrase()).is_none())?;
    let is_alone = line.draft.description().spans.is_empty();
    let is_marked_below = list::read_paragraph(&mut line.draft, below, context);
    let is_typed = line.draft.is_typed();
    // "`v2` - array of pots" heads what that version sends.
    let is_version =
        |name: &String| name.strip_prefix('v').is_some_and(|number| number.parse::<f32>().is_ok());
    if line.draft.names.iter().any(is_version) {
        return None;
    }
    // An ordinary word needs a type to be taken for a name: "Lids (optional)" is a heading.
    let is_field = if line.is_key {
        line.is_marked || (is_marked_below && is_alone)
    } else {
        is_typed && (line.is_marked || is_alone)
    };
    single(line.draft, context, &mut Vec::new()).filter(|_| is_field)
}

/// A field written as a table of its attributes: "Type | integer", "Required | yes".
pub(crate) fn read_card(
    table: &Table,
    heading: Option<&Text>,
    below: &[&Text],
    context: Context<'_>,
) -> Option<Entry> {
    single(card::read(table, heading, below, context)?, context, &mut Vec::new())
}

/// The fields in a cell, one to a line, if the label of its row names their place: "Query parameters".
pub(crate) fn read_cell(label: &Text, cell: &Text, context: Context<'_>) -> Vec<Entry> {
    let Some(sent_in) = marks::labelled_place(Flat::new(label, context.vocabulary).phrase()) else {
        return Vec::new();
    };
    let flat = Flat::new(cell, context.vocabulary);
    let read = |text: phrase::Phrase<'_>| {
        let is_set_off = text.style_at(0).is_some_and(|span| span.code || span.strong);
        let mut draft =
            line::read_item(text, true).filter(|line| line.is_marked || is_set_off && line.is_key)?.draft;
        draft.entry.sent_in = Some(sent_in);
        single(draft, context, &mut Vec::new())
    };
    flat.phrase().split(&['\n'], &[]).into_iter().filter_map(read).collect()
}

/// Nests a field that stood by itself in those before it, if its name is a path into them: `pots[].id`.
pub(crate) fn adopt(entries: &mut Vec<Entry>, entry: &Entry, vocabulary: &Vocabulary) -> bool {
    nesting::adopt(entries, entry, vocabulary)
}

/// The fields that a line names in code after its label: "Required parameters: `name` and `size`."
pub(crate) fn read_named(line: &Text, context: Context<'_>) -> Vec<Entry> {
    let flat = Flat::new(line, context.vocabulary);
    let Some((label, named)) = flat.phrase().split_once(phrase::COLONS) else { return Vec::new() };
    let marked = blanket::label_marks(label).unwrap_or_default();
    let read = |part: phrase::Phrase<'_>| {
        let (code, _) = part.spans().next().filter(|(_, span)| span.code)?;
        let mut draft = line::read(part.before(code.end))?.draft;
        draft.describe(part.after(code.end).trim_start(|c| !c.is_alphanumeric()));
        blanket::inherit(&mut draft.entry, &marked);
        single(draft, context, &mut Vec::new())
    };
    named.split(phrase::COMMAS, &[crate::vocabulary::fields::AND]).into_iter().filter_map(read).collect()
}

/// The scalar type that a section defines in the sentence under its heading: "A timestamp is an integer…".
/// `is_detailed` says that the section also has a table or a list.
pub(crate) fn read_definition(
    heading: &Text,
    line: &Text,
    is_detailed: bool,
    vocabulary: &Vocabulary,
) -> Option<Listing> {
    scalars::from_section(
        Flat::new(heading, vocabulary).phrase(),
        Flat::new(line, vocabulary).phrase(),
        is_detailed,
    )
}

/// A type expression by itself, as in a config or after "Returns".
pub(crate) fn read_type(text: &Text, vocabulary: &Vocabulary) -> TypeExpr {
    types::peek(Flat::new(text, vocabulary).phrase())
}

/// The shape of date-times, if a sentence says that they have no offset.
pub(crate) fn read_local_time(sentence: &str, vocabulary: &Vocabulary) -> Option<Shape> {
    let text = phrase::plain_text(sentence, &Place::default());
    let flat = Flat::new(&text, vocabulary);
    spelling::without_offset(flat.phrase())
        .filter(|_| flat.phrase().says(crate::vocabulary::fields::NO_OFFSET))
}

/// The shape that JSON sketches from byte `start` on. None for an example with real values.
pub(crate) fn read_sketch(code: &Code, start: usize, vocabulary: &Vocabulary) -> Option<TypeExpr> {
    sketch::read(code, start, vocabulary)
}

/// What sentences of prose say about the fields that they name: "`state` is one of `a`, `b`."
/// Each entry has only the facts stated. `is_field` says which names are known. Another name in code counts
/// where the sentence marks it as required or optional, or calls it a parameter.
pub(crate) fn read_remarks(
    line: &Text,
    is_field: &dyn Fn(&str) -> bool,
    vocabulary: &Vocabulary,
) -> Vec<Entry> {
    remarks::read(Flat::new(line, vocabulary).phrase(), is_field)
}

/// The entry of a field that stands by itself. Its name stays as written, dots included.
fn single(mut draft: Draft, context: Context<'_>, findings: &mut Vec<Finding>) -> Option<Entry> {
    draft.finish(context, findings);
    blanket::apply_to_one(&mut draft, context.legend);
    draft.take_guess();
    draft.entry.field.name = draft.names.into_iter().next()?;
    Some(draft.entry)
}

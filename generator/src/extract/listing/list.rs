//! Bullet and definition lists of fields or values, and the lists under a field.

use super::{
    Context, Entry, Listing, TypeExpr, blanket,
    draft::Draft,
    line, marks, nesting,
    phrase::{COLONS, Flat, Phrase},
    rows, scalars, table, types, values,
};
use crate::{
    document::{Block, Item, Table, Text},
    finding::Finding,
    model::{Enum, Openness},
    vocabulary::fields as words,
};

/// Lists nested deeper than this are kept as prose.
const MAX_DEPTH: usize = 32;

pub(super) fn read(items: &[Item], context: Context<'_>, findings: &mut Vec<Finding>) -> Option<Listing> {
    if let Some(listing) = scalars::from_list(items, context, findings) {
        return Some(listing);
    }
    let is_link =
        |item: &Item| item.text.spans.iter().all(|span| span.link.is_some() || span.text.trim().is_empty());
    // "is required" goes on from a name above the list.
    let is_predicate = |item: &Item| {
        let opening = item.text.spans.first().filter(|span| !span.code && !span.strong);
        opening
            .and_then(|span| span.text.split_once(' '))
            .is_some_and(|(word, _)| context.vocabulary.is(words::COPULA, word))
    };
    if items.iter().all(is_link)
        || items.first().is_some_and(is_predicate)
        || items.iter().any(|item| line::is_media_line(&item.text.plain()))
        || blanket::heading(context, blanket::is_aside)
    {
        return None;
    }
    let are_headers = blanket::heading(context, |heading| heading.says(words::IN_HEADER))
        && items
            .iter()
            .all(|item| item.text.plain().split([' ', ':']).next().is_some_and(line::is_header_name));
    let expects_fields =
        are_headers || blanket::lead_in(context, announces_fields) || are_answered(items, context);
    let expects_values = blanket::lead_in(context, values::announces);
    let mut noted = Vec::new();
    let listing = match read_fields(items, expects_fields, context, 0, &mut noted) {
        Some(Listing::Fields(entries)) if !expects_values || entries.iter().all(Entry::has_facts) => {
            Some(Listing::Fields(entries))
        }
        _ if expects_values => return values::from_list(items, true, context).map(Listing::Values),
        names => names,
    };
    if listing.is_some() {
        findings.append(&mut noted);
    }
    let is_quoted = |item: &Item| item.text.plain().starts_with(['"', '\'', '“']);
    listing.or_else(|| {
        values::from_list(items, false, context)
            .filter(|listed| listed.values.len() > 1 && items.iter().all(is_quoted))
            .map(Listing::Values)
    })
}

/// Whether a heading or a sentence announces fields.
fn announces_fields(label: Phrase<'_>) -> bool {
    let label = label.bare();
    let label = label.trailing_bracket().map_or(label, |(before, ..)| before);
    (label.strip_last_word(words::FIELD_COLUMN).is_some()
        || (label.word_count() <= 3 && label.says(words::FIELD_COLUMN)))
        && !label.says(words::IN_HEADER)
}

/// Whether the items are `name: text` under a label such as "Returns", and not the parts of a message or its values.
fn are_answered(items: &[Item], context: Context<'_>) -> bool {
    let is_member = |item: &Item| {
        let flat = Flat::new(&item.text, context.vocabulary);
        flat.phrase().split_once(COLONS).is_some_and(|(name, text)| {
            name.word_count() == 1
                && name.text().starts_with(char::is_lowercase)
                && !name.is_any(&[words::IN_BODY, words::IN_HEADER, words::BOOLEAN, words::NULL])
                && !text.text().starts_with(|c: char| c.is_ascii_digit())
        })
    };
    items.len() > 1
        && blanket::lead_in(context, |label| label.bare().is(words::RESPONSE))
        && items.iter().all(is_member)
}

/// The fields under an item that only names their place: "Request body".
fn read_group(
    item: &Item,
    context: Context<'_>,
    depth: usize,
    findings: &mut Vec<Finding>,
) -> Option<Vec<Entry>> {
    let sent_in = marks::labelled_place(Flat::new(&item.text, context.vocabulary).phrase())?;
    let [Block::List(items)] = &item.children[..] else { return None };
    let intro = [&item.text];
    let inner = Context { legend: context.legend, intro: &intro, ..Context::new(context.vocabulary) };
    let Listing::Fields(mut entries) = read_fields(items, true, inner, depth + 1, findings)? else {
        return None;
    };
    entries.iter_mut().for_each(|entry| entry.sent_in = entry.sent_in.or(Some(sent_in)));
    Some(entries)
}

/// The listing of rows that have no types but those that their descriptions show.
pub(super) fn fields_or_names(
    drafts: Vec<Draft>,
    context: Context<'_>,
    findings: &mut Vec<Finding>,
) -> Listing {
    if drafts.iter().filter(|draft| draft.entry.has_facts()).count() * 2 >= drafts.len() {
        Listing::Fields(nesting::fold(drafts, context, findings))
    } else {
        Listing::Names(nesting::fold_names(drafts, context, findings))
    }
}

fn read_fields(
    items: &[Item],
    expected: bool,
    context: Context<'_>,
    depth: usize,
    findings: &mut Vec<Finding>,
) -> Option<Listing> {
    let (mut drafts, mut unread) = (Vec::new(), Vec::new());
    let (mut keys, mut marked) = (0, 0);
    let (mut grouped, mut count) = (Vec::new(), items.len());
    for item in items {
        let flat = Flat::new(&item.text, context.vocabulary);
        let Some(mut line) = line::read_item(flat.phrase(), expected) else {
            match (depth == 0).then(|| read_group(item, context, depth, findings)).flatten() {
                Some(entries) => {
                    grouped.extend(entries);
                    count -= 1;
                }
                None => unread.push(rows::unread(&item.text.place, "field")),
            }
            continue;
        };
        let is_marked_below = read_children(&mut line.draft, item, context, depth, findings);
        let is_marked = line.is_marked || is_marked_below;
        let is_described = !line.draft.description().spans.is_empty() || !item.children.is_empty();
        let style = item.text.spans.first();
        if !(is_marked || line.is_key || expected && is_described) {
            unread.push(rows::unread(&item.text.place, "field"));
            continue;
        }
        marked += usize::from(is_marked);
        keys += usize::from(
            is_marked
                || style.is_some_and(|span| span.code || (span.strong && (expected || line.is_key)))
                || (line.is_key && expected),
        );
        drafts.push(line.draft);
    }
    let is_fields = marked > 0 && marked * 3 >= count && drafts.len() * 2 >= count;
    if !is_fields && (keys < count || drafts.is_empty()) {
        return None;
    }
    findings.append(&mut unread);
    drafts.iter_mut().for_each(|draft| draft.finish(context, findings));
    blanket::apply(&mut drafts, None, context);
    Some(if !grouped.is_empty() {
        Listing::Fields([nesting::fold(drafts, context, findings), grouped].concat())
    } else if depth == 0 && (is_fields || expected) {
        nesting::fold_body(drafts, context, findings)
    } else if is_fields || expected {
        Listing::Fields(nesting::fold(drafts, context, findings))
    } else {
        Listing::Names(nesting::fold_names(drafts, context, findings))
    })
}

/// Reads the blocks under an item. Says whether they mark it as a field.
fn read_children(
    draft: &mut Draft,
    item: &Item,
    context: Context<'_>,
    depth: usize,
    findings: &mut Vec<Finding>,
) -> bool {
    let mut is_marked = false;
    for child in &item.children {
        match child {
            Block::Paragraph(lines) => {
                is_marked |= read_paragraph(draft, &lines.iter().collect::<Vec<_>>(), context)
            }
            Block::List(items) => is_marked |= read_nested(draft, items, context, depth, findings),
            Block::Table(nested) => read_inner_table(draft, nested, context, findings),
            Block::Code(code) => draft.keep_snippet(&code.text),
            _ => {}
        }
    }
    is_marked
}

/// Reads a table under a field as its own fields or its values.
fn read_inner_table(draft: &mut Draft, inner: &Table, context: Context<'_>, findings: &mut Vec<Finding>) {
    match table::read(inner, Context { legend: context.legend, ..Context::new(context.vocabulary) }, findings)
    {
        Listing::Fields(entries) | Listing::Names(entries) => draft.children.extend(entries),
        Listing::Values(listed) => draft.values = Some(listed),
        Listing::Whole(whole) if matches!(whole.ty.core(), TypeExpr::Object(_)) => draft.entry.ty = whole.ty,
        _ => {
            for row in &inner.rows {
                draft.keep_snippet(
                    &row.cells.iter().map(|cell| cell.text.plain()).collect::<Vec<_>>().join(" | "),
                );
            }
        }
    }
}

/// Reads the lines under a field's name. Says whether they give it a type or a mark.
pub(super) fn read_paragraph(draft: &mut Draft, lines: &[&Text], context: Context<'_>) -> bool {
    let mut is_marked = false;
    let mut prose = Text { spans: Vec::new(), place: draft.entry.field.place.clone() };
    for text in lines {
        let flat = Flat::new(text, context.vocabulary);
        for line in flat.phrase().split(&['\n'], &[]) {
            if line::labelled(line).is_some() {
                line::read_below(line, draft);
                is_marked |= draft.entry.has_facts();
            } else if let Some((value, gloss)) = super::literal::marked(line)
                && let Some(gloss) = gloss.strip_prefix("=")
                && matches!(draft.entry.ty.core(), TypeExpr::Enum(_))
            {
                let values = vec![super::literal::value(value, super::choices::describe(gloss))];
                add_values(draft, Enum { values, openness: Openness::Closed });
            } else {
                prose.spans.extend(line.to_text().spans);
                prose.spans.push(crate::document::Span { text: " ".to_owned(), ..Default::default() });
            }
        }
    }
    let flat = Flat::new(&prose, context.vocabulary);
    if draft.description().spans.is_empty() {
        let mut marked = Entry::default();
        let rest = marks::strip(flat.phrase(), &mut marked);
        is_marked |= marked.has_facts() || super::hints::leading_type(rest).is_some();
    }
    draft.describe(flat.phrase());
    is_marked
}

/// Reads a list under a field: its attributes, its values, its own fields, or prose. Says whether it marks the field.
pub(super) fn read_nested(
    draft: &mut Draft,
    items: &[Item],
    context: Context<'_>,
    depth: usize,
    findings: &mut Vec<Finding>,
) -> bool {
    if depth >= MAX_DEPTH {
        draft.keep_as_prose(items);
        return false;
    }
    let holds_fields = matches!(draft.entry.ty.core(), TypeExpr::Object(_) | TypeExpr::Map(_));
    let had_facts = draft.entry.has_facts();
    // In lower case, `type: …` is a field unless all its neighbours are attributes too.
    let are_attributes = !holds_fields
        && items.iter().all(|item| {
            let flat = Flat::new(&item.text, context.vocabulary);
            line::labelled(flat.phrase()).is_some() || marks::read_plain(flat.phrase(), &mut Entry::default())
        });
    let others: Vec<&Item> = items
        .iter()
        .filter(|item| !read_attribute(draft, item, are_attributes, context, depth, findings))
        .collect();
    let is_marked = !had_facts && draft.entry.has_facts();
    let remaining: Vec<Item>;
    let items = if others.len() == items.len() {
        items
    } else {
        remaining = others.into_iter().cloned().collect();
        &remaining
    };
    if items.is_empty() {
        return is_marked;
    }

    let description = draft.description().clone();
    let intro = [&description];
    let inner = Context { legend: context.legend, intro: &intro, ..Context::new(context.vocabulary) };
    let is_enum = matches!(draft.entry.ty.core(), TypeExpr::Enum(_));
    let is_scalar = matches!(draft.entry.ty.core(), TypeExpr::Scalar(_)) && draft.entry.ty.takes_values();
    let expects_values = is_enum || blanket::lead_in(inner, values::announces);
    let expects_fields = holds_fields
        || blanket::lead_in(inner, announces_fields)
        || (description.spans.is_empty()
            && !draft.is_typed()
            && items.iter().all(|item| item.text.spans.len() > 1 || item.text.plain().contains(':')));
    let mut noted = Vec::new();
    let fields = (!is_enum && !is_scalar)
        .then(|| read_fields(items, expects_fields, inner, depth + 1, &mut noted))
        .flatten();
    let is_boolean = matches!(draft.entry.ty, TypeExpr::Scalar(crate::model::Shape::Boolean));
    let listed = values::from_list(items, expects_values, inner)
        .filter(|listed| draft.entry.ty.takes_values() && (expects_values || listed.values.len() > 1));
    match (fields, listed) {
        (Some(Listing::Fields(entries)), _) | (Some(Listing::Names(entries)), None) if !is_boolean => {
            findings.append(&mut noted);
            draft.children.extend(entries);
        }
        (_, Some(listed)) => add_values(draft, listed),
        _ => draft.keep_as_prose(items),
    }
    is_marked
}

fn add_values(draft: &mut Draft, listed: Enum) {
    let known = draft.values.get_or_insert_default();
    known.values.extend(listed.values);
    if listed.openness != Openness::Closed {
        known.openness = listed.openness;
    }
    draft.values =
        draft.values.take().and_then(|known| super::literal::collect(known.values, known.openness));
}

/// Reads an item that is about the field above it: `Default: 5`, `Required`, or `Members` with values under it.
fn read_attribute(
    draft: &mut Draft,
    item: &Item,
    are_attributes: bool,
    context: Context<'_>,
    depth: usize,
    findings: &mut Vec<Finding>,
) -> bool {
    if let ([], [Block::Table(inner)]) = (&item.text.spans[..], &item.children[..]) {
        read_inner_table(draft, inner, context, findings);
        return true;
    }
    let flat = Flat::new(&item.text, context.vocabulary);
    let phrase = flat.phrase();
    let label = phrase.bare();
    let nested = item
        .children
        .iter()
        .find_map(|child| if let Block::List(items) = child { Some(items) } else { None });
    let is_label = label.text().starts_with(char::is_uppercase) && !label.is_code_at(0);
    match nested {
        Some(items)
            if is_label && label.is_any(&[words::VALUES_HEADING, words::CHOICES_COLUMN, words::VALUES]) =>
        {
            values::from_list(items, true, context).map(|listed| add_values(draft, listed)).is_some()
        }
        // The unnamed item of an array: `+ (object)`.
        Some(items)
            if (is_label && label.is(words::FIELD_COLUMN))
                || (phrase.text().starts_with('(') && types::is_known(label)) =>
        {
            read_nested(draft, items, context, depth + 1, findings);
            true
        }
        Some(_) => false,
        None if line::labelled(phrase).is_some() && (is_label || are_attributes) => {
            line::read_below(phrase, draft)
        }
        None => {
            !label.is_code_at(0)
                && (is_label || are_attributes)
                && marks::read_plain(phrase, &mut draft.entry)
        }
    }
}

/// The lines of prose under an item.
pub(super) fn paragraphs(item: &Item) -> impl Iterator<Item = &Text> {
    item.children
        .iter()
        .flat_map(|child| if let Block::Paragraph(lines) = child { lines.as_slice() } else { &[] })
}

/// The text of items and of all the items under them, in reading order.
pub(super) fn flatten(items: &[Item]) -> impl Iterator<Item = &Text> {
    let mut pending: Vec<&Item> = items.iter().rev().collect();
    std::iter::from_fn(move || {
        let item = pending.pop()?;
        for child in item.children.iter().rev() {
            if let Block::List(items) = child {
                pending.extend(items.iter().rev());
            }
        }
        Some(std::iter::once(&item.text).chain(paragraphs(item)))
    })
    .flatten()
}

//! Collections: the parameters that they all take, and the way to their next page.

use super::{Types, lower, operation::Draft};
use crate::{
    extract::{
        codes, decide,
        habits::{Holds, Key, Reach, Scoped},
        label::Way,
        lexicon::{Lexicon, Term},
        names::snake,
        vote::{Strength, Vote},
    },
    finding::Finding,
    inflect::key,
    model::{
        Cursor, CursorSource, Field, Location, Method, Operation, Origin, Paging, Parameter, Role, Shape,
        is_json,
    },
    values::shapes,
};

pub(super) fn add(operation: &mut Operation, draft: &Draft<'_>, types: &mut Types<'_>) {
    let (cx, dossier) = (types.cx, draft.dossier);
    let Some(shape) = operation
        .responses
        .first()
        .filter(|response| is_json(response.sent_as()))
        .and_then(|response| response.shape.clone())
    else {
        return;
    };
    match operation.method {
        Method::Get => {}
        Method::Post => return add_next_page(operation, draft, None, types),
        _ => return,
    }
    let items = items_of(&shape, dossier.ends_in_parameter(), types, 0);
    let embeds = matches!(&shape, Shape::Named(id) if types.model.types[id].fields().iter().any(|field| field.name == "_embedded"));
    let is_list = items.is_some()
        || shape == Shape::Any
            && (dossier.is_collection() || cx.outline[dossier.section].title.terms.has(Term::Many));
    let is_overruled = cx.settings.of(&dossier.place.file, |folder| &folder.common).is_some();
    for common in Scoped::on(&cx.habits.common, cx.outline[dossier.section].page)
        .filter(|common| common.reach == Reach::Collections && !is_overruled)
    {
        let name = &common.entry.field.name;
        let is_for_it = is_list || embeds && cx.lexicon.is(Term::Expand, name);
        if is_for_it
            && common.is_in_query()
            && operation.parameters.iter().all(|known| known.field.name != *name)
        {
            let site =
                lower::Site { owner: "", resource: None, ..draft.site(cx.outline[common.piece].section) };
            let field = lower::field(types, &common.entry, site);
            operation.parameters.push(Parameter {
                field,
                odata_filter: cx.habits.paging.is_odata_filter(name),
                ..Parameter::default()
            });
        }
    }
    add_next_page(operation, draft, items, types);
}

/// Says how to get the next page. `items` are the keys that lead to those of a plain collection.
fn add_next_page(
    operation: &mut Operation,
    draft: &Draft<'_>,
    items: Option<Vec<String>>,
    types: &mut Types<'_>,
) {
    let (cx, is_plain) = (types.cx, items.is_some());
    let keys = decide::page_keys(draft.reading, operation, &types.model);
    let Some(items) = items.or_else(|| only_list(&keys, draft, cx.lexicon)) else { return };
    let ask = |operation: &Operation, types: &Types<'_>| {
        decide::paging(draft.reading, operation, &types.model, (&keys, &items), cx)
    };
    let mut decision = ask(operation, types);
    if is_plain
        && decision.votes().iter().all(|vote| vote.answer == Way::LinkHeader)
        && assume_page(operation, draft, types)
    {
        decision = ask(operation, types);
    }
    // Only what the operation says itself makes a list of an object that holds one.
    let is_sure = |vote: &&Vote<Way>| match &vote.answer {
        _ if is_plain => true,
        Way::LinkHeader => vote.strength > Strength::Habit,
        Way::Numbered(name) => {
            operation.parameters.iter().any(|is| is.field.name == *name && is.field.shape == Shape::Integer)
        }
        _ => true,
    };
    let votes: Vec<_> = decision.votes().iter().filter(is_sure).collect();
    let Some(winner) = votes.first() else { return };
    let mut paging = Paging { items: items.clone(), ..Paging::default() };
    // A client follows a link wherever there is one, so another way can stand by. A guess at an item's id cannot.
    let stands_by = |way: &&Way| {
        !matches!(way, Way::LinkHeader | Way::Cursor(Cursor { source: CursorSource::LastItem(_), .. }))
    };
    let ways = || votes.iter().map(|vote| &vote.answer);
    let way = if winner.answer == Way::LinkHeader { ways().find(stands_by) } else { Some(&winner.answer) };
    match way {
        Some(Way::Cursor(cursor)) => {
            add_cursor_parameter(operation, &cursor.parameter, types);
            paging.cursor = Some(cursor.clone());
        }
        Some(Way::Offset(name)) => paging.offset_parameter = Some(name.clone()),
        _ => {
            for way in ways() {
                match way {
                    Way::Link(keys) => paging.next_link = Some(keys.clone()),
                    Way::Numbered(name) => paging.page_parameter = Some(name.clone()),
                    _ => {}
                }
            }
        }
    }
    let query = operation.parameters.iter_mut().filter(|is| is.location == Location::Query);
    for parameter in query.filter(|is| paging.page_parameter.as_ref() == Some(&is.field.name)) {
        parameter.field.shape = Shape::Integer;
    }
    let member = |term, holds: Holds| {
        let named = keys.iter().filter(|key| key.holds == holds && cx.lexicon.is(term, &key.words()));
        // One in another object may be about something else.
        let is_near = |key: &&Key| {
            let holder = &key.path[..key.path.len() - 1];
            items.starts_with(holder)
                || holder.iter().all(|name| {
                    snake(name)
                        .split('_')
                        .any(|word| cx.lexicon.is(Term::AboutAnswer, word) || word == "metadata")
                })
        };
        named.filter(|_| paging.next_link.is_none()).find(is_near).map(|key| key.path.clone())
    };
    let (has_more, total) = (member(Term::HasMore, Holds::Flag), member(Term::Total, Holds::Number));
    operation.paging = Some(Paging { has_more, total, ..paging });
}

/// The keys that lead to the one list in an answer, or to the one that is named as its items.
fn only_list(keys: &[Key], draft: &Draft<'_>, lexicon: &Lexicon<'_>) -> Option<Vec<String>> {
    let lists = keys.iter().filter(|key| {
        matches!(key.holds, Holds::List(_))
            && key.path.len() < 3
            && (!lexicon.is(Term::AboutAnswer, key.name()) || key.name() == "messages")
    });
    let is_named =
        |list: &&Key| lexicon.is(Term::Holder, list.name()) || key(list.name()) == key(draft.dossier.noun());
    let only = |mut lists: Vec<&Key>| lists.pop().filter(|_| lists.is_empty()).map(|key| key.path.clone());
    only(lists.clone().collect()).or_else(|| only(lists.filter(is_named).collect()))
}

/// Adds the input for a cursor, where only the section on paging names it.
fn add_cursor_parameter(operation: &mut Operation, name: &str, types: &Types<'_>) {
    let body = operation.body.as_ref().and_then(|body| shapes::object(&types.model, &body.shape));
    let fields = body.into_iter().flat_map(|id| types.model.types[id].fields());
    if fields.chain(operation.parameters.iter().map(|is| &is.field)).all(|field| field.name != name) {
        let description = "The cursor that the page before gave.".to_owned();
        let field = Field {
            origin: Origin::Implied,
            description,
            ..Field::new(name, Shape::String, &operation.place)
        };
        operation.parameters.push(Parameter { field, ..Parameter::default() });
    }
}

/// Gives a list that is said to be paginated, and takes no query, the parameter `page`. Says whether it did.
fn assume_page(operation: &mut Operation, draft: &Draft<'_>, types: &mut Types<'_>) -> bool {
    let (lexicon, dossier) = (types.cx.lexicon, draft.dossier);
    let mut notes = dossier.endpoint.rows.iter().flat_map(|(_, row)| &row.notes);
    let is_paged = dossier.prose().any(|said| said.prose.terms.has(Term::Paged))
        || notes.any(|note| lexicon.terms(&note.to_lowercase()).has(Term::Paged));
    if !is_paged || operation.parameters.iter().any(|parameter| parameter.location == Location::Query) {
        return false;
    }
    let message = "the list is said to be paginated but not how, so it was given the query parameter `page`";
    let finding = Finding::new(codes::ASSUMED, &operation.place, message).with_operation(operation.route());
    types.findings.push(finding.with_help("list its query parameters, or give its `paging` in the config"));
    let description = "The page to return, from 1.".to_owned();
    let field = Field {
        origin: Origin::Implied,
        description,
        ..Field::new("page", Shape::Integer, &operation.place)
    };
    operation.parameters.push(Parameter { field, ..Parameter::default() });
    true
}

/// The keys that lead to the items, if the shape is a collection's.
fn items_of(shape: &Shape, picks_one: bool, types: &Types<'_>, depth: usize) -> Option<Vec<String>> {
    let def = match shape {
        Shape::Array(_) => return Some(Vec::new()),
        Shape::Named(id) => &types.model.types[id],
        _ => return None,
    };
    if let Role::Page(item) = &def.role {
        return Some(vec!["_embedded".to_owned(), types.pages.get(item)?.1.clone()]);
    }
    (def.role == Role::Body && !picks_one && depth < 2).then_some(())?;
    let mut lists = def.fields().iter().filter_map(|field| {
        let holds_things = !matches!(&field.shape, Shape::Array(item) if !matches!(**item, Shape::Named(_)));
        let mut path = items_of(&field.shape, false, types, depth + 1).filter(|_| holds_things)?;
        path.insert(0, field.name.clone());
        Some(path)
    });
    lists.next().filter(|_| lists.next().is_none())
}

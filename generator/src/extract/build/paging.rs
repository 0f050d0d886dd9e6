//! Collections: the parameters that they all take, and the way to their next page.

use super::{Types, lower, operation::Draft};
use crate::{
    extract::{
        codes,
        habits::{Reach, Scoped},
        lexicon::{Lexicon, Term},
    },
    finding::Finding,
    model::{Field, Json, Location, Method, Node, Operation, Origin, Paging, Parameter, Role, Shape},
};

pub(super) fn add(operation: &mut Operation, draft: &Draft<'_>, types: &mut Types<'_>) {
    let (cx, dossier) = (types.cx, draft.dossier);
    let Some(shape) = operation
        .responses
        .first()
        .and_then(|response| response.shape.clone())
        .filter(|_| operation.method == Method::Get)
    else {
        return;
    };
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
    if let Some(items) = items {
        add_next_page(operation, draft, items, types);
    }
}

/// Says how to get the next page of a collection whose items stand under these keys.
fn add_next_page(operation: &mut Operation, draft: &Draft<'_>, items: Vec<String>, types: &mut Types<'_>) {
    let (lexicon, dossier) = (types.cx.lexicon, draft.dossier);
    let next_link = match items.first().map(String::as_str) {
        Some("_embedded") => Some(vec!["_links".to_owned(), "next".to_owned()]),
        _ => dossier.answered().and_then(|node| next_link(node, lexicon, 0)),
    };
    let mut notes = dossier.endpoint.rows.iter().flat_map(|(_, row)| &row.notes);
    let is_paged = dossier.prose().any(|said| said.prose.terms.has(Term::Paged))
        || notes.any(|note| lexicon.terms(&note.to_lowercase()).has(Term::Paged));
    if is_paged
        && next_link.is_none()
        && operation.parameters.iter().all(|parameter| parameter.location != Location::Query)
    {
        let message =
            "the list is said to be paginated but not how, so it was given the query parameter `page`";
        let finding =
            Finding::new(codes::ASSUMED, &operation.place, message).with_operation(operation.route());
        types
            .findings
            .push(finding.with_help("list its query parameters, or give its `paging` in the config"));
        let description = "The page to return, from 1.".to_owned();
        let field = Field {
            origin: Origin::Implied,
            description,
            ..Field::new("page", Shape::Integer, &operation.place)
        };
        operation.parameters.push(Parameter { field, ..Parameter::default() });
    }
    let mut query = operation
        .parameters
        .iter_mut()
        .filter(|parameter| parameter.location == Location::Query)
        .map(|parameter| &mut parameter.field);
    let page_parameter = query
        .find(|field| lexicon.is(Term::PageNumber, &field.name) && field.shape != Shape::String)
        .map(|field| {
            field.shape = Shape::Integer;
            field.name.clone()
        });
    operation.paging = (next_link.is_some() || page_parameter.is_some()).then_some(Paging {
        items,
        next_link,
        page_parameter,
        ..Paging::default()
    });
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

fn next_link(node: &Node, lexicon: &Lexicon<'_>, depth: usize) -> Option<Vec<String>> {
    node.members().iter().find_map(|(key, value)| {
        let is_url = value.as_str().is_some_and(|text| text.starts_with("http") || text.starts_with('/'))
            || value.get("href").is_some();
        if lexicon.is(Term::NextLink, key) && (is_url || (value.json == Json::Null && key != "next_page")) {
            return Some(vec![key.clone()]);
        }
        let mut path = (depth < 2).then(|| next_link(value, lexicon, depth + 1))??;
        path.insert(0, key.clone());
        Some(path)
    })
}

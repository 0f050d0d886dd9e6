//! Everything that an operation takes: its rows, what its prose names, and what it shares with others.

use std::{borrow::Cow, collections::HashSet};

use crate::{
    extract::{
        expr::{item, item_mut, members},
        gather::{Account, Dossier, Input, Table},
        habits::{Common, Reach, Scoped, is_placeholder},
        label::Role,
        lexicon::Term,
        listing::{Entry, SentIn, TypeExpr, read_remarks},
        page::{Side, mentioned_inputs},
        signals::Context,
        wire::{Route, root_of},
    },
    model::{Encoding, Field, Location, Shape, placeholders},
};

/// `foreign` is the path of an operation whose tables it has borrowed.
pub(super) fn inputs<'a>(dossier: &Dossier<'a>, foreign: Option<&str>, cx: Context<'a>) -> Vec<Input<'a>> {
    let mut inputs = Vec::new();
    for table in dossier.tables.iter().copied().filter(|table| table.role == Role::Input && !table.is_whole) {
        let is_borrowed =
            !dossier.own().any(|account| account.tables.iter().any(|own| own.piece == table.piece));
        let is_kept = |entry: &&Entry| {
            let is_blank =
                entry.field.name.eq_ignore_ascii_case("none") && entry.field.description.is_empty();
            let is_foreign = is_borrowed
                && foreign.into_iter().flat_map(placeholders).any(|name| name == entry.field.name);
            !is_blank && !is_foreign
        };
        inputs.extend(table.entries.iter().filter(is_kept).map(|entry| Input {
            entry: with_other_uses(as_in_examples(as_in_routes(entry, dossier), table, dossier), dossier),
            piece: table.piece,
            table: Some(table),
        }));
    }
    let mut known = HashSet::new();
    inputs.iter().for_each(|input| add_names(&input.entry, &mut known));
    known.extend(placeholders(&dossier.endpoint.path).map(str::to_owned));
    for input in mentioned(dossier, cx).into_iter().chain(shared(dossier, cx)) {
        if !cx.habits.is_credential(&input.entry.field.name) && known.insert(input.entry.field.name.clone()) {
            inputs.push(input);
        }
    }
    inputs
}

/// A row as the query of the route has it: `size` in `?limit={size}` is sent as `limit`.
fn as_in_routes<'a>(entry: &'a Entry, dossier: &Dossier<'_>) -> Cow<'a, Entry> {
    let queries = || dossier.endpoint.written.iter().map(|route| &route.target.query);
    let stands_for = |(_, value): &&(String, String)| {
        is_placeholder(value) && value.trim_matches(['{', '}', '<', '>']) == entry.field.name
    };
    let named = queries().flatten().find(|(name, _)| *name == entry.field.name);
    let is_in_path = placeholders(&dossier.endpoint.path).any(|name| name == entry.field.name);
    let Some((name, _)) = named.or(queries().flatten().find(stands_for)).filter(|_| !is_in_path) else {
        return Cow::Borrowed(entry);
    };
    let mut entry = entry.clone();
    if named.is_none() && name.ends_with("[]") && !matches!(entry.ty, TypeExpr::Array(_)) {
        entry.ty = TypeExpr::Array(Box::new(entry.ty));
    }
    // `?n=<integer>`, of a row that calls it a number.
    let is_count =
        named.is_some_and(|(_, value)| matches!(value.trim_matches(['{', '}', '<', '>']), "integer" | "int"));
    if is_count && matches!(entry.ty, TypeExpr::Unstated) && entry.field.description.contains("number") {
        entry.ty = TypeExpr::Scalar(Shape::Integer);
    }
    entry.field.name.clone_from(name);
    Cow::Owned(entry)
}

/// A row with what the example requests add to it: that it is a file, and that it is required.
fn as_in_examples<'a>(mut entry: Cow<'a, Entry>, table: &Table<'_>, dossier: &Dossier<'_>) -> Cow<'a, Entry> {
    let name = root_of(&entry.field.name).to_owned();
    let mut parts = dossier
        .requests()
        .filter_map(|request| request.form.as_ref())
        .filter(|(encoding, _)| *encoding == Encoding::Multipart)
        .flat_map(|(_, parts)| parts);
    let may_be_file = match item(&entry.ty) {
        TypeExpr::Unstated | TypeExpr::Scalar(Shape::Any) => true,
        TypeExpr::Named { reference, .. } => reference.link.is_none() && members(&entry.ty).is_empty(),
        // The same field may be text where the body is JSON.
        TypeExpr::Scalar(Shape::String) => dossier.sent().next().is_none(),
        _ => false,
    };
    let is_file = |(part, value): &(String, String)| {
        part.trim_end_matches("[]") == name
            && value.starts_with('@')
            && !value.contains("type=application/json")
    };
    let is_file = may_be_file && parts.any(is_file);
    if is_file {
        *item_mut(&mut entry.to_mut().ty) = TypeExpr::Scalar(Shape::Binary);
    }
    let marks_optional = table.entries.iter().any(|row| row.states_requirement)
        && table.entries.iter().all(|row| !row.field.required);
    if marks_optional && is_unmarked(&entry) && (is_file || examples_follow_marks(table, dossier)) {
        entry.to_mut().field.required = true;
    }
    entry
}

fn is_unmarked(row: &Entry) -> bool {
    !row.states_requirement && row.field.default.is_none()
}

/// Whether each example's query has all rows with no mark, and one of them does without a row that is optional.
fn examples_follow_marks(table: &Table<'_>, dossier: &Dossier<'_>) -> bool {
    let calls = dossier.own().flat_map(|account| &account.calls).filter(|call| call.target.is_some());
    let mut queries = calls.filter_map(|call| Some(&call.request?.route.target.query));
    let has = |query: &[(String, String)], row: &Entry| {
        query.iter().any(|(name, value)| *name == row.field.name && !value.is_empty())
    };
    queries
        .clone()
        .all(|query| table.entries.iter().filter(|row| is_unmarked(row)).all(|row| has(query, row)))
        && queries.any(|query| table.entries.iter().any(|row| !has(query, row)))
}

/// Where several sections describe uses of one route, what only some of them take is optional.
fn with_other_uses<'a>(mut entry: Cow<'a, Entry>, dossier: &Dossier<'_>) -> Cow<'a, Entry> {
    let name = &entry.field.name;
    let in_query = |route: &Route| route.target.query.iter().any(|(known, _)| known == name);
    let written = &dossier.endpoint.written;
    // A route that leaves out a row of its own table does not list its query.
    let lists_it = |account: &Account<'_>| {
        let mut rows = account.tables.iter().flat_map(|table| table.entries);
        rows.any(|row| row.field.name == *name) && account.routes.iter().any(|(_, own)| in_query(&own.route))
    };
    let is_in_some_query = dossier.own().any(lists_it) && !written.iter().all(in_query);
    let lacks_it = |account: &Account<'_>| {
        let tables = account.tables.iter().filter(|table| table.role == Role::Input && !table.is_headers());
        let mut rows = tables.flat_map(|table| table.entries).peekable();
        rows.peek().is_some() && rows.all(|row| row.field.name != *name)
    };
    if entry.field.required && dossier.own().count() > 1 && (is_in_some_query || dossier.own().any(lacks_it))
    {
        entry.to_mut().field.required = false;
    }
    entry
}

fn add_names(entry: &Entry, names: &mut HashSet<String>) {
    names.extend([entry.field.name.clone(), entry.field.name.trim_end_matches("[]").to_owned()]);
    members(&entry.ty).iter().for_each(|inner| add_names(inner, names));
}

/// The inputs that only its sentences name.
fn mentioned<'a>(dossier: &Dossier<'a>, cx: Context<'a>) -> Vec<Input<'a>> {
    let common = || Scoped::on(&cx.habits.common, cx.outline[dossier.section].page);
    let answers = || dossier.tables_of(Role::Output).flat_map(|table| table.entries);
    let mut inputs = Vec::new();
    for said in dossier.prose().filter(|said| matches!(said.cue.side, None | Some(Side::Request))) {
        let mut entries = Vec::new();
        for sentence in said.prose.sentences().filter(|sentence| !sentence.terms.has(Term::Deprecated)) {
            let is_answered = sentence.terms.any(&[Term::Response, Term::Returns]);
            let is_input = |entry: &Entry| match entry.sent_in {
                Some(SentIn::Parameter(Location::Header)) => {
                    !is_answered && sentence.terms.any(&[Term::Request, Term::Sends])
                }
                Some(SentIn::Parameter(Location::Path)) => false,
                Some(_) => true,
                // Unless it is placed, it may be another call's.
                None => sentence.links().next().is_none() && !sentence.plain.contains(" /"),
            };
            entries.extend(mentioned_inputs(sentence, cx.lexicon).into_iter().filter(is_input));
        }
        if !said.prose.terms.has(Term::Response) || said.prose.terms.has(Term::Sends) {
            for marked in read_remarks(&said.prose.text, &|_| false, cx.lexicon.vocabulary)
                .into_iter()
                .filter(|entry| entry.states_requirement)
            {
                match entries.iter_mut().find(|entry| entry.field.name == marked.field.name) {
                    Some(entry) => entry.field.required = marked.field.required,
                    None => entries.push(marked),
                }
            }
        }
        for mut entry in entries {
            entry.field.default = None;
            if entry.sent_in.is_none() && answers().any(|row| row.field.name == entry.field.name) {
                continue;
            }
            // The reference may describe it once, with its type.
            if let Some(Common { entry: known, .. }) =
                common().find(|common| common.entry.field.name == entry.field.name && common.under.is_none())
            {
                entry = Entry { sent_in: entry.sent_in.or(known.sent_in), ..known.clone() };
            }
            inputs.push(Input { entry: Cow::Owned(entry), piece: said.piece, table: None });
        }
    }
    inputs
}

/// The inputs of all operations, and those of the sections that it links to.
fn shared<'a>(dossier: &Dossier<'a>, cx: Context<'a>) -> Vec<Input<'a>> {
    if let Some((parameters, _)) = cx.settings.of(&dossier.place.file, |folder| &folder.common) {
        let piece = dossier.prose().next().map(|said| said.piece).unwrap_or_default();
        let entry = |parameter: &crate::model::Parameter| Entry {
            field: parameter.field.clone(),
            ty: TypeExpr::Scalar(parameter.field.shape.clone()),
            sent_in: Some(SentIn::Parameter(parameter.location)),
            ..Entry::default()
        };
        return parameters
            .iter()
            .map(|parameter| Input { entry: Cow::Owned(entry(parameter)), piece, table: None })
            .collect();
    }
    let page = cx.outline[dossier.section].page;
    // A sentence that names some of a section's parameters means only those.
    let linking = dossier.sentences().filter(|(said, sentence)| {
        matches!(said.cue.side, None | Some(Side::Request))
            && sentence.links().next().is_some()
            && mentioned_inputs(*sentence, cx.lexicon).is_empty()
    });
    let linked: Vec<_> = linking
        .flat_map(|(_, sentence)| sentence.links())
        .filter_map(|link| cx.outline.linked(page, link))
        .collect();
    let is_linked = |common: &Common| {
        let section = cx.outline[common.piece].section;
        // A link to a whole page is about that page's opening, unless the page has one topic.
        linked.iter().any(|at| {
            *at == section
                || cx.outline.is_within(section, *at)
                    && !(cx.outline.is_root(*at) && cx.outline[cx.outline[*at].page].is_front())
        })
    };
    let mut inputs: Vec<Input<'a>> = Vec::new();
    for common in
        Scoped::on(&cx.habits.common, page).filter(|common| common.reach == Reach::Every || is_linked(common))
    {
        let Some(under) = &common.under else {
            if common.entry.sent_in.is_some() || common.reach == Reach::Every || !dossier.method().has_body()
            {
                inputs.push(Input { entry: Cow::Borrowed(&common.entry), piece: common.piece, table: None });
            }
            continue;
        };
        if !dossier.sent().any(|payload| payload.node.as_ref().is_some_and(|node| node.get(under).is_some()))
        {
            continue;
        }
        if inputs.last().is_none_or(|last| last.entry.field.name != *under) {
            let field = Field::new(under, Shape::Any, &cx.outline[common.piece].place);
            let entry = Entry {
                field,
                ty: TypeExpr::Object(Vec::new()),
                sent_in: Some(SentIn::Body),
                ..Entry::default()
            };
            inputs.push(Input { entry: Cow::Owned(entry), piece: common.piece, table: None });
        }
        if let Some(TypeExpr::Object(inner)) = inputs.last_mut().map(|last| &mut last.entry.to_mut().ty) {
            inner.push(common.entry.clone());
        }
    }
    inputs
}

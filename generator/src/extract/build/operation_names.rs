//! Names and summaries for operations.

use std::collections::HashSet;

use super::Types;
use crate::{
    extract::{
        decide::Reading,
        gather::Dossier,
        lexicon::{Term, lowercase},
        names::snake,
        signals::Context,
        wire::{segments, words_of},
    },
    inflect::{key, singular},
    model::{Method, placeholders},
};

/// A longer title is a sentence, and makes a poor name.
const TITLE_WORDS: usize = 7;

/// In the order of the readings.
pub(super) fn names(readings: &[Reading<'_>], types: &Types<'_>) -> Vec<String> {
    let cx = types.cx;
    let mut ids = vec![String::new(); readings.len()];
    let dossiers = || readings.iter().map(|reading| &reading.dossier);
    let mut taken = HashSet::new();
    let mut untitled = Vec::new();
    let read: HashSet<_> = dossiers()
        .filter(|dossier| dossier.method() == Method::Get)
        .map(|dossier| &dossier.endpoint.path)
        .collect();
    // Of two operations with one title, the plainer route keeps it, unless that one is deprecated.
    let mut dossiers: Vec<_> = dossiers().zip(&mut ids).collect();
    dossiers.sort_by_cached_key(|(dossier, _)| {
        let is_deprecated = title(cx, dossier)
            .is_some_and(|title| cx.lexicon.terms(&lowercase(&title)).has(Term::Deprecated));
        let path = &dossier.endpoint.path;
        (is_deprecated, path.matches('{').count(), segments(path).count())
    });
    for (dossier, id) in dossiers {
        match name_from_title(cx, dossier).filter(|name| taken.insert(name.clone())) {
            Some(name) => *id = name,
            None => untitled.push((dossier, id)),
        }
    }
    untitled.sort_by_key(|(dossier, _)| (dossier.endpoint.path.matches('{').count(), dossier.id));
    for (dossier, id) in untitled {
        let plain = name_from_route(types, dossier, read.contains(&dossier.endpoint.path));
        let by_parameter =
            placeholders(&dossier.endpoint.path).last().map(|name| format!("{plain}_by_{}", snake(name)));
        let path = words_of(&dossier.endpoint.path)
            .map(|word| snake(&singular(word)))
            .filter(|word| !plain.contains(word.as_str()));
        let by_path = plain.split_once('_').map(|(verb, rest)| {
            [verb.to_owned()].into_iter().chain(path).chain([rest.to_owned()]).collect::<Vec<_>>().join("_")
        });
        let by_method = (dossier.method() == Method::Patch).then(|| plain.replacen("update", "patch", 1));
        let others = [by_method, by_path, by_parameter].into_iter().flatten();
        let mut names =
            [plain.clone()].into_iter().chain(others).chain((2..).map(|n| format!("{plain}_{n}")));
        *id = names.find(|name| taken.insert(name.clone())).unwrap_or_default();
    }
    ids
}

/// The title of the section or of the row that is about this operation alone.
fn title(cx: Context<'_>, dossier: &Dossier<'_>) -> Option<String> {
    let own = dossier.accounts.first().filter(|account| account.stretch.titled && account.states(dossier.id));
    let section = own.map(|account| &cx.outline[account.stretch.section].title);
    let heading = section
        .filter(|title| !title.is_part && title.text.contains(char::is_alphanumeric))
        .map(|title| title.text.clone());
    let row = dossier.endpoint.rows.iter().map(|(_, row)| row.title.clone()).find(|title| !title.is_empty());
    let is_one_word = |heading: &String| heading.is_ascii() && !heading.contains(' ');
    if heading.as_ref().is_some_and(is_one_word) { row.or(heading) } else { heading.or(row) }
}

pub(super) fn summary(dossier: &Dossier<'_>, cx: Context<'_>) -> String {
    let opening = dossier.accounts.first().and_then(|account| {
        account.prose.iter().find(|said| said.cue.side.is_none() && said.prose.describes())
    });
    let sentence = || {
        Some(opening?.prose.text.plain().split(['.', '。']).next()?.to_owned())
            .filter(|sentence| sentence.len() <= 80)
    };
    let title = title(cx, dossier).or_else(sentence).unwrap_or_default();
    let title = without_label(cx, &title);
    let title = title.strip_suffix(&format!(" ({})", dossier.method().as_str())).unwrap_or(title);
    title.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// "Create a pet" for "Endpoint: Create a pet".
fn without_label<'t>(cx: Context<'_>, title: &'t str) -> &'t str {
    let is_label =
        |label: &str| [Term::Grouping, Term::RouteLabel].iter().any(|term| cx.lexicon.is(*term, label));
    title.split_once(": ").filter(|(label, _)| is_label(label)).map_or(title, |(_, rest)| rest)
}

fn name_from_title(cx: Context<'_>, dossier: &Dossier<'_>) -> Option<String> {
    // Several routes under one title cannot all have it.
    dossier
        .accounts
        .first()
        .is_none_or(|account| account.routes.iter().all(|(endpoint, _)| *endpoint == dossier.id))
        .then_some(())?;
    let title = title(cx, dossier)?;
    let title = without_label(cx, &title).to_owned();
    let title = if title.contains(' ') { lowercase(&title) } else { snake(&title) };
    let title = title.split('(').next()?;
    let words: Vec<_> = cx.lexicon.scan(title).filter(|(_, terms)| !terms.has(Term::TitleFiller)).collect();
    let is_name = (2..=TITLE_WORDS).contains(&words.len())
        && words[0].1.has(Term::Verb)
        && title[words[1].0.clone()].starts_with(char::is_alphabetic)
        && title.is_ascii()
        && !title.trim().ends_with('.');
    let mut words: Vec<_> = words.into_iter().map(|(word, _)| &title[word]).collect();
    if let [_, _, .., "api" | "endpoint"] = words[..] {
        words.pop();
    }
    // "Get a list of pets" lists pets.
    if let [_, "list", "of", _, ..] = words[..] {
        words.splice(..3, ["list"]);
    }
    is_name.then(|| words.join("_"))
}

/// `is_read` says that its path also has a GET, and so names a thing rather than an action.
fn name_from_route(types: &Types<'_>, dossier: &Dossier<'_>, is_read: bool) -> String {
    let (cx, path) = (types.cx, &dossier.endpoint.path);
    let mut words: Vec<_> = words_of(path).map(snake).filter(|word| !word.is_empty()).collect();
    let mounted = words.len() > 1
        && cx.lexicon.is(Term::Mount, &words[0])
        && segments(path).nth(1).is_some_and(|next| !next.contains('{'));
    words.drain(..usize::from(mounted));
    let main = types.main(dossier.section);
    let last = words.pop().unwrap_or_else(|| main.as_ref().map_or("root".to_owned(), |main| snake(&main.0)));
    let parents: Vec<_> = words.iter().map(|word| singular(word)).collect();
    let ends_in_word = segments(path).next_back().is_some_and(|last| !last.contains('{'));
    let acts = ends_in_word
        && (!dossier.is_collection() || dossier.method() == Method::Put)
        && !is_read
        && cx.lexicon.is(Term::Verb, last.split('_').next().unwrap_or_default());
    let names_itself = ends_in_word
        && !is_read
        && !dossier.is_collection()
        && main.is_some_and(|main| key(&main.0) == key(&last));
    let answers_list = || {
        dossier.answers.iter().filter_map(|answer| answer.body?.node.as_ref()).any(|node| {
            !node.items().is_empty() || node.get("_embedded").is_some() && node.get("page").is_some()
        })
    };
    let (verb, noun) = match dossier.method() {
        Method::Post | Method::Put if (acts || names_itself) && last.contains('_') => return last,
        Method::Post | Method::Put if acts => {
            return [last].into_iter().chain(parents).collect::<Vec<_>>().join("_");
        }
        Method::Get if dossier.is_collection() || (ends_in_word && answers_list()) => ("list", last),
        Method::Post => ("create", singular(&last)),
        method => {
            let verb = match method {
                Method::Get => "get",
                Method::Put | Method::Patch => "update",
                Method::Delete => "delete",
                Method::Head => "head",
                _ => "options",
            };
            (verb, if ends_in_word { last } else { singular(&last) })
        }
    };
    // `phone_books/{id}/phone_book_entries` says `phone_book` once.
    let next = parents.iter().skip(1).chain([&noun]);
    let parents = parents
        .iter()
        .zip(next)
        .filter(|(parent, next)| !next.starts_with(&format!("{parent}_")))
        .map(|(parent, _)| parent.clone());
    [verb.to_owned()].into_iter().chain(parents).chain([noun.clone()]).collect::<Vec<_>>().join("_")
}

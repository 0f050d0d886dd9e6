//! A type as a sentence or a cell names it for a body: "a list of [Pet](#pet) objects".

use super::Context;
use crate::{
    document::Text,
    extract::{
        define::DefinitionId,
        lexicon::Term,
        page::{SectionId, Sentence},
    },
    inflect::{key, singular},
};

/// How many words after "returns" the name of its type may stand.
const REACH: usize = 8;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Named {
    pub ty: Subject,
    pub name: String,
    pub many: bool,
    /// The key that the body has it under.
    pub under: Option<String>,
    /// The generic type that holds it.
    pub within: Option<DefinitionId>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Subject {
    Defined(DefinitionId),
    /// The type that examples give this word of the routes, if they do.
    #[default]
    Noun,
    /// The type that the operation's path names, if there is one.
    OfPath,
}

impl Named {
    pub fn of(id: DefinitionId, cx: Context<'_>) -> Self {
        Self { ty: Subject::Defined(id), name: cx.catalog[id].name.clone(), ..Self::default() }
    }

    /// The object, or the list of them, that a table's cell links to.
    pub fn in_cell(cell: &Text, from: SectionId, cx: Context<'_>) -> Option<Self> {
        let id = cell
            .spans
            .iter()
            .find_map(|span| cx.catalog.linked(from, span.link.as_ref()?))
            .filter(|id| cx.catalog[*id].is_object())?;
        let lower = cell.plain().to_lowercase();
        Some(Self {
            many: lower.contains('[') || cx.lexicon.terms(&lower).has(Term::Many),
            ..Self::of(id, cx)
        })
    }

    /// `Page<Pet>`, `Page[Pet]` or `List<Pet>`.
    pub fn generic_after(
        sentence: Sentence<'_>,
        start: usize,
        from: SectionId,
        cx: Context<'_>,
    ) -> Option<Self> {
        let text = sentence.plain[start..]
            .replace("[]", "\0")
            .replace(['[', '«'], "<")
            .replace([']', '»'], ">")
            .replace('\0', "[]");
        let (before, rest) = text.split_once('<')?;
        let mut names: Vec<_> =
            before.rsplit(' ').take(1).chain(rest.split_once('>')?.0.split('<')).collect();
        let inner = names.pop()?;
        let id = cx.catalog.object_named(from, inner.trim_end_matches("[]"))?;
        let many = inner.ends_with("[]") || names.iter().any(|name| cx.lexicon.is(Term::Many, name));
        Some(Self { many, within: cx.catalog.object_named(from, names[0]), ..Self::of(id, cx) })
    }

    /// The first link in the sentence.
    pub fn linked_after(
        sentence: Sentence<'_>,
        start: usize,
        from: SectionId,
        cx: Context<'_>,
    ) -> Option<Self> {
        let (at, span) = sentence.spans().find(|(at, span)| *at >= start && span.link.is_some())?;
        let (between, after) =
            (&sentence.lower[start..at], sentence.lower.get(at + span.text.len()..).unwrap_or_default());
        let terms = cx.lexicon.terms(between);
        let mut code = sentence
            .spans()
            .filter(|(own, span)| (start..at).contains(own) && span.code)
            .map(|(_, span)| span.text.trim());
        let held = code.find_map(|code| key_in(code, terms.has(Term::Member)));
        // An object "with a list of" things is not that list.
        if held.is_none() && (terms.has(Term::Containing) || between.split_whitespace().count() > REACH) {
            return None;
        }
        let mut words_after =
            cx.lexicon.scan(after).take(4).take_while(|(word, _)| word.start < 2 || !after.is_ascii());
        let many = terms.has(Term::Many)
            || words_after.any(|(_, terms)| terms.has(Term::Many))
            || span.text.contains(['<', '['])
            || after.starts_with(" objects")
            || after.starts_with("[]");
        let (under, many) =
            held.map_or((None, many), |(key, is_list)| (Some(key.to_owned()), many || is_list));
        match cx.catalog.linked(from, span.link.as_ref()?).filter(|id| cx.catalog[*id].is_object()) {
            Some(id) => Some(Self { many, under, ..Self::of(id, cx) }),
            None => {
                let id = cx.catalog.object_named(from, &span.text).filter(|_| many || under.is_some());
                let named = id.map_or_else(
                    || Self { name: span.text.clone(), ..Self::default() },
                    |id| Self::of(id, cx),
                );
                // A list of something unknown is still a list.
                (terms.has(Term::Many) || under.is_some()).then_some(Self { many, under, ..named })
            }
        }
    }

    /// A type's name in the first words: "the updated pet", "all pets".
    pub fn named_after(
        sentence: Sentence<'_>,
        start: usize,
        from: SectionId,
        cx: Context<'_>,
    ) -> Option<Self> {
        let rest = sentence.lower[start..].split(['.', ',', ';', '(']).next()?;
        let mut words: Vec<_> = cx.lexicon.scan(rest).take(REACH).collect();
        let many = words.iter().take(3).any(|(_, terms)| terms.has(Term::Many));
        let leading = [Term::Filler, Term::TitleFiller, Term::Many, Term::Affected, Term::Returns];
        let is_leading = |(word, terms): &&(std::ops::Range<usize>, _)| {
            crate::extract::lexicon::Terms::any(*terms, &leading)
                || &rest[word.clone()] == "with"
                || rest[word.clone()].parse::<u16>().is_ok()
        };
        words.drain(..words.iter().take_while(is_leading).count());
        let first = words.first()?.0.start;
        words.iter().take(4).rev().find_map(|(last, _)| {
            let (name, after) = (&rest[first..last.end], &rest[last.end..]);
            let is_array = after.starts_with("[]");
            // "the pet owner" is no pet.
            (is_array
                || after.split_whitespace().next().is_none_or(|next| cx.lexicon.is(Term::NameEnd, next)))
            .then_some(())?;
            let is_noun = || cx.endpoints.nouns().contains(&key(name));
            let named = match cx.catalog.object_named(from, name) {
                Some(id) => Self::of(id, cx),
                None => is_noun().then(|| Self { name: singular(name), ..Self::default() })?,
            };
            Some(Self { many: many || is_array || singular(name) != name, ..named })
        })
    }
}

/// The key in `{ "pets": [] }` and whether it holds a list, or a bare name that the sentence calls a member.
fn key_in(code: &str, is_called_member: bool) -> Option<(&str, bool)> {
    let is_name = |name: &&str| {
        name.starts_with(char::is_alphabetic) && name.chars().all(|c| c.is_alphanumeric() || c == '_')
    };
    match code.strip_prefix('{').and_then(|rest| rest.split_once(':')) {
        Some((key, value)) => {
            Some((Some(key.trim_matches([' ', '"'])).filter(is_name)?, value.contains('[')))
        }
        None => Some(code).filter(is_name).filter(|_| is_called_member).map(|key| (key, false)),
    }
}

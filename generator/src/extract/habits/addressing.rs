//! How calls are addressed where the pages do not write each route out: the one method, and the prefix of names.

use std::collections::HashSet;

use heck::ToSnakeCase;

use crate::{
    extract::{
        lexicon::{Lexicon, Term},
        page::{Content, Outline, PieceId, SectionId, Sentence},
        wire::{Route, Standing, Target, leading_target, segments},
    },
    model::{Method, Place},
};

#[derive(Debug, Default)]
pub(crate) struct Addressing {
    /// The method of every call.
    pub method: Option<(Method, Place)>,
    /// Where the pages say that calls read with GET and change with POST.
    pub reads_and_writes: Option<Place>,
    /// The method of all routes that are written out, if there are several.
    pub shown: Option<(Method, Place)>,
    /// The reference has more bare addresses than whole routes.
    pub is_by_address: bool,
    /// The hosts of its whole routes.
    pub origins: HashSet<String>,
}

impl Addressing {
    pub fn read(outline: &Outline) -> Self {
        let paragraphs = outline.pieces().filter_map(|(_, piece)| piece.prose());
        let routes = || {
            outline
                .pieces()
                .filter_map(|(_, piece)| Some(&piece.request().filter(|_| !piece.is_in_text())?.route))
        };
        let is_usual =
            |method| routes().filter(|route| route.method == method).count() * 2 >= routes().count();
        let addresses =
            outline.pieces().filter(|(_, piece)| matches!(piece.content, Content::Address { .. }));
        let declared = outline
            .pieces()
            .filter(|(_, piece)| piece.request().is_some_and(|request| request.standing == Standing::Apart));
        let mut addressing = Self {
            is_by_address: addresses.count() > declared.count(),
            origins: routes().filter_map(|route| route.target.origin.clone()).collect(),
            ..Self::default()
        };
        for sentence in paragraphs
            .filter(|prose| prose.plain.contains("GET") || prose.plain.contains("POST"))
            .flat_map(|prose| prose.sentences())
        {
            let place = || sentence.prose.text.place.clone();
            match sentence.methods()[..] {
                [method]
                    if sentence.is_universal()
                        && !is_about_one_kind(sentence, method)
                        && is_usual(method) =>
                {
                    addressing.method.get_or_insert_with(|| (method, place()));
                }
                [Method::Get, Method::Post] | [Method::Post, Method::Get]
                    if !sentence.plain.contains('/') =>
                {
                    addressing.reads_and_writes.get_or_insert_with(place);
                }
                _ => {}
            }
        }
        let mut routes = routes().peekable();
        if let Some(first) = routes.next()
            && routes.peek().is_some()
            && routes.all(|route| route.method == first.method)
        {
            addressing.shown = Some((first.method, first.place.clone()));
        }
        addressing
    }

    /// Whether the last segment stands for any operation's name: `{method}`, `callName`.
    pub fn ends_in_name(target: &Target, lexicon: &Lexicon<'_>) -> bool {
        let last = segments(&target.path).next_back().unwrap_or_default();
        let words = last.to_snake_case().replace('_', " ");
        (last.starts_with('{') || words.contains(' '))
            && words != "name"
            && !words.is_empty()
            && lexicon.only(&words, &[Term::CallName, Term::MethodLabel])
    }

    /// The address of the operation that a name stands for: after a template above it, or like its neighbours'.
    pub fn of_name(outline: &Outline, piece: PieceId, name: &str, lexicon: &Lexicon<'_>) -> Option<Target> {
        let section = outline[piece].section;
        let above = outline.ancestry(section).skip(1).flat_map(|at| outline.pieces_of(at));
        let by_template = above
            .flat_map(|at| written_targets(outline, at))
            .find(|target| Self::ends_in_name(target, lexicon));
        let mut target = by_template.or_else(|| Some(named_neighbour(outline, section)?.target.clone()))?;
        target.path = format!("{}/{name}", target.path.rsplit_once('/')?.0);
        target.query.clear();
        Some(target)
    }
}

/// "All POST requests need…" says nothing of the others.
fn is_about_one_kind(sentence: Sentence<'_>, method: Method) -> bool {
    let before = sentence.lower[..sentence.plain.find(method.as_str()).unwrap_or(0)].trim_end();
    before.is_ascii() && before.trim_end_matches("http").split_whitespace().count() < 3
}

fn written_targets(outline: &Outline, piece: PieceId) -> Vec<Target> {
    match &outline[piece].content {
        Content::Address { target, .. } => vec![target.clone()],
        Content::Request(request) => vec![request.route.target.clone()],
        Content::Prose(prose) => {
            let code = prose.text.spans.iter().filter(|span| span.code);
            code.filter_map(|span| Some(leading_target(&span.text, false)?.0)).collect()
        }
        _ => Vec::new(),
    }
}

/// A route of a section beside this one that ends in that section's name, if that is no accident.
fn named_neighbour(outline: &Outline, section: SectionId) -> Option<&Route> {
    let parent = outline[section].parent?;
    let neighbours = outline.sections_under(parent).filter(|at| outline[*at].parent == Some(parent));
    let mut named = neighbours.filter_map(|neighbour| {
        let name = outline.pieces_of(neighbour).find_map(|at| match &outline[at].content {
            Content::Name { word, .. } => Some(word),
            _ => None,
        })?;
        let requests = outline.pieces_under(neighbour).filter_map(|at| outline[at].request());
        let mut routes =
            requests.filter(|request| request.standing != Standing::Mentioned).map(|request| &request.route);
        routes.find(|route| segments(&route.target.path).next_back() == Some(name))
    });
    let first = named.next()?;
    named.next().map(|_| first)
}

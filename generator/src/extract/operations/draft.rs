//! Divides a page into the stretches that each describe one operation.

use crate::extract::{
    lexicon::{Lexicon, Term, Terms},
    listing::Listing,
    page::{Content, Cue, Listed, Outline, Piece},
    wire::{Reply, Request, Route, Standing, calls, is_concrete_id, segments},
};

/// One operation as one page describes it. It may have several routes.
#[derive(Debug, Default)]
pub(in crate::extract) struct Draft {
    pub page: usize,
    pub section: usize,
    pub pieces: Vec<usize>,
    /// The pieces that state its routes.
    pub routes: Vec<usize>,
    /// Its routes are known from examples only.
    pub by_example: bool,
    /// It stands where the API as a whole is explained, so its routes illustrate and do not declare.
    pub illustrates: bool,
    /// No other draft shares its section, so the section's title is its own.
    pub titled: bool,
}

pub(in crate::extract) fn request(piece: &Piece) -> Option<&Request> {
    match &piece.content {
        Content::Request(request) => Some(request),
        _ => None,
    }
}

/// What the labels and headings between a piece and its operation's heading say of it.
pub(in crate::extract) fn cue(outline: &Outline, piece: usize, operation: usize) -> Cue {
    let mut cue = Cue::default();
    let piece = &outline.pieces[piece];
    let headings = outline.ancestry(piece.section).take_while(|at| *at > operation);
    for title in piece.label.as_deref().into_iter().chain(headings.map(|at| &outline.sections[at].title)) {
        cue.add(title.terms, title.status);
    }
    cue
}

/// Also moves the parts of an operation under its heading where they were written on its level.
pub(in crate::extract) fn drafts(page: usize, outline: &mut Outline, lexicon: &Lexicon<'_>) -> Vec<Draft> {
    adopt_parts(outline);
    let mut is_operation = vec![false; outline.sections.len()];
    for (index, piece) in outline.pieces.iter().enumerate() {
        let Some(request) = request(piece) else { continue };
        if request.standing == Standing::Mentioned && !mention_declares(outline, index, lexicon) {
            continue;
        }
        let section = named_section(outline, piece.section);
        let outer = outline.ancestry(section).skip(1).find(|at| is_operation[*at]);
        let illustrates_outer = outer.is_some_and(|outer| {
            cue(outline, index, outer).terms.has(Term::Example)
                || (outer != 0 && !is_declaration(outline, index, outer))
        });
        is_operation[section] |= !illustrates_outer;
    }
    let mut by_section: Vec<Vec<usize>> = vec![Vec::new(); outline.sections.len()];
    for (index, piece) in outline.pieces.iter().enumerate() {
        if let Some(section) = outline.ancestry(piece.section).find(|at| is_operation[*at]) {
            by_section[section].push(index);
        }
    }
    // The parameters under the heading of a path are those of each operation on it.
    for (index, piece) in outline.pieces.iter().enumerate() {
        let are_parameters = piece.entries().is_some()
            && piece.label.as_ref().is_some_and(|label| label.is_part && label.terms.has(Term::Parameters));
        if are_parameters && !outline.ancestry(piece.section).any(|at| is_operation[at]) {
            let below = (piece.section + 1..outline.sections.len())
                .take_while(|at| outline.ancestry(*at).any(|above| above == piece.section));
            below.filter(|at| is_operation[*at]).for_each(|at| by_section[at].insert(0, index));
        }
    }
    let sections = by_section.into_iter().enumerate().filter(|(_, pieces)| !pieces.is_empty());
    sections.flat_map(|(section, pieces)| divide(page, outline, section, &pieces)).collect()
}

/// The nearest section whose title is more than the name of a part.
fn named_section(outline: &Outline, section: usize) -> usize {
    outline.ancestry(section).find(|at| !outline.sections[*at].title.is_part).unwrap_or(0)
}

fn adopt_parts(outline: &mut Outline) {
    let (mut named, mut has_route, mut adopted) = (0, false, false);
    for index in 1..outline.sections.len() {
        let section = &outline.sections[index];
        let own_route = outline.pieces[section.pieces.clone()].iter().any(|piece| request(piece).is_some());
        if !section.title.is_part {
            (named, has_route, adopted) = (index, own_route, false);
            continue;
        }
        // A lone "Errors" after the last operation is about them all.
        let general = !adopted && section.title.terms.any(&[Term::Error, Term::Status, Term::Example]);
        if has_route && named != 0 && section.level == outline.sections[named].level && !general {
            outline.sections[index].parent = Some(named);
            adopted = true;
        } else if section.level <= outline.sections[named].level {
            has_route = false;
        } else {
            has_route |= own_route;
        }
    }
}

/// Whether a route in a sentence is all that a section about one operation has.
fn mention_declares(outline: &Outline, index: usize, lexicon: &Lexicon<'_>) -> bool {
    let section = &outline.sections[outline.pieces[index].section];
    let pieces = &outline.pieces[section.pieces.clone()];
    let starts_with_verb = lexicon.starts_with(&section.title.lower, Term::Verb);
    let has_fields = || {
        pieces.iter().any(|piece| {
            matches!(piece.content, Content::Listing(Listed { listing: Listing::Fields(_), .. }))
        })
    };
    pieces.iter().filter_map(request).filter(|request| request.standing != Standing::Listed).take(2).count()
        == 1
        && (starts_with_verb || (has_fields() && !section.title.terms.has(Term::TypeWord)))
}

fn is_declaration(outline: &Outline, index: usize, operation: usize) -> bool {
    request(&outline.pieces[index]).is_some_and(|request| {
        request.standing == Standing::Declared
            && !segments(&request.route.target.path).any(is_concrete_id)
            && (request.body.is_none()
                || request.route.target.origin.is_none()
                || request.route.target.path.contains('{'))
            && !cue(outline, index, operation).terms.has(Term::Example)
    })
}

/// The drafts of one section: a new route after other content starts a new one.
fn divide(page: usize, outline: &Outline, section: usize, pieces: &[usize]) -> Vec<Draft> {
    let route = |index: usize| request(&outline.pieces[index]).map(|request| &request.route);
    let is_firm = |index: &usize| request(&outline.pieces[*index]).is_some_and(|r| r.standing.is_firm());
    let declares = pieces.iter().any(|index| is_declaration(outline, *index, section));
    let has_firm = pieces.iter().any(is_firm);
    let title = &outline.sections[section].title;
    let new = || Draft { page, section, by_example: !declares && has_firm, ..Draft::default() };
    let mut drafts = vec![new()];
    let mut after_route = false;
    for &index in pieces {
        let states = route(index).filter(|_| match declares {
            true => is_declaration(outline, index, section),
            false => is_firm(&index) || !has_firm,
        });
        let Some(current) = drafts.last_mut() else { break };
        let Some(stated) = states else {
            // What stands above the first route under "Pet object" is about the type.
            if !current.routes.is_empty()
                || !title.terms.has(Term::TypeWord)
                || title.terms.any(&[Term::Verb, Term::Grouping]) && section == 0
                || title.terms.has(Term::Verb)
            {
                current.pieces.push(index);
            }
            after_route &= outline.pieces[index].prose().is_some_and(|prose| prose.lower.len() < 5);
            continue;
        };
        let known = current.routes.iter().filter_map(|at| route(*at)).any(|known| {
            let (known_path, path) = (segments(&known.target.path), segments(&stated.target.path));
            let surplus = path.clone().count().saturating_sub(known_path.clone().count());
            let prefixed = surplus == 0 || stated.target.origin.is_some();
            known.method == stated.method && !after_route && prefixed && calls(known_path, path.skip(surplus))
        });
        if known {
            current.pieces.push(index);
            continue;
        }
        if current.routes.is_empty() || after_route {
            current.routes.push(index);
            current.pieces.push(index);
        } else {
            drafts.push(Draft { routes: vec![index], pieces: vec![index], ..new() });
        }
        after_route = true;
    }
    let titled = drafts.len() == 1;
    for draft in &mut drafts {
        (draft.titled, draft.illustrates) = (titled, illustrates(draft, outline));
    }
    drafts.retain(|draft| !draft.routes.is_empty());
    drafts
}

/// Whether a draft only shows calls in a section on the API as a whole.
fn illustrates(draft: &Draft, outline: &Outline) -> bool {
    let around = outline.ancestry(draft.section).filter(|at| *at != 0 || draft.section == 0);
    let titles = around.map(|at| outline.sections[at].title.terms).fold(Terms::default(), Terms::with);
    if !titles.any(&[Term::General, Term::Authentication, Term::Paged, Term::Collections, Term::Error]) {
        return false;
    }
    let explains_lists = draft.section != 0
        && titles.any(&[Term::Paged, Term::Collections])
        && !outline.sections[draft.section].title.terms.has(Term::Verb);
    let is_described = draft.pieces.iter().any(|index| match &outline.pieces[*index].content {
        Content::Listing(listed) => matches!(listed.listing, Listing::Fields(_)),
        content => matches!(content, Content::Json(_) | Content::Response(Reply { body: Some(_), .. })),
    });
    let is_concrete = |Request { route: Route { target, .. }, .. }: &Request| {
        !target.path.contains('{') && (target.origin.is_some() || !target.query.is_empty())
    };
    let only_calls = draft.by_example
        || draft.routes.iter().filter_map(|at| request(&outline.pieces[*at])).all(is_concrete);
    only_calls && (explains_lists || !is_described)
}

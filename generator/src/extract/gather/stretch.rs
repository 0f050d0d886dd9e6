//! Divides the pages into the stretches that each describe one operation.

use std::collections::{BTreeMap, BTreeSet};

use crate::extract::{
    label::Purpose,
    lexicon::Term,
    page::{Content, Outline, PieceId, SectionId},
    vote::Decision,
    wire::{Route, Standing, segments, surplus, words_of},
};

/// A route where it is written, and what it is there for.
#[derive(Debug)]
pub(crate) struct Written {
    pub piece: PieceId,
    pub route: Route,
    pub standing: Standing,
    pub decision: Decision<Purpose>,
}

impl Written {
    pub fn purpose(&self) -> Purpose {
        self.decision.answer().copied().unwrap_or(Purpose::Mention)
    }

    fn declares(&self) -> bool {
        self.purpose() == Purpose::Route
    }
}

/// One operation as one page describes it. It may have several routes.
#[derive(Debug, Default)]
pub(crate) struct Stretch<'a> {
    pub section: SectionId,
    pub pieces: Vec<PieceId>,
    /// Those that state its routes.
    pub routes: Vec<&'a Written>,
    /// The others that stand in it, but for mentions.
    pub calls: Vec<&'a Written>,
    /// Its routes are known from examples only.
    pub by_example: bool,
    /// Its routes illustrate, and give no operation.
    pub illustrates: bool,
    /// No other stretch shares its section, so the section's title is its own.
    pub titled: bool,
}

/// `written` is in the order of its pieces.
pub(crate) fn stretches<'a>(outline: &Outline, written: &'a [Written]) -> Vec<Stretch<'a>> {
    let operations = operation_sections(outline, written);
    let mut by_section: BTreeMap<SectionId, Vec<PieceId>> = BTreeMap::new();
    for (id, piece) in outline.pieces() {
        let are_parameters = || {
            piece.entries().is_some()
                && piece
                    .label
                    .as_ref()
                    .is_some_and(|label| label.is_part && label.terms.has(Term::Parameters))
        };
        let has_path = || {
            outline.pieces_before(id).any(|at| {
                matches!(outline[at].content, Content::Address { is_announced: true, .. })
                    && outline[at].place.line == outline[piece.section].place.line
            })
        };
        match outline.ancestry(piece.section).find(|at| operations.contains(at)) {
            Some(section) => by_section.entry(section).or_default().push(id),
            // The parameters under the heading of a path are those of each operation on it.
            None if are_parameters() && (!outline.is_root(piece.section) || has_path()) => {
                let below = outline.sections_under(piece.section).filter(|at| operations.contains(at));
                below.for_each(|section| by_section.entry(section).or_default().push(id));
            }
            None => {}
        }
    }
    by_section.into_iter().flat_map(|(section, pieces)| divide(outline, section, &pieces, written)).collect()
}

/// The sections that are each about an operation, or about a few in a row.
fn operation_sections(outline: &Outline, written: &[Written]) -> BTreeSet<SectionId> {
    let mut sections = BTreeSet::new();
    for route in written.iter().filter(|route| route.purpose() != Purpose::Mention) {
        let section = outline.named_section(outline[route.piece].section);
        let outer = outline.ancestry(section).skip(1).find(|at| sections.contains(at));
        let illustrates_outer = outer.is_some_and(|outer| {
            outline.cue(route.piece, outer).terms.has(Term::Example)
                || !outline.is_root(outer) && !route.declares()
        });
        if !illustrates_outer {
            sections.insert(section);
        }
    }
    // A heading that is only a route belongs to the title above it, if that is about no other operation.
    let hoisted = |section: SectionId| {
        // So does one such as "Production", with nothing else in it, under "Endpoint".
        let only_sorts = |parent: &SectionId| {
            let (outer, own) = (&outline[*parent].title, &outline[section].title);
            outer.is_part
                && outer.terms.has(Term::RouteLabel)
                && !own.terms.has(Term::Verb)
                && outline.pieces_under(section).all(|id| outline[id].request().is_some())
        };
        let parent = outline[section]
            .parent
            .filter(|parent| outline[section].title.text.is_empty() || only_sorts(parent))?;
        let outer = outline.named_section(parent);
        let mut inside = sections.range(outer..).take_while(|at| outline.is_within(**at, outer));
        let is_alone = inside.next() == Some(&section) && inside.next().is_none();
        let is_its_title = outline[outer].title.terms.has(Term::Verb) || outline[parent].title.is_part;
        (is_alone && is_its_title).then_some(outer)
    };
    sections.iter().map(|section| hoisted(*section).unwrap_or(*section)).collect()
}

/// The stretches of one section: a new route after other content starts a new one.
fn divide<'a>(
    outline: &Outline,
    section: SectionId,
    pieces: &[PieceId],
    written: &'a [Written],
) -> Vec<Stretch<'a>> {
    let at = |piece: PieceId| {
        let routes = written[written.partition_point(|route| route.piece < piece)..].iter();
        routes
            .take_while(move |route| route.piece == piece)
            .filter(|route| route.purpose() != Purpose::Mention)
    };
    let all: Vec<_> = pieces.iter().flat_map(|piece| at(*piece)).collect();
    // A row of a table of routes yields to a route that is written out, and a call to either.
    let rank = |route: &Written| (!route.declares(), route.declares() && route.standing == Standing::Listed);
    let best = all.iter().map(|route| rank(route)).min().unwrap_or_default();
    let states = |route: &Written| {
        rank(route) == best && !(best.0 && all.iter().any(|other| is_plainer(other, route)))
    };
    let title = &outline[section].title;
    // What stands above the first route under "Pet object" is about the type.
    let opens_with_type = title.terms.has(Term::TypeWord)
        && !title.terms.has(Term::Verb)
        && !(title.terms.has(Term::Grouping) && outline.is_root(section));
    let new = || Stretch { section, by_example: best.0, ..Stretch::default() };
    let (mut done, mut current) = (Vec::new(), new());
    let (mut after_route, mut only_prose) = (false, false);
    for &piece in pieces {
        for route in at(piece) {
            let repeats = |known: &&Written| !after_route && is_call_of(&route.route, &known.route);
            if !states(route) || current.routes.iter().any(repeats) {
                current.calls.push(route);
                continue;
            }
            // "HTTP request (new file)" and "HTTP request (old file)" share what follows them, whatever they remark.
            let is_sibling = |last: &&Written| {
                let (own, other) = (outline[piece].section, outline[last.piece].section);
                own != other
                    && [own, other].iter().all(|at| outline[*at].title.is_part)
                    && last.route.method == route.route.method
            };
            after_route |= only_prose && current.routes.last().is_some_and(is_sibling);
            if !current.routes.is_empty() && !after_route {
                done.push(std::mem::replace(&mut current, new()));
            }
            current.routes.push(route);
            (after_route, only_prose) = (true, true);
        }
        if !current.routes.is_empty() || !opens_with_type {
            current.pieces.push(piece);
        }
        if current.routes.last().is_none_or(|last| last.piece != piece) {
            let is_between = is_between_alternatives(outline, piece);
            after_route &= is_between;
            only_prose &= is_between || outline[piece].prose().is_some();
        }
    }
    done.push(current);
    let titled = done.len() == 1;
    for stretch in &mut done {
        stretch.titled = titled;
        stretch.illustrates = stretch.routes.iter().all(|route| route.purpose() == Purpose::Illustration);
    }
    done.retain(|stretch| !stretch.routes.is_empty());
    done
}

/// Whether a piece leaves the routes before and after it as ways to call one operation: "or", a comment.
fn is_between_alternatives(outline: &Outline, piece: PieceId) -> bool {
    use crate::extract::page::Content;
    match &outline[piece].content {
        Content::Prose(prose) => {
            prose.terms.has(Term::Joiner)
                && !prose.lower.trim().contains(' ')
                && prose.lower.chars().count() < 8
        }
        content => matches!(content, Content::Hint(_) | Content::Address { .. } | Content::Index { .. }),
    }
}

fn is_call_of(call: &Route, route: &Route) -> bool {
    call.method == route.method
        && surplus(&route.target.path, &call.target.path)
            .is_some_and(|prefix| prefix.is_empty() || call.target.has_host)
}

/// Whether two calls differ only in that the second has more ids on the way to the same last word.
fn is_plainer(plain: &Written, other: &Written) -> bool {
    let (a, b) = (&plain.route.target.path, &other.route.target.path);
    plain.route.method == other.route.method
        && segments(a).count() < segments(b).count()
        && segments(a).next_back() == segments(b).next_back()
        && words_of(a).eq(words_of(b))
}

//! The parameters and headers that many operations take.

use std::collections::{BTreeMap, HashSet};

use super::{General, Scoped};
use crate::{
    extract::{
        gather::cue_of,
        lexicon::Term,
        listing::{Entry, SentIn, TypeExpr},
        names::snake,
        page::{PieceId, SectionId, Sentence, Side, mentioned_inputs},
        wire::{is_header_name, is_standard_header},
    },
    inflect::key,
    model::{Field, Location, Shape},
};

#[derive(Clone, Debug)]
pub(crate) struct Common {
    pub piece: PieceId,
    /// With the place that it is sent in, where the pages give one.
    pub entry: Entry,
    pub reach: Reach,
    /// The key of the body that it is a member of.
    pub under: Option<String>,
}

impl Common {
    pub fn is_in_query(&self) -> bool {
        matches!(self.entry.sent_in, None | Some(SentIn::Parameter(Location::Query)))
    }
}

/// Which operations take it, besides those that link to its section.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reach {
    Every,
    Collections,
    Linked,
}

pub(super) fn read(
    general: &General<'_>,
    pieces: &mut BTreeMap<PieceId, &'static str>,
) -> Vec<Scoped<Common>> {
    let linked = linked_sections(general);
    let mut found = Vec::new();
    for &piece in &general.pieces {
        let tabled = from_table(general, piece, &linked);
        pieces.extend((!tabled.is_empty()).then_some((piece, "inputs that many operations take")));
        found.extend(tabled);
    }
    // A row says more than a sentence does.
    for (piece, sentence) in general.sentences() {
        for common in from_sentence(general, piece, sentence) {
            let is_it = |known: &Common| {
                known.entry.field.name == common.entry.field.name
                    && (known.reach == common.reach && known.reach != Reach::Linked
                        || general
                            .outline
                            .is_within(general.outline[known.piece].section, general.outline[piece].section))
            };
            found.extend((!found.iter().any(is_it)).then_some(common));
        }
    }
    found.extend(general.stretches.iter().filter(|stretch| stretch.illustrates).flat_map(|stretch| {
        let calls = stretch.routes.iter().chain(&stretch.calls);
        calls.flat_map(|call| {
            call.route.target.query.iter().filter_map(|(name, _)| titled_parameter(general, call.piece, name))
        })
    }));
    found.retain(|common| !is_standard_header(&common.entry.field.name) || !is_header(&common.entry));
    found.into_iter().map(|common| general.scoped(common.piece, common)).collect()
}

fn is_header(entry: &Entry) -> bool {
    entry.sent_in == Some(SentIn::Parameter(Location::Header))
}

/// The sections that operations link to from their prose.
fn linked_sections(general: &General<'_>) -> HashSet<SectionId> {
    let outline = general.outline;
    let paragraphs = general
        .operations()
        .flat_map(|stretch| &stretch.pieces)
        .filter_map(|id| Some((outline.page_of(*id), outline[*id].prose()?)));
    paragraphs
        .flat_map(|(page, prose)| {
            prose.text.spans.iter().filter_map(move |span| outline.linked(page, span.link.as_ref()?))
        })
        .collect()
}

fn from_table(general: &General<'_>, piece: PieceId, linked: &HashSet<SectionId>) -> Vec<Common> {
    let General { outline, lexicon, .. } = general;
    let Some(entries) = general.tables.entries(piece) else { return Vec::new() };
    let section = outline[piece].section;
    let (title, lead_in) = (outline.title_of(piece), outline.lead_in(piece));
    let cue = cue_of(outline, piece, outline[section].parent.unwrap_or_default(), lexicon)
        .with(outline[section].title.terms, None);
    let cue = cue.with(
        lead_in.filter(|sentence| sentence.announces()).map(|sentence| sentence.terms).unwrap_or_default(),
        None,
    );
    let is_linked = outline.ancestry(section).any(|at| linked.contains(&at));
    let under =
        lead_in.and_then(|sentence| sentence.spans().next()).filter(|(_, span)| span.code && is_linked);
    let under = under.map(|(_, span)| span.text.clone());
    let is_paging = entries.iter().map(|entry| &entry.field.name).any(|name| {
        is_paging_name(general, name)
            || lexicon.is(Term::CursorName, &snake(name)) && cue.side != Some(Side::Response)
    });
    let about_collections = general.is_about(piece, &[Term::Paged, Term::Collections]) && is_paging;
    let names_inputs = cue.terms.any(&[Term::Parameters, Term::InQuery, Term::InHeader])
        || about_collections && outline.lead(piece).is_some_and(|lead| lead.terms.has(Term::Parameters));
    let is_answer = matches!(cue.side, Some(Side::Response | Side::Error))
        && !(about_collections && title.terms.has(Term::Parameters));
    if under.is_none()
        && (!names_inputs || is_answer && !about_collections || title.terms.has(Term::TypeWord))
    {
        return Vec::new();
    }
    let sent_in = cue.sent_in.or(about_collections.then_some(SentIn::Parameter(Location::Query)));
    let are_headers = sent_in == Some(SentIn::Parameter(Location::Header));
    let says_all = general.sentences_of(section).any(|sentence| {
        speaks_of_all_calls(sentence, general)
            && sentence.terms.any(&[Term::Parameters, Term::InHeader, Term::Following])
    });
    let reach = match () {
        () if under.is_some() => Reach::Linked,
        () if about_collections => Reach::Collections,
        () if sent_in == Some(SentIn::Parameter(Location::Path)) => return Vec::new(),
        () if says_all || title.terms.has(Term::Common) || are_headers && title.is_part => Reach::Every,
        () if is_linked && (title.is_part || title.terms.has(Term::Parameters)) => Reach::Linked,
        () => return Vec::new(),
    };
    let common = |entry: &Entry| {
        let mut entry = Entry { sent_in: entry.sent_in.or(sent_in), ..entry.clone() };
        entry.field.name = entry.field.name.trim_start_matches('?').to_owned();
        entry.field.required &= reach == Reach::Every;
        if matches!(entry.ty, TypeExpr::Unstated) && is_paging_name(general, &entry.field.name) {
            entry.ty = TypeExpr::Scalar(Shape::Integer);
        }
        Common { piece, entry, reach, under: under.clone() }
    };
    entries.iter().filter(|entry| !are_headers || is_header_name(&entry.field.name)).map(common).collect()
}

pub(super) fn is_paging_name(general: &General<'_>, name: &str) -> bool {
    [Term::PageNumber, Term::PageSize]
        .iter()
        .any(|term| general.lexicon.is(*term, name.trim_start_matches('?')))
}

/// "All requests", "any API call", but not "all PATCH endpoints".
fn speaks_of_all_calls(sentence: Sentence<'_>, general: &General<'_>) -> bool {
    const NEAR: usize = 3;
    let words: Vec<_> = general.lexicon.scan(sentence.lower).map(|(_, terms)| terms).collect();
    let is_of_calls = |at: usize| {
        words[at].has(Term::Every)
            && words[at + 1..].iter().take(NEAR).any(|terms| terms.any(&[Term::Request, Term::Call]))
    };
    sentence.is_universal() && sentence.methods().is_empty() && (0..words.len()).any(is_of_calls)
}

/// Which operations the parameters named in a sentence are for.
fn reach_of(general: &General<'_>, piece: PieceId, sentence: Sentence<'_>) -> Reach {
    let mut said = general.sentences_of(general.outline[piece].section);
    let is_restricted = said.any(|sentence| sentence.terms.has(Term::Some) && sentence.terms.has(Term::Call));
    let paragraph_says_all =
        || sentence.prose.sentences().any(|sentence| speaks_of_all_calls(sentence, general));
    match () {
        () if sentence.terms.has(Term::Paged)
            || general.is_about(piece, &[Term::Paged, Term::Collections]) =>
        {
            if is_restricted {
                Reach::Linked
            } else {
                Reach::Collections
            }
        }
        () if speaks_of_all_calls(sentence, general) => Reach::Every,
        () if !is_restricted && general.is_on_general_page(piece) && paragraph_says_all() => Reach::Every,
        () => Reach::Linked,
    }
}

fn from_sentence(general: &General<'_>, piece: PieceId, sentence: Sentence<'_>) -> Vec<Common> {
    let mut entries = mentioned_inputs(sentence, general.lexicon);
    let title = general.outline.title_of(piece);
    // "Shop-Id header" over a paragraph on it.
    if let Some((name, _)) = title
        .text
        .split_once(' ')
        .filter(|(name, _)| name.contains('-') && is_header_name(name) && title.terms.has(Term::InHeader))
        && speaks_of_all_calls(sentence, general)
    {
        let field = Field {
            description: general.outline.description(general.outline[piece].section),
            ..Field::new(name, Shape::Any, &sentence.prose.text.place)
        };
        entries.push(Entry { field, sent_in: Some(SentIn::Parameter(Location::Header)), ..Entry::default() });
    }
    // A header that answers have is no input, and a credential is the client's to send.
    let is_answered = sentence.terms.any(&[Term::Response, Term::Returns])
        || !sentence.terms.any(&[Term::Request, Term::Sends, Term::Call]);
    entries.retain(|entry| {
        !(is_header(entry) && is_answered) && entry.sent_in != Some(SentIn::Parameter(Location::Path))
    });
    if entries.is_empty()
        || general.is_about(piece, &[Term::Authentication, Term::Error, Term::Changes, Term::Webhook])
    {
        return Vec::new();
    }
    let reach = reach_of(general, piece, sentence);
    let common = |mut entry: Entry| {
        // Only a value that every call must have is more than an example.
        entry.field.required = is_header(&entry)
            && !sentence.terms.has(Term::Aside)
            && speaks_of_all_calls(sentence, general)
            && sentence.terms.has(Term::Must);
        entry.field.default.take_if(|_| !entry.field.required);
        // What a body holds differs from call to call.
        let is_placed = matches!(entry.sent_in, Some(SentIn::Parameter(_)));
        Common {
            piece,
            entry,
            reach: if is_placed || reach == Reach::Collections { reach } else { Reach::Linked },
            under: None,
        }
    };
    entries.into_iter().map(common).collect()
}

/// A query parameter of an illustration that its section is named after, and calls a parameter.
fn titled_parameter(general: &General<'_>, piece: PieceId, name: &str) -> Option<Common> {
    let section = general.outline[piece].section;
    (key(&general.outline[section].title.text) == key(name)).then_some(())?;
    let sentence = general
        .sentences_of(section)
        .find(|sentence| sentence.terms.has(Term::InQuery) && sentence.terms.has(Term::Parameters))?;
    let field = Field::new(name, Shape::Any, &general.outline[piece].place);
    let entry = Entry { field, sent_in: Some(SentIn::Parameter(Location::Query)), ..Entry::default() };
    // The front page speaks of the API as a whole.
    let is_of_all =
        general.outline[general.outline.page_of(piece)].is_front() && sentence.terms.has(Term::Request);
    Some(Common {
        piece,
        entry,
        reach: if is_of_all { Reach::Every } else { reach_of(general, piece, sentence) },
        under: None,
    })
}

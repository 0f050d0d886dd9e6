//! The sections that describe requests which the API sends.

use std::collections::{BTreeMap, HashSet};

use super::wording::{constant, says};
use crate::{
    extract::{
        lexicon::{Lexicon, Term, words},
        listing::{Listing, TypeExpr},
        page::{Content, Outline, PieceId, SectionId},
        wire::{Route, segments},
    },
    model::Method,
    vocabulary::{Words, fields as lists},
};

/// What a section says of a body that is sent.
#[derive(Debug)]
pub(crate) struct Delivery {
    pub section: SectionId,
    /// Its tables of fields and its JSON.
    pub pieces: Vec<PieceId>,
}

#[derive(Debug, Default)]
pub(crate) struct Webhooks {
    pub events: Vec<Delivery>,
    /// What all events have.
    pub common: Option<Delivery>,
}

impl Webhooks {
    pub fn find(outline: &Outline, free: &[PieceId], lexicon: &Lexicon<'_>) -> Self {
        let mut by_section: BTreeMap<SectionId, Vec<PieceId>> = BTreeMap::new();
        for &id in free.iter().filter(|id| describes_body(outline, **id)) {
            by_section.entry(named_section(outline, outline[id].section, lexicon)).or_default().push(id);
        }
        let (mut found, mut events) = (Self::default(), HashSet::new());
        for (section, pieces) in
            by_section.into_iter().filter(|(at, _)| is_about_webhooks(outline, *at, lexicon))
        {
            let title = &outline[section].title;
            let leads = || pieces.iter().filter_map(|id| outline.lead_in(*id));
            let is_payload = pieces.iter().any(|id| {
                says(&outline.title_of(*id).lower, lists::PAYLOAD, lexicon)
                    || outline[*id].request().is_some()
            }) || leads().any(|lead| {
                [lists::PAYLOAD, lists::WE_SEND].iter().any(|list| says(lead.lower, list, lexicon))
            });
            let is_of_events = says(&title.lower, lists::EVENT, lexicon);
            let is_for_all = leads()
                .any(|lead| lead.is_universal() && (is_payload || says(lead.lower, lists::EVENT, lexicon)));
            let is_general = title.terms.any(&[Term::Common, Term::Envelope, Term::Layout])
                || is_generic(outline, section, lexicon);
            let is_inside = outline.ancestry(section).any(|at| events.contains(&at));
            if is_event(outline, section, lexicon) && !is_general {
                events.insert(section);
                found.events.push(Delivery { section, pieces });
            } else if is_inside {
                continue;
            } else if is_for_all || is_general && (is_payload || is_of_events) {
                found.common.get_or_insert(Delivery { section, pieces });
            } else if !is_general
                && !title.terms.has(Term::TypeWord)
                && (is_payload || is_of_events || is_event_name(&title.text))
            {
                events.insert(section);
                found.events.push(Delivery { section, pieces });
            }
        }
        found
    }
}

/// A title such as `booking.confirmed`.
pub(crate) fn is_event_name(title: &str) -> bool {
    title.trim_matches('_').contains(['.', '_', ':', '/'])
        && title.starts_with(char::is_alphabetic)
        && title.chars().all(|c| c.is_ascii_alphanumeric() || "._:/-".contains(c))
}

/// Whether a title has only words such as "Webhook event payload".
fn is_generic(outline: &Outline, section: SectionId, lexicon: &Lexicon<'_>) -> bool {
    let title = &outline[section].title;
    let hits = lexicon.vocabulary.scan(&title.lower);
    let is_about_events = |at: usize| {
        hits.iter().any(|hit| {
            [lists::EVENT.id, lists::PAYLOAD.id].contains(&hit.list) && (hit.start..hit.end).contains(&at)
        })
    };
    let generic = [
        Term::Webhook,
        Term::TypeWord,
        Term::Members,
        Term::Filler,
        Term::Example,
        Term::Request,
        Term::InBody,
    ];
    lexicon.scan(&title.lower).all(|(word, terms)| terms.any(&generic) || is_about_events(word.start))
}

/// The nearest section that is more than a part such as "Payload" or "Fields".
fn named_section(outline: &Outline, section: SectionId, lexicon: &Lexicon<'_>) -> SectionId {
    let names_part = |at: SectionId| {
        let title = &outline[at].title;
        title.is_part
            || is_generic(outline, at, lexicon)
                && !title.terms.has(Term::Webhook)
                && !says(&title.lower, lists::EVENT, lexicon)
    };
    outline.ancestry(section).find(|at| outline.is_root(*at) || !names_part(*at)).unwrap_or(section)
}

fn own_text_says(outline: &Outline, section: SectionId, list: &Words, lexicon: &Lexicon<'_>) -> bool {
    outline
        .pieces_of(section)
        .filter_map(|at| outline[at].prose())
        .any(|prose| lexicon.vocabulary.has(list, &prose.lower))
}

/// Whether a title around a section, or its page's path, says so, or an introduction to "Events" does.
fn is_about_webhooks(outline: &Outline, section: SectionId, lexicon: &Lexicon<'_>) -> bool {
    let introduces = |at: SectionId| {
        says(&outline[at].title.lower, lists::EVENT, lexicon)
            && own_text_says(outline, at, Term::Webhook.words(), lexicon)
    };
    outline.terms_around(section).has(Term::Webhook)
        || lexicon.terms(&outline[outline[section].page].path.to_lowercase()).has(Term::Webhook)
        || outline.ancestry(section).any(introduces)
}

/// A table of fields or JSON, but not one of headers or of the answer that the user should give.
fn describes_body(outline: &Outline, id: PieceId) -> bool {
    let has_data = match &outline[id].content {
        Content::Listing(listed) => {
            matches!(listed.listing, Listing::Fields(_))
                && !listed.column.as_ref().is_some_and(|column| column.terms.has(Term::InHeader))
        }
        Content::Response(_) => false,
        _ => outline[id].payload().is_some_and(|payload| payload.node.is_some()),
    };
    has_data && !outline.title_of(id).terms.any(&[Term::InHeader, Term::Response, Term::Error])
}

/// Whether a section is surely about one event: it says when that is sent, or its title is a value in its body.
fn is_event(outline: &Outline, section: SectionId, lexicon: &Lexicon<'_>) -> bool {
    let title = &outline[section].title.text;
    let names_it = |id: PieceId| {
        let shown = outline[id].payload().and_then(|payload| payload.node.as_ref());
        let is_its = |row: &crate::extract::listing::Entry| match &row.ty {
            TypeExpr::Enum(listed) => {
                matches!(&listed.values[..], [only] if only.value.to_string() == *title)
            }
            _ => constant(&row.field.description, lexicon).as_ref() == Some(title),
        };
        shown.is_some_and(|node| node.members().iter().any(|(_, value)| value.as_str() == Some(title)))
            || outline[id].entries().is_some_and(|rows| rows.iter().any(is_its))
    };
    let opening = outline.pieces_of(section).find_map(|at| outline[at].prose()?.sentences().next());
    let acts = lexicon.starts_with(&outline[section].title.lower, Term::Verb)
        && outline[section].title.terms.has(Term::Webhook);
    !acts && opening.is_some_and(|sentence| says(sentence.lower, lists::SENT_WHEN, lexicon))
        || is_event_name(title)
            && outline.pieces_under(section).any(names_it)
            && !outline.pieces_under(section).any(|id| matches!(outline[id].content, Content::Response(_)))
}

/// Whether a route is one that the API calls.
pub(crate) fn is_delivery(outline: &Outline, piece: PieceId, route: &Route, lexicon: &Lexicon<'_>) -> bool {
    let section = named_section(outline, outline[piece].section, lexicon);
    if route.method != Method::Post || !is_about_webhooks(outline, section, lexicon) {
        return false;
    }
    let first = segments(&route.target.path).next().unwrap_or_default().to_lowercase();
    let is_users = segments(&route.target.path).count() == 1 || !first.starts_with('{');
    let is_users =
        is_users && words(&first).next().is_some_and(|word| lexicon.vocabulary.is(lists::YOUR, &first[word]));
    let acts = lexicon.starts_with(&outline[section].title.lower, Term::Verb);
    let is_led = outline
        .lead_in(piece)
        .is_some_and(|lead| lead.announces() && says(lead.lower, lists::WE_SEND, lexicon));
    (is_users || is_led) && !acts || is_event(outline, section, lexicon)
}

/// Whether a piece under an operation's heading stands in a subsection that is about an event instead.
pub(crate) fn is_of_event(
    outline: &Outline,
    piece: PieceId,
    operation: SectionId,
    lexicon: &Lexicon<'_>,
) -> bool {
    let mut between = outline.ancestry(outline[piece].section).take_while(|at| *at > operation);
    between.any(|at| {
        !outline[at].title.is_part
            && is_about_webhooks(outline, at, lexicon)
            && is_event(outline, at, lexicon)
    })
}

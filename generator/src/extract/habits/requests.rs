//! How requests are written: the media type of their bodies, and where their parameters go.

use std::collections::BTreeMap;

use super::{General, Scoped};
use crate::{
    extract::{
        label::Sent,
        lexicon::Term,
        page::{Content, Sentence, Side},
        wire::{header, header_line, is_vendor_accept, media_types},
    },
    model::{Encoding, Method, Place},
};

#[derive(Debug, Default)]
pub(crate) struct Requests {
    /// The media types that sentences give all bodies.
    pub media: Vec<Scoped<(String, Place)>>,
    /// The form that the examples nearly always send.
    pub shown_form: Option<(Encoding, Place)>,
    pub places: Vec<Scoped<(Method, Sent, Place)>>,
    /// The vendor's `Accept` that every call is to have.
    pub accept: Vec<Scoped<(String, Place)>>,
}

impl Requests {
    pub(super) fn read(general: &General<'_>) -> Self {
        let mut requests =
            Self { shown_form: shown_form(general), accept: accept(general), ..Self::default() };
        for (piece, sentence) in general.sentences() {
            // Several words in code are stressed, and name no field.
            let stressed =
                sentence.code().filter(|code| code.contains(' ') && !code.contains([':', '=', '{']));
            let terms = stressed
                .fold(sentence.terms, |all, code| all.with(general.lexicon.terms(&code.to_lowercase())));
            let is_of_inputs =
                terms.any(&[Term::Request, Term::Parameters, Term::InBody, Term::InQuery, Term::Sends]);
            if !is_of_inputs
                || terms.has(Term::Some)
                || general.is_about(piece, &[Term::Authentication, Term::Webhook, Term::Changes])
            {
                continue;
            }
            let (methods, place) = (sentence.methods(), &general.outline[piece].place);
            let is_rule = sentence.is_universal() || !methods.is_empty() || general.is_on_general_page(piece);
            let media = media_said(sentence)
                .filter(|media| Encoding::of(media) != Encoding::Raw && !terms.has(Term::File))
                .filter(|_| accept_said(sentence).is_empty() || sentence.lower.contains("content-type"));
            if let Some(media) =
                media.filter(|_| is_rule && (terms.has(Term::Request) || !terms.has(Term::Response)))
            {
                requests.media.push(general.scoped(piece, (media, place.clone())));
            }
            let sent = match (terms.has(Term::InQuery), terms.has(Term::InBody)) {
                (true, false) => Sent::Query,
                (false, true) => Sent::Body,
                _ => continue,
            };
            let names_no_input = sentence
                .code()
                .all(|code| Method::parse(code).is_some() || code.contains('/') || code.contains(' '));
            let methods = match methods.is_empty() {
                true if sentence.is_universal() && sent == Sent::Query => Method::ALL.to_vec(),
                _ => methods,
            };
            if terms.has(Term::Parameters) && names_no_input {
                requests.places.extend(
                    methods.into_iter().map(|method| general.scoped(piece, (method, sent, place.clone()))),
                );
            }
        }
        requests
    }
}

/// The first media type that a sentence spells out or names, unless it rules that one out.
pub(crate) fn media_said(sentence: Sentence<'_>) -> Option<String> {
    let named = || match () {
        () if sentence.terms.has(Term::Multipart) => Some(Encoding::Multipart),
        () if sentence.terms.has(Term::FormEncoded) => Some(Encoding::Form),
        // Outside a body, that only says how a value is escaped.
        () if sentence.terms.has(Term::UrlEncoded)
            && sentence.terms.has(Term::InBody)
            && !sentence.lower.contains("json") =>
        {
            Some(Encoding::Form)
        }
        () => None,
    };
    let media = media_types(sentence.lower).next().or_else(|| Some(named()?.media_type()))?;
    let before = &sentence.lower[..sentence.lower.find(media).unwrap_or(0)];
    (!before.contains(" not ") && !before.contains("n't ")).then(|| media.to_owned())
}

/// The values that a sentence gives the `Accept` header.
pub(crate) fn accept_said(sentence: Sentence<'_>) -> Vec<String> {
    let in_code =
        sentence.code().filter_map(header_line).filter(|(name, _)| name.eq_ignore_ascii_case("accept"));
    let mut values: Vec<_> = in_code.map(|(_, value)| value).collect();
    let names_header = sentence.code().any(|code| code.eq_ignore_ascii_case("accept"))
        || ["accept header", "accept:"].iter().any(|words| sentence.lower.contains(words));
    for media in media_types(sentence.lower).filter(|_| names_header) {
        let whole = sentence.code().find(|code| code.to_lowercase().starts_with(media)).unwrap_or(media);
        let is_new = values.iter().all(|known| !known.to_lowercase().contains(media));
        values.extend(is_new.then(|| whole.to_owned()));
    }
    values
}

/// As sentences and blocks of headers say it of all calls, and then as nearly all examples show it.
fn accept(general: &General<'_>) -> Vec<Scoped<(String, Place)>> {
    let outline = general.outline;
    let is_rule = |sentence: Sentence<'_>| {
        (sentence.is_universal() || sentence.terms.has(Term::Must))
            && !sentence.terms.any(&[Term::Some, Term::Aside])
    };
    let mut found = Vec::new();
    for &piece in
        general.pieces.iter().filter(|piece| !general.is_about(**piece, &[Term::Changes, Term::Webhook]))
    {
        let values = match &outline[piece].content {
            Content::Prose(prose) => {
                prose.sentences().filter(|sentence| is_rule(*sentence)).flat_map(accept_said).collect()
            }
            Content::Headers(headers) if outline.lead_in(piece).is_some_and(is_rule) => {
                Vec::from_iter(header(headers, "accept").map(str::to_owned))
            }
            _ => Vec::new(),
        };
        let own = values.into_iter().find(|value| is_vendor_accept(value));
        found.extend(own.map(|value| general.scoped(piece, (value, outline[piece].place.clone()))));
    }
    let pieces = general.operations().flat_map(|stretch| &stretch.pieces);
    let requests: Vec<_> = pieces
        .filter_map(|id| outline[*id].request())
        .filter(|request| !request.headers.is_empty())
        .collect();
    let shown = || {
        requests
            .iter()
            .filter_map(|request| Some((header(&request.headers, "accept")?, &request.route.place)))
    };
    let usual = shown().find(|(value, _)| is_vendor_accept(value)).filter(|(value, _)| {
        super::is_habit(shown().filter(|(other, _)| other == value).count(), requests.len())
    });
    found.extend(usual.map(|(value, place)| Scoped::everywhere((value.to_owned(), place.clone()))));
    found
}

/// An upload must be a form, so it shows no habit.
fn shown_form(general: &General<'_>) -> Option<(Encoding, Place)> {
    let mut shown: BTreeMap<Encoding, (usize, &Place)> = BTreeMap::new();
    for stretch in general.operations() {
        let encoding = |id: &_| match &general.outline[*id as crate::extract::page::PieceId].content {
            Content::Request(request) if request.body.is_some() => Some(Encoding::Json),
            Content::Request(request) => {
                let (encoding, pairs) = request.form.as_ref()?;
                (*encoding != Encoding::Raw && pairs.iter().all(|(_, value)| !value.starts_with('@')))
                    .then_some(*encoding)
            }
            Content::Json(_) => (general.outline.cue(*id, stretch.section).side == Some(Side::Request))
                .then_some(Encoding::Json),
            _ => None,
        };
        if let Some((encoding, id)) = stretch.pieces.iter().find_map(|id| Some((encoding(id)?, id))) {
            shown.entry(encoding).or_insert((0, &general.outline[*id].place)).0 += 1;
        }
    }
    let all: usize = shown.values().map(|(count, _)| count).sum();
    let (encoding, (_, place)) = shown.into_iter().find(|(_, (count, _))| super::is_habit(*count, all))?;
    (encoding != Encoding::Json).then(|| (encoding, place.clone()))
}

//! Credentials that a call needs at once, told from those that are alternatives.

use super::{
    credentials::{Shown, cookies, is_same, scheme_of},
    is_habit,
};
use crate::{
    extract::{
        lexicon::{Lexicon, Term},
        page::{Content, Outline, PieceId, Sentence},
        wire::{is_header_name, is_standard_header},
    },
    model::AuthScheme,
};

/// What one piece shows or names.
struct Group {
    piece: PieceId,
    /// It stands in a section on authentication, or speaks of that.
    explains: bool,
    schemes: Vec<AuthScheme>,
}

impl Group {
    fn has(&self, scheme: &AuthScheme) -> bool {
        self.schemes.iter().any(|own| is_same(own, scheme))
    }
}

/// The alternatives among `schemes`, and what has to be sent beside the first of those.
pub(super) fn split(
    schemes: &[AuthScheme],
    outline: &Outline,
    lexicon: &Lexicon<'_>,
) -> (Vec<AuthScheme>, Vec<AuthScheme>) {
    let (mut auth, mut also) = (schemes.to_vec(), Vec::<AuthScheme>::new());
    let Some(first) = schemes.first() else { return (auth, also) };
    let groups: Vec<_> =
        outline.pieces().filter_map(|(id, _)| group(id, schemes, outline, lexicon)).collect();
    let mut others: Vec<&AuthScheme> = Vec::new();
    for other in
        schemes.iter().chain(groups.iter().filter(|group| group.explains).flat_map(|group| &group.schemes))
    {
        // One name in two places is one credential.
        let is_rival = name_of(other) == name_of(first);
        others.extend((!is_rival && others.iter().all(|known| !is_same(known, other))).then_some(other));
    }
    for other in others.into_iter().filter(|other| are_joint([first, other], &groups, outline, lexicon)) {
        // Only a plain name and value can stand beside another credential.
        let beside = if is_authorization(other) { first } else { other };
        auth.retain(|known| !is_same(known, beside));
        if let Some(at) = auth.iter().position(|known| known == other) {
            auth[..=at].rotate_right(1);
        }
        also.extend((!also.contains(beside)).then(|| beside.clone()));
    }
    (auth, also)
}

fn is_authorization(scheme: &AuthScheme) -> bool {
    name_of(scheme) == "authorization"
}

/// In lower case.
fn name_of(scheme: &AuthScheme) -> String {
    match scheme {
        AuthScheme::Header(name) | AuthScheme::Query(name) | AuthScheme::Cookie(name) => name.to_lowercase(),
        AuthScheme::Bearer | AuthScheme::Basic | AuthScheme::Prefixed(_) => "authorization".to_owned(),
    }
}

fn group(id: PieceId, known: &[AuthScheme], outline: &Outline, lexicon: &Lexicon<'_>) -> Option<Group> {
    let piece = &outline[id];
    let explains = outline.terms_around(piece.section).has(Term::Authentication)
        || piece.prose().is_some_and(|prose| prose.terms.has(Term::Authentication));
    let Shown { mut headers, query } = Shown::by(piece, explains, lexicon);
    // "the `A` and `B` headers"
    if let Some(prose) = piece.prose().filter(|prose| explains && prose.terms.has(Term::InHeader)) {
        let code = prose.text.spans.iter().filter(|span| span.code && span.text.contains('-'));
        headers.extend(code.map(|span| (span.text.clone(), " ".to_owned())));
    }
    let of_header = |(name, value): &(String, String)| {
        let terms = lexicon.terms(&name.to_lowercase());
        let says_who = terms.has(Term::Identity)
            && !terms.any(&[Term::OtherToken, Term::Request])
            && !is_standard_header(name);
        let scheme =
            scheme_of(name, value, lexicon).or_else(|| says_who.then(|| AuthScheme::Header(name.clone())));
        scheme.filter(|_| is_header_name(name))
    };
    let in_query =
        query.into_iter().map(|(name, _)| AuthScheme::Query(name)).filter(|own| known.contains(own));
    let schemes: Vec<_> = headers
        .iter()
        .filter_map(of_header)
        .chain(in_query)
        .chain(cookies(piece, &headers, explains, lexicon))
        .collect();
    (!schemes.is_empty()).then_some(Group { piece: id, explains, schemes })
}

fn are_joint(pair: [&AuthScheme; 2], groups: &[Group], outline: &Outline, lexicon: &Lexicon<'_>) -> bool {
    let has_both = |group: &&Group| pair.iter().all(|scheme| group.has(scheme));
    let names = |sentence: &Sentence<'_>, scheme: &AuthScheme| {
        sentence
            .lower
            .split(|c: char| !c.is_alphanumeric() && !"-_".contains(c))
            .any(|word| word == name_of(scheme))
            || *scheme == AuthScheme::Bearer && sentence.lower.contains("bearer")
    };
    let offers_choice = |sentence: &Sentence<'_>| {
        sentence.terms.any(&[Term::Either, Term::Some])
            || sentence.terms.has(Term::Aside) && !sentence.terms.has(Term::Must)
    };
    let demands = |sentence: &Sentence<'_>| {
        let terms = lexicon.affirmed(sentence.lower);
        let is_permission = ["accepted", "supported", " work", "can be used", "precedence"]
            .iter()
            .any(|words| sentence.lower.contains(words));
        let is_of_all = terms.has(Term::Every) && terms.any(&[Term::Request, Term::Call]);
        !offers_choice(sentence) && !is_permission && (terms.any(&[Term::Both, Term::Must]) || is_of_all)
    };
    let paragraphs =
        || groups.iter().filter(|group| group.explains).filter_map(|group| outline[group.piece].prose());
    let sentences = || paragraphs().flat_map(|prose| prose.sentences());
    if sentences().any(|sentence| pair.iter().all(|scheme| names(&sentence, scheme)) && demands(&sentence)) {
        return true;
    }
    if sentences().any(|sentence| names(&sentence, pair[1]) && offers_choice(&sentence)) {
        return false;
    }
    let is_listed = |group: &Group| match &outline[group.piece].content {
        Content::Request(_) => false,
        Content::Prose(prose) => {
            prose.sentences().any(|sentence| sentence.terms.has(Term::Both) && demands(&sentence))
        }
        _ => {
            let rows = outline[group.piece].entries().unwrap_or_default();
            let is_required = |scheme: &&AuthScheme| {
                rows.iter().any(|row| row.field.required && row.field.name.to_lowercase() == name_of(scheme))
            };
            pair.iter().all(is_required) || outline.lead_in(group.piece).is_some_and(|lead| demands(&lead))
        }
    };
    let requests = || groups.iter().filter(|group| outline[group.piece].request().is_some());
    let (both, either) = (
        requests().filter(has_both).count(),
        requests().filter(|group| pair.iter().any(|scheme| group.has(scheme))).count(),
    );
    groups.iter().filter(has_both).any(|group| group.explains && is_listed(group))
        || is_habit(both, either)
        || both == either && requests().filter(has_both).any(|group| group.explains)
}

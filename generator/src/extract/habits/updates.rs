//! What a PUT does with the fields that it lacks.

use super::{General, Scoped, is_habit};
use crate::{
    extract::{
        label::Update,
        lexicon::{Lexicon, Term},
        page::Sentence,
    },
    model::{Method, Place},
};

/// What a sentence says of that. Where it names methods, only what follows PUT counts.
pub(crate) fn update_said(sentence: Sentence<'_>, lexicon: &Lexicon<'_>) -> Option<Update> {
    let methods = sentence.methods();
    let lower = match methods[..] {
        [] | [Method::Put] => sentence.lower,
        _ => {
            let start = sentence.plain.find("PUT")?;
            let rest = &sentence.plain[start..];
            // "PUT and PATCH" are spoken of together.
            let next = ["PATCH", "POST"]
                .iter()
                .filter_map(|name| rest.find(name))
                .filter(|at| *at > "PUT and a ".len());
            &sentence.lower[start..start + next.min().unwrap_or(rest.len())]
        }
    };
    let (all, terms) = (lexicon.terms(lower), lexicon.affirmed(lower));
    let is_of_fields = all.any(&[Term::Members, Term::Parameters]) || lower.contains("anything");
    let lacks = all.has(Term::LeftOut) && is_of_fields;
    match () {
        () if all.any(&[Term::Response, Term::Returns]) && !lacks => None,
        () if terms.has(Term::Merges) || lacks && terms.has(Term::Kept) => Some(Update::Merges),
        () if all.has(Term::Merges) || lacks && terms.has(Term::Cleared) => Some(Update::Replaces),
        () => terms.has(Term::Replaces).then_some(Update::Replaces),
    }
}

pub(super) fn read(general: &General<'_>) -> Vec<Scoped<(Update, Place)>> {
    let General { outline, lexicon, .. } = general;
    let using = |method| {
        general
            .operations()
            .filter(move |stretch| stretch.routes.iter().any(|written| written.route.method == method))
    };
    if using(Method::Put).next().is_none() {
        return Vec::new();
    }
    let has_patch = using(Method::Patch).next().is_some();
    let mut found = Vec::new();
    for (piece, sentence) in general.sentences() {
        let names_put = sentence.prose.plain.contains("PUT") || outline.title_of(piece).text.contains("PUT");
        // With no PATCH, what is said of updates is said of PUT.
        let is_of_updates = !has_patch
            && general.is_on_general_page(piece)
            && (sentence.terms.has(Term::Edits)
                || sentence.terms.has(Term::LeftOut) && sentence.terms.has(Term::Kept));
        if (names_put || is_of_updates)
            && !general.is_about(piece, &[Term::Changes, Term::Webhook, Term::Error])
        {
            let said = update_said(sentence, lexicon).filter(|_| !sentence.terms.has(Term::Some));
            found.extend(said.map(|update| general.scoped(piece, (update, outline[piece].place.clone()))));
        }
    }
    let mut merging = using(Method::Put).filter_map(|stretch| {
        stretch.pieces.iter().copied().find(|piece| {
            let mut sentences = outline[*piece].prose().into_iter().flat_map(|prose| prose.sentences());
            sentences.any(|sentence| update_said(sentence, lexicon) == Some(Update::Merges))
        })
    });
    if let Some(first) = merging.next().filter(|_| is_habit(merging.count() + 1, using(Method::Put).count()))
    {
        found.push(Scoped::everywhere((Update::Merges, outline[first].place.clone())));
    }
    found
}

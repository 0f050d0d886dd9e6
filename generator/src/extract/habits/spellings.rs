//! How the reference spells arrays in queries and forms, and what it says of slashes in paths.

use std::collections::{BTreeMap, HashSet};

use super::{General, Scoped, is_habit};
use crate::{
    extract::{
        lexicon::{Term, lowercase},
        listing::{Entry, TypeExpr},
        page::{Content, PieceId, Sentence},
        wire::{keeps_slashes, pairs, root_of, style_said, style_shown},
    },
    model::{Place, Style},
};

#[derive(Debug, Default)]
pub(crate) struct Spellings {
    pub said: Vec<Scoped<(Style, Place)>>,
    /// The style of each array that shows one, by its name and whether it is in a form.
    seen: BTreeMap<(String, Option<bool>), (Style, Place)>,
    /// Where a form names a field of an object in brackets.
    pub nested: Option<Place>,
    /// The general sentences on slashes, in lower case, each with whether it says that they are kept.
    pub slashes: Vec<Scoped<(String, bool, Place)>>,
}

impl Spellings {
    pub(super) fn read(general: &General<'_>) -> Self {
        let mut spellings = Self::default();
        for (piece, sentence) in general.sentences() {
            let place = || sentence.prose.text.place.clone();
            let style = rule_in(sentence, piece, general);
            spellings.said.extend(style.map(|style| general.scoped(piece, (style, place()))));
            if sentence.terms.has(Term::Slashes) {
                let is_kept = keeps_slashes(&sentence.prose.lower, general.lexicon) == Some(true);
                spellings.slashes.push(general.scoped(piece, (sentence.lower.to_owned(), is_kept, place())));
            }
        }
        let pieces = general.operations().flat_map(|stretch| &stretch.pieces);
        let rows = pieces.filter_map(|piece| general.tables.entries(*piece)).flatten();
        let arrays: Vec<_> = rows.filter(|row| matches!(row.ty, TypeExpr::Array(_))).collect();
        for Entry { field, path, .. } in &arrays {
            let style = match path.as_ref().unwrap_or(&field.name).ends_with("[]") {
                true => Some(Style::Brackets),
                false => style_said(&lowercase(&field.description), general.lexicon),
            };
            let name = root_of(&field.name).to_owned();
            spellings.seen.extend(style.map(|style| ((name, None), (style, field.place.clone()))));
        }
        let arrays = arrays.iter().map(|row| row.field.name.as_str()).collect();
        for (_, piece) in general.outline.pieces() {
            match &piece.content {
                Content::Address { target, .. } => spellings.see(&target.query, false, &arrays, &piece.place),
                Content::Request(request) => {
                    spellings.see(&request.route.target.query, false, &arrays, &piece.place);
                    request
                        .form
                        .iter()
                        .for_each(|(_, form)| spellings.see(form, true, &arrays, &piece.place));
                }
                _ => {}
            }
        }
        spellings
    }

    fn see(&mut self, pairs: &[(String, String)], in_form: bool, arrays: &HashSet<&str>, place: &Place) {
        for (written, _) in pairs {
            let name = root_of(written);
            let is_nested = written[name.len()..].contains(char::is_alphabetic);
            if is_nested && in_form {
                self.nested.get_or_insert_with(|| place.clone());
            }
            let style = match style_shown(name, pairs) {
                _ if is_nested => written.ends_with("[]").then_some(Style::Brackets),
                // Any string may have commas.
                style => style.filter(|style| {
                    matches!(style, Style::Repeated | Style::Brackets | Style::Indexed)
                        || *style != Style::Dots && arrays.contains(name)
                }),
            };
            if let Some(style) = style {
                self.seen.remove(&(name.to_owned(), None));
                self.seen.entry((name.to_owned(), Some(in_form))).or_insert((style, place.clone()));
            }
        }
    }

    /// The styles that bear on a query's arrays, or on a form's. Only brackets carry over from one to the other.
    pub fn seen(&self, in_form: bool) -> impl Iterator<Item = &(Style, Place)> {
        let is_own = move |place: Option<bool>| place.unwrap_or(false) == in_form;
        let has_own = self.seen.keys().any(|(_, place)| is_own(*place));
        let bears =
            move |place, style| is_own(place) || style == Style::Brackets && (!has_own || place.is_none());
        self.seen.iter().filter(move |((_, place), (style, _))| bears(*place, *style)).map(|(_, seen)| seen)
    }

    /// The style that nearly all of them have.
    pub fn usual(&self, in_form: bool) -> Option<&(Style, Place)> {
        let mut counts = BTreeMap::new();
        self.seen(in_form).for_each(|seen| counts.entry(seen.0).or_insert((0, seen)).0 += 1);
        let all = counts.values().map(|(count, _)| count).sum();
        counts.into_values().find(|(count, _)| is_habit(*count, all)).map(|(_, seen)| seen)
    }
}

/// The style that a sentence gives the arrays of all calls.
fn rule_in(sentence: Sentence<'_>, piece: PieceId, general: &General<'_>) -> Option<Style> {
    let title = general.outline.title_of(piece).terms;
    let (terms, inputs) = (sentence.terms, [Term::Parameters, Term::InQuery, Term::InForm, Term::Sends]);
    (terms.with(title).has(Term::Arrays)
        && terms.with(title).any(&inputs)
        && !terms.any(&[Term::Some, Term::Response, Term::Returns])
        && !general.is_about(piece, &[Term::Changes, Term::Webhook]))
    .then_some(())?;
    let shown = sentence.code().find_map(|code| {
        let pairs = pairs(code.rsplit('?').next()?);
        pairs
            .iter()
            .filter(|_| code.contains(['=', '[']))
            .find_map(|(name, _)| style_shown(root_of(name), &pairs))
    });
    let has_brackets = || sentence.code().any(|code| code == "[]").then_some(Style::Brackets);
    // A sentence that names an input is about that one.
    let is_general = sentence.code().all(|code| code.contains(['=', '[', ',', '|', '/']));
    shown
        .or_else(has_brackets)
        .or_else(|| style_said(sentence.lower, general.lexicon))
        .filter(|style| is_general && *style != Style::Dots)
}

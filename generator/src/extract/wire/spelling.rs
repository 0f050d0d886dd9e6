//! How a query or a form spells a value with several parts.

use crate::{
    extract::lexicon::{Lexicon, Term},
    model::Style,
};

/// A name without its brackets and what follows them.
pub(crate) fn root_of(name: &str) -> &str {
    name.split('[').next().unwrap_or(name)
}

/// The style that the pairs of one request show for a name, if its value has several parts.
pub(crate) fn style_shown(name: &str, pairs: &[(String, String)]) -> Option<Style> {
    let by_name = |rest: &str| match rest.strip_prefix('[').map(|rest| rest.trim_end_matches(']')) {
        Some(index) if index.parse::<u32>().is_ok() => Some(Style::Indexed),
        Some(_) => Some(Style::Brackets),
        None => rest.starts_with('.').then_some(Style::Dots),
    };
    if let Some(style) = pairs.iter().find_map(|(known, _)| by_name(known.strip_prefix(name)?)) {
        return Some(style);
    }
    let mut values = pairs.iter().filter(|(known, _)| known == name).map(|(_, value)| value.to_lowercase());
    let value = values.next()?;
    let opens = |marks: &[&str]| marks.iter().any(|mark| value.starts_with(mark));
    let is_list = value.strip_prefix('[').is_some_and(|rest| !rest.starts_with(char::is_alphabetic));
    match () {
        () if values.next().is_some() => Some(Style::Repeated),
        () if is_list || opens(&["{\"", "{ \"", "{%22", "%7b%22", "%5b"]) => Some(Style::Json),
        // A placeholder may list the values to choose from.
        () if opens(&["{", "<", "[", "("]) => None,
        () if value.contains(',') || value.contains("%2c") => Some(Style::Commas),
        () => (value.contains('|') || value.contains("%7c")).then_some(Style::Pipes),
    }
}

/// The style that a text in lower case names. Where it allows repeating among other ways, that is taken.
pub(crate) fn style_said(lower: &str, lexicon: &Lexicon<'_>) -> Option<Style> {
    let styles = [
        (Term::Bracketed, Style::Brackets),
        (Term::Repeats, Style::Repeated),
        (Term::JsonEncoded, Style::Json),
        (Term::CommaJoined, Style::Commas),
        (Term::PipeJoined, Style::Pipes),
        (Term::SpaceJoined, Style::Spaces),
    ];
    let terms = lexicon.affirmed(lower);
    styles.into_iter().find(|(term, _)| terms.has(*term)).map(|(_, style)| style)
}

/// Whether a text in lower case says that a value keeps its slashes, or that they are escaped.
pub(crate) fn keeps_slashes(lower: &str, lexicon: &Lexicon<'_>) -> Option<bool> {
    let terms = lexicon.affirmed(lower);
    let is_unescaped = lexicon.terms(lower).has(Term::Escaped) && lower.contains("slash");
    let is_shown =
        ["contain `/`", "include `/`", "separated by `/`"].iter().any(|words| lower.contains(words));
    match terms.has(Term::Escaped) {
        true => Some(false),
        false => (terms.has(Term::Slashes) || is_unescaped || is_shown).then_some(true),
    }
}

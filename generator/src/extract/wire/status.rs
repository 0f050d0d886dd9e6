//! HTTP statuses in status lines, list items, cells and sentences.

use crate::{
    document::Text,
    extract::lexicon::{Lexicon, Term},
    model::{Method, Place, reason_phrase},
};

#[derive(Clone, Debug, Default)]
pub(crate) struct Status {
    pub code: u16,
    pub description: String,
    /// The only method that it is said of.
    pub method: Option<Method>,
    /// The cell that links to its body's type.
    pub schema: Option<Text>,
    /// The body, and its media type, that its row shows.
    pub json: Option<String>,
    pub media: Option<String>,
    pub place: Place,
}

/// None for a number that no reference gives as a status.
pub(crate) fn reason(code: u16) -> Option<&'static str> {
    reason_phrase(code).filter(|_| code >= 200 && code != 300)
}

/// The status that a text starts with, and the rest.
pub(crate) fn leading_status(text: &str) -> Option<(u16, &str)> {
    let text = text.trim_start();
    let text = text.strip_prefix("HTTP ").unwrap_or(text);
    let (digits, rest) = text.split_at(text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len()));
    let code = digits.parse().ok().filter(|code| reason(*code).is_some() && digits.len() == 3)?;
    let runs_on = rest.starts_with(|c: char| c.is_ascii_alphabetic() || c == '%')
        || (rest.starts_with(['.', ',', '-']) && rest[1..].starts_with(|c: char| c.is_ascii_digit()));
    (!runs_on).then(|| (code, rest.trim_start_matches([' ', ':', '-', '–', '—', '.', '：', '\n'])))
}

/// `HTTP/1.1 200 OK`, `Status: 200` or `200 OK`.
pub(crate) fn status_line(line: &str) -> Option<u16> {
    let line = line.trim_start_matches(['<', ' ']);
    let marked = match line.split_once([' ', ':']) {
        Some((word, rest)) if word.starts_with("HTTP") || word.eq_ignore_ascii_case("status") => Some(rest),
        _ => None,
    };
    let (code, rest) = leading_status(marked.unwrap_or(line))?;
    (marked.is_some() || rest.starts_with(char::is_alphabetic)).then_some(code)
}

/// `404: text`, `Text (404)` or `Text (404) - more`.
pub(crate) fn status_item(text: &str, place: &Place) -> Option<Status> {
    let (code, description) = match leading_status(text) {
        Some((code, rest)) => (code, without_reason(rest).to_owned()),
        None => {
            let (before, after) = text.split_once('(')?;
            let (code, rest) = leading_status(after)?;
            let rest = rest.strip_prefix(')')?.trim_start_matches([' ', '-', ':', '–', '.']);
            (code, if rest.is_empty() { before } else { rest }.to_owned())
        }
    };
    Some(Status {
        code,
        description: description.trim().to_owned(),
        place: place.clone(),
        ..Status::default()
    })
}

/// "Not Found: no such pet" without its reason phrase, which the status says already.
fn without_reason(text: &str) -> &str {
    let split = text.split_once(": ").or(text.split_once(" - "));
    let is_reason = |words: &str| {
        words.split(' ').count() <= 3 && words.split(' ').all(|word| word.starts_with(char::is_uppercase))
    };
    split.filter(|(words, _)| is_reason(words)).map_or(text, |(_, rest)| rest)
}

/// The statuses that a sentence in lower case names: by their reason, or soon after a word such as "returns".
pub(crate) fn statuses_in(lower: &str, lexicon: &Lexicon<'_>) -> Vec<u16> {
    const REACH: usize = 4;
    let mut codes = Vec::new();
    if !lower.contains(|c: char| c.is_ascii_digit()) {
        return codes;
    }
    let mut since_cue = usize::MAX;
    for (word, terms) in lexicon.scan(lower) {
        since_cue = if terms.any(&[Term::Returns, Term::Status, Term::StatusCue]) {
            0
        } else {
            since_cue.saturating_add(1)
        };
        let Some((code, rest)) = leading_status(&lower[word.start..]) else { continue };
        if lower[..word.start].ends_with(['-', '.', '=', '/', '#']) || word.len() != 3 {
            continue;
        }
        let rest = rest.trim_start_matches('(');
        let reason = reason(code).unwrap_or_default().split(' ').next().unwrap_or_default();
        let has_reason = rest.get(..reason.len()).is_some_and(|start| start.eq_ignore_ascii_case(reason));
        // "Returns 200 items" counts things.
        let next = rest.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
        let counts =
            (next.len() > 3 && next.ends_with('s') && !matches!(next, "status" | "success" | "unless"))
                || ["up to ", "most ", "max ", "maximum of ", "first ", "last "]
                    .iter()
                    .any(|w| lower[..word.start].ends_with(w));
        // "a 204 is returned", "a 204 response"
        let mut after = lexicon.scan(rest).take(3).map(|(word, terms)| (&rest[word], terms));
        let is_returned = after
            .find(|(word, _)| !matches!(*word, "is" | "will" | "be"))
            .is_some_and(|(_, terms)| terms.any(&[Term::Returns, Term::Status]) || next == "response");
        if has_reason || is_returned || (since_cue <= REACH && !counts) {
            codes.push(code);
            since_cue = 0;
        }
    }
    codes
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::vocabulary::Vocabulary;

    #[test]
    fn sentences_name_statuses_but_not_amounts() {
        let vocabulary = Vocabulary::default();
        let read = |text| statuses_in(text, &Lexicon::new(&vocabulary));
        assert_eq!(read("fails with 422 when it is in use, or gives 304 not modified"), [422, 304]);
        assert_eq!(read("status codes: 200, 400 (bad name), 404"), [200, 400, 404]);
        assert_eq!(read("returns 200 items, or up to 500, in 1-400 pages"), [0_u16; 0]);
    }
}

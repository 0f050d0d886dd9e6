//! Lines that work as headings, and what stands after a label on its own line.

use std::sync::Arc;

use super::Scanner;
use crate::{
    document::{Item, Span, Text, json::schema::is_type_name},
    extract::{
        lexicon::Term,
        page::{Content, Piece, Title, place_named, route_lines::identifier},
        wire::{Payload, header_line, json_in, leading_status, media_types},
    },
    vocabulary::fields::NOTHING,
};

/// A label is a few words; a longer line is a sentence.
const LABEL_LENGTH: usize = 60;

impl Scanner<'_> {
    pub(super) fn label_of(&self, line: &Text, plain: &str, alone: bool) -> Option<Title> {
        let plain = plain.trim();
        let stressed = line.spans.iter().all(|span| {
            !span.text.contains(char::is_alphanumeric)
                || ((span.strong || span.emphasis) && span.link.is_none())
        });
        if plain.len() > LABEL_LENGTH || plain.ends_with('.') {
            // "**404: There is no such pet.**"
            let (status, _) = leading_status(plain).filter(|_| stressed && alone)?;
            return Some(Title::new(&status.to_string(), self.lexicon));
        }
        let title = Title::new(plain, self.lexicon);
        let announces = plain.ends_with([':', '：']);
        let about_part = title.terms.any(&[Term::Request, Term::Response, Term::Parameters, Term::Example]);
        let is_label = (title.is_part && (alone || announces))
            || (stressed && (alone || title.is_part))
            || (announces && about_part);
        (is_label && title.text.contains(char::is_alphanumeric)).then_some(title)
    }

    /// An item's few words label the blocks under it, as if they ended in a colon: "Parameters, as a form".
    pub(super) fn item_label(&self, item: &Item) -> Option<Title> {
        let plain = item.text.plain();
        let is_phrase = plain.len() <= LABEL_LENGTH
            && !plain.contains(['.', '。', ':', '：'])
            && item.text.spans.iter().all(|span| !span.code && span.link.is_none());
        let title = (is_phrase && !item.children.is_empty()).then(|| Title::new(&plain, self.lexicon))?;
        let opens_with = |term| self.lexicon.starts_with(&title.lower, term);
        (opens_with(Term::Parameters) || opens_with(Term::Response)).then_some(title)
    }

    pub(super) fn set_label(&mut self, label: Title) {
        // "Headers" inside the item "Response" are the response's.
        let nested = match self.outer_label.as_ref().filter(|_| label.is_part) {
            Some(outer) => Some(format!("{} {}", label.text, outer.text)),
            None => self.status_divided_by(&label).map(|status| format!("{status} {}", label.text)),
        };
        self.label = Some(Arc::new(nested.map_or(label, |text| Title::new(&text, self.lexicon))));
    }

    /// The status that the label so far starts with, if the next only names a part of that answer.
    fn status_divided_by(&self, next: &Title) -> Option<u16> {
        let label = self.label.as_ref()?;
        let (status, _) = leading_status(&label.text)?;
        let last = self.outline.pieces.last().and_then(Piece::prose);
        let follows_at_once = last
            .is_some_and(|last| label.lower.ends_with(&last.lower) || leading_status(&last.plain).is_some());
        let is_own = next.status.is_some()
            || next.terms.any(&[Term::Request, Term::Parameters, Term::Error, Term::Example]);
        (next.is_part && !is_own && (follows_at_once || next.terms.any(&[Term::InHeader, Term::InBody])))
            .then_some(status)
    }

    /// Whether the title above says that what follows is answered.
    fn is_in_answer(&self) -> bool {
        is_answer(self.title())
    }

    /// The name of a part of an operation before a colon, and what follows it.
    fn split_label<'t>(&self, plain: &'t str) -> Option<(Title, &'t str)> {
        let (label, value) = plain.split_once([':', '：']).filter(|(label, _)| label.len() < LABEL_LENGTH)?;
        Some((Title::new(label, self.lexicon), value.trim())).filter(|(label, _)| label.is_part)
    }

    /// Whether a line gives a body or a query after its label, and so is no field called `Body` or `Query`.
    pub(super) fn gives_part(&self, line: &Text) -> bool {
        let plain = line.plain();
        let is_word =
            line.spans.first().is_some_and(|span| !span.code && !plain.starts_with(char::is_lowercase));
        is_word
            && self.split_label(&plain).is_some_and(|(label, value)| {
                let names_body = label.terms.any(&[Term::Request, Term::Response, Term::InBody]);
                names_body && json_in(line).is_some_and(|json| value.starts_with(json))
                    || label.terms.has(Term::InQuery) && self.with_names(line, value).is_some()
            })
    }

    /// The line with its names in code, if its value starts with one or is nothing but names: "page, size".
    fn with_names(&self, line: &Text, value: &str) -> Option<Text> {
        let is_name = |word: &str| !is_type_name(word) && !self.lexicon.vocabulary.is(NOTHING, word);
        if let Some(first) = line.spans.iter().find(|span| span.code).map(|span| span.text.trim()) {
            return (value.starts_with(first) && is_name(first)).then(|| line.clone());
        }
        let span = |text: &str, code| Span { text: text.to_owned(), code, ..Span::default() };
        let mut spans = vec![span(line.plain().trim_end().strip_suffix(value)?, false)];
        for part in value.split(", ") {
            let (name, remark) = part.split_at(part.find(" (").unwrap_or(part.len()));
            identifier(name).filter(|name| is_name(name) && !name.ends_with('.'))?;
            spans.extend([span(name, true), span(&format!("{remark}, "), false)]);
        }
        Some(Text { spans, place: line.place.clone() })
    }

    /// Reads what follows a label on its own line: a status, JSON in code, or parameters.
    pub(super) fn labelled_line(&mut self, line: &Text) {
        let plain = line.plain();
        let Some((label, value)) = self.split_label(&plain) else { return };
        let json = json_in(line);
        let status = leading_status(value).filter(|_| plain.len() <= LABEL_LENGTH || json.is_some());
        let is_of_answer =
            label.terms.has(Term::Response) || label.terms.has(Term::Status) && self.is_in_answer();
        let status = status.filter(|_| is_of_answer);
        if let Some((status, _)) = status {
            self.label = Some(Arc::new(Title::new(&format!("{} {status}", label.text), self.lexicon)));
        }
        let outer = self.label.clone();
        if let Some(json) = json {
            let names_body = label.terms.has(Term::InBody);
            if place_named(label.terms).is_some() && !names_body {
                return;
            }
            // "Body" and "Content" under "Response" are the response's.
            let speaks = is_answer(&label)
                || label.terms.has(Term::Request)
                || (names_body || label.terms.has(Term::Parameters)) && !self.is_in_answer();
            if speaks && status.is_none() {
                self.label = Some(Arc::new(label));
            }
            if let Some(payload) = Payload::in_line(json, &line.place, self.lexicon.vocabulary) {
                self.push(Content::Json(payload), &line.place);
            }
        } else if status.is_none() && !label.terms.has(Term::Example) {
            let named = self.with_names(line, value).filter(|_| label.terms.has(Term::InQuery));
            if named.is_some() || label.terms.has(Term::Parameters) {
                self.label = Some(Arc::new(label));
                self.named_in_line(named.as_ref().unwrap_or(line));
            }
        }
        self.label = outer;
    }

    /// Reads a line that is only the `Content-Type` of an answer.
    pub(super) fn answered_media(&mut self, line: &Text, plain: &str) -> bool {
        let header = header_line(plain).filter(|(name, value)| {
            name.eq_ignore_ascii_case("content-type")
                && media_types(value).next().is_some_and(|media| value.starts_with(media))
                && line.spans.iter().all(|span| span.code)
                && self.is_in_answer()
        });
        header.map(|header| self.push(Content::Headers(vec![header]), &line.place)).is_some()
    }
}

fn is_answer(title: &Title) -> bool {
    title.status.is_some() || title.is_part && title.terms.any(&[Term::Response, Term::Error])
}

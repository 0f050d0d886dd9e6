//! Paragraphs: their labels, routes and sentences.

use std::sync::Arc;

use super::Scanner;
use crate::{
    document::{Code, Span, Text},
    extract::{
        lexicon::{Term, lowercase},
        page::{
            Content, Prose, Title,
            route_lines::{self, RouteLine},
        },
        wire::{Standing, leading_status, leading_target, statuses_in},
    },
};

/// A label is a few words; a longer line is a sentence.
const LABEL_LENGTH: usize = 60;

impl Scanner<'_> {
    pub(super) fn paragraph(&mut self, lines: &[Text], in_list: bool) {
        let mut sentence: Option<Text> = None;
        let mut mentioned = Vec::new();
        for (index, line) in lines.iter().enumerate() {
            let plain = line.plain();
            let route = route_lines::read_line(line, &plain, self.announces_route(), self.lexicon);
            let stands_apart = !matches!(route, None | Some(RouteLine::Whole(_, Standing::Mentioned, _)));
            let label = (!stands_apart).then(|| self.label_of(line, &plain, lines.len() == 1)).flatten();
            if stands_apart || label.is_some() || line.spans.first().is_some_and(|span| span.strong) {
                self.prose(sentence.take(), in_list);
            }
            if let Some(label) = label {
                self.set_label(label);
            } else if index == 0 && !stands_apart && self.field_paragraph(line, &lines[1..], in_list) {
                return;
            }
            match route {
                Some(RouteLine::Whole(routes, Standing::Mentioned, _)) => mentioned.extend(routes),
                Some(RouteLine::Whole(routes, standing, length)) => {
                    self.routes(routes, standing);
                    sentence = Some(skip(line, length));
                    continue;
                }
                Some(half) => {
                    let routes = self.halves.add(half, &line.place, None);
                    self.routes(routes, Standing::Declared);
                    continue;
                }
                None => {
                    self.lone_url(line, &plain);
                    self.labelled_line(line, &plain);
                }
            }
            match &mut sentence {
                Some(text) => {
                    text.spans.push(space());
                    text.spans.extend(line.spans.iter().cloned());
                }
                None => sentence = Some(line.clone()),
            }
        }
        self.prose(sentence, in_list);
        self.routes(mentioned, Standing::Mentioned);
    }

    fn set_label(&mut self, label: Title) {
        // "Headers" inside the item "Response" are the response's.
        let outer = self.outer_label.as_ref().filter(|_| label.is_part);
        let nested = outer.map(|outer| Title::new(&format!("{} {}", label.text, outer.text), self.lexicon));
        self.label = Some(Arc::new(nested.unwrap_or(label)));
    }

    /// A URL on a line of its own is a route if its section also names a method.
    fn lone_url(&mut self, line: &Text, plain: &str) {
        if let Some((target, "")) = leading_target(plain.trim(), false) {
            let routes = self.halves.offer(target, &line.place);
            self.routes(routes, Standing::Declared);
        }
    }

    /// Reads what follows a label on its own line: a status, parameters, or JSON in code.
    fn labelled_line(&mut self, line: &Text, plain: &str) {
        let split = plain.split_once([':', '：']).filter(|(label, _)| label.len() < LABEL_LENGTH);
        let Some((label, value)) = split else { return };
        let status = leading_status(value).filter(|_| plain.len() <= LABEL_LENGTH);
        let code = line.spans.iter().find(|span| span.code).map(|span| span.text.trim());
        let label = (status.is_some() || code.is_some()).then(|| Title::new(label, self.lexicon));
        let Some(label) = label.filter(|label| label.is_part) else { return };
        if let Some((status, _)) = status.filter(|_| label.terms.has(Term::Response)) {
            self.label = Some(Arc::new(Title::new(&format!("{} {status}", label.text), self.lexicon)));
            return;
        }
        let Some(first) = code else { return };
        let outer = self.label.clone();
        if first.starts_with('{') && first.contains(':') {
            // JSON in a line is often a sketch, so only what is strictly JSON counts.
            if serde_json::from_str::<serde::de::IgnoredAny>(first).is_ok() {
                let (text, place) = (first.to_owned(), line.place.clone());
                self.code(&Code { title: label.text, text, place, ..Code::default() });
            }
        } else if label.terms.has(Term::Parameters) && !label.terms.has(Term::Example) {
            self.label = Some(Arc::new(label));
            self.named_in_line(line);
        }
        self.label = outer;
    }

    fn label_of(&self, line: &Text, plain: &str, alone: bool) -> Option<Title> {
        let plain = plain.trim();
        if plain.len() > LABEL_LENGTH || plain.ends_with('.') {
            return None;
        }
        let stressed = line.spans.iter().all(|span| {
            !span.text.contains(char::is_alphanumeric)
                || ((span.strong || span.emphasis) && span.link.is_none())
        });
        let title = Title::new(plain, self.lexicon);
        let announces = plain.ends_with([':', '：']);
        let about_part = title.terms.any(&[Term::Request, Term::Response, Term::Parameters, Term::Example]);
        let is_label = (title.is_part && (alone || announces))
            || (stressed && (alone || title.is_part))
            || (announces && about_part);
        (is_label && title.text.contains(char::is_alphanumeric)).then_some(title)
    }

    fn prose(&mut self, text: Option<Text>, in_list: bool) {
        let Some(text) = text else { return };
        let lower = lowercase(&text.plain());
        if lower.contains(char::is_alphanumeric) {
            let place = text.place.clone();
            let is_label = self.label.as_ref().is_some_and(|label| label.lower == lower.trim());
            let announced_status =
                lower.ends_with([':', '：']).then(|| statuses_in(&lower, self.lexicon).pop()).flatten();
            let terms = self.lexicon.terms(&lower);
            let prose = Prose { terms, text, lower, in_list: in_list || is_label, announced_status };
            self.push(Content::Prose(prose), &place);
        }
    }
}

/// A text without its first `length` bytes.
fn skip(text: &Text, mut length: usize) -> Text {
    let mut spans = text.spans.clone();
    spans.retain_mut(|span| {
        let cut = span.text.floor_char_boundary(length);
        length -= cut;
        span.text.drain(..cut);
        !span.text.is_empty()
    });
    if let Some(first) = spans.first_mut() {
        first.text = first.text.trim_start_matches([' ', '-', '–', '—', ':']).to_owned();
    }
    Text { spans, place: text.place.clone() }
}

/// What joins the lines of a paragraph.
pub(super) fn space() -> Span {
    Span { text: " ".to_owned(), ..Span::default() }
}

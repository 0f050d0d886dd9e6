//! Paragraphs: their labels, routes and sentences.

use super::Scanner;
use crate::{
    document::{Code, Span, Text},
    extract::{
        lexicon::{Term, lowercase},
        page::{
            Content, Prose,
            route_lines::{self, RouteLine},
        },
        wire::{Standing, Target, find_route, leading_target, statuses_in},
    },
    model::Place,
};

impl Scanner<'_> {
    pub(super) fn paragraph(&mut self, lines: &[Text], in_list: bool) {
        let mut sentence: Option<Text> = None;
        for (index, line) in lines.iter().enumerate() {
            let plain = line.plain();
            // A line that goes on with the sentence before it only seems to start with a route.
            let runs_on = sentence.as_ref().and_then(|text| text.spans.last()).is_some_and(|last| {
                !last.code && !last.strong && last.text.ends_with(|c: char| c.is_lowercase() || c == ',')
            });
            let route =
                route_lines::read_line(line, &plain, self.announces_route(), self.lexicon).filter(|route| {
                    let goes_on = matches!(route, RouteLine::Whole(.., length) if *length < plain.len());
                    route.stands_apart() && !(runs_on && (goes_on || matches!(route, RouteLine::Methods(_))))
                });
            let label = route.is_none().then(|| self.label_of(line, &plain, lines.len() == 1)).flatten();
            if route.is_some() || label.is_some() || line.spans.first().is_some_and(|span| span.strong) {
                self.prose(sentence.take(), in_list);
            }
            match (route, label) {
                (Some(route), _) => {
                    if let RouteLine::Whole(.., length) = route {
                        sentence = Some(skip(line, length));
                        // A status above a route was of the call before.
                        self.label.take_if(|label| label.status.is_some());
                    }
                    self.route_line(route, &line.place, None);
                    continue;
                }
                (None, Some(label)) => self.set_label(label),
                (None, None) if lines.len() == 1 && self.answered_media(line, &plain) => return,
                (None, None)
                    if index == 0
                        && !self.gives_part(line)
                        && !self.is_name_line(&plain)
                        && self.field_paragraph(line, &lines[1..], in_list) =>
                {
                    return;
                }
                (None, None) => {}
            }
            self.lone_address(line, &plain);
            line.lines().iter().for_each(|line| self.labelled_line(line));
            match &mut sentence {
                Some(text) => {
                    text.spans.push(space());
                    text.spans.extend(line.spans.iter().cloned());
                }
                None => sentence = Some(line.clone()),
            }
        }
        self.prose(sentence, in_list);
    }

    /// Enters what a line or a heading of this level has of a route.
    pub(super) fn route_line(&mut self, line: RouteLine, place: &Place, heading: Option<u8>) {
        let standing = if let RouteLine::Whole(_, standing, _) = line { standing } else { Standing::Apart };
        if let RouteLine::Path(target) = &line {
            self.halves.surround(target, self.section().level);
            self.push(Content::Address { target: target.clone(), is_announced: true }, place);
        }
        let routes = self.halves.add(line, place, heading);
        self.routes(routes, standing);
    }

    /// Enters a URL or a path. It is a route if its section also names a method.
    pub(super) fn address(&mut self, target: Target, is_announced: bool, place: &Place) {
        if is_announced {
            return self.route_line(RouteLine::Path(target), place, None);
        }
        self.push(Content::Address { target: target.clone(), is_announced }, place);
        let routes = self.halves.offer(target, place);
        self.routes(routes, Standing::Apart);
    }

    /// Reads a URL or a path that is all of a line, or all after its label, and a name after a label.
    fn lone_address(&mut self, line: &Text, plain: &str) {
        let whole = |text: &str| {
            leading_target(text.trim(), false).filter(|(_, rest)| rest.is_empty()).map(|(target, _)| target)
        };
        // A URL that opens a section may have a remark after it: "`…/ping` Since 1.2".
        let opens = self.outline.pieces_of(self.section_id()).all(|id| self.outline[id].is_in_text());
        let opening = match &line.spans[..] {
            [url, remark]
                if opens
                    && url.code
                    && remark.text.trim_start().starts_with(|c: char| c.is_uppercase() || c == '(') =>
            {
                whole(&url.text)
            }
            _ => None,
        };
        if let Some(target) = whole(plain).or(opening) {
            return self.address(target, false, &line.place);
        }
        let Some((label, value)) = plain.split_once([':', '：']) else { return };
        if let Some(word) = route_lines::identifier(value.trim()).filter(|_| self.is_name_line(plain)) {
            self.push(Content::Name { word, is_announced: true }, &line.place);
        } else if let Some(target) = whole(value) {
            let terms = self.lexicon.terms(&lowercase(label));
            let ends_label = self
                .lexicon
                .scan(&lowercase(label))
                .last()
                .is_some_and(|(_, terms)| terms.has(Term::RouteLabel));
            let is_announced = ends_label
                && !terms.any(&[Term::BaseUrl, Term::Example, Term::Webhook])
                && (target.origin.is_none() || !label.trim().contains(' '));
            // After any other label, a whole URL is a link or an example.
            if !is_announced
                && target.origin.is_some()
                && !terms.any(&[Term::BaseUrl, Term::Example, Term::RouteLabel])
            {
                return;
            }
            if is_announced {
                self.halves.surround(&target, self.section().level);
            }
            self.push(Content::Address { target, is_announced }, &line.place);
        }
    }

    /// "Name: `list`"
    fn is_name_line(&self, plain: &str) -> bool {
        plain.split_once([':', '：']).is_some_and(|(label, value)| {
            label.starts_with(|c: char| !c.is_lowercase())
                && self.lexicon.only(&lowercase(label), &[Term::CallName, Term::MethodLabel])
                && route_lines::identifier(value.trim()).is_some()
        })
    }

    fn prose(&mut self, text: Option<Text>, in_list: bool) {
        let Some(text) = text else { return };
        let mut prose = Prose::new(text, in_list, self.lexicon);
        if !prose.lower.contains(char::is_alphanumeric) {
            return;
        }
        prose.in_list |= self.label.as_ref().is_some_and(|label| label.lower == prose.lower.trim());
        let place = prose.text.place.clone();
        // Its routes go first, so that it stays right above the block that it leads in to.
        let mut rest = prose.plain.as_str();
        while let Some((before, routes, after)) = find_route(rest, &place) {
            let opens = before.trim().is_empty() && rest.len() == prose.plain.len();
            self.routes(routes, if opens { Standing::Opening } else { Standing::Mentioned });
            rest = after;
        }
        // "Returns `{"paused": true}`."
        let answers = prose.sentences().filter(|sentence| {
            sentence.terms.has(Term::Returns)
                && !sentence.terms.any(&[Term::Error, Term::Aside, Term::Containing])
                && statuses_in(sentence.lower, self.lexicon).iter().all(|status| *status < 300)
        });
        let is_object = |code: &&str| {
            serde_json::from_str::<serde_json::Map<_, _>>(code).is_ok_and(|members| !members.is_empty())
        };
        let json = answers
            .flat_map(|sentence| sentence.code())
            .find(is_object)
            .filter(|_| !in_list)
            .map(str::to_owned);
        self.push(Content::Prose(prose), &place);
        if let Some(text) = json {
            self.code(&Code { title: "Response".to_owned(), text, place, ..Code::default() });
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

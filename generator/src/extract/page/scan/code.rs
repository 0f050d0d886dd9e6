//! Blocks of code, and the components of site generators.

use std::sync::Arc;

use super::Scanner;
use crate::{
    document::{Block, Code, Component, Heading},
    extract::{
        lexicon::Term,
        listing::{self, Listing, TypeExpr},
        page::{Content, Listed, Plain, Title},
        wire::{
            Message, Reading, Route, Standing, holds_messages, leading_methods, leading_route,
            leading_target, read_messages,
        },
    },
};

impl Scanner<'_> {
    pub(super) fn code(&mut self, code: &Code) {
        let outer = self.label.clone();
        self.relabel(&code.title);
        let messages = read_messages(
            code,
            &mut Reading { vocabulary: self.lexicon.vocabulary, findings: self.findings },
        );
        let is_data = holds_messages(&code.language) && !code.language.contains("sh")
            || matches!(&*code.language, "csv" | "xml" | "html");
        if let Some(listing) = self.typed_lines(code, &messages).filter(|_| is_data) {
            self.push(Content::Listing(Listed { listing, column: None }), &code.place);
            self.label = outer;
            return;
        }
        if is_data && messages.iter().all(|message| matches!(message, Message::Remark(_))) {
            let plain = Plain { language: code.language.clone(), text: code.text.trim().to_owned() };
            self.push(Content::Text(plain), &code.place);
        }
        for message in messages {
            let (content, place) = match message {
                Message::Request(request) => {
                    let place = request.route.place.clone();
                    (Content::Request(request), place)
                }
                Message::Response(reply) => {
                    let place = reply.place.clone();
                    (Content::Response(reply), place)
                }
                Message::Json(payload) => {
                    let place = payload.place.clone();
                    (Content::Json(payload), place)
                }
                Message::Headers(headers) => (Content::Headers(headers), code.place.clone()),
                Message::Url(target) => {
                    self.address(target, self.announces_route(), &code.place);
                    continue;
                }
                Message::Remark(remark) => {
                    self.relabel(&remark);
                    continue;
                }
            };
            self.push(content, &place);
        }
        self.label = outer;
    }

    /// Lines such as `page: integer` look like headers, but are fields where the title says so.
    fn typed_lines(&self, code: &Code, messages: &[Message]) -> Option<Listing> {
        let terms = self.title().terms;
        let are_fields = terms.any(&[Term::Parameters, Term::InQuery, Term::InBody, Term::InForm, Term::Response])
                && !terms.has(Term::InHeader)
// An event stream has JSON after its names.
&& !code.text.contains("{\"")
                && messages.iter().all(|message| matches!(message, Message::Headers(_) | Message::Remark(_)));
        match are_fields.then(|| listing::read_sketch(code, 0, self.lexicon.vocabulary))?? {
            TypeExpr::Object(entries) => Some(Listing::Fields(entries)),
            _ => None,
        }
    }

    /// Reads a comment that holds JSON about the next block, or a route.
    pub(super) fn comment(&mut self, code: &Code) {
        if let Ok(hint) = serde_json::from_str(&code.text) {
            self.push(Content::Hint(hint), &code.place);
        } else if let Some((routes, "")) = leading_route(code.text.trim(), &code.place) {
            self.routes(routes, Standing::Mentioned);
        }
    }

    /// Takes a text as the label if it says which way what follows travels.
    fn relabel(&mut self, text: &str) {
        let title = Title::new(text, self.lexicon);
        if title.status.is_some() || title.terms.any(&[Term::Request, Term::Response, Term::Error]) {
            self.label = Some(Arc::new(title));
        }
    }

    /// Reads a component. A field takes its description from `rest` if that was too long to be its text.
    pub(super) fn component(&mut self, component: &Component, rest: &mut &[Block]) {
        if self.route_component(component) {
            return;
        }
        let mut described = component.clone();
        let mut after = *rest;
        if let ([], [Block::Paragraph(lines), others @ ..]) = (&component.text.spans[..], *rest) {
            let spaced =
                lines.iter().flat_map(|line| line.spans.iter().cloned().chain([super::prose::space()]));
            described.text.spans.extend(spaced);
            after = others;
        }
        if let Some(entry) =
            self.read(|context, findings| listing::read_component(&described, context, findings))
        {
            *rest = after;
            self.relabel_once(&component.name);
            return self.entry(entry, component.depth);
        }
        let status = attribute(component, &["status", "httpcode", "code"]).unwrap_or_default();
        self.relabel_once(&format!("{} {status}", component.name));
        self.paragraph(std::slice::from_ref(&component.text), false);
    }

    /// Reads a component with a method, and with a path as an attribute or as its text.
    fn route_component(&mut self, component: &Component) -> bool {
        let text = component.text.plain();
        let path = attribute(component, &["path", "url", "endpoint", "route"]);
        let methods = attribute(component, &["method", "verb"]).and_then(leading_methods);
        let Some(((methods, _), (mut target, _))) = methods.zip(leading_target(path.unwrap_or(&text), true))
        else {
            return false;
        };
        let base = attribute(component, &["baseurl", "host"]).and_then(|base| leading_target(base, false));
        if let Some((base, _)) = base {
            target = target.under(&base);
        }
        let summary = attribute(component, &["summary", "title"]);
        let is_titled =
            self.outline.pieces_of(self.section_id()).all(|id| self.outline[id].request().is_none())
                && summary == Some(&self.section().title.text);
        if let Some(summary) = summary.filter(|_| !is_titled) {
            let heading = Heading { level: u8::MAX, text: component.text.clone(), anchors: Vec::new() };
            self.open_section(&heading, Title::new(summary, self.lexicon));
        }
        self.label = None;
        let place = &component.text.place;
        self.routes(Route::each(&methods, &target, place), Standing::Apart);
        let body = component.attributes.iter().find(|(key, _)| self.lexicon.is(Term::InBody, key));
        if let Some((_, body)) = body {
            // JSX puts braces around an object.
            let text = body
                .strip_prefix('{')
                .filter(|rest| rest.starts_with(['{', '[']))
                .and_then(|rest| rest.strip_suffix('}'));
            let text = text.unwrap_or(body).to_owned();
            self.code(&Code { title: "Request".to_owned(), text, place: place.clone(), ..Code::default() });
        }
        if path.is_some() {
            self.paragraph(std::slice::from_ref(&component.text), false);
        }
        true
    }

    /// Labels what follows by a component's name, such as `responsefield`, unless it has that label.
    fn relabel_once(&mut self, name: &str) {
        let spaced = name
            .replace("response", " response ")
            .replace("request", " request ")
            .replace("parameter", "param")
            .replace("param", " request ");
        if self.label.as_ref().is_none_or(|label| label.text != spaced.trim()) {
            self.relabel(&spaced);
        }
    }
}

fn attribute<'c>(component: &'c Component, keys: &[&str]) -> Option<&'c str> {
    keys.iter().find_map(|key| component.attributes.get(*key)).map(String::as_str)
}

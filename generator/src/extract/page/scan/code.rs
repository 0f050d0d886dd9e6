//! Blocks of code, and the components of site generators.

use std::sync::Arc;

use super::Scanner;
use crate::{
    document::{Block, Code, Component, Heading},
    extract::{
        lexicon::Term,
        listing,
        page::{Content, Title, route_lines::RouteLine},
        wire::{Message, Route, Standing, leading_methods, leading_target, read_messages},
    },
};

impl Scanner<'_> {
    pub(super) fn code(&mut self, code: &Code) {
        let outer = self.label.clone();
        self.relabel(&code.title);
        for message in read_messages(code, self.findings) {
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
                Message::Url(target) if self.announces_route() => {
                    let routes = self.halves.add(RouteLine::Path(target.clone()), &code.place, None);
                    self.routes(routes, Standing::Declared);
                    (Content::Url(target), code.place.clone())
                }
                Message::Url(target) => {
                    let routes = self.halves.offer(target.clone(), &code.place);
                    self.routes(routes, Standing::Declared);
                    (Content::Url(target), code.place.clone())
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
            target.origin = base.origin;
            target.path.insert_str(0, base.path.trim_end_matches('/'));
        }
        if let Some(summary) = attribute(component, &["summary", "title"]) {
            let heading = Heading { level: u8::MAX, text: component.text.clone(), anchors: Vec::new() };
            self.open_section(&heading, Title::new(summary, self.lexicon));
        }
        self.label = None;
        let route = |method| Route { method, target: target.clone(), place: component.text.place.clone() };
        self.routes(methods.into_iter().map(route).collect(), Standing::Declared);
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
            .replace("param", " request ");
        if self.label.as_ref().is_none_or(|label| label.text != spaced.trim()) {
            self.relabel(&spaced);
        }
    }
}

fn attribute<'c>(component: &'c Component, keys: &[&str]) -> Option<&'c str> {
    keys.iter().find_map(|key| component.attributes.get(*key)).map(String::as_str)
}

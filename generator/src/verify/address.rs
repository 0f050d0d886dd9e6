//! URLs, and the operations that they belong to.

use percent_encoding::{AsciiSet, CONTROLS, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::model::{Location, Method, Model, Operation, Style, placeholders, skeleton};

const RESERVED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');
/// Digests and addresses keep their look in a path: some servers route before they decode.
const IN_SEGMENT: &AsciiSet = &RESERVED.remove(b':').remove(b'@').remove(b',');
const ILLEGAL: &AsciiSet = &CONTROLS
    .add(b' ')
    .add(b'"')
    .add(b'<')
    .add(b'>')
    .add(b'\\')
    .add(b'^')
    .add(b'`')
    .add(b'{')
    .add(b'|')
    .add(b'}');

pub(super) fn encode(text: &str) -> String {
    utf8_percent_encode(text, RESERVED).to_string()
}

pub(super) fn decode(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}

pub(super) fn query_text(pairs: &[(String, String)]) -> String {
    pairs
        .iter()
        .map(|(name, value)| format!("{}={}", encode(name), encode(value)))
        .collect::<Vec<_>>()
        .join("&")
}

pub(super) fn query_pairs(query: &str) -> Vec<(String, String)> {
    let pairs =
        query.split('&').filter(|pair| !pair.is_empty()).map(|it| it.split_once('=').unwrap_or((it, "")));
    pairs.map(|(name, value)| (decode(name), decode(&value.replace('+', " ")))).collect()
}

/// An `http` or `https` URL with no user name in it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Url {
    /// In lower case, and with no default port.
    pub origin: String,
    /// It starts with a slash.
    pub path: String,
    pub query: String,
}

impl Url {
    pub fn parse(text: &str) -> Option<Self> {
        let (scheme, rest) = text.split_once("://")?;
        let (host, target) = rest.split_at(rest.find(['/', '?', '#']).unwrap_or(rest.len()));
        let (scheme, host) = (scheme.to_ascii_lowercase(), host.to_ascii_lowercase());
        let usual_port = match &*scheme {
            "http" => ":80",
            "https" => ":443",
            _ => return None,
        };
        let is_host =
            !host.is_empty() && host.chars().all(|c| c.is_ascii_alphanumeric() || "-._:[]".contains(c));
        let origin = format!("{scheme}://{}", host.strip_suffix(usual_port).unwrap_or(&host));
        is_host.then(|| Self::at(&origin, target))
    }

    /// `target` is a path, perhaps with a query. Whatever it holds, the origin stays.
    pub fn at(origin: &str, target: &str) -> Self {
        let target = utf8_percent_encode(target.split('#').next().unwrap_or_default(), ILLEGAL).to_string();
        let (path, query) = target.split_once('?').unwrap_or((&target, ""));
        let mut segments = Vec::new();
        for segment in path.strip_prefix('/').unwrap_or(path).split('/') {
            match &*decode(segment) {
                "." => {}
                ".." => _ = segments.pop(),
                _ => segments.push(segment),
            }
        }
        Self { origin: origin.to_owned(), path: format!("/{}", segments.join("/")), query: query.to_owned() }
    }

    /// Where a link in the answer to this URL leads.
    pub fn join(&self, href: &str) -> Option<Self> {
        let scheme = self.origin.split_once("//")?.0;
        match href.find([':', '/', '?', '#']).map(|at| (at, &href[at..=at])) {
            Some((_, ":")) => Self::parse(href),
            _ if href.starts_with("//") => Self::parse(&format!("{scheme}{href}")),
            Some((0, "/")) => Some(Self::at(&self.origin, href)),
            Some((0, _)) => Some(Self::at(&self.origin, &format!("{}{href}", self.path))),
            _ => Some(Self::at(&self.origin, &format!("{}/{href}", self.path.rsplit_once('/')?.0))),
        }
    }

    pub fn target(&self) -> String {
        if self.query.is_empty() { self.path.clone() } else { format!("{}?{}", self.path, self.query) }
    }
}

/// The operations as they stand under one base path. Those that the pages put on another host are not among them.
pub(super) struct Routes<'m> {
    pub all: Vec<(&'m Operation, String)>,
}

impl<'m> Routes<'m> {
    pub fn new(model: &'m Model, base_path: &str) -> Self {
        let mount = base_path.strip_suffix(&model.base_path).unwrap_or_default();
        let template = |operation: &'m Operation| match &operation.server {
            None => Some((operation, format!("{base_path}{}", operation.path))),
            Some(server) if server.origin.is_some() && server.origin != model.origin => None,
            Some(server) => Some((operation, format!("{mount}{}{}", server.base_path, operation.path))),
        };
        Self { all: model.operations.iter().filter_map(template).collect() }
    }

    /// Its whole path, with the names of its parameters between braces.
    pub fn template(&self, operation: &Operation) -> &str {
        self.all.iter().find(|(own, _)| own.id == operation.id).map_or("", |(_, template)| template)
    }

    /// The operation with the most text in common with the path, and the values of its parameters.
    /// With no method it is a GET wherever the best path has one.
    pub fn find(&self, method: Option<Method>, path: &str) -> Option<(&'m Operation, Vec<String>)> {
        let fitting = self.all.iter().filter(|(it, _)| method.is_none_or(|method| method == it.method));
        let matches = fitting.filter_map(|(operation, template)| {
            let values = values_in(operation, template.trim_end_matches('/'), path.trim_end_matches('/'))?;
            let text = skeleton(template.trim_end_matches('/')).len() - 2 * values.len();
            let rank =
                (text, template.ends_with('/') == path.ends_with('/'), operation.method == Method::Get);
            Some((rank, *operation, values))
        });
        matches.max_by_key(|(rank, ..)| *rank).map(|(_, operation, values)| (operation, values))
    }

    /// None if a value would make it another path.
    pub fn path(&self, operation: &Operation, values: &[String]) -> Option<String> {
        let template = self.template(operation);
        let mut literals = template.split(['{', '}']).step_by(2);
        let mut path = literals.next()?.to_owned();
        for ((name, literal), value) in placeholders(template).zip(literals).zip(values) {
            let parts = if spans(operation, name) { value.split('/').collect() } else { vec![&**value] };
            if parts.iter().any(|part| ["", ".", ".."].contains(part)) {
                return None;
            }
            let parts: Vec<_> =
                parts.iter().map(|part| utf8_percent_encode(part, IN_SEGMENT).to_string()).collect();
            path += &(parts.join("/") + literal);
        }
        (placeholders(template).count() == values.len()).then_some(path)
    }
}

fn spans(operation: &Operation, name: &str) -> bool {
    let mut parameters = operation.parameters.iter();
    parameters.any(|it| it.location == Location::Path && it.field.name == name && it.style == Style::Slashes)
}

fn values_in(operation: &Operation, template: &str, path: &str) -> Option<Vec<String>> {
    let Some((literal, rest)) = template.split_once('{') else { return (template == path).then(Vec::new) };
    let ((name, rest), path) = (rest.split_once('}')?, path.strip_prefix(literal)?);
    let longest = path.find('/').filter(|_| !spans(operation, name)).unwrap_or(path.len());
    (1..=longest).rev().find_map(|end| {
        let (value, after) = path.split_at_checked(end)?;
        let mut values = values_in(operation, rest, after)?;
        values.insert(0, decode(value));
        Some(values)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_link_is_resolved_and_keeps_its_true_origin() {
        let page = Url::parse("HTTP://Api.test:80/v1/books?page=1").unwrap();
        for (href, wanted) in [
            ("?page=2", Some("http://api.test/v1/books?page=2")),
            ("authors/é 1#top", Some("http://api.test/v1/authors/%C3%A9%201")),
            ("/a/%2e%2e/../b/", Some("http://api.test/b/")),
            ("//other.test/x", Some("http://other.test/x")),
            ("https://api.test/x", Some("https://api.test/x")),
            ("/\\other.test", Some("http://api.test/%5Cother.test")),
            ("http://api.test@other.test/", None),
            ("mailto:a@api.test", None),
        ] {
            let joined = page.join(href).map(|url| url.origin.clone() + &url.target());
            assert_eq!(joined.as_deref(), wanted, "{href}");
        }
    }
}

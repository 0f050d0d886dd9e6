//! Path templates. axum's own cannot hold `{id}.json`, nor `{id}` beside `{org_id}`.

use std::borrow::Cow;

use percent_encoding::percent_decode_str;

use super::operation::Parameter;
use super::pairs::Style;
use super::{Error, Operation};

/// The most segments that one parameter may span, which bounds the work of matching.
const MOST_SPANNED: usize = 256;

/// A path's decoded segments. After a final slash there is an empty one.
pub(crate) fn segments(path: &str) -> Result<Vec<Cow<'_, str>>, Error> {
    let decoded = path.split('/').skip(1).map(|segment| percent_decode_str(segment).decode_utf8());
    decoded.collect::<Result<_, _>>().map_err(|_| Error::bad_input("the path is not UTF-8"))
}

/// An operation's whole path, ready to match.
pub(crate) struct Template {
    segments: Vec<Segment>,
    has_final_slash: bool,
}

/// Literal text, then any number of parameters, each with the literal text after it.
struct Segment {
    start: String,
    parameters: Vec<(&'static str, &'static str)>,
    /// One of them may hold slashes.
    spans: bool,
}

/// Path parameters by name.
pub(crate) type Captures = Vec<(&'static str, String)>;

impl Template {
    pub(crate) fn new(base_path: &str, operation: &Operation) -> Self {
        let literal = |text: &str| {
            let start = percent_decode_str(text).decode_utf8_lossy().into_owned();
            Segment { start, parameters: Vec::new(), spans: false }
        };
        let spans = |name: &str| {
            let mut all = operation.parameters.iter();
            all.any(|own| matches!(own, Parameter::Path(field, Style::Slashes) if field.name == name))
        };
        let segment = |text: &'static str| {
            let mut pieces = text.split('{');
            let start = literal(pieces.next().unwrap_or_default());
            let parameters: Vec<_> = pieces.filter_map(|piece| piece.split_once('}')).collect();
            Segment { spans: parameters.iter().any(|(name, _)| spans(name)), parameters, ..start }
        };
        let base = base_path.split('/').filter(|text| !text.is_empty()).map(literal);
        let own = operation.path.trim_matches('/').split_terminator('/').map(segment);
        Self { segments: base.chain(own).collect(), has_final_slash: operation.path.ends_with('/') }
    }

    /// Higher for the more literal of two templates: `/users/me`, `/users/{id}.json`, `/users/{id}`.
    pub(crate) fn precedence(&self) -> Vec<usize> {
        let literal = |segment: &Segment| match segment.parameters.as_slice() {
            [] => usize::MAX,
            parameters => segment.start.len() + parameters.iter().map(|(_, text)| text.len()).sum::<usize>(),
        };
        self.segments.iter().map(literal).collect()
    }

    pub(crate) fn spans(&self) -> bool {
        self.segments.iter().any(|segment| segment.spans)
    }

    /// A final slash is ignored, unless it can be a part of a parameter.
    pub(crate) fn captures(&self, path: &[Cow<'_, str>]) -> Option<Captures> {
        match path.split_last() {
            Some((last, rest)) if last.is_empty() && self.has_final_slash => captures(&self.segments, rest),
            Some((last, rest)) if last.is_empty() => {
                captures(&self.segments, path).or_else(|| captures(&self.segments, rest))
            }
            _ => captures(&self.segments, path),
        }
    }
}

fn captures(template: &[Segment], path: &[Cow<'_, str>]) -> Option<Captures> {
    let Some((first, others)) = template.split_first() else { return path.is_empty().then(Vec::new) };
    if !first.spans {
        let (text, rest) = path.split_first()?;
        return Some([first.captures(text)?, captures(others, rest)?].concat());
    }
    (1..=path.len().min(MOST_SPANNED)).rev().find_map(|count| {
        let (own, rest) = path.split_at(count);
        let later = captures(others, rest)?;
        let own = first.captures(&own.join("/"))?;
        // These would lead out of a folder that a handler joins them to.
        let leads_out = |value: &str| value.starts_with('/') || value.split('/').any(|part| matches!(part, "." | ".."));
        (!own.iter().any(|(_, value)| leads_out(value))).then(|| [own, later].concat())
    })
}

impl Segment {
    fn captures(&self, text: &str) -> Option<Captures> {
        let (mut captures, mut rest) = (Vec::new(), text.strip_prefix(&self.start)?);
        for (index, (name, literal)) in self.parameters.iter().enumerate() {
            let (value, after) = if index + 1 == self.parameters.len() {
                (rest.strip_suffix(literal)?, "")
            } else {
                rest.split_once(literal)?
            };
            if value.is_empty() {
                return None;
            }
            captures.push((*name, value.to_owned()));
            rest = after;
        }
        rest.is_empty().then_some(captures)
    }
}

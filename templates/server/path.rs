//! Path templates. axum's own cannot hold `{id}.json`, nor `{id}` beside `{org_id}`.

use std::borrow::Cow;

use percent_encoding::percent_decode_str;

/// A path's decoded segments. Empty ones are left out, so a trailing slash makes no difference.
pub(crate) fn segments(path: &str) -> Vec<Cow<'_, str>> {
    let segments = path.split('/').filter(|segment| !segment.is_empty());
    segments.map(|segment| percent_decode_str(segment).decode_utf8_lossy()).collect()
}

/// An operation's whole path, ready to match.
pub(crate) struct Template(Vec<Segment>);

/// Literal text, then any number of parameters, each with the literal text after it.
struct Segment {
    start: Cow<'static, str>,
    parameters: Vec<(&'static str, &'static str)>,
}

/// Path parameters by name.
pub(crate) type Captures = Vec<(&'static str, String)>;

impl Template {
    pub(crate) fn new(base_path: &str, path: &'static str) -> Self {
        let segment = |text: &'static str| {
            let mut pieces = text.split('{');
            let start = percent_decode_str(pieces.next().unwrap_or_default()).decode_utf8_lossy();
            Segment { start, parameters: pieces.filter_map(|piece| piece.split_once('}')).collect() }
        };
        let literal =
            |text: Cow<'_, str>| Segment { start: text.into_owned().into(), parameters: Vec::new() };
        let base = segments(base_path).into_iter().map(literal);
        Self(base.chain(path.split('/').filter(|text| !text.is_empty()).map(segment)).collect())
    }

    /// Higher for the more literal of two templates: `/users/me`, `/users/{id}.json`, `/users/{id}`.
    pub(crate) fn precedence(&self) -> Vec<usize> {
        let literal = |segment: &Segment| match segment.parameters.as_slice() {
            [] => usize::MAX,
            parameters => segment.start.len() + parameters.iter().map(|(_, text)| text.len()).sum::<usize>(),
        };
        self.0.iter().map(literal).collect()
    }

    pub(crate) fn captures(&self, path: &[Cow<'_, str>]) -> Option<Captures> {
        if path.len() != self.0.len() {
            return None;
        }
        let mut captures = Vec::new();
        for (segment, text) in self.0.iter().zip(path) {
            let mut rest = text.strip_prefix(&*segment.start)?;
            for (index, (name, literal)) in segment.parameters.iter().enumerate() {
                let (value, after) = if index + 1 == segment.parameters.len() {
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
            if !rest.is_empty() {
                return None;
            }
        }
        Some(captures)
    }
}

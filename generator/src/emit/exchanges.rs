//! The pages' examples as requests and the responses that answer them.

use std::collections::HashMap;

use crate::model::{Example, Model, Operation, Outcome, Place, Shape, Style, Subject, placeholders};

pub(crate) struct Exchanges<'a> {
    requests: HashMap<&'a str, Vec<Request<'a>>>,
    responses: HashMap<&'a str, Vec<Answer<'a>>>,
    /// The first value that the pages show of each shape, outside requests.
    values: HashMap<&'a Shape, &'a Example>,
}

/// A documented request that the model accepts.
#[derive(Clone, Copy)]
pub(crate) struct Request<'a> {
    pub example: &'a Example,
    pub target: Option<&'a str>,
    pub anonymous: bool,
}

/// A documented response.
#[derive(Clone, Copy)]
pub(crate) struct Answer<'a> {
    pub example: &'a Example,
    pub status: u16,
    request: Option<&'a Place>,
}

impl Answer<'_> {
    /// Whether both are shown with one status for one request, or for none.
    pub fn has_the_request_of(&self, other: &Self) -> bool {
        (self.status, self.request) == (other.status, other.request)
    }
}

impl<'a> Exchanges<'a> {
    pub fn new(model: &'a Model) -> Self {
        let operations: HashMap<&str, &Operation> =
            model.operations.iter().map(|own| (&*own.id, own)).collect();
        let mut all = Self { requests: HashMap::new(), responses: HashMap::new(), values: HashMap::new() };
        for example in &model.examples {
            let shape = match &example.subject {
                Subject::Request { operation, target, anonymous } => {
                    let request = Request { example, target: target.as_deref(), anonymous: *anonymous };
                    all.requests
                        .entry(operation)
                        .or_default()
                        .extend((example.outcome != Outcome::Unusable).then_some(request));
                    None
                }
                Subject::Response { operation, status, request } => {
                    let answer = Answer { example, status: *status, request: request.as_ref() };
                    all.responses.entry(operation).or_default().push(answer);
                    operations.get(&**operation).and_then(|own| own.response(*status)?.shape.as_ref())
                }
                Subject::Value { shape } => Some(shape),
            };
            if let Some(shape @ Shape::Named(_)) = shape.filter(|_| example.valid_body().is_some()) {
                all.values.entry(shape).or_insert(example);
            }
        }
        all
    }

    pub fn requests(&self, operation: &Operation) -> &[Request<'a>] {
        self.requests.get(&*operation.id).map_or(&[], Vec::as_slice)
    }

    pub fn responses(&self, operation: &Operation) -> &[Answer<'a>] {
        self.responses.get(&*operation.id).map_or(&[], Vec::as_slice)
    }

    /// The request that a response answers.
    pub fn request_of(&self, operation: &Operation, answer: &Answer) -> Option<Request<'a>> {
        self.requests(operation)
            .iter()
            .find(|request| answer.request == Some(&request.example.place))
            .copied()
    }

    /// The responses that answer a request.
    pub fn answers_to(&self, operation: &Operation, request: &Request) -> Vec<Answer<'a>> {
        let own = |answer: &&Answer| answer.request == Some(&request.example.place);
        self.responses(operation).iter().filter(own).copied().collect()
    }

    /// The first request that has a credential, has a body if one is needed, and is not shown to fail.
    pub fn usual_request(&self, operation: &Operation) -> Option<&'a Example> {
        let usual = |request: &&Request| {
            let answers = self.answers_to(operation, request);
            !request.anonymous
                && (operation.body.is_none() || request.example.valid_body().is_some())
                && (answers.is_empty() || answers.iter().any(|answer| answer.status < 400))
        };
        self.requests(operation).iter().find(usual).map(|request| request.example)
    }

    /// The path parameters of the usual request, where they are plain text that fills a segment or its start.
    pub fn path_values<'o>(&self, operation: &'o Operation) -> Vec<(&'o str, &'a str)> {
        let Some(Subject::Request { target: Some(target), .. }) =
            self.usual_request(operation).map(|own| &own.subject)
        else {
            return Vec::new();
        };
        let path = target.split('?').next().unwrap_or_default();
        let value = |(template, text): (&'o str, &'a str)| {
            let name = placeholders(template).next()?;
            let text = text.strip_suffix(template.strip_prefix('{')?.split_once('}')?.1)?;
            let plain = text.starts_with(char::is_alphanumeric) && !text.contains(['%', '{', '<']);
            plain.then_some((name, text))
        };
        // A parameter that holds slashes has the segments that the template has no place for.
        let count = |path: &str| path.trim_end_matches('/').matches('/').count();
        let (mut rest, mut spare) = (path, count(path).saturating_sub(count(&operation.path)));
        let spans = |name| {
            operation.parameters.iter().any(|own| own.field.name == name && own.style == Style::Slashes)
        };
        let segment = |template: &'o str| {
            let inner = if placeholders(template).any(spans) { std::mem::take(&mut spare) } else { 0 };
            let end = rest.match_indices('/').nth(inner).map_or(rest.len(), |(at, _)| at);
            let text = &rest[..end];
            rest = rest.get(end + 1..).unwrap_or_default();
            (template, text)
        };
        operation.path.split('/').map(segment).filter_map(value).collect()
    }

    pub fn value_of(&self, shape: &Shape) -> Option<&'a Example> {
        self.values.get(shape).copied()
    }
}

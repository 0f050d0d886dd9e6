//! Operations, with their parameters, bodies and responses.

use std::collections::{HashMap, HashSet};

use serde_json::Value;

use super::{Object, Set, Writer, examples::Owner, object, paragraphs, security, server};
use crate::{
    emit::{spelling, status::reason},
    model::{
        Body, Encoding, Field, Framing, Location, Operation, Parameter, Response, Shape, Style, is_json,
        placeholders, skeleton,
    },
};

impl<'a> Writer<'a> {
    pub(super) fn paths(&self) -> Object {
        let mut paths = Object::new();
        // OpenAPI forbids paths that differ only in their parameters' names, so the first spelling serves all.
        let mut spellings = HashMap::new();
        for operation in &self.model.operations {
            let path = *spellings.entry(skeleton(&operation.path)).or_insert(operation.path.as_str());
            let key = if path.starts_with('/') { path.to_owned() } else { format!("/{path}") };
            let method = operation.method.as_str().to_ascii_lowercase();
            paths.entry(key).or_insert(Value::Null)[method] = self.operation(operation, path).into();
        }
        paths
    }

    fn operation(&self, operation: &'a Operation, path: &str) -> Object {
        let mut entry = object([("operationId", operation.id.as_str().into())]);
        entry.set("tags", vec![operation.resource.as_str()]);
        entry.set_filled("summary", operation.summary.as_str());
        let needs = security::sentence(&operation.access);
        entry.set_filled("description", paragraphs([&operation.description, &needs]));
        entry.set_filled("deprecated", operation.deprecated);
        let own_server = operation.server.as_ref().map(|own| vec![server(self.model.base_url(Some(own)))]);
        entry.set_filled("servers", own_server);
        security::restrict(&mut entry, &operation.access, self.model);
        entry.set_filled("parameters", self.parameters(operation, path));
        entry.set_filled("requestBody", operation.body.as_ref().map(|body| self.body(operation, body)));

        let mut responses = Object::new();
        for response in &operation.responses {
            responses.set(&response.status.to_string(), self.response(operation, response));
        }
        // Some generators that read 3.0 take `default` for a second kind of success, and give up.
        let other_errors: &[&str] = if self.is_3_0() { &["4XX", "5XX"] } else { &["default"] };
        for key in other_errors {
            responses.set(key, object([("$ref", "#/components/responses/Error".into())]));
        }
        entry.set("responses", responses);
        entry
    }

    fn parameters(&self, operation: &Operation, path: &str) -> Vec<Object> {
        let renames: HashMap<_, _> = placeholders(&operation.path).zip(placeholders(path)).collect();
        let mut seen = HashSet::new();
        let mut parameters = Vec::new();
        for parameter in &operation.parameters {
            let fields = match (parameter.location, parameter.style) {
                (Location::Query, Style::Dots) => self.dotted(&parameter.field, &mut Vec::new()),
                _ => vec![parameter.field.clone()],
            };
            for mut field in fields {
                field.name = match parameter.location {
                    Location::Path => renames.get(&*field.name).map_or(field.name, |name| (*name).to_owned()),
                    Location::Query => spelling::name(self.model, &field, parameter.style),
                    Location::Header => field.name,
                };
                if seen.insert((parameter.location, field.name.clone())) {
                    parameters.push(self.parameter(parameter, &field));
                }
            }
        }
        parameters
    }

    /// `field` is the parameter, or a part of it, under the name that is sent.
    fn parameter(&self, parameter: &Parameter, field: &Field) -> Object {
        let location = match parameter.location {
            Location::Path => "path",
            Location::Query => "query",
            Location::Header => "header",
        };
        let mut entry = object([("name", field.name.as_str().into()), ("in", location.into())]);
        entry.set_filled("required", parameter.location == Location::Path || parameter.fixed.is_some());
        entry.extend(self.header(field));
        if let Some(value) = parameter.fixed.as_deref() {
            entry.set("schema", self.only(value));
        } else if parameter.style == Style::Json {
            let media: Object = entry.shift_remove_entry("schema").into_iter().collect();
            entry.set("content", object([(Encoding::Json.media_type(), media.into())]));
        } else {
            entry.extend(self.style(&field.shape, parameter.style, parameter.location));
        }
        if parameter.style == Style::Slashes {
            entry.set("description", paragraphs([&field.description, "Slashes in it are sent unescaped."]));
        }
        entry.set_filled("x-odata-filter", parameter.odata_filter);
        entry
    }

    /// A header object, which is a parameter without its name and location.
    fn header(&self, field: &Field) -> Object {
        let mut entry = Object::new();
        entry.set_filled("description", field.description.as_str());
        entry.set_filled("required", field.required);
        entry.set_filled("deprecated", field.deprecated);
        entry.set("schema", self.bare_field(field));
        entry
    }

    fn body(&self, operation: &'a Operation, body: &Body) -> Object {
        let mut content = Object::new();
        for encoding in &body.encodings {
            // One copy of the examples is enough.
            let owner = content.is_empty().then_some(Owner::Request(&operation.id));
            let mut media = match (encoding, self.model.underlying(&body.shape)) {
                (Encoding::Lines, Shape::Array(item)) => {
                    let lists = owner.map(|owner| self.examples.of(owner, &body.shape)).unwrap_or_default();
                    let firsts = lists.iter().filter_map(|list| list.get(0).cloned()).collect();
                    streamed(with_examples(self.shape(item), firsts), Some(Framing::Lines))
                }
                _ => self.media(&body.shape, owner),
            };
            if matches!(encoding, Encoding::Form | Encoding::Multipart) {
                self.spell_form(&mut media, body);
            }
            content.entry(body.media_type_in(*encoding)).or_insert(media.into());
        }
        object([("required", (!body.optional).into()), ("content", content.into())])
    }

    fn response(&self, operation: &'a Operation, response: &Response) -> Object {
        let description =
            if response.description.is_empty() { reason(response.status) } else { &response.description };
        let mut entry = object([("description", description.into())]);
        let headers = response.headers.iter().map(|field| (field.name.clone(), self.header(field).into()));
        entry.set_filled("headers", headers.collect::<Object>());
        if let Some(shape) = &response.shape {
            let media_type = response.sent_as();
            let media = self.media(shape, Some(Owner::Response(&operation.id, response.status)));
            let mut content = Object::new();
            // OpenAPI ignores a parameter called `Accept`: tools ask for the media types that are listed here.
            let is_alike = |asked: &&str| response.status < 300 && is_json(asked) && is_json(media_type);
            if let Some(asked) = fixed_accept(operation).filter(is_alike) {
                content.set(asked, self.media(shape, None));
            }
            content.set(media_type, streamed(media, self.model.framing(shape, media_type)));
            for other in &response.alternatives {
                let text = other.example.clone().filter(|_| other.shape == Shape::String).map(Value::from);
                let media = with_examples(self.shape(&other.shape), Vec::from_iter(text));
                content.set(
                    &other.media_type,
                    streamed(media, self.model.framing(&other.shape, &other.media_type)),
                );
            }
            // When the generated server refuses a request by itself, it answers in plain JSON.
            if response.status >= 400
                && media_type.ends_with("+json")
                && !content.contains_key(Encoding::Json.media_type())
            {
                content.set(Encoding::Json.media_type(), self.media(shape, None));
            }
            entry.set("content", content);
        } else if response.status >= 400 {
            entry.set("content", self.error_content());
        }
        entry
    }

    /// A server can refuse any request, whichever statuses the pages list for it.
    pub(super) fn shared_responses(&self) -> Object {
        if self.model.operations.is_empty() {
            return Object::new();
        }
        let error = [("description", "The request failed.".into()), ("content", self.error_content().into())];
        object([("Error", object(error).into())])
    }

    /// The body of an error that has none of its own in the pages. The generated server always sends one.
    fn error_content(&self) -> Object {
        let any_object = Shape::map(Shape::Any);
        let shape = self.model.error_shape.as_ref().unwrap_or(&any_object);
        object([(Encoding::Json.media_type(), self.media(shape, None).into())])
    }

    fn media(&self, shape: &Shape, owner: Option<Owner<'a>>) -> Object {
        with_examples(
            self.shape(shape),
            owner.map(|owner| self.examples.of(owner, shape)).unwrap_or_default(),
        )
    }
}

/// An entry of `content`.
pub(super) fn with_examples(schema: Object, values: Vec<Value>) -> Object {
    let mut media = object([("schema", schema.into())]);
    let examples = values
        .into_iter()
        .zip(1..)
        .map(|(value, number)| (format!("example_{number}"), object([("value", value)]).into()));
    media.set_filled("examples", examples.collect::<Object>());
    media
}

/// Says that the entry's schema and examples are those of each value in a series.
fn streamed(mut media: Object, framing: Option<Framing>) -> Object {
    let word = framing.map(|framing| match framing {
        Framing::Lines => "lines",
        Framing::Events => "events",
    });
    media.set_filled("x-stream", word);
    media
}

/// The one media type that every call of the operation asks for.
fn fixed_accept(operation: &Operation) -> Option<&str> {
    let is_accept =
        |it: &&Parameter| it.location == Location::Header && it.field.name.eq_ignore_ascii_case("accept");
    operation.parameters.iter().find(is_accept)?.fixed.as_deref().filter(|value| !value.contains([',', '*']))
}

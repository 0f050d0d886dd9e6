//! Operations, with their parameters, bodies and responses.

use std::collections::{HashMap, HashSet};

use serde_json::Value;

use super::{Object, Set, Writer, examples::Owner, object, paragraphs, security, server};
use crate::{
    emit::status::reason,
    model::{
        Body, Encoding, Field, Location, Operation, Parameter, Response, Shape, TypeKind, placeholders,
        skeleton,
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
            let own_name = parameter.field.name.as_str();
            let renamed = renames.get(own_name).filter(|_| parameter.location == Location::Path);
            let name = renamed.copied().unwrap_or(own_name);
            if seen.insert((parameter.location, name)) {
                parameters.push(self.parameter(parameter, name));
            }
        }
        parameters
    }

    fn parameter(&self, parameter: &Parameter, name: &str) -> Object {
        let location = match parameter.location {
            Location::Path => "path",
            Location::Query => "query",
            Location::Header => "header",
        };
        let mut entry = object([("name", name.into()), ("in", location.into())]);
        entry.set_filled("required", parameter.location == Location::Path || parameter.fixed.is_some());
        entry.extend(self.header(&parameter.field));
        if let Some(value) = parameter.fixed.as_deref() {
            let only = if self.is_3_0() { ("enum", vec![value].into()) } else { ("const", value.into()) };
            entry.set("schema", object([("type", "string".into()), only]));
        } else if parameter.location == Location::Query && self.is_object(&parameter.field.shape) {
            entry.extend(bracketed());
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
            let mut media = self.media(&body.shape, owner);
            if matches!(encoding, Encoding::Form | Encoding::Multipart) {
                media.set_filled("encoding", self.nested_form_fields(&body.shape));
            }
            content.entry(body.media_type_in(*encoding)).or_insert(media.into());
        }
        object([("required", true.into()), ("content", content.into())])
    }

    fn nested_form_fields(&self, shape: &Shape) -> Object {
        let Shape::Named(id) = shape else { return Object::new() };
        let fields = self.model.types.get(id).into_iter().flat_map(|def| def.fields());
        let nested = fields.filter(|field| self.is_object(&field.shape));
        nested.map(|field| (field.name.clone(), bracketed().into())).collect()
    }

    fn is_object(&self, shape: &Shape) -> bool {
        match shape {
            Shape::Map(_) => true,
            Shape::Named(id) => {
                self.model.types.get(id).is_some_and(|def| {
                    matches!(def.kind, TypeKind::Object(_) | TypeKind::Alias(Shape::Map(_)))
                })
            }
            _ => false,
        }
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
            let mut content = object([(media_type, media.into())]);
            // When the generated server refuses a request by itself, it answers in plain JSON.
            if response.status >= 400 && media_type.ends_with("+json") {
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
        let mut media = object([("schema", self.shape(shape).into())]);
        let values = owner.map(|owner| self.examples.of(owner, shape)).unwrap_or_default();
        let examples = values
            .into_iter()
            .zip(1..)
            .map(|(value, number)| (format!("example_{number}"), object([("value", value)]).into()));
        media.set_filled("examples", examples.collect::<Object>());
        media
    }
}

/// How OpenAPI says `outer[inner]=value`.
fn bracketed() -> Object {
    object([("style", "deepObject".into()), ("explode", true.into())])
}

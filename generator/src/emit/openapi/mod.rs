//! OpenAPI, as JSON and YAML.

mod examples;
mod fit;
mod names;
mod paths;
mod schemas;
mod security;
mod styles;
#[cfg(test)]
mod tests;
mod unions;
mod webhooks;
mod yaml;

use std::collections::HashSet;

use serde_json::{Map, Value};

use self::{examples::Examples, names::Names};
use super::{Files, OpenApiVersion, Options};
use crate::model::{Model, placeholders};

type Object = Map<String, Value>;

/// `openapi.json` and `openapi.yaml`.
pub(crate) fn files(model: &Model, options: &Options) -> Files {
    let document = Value::Object(Writer::new(model, options).document(options));
    let mut json = serde_json::to_string_pretty(&document).expect("a JSON value can always be written");
    json.push('\n');
    Files::from([("openapi.json".to_owned(), json), ("openapi.yaml".to_owned(), yaml::write(&document))])
}

/// What every part of the document is made from.
struct Writer<'a> {
    model: &'a Model,
    version: OpenApiVersion,
    names: Names<'a>,
    examples: Examples<'a>,
}

impl<'a> Writer<'a> {
    fn new(model: &'a Model, options: &Options) -> Self {
        Self {
            model,
            version: options.openapi_version,
            names: Names::new(model),
            examples: Examples::new(model),
        }
    }

    fn is_3_0(&self) -> bool {
        self.version == OpenApiVersion::V3_0
    }

    fn document(&self, options: &Options) -> Object {
        let mut document = object([("openapi", if self.is_3_0() { "3.0.3" } else { "3.1.0" }.into())]);
        document.set("info", self.info(options));
        let url = self.model.base_url(None);
        if !url.is_empty() {
            document.set("servers", vec![server(url)]);
        }
        document.set_filled("security", security::requirements(self.model));
        document.set_filled("tags", self.tags());
        document.set("paths", self.paths());
        document.set_filled(if self.is_3_0() { "x-webhooks" } else { "webhooks" }, self.webhooks());

        let mut components = Object::new();
        components.set_filled("schemas", self.schemas());
        components.set_filled("responses", self.shared_responses());
        components.set_filled("securitySchemes", security::schemes(self.model));
        document.set("components", components);
        document
    }

    fn info(&self, options: &Options) -> Object {
        let package = &options.package;
        let or = |text: &'_ str, fallback: &str| if text.is_empty() { fallback } else { text }.to_owned();
        let mut info = object([("title", or(&self.model.title, "API").into())]);
        let notice = package.notice.as_deref().unwrap_or_default();
        info.set_filled("description", paragraphs([&self.model.description, notice]));
        if let Some(license) = &package.license {
            let mut entry = object([("name", license.as_str().into())]);
            if !self.is_3_0() {
                entry.set("identifier", license.as_str());
            }
            info.set("license", entry);
        }
        info.set("version", or(&package.version, "0.1.0"));
        info
    }

    /// Named by id, because generators make modules of tags and two resources may share a title.
    fn tags(&self) -> Vec<Object> {
        let used: HashSet<_> = self.model.operations.iter().map(|op| &op.resource).collect();
        let resources = self.model.resources.iter().filter(|(id, _)| used.contains(id));
        resources
            .map(|(id, resource)| {
                let mut tag = object([("name", id.as_str().into())]);
                tag.set_filled("description", resource.description.as_str());
                tag.set_filled("x-displayName", resource.title.as_str());
                tag
            })
            .collect()
    }
}

/// A server, with each `{placeholder}` of its URL declared.
fn server(url: String) -> Object {
    let variables: Object =
        placeholders(&url).map(|name| (name.to_owned(), object([("default", name.into())]).into())).collect();
    let mut server = object([("url", if url.is_empty() { "/".into() } else { url.into() })]);
    server.set_filled("variables", variables);
    server
}

fn object<const N: usize>(members: [(&str, Value); N]) -> Object {
    members.into_iter().map(|(key, value)| (key.to_owned(), value)).collect()
}

fn paragraphs<const N: usize>(texts: [&str; N]) -> String {
    texts.into_iter().map(str::trim).filter(|text| !text.is_empty()).collect::<Vec<_>>().join("\n\n")
}

trait Set {
    fn set(&mut self, key: &str, value: impl Into<Value>);

    /// Leaves out what says nothing: null, false, and an empty string, array or object.
    fn set_filled(&mut self, key: &str, value: impl Into<Value>) {
        match value.into() {
            Value::Null | Value::Bool(false) => {}
            Value::String(text) if text.is_empty() => {}
            Value::Array(items) if items.is_empty() => {}
            Value::Object(members) if members.is_empty() => {}
            value => self.set(key, value),
        }
    }
}

impl Set for Object {
    fn set(&mut self, key: &str, value: impl Into<Value>) {
        self.insert(key.to_owned(), value.into());
    }
}

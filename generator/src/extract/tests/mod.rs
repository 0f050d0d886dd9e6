//! One small page for each form, read whole and compared as short lines.

mod examples;
mod fields;
mod inputs;
mod layouts;
mod routes;
mod shuffled;
mod types;
mod unions;

use super::{Options, extract};
use crate::{
    document,
    finding::Finding,
    model::{Location, Model, Shape, TypeKind},
    source::load_texts,
};

struct Read {
    model: Model,
    findings: Vec<Finding>,
}

fn read(markdown: &str) -> Read {
    read_pages(&[("page.md", markdown)])
}

fn read_pages(pages: &[(&str, &str)]) -> Read {
    let mut findings = Vec::new();
    let parse = |page| document::parse(&load_texts(&[page], &mut findings).unwrap(), &mut findings);
    let pages: Vec<_> = pages.iter().copied().map(parse).collect();
    let mut model = extract(&pages, &Options::default(), &mut findings).model;
    crate::check::check(&mut model, &mut findings);
    Read { model, findings }
}

fn shape(shape: &Shape) -> String {
    match shape {
        Shape::Named(id) => id.to_string(),
        Shape::Array(item) => format!("[{}]", self::shape(item)),
        Shape::Map(value) => format!("{{{}}}", self::shape(value)),
        Shape::Link(target) => format!("->{}", target.clone().unwrap_or_default()),
        other => format!("{other:?}").to_lowercase(),
    }
}

impl Read {
    /// Each operation as `id METHOD /path ?query ^header <Body 200:Response`.
    fn operations(&self) -> Vec<String> {
        let line = |operation: &crate::model::Operation| {
            let mut words =
                vec![operation.id.clone(), operation.method.as_str().to_owned(), operation.path.clone()];
            words.extend(operation.parameters.iter().filter_map(|parameter| match parameter.location {
                Location::Path => None,
                Location::Query => Some(format!("?{}", parameter.field.name)),
                Location::Header => Some(format!("^{}", parameter.field.name)),
            }));
            words.extend(operation.body.iter().map(|body| format!("<{}", shape(&body.shape))));
            words.extend(operation.responses.iter().map(|response| match &response.shape {
                Some(body) => format!("{}:{}", response.status, shape(body)),
                None => response.status.to_string(),
            }));
            words.join(" ")
        };
        self.model.operations.iter().map(line).collect()
    }

    fn type_names(&self) -> Vec<&str> {
        self.model.types.keys().map(|id| id.0.as_str()).collect()
    }

    /// An object's fields as `name: shape`, with `!` after a required one; or an enum's values.
    #[track_caller]
    fn members(&self, name: &str) -> String {
        let def =
            self.model.types.get(name).unwrap_or_else(|| panic!("no `{name}` in {:?}", self.type_names()));
        let members: Vec<_> = match &def.kind {
            TypeKind::Enum(values) => {
                values.values.iter().map(|value| serde_json::to_string(&value.value).unwrap()).collect()
            }
            _ => def
                .fields()
                .iter()
                .map(|field| {
                    format!(
                        "{}{}: {}",
                        field.name,
                        if field.required { "!" } else { "" },
                        shape(&field.shape)
                    )
                })
                .collect(),
        };
        members.join(", ")
    }

    /// The warnings and errors as `code@line`.
    fn faults(&self) -> Vec<String> {
        let faults =
            self.findings.iter().filter(|finding| finding.code.severity > crate::finding::Severity::Note);
        faults.map(|finding| format!("{}@{}", finding.code.name, finding.place.line)).collect()
    }
}

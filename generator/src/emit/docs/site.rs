//! The model sorted into pages, with the look-ups that every page needs.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::{
    address::{self, FileNames},
    html::Html,
};
use crate::{
    emit::Options,
    finding::Finding,
    model::{Example, Model, Operation, Place, Resource, Role, Shape, Subject, TypeDef, TypeId, TypeKind},
};

pub(super) struct Site<'a> {
    pub model: &'a Model,
    pub options: &'a Options,
    pub findings: &'a [Finding],
    /// The resources by title, then the shared types.
    pub chapters: Vec<Chapter<'a>>,
    /// It is named after the resources, so that it takes the name of none.
    pub webhooks_file: String,
    /// Indexes into `chapters`.
    homes: HashMap<&'a TypeId, usize>,
    operation_examples: HashMap<&'a str, Vec<&'a Example>>,
    type_examples: HashMap<&'a TypeId, Vec<&'a Example>>,
    findings_by_line: HashMap<(&'a str, u32), Vec<&'a Finding>>,
}

/// What one page describes.
#[derive(Default)]
pub(super) struct Chapter<'a> {
    pub file: String,
    pub title: &'a str,
    pub description: &'a str,
    /// None for the shared types.
    pub resource: Option<&'a Resource>,
    pub types: Vec<(&'a TypeId, &'a TypeDef)>,
    pub operations: Vec<&'a Operation>,
    /// The resources whose types this one's link to or hold, as indexes into [`Site::chapters`].
    pub leads_to: BTreeSet<usize>,
    pub reached_from: BTreeSet<usize>,
}

impl<'a> Site<'a> {
    pub fn new(model: &'a Model, findings: &'a [Finding], options: &'a Options) -> Self {
        let mut files = FileNames::new();
        let mut site = Self {
            model,
            options,
            findings,
            chapters: chapters(model, &mut files),
            webhooks_file: files.claim("webhooks"),
            homes: HashMap::new(),
            operation_examples: HashMap::new(),
            type_examples: HashMap::new(),
            findings_by_line: HashMap::new(),
        };
        for (index, chapter) in site.chapters.iter().enumerate() {
            site.homes.extend(chapter.types.iter().map(|(id, _)| (*id, index)));
        }
        for example in &model.examples {
            match &example.subject {
                Subject::Request { operation, .. } | Subject::Response { operation, .. } => {
                    site.operation_examples.entry(operation).or_default().push(example);
                }
                Subject::Value { shape } => {
                    if let Some(id) = named_in(shape).first() {
                        site.type_examples.entry(id).or_default().push(example);
                    }
                }
            }
        }
        for finding in findings {
            site.findings_by_line.entry((&finding.place.file, finding.place.line)).or_default().push(finding);
        }
        // An operation's own page shows it best; other pages use it to make some other point.
        for operation in &model.operations {
            if let Some(examples) = site.operation_examples.get_mut(operation.id.as_str()) {
                examples.sort_by_key(|example| example.place.file != operation.place.file);
            }
        }
        site.connect();
        site
    }

    fn connect(&mut self) {
        let mut edges = Vec::new();
        for (from, chapter) in self.chapters.iter().enumerate() {
            let types = chapter.types.iter().filter(|(_, def)| !matches!(def.role, Role::Update(_)));
            for shape in types
                .filter(|(_, def)| !matches!(def.kind, TypeKind::Alias(_)))
                .flat_map(|(_, def)| def.shapes())
            {
                shape.visit(&mut |shape| {
                    if let Shape::Named(id) | Shape::Link(Some(id)) = shape {
                        edges.extend(self.homes.get(id).map(|to| (from, *to)));
                    }
                });
            }
        }
        for (from, to) in edges {
            if from != to && self.chapters[from].resource.is_some() && self.chapters[to].resource.is_some() {
                self.chapters[from].leads_to.insert(to);
                self.chapters[to].reached_from.insert(from);
            }
        }
    }

    pub fn title(&self) -> &'a str {
        if self.model.title.is_empty() { "API" } else { &self.model.title }
    }

    pub fn home(&self, id: &TypeId) -> Option<&Chapter<'a>> {
        self.homes.get(id).map(|index| &self.chapters[*index])
    }

    pub fn examples_of_operation(&self, operation: &Operation) -> &[&'a Example] {
        self.operation_examples.get(operation.id.as_str()).map_or(&[], Vec::as_slice)
    }

    pub fn examples_of_type(&self, id: &TypeId) -> &[&'a Example] {
        self.type_examples.get(id).map_or(&[], Vec::as_slice)
    }

    pub fn findings_on_line_of(&self, place: &Place) -> Vec<&'a Finding> {
        self.findings_by_line.get(&(&*place.file, place.line)).cloned().unwrap_or_default()
    }

    /// A shape in words, each type in it a link: "array of Book".
    pub fn label(&self, shape: &Shape) -> Html {
        let mut html = Html::default();
        self.write_label(&mut html, shape, false);
        html
    }

    fn write_label<'h>(&self, html: &'h mut Html, shape: &Shape, is_inner: bool) -> &'h mut Html {
        match shape {
            Shape::Union(_) | Shape::Nullable(_) if is_inner => {
                self.write_label(html.markup("("), shape, false).markup(")")
            }
            Shape::Any => html.markup("any JSON"),
            Shape::Boolean => html.markup("boolean"),
            Shape::Integer => html.markup("integer"),
            Shape::Unsigned => html.markup("unsigned 64-bit integer"),
            Shape::Number => html.markup("number"),
            Shape::Decimal => html.markup("decimal"),
            Shape::DecimalString => html.markup("decimal in a string"),
            Shape::String => html.markup("string"),
            Shape::DateTime => html.markup("date-time"),
            Shape::LocalDateTime => html.markup("date-time with no offset"),
            Shape::Date => html.markup("date"),
            Shape::Binary => html.markup("file"),
            Shape::Array(item) => self.write_label(html.markup("array of "), item, true),
            Shape::Tuple(items) => {
                for (index, item) in items.iter().enumerate() {
                    self.write_label(html.markup(if index > 0 { ", " } else { "[" }), item, false);
                }
                html.markup("]")
            }
            Shape::Map(value) if **value == Shape::Any => html.markup("object"),
            Shape::Map(value) => self.write_label(html.markup("map of "), value, true),
            Shape::Nullable(inner) => self.write_label(html, inner, false).markup(" or null"),
            Shape::Union(options) => options.iter().enumerate().fold(html, |html, (index, option)| {
                self.write_label(html.markup(if index > 0 { " or " } else { "" }), option, false)
            }),
            Shape::Link(None) => html.markup("link"),
            Shape::Link(Some(id)) => self.write_link(html.markup("link to "), id),
            Shape::Named(id) => self.write_link(html, id),
        }
    }

    fn write_link<'h>(&self, html: &'h mut Html, id: &TypeId) -> &'h mut Html {
        let Some(home) = self.home(id) else { return html.text(&id.0) };
        html.markup("<a href=\"").text(&home.file).markup("#").text(&address::of_type(id)).markup("\">");
        html.text(&id.0).markup("</a>")
    }
}

fn chapters<'a>(model: &'a Model, files: &mut FileNames) -> Vec<Chapter<'a>> {
    let mut by_id = BTreeMap::new();
    for (id, resource) in &model.resources {
        let title = if resource.title.is_empty() { id } else { &resource.title };
        let chapter = Chapter {
            file: files.claim(id),
            title,
            description: &resource.description,
            resource: Some(resource),
            ..Chapter::default()
        };
        by_id.insert(id, chapter);
    }
    let mut shared = Chapter {
        file: address::SHARED_TYPES.to_owned(),
        title: "Shared types",
        description: "Types that belong to no single resource.",
        ..Chapter::default()
    };
    for (id, def) in &model.types {
        def.resource.as_ref().and_then(|id| by_id.get_mut(id)).unwrap_or(&mut shared).types.push((id, def));
    }
    for operation in &model.operations {
        by_id.get_mut(&operation.resource).unwrap_or(&mut shared).operations.push(operation);
    }
    let mut chapters: Vec<_> = by_id.into_values().collect();
    chapters.sort_by_cached_key(|chapter| chapter.title.to_lowercase());
    if !(shared.types.is_empty() && shared.operations.is_empty()) {
        chapters.push(shared);
    }
    chapters
}

/// The types that a value of this shape is made of.
pub(super) fn named_in(shape: &Shape) -> Vec<&TypeId> {
    let mut ids = Vec::new();
    shape.visit(&mut |shape| match shape {
        Shape::Named(id) if !ids.contains(&id) => ids.push(id),
        _ => {}
    });
    ids
}

/// "1 field", "2 fields".
pub(super) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

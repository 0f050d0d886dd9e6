//! `tests/examples/`: a test for each example, in a module for each page.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::{
    context::Context,
    doc::{Doc, code},
    module::Module,
    names::{Style, distinct, ident},
};
use crate::{
    Error,
    model::{Example, Json, Node, Operation, Shape, Subject, TypeKind},
    parallel,
};

/// The test program's root. None if no example has a body to test.
pub(super) fn emit(cx: &Context, library: &str) -> Result<Option<Module>, Error> {
    let operations: HashMap<&str, &Operation> =
        cx.model.operations.iter().map(|operation| (&*operation.id, operation)).collect();
    let mut pages: BTreeMap<&str, Vec<(&Example, &Shape)>> = BTreeMap::new();
    for example in cx.model.examples.iter().filter(|example| example.valid_body().is_some()) {
        if let Some(shape) = shape_of(&operations, example) {
            pages.entry(&example.place.file).or_default().push((example, shape));
        }
    }
    let stems: Vec<&str> =
        pages.keys().map(|page| page.rsplit_once('.').map_or(*page, |(stem, _)| stem)).collect();
    let names = distinct(Style::Module, &stems, &["main", "round_trip"]);
    let pages: Vec<_> = pages.iter().zip(names.iter().map(Ident::to_string)).collect();
    if pages.is_empty() {
        return Ok(None);
    }
    let printed = parallel::map(&pages, |((page, examples), name)| {
        page_module(cx, page, format_ident!("{name}"), examples).print(library)
    });
    let printed_children = printed.into_iter().collect::<Result<_, _>>()?;
    let children =
        vec![Module::from_template("round_trip", include_str!("../../../../templates/round_trip.rs"))];
    let doc =
        Doc::default().markdown("Each example in the API reference is read as its type and written back.");
    Ok(Some(Module { doc, printed_children, children, ..Module::private("main") }))
}

/// Like `Model::shape_of`, without its search through all operations.
fn shape_of<'a>(operations: &HashMap<&str, &'a Operation>, example: &'a Example) -> Option<&'a Shape> {
    match &example.subject {
        Subject::Value { shape } => Some(shape),
        Subject::Request { operation, .. } => {
            operations.get(&**operation)?.body.as_ref().map(|body| &body.shape)
        }
        Subject::Response { operation, status, .. } => {
            operations.get(&**operation)?.response(*status)?.shape.as_ref()
        }
    }
}

fn page_module(cx: &Context, page: &str, name: Ident, examples: &[(&Example, &Shape)]) -> Module {
    // A line number would rename every test below an inserted row.
    let mut counts: HashMap<String, usize> = HashMap::new();
    let titles = examples.iter().map(|(example, shape)| {
        let title = match &example.subject {
            Subject::Value { .. } => {
                ident(Style::Field, &cx.names.describe(shape)).to_string().replace("r#", "")
            }
            Subject::Request { operation, .. } => format!("{operation} request"),
            Subject::Response { operation, status, .. } => format!("{operation} response {status}"),
        };
        let count = counts.entry(title.clone()).and_modify(|count| *count += 1).or_insert(1);
        if *count == 1 { title } else { format!("{title} example {count}") }
    });
    let titles: Vec<String> = titles.collect();
    let fields = cx.model.types.values().flat_map(|def| def.fields());
    let blanks = fields.filter(|field| field.blank.is_some()).map(|field| &*field.name).collect();
    let names = distinct(Style::Field, &titles.iter().map(String::as_str).collect::<Vec<_>>(), &[]);
    Module {
        name,
        doc: Doc::default().markdown(&format!("The examples in {}.", code(page))),
        imports: vec!["crate::round_trip::Example".into()],
        items: examples
            .iter()
            .zip(names)
            .filter_map(|((example, shape), name)| test(cx, &name, example, shape, &blanks))
            .collect(),
        ..Module::private("page")
    }
}

fn test(
    cx: &Context,
    name: &Ident,
    example: &Example,
    shape: &Shape,
    blanks: &BTreeSet<&str>,
) -> Option<TokenStream> {
    let body = example.body.as_ref()?;
    let restored = example.converted.as_ref().map(|converted| with_dropped_members(converted, body));
    let written = restored.as_ref().unwrap_or(body);
    let json = json_literal(body, 1);
    let (converted, writes) = (written != body)
        .then(|| {
            let converted = json_literal(written, 1);
            (quote!(let converted = #converted;), quote!(.written_as(converted)))
        })
        .unzip();
    let unlisted = unlisted_keys(cx, shape, written);
    let unlisted = (!unlisted.is_empty()).then(|| quote!(.with_unlisted(&[#(#unlisted),*])));
    let blanks = blank_keys(blanks, written);
    let blanks = (!blanks.is_empty()).then(|| quote!(.with_blanks(&[#(#blanks),*])));
    let ty = cx.ty(shape);
    Some(quote! {
        #[test]
        fn #name() {
            let json = #json;
            #converted
            Example::new(json) #writes #unlisted #blanks .round_trips_as::<#ty>();
        }
    })
}

/// Checking takes out the read-only members of a request. The types keep them, among the unknown fields.
fn with_dropped_members(converted: &Node, body: &Node) -> Node {
    let json = match (&converted.json, &body.json) {
        (Json::Array(converted), Json::Array(items)) => Json::Array(
            converted
                .iter()
                .zip(items)
                .map(|(converted, item)| with_dropped_members(converted, item))
                .collect(),
        ),
        (Json::Object(kept), Json::Object(members)) => {
            let kept: HashMap<&str, &Node> = kept.iter().map(|(key, node)| (&**key, node)).collect();
            let restore = |(key, node): &(String, Node)| {
                (
                    key.clone(),
                    kept.get(&**key).map_or_else(|| node.clone(), |kept| with_dropped_members(kept, node)),
                )
            };
            Json::Object(members.iter().map(restore).collect())
        }
        (json, _) => json.clone(),
    };
    Node { json, ..Node::default() }
}

/// The keys that the model has no field for, which alone may end up among the unknown fields.
fn unlisted_keys<'a>(cx: &Context, shape: &Shape, node: &'a Node) -> BTreeSet<&'a str> {
    let members = node.members().iter();
    match cx.resolve(shape) {
        Shape::Array(item) => node.items().iter().flat_map(|node| unlisted_keys(cx, item, node)).collect(),
        Shape::Map(value) => members.flat_map(|(_, node)| unlisted_keys(cx, value, node)).collect(),
        Shape::Link(_) => members.map(|(key, _)| &**key).filter(|key| *key != "href").collect(),
        Shape::Tuple(items) => {
            items.iter().zip(node.items()).flat_map(|(item, node)| unlisted_keys(cx, item, node)).collect()
        }
        shape if forms(cx, shape).is_some() => {
            // Which form is read is for the type to decide.
            let mut forms = Vec::new();
            flatten(cx, shape, &mut forms, &mut BTreeSet::new());
            forms.into_iter().flat_map(|form| unlisted_keys(cx, form, node)).collect()
        }
        Shape::Named(id) => {
            let Some(TypeKind::Object(fields)) = cx.model.types.get(id).map(|def| &def.kind) else {
                return BTreeSet::new();
            };
            let shapes: HashMap<&str, &Shape> =
                fields.iter().map(|field| (&*field.name, &field.shape)).collect();
            let keys = members.flat_map(|(key, node)| match shapes.get(&**key) {
                Some(shape) => unlisted_keys(cx, shape, node),
                None => BTreeSet::from([&**key]),
            });
            keys.collect()
        }
        _ => BTreeSet::new(),
    }
}

fn flatten<'a>(
    cx: &'a Context,
    shape: &'a Shape,
    forms: &mut Vec<&'a Shape>,
    seen: &mut BTreeSet<&'a Shape>,
) {
    let shape = cx.resolve(shape);
    match self::forms(cx, shape) {
        _ if !seen.insert(shape) => {}
        Some(inner) => inner.into_iter().for_each(|form| flatten(cx, form, forms, seen)),
        None => forms.push(shape),
    }
}

/// What a value of this shape may be, where that is one of several things.
fn forms<'a>(cx: &'a Context, shape: &'a Shape) -> Option<Vec<&'a Shape>> {
    match shape {
        Shape::Nullable(inner) => Some(vec![inner]),
        Shape::Union(options) => Some(options.iter().collect()),
        Shape::Named(id) => {
            let def = cx.model.types.get(id).filter(|def| matches!(def.kind, TypeKind::Tagged(_)))?;
            Some(def.shapes().collect())
        }
        _ => None,
    }
}

/// The keys in an example whose fields have a blank, which the types may write in another way.
fn blank_keys<'a>(blanks: &BTreeSet<&'a str>, node: &Node) -> BTreeSet<&'a str> {
    let own = node.keys().filter_map(|key| blanks.get(key).copied());
    let inner = node.members().iter().map(|(_, node)| node).chain(node.items());
    own.chain(inner.flat_map(|node| blank_keys(blanks, node))).collect()
}

/// Indented JSON as a raw string, for code that stands `depth` levels deep.
pub(super) fn json_literal(node: &Node, depth: usize) -> Literal {
    let pretty = serde_json::to_string_pretty(node).unwrap_or_default();
    let mut json = String::with_capacity(pretty.len() * 5 / 4);
    for c in pretty.chars() {
        match c {
            '\n' => json.extend(["\n"].into_iter().chain(std::iter::repeat_n("    ", depth))),
            _ if super::doc::is_invisible(c) => json.push_str(&format!("\\u{:04x}", u32::from(c))),
            _ => json.push(c),
        }
    }
    let longest_run = json.split('"').map(|rest| rest.bytes().take_while(|&byte| byte == b'#').count()).max();
    let fence = "#".repeat(longest_run.unwrap_or(0) + 1);
    // Rust allows a fence only so long.
    format!("r{fence}\"{json}\"{fence}").parse().unwrap_or_else(|_| Literal::string(&json))
}

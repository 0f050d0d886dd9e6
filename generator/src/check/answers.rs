//! What a server sent, against the final model. It is the walk of `conform`, which here goes on after a flaw.
//!
//! A flaw is placed at its row, or nowhere if it has none, and its one related place is in the answer.
#![cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only the command calls servers"))]

use std::collections::{HashMap, HashSet};

use super::{
    conform::Validator,
    derive::Derived,
    evidence::{Context, Evidence, Sighting},
};
use crate::{
    finding::{Code, Finding, near_miss},
    model::{Field, Json, Model, Node, Origin, Place, Role, Shape, Subject, Tagged, TypeId},
    values::scalars::{self, Limit},
};

const fn error(name: &'static str) -> Code {
    Code { name, severity: crate::Severity::Error }
}

const fn warning(name: &'static str) -> Code {
    Code { name, severity: crate::Severity::Warning }
}

const WRONG_TYPE: &Code = &error("wrong-type");
const MISSING_FIELD: &Code = &error("missing-field");
const UNEXPECTED_NULL: &Code = &error("unexpected-null");
const UNKNOWN_VALUE: &Code = &error("unknown-value");
const OUT_OF_RANGE: &Code = &error("out-of-range");
const LOST_LINK: &Code = &error("lost-link");
const OPTIONAL_NULL: &Code = &warning("optional-null");
const UNKNOWN_KEY: &Code = &warning("unknown-key");

/// A link in an answer.
#[derive(PartialEq)]
pub(crate) struct Link {
    pub href: String,
    pub relation: String,
    /// The type that the pages say it leads to.
    pub target: Option<TypeId>,
    pub row: Place,
}

pub(crate) struct Auditor<'m>(Validator<'m>);

impl<'m> Auditor<'m> {
    pub fn new(model: &'m Model) -> Self {
        static NONE: std::sync::LazyLock<Derived> = std::sync::LazyLock::new(Derived::default);
        let mut validator = Validator::new(model, &NONE);
        validator.audit = Some(Audit { model, usual_links: usual_links(model), links: Vec::new() });
        Self(validator)
    }

    /// Every flaw of the value, and its links.
    pub fn audit(&mut self, shape: &Shape, node: &Node) -> (Vec<Finding>, Vec<Link>) {
        let flaws = self.0.flaws(shape, node);
        (flaws, self.0.audit.as_mut().map(|audit| std::mem::take(&mut audit.links)).unwrap_or_default())
    }
}

pub(super) struct Audit<'m> {
    model: &'m Model,
    usual_links: HashMap<TypeId, Vec<(&'m str, &'m Field)>>,
    links: Vec<Link>,
}

impl Audit<'_> {
    /// The flaws of an object's keys. Its values are not looked at, but for the links among them.
    pub fn object(&mut self, id: &TypeId, node: &Node) -> Vec<Finding> {
        let def = &self.model.types[id];
        let fields: HashMap<&str, &Field> = def.fields().iter().map(|field| (&*field.name, field)).collect();
        let strangers = || node.keys().filter(|key| !fields.contains_key(key) && *key != "curies");
        let mut flaws = Vec::new();
        for field in def.fields().iter().filter(|it| it.required && !it.write_only) {
            if node.get(&field.name).is_none() {
                let message = format!("`{}` is required in `{id}`, but the answer lacks it", field.name);
                let mut finding = flaw(MISSING_FIELD, Some(&field.place), node, message);
                finding.help =
                    near_miss(&field.name, strangers()).map(|key| format!("the answer has `{key}`"));
                flaws.push(finding);
            }
        }
        for (holder, relation) in self.usual_links.get(id).into_iter().flatten() {
            let links = node.get(holder);
            if links.and_then(|links| links.get(&relation.name)).is_none() {
                let name = &relation.name;
                let message =
                    format!("each `{id}` in the pages has the link `{name}`, but the answer lacks it");
                flaws.push(flaw(LOST_LINK, Some(&relation.place), links.unwrap_or(node), message));
            }
        }
        if let Some(first) = strangers().next().and_then(|key| node.get(key))
            && def.origin != Origin::Inferred
        {
            let keys: Vec<_> = strangers().take(MOST_KEYS).map(|key| format!("`{key}`")).collect();
            let more = if strangers().nth(MOST_KEYS).is_some() { " and more" } else { "" };
            let message = format!("`{id}` has no row for {}{more}", keys.join(", "));
            flaws.push(flaw(UNKNOWN_KEY, Some(&def.place), first, message));
        }
        for (key, value) in node.members().iter().filter(|(key, _)| key != "curies") {
            let field = fields.get(&**key);
            let mut target = (def.role == Role::Links).then_some(None);
            if let Some(field) = field {
                field.shape.visit(&mut |shape| {
                    if let Shape::Link(id) = shape {
                        target = Some(id.clone());
                    }
                });
            }
            let href = value.first_object().and_then(|link| link.get("href")?.as_str());
            if let Some((target, href)) = target.zip(href) {
                let row = field.map_or(&def.place, |field| &field.place).clone();
                self.links.push(Link { href: href.to_owned(), relation: key.clone(), target, row });
            }
        }
        flaws
    }
}

const MOST_KEYS: usize = 8;

/// For each type, the relations that all its examples have and that no data could take away: `self`, and those
/// that lead to a collection. Each comes with the key of the object that holds it.
fn usual_links(model: &Model) -> HashMap<TypeId, Vec<(&str, &Field)>> {
    let mut evidence = Evidence::default();
    for (index, example) in model.examples.iter().enumerate() {
        if let (Some(shape), Some(node)) = (model.shape_of(example), example.valid_body())
            && !matches!(example.subject, Subject::Request { .. })
        {
            let seen = Sighting { node, holder: None, example: index, context: Context::Response };
            evidence.gather(model, shape, seen);
        }
    }
    let role = |id: &TypeId| model.types.get(id).map(|def| &def.role);
    let mut usual: HashMap<_, Vec<_>> = HashMap::new();
    for (id, pool) in &evidence.pools {
        let is_page = matches!(role(id), Some(Role::Page(_)));
        for holder in model.types[id].fields() {
            let Shape::Named(links) = &holder.shape else { continue };
            let relations = model.types.get(links).filter(|def| def.role == Role::Links);
            let whole = pool
                .sightings
                .iter()
                .filter(|seen| !seen.node.partial || seen.node.get(&holder.name).is_some());
            let shown: Vec<HashSet<&str>> = whole
                .map(|seen| seen.node.get(&holder.name).into_iter().flat_map(Node::keys).collect())
                .collect();
            for relation in relations.into_iter().flat_map(|def| def.fields()) {
                let to_many = matches!(&relation.shape, Shape::Link(Some(to)) if matches!(role(to), Some(Role::Page(_))));
                let is_shown = !shown.is_empty() && shown.iter().all(|keys| keys.contains(&*relation.name));
                if is_shown && !relation.required && (relation.name == "self" || (to_many && !is_page)) {
                    usual.entry(id.clone()).or_default().push((&*holder.name, relation));
                }
            }
        }
    }
    usual
}

fn flaw(code: &'static Code, row: Option<&Place>, node: &Node, message: String) -> Finding {
    Finding::new(code, row.unwrap_or(&Place::default()), message).with_related(&node.place, "")
}

fn subject(shape: Option<&Shape>, field: Option<&Field>) -> String {
    match field {
        Some(field) if shape.is_none_or(|shape| *shape == field.shape) => format!("`{}`", field.name),
        Some(field) => format!("an item of `{}`", field.name),
        None => "the value".to_owned(),
    }
}

pub(super) fn wrong_type(shape: &Shape, node: &Node, field: Option<&Field>) -> Finding {
    let (row, subject) = (field.map(|field| &field.place), subject(Some(shape), field));
    if let Some(field) = field.filter(|field| node.json == Json::Null && field.shape == *shape) {
        return match field.required {
            true => {
                flaw(UNEXPECTED_NULL, row, node, format!("{subject} is required, but the answer has null"))
            }
            false => flaw(
                OPTIONAL_NULL,
                row,
                node,
                format!("{subject} is null, and the pages do not say that it can be"),
            ),
        };
    }
    let found = match (shape, &node.json) {
        (Shape::Date | Shape::DateTime | Shape::LocalDateTime | Shape::DecimalString, Json::String(_)) => {
            "text of another form".to_owned()
        }
        (Shape::Link(_), Json::Object(_)) => "an object with no `href`".to_owned(),
        (Shape::Tuple(_), Json::Array(items)) => format!("an array of {}", items.len()),
        (Shape::Integer | Shape::Unsigned, Json::Number(number)) if !number.is_f64() => {
            "one out of its range".to_owned()
        }
        _ => scalars::describe_kind(node.kind()).to_owned(),
    };
    let is_inferred = field.is_some_and(|field| field.origin == Origin::Inferred);
    let said = if is_inferred { "is shown in examples as" } else { "is documented as" };
    flaw(WRONG_TYPE, row, node, format!("{subject} {said} {}, but the answer has {found}", shape.describe()))
}

pub(super) fn out_of_range(limit: Limit, node: &Node, field: Option<&Field>) -> Finding {
    let message = format!("{} is {}", subject(None, field), limit.complaint());
    flaw(OUT_OF_RANGE, field.map(|field| &field.place), node, message)
}

/// A value of an enum, or the tag of a union.
pub(super) fn unlisted(model: &Model, id: &TypeId, node: &Node) -> Finding {
    let message = format!("`{}` is not a listed value of `{id}`", node.to_value());
    flaw(UNKNOWN_VALUE, Some(&model.types[id].place), node, message)
}

pub(super) fn no_form(model: &Model, id: &TypeId, Tagged { key, .. }: &Tagged, holder: &Node) -> Finding {
    let message = format!("`{key}` tells the forms of `{id}` apart, but the answer lacks it");
    let lacks = || flaw(MISSING_FIELD, Some(&model.types[id].place), holder, message);
    holder.get(key).map_or_else(lacks, |tag| unlisted(model, id, tag))
}

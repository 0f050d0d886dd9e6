//! Holds each example strictly to the final model, and writes down its converted form.

use std::{
    collections::{HashMap, HashSet},
    mem, ptr,
};

use super::{
    about,
    answers::{self, Audit},
    codes,
    derive::Derived,
    enums::is_slot,
    evidence::is_abridged,
};
use crate::{
    finding::{Finding, Severity},
    model::{
        Blank, Field, Json, Literal, Model, Node, Openness, Origin, Outcome, Role, Shape, Subject, Tagged,
        TypeId, TypeKind,
    },
    values::{
        scalars::{self, Limit},
        shapes::{self, Options},
    },
};

const PLACEHOLDER: &str = "this is a placeholder, not a value";

pub(super) fn examples(model: &mut Model, derived: &Derived, findings: &mut Vec<Finding>) {
    let mut examples = mem::take(&mut model.examples);
    let operations: HashMap<_, _> = model.operations.iter().map(|of| (of.id.as_str(), of)).collect();
    let mut validator = Validator::new(model, derived);
    for example in examples.iter_mut().filter(|example| example.outcome != Outcome::Unusable) {
        let Some(body) = &example.body else { continue };
        let operation = example.subject.operation().and_then(|id| operations.get(id).copied());
        let shape = match &example.subject {
            Subject::Value { shape } => Some(shape),
            Subject::Request { .. } => operation.and_then(|of| of.body.as_ref()).map(|body| &body.shape),
            Subject::Response { status, .. } => operation.and_then(|of| of.response(*status)?.shape.as_ref()),
        };
        let result = match shape {
            Some(shape) => validator.conform(shape, body, None, false),
            None => Err(unusable(body, "its operation has no such body".to_owned(), None)),
        };
        let notes = mem::take(&mut validator.notes);
        match result {
            Ok(converted) => {
                example.converted = converted;
                findings.extend(notes.into_iter().map(|note| about(note, operation)));
            }
            Err(finding) => {
                (example.converted, example.outcome) = (None, Outcome::Unusable);
                findings.push(about(*finding, operation));
            }
        }
    }
    model.examples = examples;
}

/// The value as the model writes it back, if that differs; or why the model cannot read it.
type Conformed = Result<Option<Node>, Box<Finding>>;

pub(super) struct Validator<'m> {
    model: &'m Model,
    derived: &'m Derived,
    fields: HashMap<(&'m TypeId, &'m str), &'m Field>,
    values: HashSet<(&'m TypeId, &'m Literal)>,
    /// Alternatives that failed on a value. Trying them again at each level of nested unions would take forever.
    failed: HashSet<(*const Shape, *const Node)>,
    notes: Vec<Finding>,
    /// Set for a server's answers. Each flaw is then a note, and the walk goes on.
    pub audit: Option<Audit<'m>>,
}

impl<'m> Validator<'m> {
    pub fn new(model: &'m Model, derived: &'m Derived) -> Self {
        let (mut fields, mut values) = (HashMap::new(), HashSet::new());
        for (id, def) in &model.types {
            fields.extend(def.fields().iter().map(|field| ((id, field.name.as_str()), field)));
            if let TypeKind::Enum(listed) = &def.kind {
                values.extend(listed.values.iter().map(|listed| (id, &listed.value)));
            }
        }
        Self { model, derived, fields, values, failed: HashSet::new(), notes: Vec::new(), audit: None }
    }

    /// All that an audit finds in a value.
    pub fn flaws(&mut self, shape: &Shape, node: &Node) -> Vec<Finding> {
        self.failed.clear();
        _ = self.conform(shape, node, None, false);
        mem::take(&mut self.notes)
    }

    /// An example ends at its first fault. An audit notes it in its own words.
    fn refuse(&mut self, fault: Box<Finding>, flaw: impl FnOnce() -> Finding) -> Conformed {
        self.audit.as_ref().ok_or(fault)?;
        self.notes.push(flaw());
        Ok(None)
    }

    /// `field` is the one whose limits and conversions apply to the value.
    fn conform(&mut self, shape: &Shape, node: &Node, field: Option<&Field>, in_union: bool) -> Conformed {
        let options = Options::of(self.model, shape);
        if options.null && node.json == Json::Null {
            return Ok(None);
        }
        let Some(best) = options.choose(self.model, node) else {
            let converted = self.convert(shape, &options.shapes, node, field.filter(|_| !in_union)).map(Some);
            return converted.or_else(|fault| self.refuse(fault, || answers::wrong_type(shape, node, field)));
        };
        let in_union = in_union || options.shapes.len() > 1;
        let noted = self.notes.len();
        let others = (0..options.shapes.len()).filter(|index| *index != best);
        let (mut fault, mut flaws) = (None, None);
        for option in [best].into_iter().chain(others).map(|index| options.shapes[index]) {
            let attempt = (ptr::from_ref(option), ptr::from_ref(node));
            if !shapes::takes(self.model, option, node) || (in_union && self.failed.contains(&attempt)) {
                continue;
            }
            match self.conform_option(option, node, field, in_union) {
                Ok(_) if self.notes[noted..].iter().any(|note| note.severity() == Severity::Error) => {
                    flaws = flaws.or(Some(self.notes.split_off(noted)));
                }
                Ok(converted) => return Ok(converted),
                Err(finding) => fault = fault.or(Some(finding)),
            }
            self.failed.insert(attempt);
            self.notes.truncate(noted);
        }
        if let Some(flaws) = flaws {
            self.notes.extend(flaws);
            return Ok(None);
        }
        let fault = fault.unwrap_or_else(|| mismatch(shape, node, field));
        self.refuse(fault, || answers::wrong_type(shape, node, field))
    }

    fn convert(
        &mut self,
        shape: &Shape,
        options: &[&Shape],
        node: &Node,
        field: Option<&Field>,
    ) -> Result<Node, Box<Finding>> {
        if options.contains(&&Shape::Binary) {
            return Err(stand_in(node, "JSON cannot hold the file that belongs here"));
        }
        if scalars::is_placeholder(node) {
            return Err(stand_in(node, PLACEHOLDER));
        }
        if let ([only], true) = (options, field.is_some_and(|field| field.also_reads.contains(&node.kind())))
            && let Some(converted) = scalars::convert(shapes::scalar(self.model, only), node)
        {
            self.conform_option(only, &converted, field, false)?;
            return Ok(converted);
        }
        Err(mismatch(shape, node, field))
    }

    fn conform_option(
        &mut self,
        option: &Shape,
        node: &Node,
        field: Option<&Field>,
        in_union: bool,
    ) -> Conformed {
        if let Some(limit) = field.and_then(|field| Limit::broken_by(&field.constraints, node).next()) {
            let fault = unusable(node, format!("this is {}", limit.complaint()), field);
            return self.refuse(fault, || answers::out_of_range(limit, node, field));
        }
        let model = self.model;
        match (option, model.kind_of(option)) {
            (Shape::Array(inner) | Shape::Map(inner), _) => {
                let mut copy = None;
                let values = node.members().iter().map(|(_, value)| value);
                for (index, item) in node.items().iter().chain(values).enumerate() {
                    if let Some(converted) = self.conform(inner, item, field, in_union)? {
                        replace(copy.get_or_insert_with(|| node.clone()), index, converted);
                    }
                }
                Ok(copy)
            }
            (Shape::Tuple(positions), _) => {
                let mut copy = None;
                for (index, (position, item)) in positions.iter().zip(node.items()).enumerate() {
                    if let Some(converted) = self.conform(position, item, None, in_union)? {
                        replace(copy.get_or_insert_with(|| node.clone()), index, converted);
                    }
                }
                Ok(copy)
            }
            (Shape::Named(id), Some(TypeKind::Tagged(tagged))) if !tagged.beside => {
                match self.pick(id, tagged, node) {
                    Ok(picked) => self.conform(picked, node, None, false),
                    Err(fault) => self.refuse(fault, || answers::no_form(model, id, tagged, node)),
                }
            }
            (Shape::Named(id), Some(TypeKind::Object(fields))) => self.conform_object(id, fields, node),
            (Shape::Named(id), Some(TypeKind::Enum(listed))) if listed.openness == Openness::Closed => {
                match scalars::literal(node) {
                    Some(literal) if self.values.contains(&(id, &literal)) => Ok(None),
                    _ if is_slot(node) && self.audit.is_none() => Err(stand_in(node, PLACEHOLDER)),
                    _ => {
                        let fault =
                            unusable(node, format!("`{}` is not a value of `{id}`", node.to_value()), field);
                        self.refuse(fault, || answers::unlisted(model, id, node))
                    }
                }
            }
            _ => Ok(None),
        }
    }

    /// The shape that the tag in an object picks.
    fn pick<'t>(&self, id: &TypeId, tagged: &'t Tagged, holder: &Node) -> Result<&'t Shape, Box<Finding>> {
        let key = &tagged.key;
        let tag = holder.get(key);
        let finding = match (tag, tag.and_then(|tag| tagged.variant(tag))) {
            (_, Some(variant)) => return Ok(&variant.shape),
            (Some(tag), None) if is_slot(tag) => return Err(stand_in(tag, PLACEHOLDER)),
            (Some(tag), None) => {
                let message = format!("no form of `{id}` has `{}` as its `{key}`", tag.to_value());
                Finding::new(codes::UNKNOWN_VALUE, &tag.place, message)
            }
            (None, _) if holder.partial || holder.members().is_empty() => {
                return Err(stand_in(holder, &format!("it is cut short and lacks `{key}`")));
            }
            (None, _) => {
                let message = format!("`{key}` tells the forms of `{id}` apart, but the example lacks it");
                Finding::new(codes::MISSING_FIELD, &holder.place, message)
            }
        };
        let help = "describe that form, or correct the example; for now it is not used";
        Err(Box::new(
            finding.with_related(&self.model.types[id].place, "the forms are given here").with_help(help),
        ))
    }

    fn conform_object(&mut self, id: &TypeId, fields: &[Field], node: &Node) -> Conformed {
        let mut copy = None;
        let mut required = 0;
        let mut strangers = HashSet::new();
        let model = self.model;
        self.notes.extend(self.audit.iter_mut().flat_map(|audit| audit.object(id, node)));
        for (index, (key, value)) in node.members().iter().enumerate() {
            let Some(field) = self.fields.get(&(id, key.as_str())).copied() else {
                self.note_left_out(id, key, value);
                strangers.insert(key);
                continue;
            };
            required += usize::from(field.required);
            let is_none = match field.blank {
                Some(blank) => value.json == Json::Null || Blank::of(value) == Some(blank),
                None => field.nullable && value.json == Json::Null,
            };
            let converted = match self.model.tagged_beside(&field.shape) {
                _ if is_none => None,
                Some((union, tagged)) => {
                    let (picked, mut shape) = match self.pick(union, tagged, node) {
                        Ok(picked) => (picked, field.shape.clone()),
                        Err(fault) => {
                            self.refuse(fault, || answers::no_form(model, union, tagged, node))?;
                            continue;
                        }
                    };
                    shape.visit_mut(&mut |shape| {
                        if self.model.underlying(shape) == &Shape::Named(union.clone())
                            && matches!(shape, Shape::Named(_))
                        {
                            shape.clone_from(picked);
                        }
                    });
                    self.conform(&shape, value, None, false)?
                }
                None => self.conform(&field.shape, value, Some(field), false)?,
            };
            if let Some(converted) = converted {
                replace(copy.get_or_insert_with(|| node.clone()), index, converted);
            }
        }
        let mut needed = fields.iter().filter(|field| field.required);
        if required < needed.clone().count()
            && self.audit.is_none()
            && let Some(absent) = needed.find(|field| node.get(&field.name).is_none())
        {
            return Err(self.lacks(id, absent, node));
        }
        if !strangers.is_empty()
            && let Json::Object(members) = &mut copy.get_or_insert_with(|| node.clone()).json
        {
            members.retain(|(key, _)| !strangers.contains(key));
        }
        Ok(copy)
    }

    /// A key that is no field is one that the config dropped, or a read-only one that a request type leaves out.
    fn note_left_out(&mut self, id: &TypeId, key: &str, value: &Node) {
        let Some(source) = self.derived.get(id) else { return };
        let Some(field) = self.fields.get(&(source, key)) else { return };
        let message = format!("`{key}` of `{source}` is read-only, but a request sends it");
        let finding = Finding::new(codes::READ_ONLY_SENT, &value.place, message)
            .with_related(&field.place, "it is read-only here")
            .with_help(format!("`{id}` has no such field, so the example is used without it"));
        self.notes.push(finding);
    }

    fn lacks(&self, id: &TypeId, field: &Field, node: &Node) -> Box<Finding> {
        let def = &self.model.types[id];
        if field.origin == Origin::Configured && !node.partial && !matches!(def.role, Role::Update(_)) {
            return unusable(node, format!("it lacks `{}`", field.name), Some(field));
        }
        let cause =
            if is_abridged(node, def.fields()) { "it is cut short and lacks" } else { "it leaves out" };
        let message = format!("the example is not tested: {cause} `{}`, which `{id}` requires", field.name);
        let finding = Finding::new(codes::UNTESTED_EXAMPLE, &node.place, message);
        Box::new(
            finding.with_related(&field.place, "it is required here").with_help("write the example in full"),
        )
    }
}

fn replace(container: &mut Node, index: usize, value: Node) {
    match &mut container.json {
        Json::Array(items) => items[index] = value,
        Json::Object(members) => members[index].1 = value,
        _ => {}
    }
}

fn stand_in(node: &Node, reason: &str) -> Box<Finding> {
    Box::new(Finding::new(
        codes::UNTESTED_EXAMPLE,
        &node.place,
        format!("the example is not tested: {reason}"),
    ))
}

fn mismatch(shape: &Shape, node: &Node, field: Option<&Field>) -> Box<Finding> {
    let subject = field.map_or("it".to_owned(), |field| format!("`{}`", field.name));
    let found = scalars::describe_kind(node.kind());
    unusable(node, format!("{subject} has {found} where {} belongs", shape.describe()), field)
}

fn unusable(node: &Node, reason: String, field: Option<&Field>) -> Box<Finding> {
    let finding =
        Finding::new(codes::UNUSABLE_EXAMPLE, &node.place, format!("the example is not used: {reason}"));
    Box::new(match field {
        Some(field) if field.origin == Origin::Configured => finding
            .with_related(&field.place, "the config sets this field")
            .with_help("correct the example, or the field's entry in the config"),
        Some(field) => finding.with_related(&field.place, "the field is described here"),
        None => finding,
    })
}

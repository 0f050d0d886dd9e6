//! Settles the top level of each example, so that one that shows something else does not change a documented type.

use std::collections::{BTreeMap, HashMap, HashSet};

use heck::ToUpperCamelCase;

use super::{
    codes,
    evidence::{Context, Sighting},
    fit::Site,
    reconcile::{Reconciler, is_blank},
};
use crate::{
    finding::{Finding, near_miss},
    model::{
        Body, Encoding, Example, Field, Framing, Json, JsonKind, Method, Model, Node, Operation, Origin,
        Outcome, Role, Shape, Subject, TypeDef, TypeId, TypeKind, is_json,
    },
    unify::{Overlap, envelope},
    values::{keys, scalars::describe_kind, shapes},
    vocabulary::Vocabulary,
};

/// What has one shape for all of its examples. Operations and examples are given by index.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Root {
    Response(usize, u16),
    Request(usize),
    Value(usize),
}

/// How an example stands to the object type, or list of one, that it should show. The best comes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Standing<'e> {
    Direct,
    /// One for a list, or a list for one.
    Flipped,
    /// Under this key of another object, as a list or not.
    Wrapped(&'e str, bool),
    Unrelated,
}

/// What settling the bodies decided about single examples.
#[derive(Default)]
pub(super) struct Verdicts {
    unusable: Vec<usize>,
    /// New shapes for examples that stand by themselves.
    shapes: Vec<(usize, Shape)>,
}

impl Verdicts {
    pub fn apply(self, examples: &mut [Example]) {
        for index in self.unusable {
            examples[index].outcome = Outcome::Unusable;
        }
        for (index, shape) in self.shapes {
            examples[index].subject = Subject::Value { shape };
        }
    }
}

impl<'e> Reconciler<'_, 'e> {
    pub fn settle_bodies(&mut self, examples: &'e [Example]) -> Verdicts {
        let mut verdicts = Verdicts::default();
        let mut pending = Vec::new();
        for (root, mut sightings) in self.roots(examples, &mut verdicts) {
            let (shape, site) = self.site(root, examples);
            let shape = self.screen(root, shape, &mut sightings, &site, &mut verdicts);
            sightings.iter().for_each(|seen| self.evidence.gather(self.model, &shape, *seen));
            pending.push((root, shape, sightings, site));
        }
        // Inference looks at the other pools, so it starts once they hold all that the tables describe.
        for (root, shape, sightings, mut site) in
            pending.into_iter().filter(|(_, _, seen, _)| !seen.is_empty())
        {
            let values: Vec<_> = sightings.iter().copied().filter(|seen| !seen.is_null()).collect();
            let shape = self.fit(&shape, &values, &mut site);
            match root {
                Root::Value(example) => verdicts.shapes.push((example, shape)),
                Root::Request(operation) => {
                    let place = sightings[0].node.place.clone();
                    let body =
                        Body { shape: Shape::Any, encodings: vec![Encoding::Json], place, ..Body::default() };
                    self.model.operations[operation].body.get_or_insert(body).shape = shape;
                }
                Root::Response(operation, status) => {
                    let mut responses = self.model.operations[operation].responses.iter_mut();
                    if let Some(response) = responses.find(|response| response.status == status) {
                        response.shape = Some(shape);
                    }
                }
            }
        }
        verdicts
    }

    /// Groups the examples' bodies, and sets aside those for which the operation has no place.
    fn roots(
        &mut self,
        examples: &'e [Example],
        verdicts: &mut Verdicts,
    ) -> BTreeMap<Root, Vec<Sighting<'e>>> {
        let operations = &self.model.operations;
        let by_id: HashMap<&str, usize> =
            operations.iter().map(|operation| operation.id.as_str()).zip(0..).collect();
        let mut roots: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for (index, example) in examples.iter().enumerate() {
            let Some(node) = example.body.as_ref().filter(|_| example.outcome != Outcome::Unusable) else {
                continue;
            };
            let find =
                |id: &str| by_id.get(id).copied().ok_or_else(|| format!("there is no operation `{id}`"));
            let root = match &example.subject {
                Subject::Value { .. } => Ok((Root::Value(index), Context::Response)),
                Subject::Request { operation, .. } => {
                    find(operation).and_then(|at| Ok((Root::Request(at), request_context(&operations[at])?)))
                }
                Subject::Response { operation, status, .. } => {
                    find(operation).and_then(|at| match operations[at].response(*status) {
                        Some(_) if !matches!(status, 204 | 304) => {
                            Ok((Root::Response(at, *status), Context::Response))
                        }
                        Some(_) => Err(format!("a {status} response has no body")),
                        None => Err(format!("`{operation}` has no {status} response")),
                    })
                }
            };
            let root = root.and_then(|found| match raw_media_type(operations, found.0) {
                Some(name) if node.as_str().is_none() => {
                    Err(format!("it is JSON, and the operation has `{name}`"))
                }
                _ => Ok(found),
            });
            match root {
                Ok((root, context)) => roots.entry(root).or_default().push(Sighting {
                    node,
                    holder: None,
                    example: index,
                    context,
                }),
                Err(reason) => {
                    let message = format!("this body is not used: {reason}");
                    self.remarks
                        .push((Finding::new(codes::UNUSABLE_EXAMPLE, &example.place, message), index));
                    verdicts.unusable.push(index);
                }
            }
        }
        roots
    }

    fn site(&self, root: Root, examples: &[Example]) -> (Shape, Site) {
        let of = |operation: &Operation, name: &str, label: String| Site {
            name: format!("{}{name}", operation.id.to_upper_camel_case()),
            label: format!("the {label} of `{}`", operation.id),
            resource: Some(operation.resource.clone()),
            row: Some(operation.place.clone()),
            ..Site::default()
        };
        let (shape, site) = match root {
            Root::Request(operation) => {
                let operation = &self.model.operations[operation];
                (operation.body.as_ref().map(|body| &body.shape), of(operation, "Request", "request".into()))
            }
            Root::Response(operation, status) => {
                let operation = &self.model.operations[operation];
                let is_first = operation.responses.first().is_some_and(|first| first.status == status);
                let name = match status {
                    400.. => format!("Error{status}"),
                    _ if is_first => "Response".to_owned(),
                    _ => format!("Response{status}"),
                };
                let shape = operation.response(status).and_then(|response| response.shape.as_ref());
                (shape, of(operation, &name, format!("{status} response")))
            }
            Root::Value(example) => {
                let shape = self.model.shape_of(&examples[example]);
                let subject = shape.and_then(|shape| core(self.model, shape)).map(|(id, _)| id);
                let def = subject.map(|id| &self.model.types[id]);
                let site = Site {
                    name: subject.map_or("Example".to_owned(), |id| format!("{id}Envelope")),
                    label: "the example".to_owned(),
                    resource: def.and_then(|def| def.resource.clone()),
                    row: Some(def.map_or(&examples[example].place, |def| &def.place).clone()),
                    ..Site::default()
                };
                (shape, site)
            }
        };
        (shape.cloned().unwrap_or_default(), site)
    }

    /// Keeps the examples that come closest to the shape, and returns the shape that they call for.
    fn screen(
        &mut self,
        root: Root,
        shape: Shape,
        sightings: &mut Vec<Sighting<'e>>,
        site: &Site,
        verdicts: &mut Verdicts,
    ) -> Shape {
        let Some((id, is_list)) = core(self.model, &shape).map(|(id, is_list)| (id.clone(), is_list)) else {
            return shape;
        };
        let def = &self.model.types[&id];
        let blank = is_blank(def);
        if blank && !is_list && keys::are_data(sightings.iter().map(|seen| seen.node)) {
            return Shape::Any;
        }
        let standings: Vec<_> = sightings.iter().map(|seen| standing(def, is_list, seen.node)).collect();
        let best = standings.iter().copied().min().unwrap_or(Standing::Direct);
        // A response's type is often only implied, so its examples outweigh it. A table for this very body does not yield.
        let yields = blank || (matches!(root, Root::Response(..)) && def.role != Role::Body);
        let mut standings = standings.into_iter();
        let is_odd = |_: &mut _| standings.next() != Some(best) || (best == Standing::Unrelated && !yields);
        for seen in sightings.extract_if(.., is_odd).collect::<Vec<_>>() {
            let found = match seen.node.kind() {
                JsonKind::Object if !is_list => "an object with other keys",
                kind => describe_kind(kind),
            };
            let message = format!("{} should be {}, but here it is {found}", site.label, shape.describe());
            let finding = Finding::new(codes::UNUSABLE_EXAMPLE, &seen.node.place, message)
                .with_related(&self.model.types[&id].place, format!("`{id}` is described here"))
                .with_help("correct the example, or move it to what it shows; for now it is not used");
            self.remark(seen, finding);
            verdicts.unusable.push(seen.example);
        }

        let listed =
            |is_list| if is_list { Shape::array(Shape::Named(id.clone())) } else { Shape::Named(id.clone()) };
        let Some(first) = sightings.first().copied() else { return shape };
        let (shown, words) = match best {
            Standing::Direct => return shape,
            Standing::Flipped => (listed(!is_list), listed(!is_list).describe()),
            Standing::Unrelated => (Shape::Any, "something else".to_owned()),
            Standing::Wrapped(key, is_list) => {
                let words = format!("an object with {} under `{key}`", listed(is_list).describe());
                (self.envelope(key, listed(is_list), sightings, site), words)
            }
        };
        if !blank {
            let message =
                format!("{} is {words}, not {}, so it follows the example", site.label, shape.describe());
            self.remark(first, Finding::new(codes::RESHAPED_BODY, &first.node.place, message));
        }
        if let Root::Response(operation, ..300) = root {
            repage(&mut self.model.operations[operation], best, is_list);
        }
        shown
    }

    /// A type for objects that hold `inner` under `key`.
    fn envelope(&mut self, key: &str, inner: Shape, objects: &[Sighting<'e>], site: &Site) -> Shape {
        let content = (site.name.clone(), key.to_owned(), inner.clone());
        if let Some(id) = self.known.envelopes.get(&content) {
            return Shape::Named(id.clone());
        }
        // A body's usual name may belong to the very type that it wraps.
        let is_own = self.names.is_free(&site.name) || site.name.ends_with("Envelope");
        let name = if is_own { site.name.clone() } else { format!("{}Envelope", site.name) };
        let id = self.new_type(objects, &Site { name, ..site.clone() });
        self.model.types.entry(id.clone()).and_modify(|def| {
            let field = Field { origin: Origin::Inferred, ..Field::new(key, inner, &def.place) };
            def.kind = TypeKind::Object(vec![field]);
        });
        self.known.envelopes.insert(content, id.clone());
        Shape::Named(id)
    }
}

/// The media type of a body that is text or bytes, which no example turns into JSON.
fn raw_media_type(operations: &[Operation], root: Root) -> Option<&str> {
    let (shape, media_type) = match root {
        Root::Request(at) => operations[at].body.as_ref().map(|body| (&body.shape, body.sent_as()))?,
        Root::Response(at, status) => {
            let response = operations[at].response(status)?;
            (response.shape.as_ref()?, response.sent_as())
        }
        Root::Value(_) => return None,
    };
    let holds_json = is_json(media_type) || Framing::of(media_type).is_some() && *shape != Shape::Binary;
    (matches!(shape, Shape::Binary | Shape::String) && !holds_json).then_some(media_type)
}

fn request_context(operation: &Operation) -> Result<Context, String> {
    match operation.method {
        Method::Patch => Ok(Context::Update),
        Method::Put if operation.body.as_ref().is_some_and(|body| body.merges) => Ok(Context::Update),
        Method::Get | Method::Head if operation.body.is_none() => {
            Err(format!("a {} request has no body", operation.method.as_str()))
        }
        _ => Ok(Context::Request),
    }
}

/// Keeps the way to a collection's items true when its body changes.
fn repage(operation: &mut Operation, standing: Standing<'_>, was_list: bool) {
    match (standing, &mut operation.paging) {
        (Standing::Wrapped(key, is_list), Some(paging)) if is_list == was_list => {
            paging.items.insert(0, key.to_owned());
            paging.next_link.iter_mut().for_each(|path| path.insert(0, key.to_owned()));
        }
        _ => operation.paging = None,
    }
}

/// The object type that the shape is one of or a list of, and whether it is a list.
fn core<'s>(model: &Model, shape: &'s Shape) -> Option<(&'s TypeId, bool)> {
    match shape {
        Shape::Array(item) => shapes::object(model, item).map(|id| (id, true)),
        _ => shapes::object(model, shape).map(|id| (id, false)),
    }
}

fn standing<'e>(def: &TypeDef, is_list: bool, node: &'e Node) -> Standing<'e> {
    let names: HashSet<&str> = def.fields().iter().map(|field| field.name.as_str()).collect();
    let outer = resemblance(def, &names, node);
    let holds_type = |key: &str| {
        let object = node.get(key).and_then(Node::first_object).filter(|_| !names.contains(key));
        object.is_some_and(|object| object.keys().any(|key| names.contains(key)))
    };
    let wrapped = envelope::holder(node, holds_type, &Vocabulary::default())
        .filter(|(key, _)| holds_type(key))
        .and_then(|(key, value)| Some((resemblance(def, &names, value)?, key, value)));
    match (outer, wrapped) {
        (_, Some((known, key, value))) if known > outer.map_or(0, |outer| outer * 2) => {
            Standing::Wrapped(key, value.kind() == JsonKind::Array)
        }
        (Some(_), _) if is_list == (node.kind() == JsonKind::Array) => Standing::Direct,
        (Some(_), _) => Standing::Flipped,
        (None, _) => Standing::Unrelated,
    }
}

/// How many of the type's fields the object, or the first of a list, has. None if it is plainly something else.
fn resemblance(def: &TypeDef, names: &HashSet<&str>, node: &Node) -> Option<usize> {
    let object = match &node.json {
        Json::Object(_) => node,
        Json::Array(items) if items.is_empty() => return Some(0),
        Json::Array(items) => items.iter().find(|item| item.kind() == JsonKind::Object)?,
        _ => return None,
    };
    let (fields, members) = (def.fields(), object.members());
    let overlap =
        Overlap::of(members.iter().map(|(key, _)| key.as_str()), |key| names.contains(key), fields.len());
    let is_misspelt = |(key, _): &(String, Node)| {
        let alike =
            fields.iter().map(|field| field.name.as_str()).filter(|name| name.len().abs_diff(key.len()) <= 1);
        near_miss(key, alike).is_some()
    };
    // A HAL page may have nothing but its two containers.
    let is_page = matches!(def.role, Role::Page(_))
        && ["_links", "_embedded"].iter().any(|key| names.contains(key) && object.get(key).is_some());
    let is_related = def.origin == Origin::Inferred
        || is_page
        || !overlap.is_mismatch()
        || members.iter().all(is_misspelt);
    is_related.then_some(overlap.shared)
}

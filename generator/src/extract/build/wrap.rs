//! The types that hold another under a key.

use super::{
    Types,
    lower::{self, Site},
};
use crate::{
    extract::{expr::members, habits::Scoped, listing::Entry, names::qualified, page::SectionId},
    model::{Field, Json, Node, Origin, Place, Role, Shape, TypeDef, TypeId, TypeKind},
};

/// Where a body stands.
#[derive(Clone, Copy)]
pub(super) struct Wrapper<'a> {
    pub section: SectionId,
    /// Ends the name of the outermost type: "Request" or "Response".
    pub suffix: &'a str,
}

/// The shape of an example that shows a type: itself, a list of it, or a wrapper around either.
pub(super) fn around(types: &mut Types<'_>, node: &Node, id: &TypeId, wrapper: Wrapper<'_>) -> Option<Shape> {
    let (path, _) = types.locate(node, id)?;
    Some(along(types, node, &path, id, wrapper))
}

/// The shape of an example that has a type at the end of these keys.
pub(super) fn along(
    types: &mut Types<'_>,
    node: &Node,
    path: &[&str],
    id: &TypeId,
    wrapper: Wrapper<'_>,
) -> Shape {
    let envelope = shown_envelope(types, node, wrapper);
    let mut steps = Vec::new();
    let mut at = node;
    // The arrays and the keys on the way.
    for key in path.iter().map(Some).chain([None]) {
        while let Json::Array(items) = &at.json {
            steps.push(None);
            let Some(first) = items.first() else { break };
            at = first;
        }
        let Some((key, value)) = key.and_then(|key| Some((*key, at.get(key)?))) else { break };
        steps.push(Some(Step { key, shown: Some(at), place: &value.place }));
        at = value;
    }
    hold(types, &steps, Shape::Named(id.clone()), envelope, (&id.0, None), wrapper)
}

/// A shape under these keys, with the other members of `envelope` beside it. `name` is for a shape that has none.
pub(super) fn under(
    types: &mut Types<'_>,
    keys: &[String],
    inner: Shape,
    envelope: &[Entry],
    name: (&str, &str),
    place: &Place,
    wrapper: Wrapper<'_>,
) -> Shape {
    let steps: Vec<_> = keys.iter().map(|key| Some(Step { key, shown: None, place })).collect();
    let mut held = None;
    inner.visit(&mut |shape| {
        held = held.or(if let Shape::Named(id) = shape { Some(id.0.as_str()) } else { None })
    });
    let held = held.unwrap_or(name.0).to_owned();
    hold(types, &steps, inner, envelope, (&held, Some(name.1)), wrapper)
}

/// The members of the API's envelope, if this answer has them.
pub(super) fn shown_envelope<'a>(types: &Types<'a>, node: &Node, wrapper: Wrapper<'_>) -> &'a [Entry] {
    let mut envelopes = Scoped::on(&types.cx.habits.envelopes, types.cx.outline[wrapper.section].page);
    let shown = envelopes.find(|envelope| wrapper.suffix == "Response" && envelope.is_shown_by(node.keys()));
    shown.map_or(&[], |envelope| &envelope.entries)
}

struct Step<'n> {
    key: &'n str,
    /// The object that has the key, in an example.
    shown: Option<&'n Node>,
    place: &'n Place,
}

/// A step of none is an array. `held` is the name of what is held, and its resource if that is no type.
fn hold(
    types: &mut Types<'_>,
    steps: &[Option<Step<'_>>],
    inner: Shape,
    envelope: &[Entry],
    held: (&str, Option<&str>),
    wrapper: Wrapper<'_>,
) -> Shape {
    let (step, rest) = match steps {
        [] => return inner,
        [None, rest @ ..] => return Shape::array(hold(types, rest, inner, envelope, held, wrapper)),
        [Some(step), rest @ ..] => (step, rest),
    };
    let holds_list = rest.iter().any(Option::is_none) || matches!(inner, Shape::Array(_));
    let deeper = envelope
        .iter()
        .find(|entry| entry.field.name == step.key)
        .map_or(&[][..], |entry| members(&entry.ty));
    let inner = hold(types, rest, inner, deeper, held, Wrapper { suffix: "Data", ..wrapper });
    let suffix = if holds_list && wrapper.suffix == "Response" { "List" } else { wrapper.suffix };
    let beside = envelope.iter().map(|entry| entry.field.name.clone()).collect();
    let slot = (step.key.to_owned(), inner.clone(), suffix.to_owned(), beside);
    if let Some(known) = types.wrappers.get(&slot) {
        return Shape::Named(known.clone());
    }
    // A table may describe the envelope as a type.
    let is_it =
        |id: &TypeId| types.keys.has(id, step.key) && types.model.types[id].origin == Origin::Documented;
    let described = step.shown.and_then(|node| types.keys.most_like_example(node, is_it));
    let origin = if described.is_some() { Origin::Documented } else { Origin::Inferred };
    let mut fields = described.map_or(Vec::new(), |id| types.model.types[id].fields().to_vec());
    add_members(types, &mut fields, envelope, Some(step.key), wrapper.section);
    match fields.iter_mut().find(|field| field.name == step.key) {
        Some(field) => field.shape = inner,
        None => {
            let required = suffix == "Request" && step.shown.is_some_and(|node| node.members().len() == 1);
            fields.push(Field {
                origin: Origin::Implied,
                required,
                ..Field::new(step.key, inner, step.place)
            });
        }
    }
    let keys: Vec<_> = steps.iter().flatten().map(|step| step.key.replace('`', "'")).collect();
    let (name, resource) = held;
    let known = types.model.types.get(name);
    let def = TypeDef {
        resource: known.map_or(resource.map(str::to_owned), |def| def.resource.clone()),
        description: if known.is_some() {
            format!("Holds `{name}` under `{}`.", keys.join("."))
        } else {
            String::new()
        },
        kind: TypeKind::Object(fields),
        role: Role::Body,
        origin,
        place: step.shown.map_or(step.place, |node| &node.place).clone(),
        ..TypeDef::default()
    };
    let id = types.add(&qualified(name, if name.ends_with(suffix) { "Envelope" } else { suffix }), def);
    types.wrappers.insert(slot, id.clone());
    Shape::Named(id)
}

/// Adds the members of an envelope that these fields lack. That under `holder` is left open.
pub(super) fn add_members(
    types: &mut Types<'_>,
    fields: &mut Vec<Field>,
    envelope: &[Entry],
    holder: Option<&str>,
    section: SectionId,
) {
    for entry in envelope {
        if fields.iter().any(|field| field.name == entry.field.name) {
            continue;
        }
        let site = Site { section, owner: "Response", resource: None, owner_file: &entry.field.place.file };
        let is_holder = Some(&*entry.field.name) == holder;
        fields.push(if is_holder {
            Field { shape: Shape::Any, ..entry.field.clone() }
        } else {
            lower::field(types, entry, site)
        });
    }
}

/// An example as it is on the wire, where the pages have cut these keys away from around it.
pub(super) fn restored(node: &Node, keys: &[String]) -> Node {
    keys.iter().rev().fold(node.clone(), |inner, key| Node {
        place: inner.place.clone(),
        json: Json::Object(vec![(key.clone(), inner)]),
        partial: true,
    })
}

/// Whether a type holds no other for the sake of wrapping it.
pub(super) fn is_plain(def: &TypeDef) -> bool {
    def.fields().iter().all(|field| field.origin != Origin::Implied)
}

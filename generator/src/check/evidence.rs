//! What the examples show, pooled by type.

use std::{
    collections::{BTreeMap, BTreeSet, HashMap, HashSet},
    ptr,
};

use crate::{
    model::{Field, Json, Model, Node, Role, Shape, Tagged, TypeDef, TypeId, TypeKind, Variant},
    values::shapes::Options,
};

/// The kind of message that a value stands in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Context {
    /// A response, or a value by itself.
    Response,
    Request,
    /// The body of a PATCH or of a PUT that merges, or an object directly in it, where null clears a field.
    Update,
    /// Inside an array or a map of such a body.
    UpdateItem,
}

/// One value in one example.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sighting<'e> {
    pub node: &'e Node,
    /// The object that has it in one of its fields.
    pub holder: Option<&'e Node>,
    /// An index into the model's examples.
    pub example: usize,
    pub context: Context,
}

impl<'e> Sighting<'e> {
    pub fn members(self) -> impl Iterator<Item = (&'e str, Self)> {
        self.node
            .members()
            .iter()
            .map(move |(key, node)| (key.as_str(), Self { node, holder: Some(self.node), ..self }))
    }

    /// The variant that its tag picks.
    pub fn variant(self, tagged: &Tagged) -> Option<&Variant> {
        tagged.variant(if tagged.beside { self.holder? } else { self.node }.get(&tagged.key)?)
    }

    /// The items of an array, or the values of a map.
    pub fn contents(self) -> impl Iterator<Item = Self> {
        let context = if self.context == Context::Update { Context::UpdateItem } else { self.context };
        let values = self.node.members().iter().map(|(_, node)| node);
        self.node.items().iter().chain(values).map(move |node| Self { node, context, ..self })
    }

    pub fn is_null(self) -> bool {
        matches!(self.node.json, Json::Null)
    }

    /// Whether this object, by lacking a required field, shows that the field is optional.
    pub fn proves_optional(self, def: &TypeDef, field: &Field) -> bool {
        let may_lack = match self.context {
            Context::Response => field.write_only,
            Context::Request => field.read_only,
            // A table written for this very body says what the body needs.
            Context::Update | Context::UpdateItem => field.read_only || def.role != Role::Body,
        };
        !may_lack && !is_abridged(self.node, def.fields())
    }
}

/// Whether the pages left part of an object out: with `...`, or by writing `{}` for an object of some size.
pub(super) fn is_abridged(node: &Node, fields: &[Field]) -> bool {
    node.partial
        || (node.members().is_empty() && fields.iter().filter(|field| field.required).nth(1).is_some())
}

/// Every sighting of one type.
#[derive(Default)]
pub(super) struct Pool<'e> {
    pub sightings: Vec<Sighting<'e>>,
    /// By key: each value, with the object that holds it.
    pub members: BTreeMap<&'e str, Vec<(Sighting<'e>, &'e Node)>>,
    /// Where each field stands in its type.
    positions: HashMap<String, usize>,
}

impl Pool<'_> {
    pub fn position(&self, key: &str) -> Option<usize> {
        self.positions.get(key).copied()
    }
}

#[derive(Default)]
pub(super) struct Evidence<'e> {
    pub pools: HashMap<TypeId, Pool<'e>>,
    /// The types whose pools have grown since they were last looked at.
    pub grown: BTreeSet<TypeId>,
    /// A value is in one pool, and in that of each tagged union on the way to it.
    pooled: HashSet<(*const Node, Option<TypeId>)>,
}

impl<'e> Evidence<'e> {
    /// Pools a value and everything in it, as far as the model describes them.
    pub fn gather(&mut self, model: &Model, shape: &Shape, seen: Sighting<'e>) {
        if matches!(seen.node.json, Json::Null) {
            return;
        }
        let options = Options::of(model, shape);
        let Some(option) = options.choose(model, seen.node).map(|index| options.shapes[index]) else {
            return;
        };
        match option {
            Shape::Array(inner) | Shape::Map(inner) => {
                seen.contents().for_each(|item| self.gather(model, inner, item));
            }
            Shape::Tuple(positions) => {
                positions
                    .iter()
                    .zip(seen.contents())
                    .for_each(|(inner, item)| self.gather(model, inner, item));
            }
            Shape::Named(id) => self.pool(model, id, seen),
            _ => {}
        }
    }

    /// Adds a value to the pool of a type, unless it is in one already.
    pub fn pool(&mut self, model: &Model, id: &TypeId, seen: Sighting<'e>) {
        let Some(def) = model.types.get(id) else { return };
        let union = matches!(def.kind, TypeKind::Tagged(_)).then(|| id.clone());
        if !self.pooled.insert((ptr::from_ref(seen.node), union)) {
            return;
        }
        if !self.grown.contains(id) {
            self.grown.insert(id.clone());
        }
        let pool = self.pools.entry(id.clone()).or_insert_with(|| {
            let names = def.fields().iter().map(|field| field.name.clone());
            Pool { positions: names.zip(0..).collect(), ..Pool::default() }
        });
        pool.sightings.push(seen);
        if let TypeKind::Tagged(tagged) = &def.kind
            && let Some(variant) = seen.variant(tagged)
        {
            return self.gather(model, &variant.shape, seen);
        }
        let TypeKind::Object(fields) = &def.kind else { return };
        let mut described = Vec::new();
        for (key, value) in seen.members() {
            pool.members.entry(key).or_default().push((value, seen.node));
            let shape = pool.position(key).map(|at| &fields[at].shape);
            described.extend(shape.filter(|shape| may_name_types(shape)).map(|shape| (shape, value)));
        }
        for (shape, value) in described {
            self.gather(model, shape, value);
        }
    }

    /// Whether objects of the type are known to have this key, from its table or from examples.
    pub fn has_key(&self, model: &Model, id: &TypeId, key: &str) -> bool {
        match self.pools.get(id) {
            Some(pool) => pool.positions.contains_key(key) || pool.members.contains_key(key),
            None => matches!(
                model.kind_of(&Shape::Named(id.clone())),
                Some(TypeKind::Object(fields)) if fields.iter().any(|field| field.name == key)
            ),
        }
    }
}

fn may_name_types(shape: &Shape) -> bool {
    let mut named = false;
    shape.visit(&mut |inner| named |= matches!(inner, Shape::Named(_)));
    named
}

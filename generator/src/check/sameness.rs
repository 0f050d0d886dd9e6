//! Whether objects in examples are of a type that is already there, at every depth.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use super::{evidence::Sighting, reconcile::Reconciler};
use crate::{
    model::{JsonKind, Node, Origin, Role, Shape, TypeId},
    unify::{Likeness, Overlap},
    values::{keys, shapes},
};

impl<'e> Reconciler<'_, 'e> {
    /// The keys against those that the type's table and its examples so far have.
    pub fn overlap<'k>(&self, id: &TypeId, keys: impl IntoIterator<Item = &'k str>) -> Overlap {
        let documented = self.model.types.get(id).map_or(0, |def| def.fields().len());
        let pool = self.evidence.pools.get(id);
        let shown =
            pool.map_or(0, |pool| pool.members.keys().filter(|key| pool.position(key).is_none()).count());
        Overlap::of(keys, |key| self.evidence.has_key(self.model, id, key), documented + shown)
    }

    /// Whether the objects are of this type without contradicting what is known of it.
    pub fn fits(&self, id: &TypeId, objects: &[Sighting<'e>], keys: &BTreeSet<&str>) -> bool {
        let Some(def) = self.model.types.get(id) else { return false };
        let overlap = self.overlap(id, keys.iter().copied());
        // An inferred type can gain a few keys; a documented one would be blamed for them.
        let enough = match def.origin {
            Origin::Inferred if overlap.likeness() == Likeness::Same => true,
            _ => keys.iter().all(|key| self.evidence.has_key(self.model, id, key)),
        };
        if !enough || matches!(def.role, Role::Links | Role::Embedded) {
            return false;
        }
        let fields: HashMap<&str, _> =
            def.fields().iter().map(|field| (field.name.as_str(), field)).collect();
        let pool = self.evidence.pools.get(id);
        let agrees = |(key, seen): (&str, Sighting<'_>)| match fields.get(key) {
            Some(field) if seen.is_null() => field.nullable || !field.required,
            // An object with another tag is another thing.
            Some(field) => match shapes::constant(self.model, &field.shape).filter(|_| field.required) {
                Some(tag) => tag.is(seen.node),
                None => shapes::suits(self.model, &field.shape, seen.node),
            },
            None => true,
        };
        let kinds: BTreeSet<_> = objects
            .iter()
            .flat_map(|seen| seen.members())
            .map(|(key, seen)| (key, seen.node.kind()))
            .collect();
        let is_usual = |(key, kind): &(&str, JsonKind)| {
            let earlier = pool.and_then(|pool| pool.members.get(key)).filter(|_| !fields.contains_key(key));
            earlier.is_none_or(|earlier| earlier.iter().any(|(seen, _)| kinds_agree(seen.node.kind(), *kind)))
        };
        kinds.iter().all(is_usual)
            && self.holds_the_same(id, &objects.iter().map(|seen| seen.node).collect::<Vec<_>>())
            && objects.iter().all(|seen| {
                let present: HashSet<&str> = seen.members().map(|(key, _)| key).collect();
                let mut required = def.fields().iter().filter(|field| field.required);
                seen.members().all(agrees) && required.all(|field| present.contains(field.name.as_str()))
            })
    }

    /// Whether the objects inside these are what the type holds under the same keys.
    fn holds_the_same(&self, id: &TypeId, objects: &[&Node]) -> bool {
        let Some(def) = self.model.types.get(id) else { return false };
        let pool = self.evidence.pools.get(id);
        inner_objects(objects.iter().copied()).iter().all(|(key, shown)| {
            let field = def.fields().iter().find(|field| field.name == *key);
            match field.map(|field| item_of(&field.shape)) {
                Some(Shape::Named(inner))
                    if self.model.types.get(inner).is_some_and(|def| !def.fields().is_empty()) =>
                {
                    self.overlap(inner, keys_of(shown)).likeness() >= Likeness::Related
                        && self.holds_the_same(inner, shown)
                }
                _ if def.origin != Origin::Inferred => true,
                _ => {
                    let earlier = pool.and_then(|pool| pool.members.get(key)).into_iter().flatten();
                    let earlier: Vec<_> = earlier.flat_map(|(seen, _)| objects_in(seen.node)).collect();
                    are_alike(key, shown, &earlier)
                }
            }
        })
    }
}

/// Whether two sets of objects that stand under `key`, and that no table describes, can be of one type.
fn are_alike(key: &str, shown: &[&Node], earlier: &[&Node]) -> bool {
    let is_map = |objects: &[&Node]| keys::are_data(objects.iter().copied());
    if earlier.is_empty() || key == "_links" || (is_map(shown) && is_map(earlier)) {
        return true;
    }
    let known = keys_of(earlier);
    let overlap = Overlap::of(keys_of(shown), |key| known.contains(key), known.len());
    let one_has_the_other = overlap.shared == overlap.shown.min(overlap.known);
    let inside = inner_objects(earlier.iter().copied());
    (one_has_the_other || overlap.likeness() == Likeness::Same)
        && inner_objects(shown.iter().copied())
            .iter()
            .all(|(key, shown)| inside.get(key).is_none_or(|earlier| are_alike(key, shown, earlier)))
}

fn item_of(shape: &Shape) -> &Shape {
    match shape {
        Shape::Array(inner) | Shape::Nullable(inner) => item_of(inner),
        _ => shape,
    }
}

fn keys_of<'n>(objects: &[&'n Node]) -> BTreeSet<&'n str> {
    objects.iter().flat_map(|node| node.members()).map(|(key, _)| key.as_str()).collect()
}

/// The value or its items, as far as they are objects with keys.
fn objects_in(value: &Node) -> impl Iterator<Item = &Node> {
    value.items().iter().chain([value]).filter(|node| !node.members().is_empty())
}

/// The objects that these hold, by key.
fn inner_objects<'n>(objects: impl Iterator<Item = &'n Node>) -> BTreeMap<&'n str, Vec<&'n Node>> {
    let mut inner: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for (key, value) in objects.flat_map(Node::members) {
        objects_in(value).for_each(|object| inner.entry(key.as_str()).or_default().push(object));
    }
    inner
}

fn kinds_agree(a: JsonKind, b: JsonKind) -> bool {
    use JsonKind::{Integer, Null, Number};
    a == b || matches!((a, b), (Null, _) | (_, Null) | (Integer, Number) | (Number, Integer))
}

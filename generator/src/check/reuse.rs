//! Finds the type that is already there for objects that no table describes.

use std::collections::{BTreeSet, HashMap};

use super::{evidence::Sighting, fit::Site, reconcile::Reconciler};
use crate::{
    inflect::{last_word, singular},
    model::{Model, Origin, Role, Shape, TypeId},
    unify::Likeness,
    values::shapes,
    vocabulary::examples::RECURSIVE_NAMES,
};

/// A common field name such as `data` leads to many types. Only so many are tried.
const MOST_CANDIDATES: usize = 16;

/// Which types and links the fields of each name hold.
#[derive(Default)]
pub(super) struct Known {
    /// By the field's name in the singular.
    held: HashMap<String, Vec<TypeId>>,
    link_targets: HashMap<String, Option<TypeId>>,
    /// By the body's name, the key, and what it holds.
    pub envelopes: HashMap<(String, String, Shape), TypeId>,
    /// The owner of each new type.
    owners: HashMap<TypeId, TypeId>,
    /// A site keeps its type when more evidence comes, since its objects are pooled there.
    decided: HashMap<(Option<TypeId>, String, usize), TypeId>,
}

impl Known {
    pub fn of(model: &Model) -> Self {
        let mut known = Self::default();
        for field in model.types.values().flat_map(|def| def.fields()) {
            field.shape.visit(&mut |shape| {
                if let Shape::Link(Some(target)) = shape {
                    // A relation that leads to different types, as `self` does, says nothing.
                    let agreed = known.link_targets.entry(field.name.clone()).or_insert(Some(target.clone()));
                    agreed.take_if(|agreed| agreed != target);
                    known.hold(&field.name, target);
                } else if let Some(id) = shapes::object(model, shape) {
                    known.hold(&field.name, id);
                }
            });
        }
        known
    }

    fn hold(&mut self, field: &str, id: &TypeId) {
        let held = self.held.entry(singular(field)).or_default();
        if held.len() < MOST_CANDIDATES && !held.contains(id) {
            held.push(id.clone());
        }
    }

    pub fn record(&mut self, id: &TypeId, site: &Site) {
        if let Some(owner) = &site.owner {
            self.hold(&site.name, id);
            self.owners.insert(id.clone(), owner.clone());
        }
    }

    /// Whether the type was made for a field of another, whose finding covers it.
    pub fn is_nested(&self, id: &TypeId) -> bool {
        self.owners.contains_key(id)
    }

    pub fn link_target(&self, site: &Site) -> Option<TypeId> {
        match &site.like {
            _ if site.name == "self" => None,
            Some(Shape::Link(target)) if !self.link_targets.contains_key(&site.name) => target.clone(),
            _ => self.link_targets.get(&site.name).cloned().flatten(),
        }
    }

    pub fn decided(&self, site: &Site) -> Option<TypeId> {
        site.owner.as_ref()?;
        self.decided.get(&(site.owner.clone(), site.name.clone(), site.depth)).cloned()
    }

    pub fn decide(&mut self, site: &Site, id: &TypeId) {
        self.decided.insert((site.owner.clone(), site.name.clone(), site.depth), id.clone());
    }
}

impl<'e> Reconciler<'_, 'e> {
    pub fn reusable_type(&mut self, objects: &[Sighting<'e>], site: &Site) -> Option<TypeId> {
        let keys: BTreeSet<&str> =
            objects.iter().flat_map(|seen| seen.members()).map(|(key, _)| key).collect();
        let Some(owner) = &site.owner else {
            let main = self.model.resources.get(site.resource.as_ref()?)?.main_type.clone();
            return main.filter(|main| keys.len() > 1 && self.fits(main, objects, &keys));
        };
        if let Some(meant) = self.meant_type(objects, site) {
            return Some(meant);
        }
        let noun = singular(&self.names.noun(site));
        let mut ancestors = std::iter::successors(Some(owner), |id| self.known.owners.get(*id));
        let recurs = |id: &TypeId| {
            keys.contains(site.name.as_str())
                || RECURSIVE_NAMES.contains(&last_word(&noun).to_lowercase().as_str())
                || noun.to_lowercase().ends_with(&last_word(&id.0).to_lowercase())
        };
        if let Some(ancestor) = ancestors.find(|id| recurs(id) && self.fits(id, objects, &keys)) {
            return Some(ancestor.clone());
        }
        // HAL's two containers belong to their owner, however alike two of them are.
        if matches!(site.name.as_str(), "_links" | "_embedded") {
            return None;
        }
        let namesake = self.model.types.get_key_value(noun.as_str()).map(|(id, _)| id);
        let held = self.known.held.get(&singular(&site.name)).into_iter().flatten();
        // A few common keys such as `id` and `name` fit almost any large inferred type.
        let held = held.filter(|id| {
            let is_inferred = self.model.types.get(*id).is_some_and(|def| def.origin == Origin::Inferred);
            let overlap = self.overlap(id, keys.iter().copied());
            !is_inferred || overlap.likeness() == Likeness::Same || overlap.shared == overlap.known
        });
        let id = namesake.into_iter().chain(held).find(|id| self.fits(id, objects, &keys))?.clone();

        // With one page fewer this field would have had a type of its own, whose name must stay usable.
        let is_part = self.known.is_nested(&id);
        if site.owner_role != Role::Embedded {
            let name = self.names.for_site(site);
            let alias = self.names.is_free(&name).then(|| self.names.take(&name));
            if is_part && alias.is_some() {
                self.names.share(&id, site);
            }
            let def = self.model.types.get_mut(&id)?;
            def.aliases.extend(alias);
            def.aliases.sort();
            def.resource.take_if(|resource| is_part && Some(&*resource) != site.resource.as_ref());
        }
        Some(id)
    }

    /// The type of the documented field that this one misspells, if the objects resemble it.
    fn meant_type(&self, objects: &[Sighting<'e>], site: &Site) -> Option<TypeId> {
        let mut meant = None;
        site.like.as_ref()?.visit(&mut |shape| meant = meant.or(shapes::object(self.model, shape)));
        let id = meant?;
        let resembles = |seen: &Sighting<'_>| {
            self.overlap(id, seen.members().map(|(key, _)| key)).likeness() >= Likeness::Related
        };
        meant.filter(|_| objects.iter().all(resembles)).cloned()
    }
}

//! Shapes and new types for values that no table describes.

use std::collections::BTreeSet;

use heck::ToSnakeCase;

use super::{evidence::Sighting, fit::Site, reconcile::Reconciler, tuples};
use crate::{
    inflect::last_word,
    model::{JsonKind, Node, Origin, Role, Shape, TypeDef, TypeId},
    unify::{Likeness, Overlap},
    values::{
        keys, scalars,
        shapes::{self, is_link},
    },
    vocabulary::{Vocabulary, examples::FREE_FORM_NAMES, fields::FREE_FORM},
};

/// A union of more kinds of JSON than this helps nobody, and becomes raw JSON.
const MOST_KINDS: usize = 3;

impl<'e> Reconciler<'_, 'e> {
    /// The narrowest shape that allows the values, none of which is null.
    pub fn infer(&mut self, values: &[Sighting<'e>], site: &mut Site) -> Shape {
        values.iter().for_each(|seen| self.lift_limits(*seen, seen.node, site));
        let kinds = values.iter().map(|seen| seen.node.kind());
        let kinds = kinds.map(|kind| if kind == JsonKind::Integer { JsonKind::Number } else { kind });
        if kinds.collect::<BTreeSet<_>>().len() > MOST_KINDS {
            return Shape::Any;
        }
        let of_kind =
            |kind| values.iter().copied().filter(|seen| seen.node.kind() == kind).collect::<Vec<_>>();
        let mut found: Vec<Shape> = values.iter().filter_map(|seen| scalars::shape_of(seen.node)).collect();
        found.sort();
        found.dedup();
        let is_negative = |seen: &Sighting<'_>| {
            seen.node.kind() == JsonKind::Integer && !scalars::is(&Shape::Unsigned, seen.node)
        };
        if found.contains(&Shape::Unsigned) && !values.iter().any(is_negative) {
            found.retain(|shape| *shape != Shape::Integer);
        }
        let (objects, arrays) = (of_kind(JsonKind::Object), of_kind(JsonKind::Array));
        // Where one object and a list of them both occur, they are of one type.
        let items: Vec<_> = arrays.iter().flat_map(|seen| seen.contents()).collect();
        if !objects.is_empty()
            && !items.is_empty()
            && items.iter().all(|seen| seen.node.kind() == JsonKind::Object)
            && !holds_the_list(&objects, &items)
        {
            let item = self.infer_object(&[objects, items].concat(), site);
            found.extend([item.clone(), Shape::array(item)]);
            return shapes::unite(found);
        }
        if !objects.is_empty() {
            found.push(self.infer_object(&objects, site));
        }
        if !arrays.is_empty() {
            found.push(match tuples::shown(&arrays, site) {
                Some(positions) => self.fit_tuple(&positions, &arrays, site),
                None => Shape::array(self.fit_contents(&Shape::Any, &arrays, site)),
            });
        }
        shapes::unite(found)
    }

    fn infer_object(&mut self, objects: &[Sighting<'e>], site: &mut Site) -> Shape {
        if site.owner_role == Role::Links && objects.iter().all(|seen| is_link(seen.node)) {
            return Shape::Link(self.known.link_target(site));
        }
        if objects.iter().all(|seen| seen.node.members().is_empty()) || is_free_form(site) {
            return Shape::map(Shape::Any);
        }
        if keys::are_data(objects.iter().map(|seen| seen.node)) {
            return Shape::map(self.fit_contents(&Shape::Any, objects, site));
        }
        let id = self.known.decided(site).unwrap_or_else(|| {
            let id = self.reusable_type(objects, site).unwrap_or_else(|| self.new_type(objects, site));
            self.known.decide(site, &id);
            id
        });
        for seen in objects {
            self.evidence.pool(self.model, &id, *seen);
        }
        Shape::Named(id)
    }

    /// Adds a type with no fields yet. They follow when its pool is settled.
    pub fn new_type(&mut self, objects: &[Sighting<'e>], site: &Site) -> TypeId {
        let holds_links = |node: &Node| is_link(node) || node.items().first().is_some_and(is_link);
        let all_links =
            || objects.iter().flat_map(|seen| seen.members()).all(|(_, seen)| holds_links(seen.node));
        let role = match site.name.as_str() {
            _ if site.owner.is_none() && site.depth == 0 => Role::Body,
            "_links" if all_links() => Role::Links,
            "_embedded" => Role::Embedded,
            _ => Role::Part,
        };
        let id = self.names.take(&self.names.for_site(site));
        let def = TypeDef {
            resource: site.resource.clone(),
            role,
            origin: Origin::Inferred,
            place: objects.iter().map(|seen| &seen.node.place).min().cloned().unwrap_or_default(),
            ..TypeDef::default()
        };
        self.model.types.insert(id.clone(), def);
        self.names.record(&id, site);
        self.known.record(&id, site);
        id
    }
}

/// Whether the objects are envelopes around a list like that of the items, rather than more of those.
fn holds_the_list(objects: &[Sighting<'_>], items: &[Sighting<'_>]) -> bool {
    let known: BTreeSet<_> = items.iter().flat_map(|seen| seen.node.keys()).collect();
    let is_item = |node: &Node| {
        Overlap::of(node.keys(), |key| known.contains(key), known.len()).likeness() > Likeness::Unrelated
    };
    objects.iter().all(|seen| {
        !is_item(seen.node) && seen.contents().any(|member| member.node.items().first().is_some_and(is_item))
    })
}

/// Whether the field holds whatever its user puts there, so that one example's keys say nothing of the next.
fn is_free_form(site: &Site) -> bool {
    if site.depth > 0 || site.owner.is_none() {
        return false;
    }
    let name = site.name.to_snake_case();
    let description = site.description.to_lowercase();
    FREE_FORM_NAMES.iter().any(|free| *free == name || *free == last_word(&name))
        || Vocabulary::default().has(FREE_FORM, &description)
}

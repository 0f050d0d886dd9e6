//! HAL: `_links`, `_embedded`, curies and pages of a collection.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::item;
use crate::{
    extract::{
        assembly::Assembly,
        lexicon::Term,
        listing::{Entry, TypeExpr},
        names::{key, local, snake},
        page::Outline,
    },
    inflect::plural,
    model::{Field, Node, Origin, Place, Role, Shape, TypeDef, TypeId, TypeKind},
};

/// Registered relations, which never take a prefix.
const REGISTERED: &[&str] =
    &["self", "curies", "next", "previous", "prev", "first", "last", "up", "profile", "edit"];

/// How the examples use HAL.
#[derive(Debug, Default)]
pub(in crate::extract) struct Hal {
    pub curie: Option<String>,
    /// Each relation that examples have, with whether it is ever a list.
    relations: BTreeMap<String, bool>,
    has_curies: bool,
}

impl Hal {
    /// None if no example has `_links`.
    pub fn detect(outlines: &[Outline]) -> Option<Self> {
        fn walk(node: &Node, hal: &mut Hal, prefixes: &mut BTreeMap<String, usize>) {
            for (relation, link) in node.get("_links").map_or(&[][..], Node::members) {
                if link.get("href").or_else(|| link.items().first()?.get("href")).is_none() {
                    continue;
                }
                hal.has_curies |= relation == "curies";
                *hal.relations.entry(relation.clone()).or_default() |= !link.items().is_empty();
                if let Some((prefix, _)) =
                    relation.split_once(':').filter(|(_, rest)| !rest.starts_with("//"))
                {
                    *prefixes.entry(prefix.to_owned()).or_default() += 1;
                }
            }
            let embedded =
                node.get("_embedded").map_or(&[][..], Node::members).iter().map(|(_, value)| value);
            embedded.chain(node.items()).for_each(|inner| walk(inner, hal, prefixes));
        }
        let (mut hal, mut prefixes) = (Self::default(), BTreeMap::new());
        for node in outlines
            .iter()
            .flat_map(|outline| &outline.pieces)
            .filter_map(|piece| piece.payload()?.node.as_ref())
        {
            walk(node, &mut hal, &mut prefixes);
        }
        hal.curie = prefixes.into_iter().max_by_key(|(_, count)| *count).map(|(prefix, _)| prefix);
        (!hal.relations.is_empty()).then_some(hal)
    }

    /// A relation's name on the wire, for a table may leave out the prefix.
    fn relation(&self, name: &str) -> String {
        let Some(curie) = &self.curie else { return name.to_owned() };
        let prefixed = format!("{curie}:{name}");
        let bare = name.contains(':')
            || REGISTERED.contains(&name)
            || (self.relations.contains_key(name) && !self.relations.contains_key(&prefixed));
        if bare { name.to_owned() } else { prefixed }
    }

    fn curies(&self, place: &Place) -> Option<Field> {
        self.has_curies.then(|| {
            implied(
                "curies",
                Shape::array(Shape::Link(None)),
                "Where each prefix of a relation is documented.",
                place,
            )
        })
    }
}

fn implied(name: &str, shape: Shape, description: &str, place: &Place) -> Field {
    Field { description: description.to_owned(), origin: Origin::Implied, ..Field::new(name, shape, place) }
}

impl Assembly<'_> {
    /// Gives each type that has a table of links its `_links` and `_embedded`.
    pub(in crate::extract) fn lower_links(&mut self) {
        let (catalog, Some(hal)) = (self.catalog, self.hal) else { return };
        for (index, definition) in catalog.definitions.iter().enumerate() {
            let (Some(owner), Some(first)) = (self.ids[index].clone(), definition.links.first()) else {
                continue;
            };
            let (mut links, mut embedded) = (Vec::new(), Vec::new());
            let mut seen = HashSet::new();
            let (open, rows): (Vec<_>, Vec<_>) =
                definition.links.iter().partition(|entry| self.is_wildcard(entry));
            for entry in rows.into_iter().filter(|entry| seen.insert(&entry.field.name)) {
                let name = hal.relation(&entry.field.name);
                let is_collection = matches!(entry.ty, TypeExpr::Array(_));
                let target = self.link_target(entry, definition.page);
                let field = |shape| Field {
                    name: name.clone(),
                    shape,
                    required: false,
                    nullable: false,
                    read_only: false,
                    ..entry.field.clone()
                };
                if let Some(target) = target.clone().filter(|_| name != "self") {
                    let shape = Shape::Named(target);
                    embedded.push(Field {
                        origin: Origin::Implied,
                        ..field(if is_collection { Shape::array(shape) } else { shape })
                    });
                }
                let target = if is_collection { target.map(|item| self.page_of(&item)) } else { target };
                links.push(field(if name == "curies" {
                    Shape::array(Shape::Link(None))
                } else {
                    Shape::Link(target)
                }));
            }
            let place = &first.field.place;
            links.extend(hal.curies(place).filter(|curies| !seen.contains(&curies.name)));
            self.add_hal_member(&owner, Role::Links, links, place);
            if !embedded.is_empty()
                && !self.outlines[definition.page].sections[definition.section]
                    .title
                    .terms
                    .has(Term::EntryPoint)
            {
                self.add_hal_member(&owner, Role::Embedded, embedded, place);
            }
            // Where a row stands for any relation, the examples may have any.
            let members = self.model.types[&owner]
                .fields()
                .iter()
                .filter(|field| !open.is_empty() && field.origin == Origin::Implied);
            for shape in members.map(|field| field.shape.clone()).collect::<Vec<_>>() {
                if let Shape::Named(id) = shape {
                    self.model.types.entry(id).and_modify(|def| def.origin = Origin::Inferred);
                }
            }
        }
    }

    /// A row such as `[resource name] | Resource`.
    fn is_wildcard(&self, entry: &Entry) -> bool {
        let is_any = match item(&entry.ty) {
            TypeExpr::Named { reference, .. } => self.lexicon.is(Term::TypeWord, &reference.name),
            other => matches!(other, TypeExpr::Object(_) | TypeExpr::Map(_)),
        };
        is_any && ["name", "type"].iter().any(|word| entry.field.name.ends_with(word))
    }

    fn link_target(&mut self, entry: &Entry, page: usize) -> Option<TypeId> {
        let TypeExpr::Named { reference, .. } = item(&entry.ty) else { return None };
        // A link may lead to anything, so a type that the pages do not define is no fault here.
        let found = match reference.link {
            Some(_) => self.resolve(reference, None, entry, page, None),
            None => self.catalog.named(page, &reference.name, None),
        };
        self.ids[found.filter(|index| self.catalog.is_object(*index))?].clone()
    }

    pub(in crate::extract) fn add_hal_member(
        &mut self,
        owner: &TypeId,
        role: Role,
        fields: Vec<Field>,
        place: &Place,
    ) {
        let (name, suffix, about) = match role {
            Role::Links => ("_links", "Links", "Links to related resources"),
            _ => ("_embedded", "Embedded", "Related resources sent along"),
        };
        let Some(def) = self.model.types.get(owner) else { return };
        if let Some(documented) = def.fields().iter().find(|field| field.name == name) {
            if let Shape::Named(id) = documented.shape.clone() {
                self.model.types.entry(id).and_modify(|def| def.role = role);
            }
            return;
        }
        let read_only = role == Role::Embedded && !matches!(def.role, Role::Page(_));
        let member = TypeDef {
            resource: def.resource.clone(),
            description: format!("{about}, in `{name}` of `{owner}`."),
            origin: if fields.is_empty() { Origin::Inferred } else { Origin::Implied },
            kind: TypeKind::Object(fields),
            role,
            place: place.clone(),
            ..TypeDef::default()
        };
        let id = self.model.free_type_id(&format!("{owner}{suffix}"));
        self.model.types.insert(id.clone(), member);
        if let Some(fields) = self.model.types.get_mut(owner).and_then(TypeDef::fields_mut) {
            fields.push(Field { read_only, ..implied(name, Shape::Named(id), &format!("{about}."), place) });
        }
    }

    /// The type for one page of a collection of `item`.
    pub(in crate::extract) fn page_of(&mut self, item: &TypeId) -> TypeId {
        if let Some((page, _)) = self.made.pages.get(item) {
            return page.clone();
        }
        let def = &self.model.types[item];
        let (place, resource) = (def.place.clone(), def.resource.clone());
        let relation = self.collection_relation(item);
        let page = self.model.free_type_id(&format!("{item}Page"));
        let def = TypeDef {
            resource,
            description: format!("One page of a collection of `{item}`."),
            kind: TypeKind::Object(self.conventions.page_fields.clone()),
            role: Role::Page(item.clone()),
            origin: Origin::Implied,
            place: place.clone(),
            ..TypeDef::default()
        };
        self.model.types.insert(page.clone(), def);
        let to_page = |name, description| implied(name, Shape::Link(Some(page.clone())), description, &place);
        let back =
            if self.hal.is_some_and(|hal| hal.relations.contains_key("prev")) { "prev" } else { "previous" };
        let mut links = vec![
            to_page("self", "This page."),
            to_page("next", "The next page."),
            to_page(back, "The page before this one."),
        ];
        for (name, description) in [("first", "The first page."), ("last", "The last page.")] {
            links.extend(
                self.hal.filter(|hal| hal.relations.contains_key(name)).map(|_| to_page(name, description)),
            );
        }
        links.push(implied(
            &relation,
            Shape::array(Shape::Link(Some(item.clone()))),
            "A link to each item on this page.",
            &place,
        ));
        links.extend(self.hal.and_then(|hal| hal.curies(&place)));
        self.add_hal_member(&page, Role::Links, links, &place);
        let items =
            implied(&relation, Shape::array(Shape::Named(item.clone())), "The items on this page.", &place);
        self.add_hal_member(&page, Role::Embedded, vec![items], &place);
        self.made.pages.insert(item.clone(), (page.clone(), relation));
        page
    }

    /// The relation that the items of a collection stand under.
    fn collection_relation(&self, item: &TypeId) -> String {
        let name = snake(&plural(&item.0));
        let Some(hal) = self.hal else { return name };
        let shown =
            hal.relations.iter().find(|(relation, is_list)| **is_list && key(local(relation)) == key(&name));
        shown.map_or_else(|| hal.relation(&name), |(relation, _)| relation.clone())
    }

    /// A link promises the type that a GET gives, which a type that is only ever sent is not.
    pub(in crate::extract) fn untype_links_to_bodies(&mut self) {
        let named = |shape: &Shape| if let Shape::Named(id) = shape { Some(id.clone()) } else { None };
        let operations = &self.model.operations;
        let mut only_sent: BTreeSet<_> =
            operations.iter().filter_map(|operation| named(&operation.body.as_ref()?.shape)).collect();
        for response in operations.iter().flat_map(|operation| &operation.responses) {
            response.shape.as_ref().and_then(named).map(|id| only_sent.remove(&id));
        }
        self.model.visit_shapes_mut(&mut |shape| {
            if matches!(shape, Shape::Link(Some(id)) if only_sent.contains(id)) {
                *shape = Shape::Link(None);
            }
        });
        for def in self.model.types.values_mut().filter(|def| def.role == Role::Embedded) {
            if let Some(fields) = def.fields_mut() {
                fields.retain(|field| named(&field.shape).is_none_or(|id| !only_sent.contains(&id)));
            }
        }
    }
}

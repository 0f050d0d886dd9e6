//! HAL: `_links`, `_embedded`, curies and pages of a collection.

use std::collections::{BTreeSet, HashSet};

use super::{Types, lower};
use crate::{
    extract::{
        expr::item,
        habits::Hal,
        lexicon::Term,
        listing::{Entry, TypeExpr},
        names::{local, snake},
        page::SectionId,
    },
    inflect::{key, plural},
    model::{Field, Model, Origin, Place, Role, Shape, TypeDef, TypeId, TypeKind},
};

fn curies(hal: &Hal, place: &Place) -> Option<Field> {
    hal.has_curies.then(|| {
        implied(
            "curies",
            Shape::array(Shape::Link(None)),
            "Where each prefix of a relation is documented.",
            place,
        )
    })
}

fn implied(name: &str, shape: Shape, description: &str, place: &Place) -> Field {
    Field { description: description.to_owned(), origin: Origin::Implied, ..Field::new(name, shape, place) }
}

/// Gives each type that has a table of links its `_links` and `_embedded`.
pub(super) fn lower_links(types: &mut Types<'_>) {
    let (catalog, Some(hal)) = (types.cx.catalog, &types.cx.habits.hal) else { return };
    for (defined, definition) in catalog.all() {
        let (Some(owner), Some(first)) = (types.id(defined), definition.links.first()) else {
            continue;
        };
        let (mut links, mut embedded) = (Vec::new(), Vec::new());
        let mut seen = HashSet::new();
        let (open, rows): (Vec<_>, Vec<_>) =
            definition.links.iter().partition(|entry| is_wildcard(types, entry));
        for entry in rows.into_iter().filter(|entry| seen.insert(&entry.field.name)) {
            let name = hal.relation(&entry.field.name);
            let is_collection = matches!(entry.ty, TypeExpr::Array(_));
            let target = link_target(types, entry, definition.section);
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
            let target = if is_collection { target.map(|item| page_of(types, &item)) } else { target };
            links.push(field(if name == "curies" {
                Shape::array(Shape::Link(None))
            } else {
                Shape::Link(target)
            }));
        }
        let place = &first.field.place;
        links.extend(curies(hal, place).filter(|field| !seen.contains(&field.name)));
        add_member(types, &owner, Role::Links, links, place);
        if !embedded.is_empty() && !types.cx.outline[definition.section].title.terms.has(Term::EntryPoint) {
            add_member(types, &owner, Role::Embedded, embedded, place);
        }
        // Where a row stands for any relation, the examples may have any.
        let members = types.model.types[&owner]
            .fields()
            .iter()
            .filter(|field| !open.is_empty() && field.origin == Origin::Implied);
        for shape in members.map(|field| field.shape.clone()).collect::<Vec<_>>() {
            if let Shape::Named(id) = shape {
                types.model.types.entry(id).and_modify(|def| def.origin = Origin::Inferred);
            }
        }
    }
}

/// A row such as `[resource name] | Resource`.
fn is_wildcard(types: &Types<'_>, entry: &Entry) -> bool {
    let is_any = match item(&entry.ty) {
        TypeExpr::Named { reference, .. } => types.cx.lexicon.is(Term::TypeWord, &reference.name),
        other => matches!(other, TypeExpr::Object(_) | TypeExpr::Map(_)),
    };
    is_any && ["name", "type"].iter().any(|word| entry.field.name.ends_with(word))
}

fn link_target(types: &mut Types<'_>, entry: &Entry, from: SectionId) -> Option<TypeId> {
    let TypeExpr::Named { reference, .. } = item(&entry.ty) else { return None };
    // A link may lead to anything, so a type that the pages do not define is no fault here.
    let found = match reference.link {
        Some(_) => lower::resolve(types, reference, None, entry, from, None),
        None => types.cx.catalog.named(from, &reference.name, None),
    };
    types.id(found.filter(|defined| types.cx.catalog[*defined].is_object())?)
}

pub(super) fn add_member(
    types: &mut Types<'_>,
    owner: &TypeId,
    role: Role,
    fields: Vec<Field>,
    place: &Place,
) {
    let (name, suffix, about) = match role {
        Role::Links => ("_links", "Links", "Links to related resources"),
        _ => ("_embedded", "Embedded", "Related resources sent along"),
    };
    let Some(def) = types.model.types.get(owner) else { return };
    if let Some(documented) = def.fields().iter().find(|field| field.name == name) {
        if let Shape::Named(id) = documented.shape.clone() {
            types.model.types.entry(id).and_modify(|def| def.role = role);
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
    let id = types.model.free_type_id(&format!("{owner}{suffix}"));
    types.model.types.insert(id.clone(), member);
    if let Some(fields) = types.model.types.get_mut(owner).and_then(TypeDef::fields_mut) {
        fields.push(Field { read_only, ..implied(name, Shape::Named(id), &format!("{about}."), place) });
    }
}

/// The type for one page of a collection of `item`.
pub(super) fn page_of(types: &mut Types<'_>, item: &TypeId) -> TypeId {
    if let Some((page, _)) = types.pages.get(item) {
        return page.clone();
    }
    let def = &types.model.types[item];
    let (place, resource) = (def.place.clone(), def.resource.clone());
    let relation = collection_relation(types, item);
    let page = types.model.free_type_id(&format!("{item}Page"));
    let def = TypeDef {
        resource,
        description: format!("One page of a collection of `{item}`."),
        kind: TypeKind::Object(types.cx.habits.paging.fields.clone()),
        role: Role::Page(item.clone()),
        origin: Origin::Implied,
        place: place.clone(),
        ..TypeDef::default()
    };
    types.model.types.insert(page.clone(), def);
    let to_page = |name, description| implied(name, Shape::Link(Some(page.clone())), description, &place);
    let back = if types.cx.habits.hal.as_ref().is_some_and(|hal| hal.relations.contains_key("prev")) {
        "prev"
    } else {
        "previous"
    };
    let mut links = vec![
        to_page("self", "This page."),
        to_page("next", "The next page."),
        to_page(back, "The page before this one."),
    ];
    for (name, description) in [("first", "The first page."), ("last", "The last page.")] {
        links.extend(
            types
                .cx
                .habits
                .hal
                .as_ref()
                .filter(|hal| hal.relations.contains_key(name))
                .map(|_| to_page(name, description)),
        );
    }
    links.push(implied(
        &relation,
        Shape::array(Shape::Link(Some(item.clone()))),
        "A link to each item on this page.",
        &place,
    ));
    links.extend(types.cx.habits.hal.as_ref().and_then(|hal| curies(hal, &place)));
    add_member(types, &page, Role::Links, links, &place);
    let items =
        implied(&relation, Shape::array(Shape::Named(item.clone())), "The items on this page.", &place);
    add_member(types, &page, Role::Embedded, vec![items], &place);
    types.pages.insert(item.clone(), (page.clone(), relation));
    page
}

/// The relation that the items of a collection stand under.
fn collection_relation(types: &Types<'_>, item: &TypeId) -> String {
    let name = snake(&plural(&item.0));
    let Some(hal) = &types.cx.habits.hal else { return name };
    let shown =
        hal.relations.iter().find(|(relation, is_list)| **is_list && key(local(relation)) == key(&name));
    shown.map_or_else(|| hal.relation(&name), |(relation, _)| relation.clone())
}

/// A link promises the type that a GET gives, which a type that is only ever sent is not.
pub(super) fn untype_links_to_bodies(model: &mut Model) {
    let named = |shape: &Shape| if let Shape::Named(id) = shape { Some(id.clone()) } else { None };
    let operations = &model.operations;
    let mut only_sent: BTreeSet<_> =
        operations.iter().filter_map(|operation| named(&operation.body.as_ref()?.shape)).collect();
    for response in operations.iter().flat_map(|operation| &operation.responses) {
        response.shape.as_ref().and_then(named).map(|id| only_sent.remove(&id));
    }
    model.visit_shapes_mut(&mut |shape| {
        if matches!(shape, Shape::Link(Some(id)) if only_sent.contains(id)) {
            *shape = Shape::Link(None);
        }
    });
    for def in model.types.values_mut().filter(|def| def.role == Role::Embedded) {
        if let Some(fields) = def.fields_mut() {
            fields.retain(|field| named(&field.shape).is_none_or(|id| !only_sent.contains(&id)));
        }
    }
}

//! Request types that follow from others: `OrderUpdate` for a PATCH or a PUT that merges, and `NewOrder` for the rest.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::naming::Names;
use crate::{
    model::{Field, Method, Model, Operation, Origin, Role, Shape, Subject, TypeDef, TypeId, TypeKind},
    values::shapes,
};

/// Each derived type, with the one that it is derived from.
pub(super) type Derived = HashMap<TypeId, TypeId>;

pub(super) fn request_types(model: &mut Model) -> Derived {
    let mut names = Names::of(model);
    let mut derived = updates(model, &mut names);
    derived.extend(creations(model, &mut names));

    // What only requests carry cannot be required of a response.
    for id in closure(model, outside_requests(model)) {
        let fields = model.types.get_mut(&id).and_then(TypeDef::fields_mut);
        fields.into_iter().flatten().for_each(|field| field.required &= !field.write_only);
    }
    derived
}

fn is_update(operation: &Operation) -> bool {
    operation.method == Method::Patch
        || operation.method == Method::Put && operation.body.as_ref().is_some_and(|body| body.merges)
}

/// The object that the shape names, if an update changes it field by field.
fn changeable<'s>(model: &Model, shape: &'s Shape) -> Option<&'s TypeId> {
    shapes::object(model, shape).filter(|id| !matches!(model.types[*id].role, Role::Links | Role::Embedded))
}

fn updates(model: &mut Model, names: &mut Names) -> Derived {
    let mut elsewhere = outside_requests(model);
    let mut bodies = BTreeSet::new();
    for (operation, body) in model.operations.iter().filter_map(|of| Some((of, of.body.as_ref()?))) {
        match changeable(model, &body.shape).filter(|_| is_update(operation)) {
            Some(id) => drop(bodies.insert(id.clone())),
            None => mentions(&body.shape, &mut elsewhere),
        }
    }
    let mut changed = BTreeSet::new();
    let mut queue: Vec<_> = bodies.iter().cloned().collect();
    while let Some(id) = queue.pop() {
        if changed.insert(id.clone()) {
            for field in model.types[&id].fields() {
                match changeable(model, &field.shape).filter(|_| !field.read_only) {
                    Some(inner) => queue.push(inner.clone()),
                    None => mentions(&field.shape, &mut elsewhere),
                }
            }
        }
    }
    elsewhere.extend(model.types.keys().filter(|id| !changed.contains(*id)).cloned());
    let elsewhere = closure(model, elsewhere);

    let copies = copy_names(model, names, changed.intersection(&elsewhere), |id| format!("{id}Update"));
    let wrappers: BTreeSet<_> = bodies.into_iter().filter(|id| is_wrapper(model, id)).collect();
    for id in &changed {
        let mut def = model.types[id].clone();
        let copy = copies.get(id);
        let is_wrapper = wrappers.contains(id);
        let marks_null = def.fields().iter().any(|field| field.nullable && field.origin != Origin::Inferred);
        if let Some(fields) = def.fields_mut() {
            fields.retain(|field| !field.read_only || copy.is_none());
            for field in fields {
                if let Shape::Named(inner) = &mut field.shape {
                    *inner = copies.get(inner).map_or(&*inner, |(name, _)| name).clone();
                }
                if copy.is_some() && !is_wrapper {
                    (field.required, field.nullable, field.default) = (false, true, None);
                } else if !(is_wrapper || marks_null || field.required) {
                    field.nullable = true;
                }
            }
        }
        if !is_wrapper {
            def.role = Role::Update(id.clone());
        }
        if let Some((_, aliases)) = copy {
            def.description =
                format!("Changes to `{id}`. A field that is left out stays as it is, and null clears it.");
            (def.origin, def.aliases) = (Origin::Implied, aliases.clone());
        }
        model.types.insert(copy.map_or(id, |(name, _)| name).clone(), def);
    }
    for body in model.operations.iter_mut().filter(|of| is_update(of)).filter_map(|of| of.body.as_mut()) {
        if let Shape::Named(id) = &mut body.shape {
            *id = copies.get(id).map_or(&*id, |(name, _)| name).clone();
        }
    }
    copies.into_iter().map(|(id, (name, _))| (name, id)).collect()
}

/// Whether the body only wraps the object that it changes: `{ "order": { … } }`.
fn is_wrapper(model: &Model, id: &TypeId) -> bool {
    let def = &model.types[id];
    def.role == Role::Body && matches!(def.fields(), [only] if changeable(model, &only.shape).is_some())
}

/// Gives requests their own version of each type that requires, at any depth, a field that a client cannot send.
fn creations(model: &mut Model, names: &mut Names) -> Derived {
    let mut sent = Vec::new();
    model
        .operations
        .iter()
        .filter_map(|of| of.body.as_ref())
        .for_each(|body| mentions(&body.shape, &mut sent));
    let sent = closure(model, sent);
    let mut holders: HashMap<TypeId, Vec<&TypeId>> = HashMap::new();
    for id in &sent {
        inner_types(&model.types[id])
            .into_iter()
            .for_each(|inner| holders.entry(inner).or_default().push(id));
    }
    let received = closure(model, outside_requests(model));
    let is_one_way = |id: &TypeId, field: &Field| {
        field.required && (field.read_only || (field.write_only && received.contains(id)))
    };
    let mut queue: Vec<_> = sent
        .iter()
        .filter(|id| model.types[*id].fields().iter().any(|field| is_one_way(id, field)))
        .collect();
    let mut affected = BTreeSet::new();
    while let Some(id) = queue.pop() {
        if affected.insert(id.clone()) {
            queue.extend(holders.get(id).into_iter().flatten());
        }
    }

    let copies = copy_names(model, names, affected.intersection(&received), |id| format!("New{id}"));
    let redirect = |shape: &mut Shape| {
        shape.visit_mut(&mut |shape| {
            if let Shape::Named(id) = shape {
                *id = copies.get(id).map_or(&*id, |(name, _)| name).clone();
            }
        });
    };
    for id in &affected {
        let mut def = model.types[id].clone();
        let copy = copies.get(id);
        match &mut def.kind {
            TypeKind::Object(fields) => {
                fields.retain(|field| !field.read_only || copy.is_none());
                for field in fields {
                    field.required &= !field.read_only;
                    // This type only ever goes one way, so the mark would just keep the field from being required.
                    field.write_only &= !field.required;
                    redirect(&mut field.shape);
                }
            }
            TypeKind::Alias(shape) => redirect(shape),
            TypeKind::Tagged(tagged) => {
                tagged.variants.iter_mut().for_each(|variant| redirect(&mut variant.shape));
            }
            TypeKind::Enum(_) => {}
        }
        if let Some((_, aliases)) = copy {
            def.description =
                format!("`{id}` as a client sends it, without the fields that the server sets.");
            (def.origin, def.aliases) = (Origin::Implied, aliases.clone());
            if def.role == Role::Standalone {
                def.role = Role::Body;
            }
        }
        model.types.insert(copy.map_or(id, |(name, _)| name).clone(), def);
    }
    model.operations.iter_mut().filter_map(|of| of.body.as_mut()).for_each(|body| redirect(&mut body.shape));
    copies.into_iter().map(|(id, (name, _))| (name, id)).collect()
}

/// For each type, the name of its copy and the copy's aliases.
fn copy_names<'a>(
    model: &Model,
    names: &mut Names,
    ids: impl Iterator<Item = &'a TypeId>,
    name: impl Fn(&TypeId) -> String,
) -> BTreeMap<TypeId, (TypeId, Vec<TypeId>)> {
    ids.map(|id| {
        let copy = names.take(&name(id));
        let aliases = model.types[id].aliases.iter().map(|alias| names.take(&name(alias))).collect();
        (id.clone(), (copy, aliases))
    })
    .collect()
}

/// The types that something other than a request's body uses.
pub(super) fn outside_requests(model: &Model) -> Vec<TypeId> {
    let mut ids: Vec<_> =
        model.resources.values().filter_map(|resource| resource.main_type.clone()).collect();
    let parameters = model.operations.iter().flat_map(|of| &of.parameters).map(|is| &is.field.shape);
    ids.extend(model.webhook_event.clone());
    let values = model.examples.iter().filter_map(|example| match &example.subject {
        Subject::Value { shape } => Some(shape),
        _ => None,
    });
    parameters.chain(model.received_shapes()).chain(values).for_each(|shape| mentions(shape, &mut ids));
    for field in model.types.values().flat_map(TypeDef::fields) {
        field.shape.visit(&mut |shape| {
            if let Shape::Link(Some(target)) = shape {
                ids.push(target.clone());
            }
        });
    }
    ids
}

pub(super) fn mentions(shape: &Shape, ids: &mut Vec<TypeId>) {
    shape.visit(&mut |shape| {
        if let Shape::Named(id) = shape {
            ids.push(id.clone());
        }
    });
}

fn inner_types(def: &TypeDef) -> Vec<TypeId> {
    let mut ids = Vec::new();
    def.shapes().for_each(|shape| mentions(shape, &mut ids));
    ids
}

/// These types and all that are inside them.
pub(super) fn closure(model: &Model, mut queue: Vec<TypeId>) -> BTreeSet<TypeId> {
    let mut reached = BTreeSet::new();
    while let Some(id) = queue.pop() {
        if let Some(def) = model.types.get(&id).filter(|_| !reached.contains(&id)) {
            queue.extend(inner_types(def));
            reached.insert(id);
        }
    }
    reached
}

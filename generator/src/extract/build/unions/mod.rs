//! Unions, and the tags that tell their forms apart.
//!
//! While bodies are matched with types, a union stands as an object with the fields of all its forms. [`settle`] then
//! gives it its variants.

mod beside;
mod hierarchy;
mod sketched;
pub(super) mod tags;

use std::collections::{BTreeSet, HashMap, HashSet};

pub(super) use self::beside::Dependent;
use super::{
    Examples, Types,
    lower::{self, Site},
};
use crate::{
    extract::{decide::Reading, define::Form, listing::Entry, page::PieceId, signals::Context},
    model::{Field, Model, Node, Shape, Subject, TypeDef, TypeId, TypeKind},
    values::shapes,
};

/// Gives each defined union the fields of its forms, so that examples of any of them are taken for it.
pub(super) fn sketch(types: &mut Types<'_>) {
    let Context { catalog, lexicon, .. } = types.cx;
    for (defined, definition) in catalog.all().filter(|(_, definition)| definition.is_union) {
        let Some(id) = types.id(defined) else { continue };
        let forms = catalog.forms(definition.section, lexicon);
        let of_forms = forms.iter().filter_map(|form| types.id(form.defined?));
        let mut fields: Vec<_> =
            of_forms.flat_map(|form| types.model.types[&form].fields().to_vec()).collect();
        let mut seen = HashSet::new();
        fields.retain(|field| seen.insert(field.name.clone()));
        fields.iter_mut().for_each(|field| field.required = false);
        types.edit(&id, |def| def.kind = TypeKind::Object(fields));
    }
}

pub(super) fn settle(
    types: &mut Types<'_>,
    readings: &[Reading<'_>],
    operations: &[usize],
    examples: &mut Examples,
) {
    let used = &mut examples.used;
    defined(types, used);
    beside::of_rows(types, used);
    sketched::of_answers(types, readings, operations, used);
    hierarchy::split(types, used);
    nameless(types);
    widen_to_unions(&mut types.model, examples);
}

/// What a form is. A type that is written in it is named after its title.
fn shape_of(types: &mut Types<'_>, form: &Form, used: &mut HashSet<PieceId>) -> Shape {
    used.extend(form.piece);
    if let Some(id) = form.defined.and_then(|defined| types.id(defined)) {
        return Shape::Named(id);
    }
    let entry = Entry {
        field: Field::new(&form.title, Shape::Any, &form.place),
        ty: form.ty.clone(),
        ..Entry::default()
    };
    let resource = types.resources.of_section(form.section);
    let site =
        Site { section: form.section, owner: "", resource: Some(&resource), owner_file: &form.place.file };
    lower::field(types, &entry, site).shape
}

fn defined(types: &mut Types<'_>, used: &mut HashSet<PieceId>) {
    let Context { catalog, lexicon, .. } = types.cx;
    for (defined, definition) in catalog.all().filter(|(_, definition)| definition.is_union) {
        let Some(id) = types.id(defined) else { continue };
        let forms = catalog.forms(definition.section, lexicon);
        let shapes: Vec<_> = forms.iter().map(|form| shape_of(types, form, used)).collect();
        let said = types.cx.outline.description(definition.section);
        let members =
            shapes.iter().zip(&forms).map(|(shape, form)| (shape.clone(), form.tags.clone())).collect();
        let kind = tags::inside(types, members, &said)
            .map_or_else(|| TypeKind::Alias(shapes::unite(shapes)), TypeKind::Tagged);
        types.edit(&id, |def| def.kind = kind);
    }
}

/// Names each union whose objects have a tag as its enum is named without one: `CardOrVoucher`.
fn nameless(types: &mut Types<'_>) {
    let mut unions = BTreeSet::new();
    types.model.visit_shapes_mut(&mut |shape| {
        if let Shape::Union(options) = shape {
            unions.insert(options.clone());
        }
    });
    let mut named = HashMap::new();
    for options in unions {
        let members = options.iter().map(|option| (option.clone(), Vec::new())).collect();
        let Some(tagged) = tags::inside(types, members, "") else { continue };
        let place = tagged.variants[0].place.clone();
        let id = types
            .add(&name_of(&options), TypeDef { kind: TypeKind::Tagged(tagged), place, ..TypeDef::default() });
        named.insert(Shape::Union(options), id);
    }
    types.model.visit_shapes_mut(&mut |shape| {
        if let Some(id) = named.get(shape) {
            *shape = Shape::Named(id.clone());
        }
    });
}

fn name_of(options: &[Shape]) -> String {
    options.iter().map(super::generics::name_of).collect::<Vec<_>>().join("Or")
}

/// Where a body was taken for one variant by its keys, and an example has another's tag, makes it the union.
fn widen_to_unions(model: &mut Model, examples: &mut Examples) {
    let mut unions: HashMap<TypeId, TypeId> = HashMap::new();
    for (id, def) in &model.types {
        if let TypeKind::Tagged(tagged) = &def.kind {
            let variants = tagged.variants.iter().filter(|_| !tagged.beside);
            unions
                .extend(variants.filter_map(|variant| {
                    Some((shapes::object(model, &variant.shape)?.clone(), id.clone()))
                }));
        }
    }
    let widened = |model: &Model, shape: &Shape, node: &Node| {
        let (own, values) = match shape {
            Shape::Array(item) => (&**item, node.items()),
            _ => (shape, std::slice::from_ref(node)),
        };
        let union = Shape::Named(unions.get(shapes::object(model, own)?)?.clone());
        let tagged = shapes::tagged(model, &union)?;
        let mut picked = values.iter().filter_map(|value| tagged.variant(value.get(&tagged.key)?));
        picked
            .any(|variant| variant.shape != *own)
            .then(|| if own == shape { union.clone() } else { Shape::array(union.clone()) })
    };
    for example in &mut examples.all {
        let Some((shape, node)) = model.shape_of(example).zip(example.body.as_ref()) else { continue };
        // An envelope has the variant one key down.
        let held = shapes::object(model, shape).and_then(|id| {
            let mut fields = model.types[id]
                .fields()
                .iter()
                .enumerate()
                .filter(|(_, field)| field.origin == crate::model::Origin::Implied);
            fields.find_map(|(at, field)| {
                Some((id.clone(), at, widened(model, &field.shape, node.get(&field.name)?)?))
            })
        });
        let whole = widened(model, shape, node);
        if let Some((id, at, shape)) = held {
            model
                .types
                .get_mut(&id)
                .and_then(TypeDef::fields_mut)
                .into_iter()
                .for_each(|fields| fields[at].shape = shape.clone());
        }
        let Some(whole) = whole else { continue };
        let operation =
            example.subject.operation().and_then(|id| model.operations.iter_mut().find(|of| of.id == id));
        match (&mut example.subject, operation) {
            (Subject::Value { shape }, _) => *shape = whole,
            (Subject::Request { .. }, Some(operation)) => {
                operation.body.iter_mut().for_each(|body| body.shape = whole.clone())
            }
            (Subject::Response { status, .. }, Some(operation)) => {
                let own = operation.responses.iter_mut().filter(|response| response.status == *status);
                own.for_each(|response| response.shape = Some(whole.clone()));
            }
            _ => {}
        }
    }
}

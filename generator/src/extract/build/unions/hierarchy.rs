//! Objects whose further fields depend on a tag among their own.

use std::collections::{HashMap, HashSet};

use super::{Types, beside, shape_of, tags};
use crate::{
    extract::{
        build::lower::{self, Site},
        define::{
            Case, Condition, Definition, DefinitionId, Form,
            wording::{is_tag_name, says},
        },
        lexicon::Term,
        listing::TypeExpr,
        names::{camel, qualified},
        page::PieceId,
        signals::Context,
    },
    model::{Encoding, Field, Literal, Method, Model, Place, Role, Shape, Tagged, TypeDef, TypeId, TypeKind},
    values::shapes,
    vocabulary::fields as words,
};

pub(super) fn split(types: &mut Types<'_>, used: &mut HashSet<PieceId>) {
    let Context { catalog, outline, lexicon, .. } = types.cx;
    let mut subtypes: HashMap<DefinitionId, Vec<Form>> = HashMap::new();
    for (id, definition) in catalog.all() {
        let form = || Form {
            title: definition.name.clone(),
            defined: Some(id),
            section: definition.section,
            place: definition.place.clone(),
            ..Form::default()
        };
        catalog
            .base_of(id, outline, lexicon)
            .into_iter()
            .for_each(|base| subtypes.entry(base).or_default().push(form()));
    }
    for (defined, definition) in catalog.all().filter(|(_, definition)| !definition.is_union) {
        let Some(id) = types.id(defined).filter(|id| !types.model.types[id].fields().is_empty()) else {
            continue;
        };
        let subtypes = subtypes.remove(&defined).unwrap_or_default();
        by_cases(types, &id, definition)
            .or_else(|| by_forms(types, &id, definition, subtypes, used))
            .or_else(|| by_rows(types, &id));
    }
}

/// Forms and updates are sent field by field, links are looked up by name, and a variant is an object.
fn must_stay_object(model: &Model, id: &TypeId) -> bool {
    let shape = Shape::Named(id.clone());
    let is_sent_by_field = model.operations.iter().any(|operation| {
        let by_field = |body: &&crate::model::Body| {
            operation.method == Method::Patch || body.encodings != [Encoding::Json]
        };
        operation.body.as_ref().filter(by_field).is_some_and(|body| body.shape == shape)
    });
    let is_variant = model.types.values().any(|def| {
        matches!(&def.kind, TypeKind::Tagged(tagged) if !tagged.beside)
            && def.shapes().any(|own| *own == shape)
    });
    is_sent_by_field || is_variant || tags::field(model, id, "_links").is_some()
}

/// A table for each case: "When `type` is `card`:"
fn by_cases(types: &mut Types<'_>, id: &TypeId, definition: &Definition) -> Option<()> {
    let (first, cases) = (definition.cases.first()?, &definition.cases);
    let tag = tags::field(&types.model, id, &first.key)?.clone();
    let tags_of =
        |case: &Case| case.tags.iter().map(|text| tags::spelt(&types.model, &tag, text)).collect::<Vec<_>>();
    let all: Vec<_> = cases.iter().map(tags_of).collect();
    let is_one_choice = cases.iter().all(|case| case.key == first.key && case.holder == first.holder);
    (cases.len() > 1 && is_one_choice && tags::are_distinct(all.iter().flatten())).then_some(())?;
    (first.holder.is_some() || !must_stay_object(&types.model, id)).then_some(())?;
    let mut own = Vec::new();
    for (case, tags) in cases.iter().zip(all) {
        let piece = &types.cx.outline[case.piece];
        let suffix = first.holder.as_ref().unwrap_or(&id.0);
        let variant = add(types, id, &tags, suffix, &piece.place);
        let resource = types.model.types[id].resource.clone();
        let site = Site {
            section: piece.section,
            owner: &variant.0,
            resource: resource.as_deref(),
            owner_file: &piece.place.file,
        };
        let fields = lower::more_fields(types, Vec::new(), &case.rows, site);
        types.edit(&variant, |def| def.kind = TypeKind::Object(fields));
        own.push((variant, tags));
    }
    if let Some(holder) = &first.holder {
        let holder = tags::field(&types.model, id, holder)?.clone();
        let variant = |(own, tags): (TypeId, _)| {
            beside::variant(tags, &own.0, Shape::Named(own.clone()), &types.model.types[&own].place)
        };
        let tagged = Tagged { key: tag.name, beside: true, variants: own.into_iter().map(variant).collect() };
        let union = beside::add(types, id, &holder, tagged);
        beside::retype(types, id, &holder.name, Shape::Named(union));
        return Some(());
    }
    let is_common =
        |field: &&Field| cases.iter().flat_map(|case| &case.rows).all(|row| row.field.place != field.place);
    let common: Vec<_> = types.model.types[id].fields().iter().filter(is_common).cloned().collect();
    unite(types, id, &tag, &common, own);
    Some(())
}

/// Forms that its section lists or has under it, or types that extend it.
fn by_forms(
    types: &mut Types<'_>,
    id: &TypeId,
    definition: &Definition,
    subtypes: Vec<Form>,
    used: &mut HashSet<PieceId>,
) -> Option<()> {
    let Context { catalog, lexicon, .. } = types.cx;
    let (section, common) = (definition.section, types.model.types[id].fields().to_vec());
    let is_settled = common
        .iter()
        .any(|field| shapes::tagged(&types.model, &field.shape).is_some_and(|tagged| tagged.beside));
    let is_announced = catalog.announces_forms(section, lexicon)
        || common.iter().any(|field| {
            is_tag_name(&field.name, lexicon) && says(&field.description, words::DEPENDS, lexicon)
        });
    let listed = Some(catalog.listed_forms(section, lexicon))
        .filter(|forms| is_announced || forms.iter().all(|form| !form.tags.is_empty()));
    let below = is_announced.then(|| catalog.forms_below(section, lexicon));
    let sources =
        [(listed.unwrap_or_default(), true), (below.unwrap_or_default(), true), (subtypes, is_announced)];
    let candidates = common.iter().filter(|field| {
        !is_settled && tags::may_be_tag(&types.model, field) && is_tag_name(&field.name, lexicon)
    });
    let (tag, forms) = candidates.flat_map(|tag| sources.iter().map(move |source| (tag, source))).find_map(
        |(tag, (forms, is_sure))| {
            let picked = tags::picked_by(types, tag, forms);
            // Subtypes that nothing announces must have all the values of the tag, or the base is a type of its own.
            let count: usize = picked.iter().map(|(_, tags)| tags.len()).sum();
            (count > 0 && (*is_sure || count == tags::listed(&types.model, tag).len()))
                .then_some((tag, forms))
        },
    )?;
    let has_tag = |form: &Form| match form.defined.and_then(|defined| types.id(defined)) {
        Some(own) => tags::field(&types.model, &own, &tag.name).is_some(),
        None => crate::extract::expr::members(&form.ty).iter().any(|row| row.field.name == tag.name),
    };
    let open: Vec<_> =
        common.iter().filter(|field| [Shape::Any, Shape::map(Shape::Any)].contains(&field.shape)).collect();
    if !open.is_empty() && !forms.iter().any(has_tag) {
        // With no field that plainly holds the forms, they may be in any, or in none.
        let holder = open.into_iter().find(|field| lexicon.is(Term::Holder, &field.name))?;
        let tagged = beside::union_of(types, tag, forms, used)?;
        let union = beside::add(types, id, holder, tagged);
        beside::retype(types, id, &holder.name, Shape::Named(union));
        return Some(());
    }
    let picked = tags::picked_by(types, tag, forms);
    let is_object = |(form, _): &(&Form, _)| form.defined.is_some() || matches!(form.ty, TypeExpr::Object(_));
    (picked.iter().all(is_object) && !must_stay_object(&types.model, id)).then_some(())?;
    let mut own: Vec<(TypeId, Vec<Literal>)> = Vec::new();
    for (form, tags) in picked {
        let shape = shape_of(types, form, used);
        let variant = shapes::object(&types.model, &shape).filter(|variant| *variant != id)?;
        match own.iter_mut().find(|(known, _)| known == variant) {
            Some((_, known)) => known.extend(tags),
            None => own.push((variant.clone(), tags)),
        }
    }
    unite(types, id, tag, &common, own);
    Some(())
}

/// Rows that say "only for `card`", where each value of the tag has some.
fn by_rows(types: &mut Types<'_>, id: &TypeId) -> Option<()> {
    let (def, lexicon) = (types.model.types[id].clone(), types.cx.lexicon);
    let (tag, values) =
        def.fields().iter().filter(|field| field.required && is_tag_name(&field.name, lexicon)).find_map(
            |field| Some((field, tags::listed(&types.model, field))).filter(|(_, values)| values.len() > 1),
        )?;
    let only_for = |field: &Field| {
        let mut sentences = field.description.split(". ").filter(|sentence| {
            says(sentence, words::ONLY, lexicon) && !says(sentence, words::REQUIRED, lexicon)
        });
        let condition = sentences.find_map(|sentence| Condition::read(sentence, lexicon))?;
        let tags: Vec<_> = condition.values.iter().map(|text| tags::spelt(&types.model, tag, text)).collect();
        (condition.key.is_none_or(|key| key == tag.name) && tags.iter().all(|tag| values.contains(tag)))
            .then_some(tags)
    };
    let cases: Vec<_> = def.fields().iter().map(only_for).collect();
    let has_rows = |value: &Literal| cases.iter().flatten().flatten().any(|tag| tag == value);
    (values.iter().all(has_rows) && !must_stay_object(&types.model, id)).then_some(())?;
    let mut own = Vec::new();
    for value in values {
        let applies = |(_, case): &(&Field, &Option<Vec<Literal>>)| {
            case.as_ref().is_none_or(|tags| tags.contains(&value))
        };
        let fields =
            def.fields().iter().zip(&cases).filter(applies).map(|(field, _)| field.clone()).collect();
        let tags = vec![value];
        let variant = add(types, id, &tags, &id.0, &def.place);
        types.edit(&variant, |def| def.kind = TypeKind::Object(fields));
        own.push((variant, tags));
    }
    unite(types, id, tag, &[], own);
    Some(())
}

/// A type with no fields yet, named after its tag: `CardPayment`.
fn add(types: &mut Types<'_>, base: &TypeId, tags: &[Literal], suffix: &str, place: &Place) -> TypeId {
    let name = match &tags[0] {
        Literal::String(text) if text.starts_with(char::is_alphabetic) => qualified(&camel(text), suffix),
        tag => format!("{}{}", camel(suffix), camel(&tag.to_string())),
    };
    let resource = types.model.types[base].resource.clone();
    types.add(&name, TypeDef { resource, role: Role::Part, place: place.clone(), ..TypeDef::default() })
}

/// Makes an object the union of these types, which get its common fields. A tag with no type has only those.
fn unite(
    types: &mut Types<'_>,
    id: &TypeId,
    tag: &Field,
    common: &[Field],
    mut own: Vec<(TypeId, Vec<Literal>)>,
) {
    for value in tags::listed(&types.model, tag) {
        if own.iter().all(|(_, tags)| !tags.contains(&value)) {
            let tags = vec![value];
            own.push((add(types, id, &tags, &id.0, &tag.place), tags));
        }
    }
    let variant = |(own, tags): (TypeId, _)| {
        tags::inherit(types, &own, common);
        tags::variant(types, own, &tag.name, tags)
    };
    let tagged =
        Tagged { key: tag.name.clone(), beside: false, variants: own.into_iter().map(variant).collect() };
    types.edit(id, |def| def.kind = TypeKind::Tagged(tagged));
}

//! Fields whose shape follows a tag that stands beside them.

use std::collections::HashSet;

use super::{Types, shape_of, tags};
use crate::{
    extract::{
        define::{
            Form,
            wording::{is_tag_name, tokens},
        },
        expr::awaits_fields,
        listing::{Entry, TypeExpr},
        names::qualified,
        page::{PieceId, SectionId},
        signals::Context,
    },
    inflect::key,
    model::{Field, Literal, Model, Place, Role, Shape, Tagged, TypeDef, TypeId, TypeKind, Variant},
    values::shapes,
};

/// A row that says that it depends on something.
pub(crate) struct Dependent {
    pub entry: Entry,
    pub section: SectionId,
}

pub(super) fn of_rows(types: &mut Types<'_>, used: &mut HashSet<PieceId>) {
    for Dependent { entry, section } in std::mem::take(&mut types.dependents) {
        let owners = owners(&types.model, &entry.field);
        let Some(owner) = owners.first() else { continue };
        let Some(field) = tags::field(&types.model, owner, &entry.field.name).cloned() else { continue };
        // Forms that have their tags in them need no other.
        let options = shapes::Options::of(&types.model, &field.shape).shapes;
        let said = tokens(&entry.field.description);
        let has_own_tag = |name: &str| {
            let has = |option: &&Shape| {
                shapes::object(&types.model, option).is_some_and(|id| tags::stated(types, id, name).is_some())
            };
            options.iter().all(has)
        };
        let sibling = types.model.types[owner].fields().iter().find(|sibling| {
            let is_named = said.iter().any(|token| {
                token.text == sibling.name && (token.is_marked || is_tag_name(&token.text, types.cx.lexicon))
            });
            is_named
                && sibling.name != field.name
                && tags::may_be_tag(&types.model, sibling)
                && !has_own_tag(&sibling.name)
        });
        let Some(tag) = sibling.cloned().filter(|_| shapes::tagged(&types.model, &field.shape).is_none())
        else {
            continue;
        };
        let sources = sources(types, &entry, section, &tag);
        let Some(mut tagged) = sources.iter().find_map(|forms| union_of(types, &tag, forms, used)) else {
            continue;
        };
        let id = match &field.shape {
            Shape::Named(id) if is_union_of(types, id, owners.len()) => {
                types.edit(id, |def| def.kind = TypeKind::Tagged(tagged));
                continue;
            }
            // The names are those that it has without a tag.
            Shape::Union(options) => {
                tagged
                    .variants
                    .iter_mut()
                    .for_each(|variant| variant.name = super::name_of(std::slice::from_ref(&variant.shape)));
                types.add(
                    &super::name_of(options),
                    TypeDef {
                        kind: TypeKind::Tagged(tagged),
                        place: field.place.clone(),
                        ..TypeDef::default()
                    },
                )
            }
            _ => add(types, owner, &field, tagged),
        };
        owners.iter().for_each(|owner| retype(types, owner, &field.name, Shape::Named(id.clone())));
    }
}

/// The types that have the field of a row.
pub(super) fn owners(model: &Model, row: &Field) -> Vec<TypeId> {
    let has =
        |def: &TypeDef| def.fields().iter().any(|field| field.place == row.place && field.name == row.name);
    model.types.iter().filter(|(_, def)| has(def)).map(|(id, _)| id.clone()).collect()
}

/// Whether a type is a defined union that only so many fields hold.
fn is_union_of(types: &mut Types<'_>, id: &TypeId, fields: usize) -> bool {
    let mut uses = 0;
    types.model.visit_shapes_mut(&mut |shape| {
        uses += usize::from(matches!(shape, Shape::Named(named) if named == id))
    });
    uses == fields && matches!(types.model.types[id].kind, TypeKind::Alias(_))
}

/// Where the forms of a row may be given, the surest first.
fn sources(types: &Types<'_>, entry: &Entry, section: SectionId, tag: &Field) -> Vec<Vec<Form>> {
    let Context { catalog, outline, lexicon, .. } = types.cx;
    let forms_of = |types: &[TypeExpr]| -> Option<Vec<_>> {
        types.iter().map(|ty| catalog.form_of(ty, section, &entry.field.place)).collect()
    };
    let forms_at = |link: &Option<String>| {
        Some(catalog.forms(outline.linked(outline[section].page, link.as_ref()?)?, lexicon))
    };
    match &entry.ty {
        TypeExpr::Union(options) => {
            let all =
                forms_of(options).filter(|forms| tags::picked_by(types, tag, forms).len() == forms.len());
            all.into_iter().collect()
        }
        TypeExpr::Named { reference, .. } => {
            let union = catalog.find(section, reference).filter(|id| catalog[*id].is_union);
            let forms = union.map(|id| catalog.forms(catalog[id].section, lexicon));
            let unknown = || forms_at(&reference.link).filter(|_| catalog.find(section, reference).is_none());
            forms.or_else(unknown).into_iter().collect()
        }
        open if awaits_fields(open) && !matches!(open, TypeExpr::Array(_)) => {
            let mentioned = entry
                .mentions
                .iter()
                .map(|mention| TypeExpr::Named { reference: mention.clone(), fallback: None });
            let linked = entry.mentions.iter().filter_map(|mention| forms_at(&mention.link));
            let own = outline.named_section(section);
            let near = [
                catalog.listed_forms(section, lexicon),
                catalog.forms_below(own, lexicon),
                on_page(types, section, tag),
            ];
            linked.chain(forms_of(&mentioned.collect::<Vec<_>>())).chain(near).collect()
        }
        _ => Vec::new(),
    }
}

/// The sections of a page that open by naming the tag and one of its values.
pub(super) fn on_page(types: &Types<'_>, section: SectionId, tag: &Field) -> Vec<Form> {
    let Context { catalog, outline, lexicon, .. } = types.cx;
    let forms = outline
        .sections_under(outline[outline[section].page].root)
        .filter_map(|at| catalog.form_at(at, lexicon));
    let names_tag = |form: &Form| {
        let said = tokens(&form.opening);
        said.iter().any(|token| key(&token.text) == key(&tag.name))
            && said.iter().any(|token| token.is_marked && token.text != tag.name)
    };
    forms.filter(|form| form.section != section && names_tag(form)).collect()
}

pub(super) fn union_of(
    types: &mut Types<'_>,
    tag: &Field,
    forms: &[Form],
    used: &mut HashSet<PieceId>,
) -> Option<Tagged> {
    let picked = tags::picked_by(types, tag, forms);
    let variant = |(form, tags): (&Form, Vec<Literal>)| {
        variant(tags, &form.title, shape_of(types, form, used), &form.place)
    };
    let variants: Vec<_> = picked.into_iter().map(variant).collect();
    (!variants.is_empty()).then(|| Tagged { key: tag.name.clone(), beside: true, variants })
}

/// It is named after its tag, unless that is a number.
pub(super) fn variant(tags: Vec<Literal>, title: &str, shape: Shape, place: &Place) -> Variant {
    let name = match &tags[0] {
        Literal::String(text) => text.clone(),
        Literal::Integer(number) => format!("{title} {number}"),
    };
    Variant { name, tags, shape, description: String::new(), place: place.clone() }
}

/// Enters the type of a field.
pub(super) fn add(types: &mut Types<'_>, owner: &TypeId, field: &Field, tagged: Tagged) -> TypeId {
    let def = TypeDef {
        resource: types.model.types[owner].resource.clone(),
        description: field.description.clone(),
        kind: TypeKind::Tagged(tagged),
        role: Role::Part,
        place: field.place.clone(),
        ..TypeDef::default()
    };
    types.add(&qualified(&owner.0, &field.name), def)
}

pub(super) fn retype(types: &mut Types<'_>, owner: &TypeId, name: &str, shape: Shape) {
    let fields = types.model.types.get_mut(owner).and_then(TypeDef::fields_mut);
    fields
        .into_iter()
        .flatten()
        .filter(|field| field.name == name)
        .for_each(|field| field.shape = shape.clone());
}

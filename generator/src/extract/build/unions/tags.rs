//! Finds the tag of each form, and makes it a field that has no other value.

use std::collections::HashSet;

use super::Types;
use crate::{
    extract::{
        define::{
            Condition, Form,
            wording::{self, is_tag_name, tokens},
        },
        names::{camel, qualified},
    },
    inflect::key,
    model::{
        Enum, EnumValue, Field, Literal, Model, Openness, Origin, Place, Role, Shape, Tagged, TypeDef,
        TypeId, TypeKind, Variant,
    },
    values::{scalars, shapes},
};

pub(crate) fn field<'m>(model: &'m Model, id: &TypeId, name: &str) -> Option<&'m Field> {
    model.types[id].fields().iter().find(|field| field.name == name)
}

/// The values of a field that is an enum.
pub(super) fn listed(model: &Model, field: &Field) -> Vec<Literal> {
    match model.kind_of(&field.shape) {
        Some(TypeKind::Enum(listed)) => listed.values.iter().map(|value| value.value.clone()).collect(),
        _ => Vec::new(),
    }
}

/// Whether a field's values are words or whole numbers.
pub(super) fn may_be_tag(model: &Model, field: &Field) -> bool {
    matches!(shapes::scalar(model, &field.shape), Shape::String | Shape::Integer)
}

/// A tag as the field spells it.
pub(super) fn spelt(model: &Model, field: &Field, text: &str) -> Literal {
    let listed = listed(model, field);
    let known = listed
        .iter()
        .find(|value| value.to_string() == text)
        .or_else(|| listed.iter().find(|value| key(&value.to_string()) == key(text)));
    known
        .cloned()
        .unwrap_or_else(|| wording::literal(text, *shapes::scalar(model, &field.shape) == Shape::Integer))
}

/// The only value that a type's row gives a field.
pub(crate) fn stated(types: &Types<'_>, id: &TypeId, name: &str) -> Option<Literal> {
    let (model, field) = (&types.model, field(&types.model, id, name)?);
    let described = || {
        let text = wording::constant(&field.description, types.cx.lexicon)?;
        (may_be_tag(model, field) || field.shape == Shape::Any).then(|| spelt(model, field, &text))
    };
    shapes::constant(model, &field.shape).cloned().or_else(described)
}

/// The value that a field has in the JSON of a type's own section.
fn shown(types: &Types<'_>, id: &TypeId, name: &str) -> Option<Literal> {
    let (catalog, outline) = (types.cx.catalog, types.cx.outline);
    let (_, definition) = catalog.all().find(|(defined, _)| types.ids.get(defined) == Some(id))?;
    let own = outline
        .pieces_under(definition.section)
        .filter(|at| outline.named_section(outline[*at].section) == definition.section);
    let mut values = own
        .filter_map(|at| outline[at].payload()?.node.as_ref()?.get(name))
        .filter(|value| !scalars::is_placeholder(value));
    let first = values.next()?;
    values.all(|other| other == first).then(|| scalars::literal(first))?
}

pub(crate) fn are_distinct<'t>(tags: impl IntoIterator<Item = &'t Literal>) -> bool {
    let mut seen = HashSet::new();
    tags.into_iter().all(|tag| seen.insert(tag))
}

/// The union of objects that each have a tag of their own, given with any tags that stand beside them in a list.
/// `said` is the prose about the union, which may name the field.
pub(super) fn inside(
    types: &mut Types<'_>,
    members: Vec<(Shape, Vec<String>)>,
    said: &str,
) -> Option<Tagged> {
    let mut forms: Vec<(TypeId, Vec<String>)> = Vec::new();
    for (shape, tags) in members {
        let id = shapes::object(&types.model, &shape)?;
        match forms.iter_mut().find(|(known, _)| known == id) {
            Some((_, known)) => known.extend(tags),
            None => forms.push((id.clone(), tags)),
        }
    }
    let (model, lexicon, said) = (&types.model, types.cx.lexicon, tokens(said));
    let tags_at = |name: &str| {
        let is_named = said.iter().any(|token| token.is_marked && token.text == name);
        let is_likely = is_named || is_tag_name(name, lexicon);
        let of_form = |(id, beside): &(TypeId, Vec<String>)| {
            let field = field(model, id, name)?;
            // An example's value counts where the pages name the field, or the type is named after the value.
            let shown = || {
                shown(types, id, name).filter(|tag| {
                    is_named || is_likely && id.0.to_lowercase().contains(&key(&tag.to_string()))
                })
            };
            let beside =
                || beside.iter().map(|text| spelt(model, field, text)).filter(|_| is_likely).collect();
            let several =
                || listed(model, field).into_iter().filter(|_| is_likely && field.required).collect();
            let found: [Vec<_>; 4] = [
                stated(types, id, name).into_iter().collect(),
                beside(),
                shown().into_iter().collect(),
                several(),
            ];
            found.into_iter().find(|tags| !tags.is_empty())
        };
        let tags: Vec<_> = forms.iter().map(of_form).collect::<Option<_>>()?;
        are_distinct(tags.iter().flatten()).then(|| (!is_likely, name.to_owned(), tags))
    };
    let first = model.types[&forms.first()?.0].fields();
    let (_, key, tags) =
        first.iter().filter_map(|field| tags_at(&field.name)).min_by_key(|(is_odd, ..)| *is_odd)?;
    let variants =
        forms.into_iter().zip(tags).map(|((id, _), tags)| variant(types, id, &key, tags)).collect();
    Some(Tagged { key, beside: false, variants })
}

/// An object type as a variant. Its field for the tag becomes required, and takes only these.
pub(crate) fn variant(types: &mut Types<'_>, id: TypeId, key: &str, tags: Vec<Literal>) -> Variant {
    let def = &types.model.types[&id];
    let (resource, place) = (def.resource.clone(), def.place.clone());
    let known = field(&types.model, &id, key).cloned();
    let mut tag = known.unwrap_or_else(|| Field::new(key, Shape::Any, &place));
    if listed(&types.model, &tag) != tags {
        let kind = TypeKind::Enum(enum_of(&tags, &tag.place));
        let def =
            TypeDef { resource, kind, role: Role::Part, place: tag.place.clone(), ..TypeDef::default() };
        let name = qualified(&id.0, if id.0.ends_with(&camel(key)) { "tag" } else { key });
        tag.shape = Shape::Named(types.add(&name, def));
    }
    let tag =
        Field { description: tag.description, required: true, ..Field::new(key, tag.shape, &tag.place) };
    set_field(types, &id, tag);
    Variant { name: id.0.clone(), tags, shape: Shape::Named(id), description: String::new(), place }
}

/// Puts a field in the place of that with its name, or else first.
pub(crate) fn set_field(types: &mut Types<'_>, id: &TypeId, field: Field) {
    let Some(fields) = types.model.types.get_mut(id).and_then(TypeDef::fields_mut) else { return };
    match fields.iter_mut().find(|known| known.name == field.name) {
        Some(known) => *known = field,
        None => fields.insert(0, field),
    }
}

/// Gives a type those fields of its base that it lacks, before its own.
pub(crate) fn inherit(types: &mut Types<'_>, id: &TypeId, base: &[Field]) {
    let Some(fields) = types.model.types.get_mut(id).and_then(TypeDef::fields_mut) else { return };
    let lacking: Vec<_> =
        base.iter().filter(|field| fields.iter().all(|own| own.name != field.name)).cloned().collect();
    fields.splice(..0, lacking);
}

fn enum_of(tags: &[Literal], place: &Place) -> Enum {
    let value = |tag: &Literal| EnumValue {
        value: tag.clone(),
        name: None,
        description: String::new(),
        origin: Origin::Documented,
        place: place.clone(),
    };
    Enum { values: tags.iter().map(value).collect(), openness: Openness::Closed }
}

/// The forms that a value of this field picks, each with those values. Nothing if one value picks two.
pub(super) fn picked_by<'f>(
    types: &Types<'_>,
    tag: &Field,
    forms: &'f [Form],
) -> Vec<(&'f Form, Vec<Literal>)> {
    let (model, lexicon) = (&types.model, types.cx.lexicon);
    let listed = listed(model, tag);
    let tags_of = |form: &Form| -> Vec<Literal> {
        let spell = |texts: &[String]| texts.iter().map(|text| spelt(model, tag, text)).collect::<Vec<_>>();
        let conditions =
            [&form.title, &form.opening].into_iter().filter_map(|text| Condition::read(text, lexicon));
        let mut conditions = conditions
            .filter(|condition| condition.key.as_ref().is_some_and(|name| key(name) == key(&tag.name)));
        let own = form.defined.and_then(|defined| stated(types, &types.id(defined)?, &tag.name));
        let opening = tokens(&form.opening);
        let is_marked =
            |value: &&Literal| opening.iter().any(|token| token.is_marked && token.text == value.to_string());
        let title = heck::ToSnakeCase::to_snake_case(&*form.title);
        let words: Vec<_> = title.split('_').collect();
        let is_in_title = |value: &&Literal| {
            let value = key(&value.to_string());
            (1..=words.len()).flat_map(|size| words.windows(size)).any(|run| key(&run.join(" ")) == value)
        };
        let found = [
            spell(&form.tags),
            own.into_iter().collect(),
            conditions.next().map(|condition| spell(&condition.values)).unwrap_or_default(),
            listed.iter().filter(is_marked).cloned().collect(),
            listed
                .iter()
                .filter(is_in_title)
                .max_by_key(|value| value.to_string().len())
                .into_iter()
                .cloned()
                .collect(),
        ];
        let tags = found.into_iter().find(|tags| !tags.is_empty()).unwrap_or_default();
        tags.into_iter().filter(|value| listed.is_empty() || listed.contains(value)).collect()
    };
    let picked: Vec<_> =
        forms.iter().map(|form| (form, tags_of(form))).filter(|(_, tags)| !tags.is_empty()).collect();
    if picked.len() > 1 && are_distinct(picked.iter().flat_map(|(_, tags)| tags)) {
        picked
    } else {
        Vec::new()
    }
}

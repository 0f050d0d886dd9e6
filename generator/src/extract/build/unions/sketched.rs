//! Members of an answer that a sketch or an example leaves open, and that the prose around it describes.

use std::collections::{HashMap, HashSet};

use super::{Types, beside, shape_of, tags};
use crate::{
    extract::{
        build::lower::{self, Site},
        decide::Reading,
        define::wording::says,
        expr::members,
        listing::{Entry, TypeExpr},
        names::qualified,
        page::{PieceId, Prose},
        signals::Context,
    },
    model::{Field, Node, Origin, Place, Role, Shape, TypeDef, TypeId},
    values::shapes,
    vocabulary::fields as words,
};

/// `operations` has the index in the model of each reading's operation.
pub(super) fn of_answers(
    types: &mut Types<'_>,
    readings: &[Reading<'_>],
    operations: &[usize],
    used: &mut HashSet<PieceId>,
) {
    let mut made = HashMap::new();
    for (reading, &at) in readings.iter().zip(operations) {
        let dossier = &reading.dossier;
        let mut successes =
            types.model.operations[at].responses.iter().filter(|response| response.status < 300);
        let Some(shape) = successes.find_map(|response| response.shape.clone()) else { continue };
        let example = dossier.successes().find_map(|answer| answer.body?.example());
        let answer = Answer { operation: at, shape, example };
        for piece in dossier.own().flat_map(|account| &account.stretch.pieces) {
            explain_sketch(types, *piece, &answer, &mut made, used);
        }
        for (_, sentence) in
            dossier.sentences().filter(|(_, sentence)| says(sentence.lower, words::PAIRS, types.cx.lexicon))
        {
            sentence.code().for_each(|name| _ = make_map(types, name, &answer));
        }
    }
}

struct Answer<'n> {
    operation: usize,
    shape: Shape,
    example: Option<&'n Node>,
}

/// `made` has the union of each member so far, since several operations may share a sketch.
fn explain_sketch(
    types: &mut Types<'_>,
    piece: PieceId,
    answer: &Answer<'_>,
    made: &mut HashMap<Place, Shape>,
    used: &mut HashSet<PieceId>,
) -> Option<()> {
    let Context { outline, catalog, lexicon, .. } = types.cx;
    let (rows, section) = (members(outline[piece].payload()?.sketch.as_ref()?), outline[piece].section);
    let after = outline.pieces_of(section).filter(|at| *at > piece && !outline[*at].is_in_text());
    let said: Vec<&Prose> =
        after.map_while(|at| outline[at].prose()).take(1).chain(outline.lead(piece)).collect();
    // The prose names the member, or the placeholder that stands for it.
    let node = outline[piece].payload()?.node.as_ref()?.first_object()?;
    let (open, prose) = rows
        .iter()
        .filter(|row| matches!(row.ty, TypeExpr::Unstated | TypeExpr::Scalar(Shape::Any)))
        .find_map(|row| {
            let placeholder = node.get(&row.field.name)?.as_str()?;
            let names_it = |prose: &&&Prose| {
                prose
                    .spans()
                    .any(|(_, span)| span.code && [placeholder, &row.field.name].contains(&span.text.trim()))
            };
            Some((row, *said.iter().find(names_it)?))
        })?;
    let linked: Vec<_> = prose
        .spans()
        .filter_map(|(_, span)| outline.linked(outline[section].page, span.link.as_ref()?))
        .collect();
    let tag = rows.iter().find(|row| matches!(&row.ty, TypeExpr::Enum(listed) if listed.values.len() > 1));
    (!linked.is_empty() || tag.is_some() && says(&prose.lower, words::DEPENDS, lexicon)).then_some(())?;
    let is_it = |object: &Node| rows.iter().all(|row| object.get(&row.field.name).is_some());
    let owner = beside::owners(&types.model, &open.field).into_iter().next();
    let owner = owner.or_else(|| type_at(types, &answer.shape, answer.example?, &is_it))?;
    let tag = tag.map(|tag| lowered(types, tag, &owner, piece));
    let mut shape = made.get(&open.field.place).cloned();
    if let Some(tag) = tag.as_ref().filter(|_| shape.is_none()) {
        let mut sources: Vec<_> = linked.iter().map(|at| catalog.forms(*at, lexicon)).collect();
        sources.push(beside::on_page(types, section, tag));
        let tagged = sources.iter().find_map(|forms| beside::union_of(types, tag, forms, used));
        shape = tagged.map(|tagged| Shape::Named(beside::add(types, &owner, &open.field, tagged)));
    }
    let only = || linked.iter().find_map(|at| catalog.form_at(*at, lexicon)).filter(|_| tag.is_none());
    let shape = shape.or_else(|| Some(shape_of(types, &only()?, used)))?;
    made.insert(open.field.place.clone(), shape.clone());
    replace(types, &owner, Field { shape, ..open.field.clone() }, answer);
    tag.into_iter().for_each(|tag| tags::set_field(types, &owner, tag));
    Some(())
}

fn lowered(types: &mut Types<'_>, row: &Entry, owner: &TypeId, piece: PieceId) -> Field {
    let resource = types.model.types[owner].resource.clone();
    let section = types.cx.outline[piece].section;
    lower::field(
        types,
        row,
        Site { section, owner: &owner.0, resource: resource.as_deref(), owner_file: &row.field.place.file },
    )
}

/// "The `data` section is a list of objects with name/value pairs", where only an example has its keys.
fn make_map(types: &mut Types<'_>, name: &str, answer: &Answer<'_>) -> Option<()> {
    let (owner, value) = (shapes::object(&types.model, &answer.shape)?.clone(), answer.example?.get(name)?);
    let objects = if value.items().is_empty() { std::slice::from_ref(value) } else { value.items() };
    let is_text = |object: &Node| {
        !object.members().is_empty() && object.members().iter().all(|(_, value)| value.as_str().is_some())
    };
    let field = tags::field(&types.model, &owner, name)?;
    let held = if let Shape::Array(item) = &field.shape { item } else { &field.shape };
    let is_open =
        shapes::object(&types.model, held).is_some_and(|id| types.model.types[id].origin == Origin::Inferred);
    (is_open && objects.iter().all(is_text)).then_some(())?;
    let map = Shape::map(Shape::String);
    let field =
        Field { shape: if value.items().is_empty() { map } else { Shape::array(map) }, ..field.clone() };
    replace(types, &owner, field, answer);
    Some(())
}

/// Gives the type of an answer this field, in place of what its example suggested.
fn replace(types: &mut Types<'_>, owner: &TypeId, field: Field, answer: &Answer<'_>) {
    types.model.operations[answer.operation].paging.take_if(|paging| paging.items.contains(&field.name));
    for id in shapes::object(&types.model, &answer.shape).cloned().iter().chain([owner]) {
        // A wrapper says what it holds.
        types.edit(id, |def| {
            if def.origin == Origin::Inferred {
                def.description.clear();
            }
        });
    }
    tags::set_field(types, owner, field);
}

/// The type of the first object in an example that passes a test. One is made if checking was to infer it.
fn type_at(
    types: &mut Types<'_>,
    shape: &Shape,
    node: &Node,
    is_it: &dyn Fn(&Node) -> bool,
) -> Option<TypeId> {
    fn holds(node: &Node, is_it: &dyn Fn(&Node) -> bool) -> bool {
        node.first_object().is_some_and(|object| {
            is_it(object) || object.members().iter().any(|(_, value)| holds(value, is_it))
        })
    }
    if let Shape::Array(item) = shape {
        return type_at(types, item, node.items().first()?, is_it);
    }
    let id = shapes::object(&types.model, shape)?.clone();
    if is_it(node) {
        return Some(id);
    }
    let (name, value) = node.members().iter().find(|(_, value)| holds(value, is_it))?;
    let known = tags::field(&types.model, &id, name).cloned();
    let mut field = known
        .unwrap_or_else(|| Field { origin: Origin::Inferred, ..Field::new(name, Shape::Any, &value.place) });
    if field.shape == Shape::Any && value.items().is_empty() {
        let resource = types.model.types[&id].resource.clone();
        let def = TypeDef {
            resource,
            role: Role::Part,
            origin: Origin::Inferred,
            place: value.place.clone(),
            ..TypeDef::default()
        };
        field.shape = Shape::Named(types.add(&qualified(&id.0, name), def));
        tags::set_field(types, &id, field.clone());
    }
    type_at(types, &field.shape, value, is_it)
}

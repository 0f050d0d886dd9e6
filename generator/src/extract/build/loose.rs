//! JSON that belongs to no operation: examples of types, and of errors in general.

use super::{
    Examples, Types, errors,
    lower::{self, Site},
    wrap::{self, Wrapper},
};
use crate::{
    extract::{
        lexicon::Term,
        listing::{self, TypeExpr},
        names::{camel, subject},
        page::{Content, PieceId, SectionId},
        signals::Context,
        wire::{Reply, statuses_in},
    },
    inflect::{key, singular},
    model::{Field, Node, Origin, Role, Shape, Subject, TypeId},
};

/// Ties each piece of JSON in `free` to its type. Gives the shapes of those that show errors.
pub(super) fn add_examples(free: &[PieceId], types: &mut Types<'_>, examples: &mut Examples) -> Vec<Shape> {
    let cx = types.cx;
    let (mut errors, mut shown) = (Vec::new(), None);
    for &id in free {
        let piece = &cx.outline[id];
        let payload = match &piece.content {
            Content::Json(payload) | Content::Response(Reply { body: Some(payload), .. }) => payload,
            Content::Prose(_) => {
                shown.take_if(|(section, _)| *section != piece.section);
                shown.iter().for_each(|(_, shown)| add_remarks(id, shown, types));
                continue;
            }
            _ => continue,
        };
        let Some(node) = payload.example().filter(|_| !cx.catalog.is_restated_by(id)) else { continue };
        let shape = match shows_error(id, cx) {
            true => errors::shape_of(node, piece.section, &types.resources.of_section(piece.section), types)
                .inspect(|shape| errors.push(shape.clone())),
            false => shape_nearby(piece.section, node, types)
                .or_else(|| shape_by_heading(piece.section, node, types)),
        };
        let Some(shape) = shape else { continue };
        shown = if let Shape::Named(id) = &shape { Some((piece.section, id.clone())) } else { None };
        examples.add(Subject::Value { shape }, id, Some(payload), &[], cx.outline);
    }
    errors
}

fn shows_error(id: PieceId, Context { outline, lexicon, .. }: Context<'_>) -> bool {
    if let Content::Response(reply) = &outline[id].content {
        return reply.status >= 400;
    }
    let after_status = outline
        .lead(id)
        .is_some_and(|lead| statuses_in(&lead.lower, lexicon).iter().any(|status| *status >= 400));
    after_status
        || outline.title_of(id).terms.has(Term::Error)
        || outline[outline[id].section].title.terms.has(Term::Error)
}

/// The shape around the documented type that an example fits, looking outwards from where it stands.
fn shape_nearby(section: SectionId, node: &Node, types: &mut Types<'_>) -> Option<Shape> {
    const REACH: usize = 6;
    let Context { outline, catalog, .. } = types.cx;
    let around = outline.ancestry(section).filter_map(|at| catalog.at(at));
    let above = outline.sections_before(section).filter_map(|at| catalog.at(at)).take(REACH);
    let candidates = around.chain(above).filter(|id| catalog[*id].is_object()).filter_map(|id| types.id(id));
    let located =
        candidates.filter_map(|id| Some((types.locate(node, &id).filter(|(_, shared)| *shared > 0)?, id)));
    // A table of the envelope fits too, but what the envelope holds says more.
    let best =
        located.reduce(
            |best, next| if next.0.1 > best.0.1 && next.0.0.len() >= best.0.0.len() { next } else { best },
        );
    let (path, id) = match best {
        Some(((path, _), id)) => (path, id),
        None => {
            let object = node.first_object()?;
            let anywhere = |node| types.keys.most_like_example(node, |_| true).cloned();
            let wrapped = || {
                object
                    .members()
                    .iter()
                    .find_map(|(key, value)| Some((vec![key.as_str()], anywhere(value.first_object()?)?)))
            };
            anywhere(object).map(|id| (Vec::new(), id)).or_else(wrapped)?
        }
    };
    Some(wrap::along(types, node, &path, &id, Wrapper { section, suffix: "Response" }))
}

/// A new type for an example under a heading such as "Pet object", where no table describes one.
fn shape_by_heading(section: SectionId, node: &Node, types: &mut Types<'_>) -> Option<Shape> {
    let Context { outline, catalog, lexicon, .. } = types.cx;
    let object = node.first_object().filter(|object| !object.members().is_empty())?;
    let mut subjects = outline.ancestry(section).map(|at| (at, subject(&outline[at].title, lexicon)));
    let (named, name) = subjects.find(|(at, name)| !name.is_empty() && !outline[*at].title.is_part)?;
    let is_announced = outline
        .ancestry(section)
        .take_while(|at| *at >= named)
        .any(|at| outline[at].title.terms.has(Term::TypeWord));
    (is_announced && catalog.at(named).is_none()).then_some(())?;
    let name = name.strip_prefix("Example ").unwrap_or(&name);
    let id = types.nouns.get(&key(name)).cloned().unwrap_or_else(|| {
        let id = types.infer(
            &camel(&singular(name)),
            Role::Standalone,
            &types.resources.of_section(section),
            object,
            &outline[section].place,
        );
        types.edit(&id, |def| def.description = outline.description(named));
        types.nouns.insert(key(name), id.clone());
        id
    });
    Some(wrap::along(types, node, &[], &id, Wrapper { section, suffix: "Response" }))
}

/// Applies what the prose after an example says about the fields of its inferred type.
fn add_remarks(piece: PieceId, id: &TypeId, types: &mut Types<'_>) {
    let piece = &types.cx.outline[piece];
    let Some(prose) = piece.prose().filter(|_| types.model.types[id].origin == Origin::Inferred) else {
        return;
    };
    let mut remarks =
        listing::read_remarks(&prose.text, &|name| types.keys.has(id, name), types.cx.lexicon.vocabulary);
    remarks.retain(|entry| types.keys.has(id, &entry.field.name));
    let resource = types.model.types[id].resource.clone();
    for entry in remarks {
        let site = Site {
            section: piece.section,
            owner: &id.0,
            resource: resource.as_deref(),
            owner_file: &prose.text.place.file,
        };
        let origin =
            if matches!(entry.ty, TypeExpr::Unstated) { Origin::Inferred } else { Origin::Documented };
        let field = Field { origin, ..lower::field(types, &entry, site) };
        types.edit(id, |def| {
            if let Some(fields) =
                def.fields_mut().filter(|fields| fields.iter().all(|known| known.name != field.name))
            {
                fields.push(field);
            }
        });
    }
}

//! JSON that belongs to no operation: examples of types, and of errors in general.

use super::{
    assembly::Assembly,
    lexicon::Term,
    listing::{self, TypeExpr},
    names::{camel, key, subject},
    page::Content,
    types::{Site, first_object},
    wire::{Payload, statuses_in},
};
use crate::{
    inflect::singular,
    model::{Field, Node, Origin, Role, Shape, Subject, TypeId},
};

impl Assembly<'_> {
    /// Ties each piece of JSON in `free` to its type. Gives the shapes of those that show errors.
    pub(super) fn add_loose_examples(&mut self, page: usize, free: &[usize]) -> Vec<Shape> {
        let outline = &self.outlines[page];
        let mut errors = Vec::new();
        let mut shown = None;
        for &index in free {
            let piece = &outline.pieces[index];
            let payload = match &piece.content {
                Content::Json(payload)
                | Content::Response(super::wire::Reply { body: Some(payload), .. }) => payload,
                Content::Prose(_) => {
                    shown.take_if(|(section, _)| *section != piece.section);
                    if let Some((_, id)) = &shown {
                        self.add_remarks(page, index, id);
                    }
                    continue;
                }
                _ => continue,
            };
            let Some(node) =
                payload.node.as_ref().filter(|_| !payload.sketch && !self.is_sketch(page, index))
            else {
                continue;
            };
            let shape = match self.shows_error(page, index) {
                true => self
                    .error_shape_of(node, page, &self.resources.of_section(page, piece.section))
                    .inspect(|shape| errors.push(shape.clone())),
                false => self
                    .shape_nearby(page, index, node)
                    .or_else(|| self.shape_by_heading(page, index, payload)),
            };
            let Some(shape) = shape else { continue };
            shown = if let Shape::Named(id) = &shape { Some((piece.section, id.clone())) } else { None };
            let partial = outline.is_partial(index);
            self.add_example(Subject::Value { shape }, page, index, Some(payload), partial);
        }
        errors
    }

    /// A block under "JSON representation" restates the table beside it with made-up values.
    pub(super) fn is_sketch(&self, page: usize, piece: usize) -> bool {
        let outline = &self.outlines[page];
        let section = outline.pieces[piece].section;
        let title = &outline.sections[section].title;
        title.terms.has(Term::Sketch)
            && !title.terms.has(Term::Example)
            && title.lower.contains("json")
            && outline.ancestry(section).take(2).any(|at| self.catalog.at(page, at).is_some())
    }

    fn shows_error(&self, page: usize, index: usize) -> bool {
        let outline = &self.outlines[page];
        let piece = &outline.pieces[index];
        if let Content::Response(reply) = &piece.content {
            return reply.status >= 400;
        }
        let after_status = outline
            .lead(index)
            .is_some_and(|lead| statuses_in(&lead.lower, self.lexicon).iter().any(|status| *status >= 400));
        after_status
            || piece.label.as_ref().is_some_and(|label| label.terms.has(Term::Error))
            || outline.sections[piece.section].title.terms.has(Term::Error)
    }

    /// The shape around the documented type that an example fits, looking outwards from where it stands.
    fn shape_nearby(&mut self, page: usize, index: usize, node: &Node) -> Option<Shape> {
        const REACH: usize = 6;
        let outline = &self.outlines[page];
        let (catalog, section) = (self.catalog, outline.pieces[index].section);
        let around = outline.ancestry(section).filter_map(|at| catalog.at(page, at));
        let above = (0..section).rev().filter_map(|at| catalog.at(page, at)).take(REACH);
        let candidates: Vec<_> = around
            .chain(above)
            .filter(|index| catalog.is_object(*index))
            .filter_map(|index| self.ids[index].clone())
            .collect();
        let located = candidates
            .iter()
            .filter_map(|id| Some((id.clone(), self.locate(node, id, 0).filter(|(_, shared)| *shared > 0)?)));
        // A table of the envelope fits too, but what the envelope holds says more.
        let best =
            located.reduce(
                |best, next| {
                    if next.1.1 > best.1.1 && next.1.0.len() >= best.1.0.len() { next } else { best }
                },
            );
        let (id, path) = match best {
            Some((id, (path, _))) => (id, path),
            None => {
                let object = first_object(node)?;
                let anywhere = |node| self.made.keys.most_like_example(node, |_| true).cloned();
                let wrapped = || {
                    object
                        .members()
                        .iter()
                        .find_map(|(key, value)| Some((anywhere(first_object(value)?)?, vec![key.as_str()])))
                };
                anywhere(object).map(|id| (id, Vec::new())).or_else(wrapped)?
            }
        };
        Some(self.wrap(node, &path, &id, "Response"))
    }

    /// A new type for an example under a heading such as "Pet object", where no table describes one.
    fn shape_by_heading(&mut self, page: usize, index: usize, payload: &Payload) -> Option<Shape> {
        let outline = &self.outlines[page];
        let section = outline.pieces[index].section;
        let node = payload.node.as_ref()?;
        let object = first_object(node).filter(|object| !object.members().is_empty())?;
        let mut titles = outline.ancestry(section).map(|at| (at, &outline.sections[at].title));
        let (named, name) = titles
            .clone()
            .map(|(at, title)| (at, subject(title, self.lexicon)))
            .find(|(at, name)| !name.is_empty() && !outline.sections[*at].title.is_part)?;
        let announced = titles
            .by_ref()
            .take_while(|(at, _)| *at >= named)
            .any(|(_, title)| title.terms.has(Term::TypeWord));
        if !announced || self.catalog.at(page, named).is_some() {
            return None;
        }
        let name = name.strip_prefix("Example ").unwrap_or(&name);
        let id = self.made.nouns.get(&key(name)).cloned().unwrap_or_else(|| {
            let resource = self.resources.of_section(page, section);
            let id = self.inferred_type(
                &camel(&singular(name)),
                Role::Standalone,
                &resource,
                object,
                &outline.sections[section].place,
            );
            if let Some(def) = self.model.types.get_mut(&id) {
                def.description = outline.description(named);
            }
            self.made.nouns.insert(key(name), id.clone());
            id
        });
        Some(self.wrap(node, &[], &id, "Response"))
    }

    /// Applies what the prose after an example says about the fields of its inferred type.
    fn add_remarks(&mut self, page: usize, piece: usize, id: &TypeId) {
        let Some(prose) = self.outlines[page].pieces[piece]
            .prose()
            .filter(|_| self.model.types[id].origin == Origin::Inferred)
        else {
            return;
        };
        let remarks =
            listing::read_remarks(&prose.text, &|name| self.made.keys.has(id, name), self.lexicon.vocabulary);
        let resource = self.model.types[id].resource.clone();
        let remarks: Vec<_> =
            remarks.into_iter().filter(|entry| self.made.keys.has(id, &entry.field.name)).collect();
        for entry in remarks {
            let site = Site {
                page,
                owner: &id.0,
                resource: resource.as_deref(),
                owner_file: &prose.text.place.file,
            };
            let origin =
                if matches!(entry.ty, TypeExpr::Unstated) { Origin::Inferred } else { Origin::Documented };
            let field = Field { origin, ..self.field(&entry, site) };
            if let Some(fields) = self
                .model
                .types
                .get_mut(id)
                .and_then(|def| def.fields_mut())
                .filter(|fields| fields.iter().all(|known| known.name != field.name))
            {
                fields.push(field);
            }
        }
    }
}

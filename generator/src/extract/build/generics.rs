//! A type for each use of a generic one: `BookPage` for `Page<Book>`.

use super::{
    Types,
    lower::{self, Site},
    operation::Draft,
};
use crate::{
    extract::{
        define::DefinitionId,
        expr::{awaits_fields, members, uses},
        habits::Envelope,
        lexicon::Term,
        listing::{Reference, TypeExpr},
        names::{camel, qualified},
        page::{Piece, SectionId},
        signals::Context,
    },
    model::{Role, Shape, TypeDef, TypeKind},
};

/// Whether a name is a lone capital that nothing defines: the `T` of `Page<T>`.
pub(super) fn is_parameter(types: &Types<'_>, reference: &Reference, from: SectionId) -> bool {
    matches!(reference.name.as_bytes(), [b'A'..=b'Z']) && types.cx.catalog.find(from, reference).is_none()
}

/// The generic type with the argument for its parameter, or else in the row that holds its content.
pub(super) fn instance(types: &mut Types<'_>, generic: DefinitionId, argument: Shape) -> Shape {
    let Some(plain) = types.id(generic) else { return Shape::Any };
    let slot = (generic, argument.clone());
    if let Some(known) = types.instances.get(&slot) {
        return Shape::Named(known.clone());
    }
    let definition = &types.cx.catalog[generic];
    let rows = members(&definition.expr);
    let has_parameter =
        uses(rows).iter().any(|found| is_parameter(types, found.reference, definition.section));
    let holder =
        rows.iter().find(|row| awaits_fields(&row.ty) && types.cx.lexicon.is(Term::Holder, &row.field.name));
    let holder = holder.filter(|_| !has_parameter);
    // A generic type may hold a larger instance of itself, which would never end.
    let is_endless = types.argument.is_some() && name_of(&argument).len() > LONGEST_ARGUMENT;
    if argument == Shape::Any || !has_parameter && holder.is_none() || is_endless {
        return Shape::Named(plain);
    }
    let def = TypeDef { role: Role::Part, kind: TypeKind::default(), ..types.model.types[&plain].clone() };
    let (resource, file) = (def.resource.clone(), def.place.file.clone());
    let id = types.add(&qualified(&name_of(&argument), &plain.0), def);
    types.instances.insert(slot, id.clone());
    let site =
        Site { section: definition.section, owner: &id.0, resource: resource.as_deref(), owner_file: &file };
    // What is written inside a row is made again, since it may hold the parameter.
    let outer = (types.argument.replace(argument.clone()), types.nested.clone());
    let nests = |row: &&_| !uses(std::slice::from_ref(*row)).is_empty();
    for row in rows.iter().filter(nests) {
        types.nested.remove(&(row.field.place.clone(), row.field.name.clone(), false));
    }
    let mut fields = lower::more_fields(types, Vec::new(), rows, site);
    (types.argument, types.nested) = outer;
    if let Some(row) = holder
        && let Some(field) = fields.iter_mut().find(|field| field.name == row.field.name)
    {
        let is_list = matches!(row.ty, TypeExpr::Array(_)) && !matches!(argument, Shape::Array(_));
        field.shape = if is_list { Shape::array(argument) } else { argument };
    }
    types.edit(&id, |def| def.kind = TypeKind::Object(fields));
    Shape::Named(id)
}

/// Whether the row that holds an envelope's content is a list.
pub(super) fn holds_list(envelope: &Envelope) -> bool {
    let [holder] = &envelope.path[..] else { return false };
    envelope.entries.iter().any(|row| row.field.name == *holder && matches!(row.ty, TypeExpr::Array(_)))
}

/// For an answer that is "a paginated list", the one table that describes a page of anything.
pub(super) fn page_envelope(draft: &Draft<'_>, types: &Types<'_>) -> Option<Envelope> {
    let Context { outline, lexicon, .. } = types.cx;
    let mut sentences = draft.dossier.sentences();
    sentences.find(|(_, sentence)| {
        [Term::Returns, Term::Paged, Term::Many].iter().all(|term| sentence.terms.has(*term))
    })?;
    let is_about_pages = |piece: &Piece| {
        let title = &outline[outline.named_section(piece.section)].title;
        title.terms.any(&[Term::Paged, Term::PageNumber]) && !title.terms.has(Term::Verb)
    };
    let tables = outline.pieces().filter(|(_, piece)| piece.entries().is_some() && is_about_pages(piece));
    let envelopes =
        tables.filter_map(|(id, piece)| Some(Envelope::new(id, piece.entries()?.to_vec(), lexicon)));
    let is_open = |envelope: &Envelope| {
        let from = outline[envelope.piece].section;
        let held = envelope.entries.iter().filter(|row| envelope.path.contains(&row.field.name));
        holds_list(envelope)
            && held
                .flat_map(|row| uses(std::slice::from_ref(row)))
                .all(|found| found.mentioned || is_parameter(types, found.reference, from))
    };
    let mut open = envelopes.filter(is_open);
    open.next().filter(|_| open.next().is_none())
}

const LONGEST_ARGUMENT: usize = 48;

pub(super) fn name_of(shape: &Shape) -> String {
    match shape {
        Shape::Named(id) => id.0.clone(),
        Shape::Array(item) => name_of(item) + "List",
        _ => camel(shape.describe().split_once(' ').map_or("", |(_, noun)| noun)),
    }
}

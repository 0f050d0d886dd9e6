//! Compares shapes: as Rust types, and as sets of JSON values.

use super::{Breaks, Differ, Flow};
use crate::model::{Literal, Openness, Shape, TypeId, TypeKind};

/// A saved model may hold aliases that lead back to themselves. Opening stops after this many.
const MOST_ALIASES: usize = 8;

impl<'m> Differ<'m> {
    /// What changing one shape to the other breaks. None if they are the same.
    pub fn shape_change(&mut self, old: &'m Shape, new: &'m Shape, flow: Flow) -> Option<Breaks> {
        if self.is_same(old, new) {
            return None;
        }
        let wire = (flow.sent && !self.allows(old, new, Flow::SENT, 0))
            || (flow.received && !self.allows(old, new, Flow::RECEIVED, 0));
        Some(Breaks { wire, rust: true })
    }

    fn is_same(&self, old: &Shape, new: &Shape) -> bool {
        match (old, new) {
            (Shape::Named(old), Shape::Named(new)) | (Shape::Link(Some(old)), Shape::Link(Some(new))) => {
                self.new.names.get(old).copied().unwrap_or(old) == new
            }
            (Shape::Array(old), Shape::Array(new))
            | (Shape::Map(old), Shape::Map(new))
            | (Shape::Nullable(old), Shape::Nullable(new)) => self.is_same(old, new),
            (Shape::Tuple(old), Shape::Tuple(new)) => {
                old.len() == new.len() && old.iter().zip(new).all(|(old, new)| self.is_same(old, new))
            }
            // A union's enum and its variants are named for the alternatives.
            _ => old == new,
        }
    }

    /// Whether the reader allows all that the writer may write: for what is sent, the new shape reads the old.
    fn allows(&mut self, old: &'m Shape, new: &'m Shape, flow: Flow, opened: usize) -> bool {
        if self.is_same(old, new) {
            return true;
        }
        let (old_kind, new_kind) = (self.old.model.kind_of(old), self.new.model.kind_of(new));
        match (old_kind, new_kind) {
            _ if opened > MOST_ALIASES => return false,
            (Some(TypeKind::Alias(old)), _) => return self.allows(old, new, flow, opened + 1),
            (_, Some(TypeKind::Alias(new))) => return self.allows(old, new, flow, opened + 1),
            _ => {}
        }
        let (writer, reader) = if flow.sent { (old, new) } else { (new, old) };
        let mut reads = |writer: &'m Shape, reader: &'m Shape| {
            let (old, new) = if flow.sent { (writer, reader) } else { (reader, writer) };
            self.allows(old, new, flow, opened)
        };
        match (writer, reader) {
            (_, Shape::Any)
            | (
                Shape::Integer | Shape::Unsigned | Shape::Number | Shape::Decimal,
                Shape::Number | Shape::Decimal,
            )
            | (Shape::Date | Shape::DateTime | Shape::LocalDateTime | Shape::DecimalString, Shape::String)
            | (Shape::Link(_), Shape::Link(_)) => true,
            (Shape::Union(options), _) => options.iter().all(|option| reads(option, reader)),
            (Shape::Array(writer), Shape::Array(reader))
            | (Shape::Map(writer), Shape::Map(reader))
            | (Shape::Nullable(writer), Shape::Nullable(reader)) => reads(writer, reader),
            (Shape::Tuple(written), Shape::Tuple(read)) => {
                written.len() == read.len() && written.iter().zip(read).all(|(item, own)| reads(item, own))
            }
            (Shape::Tuple(written), Shape::Array(read)) => written.iter().all(|item| reads(item, read)),
            (_, Shape::Nullable(reader)) => reads(writer, reader),
            (_, Shape::Union(options)) => options.iter().any(|option| reads(writer, option)),
            (Shape::Named(_), Shape::Named(_)) => match (old, new) {
                (Shape::Named(old), Shape::Named(new)) => self.are_alike(old, new, flow),
                _ => false,
            },
            _ => {
                let (written, read) = if flow.sent { (old_kind, new_kind) } else { (new_kind, old_kind) };
                match (written, read) {
                    (Some(kind), None) => loosened(kind).is_some_and(|shape| shape == *reader),
                    (None, Some(kind)) => {
                        is_lenient(kind) && loosened(kind).is_some_and(|shape| shape == *writer)
                    }
                    _ => false,
                }
            }
        }
    }

    /// Whether replacing a type with one of another name leaves the wire unbroken.
    fn are_alike(&mut self, old: &'m TypeId, new: &'m TypeId, flow: Flow) -> bool {
        if let Some(known) = self.alike.get(&(old, new, flow)) {
            return *known;
        }
        // Where the types refer to themselves, the rest of them decides.
        self.alike.insert((old, new, flow), true);
        let reported = self.changes.len();
        self.compare_types(old, new, flow);
        let alike = !self.changes.drain(reported..).any(|change| change.breaks.wire);
        self.alike.insert((old, new, flow), alike);
        alike
    }
}

/// The nameless shape that allows every value of the type.
fn loosened(kind: &TypeKind) -> Option<Shape> {
    match kind {
        TypeKind::Object(_) => Some(Shape::map(Shape::Any)),
        TypeKind::Enum(listed) => Some(match listed.values.first()?.value {
            Literal::Integer(_) => Shape::Integer,
            Literal::String(_) => Shape::String,
        }),
        TypeKind::Tagged(tagged) => (!tagged.beside).then(|| Shape::map(Shape::Any)),
        TypeKind::Alias(_) => None,
    }
}

/// Whether the type allows every value of its [`loosened`] shape.
fn is_lenient(kind: &TypeKind) -> bool {
    match kind {
        TypeKind::Object(fields) => fields.is_empty(),
        TypeKind::Enum(listed) => listed.openness != Openness::Closed,
        TypeKind::Alias(_) | TypeKind::Tagged(_) => false,
    }
}

//! Questions about shapes that look at one level of a value.

use std::cmp::Reverse;

use super::{keys, scalars};
use crate::model::{Field, Json, Literal, Model, Node, Origin, Shape, Tagged, TypeId, TypeKind};

/// Rust implements its traits for no longer tuples.
pub(crate) const LONGEST_TUPLE: usize = 12;

/// What a shape allows, with unions and aliases opened.
#[derive(Default)]
pub(crate) struct Options<'m> {
    pub shapes: Vec<&'m Shape>,
    pub null: bool,
}

impl<'m> Options<'m> {
    pub fn of(model: &'m Model, shape: &'m Shape) -> Self {
        let mut options = Self::default();
        options.add(model, shape, &mut Vec::new());
        options
    }

    fn add(&mut self, model: &'m Model, shape: &'m Shape, opened: &mut Vec<&'m TypeId>) {
        match (shape, model.kind_of(shape)) {
            (Shape::Union(shapes), _) => shapes.iter().for_each(|shape| self.add(model, shape, opened)),
            (Shape::Nullable(inner), _) => {
                self.null = true;
                self.add(model, inner, opened);
            }
            (Shape::Named(id), Some(TypeKind::Alias(target))) => {
                if !opened.contains(&id) {
                    opened.push(id);
                    self.add(model, target, opened);
                }
            }
            _ => {
                self.null |= *shape == Shape::Any;
                self.shapes.push(shape);
            }
        }
    }

    /// The index of the option that suits the value best; of equals, the first.
    pub fn choose(&self, model: &Model, node: &Node) -> Option<usize> {
        let mut taking = (0..self.shapes.len()).filter(|index| takes(model, self.shapes[*index], node));
        let first = taking.next()?;
        let Some(second) = taking.next() else { return Some(first) };
        [first, second]
            .into_iter()
            .chain(taking)
            .min_by_key(|at| Reverse(affinity(model, self.shapes[*at], node)))
    }
}

/// The object type that the shape names.
pub(crate) fn object<'s>(model: &Model, shape: &'s Shape) -> Option<&'s TypeId> {
    match (shape, model.kind_of(shape)) {
        (Shape::Named(id), Some(TypeKind::Object(_))) => Some(id),
        _ => None,
    }
}

/// The tagged union that the shape names.
pub(crate) fn tagged<'m>(model: &'m Model, shape: &Shape) -> Option<&'m Tagged> {
    match model.kind_of(shape) {
        Some(TypeKind::Tagged(tagged)) => Some(tagged),
        _ => None,
    }
}

/// The one value of an enum that has no other.
pub(crate) fn constant<'m>(model: &'m Model, shape: &Shape) -> Option<&'m Literal> {
    match model.kind_of(shape) {
        Some(TypeKind::Enum(listed)) if listed.values.len() == 1 => Some(&listed.values[0].value),
        _ => None,
    }
}

/// Whether the value is of the option's sort. What is inside it, and whether an enum lists it, is not asked.
pub(crate) fn takes(model: &Model, option: &Shape, node: &Node) -> bool {
    match (option, &node.json) {
        (Shape::Any, _) | (Shape::Array(_), Json::Array(_)) | (Shape::Map(_), Json::Object(_)) => true,
        (Shape::Tuple(positions), Json::Array(items)) => positions.len() == items.len(),
        (Shape::Link(_), _) => is_link(node),
        _ if tagged(model, option).is_some_and(|tagged| tagged.beside) => true,
        (Shape::Named(_), Json::Object(_)) => match model.kind_of(option) {
            Some(TypeKind::Object(fields)) => {
                let mut documented =
                    fields.iter().filter(|field| field.origin != Origin::Inferred).peekable();
                documented.peek().is_none()
                    || !keys::are_data([node].into_iter())
                    || documented.any(|field| node.get(&field.name).is_some())
            }
            Some(TypeKind::Tagged(_)) => true,
            _ => false,
        },
        _ => scalars::is(scalar(model, option), node),
    }
}

/// Whether any option of the shape takes the value.
pub(crate) fn suits(model: &Model, shape: &Shape, node: &Node) -> bool {
    Options::of(model, shape).shapes.iter().any(|option| takes(model, option, node))
}

pub(crate) fn converts(model: &Model, shape: &Shape, node: &Node) -> bool {
    matches!(Options::of(model, shape).shapes[..], [only] if scalars::convert(scalar(model, only), node).is_some())
}

/// For an enum, the shape of its values; any other shape itself.
pub(crate) fn scalar<'s>(model: &Model, shape: &'s Shape) -> &'s Shape {
    match model.kind_of(shape) {
        Some(TypeKind::Enum(values)) => match values.values.first().map(|first| &first.value) {
            Some(Literal::Integer(_)) => &Shape::Integer,
            _ => &Shape::String,
        },
        _ => shape,
    }
}

pub(crate) fn is_link(node: &Node) -> bool {
    node.get("href").is_some_and(|href| href.as_str().is_some())
}

/// How well an option that takes the value suits it: less than zero by the number of faults that it would find.
fn affinity(model: &Model, option: &Shape, node: &Node) -> isize {
    match (option, model.kind_of(option)) {
        (Shape::Array(item), _) => node.items().first().map_or(0, |first| {
            let options = Options::of(model, item);
            options.choose(model, first).map_or(isize::MIN, |at| affinity(model, options.shapes[at], first))
        }),
        (Shape::Tuple(positions), _) => {
            let items = positions.iter().zip(node.items());
            -(items.filter(|(position, item)| !suits(model, position, item)).count() as isize)
        }
        (_, Some(TypeKind::Tagged(tagged))) if !tagged.beside => {
            let variant = node.get(&tagged.key).and_then(|tag| tagged.variant(tag));
            if variant.is_some() { 0 } else { -(node.members().len() as isize) - 1 }
        }
        (_, Some(TypeKind::Object(fields))) => {
            let fitting = |field: &&Field| {
                node.get(&field.name).is_some_and(|value| {
                    value.json == Json::Null
                        || suits(model, &field.shape, value)
                        || converts(model, &field.shape, value)
                })
            };
            let absent = fields.iter().filter(|field| field.required && node.get(&field.name).is_none());
            fields.iter().filter(fitting).count() as isize - (node.members().len() + absent.count()) as isize
        }
        (_, Some(TypeKind::Enum(values))) => {
            let literal = scalars::literal(node);
            -isize::from(!values.values.iter().any(|listed| Some(&listed.value) == literal.as_ref()))
        }
        _ => 0,
    }
}

/// The simplest shape that allows all of these.
pub(crate) fn unite(shapes: impl IntoIterator<Item = Shape>) -> Shape {
    let mut options: Vec<Shape> = Vec::new();
    for shape in shapes {
        for option in if let Shape::Union(inner) = shape { inner } else { vec![shape] } {
            if !options.contains(&option) {
                options.push(option);
            }
        }
    }
    let has = |shape| options.contains(&shape);
    let texts = [Shape::String, Shape::Date, Shape::DateTime, Shape::LocalDateTime, Shape::DecimalString];
    let is_text = texts.iter().filter(|shape| options.contains(shape)).count() > 1;
    // Only a decimal holds the unsigned integers and another kind of number, each exactly.
    let number = match has(Shape::Unsigned) && (has(Shape::Integer) || has(Shape::Number)) {
        true => Some(Shape::Decimal),
        false => [Shape::Decimal, Shape::Number].into_iter().find(|shape| has(shape.clone())),
    };
    let mut united = Vec::new();
    for option in options {
        let option = match (&option, &number) {
            (Shape::Any, _) => return Shape::Any,
            _ if is_text && texts.contains(&option) => Shape::String,
            (Shape::Integer | Shape::Unsigned | Shape::Number, Some(number)) => number.clone(),
            _ => option,
        };
        if !united.contains(&option) {
            united.push(option);
        }
    }
    match united.len() {
        0 => Shape::Any,
        1 => united.remove(0),
        _ => Shape::Union(united),
    }
}

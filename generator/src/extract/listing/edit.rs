//! Small operations on entries and their types.

use super::{Entry, TypeExpr};
use crate::{
    model::{Enum, Field, Literal, Openness, Place, Shape},
    values::shapes::LONGEST_TUPLE,
};

impl Entry {
    pub(super) fn named(name: &str, place: &Place) -> Self {
        Self { field: Field::new(name, Shape::Any, place), ..Self::default() }
    }

    /// The first statement counts, so the surest sources are read first.
    pub(super) fn state_required(&mut self, required: bool) {
        if !self.states_requirement {
            self.states_requirement = true;
            self.field.required = required;
        }
    }

    /// Whether more is known of it than a name and a description.
    pub(super) fn has_facts(&self) -> bool {
        let field = &self.field;
        !matches!(self.ty, TypeExpr::Unstated)
            || self.states_requirement
            || self.sent_in.is_some()
            || field.default.is_some()
            || field.nullable
            || field.read_only
            || field.write_only
    }
}

impl TypeExpr {
    /// The alternatives as one type, each once.
    pub(super) fn union(alternatives: Vec<Self>) -> Self {
        let mut kept: Vec<Self> = Vec::new();
        let mut shapes = Vec::new();
        for alternative in alternatives {
            match alternative {
                Self::Unstated => {}
                Self::Scalar(shape) if shapes.contains(&shape) => {}
                Self::Scalar(shape) => {
                    shapes.push(shape.clone());
                    kept.push(Self::Scalar(shape));
                }
                Self::Union(inner) => kept.extend(inner),
                Self::Enum(Enum { values, .. }) if matches!(kept.last(), Some(Self::Enum(_))) => {
                    if let Some(Self::Enum(listed)) = kept.last_mut() {
                        listed.values.extend(values);
                    }
                }
                other => kept.push(other),
            }
        }
        if kept.len() > 1 { Self::Union(kept) } else { kept.pop().unwrap_or_default() }
    }

    /// None unless a scalar stands beside something else: a list may hold several kinds of object or of number.
    pub(super) fn tuple(positions: Vec<Self>) -> Option<Self> {
        let scalar = |position: &Self| match position.meaning() {
            Self::Scalar(Shape::Any) => None,
            Self::Scalar(Shape::Integer) => Some(Shape::Number),
            Self::Scalar(shape) => Some(shape.clone()),
            Self::Enum(_) => Some(Shape::String),
            _ => None,
        };
        let is_mixed = positions.windows(2).any(|pair| scalar(&pair[0]) != scalar(&pair[1]));
        (is_mixed && positions.len() <= LONGEST_TUPLE).then_some(Self::Tuple(positions))
    }

    pub(super) fn in_array(self) -> Self {
        Self::Array(Box::new(self))
    }

    pub(super) fn in_map(self) -> Self {
        let value = if matches!(self, Self::Unstated) { Self::Scalar(Shape::Any) } else { self };
        Self::Map(Box::new(value))
    }

    /// What it is if the pages define none of its names.
    pub(super) fn meaning(&self) -> &Self {
        match self {
            Self::Named { fallback: Some(fallback), .. } => fallback.meaning(),
            _ => self,
        }
    }

    pub(super) fn into_meaning(self) -> Self {
        match self {
            Self::Named { fallback: Some(fallback), .. } => fallback.into_meaning(),
            _ => self,
        }
    }

    /// The meaning of the type, or of its items.
    pub(super) fn core(&self) -> &Self {
        match self {
            Self::Array(inner) | Self::Named { fallback: Some(inner), .. } => inner.core(),
            _ => self,
        }
    }

    pub(super) fn core_mut(&mut self) -> &mut Self {
        match self {
            Self::Array(inner) | Self::Named { fallback: Some(inner), .. } => inner.core_mut(),
            _ => self,
        }
    }

    /// Whether it is more than an unknown word.
    pub(super) fn is_understood(&self) -> bool {
        match self {
            Self::Unstated => false,
            Self::Named { reference, fallback } => reference.link.is_some() || fallback.is_some(),
            Self::Applied { generic, .. } => generic.link.is_some(),
            Self::Union(alternatives) => alternatives.iter().any(Self::is_understood),
            _ => true,
        }
    }

    /// Whether a list of values would make it more exact.
    pub(super) fn takes_values(&self) -> bool {
        match self {
            Self::Unstated
            | Self::Scalar(Shape::String | Shape::Integer | Shape::Unsigned | Shape::Number) => true,
            Self::Enum(listed) => listed.values.is_empty(),
            Self::Array(item) => item.takes_values(),
            Self::Union(alternatives) => alternatives.iter().all(Self::takes_values),
            Self::Named { fallback, .. } => fallback.as_ref().is_none_or(|fallback| fallback.takes_values()),
            _ => false,
        }
    }

    /// The type, or its items, limited to the values where they fit it.
    pub(super) fn with_values(self, mut listed: Enum) -> Self {
        let are_integers = listed.values.iter().all(|value| matches!(value.value, Literal::Integer(_)));
        match self {
            Self::Unstated => Self::Enum(listed),
            Self::Scalar(Shape::Integer | Shape::Unsigned | Shape::Number) if are_integers => {
                Self::Enum(listed)
            }
            Self::Scalar(Shape::String) => {
                for value in &mut listed.values {
                    if let Literal::Integer(number) = value.value {
                        value.value = Literal::String(number.to_string());
                    }
                }
                Self::Enum(listed)
            }
            Self::Enum(stated) if stated.values.is_empty() => {
                if stated.openness == Openness::Open {
                    listed.openness = Openness::Open;
                }
                Self::Enum(listed)
            }
            Self::Array(item) => item.with_values(listed).in_array(),
            Self::Union(alternatives) => {
                Self::Union(alternatives.into_iter().map(|ty| ty.with_values(listed.clone())).collect())
            }
            Self::Named { reference, fallback } => {
                let fallback = fallback.map_or(Self::Unstated, |fallback| *fallback).with_values(listed);
                Self::Named { reference, fallback: Some(Box::new(fallback)) }
            }
            other => other,
        }
    }
}

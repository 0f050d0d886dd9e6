//! How a struct's fields are read and written, where their types' own ways will not do.

use proc_macro2::TokenStream;
use quote::quote;

use super::{scope::File, structs::Member};
use crate::{
    emit::rust::shapes::{Presence, Scope},
    model::{Blank, JsonKind, Role, Shape, TypeDef, TypeKind},
};

/// A field's line in `deserialize_impl!`.
pub(super) fn line(file: &File, owner: &TypeDef, member: &Member, members: &[Member]) -> TokenStream {
    let (key, name) = (&member.field.name, &member.name);
    let support = |name| file.foreign("support", name);
    let plain = if member.presence == Presence::Required { quote!(required) } else { quote!(optional) };
    let presence = if member.presence == Presence::Patch { quote!(patch) } else { plain.clone() };
    let blank = member.field.blank.map(|blank| support(blank_reader(blank))).into_iter();
    if let Some(tag) = tag_of(file, member, members) {
        let (reader, tag) = (support("Beside"), &tag.name);
        return quote!(#key => #presence #name as #reader #(or #blank)* by #tag);
    }
    if let Some(reader) = relation_reader(file, owner, member) {
        let presence = if member.presence == Presence::Required { quote!(some) } else { presence };
        let reader = support(reader);
        return quote!(#key => #presence #name as #reader);
    }
    let reader = value_reader(file, member).map(support).into_iter();
    quote!(#key => #plain #name #(as #reader)* #(or #blank)*)
}

/// The path of the function that writes a field whose null the API spells otherwise.
pub(super) fn writer(file: &File, member: &Member) -> Option<String> {
    let blank =
        member.field.blank.filter(|_| !member.field.nullable && member.presence != Presence::Optional)?;
    Some(format!("{}::write", file.foreign("support", blank_reader(blank))).replace(' ', ""))
}

fn blank_reader(blank: Blank) -> &'static str {
    match blank {
        Blank::EmptyString => "OrEmptyString",
        Blank::EmptyArray => "OrEmptyArray",
        Blank::EmptyObject => "OrEmptyObject",
        Blank::False => "OrFalse",
    }
}

/// The field whose value says what form this one has.
fn tag_of<'m, 'a>(file: &File, member: &Member, members: &'m [Member<'a>]) -> Option<&'m Member<'a>> {
    let key = key_beside(file, member)?;
    members.iter().find(|other| other.field.name == key && key_beside(file, other).is_none())
}

fn key_beside<'a>(file: &File<'a>, member: &Member) -> Option<&'a str> {
    let mut shape = Some(&member.field.shape).filter(|_| member.user_type.is_none())?;
    // An alias may hold itself, so aliases of containers are not followed.
    while let Shape::Array(inner) | Shape::Map(inner) | Shape::Nullable(inner) = shape {
        shape = inner;
    }
    let Shape::Named(id) = file.cx.resolve(shape) else { return None };
    match &file.cx.model.types.get(id)?.kind {
        _ if file.cx.rust_path(id).is_some() || file.analysis.cycles.is_empty_alias(id) => None,
        TypeKind::Tagged(tagged) if tagged.beside => Some(&tagged.key),
        _ => None,
    }
}

fn relation_reader(file: &File, owner: &TypeDef, member: &Member) -> Option<&'static str> {
    let is_object = |shape: &Shape| match shape {
        Shape::Named(id) => {
            let is_object = |def: &TypeDef| matches!(def.kind, TypeKind::Object(_));
            file.cx.rust_path(id).is_none() && file.cx.model.types.get(id).is_some_and(is_object)
        }
        _ => matches!(shape, Shape::Link(_)),
    };
    let is_plain = member.user_type.is_none() && member.field.blank.is_none();
    match &member.field.shape {
        _ if !(is_plain && matches!(owner.role, Role::Links | Role::Embedded)) => None,
        Shape::Array(item) => is_object(item).then_some("Several"),
        shape => is_object(shape).then_some("Single"),
    }
}

fn value_reader(file: &File, member: &Member) -> Option<&'static str> {
    let has_own_null = matches!(file.cx.resolve(&member.field.shape), Shape::Any | Shape::Nullable(_));
    let reader = |kind: &JsonKind| match kind {
        JsonKind::String => "OrString",
        JsonKind::Integer | JsonKind::Number => "OrNumber",
        _ => "OrConvertible",
    };
    if has_own_null && member.presence == Presence::Optional && member.user_type.is_none() {
        return Some("EvenNull");
    }
    member.field.also_reads.iter().map(reader).reduce(|a, b| if a == b { a } else { "OrConvertible" })
}

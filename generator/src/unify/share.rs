//! Makes one type of parts that are the same.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use crate::{
    inflect::{last_word, singular},
    model::{Blank, Constraints, Literal, Model, Openness, Origin, Role, Shape, TypeDef, TypeId, TypeKind},
};

/// What a type is, apart from its name, its descriptions, its places and the order of its rows.
#[derive(PartialEq, Eq, Hash)]
enum Signature<'a> {
    Object(BTreeMap<&'a str, FieldSignature<'a>>),
    Enum(Openness, BTreeSet<(&'a Literal, &'a Option<String>)>),
    Tagged(&'a str, bool, Vec<(&'a str, &'a [Literal], &'a Shape)>),
}

#[derive(PartialEq, Eq, Hash)]
struct FieldSignature<'a> {
    shape: Shape,
    marks: [bool; 7],
    blank: Option<Blank>,
    rename: &'a Option<String>,
    default: Option<String>,
    constraints: &'a Constraints,
}

/// Merges [`Role::Part`] types that are identical and plainly the same thing: their names end in the same
/// word, or fields of the same name hold them. The shortest name survives and the others become its aliases.
pub(crate) fn share_identical_parts(model: &mut Model) {
    // Merging two types can make their owners identical.
    loop {
        let renames = identical_parts(model);
        if renames.is_empty() {
            return;
        }
        for (old, new) in &renames {
            if let (Some(merged), Some(survivor)) = (model.types.remove(old), model.types.get_mut(new)) {
                absorb(survivor, old, merged);
            }
        }
        model.redirect_types(&renames);
    }
}

/// Each part that is to go, with the one that replaces it.
fn identical_parts(model: &Model) -> BTreeMap<TypeId, TypeId> {
    let mut labels: HashMap<&TypeId, BTreeSet<String>> = HashMap::new();
    for field in model.types.values().flat_map(TypeDef::fields) {
        field.shape.visit(&mut |shape| {
            if let Shape::Named(id) = shape {
                labels.entry(id).or_default().insert(format!("field {}", singular(&field.name)));
            }
        });
    }
    let mut parts: Vec<_> = model.types.iter().filter(|(_, def)| def.role == Role::Part).collect();
    parts.sort_by_key(|(id, _)| id.0.chars().count());

    let mut survivors: HashMap<Signature, HashMap<String, &TypeId>> = HashMap::new();
    let mut renames = BTreeMap::new();
    for (id, def) in parts {
        let Some(signature) = signature(id, def) else { continue };
        let mut labels = labels.remove(id).unwrap_or_default();
        labels.extend(def.aliases.iter().chain([id]).map(|name| {
            format!("name {}", last_word(name.0.trim_end_matches(|letter: char| letter.is_ascii_digit())))
        }));
        let by_label = survivors.entry(signature).or_default();
        let known = labels.iter().filter_map(|label| by_label.get(label).copied());
        let survivor = known.min_by_key(|id| (id.0.chars().count(), *id)).unwrap_or(id);
        for label in labels {
            by_label.entry(label).or_insert(survivor);
        }
        if survivor != id {
            renames.insert(id.clone(), survivor.clone());
        }
    }
    renames
}

/// None for a type that must stay apart: one from the config, or one whose fields are not known yet.
fn signature<'a>(id: &TypeId, def: &'a TypeDef) -> Option<Signature<'a>> {
    match &def.kind {
        _ if def.origin == Origin::Configured => None,
        TypeKind::Object(fields) if !fields.is_empty() => {
            let fields = fields.iter().map(|field| {
                let mut shape = field.shape.clone();
                // Two recursive types are alike though each refers to itself by its own name.
                shape.visit_mut(&mut |shape| match shape {
                    Shape::Named(name) if name == id => name.0.clear(),
                    _ => {}
                });
                let signature = FieldSignature {
                    shape,
                    marks: [
                        field.required,
                        field.nullable,
                        field.read_only,
                        field.write_only,
                        field.deprecated,
                        field.tolerant,
                        field.origin == Origin::Configured,
                    ],
                    blank: field.blank,
                    rename: &field.rename,
                    default: field.default.as_ref().map(ToString::to_string),
                    constraints: &field.constraints,
                };
                (field.name.as_str(), signature)
            });
            Some(Signature::Object(fields.collect()))
        }
        TypeKind::Enum(values) => Some(Signature::Enum(
            values.openness,
            values.values.iter().map(|value| (&value.value, &value.name)).collect(),
        )),
        TypeKind::Tagged(tagged) => {
            let variants =
                tagged.variants.iter().map(|variant| (&*variant.name, &*variant.tags, &variant.shape));
            Some(Signature::Tagged(&tagged.key, tagged.beside, variants.collect()))
        }
        TypeKind::Object(_) | TypeKind::Alias(_) => None,
    }
}

/// Keeps what only the merged type knew.
fn absorb(survivor: &mut TypeDef, name: &TypeId, mut merged: TypeDef) {
    if survivor.origin == Origin::Inferred && merged.origin != Origin::Inferred {
        std::mem::swap(survivor, &mut merged);
    }
    if survivor.resource != merged.resource {
        survivor.resource = None;
    }
    survivor.aliases.append(&mut merged.aliases);
    survivor.aliases.push(name.clone());
    survivor.aliases.sort();
    let others: HashMap<_, _> = merged.fields().iter().map(|field| (&field.name, field)).collect();
    for field in survivor.fields_mut().into_iter().flatten() {
        let Some(other) = others.get(&field.name) else { continue };
        if field.description.is_empty() {
            field.description.clone_from(&other.description);
        }
        field.also_reads.extend(&other.also_reads);
        field.also_reads.sort();
        field.also_reads.dedup();
    }
    if survivor.description.is_empty() {
        survivor.description = merged.description;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Field, Place};

    /// Parts with their fields; a field's type is a string unless it names a part.
    fn shared(parts: &[(&str, &[(&str, &str)])]) -> Model {
        let mut model = Model::default();
        for (name, fields) in parts {
            let fields = fields.iter().map(|(name, target)| {
                let shape = if target.is_empty() { Shape::String } else { Shape::Named((*target).into()) };
                Field::new(*name, shape, &Place::default())
            });
            let kind = TypeKind::Object(fields.collect());
            let resource = Some(name.to_lowercase());
            model
                .types
                .insert((*name).into(), TypeDef { kind, resource, role: Role::Part, ..TypeDef::default() });
        }
        share_identical_parts(&mut model);
        model
    }

    fn names(model: &Model) -> Vec<&str> {
        model.types.keys().map(|id| id.0.as_str()).collect()
    }

    #[test]
    fn owners_merge_once_their_parts_have() {
        let model = shared(&[
            ("BuyerAddress", &[("city", ""), ("point", "BuyerPoint")]),
            ("BuyerPoint", &[("x", "")]),
            ("ShopAddress", &[("point", "ShopPoint"), ("city", "")]),
            ("ShopPoint", &[("x", "")]),
        ]);
        assert_eq!(names(&model), ["ShopAddress", "ShopPoint"]);
        assert_eq!(model.types["ShopAddress"].aliases, ["BuyerAddress".into()]);
        assert_eq!(model.types["ShopAddress"].resource, None);
    }

    #[test]
    fn unrelated_and_empty_parts_stay_apart() {
        let model = shared(&[
            ("Brand", &[("name", "")]),
            ("Colour", &[("name", "")]),
            ("AMeta", &[]),
            ("BMeta", &[]),
        ]);
        assert_eq!(names(&model), ["AMeta", "BMeta", "Brand", "Colour"]);
    }

    #[test]
    fn a_field_name_relates_parts_and_recursion_does_not_part_them() {
        let model = shared(&[("Folder", &[("parent", "Folder")]), ("Directory", &[("parent", "Directory")])]);
        assert_eq!(names(&model), ["Folder"]);
    }
}

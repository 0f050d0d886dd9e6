//! Gives each definition its id.
//!
//! A part is named after its owner, so that a part of the same name on another page renames neither.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::Types;
use crate::{
    extract::{
        define::Definition,
        expr::{members, uses},
        lexicon::Term,
        listing::TypeExpr,
        names::{camel, qualified, subject},
        signals::Context,
    },
    inflect::{key, singular},
    model::{Model, Role, TypeDef, TypeId, TypeKind},
};

/// Enters an empty type for each definition that needs a name.
pub(super) fn name_definitions(types: &mut Types<'_>) {
    let Context { catalog, outline, .. } = types.cx;
    let mut items = HashSet::new();
    for (_, definition) in catalog.all().filter(|(_, definition)| definition.is_object()) {
        let listed =
            uses(members(&definition.expr)).into_iter().filter(|found| found.as_item && !found.mentioned);
        items.extend(listed.filter_map(|found| catalog.find(definition.section, found.reference)));
    }
    let mut order: Vec<_> = catalog.all().collect();
    order.sort_by_key(|(_, definition)| !definition.is_main);
    let mut by_place = HashMap::new();
    for (defined, definition) in order {
        match &definition.expr {
            TypeExpr::Object(entries) if !entries.is_empty() || definition.scalar.is_none() => {}
            TypeExpr::Enum(values) if !values.values.is_empty() => {}
            _ => continue,
        }
        let section = &outline[definition.section];
        // A table that several pages include is one type.
        let path = &outline[section.page].path;
        let included = section.place.file != *path && definition.place.file != *path;
        if let Some(id) = by_place.get(&definition.place).filter(|_| included) {
            types.ids.insert(defined, TypeId::clone(id));
            continue;
        }
        let def = TypeDef {
            resource: (!included).then(|| types.resources.of_section(definition.section)),
            description: definition
                .scalar
                .as_ref()
                .map_or_else(|| outline.description(definition.section), |scalar| scalar.description.clone()),
            role: if definition.is_part { Role::Part } else { Role::Standalone },
            place: if definition.scalar.is_some() { &definition.place } else { &section.place }.clone(),
            ..TypeDef::default()
        };
        let id = types.add(&name_for(types, definition, items.contains(&defined), included), def);
        by_place.insert(&definition.place, id.clone());
        types.ids.insert(defined, id);
    }
}

fn name_for(types: &Types<'_>, definition: &Definition, is_item: bool, included: bool) -> String {
    let Context { outline, lexicon, endpoints, .. } = types.cx;
    let section = &outline[definition.section];
    // "Pets" over a table describes one pet, but "Pet Settings object" describes settings.
    let about_many = !section.title.terms.has(Term::TypeWord)
        && !section.title.lower.ends_with(".json")
        && (outline.is_root(definition.section) || endpoints.nouns().contains(&key(&definition.name)));
    let name =
        camel(&if is_item || about_many { singular(&definition.name) } else { definition.name.clone() });
    let is_free = |name: &String| {
        name.starts_with(char::is_alphabetic) && !types.model.types.contains_key(name.as_str())
    };
    if is_free(&name) && (included || !definition.is_part) {
        return name;
    }
    let above = outline
        .ancestry(definition.section)
        .skip(1)
        .map(|at| &outline[at].title)
        .filter(|title| !lexicon.only(&title.lower, &[Term::Grouping]));
    let others = above
        .map(|title| subject(title, lexicon))
        .chain([types.resources.of_page(section.page), outline[section.page].stem().to_owned()]);
    let main = types.main(definition.section).map(|main| main.0);
    let owners = main
        .into_iter()
        .chain(others.map(|owner| camel(&singular(&owner))))
        .filter(|owner| !owner.is_empty() && *owner != name);
    let named = owners.map(|owner| qualified(&owner, &name)).find(is_free);
    named.unwrap_or(if name.is_empty() { "Object".to_owned() } else { name })
}

/// Names a shared type by what all its names end in: `PetAddress` and `VetAddress` are an `Address`.
pub(super) fn shorten_shared(model: &mut Model) {
    let mut renames = BTreeMap::new();
    let mut taken: HashSet<_> = model
        .types
        .iter()
        .flat_map(|(id, def)| def.aliases.iter().chain([id]))
        .map(|id| id.0.as_str())
        .collect();
    for (id, def) in model.types.iter().filter(|(_, def)| !def.aliases.is_empty()) {
        let mut endings = id.0.match_indices(char::is_uppercase).map(|(at, _)| &id.0[at..]);
        let Some(common) = endings.find(|ending| def.aliases.iter().all(|alias| alias.0.ends_with(ending)))
        else {
            continue;
        };
        // `Type` or `Status` alone would say nothing.
        let says_enough =
            !matches!(def.kind, TypeKind::Enum(_)) || common.matches(char::is_uppercase).count() > 1;
        // `PetCallLog` and `PetVisitLog` are not two pets' `Log`.
        let has_owner = |name: &TypeId| taken.contains(&name.0[..name.0.len() - common.len()]);
        if says_enough && def.aliases.iter().chain([id]).all(has_owner) && taken.insert(common) {
            renames.insert(id.clone(), TypeId::from(common));
        }
    }
    for (old, new) in &renames {
        if let Some(mut def) = model.types.remove(old) {
            def.aliases.push(old.clone());
            def.aliases.sort();
            model.types.insert(new.clone(), def);
        }
    }
    model.redirect_types(&renames);
}

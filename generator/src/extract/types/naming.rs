//! Gives each definition its id.
//!
//! A part is named after its owner, so that a part of the same name on another page renames neither.

use std::collections::{BTreeMap, HashMap};

use super::{definition::Definition, uses};
use crate::{
    extract::{
        assembly::Assembly,
        lexicon::Term,
        listing::TypeExpr,
        names::{camel, key, qualified, subject},
    },
    inflect::singular,
    model::{Model, Role, TypeDef, TypeId, TypeKind},
};

impl Assembly<'_> {
    /// Enters an empty type for each definition that needs a name.
    pub(in crate::extract) fn name_definitions(&mut self) {
        let catalog = self.catalog;
        let mut is_item = vec![false; catalog.definitions.len()];
        for definition in &catalog.definitions {
            let TypeExpr::Object(entries) = &definition.expr else { continue };
            for found in uses(entries).iter().filter(|found| found.as_item && !found.mentioned) {
                if let Some(index) = catalog.find(definition.page, found.reference) {
                    is_item[index] = true;
                }
            }
        }
        let mut order: Vec<_> = (0..catalog.definitions.len()).collect();
        order.sort_by_key(|index| !catalog.definitions[*index].is_main);
        let mut by_place = HashMap::new();
        for index in order {
            let definition = &catalog.definitions[index];
            match &definition.expr {
                TypeExpr::Object(entries) if !entries.is_empty() || definition.scalar.is_none() => {}
                TypeExpr::Enum(values) if !values.values.is_empty() => {}
                _ => continue,
            }
            let outline = &self.outlines[definition.page];
            let section = &outline.sections[definition.section];
            // A table that several pages include is one type.
            let included = section.place.file != outline.path && definition.place.file != outline.path;
            if let Some(id) = by_place.get(&definition.place).filter(|_| included) {
                self.ids[index] = Some(TypeId::clone(id));
                continue;
            }
            let id = self.id_for(definition, is_item[index], included);
            let description = match &definition.scalar {
                Some(scalar) => scalar.description.clone(),
                None => outline.description(definition.section),
            };
            let def = TypeDef {
                resource: (!included).then(|| self.resources.of_section(definition.page, definition.section)),
                description,
                role: if definition.is_part { Role::Part } else { Role::Standalone },
                place: if definition.scalar.is_some() { &definition.place } else { &section.place }.clone(),
                ..TypeDef::default()
            };
            self.model.types.insert(id.clone(), def);
            by_place.insert(&definition.place, id.clone());
            self.ids[index] = Some(id);
        }
    }

    fn id_for(&self, definition: &Definition, is_item: bool, included: bool) -> TypeId {
        let outline = &self.outlines[definition.page];
        let title = &outline.sections[definition.section].title;
        // "Pets" over a table describes one pet, but "Pet Settings object" describes settings.
        let about_many = !title.terms.has(Term::TypeWord)
            && !title.lower.ends_with(".json")
            && (definition.section == 0 || self.route_nouns.contains(&key(&definition.name)));
        let name =
            camel(&if is_item || about_many { singular(&definition.name) } else { definition.name.clone() });
        let is_free = |name: &String| {
            name.starts_with(char::is_alphabetic) && !self.model.types.contains_key(name.as_str())
        };
        if is_free(&name) && (included || !definition.is_part) {
            return TypeId(name);
        }
        let main =
            self.catalog.main(definition.page).and_then(|main| Some(self.ids[main].as_ref()?.0.clone()));
        let above = outline
            .ancestry(definition.section)
            .skip(1)
            .map(|at| &outline.sections[at].title)
            .filter(|title| !self.lexicon.only(&title.lower, &[Term::Grouping]));
        let others = above
            .map(|title| subject(title, self.lexicon))
            .chain([self.resources.of_page(definition.page), outline.stem().to_owned()]);
        let owners = main
            .into_iter()
            .chain(others.map(|owner| camel(&singular(&owner))))
            .filter(|owner| !owner.is_empty() && *owner != name);
        let named = owners.map(|owner| qualified(&owner, &name)).find(is_free);
        named.map_or_else(|| self.model.free_type_id(if name.is_empty() { "Object" } else { &name }), TypeId)
    }
}

/// Names a shared type by what all its names end in: `PetAddress` and `VetAddress` are an `Address`.
pub(in crate::extract) fn shorten_shared(model: &mut Model) {
    let mut renames = BTreeMap::new();
    let mut taken: std::collections::HashSet<_> = model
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

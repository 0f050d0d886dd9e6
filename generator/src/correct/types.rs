//! The `types` section.

use std::collections::BTreeMap;

use heck::{ToSnakeCase, ToTitleCase};

use super::{Corrector, set_optional_text, set_text};
use crate::{
    config::{Placed, TypeEdit},
    model::{Enum, EnumValue, Literal, Openness, Origin, Resource, Shape, TypeDef, TypeId, TypeKind},
};

type Entry = (Placed, TypeEdit);

impl Corrector<'_> {
    pub(super) fn add_type(&mut self, name: &Placed) {
        if self.find_type(name).is_none() && self.is_type_name(name) {
            let def = TypeDef { origin: Origin::Configured, place: name.place.clone(), ..TypeDef::default() };
            self.model.types.insert(TypeId::from(&**name), def);
        }
    }

    fn is_type_name(&mut self, name: &Placed) -> bool {
        let holds = name.starts_with(|c: char| c.is_alphabetic() && !c.is_lowercase())
            && name.chars().all(char::is_alphanumeric);
        if !holds {
            self.fail(
                name.error(format!("`{name}` cannot be a type's name")).help("write it like `PostalAddress`"),
            );
        }
        holds
    }

    pub(super) fn edit_type(&mut self, name: &Placed, edit: &TypeEdit) {
        // A type that is not there yet may be a derived one; `edit_derived_types` reports the rest.
        let Some(id) = self.find_type(name) else { return };
        if edit.drop {
            // Until it is removed it takes anything, so that checking has nothing to say about it.
            self.redefine(&id, TypeKind::Alias(Shape::Any));
            self.state.dropped_types.insert(id);
            return;
        }
        if edit.is_of_union() {
            self.edit_union(&id, name, edit);
        } else if let Some(text) = &edit.shape {
            self.retype(&id, text);
        }
        let resource = edit.resource.as_ref().map(|resource| self.resource(resource));
        let Some(def) = self.model.types.get_mut(&id) else { return };
        set_text(&mut def.description, &edit.description);
        def.resource = resource.or(def.resource.take());
        if !edit.values.is_empty() || edit.open.is_some() {
            self.edit_enum(&id, name, edit);
        }
        let mut fields = edit.fields.clone();
        // An added type has no fields but those that the config gives it.
        fields.0.iter_mut().for_each(|(_, field)| field.0.add |= edit.add && field.0.shape.is_some());
        self.edit_fields(&id, &fields);
    }

    pub(super) fn redefine(&mut self, id: &TypeId, kind: TypeKind) {
        if let Some(def) = self.model.types.get_mut(id) {
            (def.kind, def.origin) = (kind, Origin::Configured);
        }
    }

    fn retype(&mut self, id: &TypeId, text: &Placed) {
        let resource = self.model.types[id].resource.clone();
        let Some(shape) = self.shape(text, &format!("{id}Value"), resource.as_deref()) else { return };
        if self.expands_to(&shape, id) {
            let error = text.error(format!("`{id}` cannot be defined as itself"));
            return self.fail(error.help("only a field can refer to the type that holds it"));
        }
        self.redefine(id, TypeKind::Alias(shape));
    }

    /// Whether writing out the aliases in `shape` comes to `id`.
    fn expands_to(&self, shape: &Shape, id: &TypeId) -> bool {
        let mut found = false;
        shape.visit(&mut |inner| {
            if let Shape::Named(named) = inner {
                found |= named == id
                    || matches!(self.model.types.get(named).map(|def| &def.kind),
                        Some(TypeKind::Alias(aliased)) if self.expands_to(aliased, id));
            }
        });
        found
    }

    /// The id of the resource with this name, which is created if need be.
    pub(super) fn resource(&mut self, name: &Placed) -> String {
        let id = name.to_snake_case();
        if id.is_empty() {
            self.fail(
                name.error(format!("`{name}` cannot be a resource's name")).help("write it like `orders`"),
            );
        }
        let title = name.to_title_case();
        let resource = Resource { title, place: name.place.clone(), ..Resource::default() };
        self.model.resources.entry(id.clone()).or_insert(resource);
        id
    }

    fn edit_enum(&mut self, id: &TypeId, name: &Placed, edit: &TypeEdit) {
        let def = &self.model.types[id];
        let (mut listed, integers) = match &def.kind {
            TypeKind::Enum(listed) => {
                (listed.clone(), listed.values.iter().any(|value| matches!(value.value, Literal::Integer(_))))
            }
            TypeKind::Alias(shape @ (Shape::String | Shape::Integer)) => {
                (Enum::default(), *shape == Shape::Integer)
            }
            TypeKind::Object(fields) if fields.is_empty() && def.origin == Origin::Configured => {
                (Enum::default(), edit.values.iter().all(|(value, _)| value.parse::<i64>().is_ok()))
            }
            _ => {
                let error = name.error(format!("`{name}` is not an enum, so it takes no `values` or `open`"));
                return self
                    .fail(error.help("to limit a field to some values, give the field `one_of: [a, b]`"));
            }
        };
        for (written, value_edit) in &edit.values {
            let Some(literal) = self.literal(written, integers) else { continue };
            if value_edit.add && !listed.values.iter().any(|known| known.value == literal) {
                listed.values.push(configured_value(literal.clone(), written));
            }
            let Some(index) = listed.values.iter().position(|known| known.value == literal) else {
                let known: Vec<String> = listed.values.iter().map(|known| known.value.to_string()).collect();
                self.fail_to_find(written, &format!("`{name}` has no value"), &known);
                continue;
            };
            set_optional_text(&mut listed.values[index].name, &value_edit.rename);
            set_text(&mut listed.values[index].description, &value_edit.description);
            if value_edit.drop {
                listed.values.remove(index);
                self.state.spent.insert(written.place.clone());
            }
        }
        if let Some(open) = edit.open {
            listed.openness = if open { Openness::Open } else { Openness::Closed };
        }
        if listed.values.is_empty() {
            let error = name.error(format!("`{name}` would have no values"));
            return self.fail(error.help("to take any value, write `type: string`"));
        }
        // Checking must not undo a narrowing, but first it may add the values that the examples show.
        let narrows = edit.open == Some(false) || edit.values.iter().any(|(_, value_edit)| value_edit.drop);
        if narrows && self.state.checked {
            self.redefine(id, TypeKind::Enum(listed));
        } else if let Some(def) = self.model.types.get_mut(id) {
            def.kind = TypeKind::Enum(listed);
        }
    }

    pub(super) fn literal(&mut self, written: &Placed, integers: bool) -> Option<Literal> {
        if !integers {
            return Some(Literal::String(written.to_string()));
        }
        let number = written.parse().ok();
        if number.is_none() {
            self.fail(written.error(format!("`{written}` is not an integer, and the other values are")));
        }
        number.map(Literal::Integer)
    }

    /// Gives types their new names, and returns the entries that name no type.
    pub(super) fn name_types<'e>(&mut self, entries: &[&'e Entry]) -> Vec<&'e Entry> {
        let mut unmatched = Vec::new();
        let mut renames = BTreeMap::new();
        let mut moved = Vec::new();
        for entry @ (name, edit) in entries.iter().copied() {
            match (self.find_type(name), &edit.rename) {
                (None, _) if !self.state.spent.contains(&name.place) => unmatched.push(entry),
                (Some(id), Some(new)) if self.is_type_name(new) => moved.push((id, new)),
                _ => {}
            }
        }
        // All leave their old names first, so that two types can trade names.
        let moved: Vec<_> = moved
            .into_iter()
            .filter_map(|(id, new)| Some((self.model.types.remove(&id)?, id, new)))
            .collect();
        for (mut def, old, new) in moved {
            let id = TypeId::from(&**new);
            def.aliases.retain(|alias| *alias != id);
            if self.model.types.iter().any(|(other, def)| *other == id || def.aliases.contains(&id)) {
                let error = new.error(format!("there is already a type `{new}`"));
                self.fail(
                    error.help(format!("choose another name; to use that type instead, write `type: {new}`")),
                );
                self.model.types.entry(old).or_insert(def);
                continue;
            }
            self.model.types.insert(id.clone(), def);
            self.state.renamed.insert(id.clone(), old.clone());
            renames.insert(old, id);
        }
        if !renames.is_empty() {
            self.model.redirect_types(&renames);
        }
        unmatched
    }

    /// Applies the entries for types that finishing made from others, such as update bodies.
    pub(super) fn edit_derived_types(&mut self, entries: &[&Entry]) {
        for (name, edit) in entries {
            let Some(def) = self.find_type(name).and_then(|id| self.model.types.get_mut(&id)) else {
                continue;
            };
            set_text(&mut def.description, &edit.description);
            let keys = [("values", !edit.values.is_empty()), ("open", edit.open.is_some())];
            self.warn_of_keys(name, &keys, "it is derived from an object", "take the key out");
            if edit.drop
                || edit.is_of_union()
                || edit.shape.is_some()
                || edit.resource.is_some()
                || !edit.fields.is_empty()
            {
                let error = name.error(format!("`{name}` is derived from another type, and follows it"));
                self.fail(error.help(
                    "correct that type; this one takes `rename`, `description`, `derives` and `rust_type`",
                ));
            }
        }
        for (name, _) in self.name_types(entries) {
            // A config may date from when every PUT had an update type.
            if name.strip_suffix("Update").is_some_and(|original| self.find_type(original).is_some()) {
                let help =
                    "a PUT has an update type only if it merges: write `merges: true` under its `body`";
                self.warn(name, format!("there is no type `{name}`, so its entry has no effect"), help);
            } else {
                self.fail_to_find(name, "there is no type", &self.type_names());
            }
        }
    }
}

pub(super) fn configured_value(value: Literal, written: &Placed) -> EnumValue {
    let (origin, place) = (Origin::Configured, written.place.clone());
    EnumValue { value, name: None, description: String::new(), origin, place }
}

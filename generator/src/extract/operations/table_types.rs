//! The type of a body that an operation's own table describes.

use super::{Material, facts::Rows};
use crate::{
    extract::{
        assembly::Assembly,
        lexicon::Term,
        listing::{Entry, TypeExpr},
        names::{camel, key},
        types::Site,
    },
    model::{Method, Origin, Place, Role, TypeDef, TypeId, TypeKind},
};

impl Assembly<'_> {
    pub(super) fn response_table(
        &mut self,
        material: &Material<'_>,
        page: usize,
        rows: &Rows<'_>,
        is_error: bool,
    ) -> TypeId {
        let names_noun =
            material.method() == Method::Get && !is_error && self.type_named(page, material.noun()).is_none();
        // A short table with no id, and with a list or a key such as `data`, is the envelope around the noun.
        let holds = |entry: &Entry| match entry.ty {
            TypeExpr::Array(_) if key(&entry.field.name) == key(material.noun()) => rows.entries.len() <= 8,
            TypeExpr::Array(_) => rows.entries.len() <= 4,
            TypeExpr::Object(_) => {
                rows.entries.len() <= 4 && self.lexicon.is(Term::Holder, &entry.field.name)
            }
            _ => false,
        };
        let is_envelope =
            rows.entries.iter().any(holds) && rows.entries.iter().all(|entry| entry.field.name != "id");
        let entries: Vec<_> = rows.entries.iter().collect();
        if names_noun && !is_envelope {
            let id = self.table_type(
                &self.noun_name(material),
                Role::Standalone,
                &entries,
                page,
                material,
                rows.place,
            );
            self.made.nouns.entry(key(material.noun())).or_insert(id.clone());
            return id;
        }
        // An included row stands under many operations, so it is named after none of them.
        let about = match rows.entries {
            [only] if only.field.place.file != self.outlines[page].path => &only.field.name,
            _ => &material.id,
        };
        let name = format!("{}{}", camel(about), if is_error { "Error" } else { "Response" });
        self.table_type(&name, Role::Body, &entries, page, material, rows.place)
    }

    /// The type for an operation's table: a known one that the table repeats, or a new one.
    pub(super) fn table_type(
        &mut self,
        name: &str,
        role: Role,
        entries: &[&Entry],
        page: usize,
        material: &Material<'_>,
        place: &Place,
    ) -> TypeId {
        let rows: Vec<_> = entries.iter().map(|entry| entry.field.place.clone()).collect();
        if let Some(id) = self.made.bodies.get(&rows) {
            return id.clone();
        }
        let is_standalone = |id: &TypeId| {
            self.model.types[id].role == Role::Standalone && self.model.types[id].origin == Origin::Documented
        };
        let like =
            self.made.keys.most_like(entries.iter().map(|entry| entry.field.name.as_str()), is_standalone);
        let marks_agree = |id: &TypeId| {
            let fields = self.model.types[id].fields();
            entries.iter().all(|entry| {
                fields
                    .iter()
                    .find(|field| field.name == entry.field.name)
                    .is_none_or(|field| field.required == entry.field.required)
            })
        };
        let repeated = like
            .filter(|(id, overlap)| {
                overlap.shared >= 4
                    && overlap.shared * 10 >= self.made.keys.size(id).max(overlap.of) * 9
                    && marks_agree(id)
            })
            .map(|(id, _)| id.clone());
        let id = repeated.unwrap_or_else(|| {
            let id = self.model.free_type_id(name);
            let def = TypeDef {
                resource: Some(material.resource.clone()),
                role,
                place: place.clone(),
                ..TypeDef::default()
            };
            self.model.types.insert(id.clone(), def);
            id
        });
        let site = Site {
            page,
            owner: id.0.strip_suffix("Request").filter(|owner| !owner.is_empty()).unwrap_or(&id.0),
            resource: Some(&material.resource),
            owner_file: &place.file,
        };
        let known = self.model.types[&id].fields().to_vec();
        let fields = self.more_fields(known, entries.iter().copied(), site);
        if let Some(def) = self.model.types.get_mut(&id) {
            def.kind = TypeKind::Object(fields);
        }
        self.learn_keys(&id);
        self.made.bodies.insert(rows, id.clone());
        id
    }
}

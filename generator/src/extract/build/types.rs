//! The types made so far, by what they were made for, so that each is made once.

use std::collections::HashMap;

use super::{Resources, hal, keys::KnownKeys, lower, type_names, unions};
use crate::{
    extract::{define::DefinitionId, lexicon::Term, names::local, page::SectionId, signals::Context},
    finding::Finding,
    inflect::key,
    model::{Model, Node, Origin, Place, Role, Shape, TypeDef, TypeId, TypeKind},
    unify::envelope::Sought,
};

pub(super) struct Types<'a> {
    pub cx: Context<'a>,
    pub resources: &'a Resources<'a>,
    pub findings: &'a mut Vec<Finding>,
    pub model: Model,
    /// The type of each definition that does not merely stand for another shape.
    pub ids: HashMap<DefinitionId, TypeId>,
    pub keys: KnownKeys<'a>,
    /// Types written inside a row: by its place, its name and whether it is an enum.
    pub nested: HashMap<(Place, String, bool), TypeId>,
    /// Types that hold a shape under one key: by the key, the shape, the end of their name and their other keys.
    pub wrappers: HashMap<(String, Shape, String, Vec<String>), TypeId>,
    /// For each type with a HAL collection, the page's type and the relation that holds the items.
    pub pages: HashMap<TypeId, (TypeId, String)>,
    /// Types made for a noun of the routes, by its key.
    pub nouns: HashMap<String, TypeId>,
    /// Types made of an operation's tables, by the places of their rows.
    pub bodies: HashMap<Vec<Place>, TypeId>,
    /// The shape of each example that several operations may share.
    pub shown: HashMap<Place, Shape>,
    /// Types made of a generic one, by that and what it holds.
    pub instances: HashMap<(DefinitionId, Shape), TypeId>,
    /// What the parameter stands for, while such a type is made.
    pub argument: Option<Shape>,
    /// The rows that say that they depend on something.
    pub dependents: Vec<unions::Dependent>,
    /// The types that error examples have been taken for.
    pub errors: Vec<TypeId>,
}

impl<'a> Types<'a> {
    /// With the types that tables define.
    pub fn new(cx: Context<'a>, resources: &'a Resources<'a>, findings: &'a mut Vec<Finding>) -> Self {
        let mut types = Self {
            cx,
            resources,
            findings,
            model: Model::default(),
            ids: HashMap::new(),
            keys: KnownKeys::new(cx.lexicon.vocabulary),
            nested: HashMap::new(),
            wrappers: HashMap::new(),
            pages: HashMap::new(),
            nouns: HashMap::new(),
            bodies: HashMap::new(),
            shown: HashMap::new(),
            instances: HashMap::new(),
            argument: None,
            dependents: Vec::new(),
            errors: Vec::new(),
        };
        type_names::name_definitions(&mut types);
        lower::definitions(&mut types);
        unions::sketch(&mut types);
        for id in cx.catalog.all().filter_map(|(id, _)| types.id(id)).collect::<Vec<_>>() {
            types.learn_keys(&id);
        }
        hal::lower_links(&mut types);
        types
    }

    pub fn id(&self, definition: DefinitionId) -> Option<TypeId> {
        self.ids.get(&definition).cloned()
    }

    /// Enters a type under this name, or the first free one like it.
    pub fn add(&mut self, name: &str, def: TypeDef) -> TypeId {
        let id = self.model.free_type_id(name);
        self.model.types.insert(id.clone(), def);
        id
    }

    pub fn edit(&mut self, id: &TypeId, edit: impl FnOnce(&mut TypeDef)) {
        self.model.types.get_mut(id).map(edit);
    }

    /// The type that the page of a section is about.
    pub fn main(&self, from: SectionId) -> Option<TypeId> {
        self.id(self.cx.catalog.main(from)?)
    }

    /// The object type that a word of a route or a sentence names.
    pub fn named(&self, from: SectionId, name: &str) -> Option<TypeId> {
        let defined = self.cx.catalog.object_named(from, name).and_then(|id| self.id(id));
        defined.or_else(|| self.nouns.get(&key(name)).cloned())
    }

    /// The same for one word of a route, unless that is a small type, defined in passing on another page.
    pub fn of_word(&self, from: SectionId, word: &str) -> Option<TypeId> {
        const SUBSTANTIAL_FIELDS: usize = 5;
        let Context { outline, catalog, .. } = self.cx;
        let id = self.named(from, word)?;
        let is_distant = catalog.object_named(from, word).is_some_and(|defined| {
            let is_titled = outline.terms_around(catalog[defined].section).has(Term::TypeWord);
            catalog.page(defined) != outline[from].page && !catalog[defined].is_main && !is_titled
        });
        (!is_distant || self.keys.size(&id) >= SUBSTANTIAL_FIELDS).then_some(id)
    }

    pub fn learn_keys(&mut self, id: &TypeId) {
        if let Some(def) = self.model.types.get(id).filter(|def| matches!(def.kind, TypeKind::Object(_))) {
            self.keys.add(id, def.fields().iter().map(|field| field.name.as_str()));
        }
    }

    /// The keys that lead to the place in an example where a type stands, and how many of its keys are there.
    pub fn locate<'n>(&self, node: &'n Node, id: &TypeId) -> Option<(Vec<&'n str>, usize)> {
        let name = id.0.to_lowercase();
        let (has, is_named) =
            (|key: &str| self.keys.has(id, key), |member: &str| name.ends_with(&key(local(member))));
        Sought {
            has: &has,
            size: self.keys.size(id),
            is_named: &is_named,
            vocabulary: self.cx.lexicon.vocabulary,
        }
        .locate(node)
    }

    /// A type with no table, which checking fills from its examples.
    pub fn infer(&mut self, name: &str, role: Role, resource: &str, example: &Node, place: &Place) -> TypeId {
        let resource = Some(resource.to_owned());
        let id = self.add(
            name,
            TypeDef { resource, role, origin: Origin::Inferred, place: place.clone(), ..TypeDef::default() },
        );
        self.keys.add_example(&id, example);
        if self.cx.habits.hal.is_some() && example.get("_links").is_some() {
            hal::add_member(self, &id, Role::Links, Vec::new(), place);
        }
        id
    }
}

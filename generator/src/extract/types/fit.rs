//! Which type an example shows, judged by its keys.

use std::collections::{HashMap, HashSet};

use crate::{
    extract::{
        assembly::Assembly,
        lexicon::Term,
        names::{self, local, qualified},
    },
    model::{Field, Json, JsonKind, Node, Origin, Place, Role, Shape, TypeDef, TypeId, TypeKind},
};

/// The keys of each type that an example may be: from its table, or from the examples taken for it so far.
#[derive(Debug, Default)]
pub(in crate::extract) struct KnownKeys {
    by_type: HashMap<TypeId, HashSet<String>>,
    by_key: HashMap<String, Vec<TypeId>>,
}

/// How many of an object's keys a type has, and how many keys count.
#[derive(Clone, Copy, Debug)]
pub(in crate::extract) struct Overlap {
    pub shared: usize,
    pub of: usize,
}

/// The keys that tell types apart: links and annotations stand on any of them.
fn telling_keys(node: &Node) -> impl Iterator<Item = &str> {
    node.members()
        .iter()
        .map(|(key, _)| key.as_str())
        .filter(|key| !matches!(*key, "_links" | "_embedded") && !key.starts_with('@'))
}

fn is_list(node: &Node) -> bool {
    node.items().first().and_then(first_object).is_some()
}

/// The value itself, or the first item of a list.
pub(in crate::extract) fn first_object(node: &Node) -> Option<&Node> {
    match &node.json {
        Json::Object(_) => Some(node),
        _ => first_object(node.items().first()?),
    }
}

impl KnownKeys {
    pub fn add<'k>(&mut self, id: &TypeId, keys: impl IntoIterator<Item = &'k str>) {
        let known = self.by_type.entry(id.clone()).or_default();
        for key in keys {
            if !known.contains(key) {
                known.insert(key.to_owned());
                self.by_key.entry(key.to_owned()).or_default().push(id.clone());
            }
        }
    }

    pub fn add_example(&mut self, id: &TypeId, node: &Node) {
        self.add(id, telling_keys(node));
    }

    pub fn has(&self, id: &TypeId, key: &str) -> bool {
        self.by_type.get(id).is_some_and(|keys| keys.contains(key))
    }

    pub fn size(&self, id: &TypeId) -> usize {
        self.by_type.get(id).map_or(0, HashSet::len)
    }

    pub fn overlap(&self, node: &Node, id: &TypeId) -> Overlap {
        Overlap {
            shared: telling_keys(node).filter(|key| self.has(id, key)).count(),
            of: telling_keys(node).count(),
        }
    }

    /// The type that has nearly all these keys, and is not far larger.
    pub fn most_like<'k>(
        &self,
        keys: impl Iterator<Item = &'k str>,
        admits: impl Fn(&TypeId) -> bool,
    ) -> Option<(&TypeId, Overlap)> {
        let holders = |key: &str| self.by_key.get(key).map_or(&[][..], Vec::as_slice);
        let mut keys: Vec<_> = keys.collect();
        keys.sort_by_key(|key| holders(key).len());
        let of = keys.len();
        // A type with three quarters of the keys has one of the rarest quarter, so `id` need not be looked up.
        let candidates: HashSet<_> = keys.iter().take(of / 4 + 1).flat_map(|key| holders(key)).collect();
        let counts =
            candidates.into_iter().map(|id| (id, keys.iter().filter(|key| self.has(id, key)).count()));
        let close = counts.filter(|(id, shared)| {
            let same = *shared == of && of == self.size(id);
            (same || (*shared >= 4 && shared * 4 >= of * 3 && shared * 4 >= self.size(id))) && admits(id)
        });
        let (id, shared) = close.min_by_key(|(id, shared)| (of - shared, self.size(id), *id))?;
        Some((id, Overlap { shared, of }))
    }

    pub fn most_like_example(&self, node: &Node, admits: impl Fn(&TypeId) -> bool) -> Option<&TypeId> {
        // A list of things is never incidental: a type that lacks it is another type.
        let lists = || node.members().iter().filter(|(_, value)| is_list(value));
        Some(
            self.most_like(telling_keys(node), |id| lists().all(|(key, _)| self.has(id, key)) && admits(id))?
                .0,
        )
    }
}

/// How deep inside wrappers a type is looked for: `data.items`.
const WRAPPER_DEPTH: usize = 2;

impl Assembly<'_> {
    pub(in crate::extract) fn learn_keys(&mut self, id: &TypeId) {
        if let Some(def) = self.model.types.get(id).filter(|def| matches!(def.kind, TypeKind::Object(_))) {
            self.made.keys.add(id, def.fields().iter().map(|field| field.name.as_str()));
        }
    }

    /// The keys that lead to the place in an example where a type stands, and how many of its keys are there.
    pub(in crate::extract) fn locate<'n>(
        &self,
        node: &'n Node,
        id: &TypeId,
        depth: usize,
    ) -> Option<(Vec<&'n str>, usize)> {
        let Some(object) = first_object(node) else {
            return (depth == 0 && matches!(node.json, Json::Array(_)) && node.items().is_empty())
                .then(|| (Vec::new(), 0));
        };
        let here = self.made.keys.overlap(object, id);
        let wrappers = object.members().iter().filter(|(key, _)| {
            depth < WRAPPER_DEPTH && !self.made.keys.has(id, key) && !key.starts_with('_')
        });
        let inner = wrappers.filter_map(|(key, value)| {
            let is_named =
                self.lexicon.is(Term::Holder, key) || id.0.to_lowercase().ends_with(&names::key(local(key)));
            // A thing that has one of these among its many fields is no wrapper for it.
            (is_named && object.get("id").is_none()
                || object.members().len() == 1
                || is_list(value) && object.members().len() <= 4)
                .then_some(())?;
            let left_out = is_named
                && matches!(value.json, Json::Array(_))
                && value
                    .items()
                    .iter()
                    .all(|item| item.members().is_empty() && item.kind() == JsonKind::Object);
            let (mut path, shared) =
                if left_out { (Vec::new(), here.shared + 1) } else { self.locate(value, id, depth + 1)? };
            path.insert(0, key.as_str());
            Some((path, shared))
        });
        let inner = inner
            .filter(|(_, shared)| *shared > here.shared)
            .reduce(|best, next| if next.1 > best.1 { next } else { best });
        // It has mostly the type's keys, or nearly all of them and more.
        let fits = here.shared * 2 >= here.of + usize::from(here.shared == 1)
            || (here.shared >= 3 && here.shared * 4 >= self.made.keys.size(id) * 3);
        inner.or_else(|| (fits && (here.shared > 0 || depth == 0)).then(|| (Vec::new(), here.shared)))
    }

    /// The shape of an example that shows a type: itself, a list of it, or a wrapper around either.
    /// `suffix` ends a wrapper's name.
    pub(in crate::extract) fn shape_around(
        &mut self,
        node: &Node,
        id: &TypeId,
        suffix: &str,
    ) -> Option<Shape> {
        let (path, _) = self.locate(node, id, 0)?;
        Some(self.wrap(node, &path, id, suffix))
    }

    pub(in crate::extract) fn wrap(
        &mut self,
        node: &Node,
        path: &[&str],
        id: &TypeId,
        suffix: &str,
    ) -> Shape {
        if let Json::Array(items) = &node.json {
            return Shape::array(
                items.first().map_or(Shape::Named(id.clone()), |item| self.wrap(item, path, id, suffix)),
            );
        }
        let Some((key, value, rest)) =
            path.split_first().and_then(|(key, rest)| Some((*key, node.get(key)?, rest)))
        else {
            return Shape::Named(id.clone());
        };
        let inner = self.wrap(value, rest, id, "Data");
        let steps = path.iter().scan(node, |at, key| {
            *at = at.get(key)?;
            Some(*at)
        });
        let holds_list = steps.into_iter().any(|value| matches!(value.json, Json::Array(_)));
        let suffix = if holds_list && suffix == "Response" { "List" } else { suffix };
        let slot = (key.to_owned(), inner.clone(), suffix.to_owned());
        if let Some(wrapper) = self.made.wrappers.get(&slot) {
            return Shape::Named(wrapper.clone());
        }
        // A table may describe the envelope that every body comes in.
        let envelope = self.made.keys.most_like_example(node, |envelope| {
            self.made.keys.has(envelope, key) && self.model.types[envelope].origin == Origin::Documented
        });
        let (mut fields, origin) = envelope.map_or((Vec::new(), Origin::Inferred), |envelope| {
            (self.model.types[envelope].fields().to_vec(), Origin::Documented)
        });
        match fields.iter_mut().find(|field| field.name == key) {
            Some(field) => field.shape = inner,
            None => {
                let required = node.members().len() == 1 && suffix == "Request";
                fields.push(Field {
                    origin: Origin::Implied,
                    required,
                    ..Field::new(key, inner, &value.place)
                });
            }
        }
        let def = TypeDef {
            resource: self.model.types[id].resource.clone(),
            description: format!("Holds `{id}` under `{}`.", path.join(".").replace('`', "'")),
            kind: TypeKind::Object(fields),
            role: Role::Body,
            origin,
            place: node.place.clone(),
            ..TypeDef::default()
        };
        let wrapper = self
            .model
            .free_type_id(&qualified(&id.0, if id.0.ends_with(suffix) { "Envelope" } else { suffix }));
        self.model.types.insert(wrapper.clone(), def);
        self.made.wrappers.insert(slot, wrapper.clone());
        Shape::Named(wrapper)
    }

    /// A type with no table, which checking fills from its examples.
    pub(in crate::extract) fn inferred_type(
        &mut self,
        name: &str,
        role: Role,
        resource: &str,
        example: &Node,
        place: &Place,
    ) -> TypeId {
        let id = self.model.free_type_id(name);
        let def = TypeDef {
            resource: Some(resource.to_owned()),
            role,
            origin: Origin::Inferred,
            place: place.clone(),
            ..TypeDef::default()
        };
        self.model.types.insert(id.clone(), def);
        self.made.keys.add_example(&id, example);
        if self.hal.is_some() && example.get("_links").is_some() {
            self.add_hal_member(&id, Role::Links, Vec::new(), place);
        }
        id
    }
}

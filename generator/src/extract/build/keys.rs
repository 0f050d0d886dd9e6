//! Finds the type that has an example's keys.

use std::collections::{HashMap, HashSet};

use crate::{
    model::{JsonKind, Node, TypeId},
    unify::{Likeness, Overlap},
    vocabulary::{Vocabulary, operations::Term},
};

/// The keys of each type that an example may be: from its table, or from the examples taken for it so far.
pub(super) struct KnownKeys<'a> {
    vocabulary: &'a Vocabulary,
    by_type: HashMap<TypeId, HashSet<String>>,
    by_key: HashMap<String, Vec<TypeId>>,
    /// The keys of the objects that examples have under each key of a type.
    inner: HashMap<(TypeId, String), HashSet<String>>,
    /// What the first example has under each key that is named as a holder: its kind, and that of its items.
    held: HashMap<(TypeId, String), Kinds>,
}

type Kinds = (JsonKind, Option<JsonKind>);

impl<'a> KnownKeys<'a> {
    pub fn new(vocabulary: &'a Vocabulary) -> Self {
        Self {
            vocabulary,
            by_type: HashMap::new(),
            by_key: HashMap::new(),
            inner: HashMap::new(),
            held: HashMap::new(),
        }
    }

    fn holders<'n>(&self, node: &'n Node) -> impl Iterator<Item = (&'n String, Kinds)> + use<'a, 'n> {
        let vocabulary = self.vocabulary;
        let holders = node.members().iter().filter(move |(key, _)| vocabulary.is(Term::Holder.words(), key));
        holders.map(|(key, value)| (key, (value.kind(), value.items().first().map(Node::kind))))
    }

    /// Whether `data` and the like hold the kind of value that they do in a type: the same envelope holds many.
    pub fn holds_like_values(&self, id: &TypeId, node: &Node) -> bool {
        self.holders(node).all(|(key, (kind, item))| {
            self.held.get(&(id.clone(), key.clone())).is_none_or(|(known, known_item)| {
                *known == kind && item.zip(*known_item).is_none_or(|(item, known)| item == known)
            })
        })
    }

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
        self.add(id, node.keys());
        for (key, kinds) in self.holders(node) {
            self.held.entry((id.clone(), key.clone())).or_insert(kinds);
        }
        for (key, object) in
            node.members().iter().filter_map(|(key, value)| Some((key, value.first_object()?)))
        {
            self.inner.entry((id.clone(), key.clone())).or_default().extend(object.keys().map(str::to_owned));
        }
    }

    pub fn has(&self, id: &TypeId, key: &str) -> bool {
        self.by_type.get(id).is_some_and(|keys| keys.contains(key))
    }

    pub fn size(&self, id: &TypeId) -> usize {
        self.by_type.get(id).map_or(0, HashSet::len)
    }

    /// The closest type that is the same on these keys alone.
    pub fn most_like<'k>(
        &self,
        keys: impl Iterator<Item = &'k str>,
        admits: impl Fn(&TypeId, Overlap) -> bool,
    ) -> Option<&TypeId> {
        let holders = |key: &str| self.by_key.get(key).map_or(&[][..], Vec::as_slice);
        let mut keys: Vec<_> = keys.collect();
        keys.sort_by_key(|key| holders(key).len());
        // The same type has most of the keys, and so one of the rarer half: `id` need not be looked up.
        let candidates: HashSet<_> =
            keys.iter().take(keys.len() / 2 + 1).flat_map(|key| holders(key)).collect();
        let overlaps = candidates
            .into_iter()
            .map(|id| (id, Overlap::of(keys.iter().copied(), |key| self.has(id, key), self.size(id))));
        let same =
            overlaps.filter(|(id, overlap)| overlap.likeness() == Likeness::Same && admits(id, *overlap));
        Some(same.min_by_key(|(id, overlap)| (overlap.shown - overlap.shared, overlap.known, *id))?.0)
    }

    pub fn most_like_example(&self, node: &Node, admits: impl Fn(&TypeId) -> bool) -> Option<&TypeId> {
        self.most_like(node.keys(), |id, _| self.holds_the_same(id, node) && admits(id))
    }

    /// Whether the things inside an example are those inside a type. A list of things is never incidental.
    pub fn holds_the_same(&self, id: &TypeId, node: &Node) -> bool {
        self.holds_like_values(id, node)
            && node.members().iter().all(|(key, value)| {
                let Some(object) = value.first_object() else { return true };
                match self.inner.get(&(id.clone(), key.clone())).filter(|known| !known.is_empty()) {
                    // Nearly all things have an id, so that tells nothing.
                    Some(known) => {
                        let shown = object.keys().filter(|key| *key != "id");
                        Overlap::of(shown, |key| known.contains(key), known.len()).likeness()
                            > Likeness::Unrelated
                    }
                    None => value.items().is_empty() || self.has(id, key),
                }
            })
    }
}

//! The type of a body that an example shows.

use super::{Material, responses::answers, stated::Stated, words_of};
use crate::{
    extract::{
        assembly::Assembly,
        lexicon::Term,
        names::{camel, key, local, qualified},
        types::first_object,
    },
    inflect::singular,
    model::{JsonKind, Method, Node, Origin, Role, Shape, TypeId},
};

impl Assembly<'_> {
    pub(super) fn success_body(
        &mut self,
        material: &Material<'_>,
        documented: Option<TypeId>,
        stated: Option<&Stated>,
        nodes: &[&Node],
    ) -> Option<Shape> {
        let telling =
            nodes.iter().find(|node| first_object(node).is_some_and(|object| !object.members().is_empty()));
        let Some(node) = telling.or(nodes.first()) else {
            return documented.map(Shape::Named).or(stated.map(Stated::shape));
        };
        if let Some(id) = documented {
            return self.shape_around(node, &id, "Response").or(Some(Shape::Named(id)));
        }
        // An example of one item does not overrule a sentence that says it is a list.
        if let Some(stated) = stated.filter(|stated| {
            stated.many
                && node.items().is_empty()
                && self.locate(node, &stated.id, 0).is_some_and(|(path, _)| path.is_empty())
        }) {
            return Some(stated.shape());
        }
        if let Some(page) = self.hal_page(material, node) {
            return Some(Shape::Named(page));
        }
        let itself = node.get("_links").and_then(|links| links.get("self")?.get("href")?.as_str());
        let by_self_link = itself.and_then(|href| href.rsplit('/').filter(|step| !step.is_empty()).nth(1));
        // `/pets/{id}/adopt` and `/pets/mine` may give pets, but `/pets/{id}/toys` does not.
        let words = if singular(material.noun()) == material.noun() { 2 } else { 1 };
        let nouns = by_self_link.into_iter().chain(words_of(&material.endpoint.path).rev().take(words));
        let mut candidates: Vec<_> = stated.map(|stated| stated.id.clone()).into_iter().collect();
        let hints = answers(material).into_iter().filter_map(|answer| answer.hinted_type);
        candidates.extend(
            hints.filter_map(|name| self.type_named(material.page, name)).chain(self.noun_type(material)),
        );
        candidates.extend(
            nouns
                .filter_map(|noun| self.type_of_word(material.page, noun))
                .chain(self.main_type(material.page)),
        );
        Some(self.shape_of_example(material, node, &candidates, "Response"))
    }

    /// The shape of an example: around the candidate that it fits best, or a known type, or a new one.
    pub(super) fn shape_of_example(
        &mut self,
        material: &Material<'_>,
        node: &Node,
        candidates: &[TypeId],
        suffix: &str,
    ) -> Shape {
        let located = candidates.iter().filter_map(|id| Some((id, self.locate(node, id, 0)?)));
        let best = located.reduce(|best, next| if next.1.1 > best.1.1 { next } else { best });
        let Some(object) = first_object(node) else {
            return best.map_or(Shape::Any, |(id, (path, _))| self.wrap(node, &path, id, suffix));
        };
        let is_empty = object.members().is_empty();
        // A request with a few of an inferred type's keys is not that type: nothing says what else it may hold.
        let admits = |id: &TypeId| {
            suffix == "Response"
                || self.model.types[id].origin == Origin::Documented
                || self.model.types[id].role != Role::Standalone
        };
        let best = best.filter(|(id, (path, shared))| {
            (admits(id) || !path.is_empty())
                && (*shared > 0
                    || object.get("_links").is_some()
                    || (is_empty && node.kind() == JsonKind::Array))
        });
        let found = best.map(|(id, (path, _))| (id.clone(), path)).or_else(|| {
            let may_share = |id: &TypeId| admits(id) && self.may_share(id, material, object, suffix);
            Some((self.made.keys.most_like_example(object, may_share)?.clone(), Vec::new()))
        });
        let (id, path) = match found {
            Some(found) => found,
            None if is_empty => return Shape::Any,
            None => self.type_for_example(material, object, suffix),
        };
        let inner = path.iter().try_fold(object, |at, key| first_object(at.get(key)?));
        if let Some(inner) = inner.filter(|_| self.model.types[&id].origin == Origin::Inferred) {
            self.made.keys.add_example(&id, inner);
        }
        self.wrap(node, &path, &id, suffix)
    }

    /// Whether an example that nothing ties to a known type may still be of that type, for its keys alone.
    fn may_share(&self, id: &TypeId, material: &Material<'_>, object: &Node, suffix: &str) -> bool {
        // A noun of its own deserves a type of its own, however like another's its example is.
        let has_noun = suffix == "Response"
            && singular(material.noun()) != material.noun()
            && material.method() != Method::Delete;
        let def = &self.model.types[id];
        match def.role {
            Role::Standalone => object.members().len() > 2 && (def.origin == Origin::Documented || !has_noun),
            Role::Body => !self.conventions.is_error(id) && !has_noun,
            _ => false,
        }
    }

    /// A new type for an example, and the key that it stands under if the example wraps it.
    fn type_for_example<'n>(
        &mut self,
        material: &Material<'_>,
        object: &'n Node,
        suffix: &str,
    ) -> (TypeId, Vec<&'n str>) {
        let noun = singular(material.noun());
        let mut holders = object.members().iter().filter(|(_, value)| first_object(value).is_some());
        let is_bare = object.get("id").is_none();
        let wrapped = holders.find(|(name, value)| {
            let is_list = !value.items().is_empty();
            let holds = is_bare
                && self.lexicon.is(Term::Holder, name)
                && (is_list == material.is_collection() || material.method() != Method::Get);
            let lists = is_list && object.members().len() == 1;
            holds || lists || (key(local(name)) == key(&noun) && (is_list || object.members().len() <= 2))
        });
        // `{"kittens": […]}` names its items, whatever the path says.
        let own_name = wrapped.filter(|(name, value)| {
            suffix == "Response"
                && !value.items().is_empty()
                && !self.lexicon.is(Term::Holder, name)
                && key(name) != key(&noun)
        });
        let inner = wrapped.and_then(|(_, value)| first_object(value)).unwrap_or(object);
        let path = wrapped.map(|(name, _)| name.as_str()).into_iter().collect();
        if let Some(known) = wrapped
            .and_then(|_| self.made.keys.most_like_example(inner, |_| true))
            .filter(|_| suffix == "Response")
        {
            return (known.clone(), path);
        }
        let is_action = !material.is_collection()
            && !material.endpoint.path.ends_with('}')
            && material.method() != Method::Get;
        let is_the_noun = suffix == "Response"
            && !is_action
            && material.method() != Method::Delete
            && noun.contains(char::is_alphabetic);
        let (name, role) = match object.members() {
            _ if own_name.is_some() => (
                own_name.map(|(name, _)| camel(&singular(local(name)))).unwrap_or_default(),
                Role::Standalone,
            ),
            _ if is_the_noun => (self.noun_name(material), Role::Standalone),
            [(only, _)] if suffix == "Response" && only.is_ascii() => {
                (format!("{}Response", camel(only)), Role::Body)
            }
            _ if wrapped.is_some() => (qualified(&camel(&material.id), &noun), Role::Part),
            _ => (format!("{}{suffix}", camel(&material.id)), Role::Body),
        };
        let id = self.inferred_type(&name, role, &material.resource, inner, &inner.place);
        if is_the_noun && own_name.is_none() {
            self.made.nouns.entry(key(&noun)).or_insert(id.clone());
        }
        (id, path)
    }

    /// A name for what the route is about: `Pet`, or `ShopPet` where that is taken.
    pub(super) fn noun_name(&self, material: &Material<'_>) -> String {
        let mut name = String::new();
        for word in words_of(&material.endpoint.path).rev() {
            name = qualified(&camel(&singular(word)), &name);
            if !self.model.types.contains_key(name.as_str()) {
                break;
            }
        }
        if name.starts_with(char::is_alphabetic) { name } else { format!("{}Response", camel(&material.id)) }
    }

    /// The page type, if the example is a page of a HAL collection.
    fn hal_page(&mut self, material: &Material<'_>, node: &Node) -> Option<TypeId> {
        self.hal?;
        let mut lists = node
            .get("_embedded")?
            .members()
            .iter()
            .filter(|(_, value)| matches!(value.json, crate::model::Json::Array(_)));
        let (relation, items) = lists.next()?;
        let own_keys = node.members().iter().filter(|(name, _)| !name.starts_with('_'));
        let about_paging = own_keys.clone().all(|(_, value)| value.kind() == JsonKind::Integer);
        if !about_paging && !material.is_collection() {
            return None;
        }
        let mut candidates = [local(relation), material.noun()]
            .into_iter()
            .filter_map(|name| self.type_named(material.page, name))
            .chain(self.main_type(material.page));
        let known = candidates.find(|id| self.locate(items, id, 0).is_some());
        let item = match known {
            Some(item) => item,
            None => {
                let first = first_object(items)?;
                let id = self.inferred_type(
                    &camel(&singular(local(relation))),
                    Role::Standalone,
                    &material.resource,
                    first,
                    &first.place,
                );
                self.made.nouns.insert(key(local(relation)), id.clone());
                id
            }
        };
        Some(self.page_of(&item))
    }
}

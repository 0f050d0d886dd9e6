//! An operation's statuses, and the body and headers of each.

use super::{
    Material,
    facts::{Answer, Rows},
    words_of,
};
use crate::{
    extract::{
        assembly::Assembly,
        codes,
        lexicon::Term,
        listing::Entry,
        names::{camel, key, local, qualified},
        page::Side,
        types::{Site, first_object},
        wire::{header, reason, segments, statuses_in},
    },
    finding::Finding,
    inflect::singular,
    model::{
        Field, JsonKind, Location, Method, Node, Operation, Origin, Parameter, Place, Response, Role, Shape,
        TypeDef, TypeId, TypeKind,
    },
};

/// The status that an example answers with.
pub(super) fn status_of(answer: &Answer<'_>, operation: &Operation) -> u16 {
    let statuses = || operation.responses.iter().map(|response| response.status);
    let usual = match answer.is_error {
        true => statuses().find(|status| *status >= 400).unwrap_or(400),
        false => statuses().find(|status| can_have_body(*status) && *status < 300).unwrap_or(200),
    };
    answer.status.unwrap_or(usual)
}

fn can_have_body(status: u16) -> bool {
    !matches!(status, 204 | 205 | 300..400)
}

/// The response with this status, entered if it is new.
pub(in crate::extract) fn response<'o>(
    operation: &'o mut Operation,
    status: u16,
    description: &str,
    place: &Place,
) -> &'o mut Response {
    let at =
        operation.responses.binary_search_by_key(&status, |response| response.status).unwrap_or_else(|at| {
            operation.responses.insert(at, Response { status, place: place.clone(), ..Response::default() });
            at
        });
    let response = &mut operation.responses[at];
    if response.description.is_empty() || Some(response.description.as_str()) == reason(status) {
        if description.is_empty() { reason(status).unwrap_or_default() } else { description }
            .clone_into(&mut response.description);
    }
    response
}

impl Assembly<'_> {
    pub(super) fn add_responses(&mut self, operation: &mut Operation, material: &Material<'_>) {
        let own = || material.facts.iter().filter(|facts| facts.states(material.index));
        for status in own().flat_map(|facts| &facts.statuses) {
            response(operation, status.code, &status.description, &status.place);
        }
        for said in own().flat_map(|facts| &facts.prose) {
            let named = statuses_in(&said.prose.lower, self.lexicon).into_iter().chain(said.cue.status);
            for status in named {
                response(operation, status, "", &said.prose.text.place);
            }
        }
        let answers = answers(material);
        for answer in &answers {
            let status = status_of(answer, operation);
            let response = response(operation, status, "", answer.place);
            let shown = |name| answer.headers.and_then(|headers| header(headers, name));
            let media_type = shown("content-type")
                .and_then(|value| value.split(';').next())
                .map(|value| value.trim().to_lowercase());
            response.media_type = response.media_type.take().or(media_type.filter(|known| {
                known != "application/json" && known.contains("json") && answer.body.is_some()
            }));
            for name in ["Location", "ETag"].into_iter().filter(|name| shown(name).is_some()) {
                add_header(
                    response,
                    Field { origin: Origin::Inferred, ..Field::new(name, Shape::String, answer.place) },
                );
            }
        }
        let outputs: Vec<_> = own()
            .flat_map(|facts| facts.tables.iter().map(|rows| (facts.draft.page, rows)))
            .filter(|(_, rows)| !rows.is_input())
            .collect();
        let place = operation.place.clone();
        let says_nothing = own()
            .flat_map(|facts| &facts.prose)
            .any(|said| said.prose.terms.has(Term::Nothing) && said.prose.terms.has(Term::Returns));
        let stated = self.stated(material, Side::Response);
        let has_table =
            outputs.iter().any(|(_, rows)| !rows.is_headers() && rows.cue.side == Some(Side::Response));
        let has_success = |operation: &Operation, test: fn(u16) -> bool| {
            operation
                .responses
                .iter()
                .any(|response| response.status < 400 && response.status != 304 && test(response.status))
        };
        if !has_success(operation, |_| true)
            || (has_table && !has_success(operation, can_have_body))
            || (stated.is_some() && !says_nothing && !has_success(operation, |status| status != 204))
        {
            response(
                operation,
                if says_nothing && stated.is_none() && !has_table { 204 } else { 200 },
                "",
                &place,
            );
        }
        let mut usual = None;
        for at in 0..operation.responses.len() {
            let status = operation.responses[at].status;
            let applies = |rows: &Rows<'_>| {
                rows.cue.status.map_or(
                    (rows.cue.side == Some(Side::Error)) == (status >= 400) && status != 304,
                    |only| only == status,
                )
            };
            let (headers, tables): (Vec<_>, Vec<_>) =
                outputs.iter().filter(|(_, rows)| applies(rows)).partition(|(_, rows)| rows.is_headers());
            for (page, entry) in
                headers.iter().flat_map(|(page, rows)| rows.entries.iter().map(move |entry| (*page, entry)))
            {
                if !super::headers::is_standard(&entry.field.name) {
                    let owner = camel(&material.id);
                    let field = self.field(
                        entry,
                        Site {
                            page,
                            owner: &owner,
                            resource: Some(&material.resource),
                            owner_file: &place.file,
                        },
                    );
                    add_header(&mut operation.responses[at], field);
                }
            }
            if !can_have_body(status) || operation.method == Method::Head {
                continue;
            }
            let shown: Vec<_> = answers
                .iter()
                .filter(|answer| status_of(answer, operation) == status)
                .filter_map(|answer| answer.body)
                .collect();
            let nodes: Vec<_> = shown.iter().filter_map(|body| body.node.as_ref()).collect();
            let documented =
                tables.first().map(|(page, rows)| self.response_table(material, *page, rows, status >= 400));
            let in_row = own()
                .flat_map(|facts| facts.statuses.iter().map(|row| (facts.draft.page, row)))
                .filter(|(_, row)| row.code == status);
            let in_row = in_row.filter_map(|(page, row)| self.stated_in(page, row.schema.as_ref()?)).next();
            let documented =
                documented.or(in_row.as_ref().filter(|_| status >= 400).map(|stated| stated.id.clone()));
            operation.responses[at].shape = if status >= 400 {
                self.error_body(documented, nodes.first().copied(), material)
                    .or((!shown.is_empty()).then_some(Shape::Any))
            } else {
                let empty = shown.is_empty() && (says_nothing || status == 202);
                let stated = in_row.as_ref().or(stated.as_ref().filter(|_| !(empty && usual.is_some())));
                let shape = self.success_body(material, documented, stated, &nodes);
                let shape = shape.or(usual.clone().filter(|_| !empty)).or((!empty).then_some(Shape::Any));
                usual = usual.or(shape.clone());
                shape
            };
        }
        if let Some(said) =
            own().flat_map(|facts| &facts.prose).find(|said| said.prose.lower.contains("if-none-match"))
        {
            response(operation, 304, "", &said.prose.text.place);
        }
    }

    /// What needs the types of all operations, or the conventions of the whole API.
    pub(super) fn complete_responses(&mut self, operation: &mut Operation, material: &Material<'_>) {
        let unknown = |response: &&mut Response| response.shape == Some(Shape::Any) && response.status < 300;
        let has_examples = answers(material)
            .iter()
            .any(|answer| !answer.is_error && answer.body.is_some_and(|body| body.node.is_some()));
        if !has_examples && operation.responses.iter_mut().any(|response| unknown(&response)) {
            let stated = self.stated(material, Side::Response).map(|stated| stated.shape());
            let takes_list =
                operation.body.as_ref().is_some_and(|body| matches!(body.shape, Shape::Array(_)));
            let usual = (stated.is_none() && !takes_list).then(|| self.usual_body(material)).flatten();
            if usual.is_some() {
                let finding = Finding::new(
                    codes::ASSUMED,
                    &operation.place,
                    "nothing says what this operation returns, so it returns what its path names",
                );
                self.findings.push(
                    finding.with_help(
                        "add an example response, or a sentence such as \"Returns a [Pet](#pet).\"",
                    ),
                );
            }
            let shape = stated.or(usual).or(Some(Shape::Any));
            operation
                .responses
                .iter_mut()
                .filter(unknown)
                .for_each(|response| response.shape.clone_from(&shape));
        }
        if operation.method == Method::Get && operation.response(304).is_some() {
            make_conditional(operation);
        }
        let paged = material
            .facts
            .iter()
            .filter(|facts| facts.states(material.index))
            .flat_map(|facts| &facts.prose)
            .any(|said| said.prose.terms.has(Term::Paged))
            || material
                .endpoint
                .rows
                .iter()
                .flat_map(|row| &row.notes)
                .any(|note| self.lexicon.terms(&note.to_lowercase()).has(Term::Paged));
        let example = answers(material)
            .into_iter()
            .find_map(|answer| answer.body?.node.as_ref().filter(|_| !answer.is_error));
        self.apply_conventions(operation, material.page, paged, example);
    }

    /// The type that the end of the path names: `PetToy` or else `Toy` for `/pets/{id}/toys`.
    pub(super) fn noun_type(&self, material: &Material<'_>) -> Option<TypeId> {
        let parent = words_of(&material.endpoint.path)
            .nth_back(1)
            .map(|parent| format!("{} {}", singular(parent), material.noun()));
        parent
            .and_then(|compound| self.type_named(material.page, &compound))
            .or_else(|| self.type_named(material.page, material.noun()))
    }

    /// What such a route gives in any REST API, for pages that do not say.
    fn usual_body(&mut self, material: &Material<'_>) -> Option<Shape> {
        let id = self.noun_type(material)?;
        let picks_one = segments(&material.endpoint.path).next_back().is_some_and(|last| last.contains('{'));
        match material.method() {
            Method::Get if material.is_collection() && self.hal.is_some() => {
                Some(Shape::Named(self.page_of(&id)))
            }
            Method::Get if material.is_collection() => Some(Shape::array(Shape::Named(id))),
            Method::Get | Method::Put | Method::Patch if picks_one => Some(Shape::Named(id)),
            Method::Post if material.is_collection() => Some(Shape::Named(id)),
            _ => None,
        }
    }

    fn success_body(
        &mut self,
        material: &Material<'_>,
        documented: Option<TypeId>,
        stated: Option<&super::stated::Stated>,
        nodes: &[&Node],
    ) -> Option<Shape> {
        let telling =
            nodes.iter().find(|node| first_object(node).is_some_and(|object| !object.members().is_empty()));
        let Some(node) = telling.or(nodes.first()) else {
            return documented.map(Shape::Named).or(stated.map(super::stated::Stated::shape));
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
                .filter_map(|noun| self.type_named(material.page, noun))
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
        // A noun of its own deserves a type of its own, however like another's its example is.
        let has_noun = suffix == "Response"
            && singular(material.noun()) != material.noun()
            && material.method() != Method::Delete;
        let may_share = |id: &TypeId| {
            let def = &self.model.types[id];
            match def.role {
                Role::Standalone => {
                    object.members().len() > 2 && (def.origin == Origin::Documented || !has_noun)
                }
                Role::Body => !self.conventions.is_error(id) && !has_noun,
                _ => false,
            }
        };
        let found = best.map(|(id, (path, _))| (id.clone(), path)).or_else(|| {
            Some((
                self.made.keys.most_like_example(object, |id| admits(id) && may_share(id))?.clone(),
                Vec::new(),
            ))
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
    fn noun_name(&self, material: &Material<'_>) -> String {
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

    fn response_table(
        &mut self,
        material: &Material<'_>,
        page: usize,
        rows: &Rows<'_>,
        is_error: bool,
    ) -> TypeId {
        let names_noun =
            material.method() == Method::Get && !is_error && self.type_named(page, material.noun()).is_none();
        // A table with one list of the route's noun is the envelope around them.
        let is_envelope = rows.entries.iter().any(|entry| {
            matches!(entry.ty, crate::extract::listing::TypeExpr::Array(_))
                && rows.entries.len() <= if key(&entry.field.name) == key(material.noun()) { 8 } else { 4 }
        });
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

    fn error_body(
        &mut self,
        documented: Option<TypeId>,
        example: Option<&Node>,
        material: &Material<'_>,
    ) -> Option<Shape> {
        match (documented, example) {
            (Some(id), Some(node)) => self.shape_around(node, &id, "Response").or(Some(Shape::Named(id))),
            (Some(id), None) => Some(Shape::Named(id)),
            (None, node) => self.error_shape_of(node?, material.page, &material.resource),
        }
    }
}

/// The example responses that show this operation's bodies: its own, else those of a route listed with it.
fn answers<'a>(material: &Material<'a>) -> Vec<&'a Answer<'a>> {
    let all =
        || material.facts.iter().flat_map(|facts| facts.answers.iter().map(move |answer| (facts, answer)));
    let own: Vec<_> =
        all().filter(|(_, answer)| answer.endpoint == material.index).map(|(_, answer)| answer).collect();
    if own.iter().any(|answer| !answer.is_error) {
        return own;
    }
    let method_of = |facts: &super::Facts<'_>, endpoint: usize| {
        facts.routes.iter().find(|(known, _)| *known == endpoint).map(|(_, request)| request.route.method)
    };
    let shared = all().filter(|(facts, answer)| {
        facts.states(material.index) && method_of(facts, answer.endpoint) == Some(material.method())
    });
    own.into_iter().chain(shared.map(|(_, answer)| answer)).collect()
}

fn add_header(response: &mut Response, field: Field) {
    match response.headers.iter_mut().find(|known| known.name.eq_ignore_ascii_case(&field.name)) {
        Some(known) if field.origin == Origin::Documented => *known = field,
        Some(_) => {}
        None => response.headers.push(field),
    }
}

/// A read that can answer 304 takes `If-None-Match` and gives an `ETag`.
fn make_conditional(operation: &mut Operation) {
    let place = operation.place.clone();
    let implied = |name, description: &str| Field {
        origin: Origin::Implied,
        description: description.to_owned(),
        ..Field::new(name, Shape::String, &place)
    };
    if !operation.parameters.iter().any(|parameter| parameter.field.name.to_lowercase().starts_with("if-")) {
        let field = implied("If-None-Match", "The `ETag` of the copy that the caller holds.");
        operation.parameters.push(Parameter { location: Location::Header, field, ..Parameter::default() });
    }
    if let Some(success) = operation.responses.first_mut() {
        add_header(success, implied("ETag", "Changes whenever the body does."));
    }
}

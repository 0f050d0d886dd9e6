//! An operation's statuses, and the body and headers of each.

use std::collections::HashSet;

use super::{
    Material,
    facts::{Answer, Rows},
    stated::Stated,
    words_of,
};
use crate::{
    extract::{
        assembly::Assembly,
        codes,
        lexicon::Term,
        names::camel,
        page::Side,
        types::Site,
        wire::{header, reason, segments, statuses_in},
    },
    finding::Finding,
    inflect::singular,
    model::{Field, Location, Method, Node, Operation, Origin, Parameter, Place, Response, Shape, TypeId},
};

/// A type with fewer fields, defined in passing on another page, is not what a word of a route means.
const SUBSTANTIAL_FIELDS: usize = 5;

/// What the pages say of an operation's responses, apart from their statuses.
struct Outputs<'a> {
    /// Each with its page.
    tables: Vec<(usize, &'a Rows<'a>)>,
    answers: Vec<&'a Answer<'a>>,
    stated: Option<Stated>,
    /// A sentence says that nothing is returned.
    says_nothing: bool,
}

impl<'a> Outputs<'a> {
    /// The tables of the body, or of the headers, that go with a status.
    fn tables_for(&self, status: u16, of_headers: bool) -> impl Iterator<Item = (usize, &'a Rows<'a>)> {
        self.tables.iter().copied().filter(move |(_, rows)| {
            let by_side = (rows.cue.side == Some(Side::Error)) == (status >= 400) && status != 304;
            rows.is_headers() == of_headers && rows.cue.status.map_or(by_side, |only| only == status)
        })
    }

    /// The status of the success that the pages imply, where they name none that fits.
    fn implied_success(&self, operation: &Operation) -> Option<u16> {
        let has_table =
            self.tables.iter().any(|(_, rows)| !rows.is_headers() && rows.cue.side == Some(Side::Response));
        let has = |test: fn(u16) -> bool| {
            operation
                .responses
                .iter()
                .any(|known| known.status < 400 && known.status != 304 && test(known.status))
        };
        let is_missing = !has(|_| true)
            || (has_table && !has(can_have_body))
            || (self.stated.is_some() && !self.says_nothing && !has(|status| status != 204));
        is_missing.then_some(if self.says_nothing && self.stated.is_none() && !has_table { 204 } else { 200 })
    }
}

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
        let tables =
            material.own().flat_map(|facts| facts.tables.iter().map(|rows| (facts.draft.page, rows)));
        let outputs = Outputs {
            tables: tables.filter(|(_, rows)| !rows.is_input()).collect(),
            answers: answers(material),
            stated: self.stated(material, Side::Response),
            says_nothing: material
                .prose()
                .any(|prose| prose.terms.has(Term::Nothing) && prose.terms.has(Term::Returns)),
        };
        self.add_named_statuses(operation, material);
        outputs.answers.iter().for_each(|answer| add_answer(operation, answer));
        if let Some(status) = outputs.implied_success(operation) {
            let place = operation.place.clone();
            response(operation, status, "", &place);
        }
        // The first success with a body lends it to those that say nothing of theirs.
        let mut usual = None;
        for at in 0..operation.responses.len() {
            let status = operation.responses[at].status;
            for field in self.response_headers(material, &outputs, status, &operation.place) {
                add_header(&mut operation.responses[at], field);
            }
            if can_have_body(status) && operation.method != Method::Head {
                let shape = self.response_body(operation, material, &outputs, status, usual.as_ref());
                usual = usual.or(shape.clone().filter(|_| status < 400));
                operation.responses[at].shape = shape;
            }
        }
        if let Some(prose) = material.prose().find(|prose| prose.lower.contains("if-none-match")) {
            response(operation, 304, "", &prose.text.place);
        }
    }

    /// Enters the statuses that tables, lists, headings and sentences name.
    fn add_named_statuses(&self, operation: &mut Operation, material: &Material<'_>) {
        for status in material.own().flat_map(|facts| &facts.statuses) {
            response(operation, status.code, &status.description, &status.place);
        }
        for row in &material.endpoint.rows {
            for status in &row.statuses {
                response(operation, *status, "", &row.route.place);
            }
        }
        for said in material.own().flat_map(|facts| &facts.prose) {
            for status in statuses_in(&said.prose.lower, self.lexicon).into_iter().chain(said.cue.status) {
                response(operation, status, "", &said.prose.text.place);
            }
        }
    }

    fn response_headers(
        &mut self,
        material: &Material<'_>,
        outputs: &Outputs<'_>,
        status: u16,
        place: &Place,
    ) -> Vec<Field> {
        let owner = camel(&material.id);
        let mut fields = Vec::new();
        for (page, rows) in outputs.tables_for(status, true) {
            let site =
                Site { page, owner: &owner, resource: Some(&material.resource), owner_file: &place.file };
            let own = rows.entries.iter().filter(|entry| !super::headers::is_standard(&entry.field.name));
            fields.extend(own.map(|entry| self.field(entry, site)));
        }
        fields
    }

    fn response_body(
        &mut self,
        operation: &Operation,
        material: &Material<'_>,
        outputs: &Outputs<'_>,
        status: u16,
        usual: Option<&Shape>,
    ) -> Option<Shape> {
        let answers = outputs.answers.iter().filter(|answer| status_of(answer, operation) == status);
        let shown: Vec<_> = answers.filter_map(|answer| answer.body).collect();
        let nodes: Vec<_> = shown.iter().filter_map(|body| body.node.as_ref()).collect();
        let mut tables = outputs.tables_for(status, false);
        let table = tables.next();
        if let Some((page, first)) = table {
            self.report_further_tables(
                first,
                tables.filter(|(other, _)| *other == page).map(|(_, rows)| rows),
            );
        }
        let documented = table.map(|(page, rows)| self.response_table(material, page, rows, status >= 400));
        let in_row = material.own().find_map(|facts| {
            let mut rows = facts.statuses.iter().filter(|row| row.code == status);
            rows.find_map(|row| self.stated_in(facts.draft.page, row.schema.as_ref()?))
        });
        if status >= 400 {
            let documented = documented.or(in_row.map(|stated| stated.id));
            let shape = self.error_body(documented, nodes.first().copied(), material);
            return shape.or((!shown.is_empty()).then_some(Shape::Any));
        }
        let empty = shown.is_empty() && (outputs.says_nothing || status == 202);
        let stated = in_row.as_ref().or(outputs.stated.as_ref().filter(|_| !(empty && usual.is_some())));
        let shape = self.success_body(material, documented, stated, &nodes);
        shape.or_else(|| (!empty).then(|| usual.cloned().unwrap_or(Shape::Any)))
    }

    /// Reports the tables after the first of a response, unless they only repeat its rows.
    fn report_further_tables<'r>(&mut self, first: &Rows<'_>, others: impl Iterator<Item = &'r Rows<'r>>) {
        let known: HashSet<_> = first.entries.iter().map(|entry| &entry.field.name).collect();
        for rows in others.filter(|rows| rows.entries.iter().any(|entry| !known.contains(&entry.field.name)))
        {
            let finding = Finding::new(
                codes::TABLE_NOT_ATTACHED,
                rows.place,
                "the response has its fields from an earlier table, so these are left out",
            );
            self.findings.push(finding.with_related(first.place, "these were taken").with_help(
                "name the field that holds them in the line above, or give them a status of their own",
            ));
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
            let list = || self.states_list(material).then(|| Shape::array(Shape::Any));
            let shape = stated.or(usual).or_else(list).or(Some(Shape::Any));
            operation
                .responses
                .iter_mut()
                .filter(unknown)
                .for_each(|response| response.shape.clone_from(&shape));
        }
        if operation.method == Method::Get && operation.response(304).is_some() {
            make_conditional(operation);
        }
        let paged = material.prose().any(|prose| prose.terms.has(Term::Paged))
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
            .or_else(|| self.type_of_word(material.page, material.noun()))
    }

    /// The type that one word of a route names, unless it is a small one that only shares the name.
    pub(super) fn type_of_word(&self, page: usize, word: &str) -> Option<TypeId> {
        let id = self.type_named(page, word)?;
        let defined =
            self.catalog.named(page, word, None).filter(|index| self.ids[*index].as_ref() == Some(&id));
        let is_distant = defined.map(|index| &self.catalog.definitions[index]).is_some_and(|definition| {
            let is_titled =
                self.outlines[definition.page].terms_around(definition.section).has(Term::TypeWord);
            definition.page != page && !definition.is_main && !is_titled
        });
        (!is_distant || self.made.keys.size(&id) >= SUBSTANTIAL_FIELDS).then_some(id)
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
            Method::Get if singular(material.noun()) == material.noun() => Some(Shape::Named(id)),
            Method::Get | Method::Put | Method::Patch if picks_one => Some(Shape::Named(id)),
            Method::Post if material.is_collection() => Some(Shape::Named(id)),
            _ => None,
        }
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
pub(super) fn answers<'a>(material: &Material<'a>) -> Vec<&'a Answer<'a>> {
    let all =
        || material.facts.iter().flat_map(|facts| facts.answers.iter().map(move |answer| (facts, answer)));
    let own: Vec<_> =
        all().filter(|(_, answer)| answer.endpoint == material.index).map(|(_, answer)| answer).collect();
    if own.iter().any(|answer| !answer.is_error) {
        return own;
    }
    // A GET and a POST on one path may be two ways to ask the same thing.
    let is_alternative = |facts: &super::Facts<'_>, endpoint: usize| {
        facts.routes.iter().filter(|(known, _)| *known == endpoint).any(|(_, request)| {
            request.route.method == material.method()
                || (request.route.target.path == material.endpoint.path && material.method().has_body())
        })
    };
    let shared = all()
        .filter(|(facts, answer)| facts.states(material.index) && is_alternative(facts, answer.endpoint));
    own.into_iter().chain(shared.map(|(_, answer)| answer)).collect()
}

/// Enters the status, the media type and the headers that an example shows.
fn add_answer(operation: &mut Operation, answer: &Answer<'_>) {
    let status = status_of(answer, operation);
    let response = response(operation, status, "", answer.place);
    let shown = |name| answer.headers.and_then(|headers| header(headers, name));
    let media_type = shown("content-type")
        .and_then(|value| value.split(';').next())
        .map(|value| value.trim().to_lowercase())
        .filter(|known| known != "application/json" && known.contains("json") && answer.body.is_some());
    response.media_type = response.media_type.take().or(media_type);
    for name in ["Location", "ETag"].into_iter().filter(|name| shown(name).is_some()) {
        add_header(
            response,
            Field { origin: Origin::Inferred, ..Field::new(name, Shape::String, answer.place) },
        );
    }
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

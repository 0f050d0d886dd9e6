//! An operation's parameters and body.

use std::collections::HashMap;

use super::{
    Material,
    headers::is_standard,
    is_credential,
    placement::{Input, Placement, drop_strangers, example_bodies, rows},
};
use crate::{
    extract::{
        assembly::Assembly,
        lexicon::Term,
        listing::{Entry, SentIn, TypeExpr},
        names::{camel, key},
        page::Side,
        types::{self, Site},
        wire::{Request, header, parameter_names},
    },
    model::{Body, Encoding, Field, Location, Node, Operation, Origin, Parameter, Role, Shape},
};

impl Assembly<'_> {
    pub(super) fn add_inputs(&mut self, operation: &mut Operation, material: &Material<'_>) {
        let calls =
            material.own().flat_map(|facts| &facts.calls).filter(|call| call.endpoint == material.index);
        let requests: Vec<_> = calls.filter_map(|call| call.request).collect();
        let examples = example_bodies(material);
        let nodes: Vec<_> = examples.iter().filter_map(|body| body.node.as_ref()).collect();
        let mut inputs = rows(material);
        self.add_path_parameters(operation, material, &mut inputs);
        drop_strangers(material, &mut inputs);
        let placement = Placement::new(operation.method, &inputs, &requests, &nodes);
        let mut body = Vec::new();
        for input in inputs {
            let name = input.entry.field.name.as_str();
            match placement.of(&input) {
                Some(Location::Header) if is_standard(name) => {}
                Some(_) if is_credential(name, &self.model.auth) => {}
                Some(location) => self.add_parameter(operation, material, location, &input),
                None => body.push(input),
            }
        }
        self.add_mentioned_query(operation, material);
        self.add_shown_query(operation, &requests, &body);
        let shape = self.body_shape(material, &body, &nodes).or((!examples.is_empty()).then_some(Shape::Any));
        let shape = shape.or_else(|| self.form_shape(material, &requests));
        operation.body = shape.map(|shape| Body {
            encodings: self.encodings(material, &shape, &body, &requests, !examples.is_empty()),
            place: body
                .first()
                .map(|input| input.table)
                .or(examples.first().map(|body| &body.place))
                .unwrap_or(&operation.place)
                .clone(),
            shape,
        });
    }

    fn input_field(&mut self, material: &Material<'_>, input: &Input<'_>) -> Field {
        let owner = camel(&material.id);
        self.field(
            input.entry,
            Site {
                page: input.page,
                owner: &owner,
                resource: Some(&material.resource),
                owner_file: &input.table.file,
            },
        )
    }

    /// Takes the rows that describe the path's parameters out of `inputs`.
    fn add_path_parameters(
        &mut self,
        operation: &mut Operation,
        material: &Material<'_>,
        inputs: &mut Vec<Input<'_>>,
    ) {
        let path = operation.path.clone();
        for name in parameter_names(&path) {
            let is_it = |input: &Input<'_>| {
                matches!(input.sent_in, None | Some(SentIn::Parameter(Location::Path)))
                    && key(&input.entry.field.name) == key(name)
            };
            // The only row of a table of path parameters is the only parameter, whatever it is called.
            let only_row = || {
                let mut rows = inputs
                    .iter()
                    .enumerate()
                    .filter(|(_, input)| input.sent_in == Some(SentIn::Parameter(Location::Path)));
                rows.next()
                    .filter(|_| rows.next().is_none() && path.matches('{').count() == 1)
                    .map(|(at, _)| at)
            };
            let row = inputs.iter().position(is_it).or_else(only_row).map(|at| inputs.remove(at));
            let mut field = match row {
                Some(row) => self.input_field(material, &row),
                None => {
                    Field { origin: Origin::Implied, ..Field::new(name, Shape::String, &operation.place) }
                }
            };
            (field.name, field.required, field.nullable, field.default) =
                (name.to_owned(), true, false, None);
            if matches!(field.shape, Shape::Any | Shape::Map(_) | Shape::Array(_) | Shape::Binary) {
                field.shape = Shape::String;
            }
            operation.parameters.push(Parameter { location: Location::Path, field, ..Parameter::default() });
        }
    }

    fn add_parameter(
        &mut self,
        operation: &mut Operation,
        material: &Material<'_>,
        location: Location,
        input: &Input<'_>,
    ) {
        let name = &input.entry.field.name;
        let is_header = location == Location::Header;
        if is_header && !name.chars().all(|c| c.is_ascii_alphanumeric() || c == '-' || c == '_') {
            let finding = crate::finding::Finding::new(
                crate::extract::codes::TABLE_NOT_ATTACHED,
                &input.entry.field.place,
                format!("`{name}` cannot be the name of a header"),
            );
            return self
                .findings
                .push(finding.with_help("write the name as it is sent, with letters, digits and dashes"));
        }
        // A query has no nesting: `page[size]` is a name.
        if let TypeExpr::Object(inner) = &input.entry.ty
            && !inner.is_empty()
        {
            for entry in inner {
                let mut entry = entry.clone();
                entry.field.name = format!("{name}[{}]", entry.field.name);
                self.add_parameter(operation, material, location, &Input { entry: &entry, ..*input });
            }
            return;
        }
        let same = |known: &&mut Parameter| {
            known.location == location
                && (known.field.name == *name || (is_header && known.field.name.eq_ignore_ascii_case(name)))
        };
        if let Some(known) = operation.parameters.iter_mut().find(same) {
            return self.compare(&mut known.field, input.entry);
        }
        let mut field = match (&input.entry.ty, is_header) {
            // The type column of a table of headers often holds a sample value.
            (TypeExpr::Named { .. } | TypeExpr::Unstated, true) => {
                Field { shape: Shape::String, ..input.entry.field.clone() }
            }
            _ => self.input_field(material, input),
        };
        field.nullable = false;
        let odata_filter = self.conventions.is_odata_filter(&field.name);
        operation.parameters.push(Parameter { location, field, odata_filter, ..Parameter::default() });
    }

    /// Adds those that only a sentence names: "the `limit` query parameter".
    fn add_mentioned_query(&self, operation: &mut Operation, material: &Material<'_>) {
        for prose in material.prose().filter(|prose| prose.terms.has(Term::InQuery)) {
            for pair in prose.text.spans.windows(2).filter(|pair| pair[0].code) {
                let (name, after) = (&pair[0].text, pair[1].text.to_lowercase());
                let mut words = self.lexicon.scan(&after).map(|(_, terms)| terms);
                let is_named = words.next().is_some_and(|first| first.has(Term::InQuery))
                    && words.take(2).any(|terms| terms.has(Term::Parameters))
                    && name.chars().all(|c| c.is_alphanumeric() || "$_-".contains(c));
                let is_new = || {
                    operation
                        .parameters
                        .iter()
                        .chain(&self.conventions.parameters)
                        .all(|known| known.field.name != *name)
                };
                if is_named && is_new() && !is_credential(name, &self.model.auth) {
                    let field = Field::new(name, Shape::Any, &prose.text.place);
                    operation.parameters.push(Parameter { field, ..Parameter::default() });
                }
            }
        }
    }

    /// Adds the query parameters that only routes and examples show.
    fn add_shown_query(&self, operation: &mut Operation, requests: &[&Request], body: &[Input<'_>]) {
        for request in requests {
            for (name, _) in &request.route.target.query {
                let indexed = name
                    .strip_suffix(']')
                    .and_then(|name| name.rsplit_once('['))
                    .filter(|(_, index)| index.bytes().all(|b| b.is_ascii_digit()));
                let name = indexed.map_or(name.as_str(), |(name, _)| name);
                let is_it = |known: &str| known.trim_end_matches("[]") == name;
                let known =
                    operation.parameters.iter().any(|parameter| {
                        parameter.location == Location::Query && is_it(&parameter.field.name)
                    }) || body.iter().any(|input| is_it(&input.entry.field.name))
                        || self.conventions.parameters.iter().any(|parameter| is_it(&parameter.field.name));
                if !known && !is_credential(name, &self.model.auth) {
                    let field = Field {
                        origin: Origin::Inferred,
                        ..Field::new(name, Shape::Any, &request.route.place)
                    };
                    operation.parameters.push(Parameter { field, ..Parameter::default() });
                }
            }
        }
    }

    fn body_shape(&mut self, material: &Material<'_>, rows: &[Input<'_>], nodes: &[&Node]) -> Option<Shape> {
        let stated = self.stated(material, Side::Request).filter(|_| material.method().has_body());
        // One row called "body", or after its type, is the whole body.
        if let [only] = rows
            && let TypeExpr::Named { reference, .. } = types::item(&only.entry.ty)
            && (self.lexicon.is(Term::InBody, &only.entry.field.name)
                || only.entry.field.name == reference.name)
        {
            return Some(self.input_field(material, only).shape);
        }
        if let Some(first) = rows.first() {
            let loosened = settle_required(rows);
            let name = format!("{}Request", camel(&material.id));
            let id = self.table_type(
                &name,
                Role::Body,
                &loosened.iter().collect::<Vec<_>>(),
                first.page,
                material,
                first.table,
            );
            let is_list = stated.is_some_and(|stated| stated.many);
            let around = nodes.first().and_then(|node| self.shape_around(node, &id, "Envelope"));
            return around.or(Some(if is_list { Shape::array(Shape::Named(id)) } else { Shape::Named(id) }));
        }
        let Some(node) = nodes.first() else {
            return stated.map(|stated| stated.shape());
        };
        let by_noun = self.noun_type(material);
        let candidates: Vec<_> = stated
            .map(|stated| stated.id)
            .into_iter()
            .chain(by_noun)
            .chain(self.main_type(material.page))
            .collect();
        Some(self.shape_of_example(material, node, &candidates, "Request"))
    }

    /// The body of an operation that only an example form or upload shows.
    fn form_shape(&mut self, material: &Material<'_>, requests: &[&Request]) -> Option<Shape> {
        let request = requests
            .iter()
            .find(|request| request.form.is_some() || is_raw(request))
            .filter(|_| material.method().has_body())?;
        let names = request.form.iter().flat_map(|(_, names)| names);
        let entry = |name| Entry {
            field: Field { origin: Origin::Inferred, ..Field::new(name, Shape::Any, &request.route.place) },
            ty: TypeExpr::Scalar(Shape::String),
            ..Entry::default()
        };
        let entries: Vec<_> = names.map(entry).collect();
        if entries.is_empty() {
            return Some(Shape::Binary);
        }
        let name = format!("{}Request", camel(&material.id));
        Some(Shape::Named(self.table_type(
            &name,
            Role::Body,
            &entries.iter().collect::<Vec<_>>(),
            material.page,
            material,
            &request.route.place,
        )))
    }

    fn encodings(
        &self,
        material: &Material<'_>,
        shape: &Shape,
        rows: &[Input<'_>],
        requests: &[&Request],
        has_json: bool,
    ) -> Vec<Encoding> {
        if *shape == Shape::Binary {
            return vec![Encoding::Raw];
        }
        let says = |words: &str| {
            material.own().flat_map(|facts| &facts.prose).any(|said| said.prose.lower.contains(words))
                || requests.iter().any(|request| {
                    header(&request.headers, "content-type").is_some_and(|value| value.contains(words))
                })
        };
        let shows = |encoding| {
            requests.iter().any(|request| request.form.as_ref().is_some_and(|(shown, _)| *shown == encoding))
        };
        let is_object = matches!(shape, Shape::Named(_));
        let multipart = is_object
            && ((!rows.is_empty() || !has_json) && self.holds_file(shape, 0)
                || shows(Encoding::Multipart)
                || says("multipart")
                || material
                    .own()
                    .flat_map(|facts| &facts.tables)
                    .any(|rows| rows.cue.terms.has(Term::Multipart)));
        let only_form =
            !rows.is_empty() && rows.iter().all(|row| row.sent_in == Some(SentIn::Form)) && !has_json;
        let form = is_object && (shows(Encoding::Form) || says("urlencoded") || (only_form && !multipart));
        [(Encoding::Json, !only_form || !is_object), (Encoding::Form, form), (Encoding::Multipart, multipart)]
            .into_iter()
            .filter(|(_, used)| *used)
            .map(|(encoding, _)| encoding)
            .collect()
    }

    fn holds_file(&self, shape: &Shape, depth: usize) -> bool {
        match shape {
            Shape::Binary => true,
            Shape::Array(inner) | Shape::Map(inner) => self.holds_file(inner, depth),
            Shape::Named(id) if depth < 2 => {
                self.model.types[id].fields().iter().any(|field| self.holds_file(&field.shape, depth + 1))
            }
            _ => false,
        }
    }
}

/// Whether a request says that its body is bytes of some kind.
fn is_raw(request: &Request) -> bool {
    header(&request.headers, "content-type")
        .is_some_and(|media| !["json", "form"].iter().any(|word| media.contains(word)))
}

/// The entries of a body. Where several tables are its alternatives, no row of one alone is required.
fn settle_required(rows: &[Input<'_>]) -> Vec<Entry> {
    let demanding: HashMap<_, _> =
        rows.iter().filter(|row| row.entry.field.required).map(|row| (row.table, row.sent_in)).collect();
    let settle = |row: &Input<'_>| {
        let mut entry = row.entry.clone();
        let elsewhere =
            demanding.iter().any(|(table, sent_in)| *table != row.table && *sent_in == row.sent_in);
        // The wrapper of `pet[name]` is as required as what it holds.
        let holds_required =
            matches!(&entry.ty, TypeExpr::Object(inner) if inner.iter().any(|inner| inner.field.required));
        let is_wrapper = entry.implied && holds_required && rows.len() == 1;
        entry.field.required = (entry.field.required || is_wrapper) && !elsewhere;
        entry
    };
    rows.iter().map(settle).collect()
}

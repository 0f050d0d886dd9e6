//! An operation's parameters.

use super::{
    Material,
    headers::is_standard,
    is_credential,
    placement::{Input, Placement, drop_strangers, example_bodies, rows},
};
use crate::{
    document::Span,
    extract::{
        assembly::Assembly,
        lexicon::Term,
        listing::{SentIn, TypeExpr},
        names::{camel, key},
        page::Prose,
        types::Site,
        wire::Request,
    },
    model::{Body, Field, Location, Operation, Origin, Parameter, Shape, placeholders},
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
            media_type: None,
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

    pub(super) fn input_field(&mut self, material: &Material<'_>, input: &Input<'_>) -> Field {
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
        for name in placeholders(&path) {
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

    /// Adds those that only prose names: "the `limit` query parameter", or `?limit=20`.
    fn add_mentioned_query(&self, operation: &mut Operation, material: &Material<'_>) {
        let is_named_by = |after: &Span| {
            let after = after.text.to_lowercase();
            let mut words = self.lexicon.scan(&after).map(|(_, terms)| terms);
            words.next().is_some_and(|first| first.has(Term::InQuery))
                && words.take(2).any(|terms| terms.has(Term::Parameters))
        };
        for Prose { text, .. } in material.prose() {
            for (at, span) in text.spans.iter().enumerate().filter(|(_, span)| span.code) {
                let shown = span.text.strip_prefix('?').and_then(|pair| Some(pair.split_once('=')?.0));
                let name = shown.or_else(|| {
                    text.spans.get(at + 1).is_some_and(is_named_by).then_some(span.text.as_str())
                });
                let is_new = |name: &&str| {
                    let mut known = operation.parameters.iter().chain(&self.conventions.parameters);
                    !name.is_empty()
                        && name.chars().all(|c| c.is_alphanumeric() || "$_-".contains(c))
                        && known.all(|known| known.field.name != *name)
                        && !is_credential(name, &self.model.auth)
                };
                if let Some(name) = name.filter(is_new) {
                    let field = Field::new(name, Shape::Any, &text.place);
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
}

//! The `operations` section: operations, their parameters and their request bodies.

use heck::ToSnakeCase;

use super::{
    Corrector, api::split_base_url, fields::new_field, is_header_value, is_http_token, set, set_line,
    set_optional_text, set_text,
};
use crate::{
    config::{self, BodyEdit, FieldEdit, OperationEdit, Placed},
    model::{
        Body, Encoding, Location, Operation, Parameter, Response, Role, Server, Shape, Subject, TypeKind,
        is_json, placeholders, skeleton,
    },
};

impl Corrector<'_> {
    /// The index of the operation that has this id or this route.
    pub(super) fn find_operation(&self, name: &str) -> Option<usize> {
        let operations = &self.model.operations;
        let Some((method, path)) = config::route(name) else {
            return operations.iter().position(|operation| operation.id == name);
        };
        // Two routes may differ only in a final slash, so the exact one is looked for first.
        let spellings: [fn(&str) -> String; 2] = [skeleton, |path| skeleton(path.trim_end_matches('/'))];
        let mut ways =
            [false, true].into_iter().flat_map(|with_base| spellings.map(|spell| (with_base, spell)));
        ways.find_map(|(with_base, spell)| {
            operations.iter().position(|operation| {
                let base = if with_base { self.model.base_path_at(operation.server.as_ref()) } else { "" };
                operation.method == method
                    && path.strip_prefix(base).is_some_and(|path| spell(path) == spell(&operation.path))
            })
        })
    }

    pub(super) fn edit_operation(&mut self, name: &Placed, edit: &OperationEdit) {
        let index = match self.find_operation(name) {
            Some(index) => index,
            None if edit.add => match self.add_operation(name, edit) {
                Some(index) => index,
                None => return,
            },
            None => {
                let by_route = name.contains('/');
                let label = |operation: &Operation| match by_route {
                    true => operation.route(),
                    false => operation.id.clone(),
                };
                let known: Vec<String> = self.model.operations.iter().map(label).collect();
                return self.fail_to_find(name, "there is no operation", &known);
            }
        };
        if edit.drop {
            let dropped = self.model.operations.remove(index);
            self.model.examples.retain(|example| example.subject.operation() != Some(&dropped.id));
            self.state.spent.insert(name.place.clone());
            return;
        }

        let mut operation = self.model.operations[index].clone();
        if let Some(resource) = &edit.resource {
            operation.resource = self.resource(resource);
        }
        match edit.base_url.as_ref().map(split_base_url) {
            Some(Ok((origin, base_path))) => {
                let origin = origin.filter(|origin| Some(origin) != self.model.origin.as_ref());
                let is_outside = origin.is_some() || base_path != self.model.base_path;
                operation.server = is_outside.then_some(Server { origin, base_path });
            }
            Some(Err(error)) => self.fail(error),
            None => {}
        }
        set_line(&mut operation.summary, &edit.summary);
        set_text(&mut operation.description, &edit.description);
        set(&mut operation.deprecated, &edit.deprecated);
        set(&mut operation.access.open, &edit.open);
        set_optional_text(&mut operation.access.role, &edit.role);
        if let Some(scopes) = &edit.scopes {
            operation.access.scopes = scopes.iter().map(Placed::to_string).collect();
        }
        // Types that the entry makes are named after the operation's final name.
        let owner = edit.rename.as_deref().unwrap_or(&operation.id).to_owned();
        for (parameter, parameter_edit) in &edit.parameters {
            self.edit_parameter(&mut operation, &owner, parameter, parameter_edit);
        }
        if let Some(body) = &edit.body {
            self.edit_body(&mut operation, &owner, name, body);
        }
        self.edit_responses(&mut operation, &owner, name, &edit.responses);
        self.model.operations[index] = operation;
    }

    fn add_operation(&mut self, route: &Placed, edit: &OperationEdit) -> Option<usize> {
        let (method, path) = config::required_route(route).map_err(|error| self.fail(error)).ok()?;
        let path = match path.strip_prefix(&self.model.base_path) {
            Some(rest) if rest.starts_with('/') && edit.base_url.is_none() => rest.to_owned(),
            _ => path,
        };
        let words: Vec<&str> =
            path.split('/').filter(|part| !part.is_empty() && !part.contains('{')).collect();
        let wanted = format!("{} {}", method.as_str(), words.join(" ")).to_snake_case();
        let ids = (1..).map(|number| if number == 1 { wanted.clone() } else { format!("{wanted}_{number}") });
        let id = ids.into_iter().find(|id| self.model.operation(id).is_none())?;

        let first_word = words.first().copied().unwrap_or("api");
        let sibling =
            self.model.operations.iter().find(|other| other.path.split('/').nth(1) == Some(first_word));
        let resource = match sibling.map(|sibling| sibling.resource.clone()) {
            Some(resource) => resource,
            None => self.resource(edit.resource.as_ref().unwrap_or(&route.with_text(first_word))),
        };
        let parameters = placeholders(&path).map(|name| {
            let mut field = new_field(&route.with_text(name), Shape::String);
            field.required = true;
            Parameter { location: Location::Path, field, ..Parameter::default() }
        });
        let place = route.place.clone();
        let lists_success = edit.responses.iter().any(|(status, _)| status.starts_with(['2', '3']));
        let unknown =
            Response { status: 200, shape: Some(Shape::Any), place: place.clone(), ..Response::default() };
        self.model.operations.push(Operation {
            id,
            resource,
            method,
            parameters: parameters.collect(),
            responses: if lists_success { Vec::new() } else { vec![unknown] },
            path,
            place,
            ..Operation::default()
        });
        Some(self.model.operations.len() - 1)
    }

    fn edit_parameter(&mut self, operation: &mut Operation, owner: &str, name: &Placed, edit: &FieldEdit) {
        let parameters = &mut operation.parameters;
        let is_named = |parameter: &Parameter| match parameter.location {
            Location::Header => parameter.field.name.eq_ignore_ascii_case(name),
            _ => parameter.field.name == **name,
        };
        // One name may stand in two locations; `in` picks one, or else moves the only one.
        let in_place =
            parameters.iter().position(|known| is_named(known) && Some(known.location) == edit.location);
        let found = in_place.or_else(|| parameters.iter().position(is_named));
        let is_in_path = found.is_some_and(|index| parameters[index].location == Location::Path);
        let location = edit.location.or(found.map(|index| parameters[index].location)).unwrap_or_default();
        if is_in_path != (location == Location::Path)
            || (is_in_path && (edit.drop || edit.required == Some(false)))
        {
            let error = name.error(format!("the route decides whether `{name}` is a path parameter"));
            return self.fail(error.help("correct the route under `routes`"));
        }
        if location == Location::Header && !is_http_token(name) {
            return self.fail(name.error(format!("`{name}` cannot be a header's name")));
        }
        if let Some(fixed) =
            edit.fixed.as_ref().filter(|it| location == Location::Header && !is_header_value(it))
        {
            return self.fail(fixed.error("a header's value must be one line of ASCII"));
        }
        let index = match found {
            Some(index) => index,
            None if edit.add => {
                parameters.push(Parameter { field: new_field(name, Shape::String), ..Parameter::default() });
                parameters.len() - 1
            }
            None => {
                let known: Vec<String> = parameters.iter().map(|known| known.field.name.clone()).collect();
                return self.fail_to_find(name, &format!("`{}` has no parameter", operation.id), &known);
            }
        };
        if edit.drop {
            parameters.remove(index);
            self.state.spent.insert(name.place.clone());
            return;
        }
        let parameter = &mut parameters[index];
        parameter.location = location;
        set_optional_text(&mut parameter.fixed, &edit.fixed);
        set(&mut parameter.odata_filter, &edit.odata_filter);
        self.refuse_rust_type(edit);
        self.edit_field(&mut parameter.field, name, edit, owner, Some(&operation.resource));
    }

    pub(super) fn refuse_rust_type(&mut self, edit: &FieldEdit) {
        if let Some(rust_type) = &edit.rust_type {
            let error = rust_type.error("only a type or a field of one takes `rust_type`");
            self.fail(
                error.help("add a type with this `rust_type` under `types`, and name it here with `type`"),
            );
        }
    }

    fn edit_body(&mut self, operation: &mut Operation, owner: &str, name: &Placed, edit: &BodyEdit) {
        if edit.drop || edit.shape.as_deref() == Some("none") {
            if operation.body.take().is_some() {
                self.state.spent.insert(name.place.clone());
                self.forget_bodies(|subject| {
                    matches!(subject, Subject::Request { operation: id, .. } if *id == operation.id)
                });
            } else if edit.drop && !self.state.spent.contains(&name.place) {
                self.fail(name.error(format!("`{name}` has no request body to drop")));
            }
            return;
        }
        let (type_name, resource) = (format!("{owner} request"), Some(operation.resource.as_str()));
        let shape = match (&edit.shape, &operation.body, edit.fields.first()) {
            (Some(text), ..) => self.shape(text, &type_name, resource),
            (None, Some(body), _) if !self.is_shapeless(&body.shape) => Some(body.shape.clone()),
            (None, _, Some((first, _))) if self.state.checked => {
                let kind = TypeKind::default();
                Some(Shape::Named(self.make_type(first, &type_name, resource, Role::Body, kind)))
            }
            (None, Some(body), _) => Some(body.shape.clone()),
            (None, None, _) => {
                self.fail(
                    name.error(format!("`{name}` has no request body")).help("give it a `type` or `fields`"),
                );
                None
            }
        };
        let Some(shape) = shape else { return };
        self.edit_fields_of(&shape, &edit.fields);
        let new = Body { encodings: vec![Encoding::Json], place: name.place.clone(), ..Body::default() };
        let body = operation.body.get_or_insert(new);
        let (was_raw, first) = (body.encodings.contains(&Encoding::Raw), body.encoding());
        let is_raw = match self.underlying(&shape) {
            Shape::Binary => true,
            Shape::String if !edit.encodings.is_empty() => edit.encodings.contains(&Encoding::Raw),
            Shape::String => edit.media_type.as_ref().map_or(was_raw, |media_type| !is_json(media_type)),
            _ => false,
        };
        if !edit.encodings.is_empty() {
            body.encodings.clone_from(&edit.encodings);
        } else if is_raw != was_raw {
            body.encodings = vec![if is_raw { Encoding::Raw } else { Encoding::Json }];
        } else if let Some(named) =
            edit.media_type.as_deref().map(Encoding::of).filter(|named| !is_raw && *named != Encoding::Raw)
        {
            body.encodings.retain(|other| *other != named);
            body.encodings.insert(0, named);
        }
        // The pages' media type was that of the encoding that has gone.
        if body.encoding() != first {
            body.media_type = None;
        }
        self.set_media_type(&mut body.media_type, &edit.media_type);
        let usual = body.encoding().media_type();
        body.media_type.take_if(|media_type| media_type == usual);
        if let Some(wrong) =
            edit.media_type.as_ref().filter(|it| !is_raw && Encoding::of(it) != body.encoding())
        {
            let error = wrong.error(format!("the body of `{name}` cannot be written as `{wrong}`"));
            self.fail(
                error
                    .help("give it `type: string` or `type: file` to send it as it is, or other `encodings`"),
            );
        }
        if body.encodings.contains(&Encoding::Raw) != is_raw {
            let error = name.error(format!(
                "the body of `{name}` must be `raw` if it is a `file`, and only then or as a `string`"
            ));
            self.fail(error.help("for a file among other fields, add a field of type `file`"));
        }
        let holds_file = |edit: &FieldEdit| matches!(edit.shape.as_deref(), Some("file" | "file[]"));
        if edit.fields.iter().any(|(_, edit)| holds_file(edit))
            && !body.encodings.contains(&Encoding::Multipart)
        {
            body.encodings.push(Encoding::Multipart);
        }
        body.shape = shape;
    }

    /// Whether nothing is known about the keys of a body with this shape.
    pub(super) fn is_shapeless(&self, shape: &Shape) -> bool {
        [Shape::Any, Shape::map(Shape::Any)].contains(&self.underlying(shape))
    }

    /// Keeps the examples of messages that turn out to have no body, without their bodies.
    pub(super) fn forget_bodies(&mut self, is_bodiless: impl Fn(&Subject) -> bool) {
        for example in self.model.examples.iter_mut().filter(|example| is_bodiless(&example.subject)) {
            (example.body, example.converted) = (None, None);
        }
    }

    pub(super) fn rename_operations(&mut self) {
        let edits = self.config.operations.iter();
        let renames: Vec<(usize, &Placed)> = edits
            .filter_map(|(name, edit)| Some((self.find_operation(name)?, edit.rename.as_ref()?)))
            .collect();
        let old_ids: Vec<String> =
            renames.iter().map(|(index, _)| self.model.operations[*index].id.clone()).collect();
        renames.iter().for_each(|(index, new)| self.model.operations[*index].id = new.to_string());
        for example in &mut self.model.examples {
            if let Subject::Request { operation, .. } | Subject::Response { operation, .. } =
                &mut example.subject
                && let Some(index) = old_ids.iter().rposition(|old| old == operation)
            {
                *operation = renames[index].1.to_string();
            }
        }
        for (_, new) in renames {
            if !new.starts_with(char::is_alphabetic) || new.to_snake_case() != **new {
                let error = new.error(format!("`{new}` cannot be an operation's name"));
                self.fail(error.help("write it like `list_orders`"));
            } else if self.model.operations.iter().filter(|operation| operation.id == **new).count() > 1 {
                self.fail(new.error(format!("there is already an operation `{new}`")));
            }
        }
    }
}

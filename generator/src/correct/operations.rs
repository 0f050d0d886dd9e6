//! The `operations` section.

use heck::ToSnakeCase;

use super::{Corrector, api::split_base_url, fields::new_field, set, set_line, set_optional_text, set_text};
use crate::{
    config::{self, OperationEdit, Placed},
    model::{Location, Operation, Parameter, Response, Server, Shape, Subject, placeholders, skeleton},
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
        self.take_content_type(&mut operation, &owner, name, edit);
        let is_open_anyway = self.model.auth.is_empty() && self.model.also_auth.is_empty();
        let keys = [("open", edit.open == Some(false) && is_open_anyway)];
        self.warn_of_keys(name, &keys, "the API has no credential", "say how one is sent under `api.auth`");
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

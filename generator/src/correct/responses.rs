//! Edits to an operation's responses and paging.

use super::{Corrector, fields::new_field, is_http_token, set_optional_text, set_text};
use crate::{
    Error,
    config::{Entries, FieldEdit, OrShort, PagingEdit, Placed, ResponseEdit},
    model::{Location, Model, Operation, Paging, Response, Role, Shape, Subject, TypeKind},
};

impl Corrector<'_> {
    pub(super) fn edit_responses(
        &mut self,
        operation: &mut Operation,
        owner: &str,
        name: &Placed,
        edits: &Entries<OrShort<ResponseEdit>>,
    ) {
        // An added operation has only the responses that its entry lists.
        let is_added = operation.place == name.place;
        for (written, edit) in edits {
            let Some(mut response) = self.take_response(operation, written, edit, is_added) else { continue };
            let is_its_example = |subject: &Subject| is_response(subject, &operation.id, response.status);
            if edit.drop {
                self.model.examples.retain(|example| !is_its_example(&example.subject));
                self.state.spent.insert(written.place.clone());
                continue;
            }
            let (type_name, resource) = (format!("{owner} response"), Some(operation.resource.as_str()));
            match &edit.shape {
                Some(text) if &**text == "none" => {
                    self.forget_bodies(is_its_example);
                    response.shape = None;
                }
                Some(text) => response.shape = self.shape(text, &type_name, resource).or(response.shape),
                None => {}
            }
            if let Some((first, _)) = edit.fields.first()
                && self.state.checked
                && response.shape.as_ref().is_none_or(|shape| self.is_shapeless(shape))
            {
                let id = self.make_type(first, &type_name, resource, Role::Body, TypeKind::default());
                response.shape = Some(Shape::Named(id));
            }
            self.edit_fields_of(response.shape.as_ref().unwrap_or(&Shape::Any), &edit.fields);
            set_text(&mut response.description, &edit.description);
            self.set_media_type(&mut response.media_type, &edit.media_type);
            response.media_type.take_if(|media_type| media_type == "application/json");
            for (header, header_edit) in &edit.headers {
                self.edit_header(&mut response, header, header_edit, owner, resource);
            }
            operation.responses.push(response);
        }
        operation.responses.sort_by_key(|response| response.status);
        if !operation.responses.iter().any(|response| response.status < 400) {
            let error = name.error(format!("`{name}` would have no response below 400"));
            self.fail(error.help("add one, or drop the operation"));
        }
    }

    /// Takes the response that an entry names out of the operation, with its corrected status.
    fn take_response(
        &mut self,
        operation: &mut Operation,
        written: &Placed,
        edit: &ResponseEdit,
        is_added: bool,
    ) -> Option<Response> {
        let old = status(written).map_err(|error| self.fail(error)).ok()?;
        let new = edit.status.as_ref().map_or(Ok(old), status).map_err(|error| self.fail(error)).ok()?;
        let is_moved = new != old && self.state.spent.contains(&written.place);
        let current = if is_moved { new } else { old };
        let mut response = match operation.responses.iter().position(|known| known.status == current) {
            Some(index) => operation.responses.remove(index),
            None if edit.add || is_added => Response { place: written.place.clone(), ..Response::default() },
            None => {
                let known: Vec<_> =
                    operation.responses.iter().map(|known| known.status.to_string()).collect();
                self.fail_to_find(written, &format!("`{}` has no response", operation.id), &known);
                return None;
            }
        };
        response.status = new;
        if new != current {
            // It takes the place of any response that had the right status.
            operation.responses.retain(|other| other.status != new);
            self.state.spent.insert(written.place.clone());
            for example in &mut self.model.examples {
                if let Subject::Response { operation: id, status, .. } = &mut example.subject
                    && (id.as_str(), *status) == (&operation.id, old)
                {
                    *status = new;
                }
            }
        }
        Some(response)
    }

    fn edit_header(
        &mut self,
        response: &mut Response,
        name: &Placed,
        edit: &FieldEdit,
        owner: &str,
        resource: Option<&str>,
    ) {
        let headers = &mut response.headers;
        let index = match headers.iter().position(|header| header.name.eq_ignore_ascii_case(name)) {
            Some(index) => index,
            None if !is_http_token(name) => {
                return self.fail(name.error(format!("`{name}` cannot be a header's name")));
            }
            None if edit.add => {
                headers.push(new_field(name, Shape::String));
                headers.len() - 1
            }
            None => {
                let known: Vec<String> = headers.iter().map(|header| header.name.clone()).collect();
                return self.fail_to_find(
                    name,
                    &format!("response {} has no header", response.status),
                    &known,
                );
            }
        };
        if edit.drop {
            headers.remove(index);
            self.state.spent.insert(name.place.clone());
            return;
        }
        self.refuse_parameter_keys(name, edit);
        self.refuse_rust_type(edit);
        self.edit_field(&mut headers[index], name, edit, owner, resource);
    }

    /// Runs once the shapes are final, because paging leads through them.
    pub(super) fn apply_paging(&mut self) {
        let config = self.config;
        for (name, edit) in &config.operations {
            let (Some(index), Some(paging)) = (self.find_operation(name), &edit.paging) else { continue };
            match edited_paging(self.model, &self.model.operations[index], name, paging) {
                Ok(paging) => self.model.operations[index].paging = paging,
                Err(error) => self.fail(error),
            }
        }
    }
}

fn is_response(subject: &Subject, id: &str, wanted: u16) -> bool {
    matches!(subject, Subject::Response { operation, status, .. } if operation == id && *status == wanted)
}

fn status(written: &Placed) -> Result<u16, Error> {
    let status = written.parse().ok().filter(|status| (200..600).contains(status));
    status.ok_or_else(|| written.error(format!("`{written}` is not a status from 200 to 599")))
}

fn edited_paging(
    model: &Model,
    operation: &Operation,
    name: &Placed,
    edit: &PagingEdit,
) -> Result<Option<Paging>, Error> {
    if edit.drop {
        return match operation.paging {
            Some(_) => Ok(None),
            None => Err(name.error(format!("`{name}` has no paging to drop"))),
        };
    }
    let keys = |path: &[Placed]| path.iter().map(Placed::to_string).collect::<Vec<_>>();
    let mut paging = operation.paging.clone().unwrap_or_default();
    paging.items = edit.items.as_deref().map_or(paging.items, keys);
    paging.next_link = edit.next_link.as_deref().map(keys).or(paging.next_link);
    set_optional_text(&mut paging.page_parameter, &edit.page_parameter);
    match paging_fault(model, operation, &paging) {
        Some(fault) => Err(name.error(format!("cannot page through `{name}`: {fault}"))),
        None => Ok(Some(paging)),
    }
}

/// Why a client could not follow `paging`.
pub(super) fn paging_fault(model: &Model, operation: &Operation, paging: &Paging) -> Option<String> {
    let shape_at = |path: &[String]| {
        let body = operation.responses.iter().find(|response| response.status < 400)?.shape.as_ref()?;
        path.iter().try_fold(model.underlying(body), |shape, key| {
            let Shape::Named(id) = shape else { return None };
            let field = model.types.get(id)?.fields().iter().find(|field| field.name == *key)?;
            Some(model.underlying(&field.shape))
        })
    };
    let is_query_parameter = |name: &str| {
        operation.parameters.iter().any(|known| known.location == Location::Query && known.field.name == name)
    };
    if !matches!(shape_at(&paging.items), Some(Shape::Array(_))) {
        return Some(format!(
            "`items: [{}]` does not lead to an array in its response",
            paging.items.join(", ")
        ));
    }
    match (&paging.next_link, &paging.page_parameter) {
        (Some(path), _) if !matches!(shape_at(path), Some(Shape::String | Shape::Link(_))) => Some(format!(
            "`next_link: [{}]` does not lead to a string or a link in its response",
            path.join(", ")
        )),
        (_, Some(name)) if !is_query_parameter(name) => Some(format!("it has no query parameter `{name}`")),
        (None, None) => Some("it needs `next_link` or `page_parameter`".to_owned()),
        _ => None,
    }
}

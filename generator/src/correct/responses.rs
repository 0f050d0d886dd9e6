//! Edits to an operation's responses.

use super::{Corrector, fields::new_field, is_http_token, set_text};
use crate::{
    Error,
    config::{AlternativeEdit, Entries, FieldEdit, OrShort, Placed, ResponseEdit},
    model::{Alternative, Framing, Method, Operation, Response, Role, Shape, Subject, TypeKind, is_json},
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
            for (media_type, other) in &edit.other_media_types {
                self.edit_alternative(&mut response, media_type, other, owner, resource);
            }
            let own = response.sent_as().to_owned();
            response.alternatives.retain(|other| !other.media_type.eq_ignore_ascii_case(&own));
            self.warn_of_response_keys(&response, operation.method, written, edit);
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

    fn edit_alternative(
        &mut self,
        response: &mut Response,
        name: &Placed,
        edit: &AlternativeEdit,
        owner: &str,
        resource: Option<&str>,
    ) {
        let found =
            response.alternatives.iter().position(|known| known.media_type.eq_ignore_ascii_case(name));
        if edit.drop {
            if let Some(index) = found {
                response.alternatives.remove(index);
                self.state.spent.insert(name.place.clone());
            } else if !self.state.spent.contains(&name.place) {
                let known = response.alternatives.iter().map(|known| known.media_type.as_str());
                self.fail(name.unknown(&format!("response {} does not come as", response.status), known));
            }
            return;
        }
        let mut media_type = None;
        self.set_media_type(&mut media_type, &Some(name.clone()));
        let shape = edit.shape.as_ref().map(|text| self.shape(text, &format!("{owner} {name}"), resource));
        let fault = match &shape {
            Some(None) => return,
            None => "it needs a `type`",
            _ if response.status >= 300 => "only a success can be asked for in another media type",
            _ if response.shape.is_none() => "the response has no body of its own",
            _ if response.sent_as().eq_ignore_ascii_case(name) => "that is the response's own `media_type`",
            Some(Some(shape)) if !self.can_read(shape, name) => {
                "what is not JSON must be a `string` or a `file`"
            }
            Some(Some(shape)) => {
                let Some(media_type) = media_type else { return };
                let new = Alternative {
                    media_type,
                    shape: shape.clone(),
                    example: None,
                    place: name.place.clone(),
                };
                return match found {
                    Some(index) => response.alternatives[index].shape = new.shape,
                    None => response.alternatives.push(new),
                };
            }
        };
        self.fail(name.error(format!("response {} cannot also come as `{name}`: {fault}", response.status)));
    }

    /// Whether a client can read a value of this shape, or a series of them, in this media type.
    fn can_read(&self, shape: &Shape, media_type: &str) -> bool {
        is_json(media_type)
            || Framing::of(media_type).is_some()
            || matches!(self.model.underlying(shape), Shape::Any | Shape::String | Shape::Binary)
    }

    fn warn_of_response_keys(
        &mut self,
        response: &Response,
        method: Method,
        name: &Placed,
        edit: &ResponseEdit,
    ) {
        let has_media_type = edit.media_type.is_some();
        let Some(shape) = &response.shape else {
            return self.warn_of_keys(
                name,
                &[("media_type", has_media_type)],
                "it has no body",
                "give it a `type`",
            );
        };
        let is_typed = edit.shape.is_some() || !edit.fields.is_empty();
        if method == Method::Head || matches!(response.status, 204 | 205 | 304) {
            let keys = [("type", edit.shape.is_some()), ("fields", !edit.fields.is_empty())];
            self.warn_of_keys(
                name,
                &keys,
                "HTTP gives this response no body",
                "write `none`, or correct its `status`",
            );
        } else if (has_media_type || is_typed) && !self.can_read(shape, response.sent_as()) {
            let message = format!("{} cannot be read from `{}`", shape.describe(), response.sent_as());
            self.warn(
                name,
                message,
                "give the response `type: string` or `type: file`, or a `media_type` of JSON",
            );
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
        self.warn_of_member_keys(name, edit);
        self.edit_field(&mut headers[index], name, edit, owner, resource);
    }
}

fn is_response(subject: &Subject, id: &str, wanted: u16) -> bool {
    matches!(subject, Subject::Response { operation, status, .. } if operation == id && *status == wanted)
}

fn status(written: &Placed) -> Result<u16, Error> {
    let status = written.parse().ok().filter(|status| (200..600).contains(status));
    status.ok_or_else(|| written.error(format!("`{written}` is not a status from 200 to 599")))
}

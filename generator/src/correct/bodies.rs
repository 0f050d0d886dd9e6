//! An operation's request body.

use super::{Corrector, parameters::is_content_type, set};
use crate::{
    config::{BodyEdit, FieldEdit, OperationEdit, Placed},
    model::{
        Body, Encoding, Framing, Location, Method, Operation, Role, Shape, Style, Subject, TypeKind, is_json,
    },
};

impl Corrector<'_> {
    /// Makes a fixed `Content-Type` the media type of the body, which is where a client takes it from.
    pub(super) fn take_content_type(
        &mut self,
        operation: &mut Operation,
        owner: &str,
        name: &Placed,
        edit: &OperationEdit,
    ) {
        let entry = edit.parameters.iter().find(|(header, edit)| is_content_type(header, edit) && !edit.drop);
        let Some(fixed) = entry.and_then(|(_, edit)| edit.fixed.as_ref()) else { return };
        let idle = format!("`{name}` does not send this `Content-Type`");
        let Some(body) = &operation.body else {
            return self.warn(
                fixed,
                format!("{idle}: it has no body"),
                "give it a `body`, or take the entry out",
            );
        };
        let shape = self.underlying(&body.shape);
        let stated = edit.body.as_ref().and_then(|body| body.media_type.as_deref());
        let encodings = edit.body.as_ref().map(|body| body.encodings.clone()).unwrap_or_default();
        let encoding = encoding_as(&shape, fixed);
        let is_text = shape == Shape::String && (encodings.is_empty() || encodings.contains(&Encoding::Raw));
        let can_be = encoding != Encoding::Raw && encodings.first().is_none_or(|first| *first == encoding);
        if stated.is_some_and(|stated| stated != &**fixed) {
            self.warn(fixed, format!("{idle}: its body has another `media_type`"), "take one of the two out");
        } else if fixed.contains('/') && (shape == Shape::Binary || is_text || can_be) {
            // The client chooses a multipart body's boundary.
            let text = if can_be && encoding == Encoding::Multipart { fixed.split(';').next() } else { None };
            let media_type = Some(fixed.with_text(text.unwrap_or(fixed)));
            self.edit_body(
                operation,
                owner,
                name,
                &BodyEdit { media_type, encodings, ..BodyEdit::default() },
            );
        } else {
            let help = "give the body `type: string` or `type: file` to send it as it is";
            self.warn(fixed, format!("{idle}: its body cannot be written so"), help);
        }
        operation.parameters.retain(|it| {
            it.location != Location::Header || !it.field.name.eq_ignore_ascii_case("content-type")
        });
    }

    pub(super) fn edit_body(
        &mut self,
        operation: &mut Operation,
        owner: &str,
        name: &Placed,
        edit: &BodyEdit,
    ) {
        if edit.removes() {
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
        // A style belongs to this body, and the rest to its type.
        let mut fields = edit.fields.clone();
        fields.0.iter_mut().for_each(|(_, field)| field.0.style = None);
        self.edit_fields_of(&shape, &fields);
        let underlying = self.underlying(&shape);
        let new = Body { encodings: vec![Encoding::Json], place: name.place.clone(), ..Body::default() };
        let body = operation.body.get_or_insert(new);
        let (was_raw, first) = (body.encodings.contains(&Encoding::Raw), body.encoding());
        let is_raw = match underlying {
            Shape::Binary => true,
            Shape::String if !edit.encodings.is_empty() => edit.encodings.contains(&Encoding::Raw),
            Shape::String => edit.media_type.as_ref().map_or(was_raw, |media_type| !is_json(media_type)),
            _ => false,
        };
        let named = edit.media_type.as_deref().map(|it| encoding_as(&underlying, it));
        let named = named.filter(|named| !is_raw && *named != Encoding::Raw);
        if !edit.encodings.is_empty() {
            body.encodings.clone_from(&edit.encodings);
        } else if is_raw != was_raw {
            body.encodings = vec![if is_raw { Encoding::Raw } else { named.unwrap_or(Encoding::Json) }];
        } else if named == Some(Encoding::Lines)
            || (first == Encoding::Lines && !matches!(underlying, Shape::Array(_)))
        {
            body.encodings = vec![named.unwrap_or(Encoding::Json)];
        } else if let Some(named) = named {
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
            edit.media_type.as_ref().filter(|it| !is_raw && encoding_as(&underlying, it) != body.encoding())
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
        set(&mut body.optional, &edit.optional);
        set(&mut body.merges, &edit.merges);
        self.require_fit(body, operation.method, name, edit);
        for (field, field_edit) in &edit.fields {
            field_edit.style.into_iter().for_each(|style| self.set_style(body, field, style));
        }
    }

    /// Holds the keys that say how a body is sent against its shape.
    fn require_fit(&mut self, body: &Body, method: Method, name: &Placed, edit: &BodyEdit) {
        let shape = self.underlying(&body.shape);
        let subject = format!("the body of `{name}` is {}", shape.describe());
        if edit.encodings.contains(&Encoding::Lines) && !matches!(shape, Shape::Array(_)) {
            let error = name.error(format!("{subject}, so it cannot be sent as `lines`"));
            self.fail(error.help("give it a `type` such as `Event[]`"));
        }
        let has_no_names = matches!(shape, Shape::Array(_) | Shape::Tuple(_))
            || (shape != Shape::Any && shape != Shape::Binary && self.model.is_scalar(&shape));
        if has_no_names && body.can_be_form() && (!edit.encodings.is_empty() || edit.media_type.is_some()) {
            let message = format!("{subject}, so it has no fields to send as a form");
            self.warn(name, message, "give it an object type, or other `encodings`");
        }
        if edit.merges.is_some() && method != Method::Put {
            let error = name.error(format!("`{name}` is no PUT, so its body takes no `merges`"));
            self.fail(error.help("a PATCH always merges, and other methods never do"));
        } else if edit.merges == Some(true)
            && !matches!(self.model.kind_of(&shape), Some(TypeKind::Object(_)))
        {
            let error = name.error(format!("{subject}, so it has no fields to merge"));
            self.fail(error.help("give it an object type, or take `merges` out"));
        }
    }

    fn set_style(&mut self, body: &mut Body, name: &Placed, style: Style) {
        let field = match self.model.kind_of(self.model.underlying(&body.shape)) {
            Some(TypeKind::Object(fields)) => fields.iter().find(|field| field.name == **name),
            _ => None,
        };
        let Some(shape) = field.map(|field| field.shape.clone()).filter(|_| body.can_be_form()) else {
            let error = name.error(format!("`{name}` is no top field of a form, so it takes no `style`"));
            return self
                .fail(error.help("a style is for a body with `form` or `multipart` among its `encodings`"));
        };
        self.require_style(name, &shape, Location::Query, style);
        match style {
            Style::Repeated => body.styles.remove(&**name),
            _ => body.styles.insert(name.to_string(), style),
        };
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
}

/// How a value of this shape is written in a body of this media type.
fn encoding_as(shape: &Shape, media_type: &str) -> Encoding {
    match (shape, Framing::of(media_type)) {
        (Shape::Array(_), Some(Framing::Lines)) => Encoding::Lines,
        (_, Some(_)) => Encoding::Raw,
        (_, None) => Encoding::of(media_type),
    }
}

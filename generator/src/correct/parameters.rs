//! An operation's parameters, and the styles that they share with the fields of forms.

use super::{
    Corrector, api::carrier, fields::new_field, is_header_value, is_http_token, set, set_optional_text,
};
use crate::{
    config::{Entries, FieldEdit, OrShort, Placed},
    model::{Location, Operation, Origin, Parameter, Shape, Style},
};

impl Corrector<'_> {
    pub(super) fn edit_parameter(
        &mut self,
        operation: &mut Operation,
        owner: &str,
        name: &Placed,
        edit: &FieldEdit,
    ) {
        let parameters = &mut operation.parameters;
        let is_named = |parameter: &Parameter| match parameter.location {
            Location::Header => parameter.field.name.eq_ignore_ascii_case(name),
            _ => parameter.field.name == **name,
        };
        let has_brackets = |parameter: &Parameter| parameter.field.name.strip_suffix("[]") == Some(name);
        // One name may stand in two locations; `in` picks one, or else moves the only one.
        let in_place =
            parameters.iter().position(|known| is_named(known) && Some(known.location) == edit.location);
        let found = in_place.or_else(|| parameters.iter().position(is_named));
        let found = found.or_else(|| parameters.iter().position(has_brackets).filter(|_| !edit.add));
        let member = parameters
            .iter()
            .find_map(|it| Some((it, name.strip_prefix(&it.field.name)?.strip_prefix('.')?)));
        if let Some((object, rest)) = member.filter(|_| found.is_none() && !edit.add) {
            let edit = OrShort(FieldEdit { location: None, ..edit.clone() });
            return self.edit_fields_of(&object.field.shape, &Entries(vec![(name.with_text(rest), edit)]));
        }
        // The pages list it as a parameter, and it was read as a credential.
        let mut credentials = self.model.also_auth.iter().map(carrier);
        let credential =
            credentials.find(|(_, own)| own.eq_ignore_ascii_case(name)).map(|(location, _)| location);
        let is_in_path = found.is_some_and(|index| parameters[index].location == Location::Path);
        let location = edit.location.or(found.map(|index| parameters[index].location)).or(credential);
        let location =
            location.or(is_content_type(name, edit).then_some(Location::Header)).unwrap_or_default();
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
            None if edit.add || credential.is_some() || is_content_type(name, edit) => {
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
        if let Some(style) = edit.style {
            parameter.style = style;
            // Or an untyped one would be made a string.
            if style == Style::Json && self.state.checked {
                parameter.field.origin = Origin::Configured;
            }
            self.require_style(name, &parameter.field.shape, location, style);
            if parameter.fixed.is_some() {
                self.fail(
                    name.error(format!("`{name}` is fixed, so it takes no `style`"))
                        .help("spell the value in `fixed`"),
                );
            }
        }
        self.warn_of_parameter_keys(parameter, name, edit);
    }

    pub(super) fn refuse_rust_type(&mut self, edit: &FieldEdit) {
        if let Some(rust_type) = &edit.rust_type {
            let error = rust_type.error("only a type or a field of one takes `rust_type`");
            self.fail(
                error.help("add a type with this `rust_type` under `types`, and name it here with `type`"),
            );
        }
    }

    fn warn_of_parameter_keys(&mut self, parameter: &Parameter, name: &Placed, edit: &FieldEdit) {
        self.warn_of_member_keys(name, edit);
        let is_filter = edit.odata_filter == Some(true);
        let keys = [("odata_filter", is_filter && parameter.location != Location::Query)];
        self.warn_of_keys(name, &keys, "it is not in the query", "write `in: query`, or take the key out");
        if parameter.fixed.is_none() {
            return;
        }
        let keys = [
            ("odata_filter", is_filter),
            ("rename", edit.rename.is_some()),
            ("default", edit.default.is_some()),
            ("required", edit.required == Some(false)),
            ("one_of", !edit.one_of.is_empty()),
        ];
        self.warn_of_keys(
            name,
            &keys,
            "it is fixed, so a caller never gives it",
            "take out this key, or `fixed`",
        );
        let is = |header: &str| parameter.location == Location::Header && name.eq_ignore_ascii_case(header);
        let keys = [("fixed", edit.fixed.is_some() && is("host"))];
        self.warn_of_keys(name, &keys, "the URL decides it", "name the host in `base_url`");
        let keys = [("fixed", edit.fixed.is_some() && is("content-length"))];
        self.warn_of_keys(name, &keys, "the body decides it", "write `drop: true`, or take the entry out");
    }

    /// Fails unless a value of this shape can be written so. A form's fields count as those of a query.
    pub(super) fn require_style(&mut self, name: &Placed, shape: &Shape, location: Location, style: Style) {
        let (is_list, has_parts) = (self.model.is_scalar_list(shape), !self.model.is_scalar(shape));
        let is_in_query = location == Location::Query;
        let (suits, needs) = match style {
            Style::Slashes => (location == Location::Path && !has_parts, "a path parameter of one value"),
            Style::Json => (*self.model.underlying(shape) != Shape::Binary, "a value that is no file"),
            Style::Commas | Style::Spaces | Style::Pipes => (is_list, "an array of scalars"),
            // It is the default, so it also undoes any other.
            Style::Repeated => (location == Location::Path || has_parts, "an array or an object"),
            Style::Brackets | Style::Indexed | Style::Dots => {
                (is_in_query && has_parts, "an array or an object in a query or a form")
            }
        };
        if !suits {
            let place = format!("{location:?}").to_lowercase();
            let place = if is_in_query { String::new() } else { format!(" in the {place}") };
            let error = name
                .error(format!("this `style` is for {needs}, and `{name}` is {}{place}", shape.describe()));
            self.fail(error.help("give it a `type` such as `string[]`, or another style"));
        }
    }
}

/// Whether the entry is a fixed `Content-Type`, which is another way to give the body's media type.
pub(super) fn is_content_type(name: &Placed, edit: &FieldEdit) -> bool {
    name.eq_ignore_ascii_case("content-type")
        && edit.fixed.is_some()
        && edit.location.is_none_or(|it| it == Location::Header)
}

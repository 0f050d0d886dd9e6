//! Forms.

use serde::Serialize;

use super::Error;
use super::fields::{Styles, fields};
use super::payload::Payload;
use super::style::{Leaf, json_text};

impl Payload {
    pub(crate) fn form(body: &(impl Serialize + ?Sized), styles: Styles<'_>) -> Result<Self, Error> {
        let mut form = form_urlencoded::Serializer::new(String::new());
        for (name, leaf) in fields(&json_text(body)?, styles)? {
            match leaf {
                Leaf::Text(text) => form.append_pair(&name, &text),
                Leaf::Json(json) => form.append_pair(&name, json),
                Leaf::EmptyList => form.append_pair(&name, ""),
                Leaf::File(_) => {
                    return Err(Error::invalid(format!("`{name}` is a file, which this form cannot hold")));
                }
            };
        }
        Self::bytes("application/x-www-form-urlencoded", form.finish())
    }
}

//! A JSON body as the code that a user would write for it: constructors, setters and enum variants.

use std::collections::BTreeSet;

use proc_macro2::{Ident, Literal as Token, TokenStream};
use quote::quote;
use serde_json::{Map, Value};

use super::super::{context::Context, names, shapes::Presence};
use crate::model::{Enum, Field, Shape, TypeDef, TypeId, TypeKind};

/// Statements that make `body`, with their imports. None where a part of the value has no such spelling.
pub(super) fn body(cx: &Context, library: &TokenStream, shape: &Shape, value: &Value) -> Option<TokenStream> {
    let Shape::Named(id) = cx.resolve(shape) else { return None };
    let def = cx.model.types.get(id).filter(|def| matches!(def.kind, TypeKind::Object(_)))?;
    let mut members = value.as_object()?.clone();
    let mut cleared = Vec::new();
    for field in def.fields().iter().filter(|field| Presence::of(def, field) == Presence::Patch) {
        if members.get(&field.name) == Some(&Value::Null) {
            members.shift_remove(&field.name);
            cleared.push(cx.names.field(id, &field.name));
        }
    }
    let mut builder = Builder { cx, library, imports: BTreeSet::new() };
    let made = builder.value(shape, &members.into())?;
    let (imports, mutable) = (builder.imports, (!cleared.is_empty()).then(|| quote!(mut)));
    Some(quote! {
        use #library::types::{#(#imports),*};
        let #mutable body = #made;
        #(body.#cleared = #library::Patch::Null;)*
    })
}

struct Builder<'a> {
    cx: &'a Context<'a>,
    library: &'a TokenStream,
    imports: BTreeSet<Ident>,
}

impl Builder<'_> {
    /// An argument for a setter, which converts strings and collects arrays.
    fn argument(&mut self, owner: &TypeId, field: &Field, value: &Value) -> Option<TokenStream> {
        if self.cx.field_rust_path(owner, &field.name).is_some() {
            return None;
        }
        match (&field.shape, value) {
            (Shape::Array(item), Value::Array(items)) if !items.is_empty() && **item != Shape::Any => {
                let items = items.iter().map(|value| self.value(item, value)).collect::<Option<Vec<_>>>()?;
                Some(quote!([#(#items),*]))
            }
            (shape, value) => self.value(shape, value),
        }
    }

    /// An expression that converts into the shape's type.
    fn value(&mut self, shape: &Shape, value: &Value) -> Option<TokenStream> {
        let library = self.library;
        Some(match (self.cx.resolve(shape), value) {
            (Shape::String | Shape::Any, Value::String(text)) => quote!(#text),
            (Shape::Boolean | Shape::Any, Value::Bool(value)) => quote!(#value),
            (Shape::Integer, Value::Number(number)) => integer(number.as_i64()?),
            (Shape::Unsigned, Value::Number(number)) => {
                let number = Token::u64_unsuffixed(number.as_u64()?);
                quote!(#number)
            }
            (Shape::LocalDateTime, Value::String(text)) => quote!(#text.parse::<#library::LocalDateTime>()?),
            (Shape::DecimalString, Value::String(text)) => quote!(#text.parse::<#library::DecimalString>()?),
            (Shape::Number, Value::Number(number)) => {
                let number = Token::f64_unsuffixed(number.as_f64()?);
                quote!(#number)
            }
            (Shape::DateTime, Value::String(text)) => quote!(#text.parse::<#library::DateTime>()?),
            (Shape::Date, Value::String(text)) => quote!(#text.parse::<#library::Date>()?),
            (Shape::Link(_), Value::Object(link)) if link.len() == 1 => {
                let href = link.get("href")?.as_str()?;
                quote!(#href)
            }
            (Shape::Map(item), Value::Object(members)) if matches!(**item, Shape::String | Shape::Any) => {
                let (keys, values) = (members.keys(), members.values().map(|value| self.value(item, value)));
                let values = values.collect::<Option<Vec<_>>>()?;
                quote!([#((#keys.into(), #values.into())),*])
            }
            (Shape::Named(id), _) if self.cx.rust_path(id).is_none() => {
                let def = self.cx.model.types.get(id)?;
                let made = match &def.kind {
                    TypeKind::Enum(values) => variant(values, value)?,
                    TypeKind::Object(_) => self.object(id, def, value.as_object()?)?,
                    TypeKind::Tagged(_) | TypeKind::Alias(_) => return None,
                };
                let name = self.cx.names.ty(id);
                self.imports.insert(name.clone());
                quote!(#name::#made)
            }
            _ => return None,
        })
    }

    fn object(&mut self, id: &TypeId, def: &TypeDef, members: &Map<String, Value>) -> Option<TokenStream> {
        let (mut presets, mut required, mut setters) = (0, Vec::new(), Vec::new());
        for field in def.fields() {
            let value = members.get(&field.name);
            if let Some(tag) = self.cx.preset(id, field) {
                // `new` sets it, so it must be the value's.
                presets += usize::from(*value? == Value::from(tag));
            } else if Presence::of(def, field) == Presence::Required {
                required.push(self.argument(id, field, value?)?);
            } else if let Some(value) = value {
                let (setter, argument) =
                    (names::setter(&self.cx.names.field(id, &field.name)), self.argument(id, field, value)?);
                setters.push(quote!(.#setter(#argument)));
            }
        }
        (presets + required.len() + setters.len() == members.len())
            .then(|| quote!(new(#(#required),*) #(#setters)*))
    }
}

fn integer(number: i64) -> TokenStream {
    let number = Token::i64_unsuffixed(number);
    quote!(#number)
}

fn variant(values: &Enum, value: &Value) -> Option<TokenStream> {
    let index = values.values.iter().position(|known| serde_json::json!(known.value) == *value)?;
    let name = names::variants(values).swap_remove(index);
    Some(quote!(#name))
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;
    use crate::{emit::Options, model::Model};

    fn code(value: &Value) -> Option<String> {
        let red = json!({"value": "dark-red", "place": {"file": "", "line": 1, "column": 1}});
        let model: Model = serde_json::from_value(json!({"types": {
            "Book": {"kind": {"object": [
                {"name": "title", "shape": "string", "required": true},
                {"name": "colours", "shape": {"array": {"named": "Colour"}}},
                {"name": "note", "shape": "string", "nullable": true},
            ]}},
            "Colour": {"kind": {"enum": {"values": [red]}}},
        }}))
        .unwrap();
        let options = Options::default();
        let cx = Context::new(&model, &options).unwrap();
        body(&cx, &quote!(shop), &Shape::Named("Book".into()), value)
            .map(|code| code.to_string().replace(' ', ""))
    }

    #[test]
    fn a_body_is_built_with_its_types() {
        let expected = concat!(
            "useshop::types::{Book,Colour};",
            r#"letmutbody=Book::new("Emma").with_colours([Colour::DarkRed]);"#,
            "body.note=shop::Patch::Null;",
        );
        assert_eq!(code(&json!({"colours": ["dark-red"], "note": null, "title": "Emma"})).unwrap(), expected);
    }

    #[test]
    fn no_part_of_a_body_is_left_out() {
        assert_eq!(code(&json!({"title": "Emma", "unknown": 1})), None);
        assert_eq!(code(&json!({"title": "Emma", "colours": ["blue"]})), None);
    }
}

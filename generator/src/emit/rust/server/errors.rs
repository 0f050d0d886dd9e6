//! Finds where an error body takes its message, its code, its status and the path of a field.

use heck::ToSnakeCase;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use serde_json::Value;

use super::super::{context::Context, operations::json_literal};
use crate::{
    emit::sample::{self, Purpose},
    model::{Field, Openness, Origin, Shape, TypeKind},
    vocabulary::errors::{CODE_NAMES, DETAIL_STEMS, FIELD_NAMES, MESSAGE_NAMES, STATUS_NAMES},
};

/// Ends the search in types that hold themselves.
const MOST_DEPTH: usize = 8;

/// The runtime's `Slot`.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Slot {
    Message,
    Code,
    Status,
    StatusText,
    Field,
    Json(Value),
    Or(Box<Slot>, Box<Slot>),
    List(Box<Slot>),
    ByField(Box<Slot>),
    Object(Vec<(String, Slot)>),
}

/// The error body of the whole API.
pub(super) fn usual(cx: &Context) -> Slot {
    slots(cx, cx.model.error_shape.as_ref().unwrap_or(&Shape::Any))
}

/// A value of this shape that says what went wrong.
pub(super) fn slots(cx: &Context, shape: &Shape) -> Slot {
    let plain = || {
        vec![("message".into(), Slot::Message), ("code".into(), Slot::Code), ("field".into(), Slot::Field)]
    };
    let fields = match cx.resolve(shape) {
        Shape::Any => return Slot::Object(plain()),
        Shape::Map(value) if **value == Shape::Any => return Slot::Object(plain()),
        Shape::Named(id) => cx.model.types.get(id).map_or(&[][..], |def| def.fields()),
        _ => &[],
    };
    let finder = Finder { cx };
    match finder.slot(shape, &Slot::Message, 0) {
        // Objects allow other keys, and an error that says nothing helps no one.
        Some(Slot::Object(mut members)) if !members.iter().any(|(_, slot)| slot.has(&Slot::Message)) => {
            let free = MESSAGE_NAMES.iter().find(|name| fields.iter().all(|field| field.name != **name));
            members.extend(free.map(|name| ((*name).to_owned(), Slot::Message)));
            Slot::Object(members)
        }
        Some(slot) => slot,
        None => Slot::Json(sample::value(cx.model, shape, Purpose::Response)),
    }
}

struct Finder<'a> {
    cx: &'a Context<'a>,
}

impl Finder<'_> {
    /// Puts `content` into a value of this shape. An object decides by its own fields.
    fn slot(&self, shape: &Shape, content: &Slot, depth: usize) -> Option<Slot> {
        let inner = |shape| self.slot(shape, content, depth + 1).map(Box::new);
        match (self.cx.resolve(shape), content) {
            _ if depth > MOST_DEPTH => None,
            (Shape::Integer | Shape::Number, Slot::Status | Slot::Code) | (Shape::Any, Slot::Status) => {
                Some(Slot::Status)
            }
            (Shape::String, Slot::Status) => Some(Slot::StatusText),
            (Shape::String | Shape::Any, _) => Some(content.clone()),
            (Shape::Nullable(shape), _) => inner(shape).map(|slot| *slot),
            (Shape::Union(options), _) => options.iter().find_map(inner).map(|slot| *slot),
            (Shape::Array(item), _) => inner(item).map(Slot::List),
            (Shape::Map(value), Slot::Message) => inner(value).map(Slot::ByField),
            (Shape::Named(id), _) => match &self.cx.model.types.get(id)?.kind {
                TypeKind::Object(fields) if *content == Slot::Message => Some(self.object(fields, depth)),
                TypeKind::Enum(values) if values.openness == Openness::Open && *content == Slot::Code => {
                    sample::value(self.cx.model, shape, Purpose::Response).is_string().then_some(Slot::Code)
                }
                _ => None,
            },
            _ => None,
        }
    }

    fn object(&self, fields: &[Field], depth: usize) -> Slot {
        let names: Vec<String> = fields.iter().map(|field| plain_name(&field.name)).collect();
        let mut slots: Vec<Option<Slot>> = vec![None; fields.len()];
        // A documented field comes before one that only an example has.
        let mut order: Vec<usize> = (0..fields.len()).collect();
        order.sort_by_key(|&index| fields[index].origin == Origin::Inferred);

        let roles = [
            (MESSAGE_NAMES, Slot::Message),
            (STATUS_NAMES, Slot::Status),
            (CODE_NAMES, Slot::Code),
            (FIELD_NAMES, Slot::Field),
        ];
        for (words, content) in roles {
            let named = words.iter().flat_map(|word| order.iter().filter(|&&index| names[index] == *word));
            let mut free =
                named.filter(|&&index| slots[index].is_none() && !self.holds_object(&fields[index].shape));
            let found =
                free.find_map(|&index| Some((index, self.slot(&fields[index].shape, &content, depth + 1)?)));
            if let Some((index, slot)) = found {
                slots[index] = Some(slot);
            }
        }
        let mut has_details = false;
        for index in order.into_iter().filter(|&index| self.holds_object(&fields[index].shape)) {
            let field = &fields[index];
            let telling = fields.len() == 1 || DETAIL_STEMS.iter().any(|stem| names[index].contains(stem));
            if field.required || (telling && !has_details) {
                let says = |slot: &Slot| slot.has(&Slot::Message) || slot.has(&Slot::Field);
                slots[index] = self.slot(&field.shape, &Slot::Message, depth + 1).filter(says);
                has_details |= slots[index].is_some();
            }
        }
        let member =
            |(field, slot): (&Field, Option<Slot>)| Some((field.name.clone(), self.complete(field, slot)?));
        Slot::Object(fields.iter().zip(slots).filter_map(member).collect())
    }

    /// Gives a required field a value, whatever the error.
    fn complete(&self, field: &Field, slot: Option<Slot>) -> Option<Slot> {
        let filler = || {
            Slot::Json(match self.cx.resolve(&field.shape) {
                _ if field.nullable => Value::Null,
                Shape::Boolean => false.into(),
                Shape::Array(_) => Value::Array(Vec::new()),
                Shape::String if field.constraints == Default::default() => "".into(),
                _ => sample::field(self.cx.model, field, Purpose::Response),
            })
        };
        match slot {
            _ if !field.required => slot,
            Some(slot) if slot.may_be_absent() => Some(Slot::Or(Box::new(slot), Box::new(filler()))),
            _ => slot.or_else(|| Some(filler())),
        }
    }

    fn holds_object(&self, shape: &Shape) -> bool {
        let item = match self.cx.resolve(shape) {
            Shape::Array(item) => self.cx.resolve(item),
            shape => shape,
        };
        matches!(item, Shape::Named(id) if self.cx.model.types.get(id).is_some_and(|def| !def.fields().is_empty()))
    }
}

/// `shop:errorCode` as `error_code`.
fn plain_name(name: &str) -> String {
    name.rsplit([':', '.']).next().unwrap_or(name).to_snake_case()
}

impl Slot {
    fn has(&self, wanted: &Self) -> bool {
        match self {
            Self::Or(inner, _) | Self::List(inner) | Self::ByField(inner) => inner.has(wanted),
            Self::Object(members) => members.iter().any(|(_, slot)| slot.has(wanted)),
            _ => self == wanted,
        }
    }

    fn may_be_absent(&self) -> bool {
        match self {
            Self::List(inner) => inner.may_be_absent(),
            _ => *self == Self::Field,
        }
    }
}

impl ToTokens for Slot {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(match self {
            Self::Message => quote!(Slot::Message),
            Self::Code => quote!(Slot::Code),
            Self::Status => quote!(Slot::Status),
            Self::StatusText => quote!(Slot::StatusText),
            Self::Field => quote!(Slot::Field),
            Self::Json(value) => {
                let text = json_literal(value);
                quote!(Slot::Json(#text))
            }
            Self::Or(first, second) => quote!(Slot::Or(&#first, &#second)),
            Self::List(item) => quote!(Slot::List(&#item)),
            Self::ByField(inner) => quote!(Slot::ByField(&#inner)),
            Self::Object(members) => {
                let members = members.iter().map(|(key, slot)| quote!((#key, #slot)));
                quote!(Slot::Object(&[#(#members),*]))
            }
        });
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;
    use crate::{emit::Options, model::Model};

    /// The slots of the type `Fault`, with each hole shown by its name.
    fn found(types: Value) -> Value {
        fn shown(slot: &Slot) -> Value {
            match slot {
                Slot::Json(value) => value.clone(),
                Slot::Or(first, second) => json!({ "either": shown(first), "or": shown(second) }),
                Slot::List(item) => json!([shown(item)]),
                Slot::ByField(inner) => json!({ "Field": shown(inner) }),
                Slot::Object(members) => {
                    members.iter().map(|(key, slot)| (key.clone(), shown(slot))).collect()
                }
                hole => format!("{hole:?}").into(),
            }
        }
        let object = |(id, fields): (&String, &Value)| (id.clone(), json!({ "kind": { "object": fields } }));
        let types: Value = types.as_object().unwrap().iter().map(object).collect();
        let model: Model = serde_json::from_value(json!({ "types": types })).unwrap();
        shown(&slots(&Context::new(&model, &Options::default()).unwrap(), &Shape::Named("Fault".into())))
    }

    #[test]
    fn slots_are_found_at_any_depth() {
        let slots = found(json!({
            "Fault": [
                { "name": "shop:order", "shape": { "named": "Reason" } },
                { "name": "shop:error", "shape": { "named": "Report" } },
            ],
            "Report": [
                { "name": "response_code", "shape": "integer" },
                { "name": "errors", "shape": { "array": { "named": "Reason" } }, "origin": "inferred" },
                { "name": "error_descriptions", "shape": { "array": { "named": "Reason" } } },
            ],
            "Reason": [
                { "name": "errorCode", "shape": "string" },
                { "name": "description", "shape": "string" },
                { "name": "properties", "shape": { "array": "string" } },
                { "name": "hint", "shape": "string" },
            ],
        }));
        let reason = json!({ "errorCode": "Code", "description": "Message", "properties": ["Field"] });
        assert_eq!(
            slots,
            json!({ "shop:error": { "response_code": "Status", "error_descriptions": [reason] } })
        );
    }

    #[test]
    fn error_is_the_code_beside_a_description() {
        let text = |name| json!({ "name": name, "shape": "string" });
        assert_eq!(found(json!({ "Fault": [text("error")] })), json!({ "error": "Message" }));
        let both = found(json!({ "Fault": [text("error"), text("error_description")] }));
        assert_eq!(both, json!({ "error": "Code", "error_description": "Message" }));
    }

    #[test]
    fn messages_may_be_keyed_by_field() {
        let errors = json!({ "name": "errors", "shape": { "map": { "array": "string" } } });
        assert_eq!(found(json!({ "Fault": [errors] })), json!({ "errors": { "Field": ["Message"] } }));
    }

    #[test]
    fn required_fields_are_filled_and_a_message_is_added() {
        let slots = found(json!({ "Fault": [
            { "name": "ok", "shape": "boolean", "required": true },
            { "name": "param", "shape": "string", "required": true, "nullable": true },
            { "name": "cause", "shape": { "named": "Fault" } },
        ] }));
        assert_eq!(
            slots,
            json!({ "ok": false, "param": { "either": "Field", "or": null }, "message": "Message" })
        );
    }
}

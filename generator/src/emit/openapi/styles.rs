//! How parameters and the fields of forms spell values that have parts.

use serde_json::Value;

use super::{Object, Set, Writer, object};
use crate::{
    emit::spelling,
    model::{Body, Encoding, Field, Location, Role, Shape, Style, TypeDef, TypeKind},
};

impl<'a> Writer<'a> {
    /// The keys that say a style. One that OpenAPI has no word for is named in `x-style`.
    pub(super) fn style(&self, shape: &Shape, style: Style, location: Location) -> Object {
        let named = |name: &str, explode: bool| object([("style", name.into()), ("explode", explode.into())]);
        let extension = object([("x-style", serde_json::to_value(style).unwrap_or_default())]);
        let is_list = self.model.is_scalar_list(shape);
        match style {
            Style::Slashes => extension,
            Style::Json => Object::new(),
            _ if self.model.is_scalar(shape) => Object::new(),
            Style::Spaces | Style::Pipes if location != Location::Query => extension,
            _ if location != Location::Query => Object::new(),
            Style::Commas if is_list => named("form", false),
            Style::Spaces if is_list => named("spaceDelimited", false),
            Style::Pipes if is_list => named("pipeDelimited", false),
            Style::Indexed => named("deepObject", true).into_iter().chain(extension).collect(),
            _ if is_list => Object::new(),
            Style::Dots => extension,
            _ => named("deepObject", true),
        }
    }

    /// An object in dotted names as a field for each of its members, which is how OpenAPI can say it.
    pub(super) fn dotted(&self, field: &Field, open: &mut Vec<&'a [Field]>) -> Vec<Field> {
        const DEEPEST: usize = 3;
        let members = match self.model.kind_of(self.model.underlying(&field.shape)) {
            Some(TypeKind::Object(members)) if !members.is_empty() && open.len() < DEEPEST => &members[..],
            _ => return vec![field.clone()],
        };
        if open.iter().any(|outer| std::ptr::eq(*outer, members)) {
            return vec![field.clone()];
        }
        open.push(members);
        let member = |member: &Field| {
            let name = format!("{}.{}", field.name, member.name);
            self.dotted(&Field { name, required: field.required && member.required, ..member.clone() }, open)
        };
        let fields = members.iter().flat_map(member).collect();
        open.pop();
        fields
    }

    /// Makes the entry for a body that of a form: its fields' styles, and their names as they are sent.
    pub(super) fn spell_form(&self, media: &mut Object, body: &Body) {
        let Shape::Named(id) = self.model.underlying(&body.shape) else { return };
        let Some(def @ TypeDef { kind: TypeKind::Object(own), .. }) = self.model.types.get(id) else {
            return;
        };
        let (mut fields, mut styles) = (own.clone(), Object::new());
        for field in &mut fields {
            let style = body.style_of(&field.name);
            field.name = spelling::name(self.model, field, style);
            let keys = match style {
                Style::Json => object([("contentType", Encoding::Json.media_type().into())]),
                _ => self.style(&field.shape, style, Location::Query),
            };
            styles.set_filled(&field.name, keys);
        }
        let renames: Vec<_> = own.iter().zip(&fields).filter(|(was, is)| was.name != is.name).collect();
        if !renames.is_empty() {
            media.set("schema", self.object(&fields, matches!(def.role, Role::Update(_)), Object::new()));
            let examples = media.get_mut("examples").and_then(Value::as_object_mut).into_iter().flatten();
            for members in examples.filter_map(|(_, example)| example["value"].as_object_mut()) {
                let sent_as = |key: String| {
                    renames.iter().find(|(was, _)| was.name == key).map_or(key, |(_, is)| is.name.clone())
                };
                *members = std::mem::take(members).into_iter().map(|(key, it)| (sent_as(key), it)).collect();
            }
        }
        media.set_filled("encoding", styles);
    }
}

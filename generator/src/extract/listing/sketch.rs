//! A shape drawn in JSON: with type names, placeholders or a schema's keywords where values would be.

use std::collections::BTreeMap;

use heck::ToSnakeCase;

use super::{
    Context, Entry, TypeExpr,
    builtin::{self, STRING},
    columns::Role,
    draft::Draft,
    hints, line, literal, name,
    phrase::{Flat, Phrase, plain_text},
    single, types,
};
use crate::{
    document::{
        Code,
        json::{self, Note, schema},
    },
    model::{Json, Literal, Node, Openness, Place, Shape},
    vocabulary::{Vocabulary, fields as words, operations::Term},
};

pub(super) fn read(code: &Code, start: usize, vocabulary: &Vocabulary) -> Option<TypeExpr> {
    let context = Context::new(vocabulary);
    let Some((node, notes)) = json::read_sketch(code, start) else {
        return typed_lines(code, start, context);
    };
    let sketch = Sketch { notes: notes.iter().map(|note| (&note.place, note)).collect(), context };
    Some(sketch.entry("", &node).ty)
}

/// Members with no braces and no quotes, one to a line: `page: Int32`.
fn typed_lines(code: &Code, start: usize, context: Context<'_>) -> Option<TypeExpr> {
    let mut at = code.text.ceil_char_boundary(start);
    let (mut entries, mut typed) = (Vec::new(), 0);
    for written in code.text[at..].split_inclusive('\n').take(200) {
        let text = plain_text(written, &code.place_at(at));
        at += written.len();
        if written.trim().is_empty() {
            continue;
        }
        let flat = Flat::new(&text, context.vocabulary);
        let (key, value) = flat.phrase().split_once(&[':'])?;
        let mut draft =
            line::read(key).filter(|line| line.is_key && !line::is_header_name(key.text()))?.draft;
        let (ty, comment) = value
            .text()
            .find("//")
            .map_or((value, value.before(0)), |at| (value.before(at), value.after(at + 2)));
        draft.read(Role::Type, ty);
        typed += usize::from(
            hints::is_sure_type(ty)
                || matches!(draft.entry.ty, TypeExpr::Enum(_))
                    && ty.text().contains('"')
                    && ty.text().contains([',', '|']),
        );
        if !draft.entry.ty.is_understood() {
            draft.entry.ty = TypeExpr::Unstated;
            draft.describe(ty);
        }
        draft.describe(comment);
        entries.push(single(draft, context, &mut Vec::new())?);
    }
    (typed > 0 && typed * 2 >= entries.len()).then_some(TypeExpr::Object(entries))
}

struct Sketch<'a> {
    notes: BTreeMap<&'a Place, &'a Note>,
    context: Context<'a>,
}

impl Sketch<'_> {
    fn with_phrase<T>(&self, text: &str, place: &Place, read: impl FnOnce(Phrase<'_>) -> T) -> T {
        read(Flat::new(&plain_text(text, place), self.context.vocabulary).phrase())
    }

    fn entry(&self, key: &str, node: &Node) -> Entry {
        let note = self.notes.get(&node.place).filter(|_| !key.is_empty());
        let name = key.strip_suffix('?').unwrap_or(key);
        let mut draft = Draft::new(&node.place);
        draft.names.push(name.to_owned());
        if name.len() < key.len() || note.is_some_and(|note| note.is_optional) {
            draft.entry.state_required(false);
        }
        match &node.json {
            Json::Object(_) if schema::is_descriptor(node) => self.descriptor(name, node, &mut draft),
            Json::Object(members) => draft.entry.ty = self.object(members),
            Json::Array(items) => {
                draft.entry.ty = self.tuple(node).unwrap_or_else(|| self.item(name, items).in_array());
            }
            _ => self.scalar(name, node, note.map_or("", |note| &note.written), &mut draft),
        }
        if let Some(note) = note.filter(|note| !note.comments.is_empty()) {
            self.with_phrase(&note.comments.join(" "), &node.place, |comment| {
                read_comment(comment, &mut draft)
            });
        }
        single(draft, self.context, &mut Vec::new()).unwrap_or_default()
    }

    fn object(&self, members: &[(String, Node)]) -> TypeExpr {
        let is_free = |key: &str| key.starts_with(['<', '[', '{']) && key.ends_with(['>', ']', '}']);
        match members {
            [(key, value), ..] if members.iter().all(|(key, _)| is_free(key)) => {
                self.entry(key, value).ty.in_map()
            }
            _ => TypeExpr::Object(
                members
                    .iter()
                    .filter(|(key, _)| !is_free(key))
                    .map(|(key, node)| self.entry(key, node))
                    .collect(),
            ),
        }
    }

    /// `[<seconds>, "<level>"]`
    fn tuple(&self, array: &Node) -> Option<TypeExpr> {
        let is_scalar = |item: &Node| !matches!(item.json, Json::Array(_) | Json::Object(_) | Json::Null);
        let goes_on = |item: &Node| item.as_str().is_some_and(|text| text.ends_with(['.', '…']));
        let is_position = |item: &Node| is_scalar(item) && !goes_on(item);
        (!array.partial && array.items().len() > 1 && array.items().iter().all(is_position)).then_some(())?;
        let position = |item: &Node| {
            let written = self.notes.get(&item.place).map_or("", |note| &note.written);
            // A name for a quantity does not say that it is whole.
            let is_quantity = |name: &str| {
                let lists = [words::TIMESTAMP, words::EPOCH, words::INTEGER_KIND, words::NUMBER_KIND];
                let name = name.to_snake_case().replace('_', " ");
                lists.iter().any(|list| self.context.vocabulary.has(list, &name)) || name.ends_with("time")
            };
            match schema::placeholder(written) {
                Some(name) if is_quantity(name) => TypeExpr::Scalar(Shape::Number),
                // A string would stand in quotes, as its neighbours do.
                Some(name) if !schema::is_type_name(name) => {
                    builtin::named(name, None, Some(TypeExpr::Scalar(Shape::Any)))
                }
                _ => self.entry("item", item).ty,
            }
        };
        TypeExpr::tuple(array.items().iter().map(position).collect())
    }

    /// The type of the first item, with the members that the others add.
    fn item(&self, key: &str, items: &[Node]) -> TypeExpr {
        let key = if key.is_empty() { "item" } else { key };
        let mut types = items.iter().take(32).map(|item| self.entry(key, item).ty);
        let mut first = types.next().unwrap_or_default();
        for other in types {
            if let (TypeExpr::Object(known), TypeExpr::Object(mut more)) = (&mut first, other) {
                more.retain(|entry| known.iter().all(|known| known.field.name != entry.field.name));
                known.append(&mut more);
            }
        }
        first
    }

    fn scalar(&self, key: &str, node: &Node, written: &str, draft: &mut Draft) {
        let is_quoted = self.with_phrase(written, &node.place, |written| {
            literal::quoted(written).map(|(_, rest)| rest.is_empty())
        });
        let is_literal = written.is_empty() || serde_json::from_str::<serde_json::Value>(written).is_ok();
        match &node.json {
            Json::String(text) if is_literal || is_quoted == Some(true) => self.quoted(key, text, draft),
            Json::Null if is_literal => draft.entry.field.nullable = true,
            _ if is_literal => draft.entry.ty = hints::of_value(&node.to_value()).unwrap_or_default(),
            _ => self.bare(key, written, draft),
        }
    }

    fn quoted(&self, key: &str, text: &str, draft: &mut Draft) {
        let place = draft.entry.field.place.clone();
        let text = schema::placeholder(text).unwrap_or(text);
        self.with_phrase(text, &place, |value| {
            let first = text.split(|c: char| !c.is_alphanumeric()).next().unwrap_or_default();
            // The value of `"type"` may well be the name of one.
            let is_type = schema::is_type_name(first) && !key.to_lowercase().ends_with("type");
            if is_type && types::is_known(value) {
                draft.read(Role::Type, value);
            } else if text.contains('|') {
                draft.entry.ty =
                    literal::enum_of(&literal::split(value)).map(TypeExpr::Enum).unwrap_or_default();
            }
        });
        if !draft.is_typed() {
            draft.entry.ty = STRING;
        }
    }

    fn bare(&self, key: &str, written: &str, draft: &mut Draft) {
        let place = draft.entry.field.place.clone();
        let inside = match written.chars().next() {
            Some('<' | '{' | '%') => {
                written.trim_start_matches(['<', '{', '%']).strip_suffix(['>', '}', '%'])
            }
            _ => None,
        };
        let text =
            inside.map_or(written, |inside| inside.trim_end_matches('}')).trim_start_matches(['$', ':']);
        let is_placeholder =
            inside.is_some() || name::is_identifier(text) && !text.contains(char::is_lowercase);
        self.with_phrase(text, &place, |value| {
            let is_name = text.starts_with(char::is_uppercase)
                && text.contains(char::is_lowercase)
                && !text.contains(' ');
            if types::is_known(value)
                || text.contains('|')
                || !is_placeholder && (is_name || written.starts_with(['$', '"', '\'']))
            {
                draft.read(Role::Type, value);
            } else if is_placeholder {
                draft.entry.ty = of_placeholder(key, value);
            } else {
                draft.entry.ty = Some(types::peek(value)).filter(TypeExpr::is_understood).unwrap_or(STRING);
            }
        });
    }

    /// JSON Schema, and the looser schemas that share its keywords.
    fn descriptor(&self, key: &str, node: &Node, draft: &mut Draft) {
        let get =
            |keyword: &str| node.members().iter().find(|(key, _)| key == keyword).map(|(_, value)| value);
        let text = |keyword| get(keyword).and_then(Node::as_str);
        let read = |draft: &mut Draft, role, text: &str| {
            self.with_phrase(text, &node.place, |part| draft.read(role, part))
        };
        if let Some(ty) = get("type") {
            let names: Vec<_> = std::iter::once(ty).chain(ty.items()).filter_map(Node::as_str).collect();
            read(draft, Role::Type, &names.join(" | "));
            // `["String"]` is an array, where JSON Schema would have several names in lower case.
            if ty.items().len() == 1 && names.iter().all(|name| name.starts_with(char::is_uppercase)) {
                draft.entry.ty = std::mem::take(&mut draft.entry.ty).in_array();
            }
        }
        text("format").into_iter().for_each(|format| read(draft, Role::Format, format));
        text("description").into_iter().for_each(|prose| read(draft, Role::Description, prose));
        let entry = &mut draft.entry;
        if let Some(target) = text("$ref") {
            let name = target.rsplit('/').next().unwrap_or(target).trim_end_matches(".json");
            entry.ty = builtin::named(name, None, Some(TypeExpr::Scalar(Shape::Any)));
        } else if let Some(parts) = get("oneOf").or(get("anyOf")) {
            let parts: Vec<_> = parts.items().iter().map(|part| self.entry(key, part)).collect();
            entry.field.nullable |= parts.iter().any(|part| part.field.nullable);
            entry.ty = TypeExpr::union(parts.into_iter().map(|part| part.ty).collect());
        } else if let Some(parts) = get("allOf") {
            entry.ty = self.item(key, parts.items());
        } else if let Some(item) = get("items") {
            entry.ty = self.item(key, std::slice::from_ref(item)).in_array();
        } else if let Some(properties) = get("properties") {
            let required = get("required").map_or(&[][..], Node::items);
            let member = |(key, node): &(String, Node)| {
                let mut member = self.entry(key, node);
                member.state_required(required.iter().any(|name| name.as_str() == Some(key)));
                member
            };
            entry.ty = TypeExpr::Object(properties.members().iter().map(member).collect());
        } else if let Some(value) = get("additionalProperties").filter(|value| schema::is_descriptor(value)) {
            entry.ty = self.entry(key, value).ty.in_map();
        }
        if let Some(Json::Boolean(required)) = get("required").map(|value| &value.json) {
            entry.state_required(*required);
        }
        let is_set = |keyword| get(keyword).is_some_and(|value| value.json == Json::Boolean(true));
        entry.field.default = get("default").map(Node::to_value);
        entry.field.nullable |=
            is_set("nullable") || get("default").is_some_and(|value| value.json == Json::Null);
        entry.field.read_only |= is_set("readOnly");
        entry.field.deprecated |= is_set("deprecated");
        let value = |node: &Node| {
            let value = node.as_str().map(|text| Literal::String(text.to_owned()));
            let value = value.or_else(|| node.to_value().as_i64().map(Literal::Integer))?;
            Some(literal::new_value(value, String::new(), &node.place))
        };
        draft.values = get("enum").and_then(|listed| {
            literal::collect(listed.items().iter().filter_map(value).collect(), Openness::Closed)
        });
    }
}

/// A comment may make the type more exact, name the items of an empty array, or describe.
fn read_comment(comment: Phrase<'_>, draft: &mut Draft) {
    if matches!(draft.entry.ty, TypeExpr::Scalar(_)) && types::is_known(comment) {
        return draft.read(Role::Format, comment);
    }
    let is_type_name = |word: &&str| {
        word.starts_with(char::is_uppercase)
            && word.to_snake_case().contains('_')
            && word.contains(char::is_lowercase)
    };
    if let TypeExpr::Array(item) = &mut draft.entry.ty
        && matches!(**item, TypeExpr::Unstated)
        && let Some(name) = comment.text().split(|c: char| !c.is_alphanumeric()).find(is_type_name)
    {
        **item = builtin::named(name, None, Some(TypeExpr::Scalar(Shape::Any)));
    }
    draft.describe(comment);
}

/// The type of a placeholder that names none.
fn of_placeholder(key: &str, placeholder: Phrase<'_>) -> TypeExpr {
    let (key, name) = (key.to_snake_case(), placeholder.text().to_snake_case());
    let last = name.rsplit('_').next().unwrap_or_default();
    let vocabulary = placeholder.vocabulary();
    match hints::described_type(&name, placeholder) {
        Some(ty) => ty,
        None if vocabulary.is(Term::Holder.words(), last) || vocabulary.is(words::IN_BODY, last) => {
            TypeExpr::Unstated
        }
        None if key == name
            || [words::STRING_KIND, words::TEXT_NOUN].iter().any(|list| vocabulary.is(list, last)) =>
        {
            STRING
        }
        // One of the `pots` may be an object as well as a name.
        None if key.strip_suffix('s') == Some(&name) => {
            builtin::named(placeholder.text(), None, Some(TypeExpr::Scalar(Shape::Any)))
        }
        None => TypeExpr::Unstated,
    }
}

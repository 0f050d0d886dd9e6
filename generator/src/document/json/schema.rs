//! Tells JSON that describes a shape from JSON that shows one.

use crate::{
    model::{Json, Node},
    vocabulary::pages as words,
};

pub(crate) fn is_type_name(word: &str) -> bool {
    words::SKETCH_TYPES.iter().any(|name| name.eq_ignore_ascii_case(word))
}

/// The inside of a string that is all one placeholder: `<name>`.
pub(crate) fn placeholder(text: &str) -> Option<&str> {
    text.strip_prefix('<')?.strip_suffix('>').filter(|inside| !inside.contains(['<', '>', '=']))
}

/// Whether an object describes one value in a schema's keywords: `{"type": "String", "default": null}`.
pub(crate) fn is_descriptor(node: &Node) -> bool {
    let keywords =
        || node.members().iter().filter(|(key, _)| words::SCHEMA_KEYWORDS.contains(&&*key.to_lowercase()));
    let names_type = |(key, value): &(String, Node)| match &**key {
        "type" => std::iter::once(value).chain(value.items()).filter_map(Node::as_str).any(is_type_name),
        "$ref" | "$schema" => value.as_str().is_some(),
        "oneOf" | "anyOf" | "allOf" => value.items().iter().any(is_descriptor),
        _ => false,
    };
    keywords().count() == node.members().len() && node.members().iter().any(names_type)
}

/// Whether a whole value is a JSON Schema, has descriptors for most of its members, or has only placeholders.
pub(super) fn describes_shape(node: &Node) -> bool {
    let has_parts = node.members().iter().any(|(key, part)| {
        (key == "properties" && part.members().iter().any(|(_, member)| is_descriptor(member)))
            || (key == "items" && is_descriptor(part))
    });
    if is_descriptor(node) {
        return has_parts;
    }
    let mut leaves = Leaves::default();
    leaves.count(node);
    let described = node.members().iter().filter(|(_, member)| is_descriptor(member)).count();
    (leaves.descriptors > 1 && described > 0 && leaves.values == 0)
        || (described > 1 && described * 2 > node.members().len())
        || (leaves.placeholders > 1 && leaves.values == 0)
}

#[derive(Default)]
struct Leaves {
    descriptors: usize,
    placeholders: usize,
    values: usize,
}

impl Leaves {
    fn count(&mut self, node: &Node) {
        match &node.json {
            Json::Object(_) if is_descriptor(node) => self.descriptors += 1,
            Json::Object(members) => members.iter().for_each(|(_, member)| self.count(member)),
            Json::Array(items) => items.iter().for_each(|item| self.count(item)),
            Json::String(text) if placeholder(text).is_some() => self.placeholders += 1,
            Json::String(text) if is_type_name(text) => {}
            _ => self.values += 1,
        }
    }
}

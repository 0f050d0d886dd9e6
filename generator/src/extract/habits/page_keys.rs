//! The members of one page of a list, by an example or by its type.

use crate::{
    extract::names::snake,
    model::{Json, Model, Node, Place, Shape, TypeKind},
    values::shapes,
};

/// How deep in a page its items and its cursor may stand.
const DEPTH: usize = 3;

#[derive(Clone, Debug)]
pub(crate) struct Key {
    /// From the top of the body.
    pub path: Vec<String>,
    pub holds: Holds,
    pub description: String,
    pub place: Place,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Holds {
    Text,
    Url,
    Number,
    Flag,
    /// With the keys of its items.
    List(Vec<String>),
    /// Null, or of no stated type.
    Unknown,
    Header,
}

impl Key {
    pub fn name(&self) -> &str {
        self.path.last().map_or("", String::as_str)
    }

    /// Its name in snake case. A header's is without the `X-` and the vendor's name in front.
    pub fn words(&self) -> String {
        let words = snake(self.name());
        let starts = ["next", "cursor", "continuation"].into_iter().filter_map(|word| words.find(word));
        let start =
            starts.min().filter(|start| self.holds == Holds::Header && !words[..*start].contains("prev"));
        words[start.unwrap_or(0)..].to_owned()
    }

    /// Adds those of an example that stands at `path`.
    pub fn add_shown(node: &Node, path: &[String], keys: &mut Vec<Self>) {
        let holds = match &node.json {
            Json::Object(_) if node.get("href").is_some() && !path.is_empty() => Holds::Url,
            Json::Object(members) => {
                for (name, value) in members.iter().filter(|_| path.len() < DEPTH) {
                    Self::add_shown(value, &[path, std::slice::from_ref(name)].concat(), keys);
                }
                return;
            }
            Json::Array(items) => {
                Holds::List(items.iter().take(1).flat_map(Node::keys).map(str::to_owned).collect())
            }
            Json::String(text) if text.starts_with("http") || text.starts_with(['/', '?']) => Holds::Url,
            Json::String(_) => Holds::Text,
            Json::Number(_) => Holds::Number,
            Json::Boolean(_) => Holds::Flag,
            Json::Null => Holds::Unknown,
        };
        Self { path: path.to_vec(), holds, description: String::new(), place: node.place.clone() }.add(keys);
    }

    /// Adds those of a type. `self` is where a value of it stands.
    pub fn add_typed(self, shape: &Shape, model: &Model, keys: &mut Vec<Self>) {
        let fields =
            |shape: &Shape| shapes::object(model, shape).map_or(&[][..], |id| model.types[id].fields());
        let holds = match (model.kind_of(shape), shape) {
            (Some(TypeKind::Object(fields)), _) => {
                for field in fields.iter().filter(|_| self.path.len() < DEPTH) {
                    let path = [&self.path[..], std::slice::from_ref(&field.name)].concat();
                    let (description, place) = (field.description.clone(), field.place.clone());
                    Self { path, holds: Holds::Unknown, description, place }.add_typed(
                        &field.shape,
                        model,
                        keys,
                    );
                }
                return;
            }
            (_, Shape::Array(item)) => {
                Holds::List(fields(item).iter().map(|field| field.name.clone()).collect())
            }
            (_, Shape::Link(_)) => Holds::Url,
            (_, Shape::Map(_)) => return,
            _ => match shapes::scalar(model, shape) {
                Shape::String if is_of_url(&self.description) => Holds::Url,
                Shape::String => Holds::Text,
                Shape::Integer | Shape::Unsigned | Shape::Number => Holds::Number,
                Shape::Boolean => Holds::Flag,
                _ => Holds::Unknown,
            },
        };
        Self { holds, ..self }.add(keys);
    }

    fn add(self, keys: &mut Vec<Self>) {
        match (keys.iter_mut().find(|known| known.path == self.path), self.holds.clone()) {
            (None, _) => keys.push(self),
            (Some(Self { holds: Holds::List(known), .. }), Holds::List(more)) => known.extend(more),
            // A cursor may be `false` on the last page.
            (Some(known), holds)
                if holds != Holds::Unknown && (holds != Holds::Flag || known.holds == Holds::Unknown) =>
            {
                known.holds = holds;
            }
            _ => {}
        }
    }
}

fn is_of_url(description: &str) -> bool {
    let mut words = description.split(|c: char| !c.is_alphabetic()).take(4);
    words.any(|word| ["url", "uri", "link"].iter().any(|known| word.eq_ignore_ascii_case(known)))
}

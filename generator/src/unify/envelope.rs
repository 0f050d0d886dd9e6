//! The one envelope finder: which member of an object holds what the object is about.

use heck::ToSnakeCase;

use super::{Likeness, Overlap};
use crate::{
    model::{Json, JsonKind, Node},
    vocabulary::{Vocabulary, operations::Term},
};

/// How deep inside envelopes a type is looked for: `data.items`.
const DEPTH: usize = 2;

/// What a member holds, as an example or a table has it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Holds {
    Object,
    List,
    /// A number or a boolean.
    Figure,
    Other,
}

/// Whether a key tells of the answer itself rather than of a thing: `total`, `next_cursor`, `success`.
pub(crate) fn is_about_answer(key: &str, vocabulary: &Vocabulary) -> bool {
    key.starts_with(['_', '@']) && key != "_id"
        || key.to_snake_case().split('_').any(|word| vocabulary.is(Term::AboutAnswer.words(), word))
}

/// The member that an envelope holds its content under. None for an object that is a thing itself.
/// `is_named` says whether a key names what is looked for.
pub(crate) fn holder_among<'k>(
    members: &[(&'k str, Holds)],
    is_named: impl Fn(&str) -> bool,
    vocabulary: &Vocabulary,
) -> Option<&'k str> {
    let is_aside = |(key, holds): &(&str, Holds)| {
        *holds == Holds::Figure && !key.eq_ignore_ascii_case("id") || is_about_answer(key, vocabulary)
    };
    let others = |name: &'k str| members.iter().filter(move |(key, _)| *key != name);
    let candidates = || {
        members
            .iter()
            .filter(|(key, holds)| matches!(holds, Holds::Object | Holds::List) && !key.starts_with('_'))
    };
    let has_id = members.iter().any(|(key, _)| key.eq_ignore_ascii_case("id") || *key == "_id");
    let is_holder = |key: &str| vocabulary.is(Term::Holder.words(), &key.to_lowercase());
    // A thing may have a member of such a name among its own, so most of the others must be about the answer.
    let by_name = candidates().find(|(key, _)| {
        (is_holder(key) || is_named(key))
            && !has_id
            && others(key).filter(|member| !is_aside(member)).count() * 2 <= others(key).count().max(2)
    });
    let alone = || {
        let mut contents = candidates().filter(|member| {
            members.len() == 1
                || !member.0.to_snake_case().split('_').all(|word| is_about_answer(word, vocabulary))
        });
        contents.find(|(key, holds)| {
            others(key).all(|other| {
                is_aside(other)
                    && (*holds == Holds::List
                        || other.1 != Holds::Figure
                        || is_about_answer(other.0, vocabulary))
            })
        })
    };
    by_name.or_else(alone).map(|(key, _)| *key)
}

/// The same of an example, with the member's value.
pub(crate) fn holder<'n>(
    node: &'n Node,
    is_named: impl Fn(&str) -> bool,
    vocabulary: &Vocabulary,
) -> Option<(&'n str, &'n Node)> {
    let holds = |value: &Node| match value.kind() {
        JsonKind::Object => Holds::Object,
        JsonKind::Array => Holds::List,
        JsonKind::Integer | JsonKind::Number | JsonKind::Boolean => Holds::Figure,
        JsonKind::String | JsonKind::Null => Holds::Other,
    };
    let members: Vec<_> = node.members().iter().map(|(key, value)| (key.as_str(), holds(value))).collect();
    let key = holder_among(&members, is_named, vocabulary)?;
    Some((key, node.get(key)?))
}

/// A type that is looked for in examples.
pub(crate) struct Sought<'a> {
    pub has: &'a dyn Fn(&str) -> bool,
    pub size: usize,
    /// Whether a key is named after it.
    pub is_named: &'a dyn Fn(&str) -> bool,
    pub vocabulary: &'a Vocabulary,
}

impl Sought<'_> {
    /// The keys that lead to where the type stands in an example, and how many of its keys are there.
    pub fn locate<'n>(&self, node: &'n Node) -> Option<(Vec<&'n str>, usize)> {
        self.locate_at(node, 0)
    }

    fn locate_at<'n>(&self, node: &'n Node, depth: usize) -> Option<(Vec<&'n str>, usize)> {
        let Some(object) = node.first_object() else {
            return (depth == 0 && node.json == Json::Array(Vec::new())).then(|| (Vec::new(), 0));
        };
        let here = Overlap::of(object.keys(), self.has, self.size);
        let held = holder(object, self.is_named, self.vocabulary)
            .filter(|(key, _)| depth < DEPTH && !(self.has)(key));
        let inner = held.and_then(|(key, value)| {
            // `"pets": [ … ]` leaves its items out.
            let is_left_out = value.kind() == JsonKind::Array
                && value.items().iter().all(|item| item.json == Json::Object(Vec::new()))
                && ((self.is_named)(key) || self.vocabulary.is(Term::Holder.words(), key));
            let (mut path, shared) =
                if is_left_out { (Vec::new(), here.shared + 1) } else { self.locate_at(value, depth + 1)? };
            path.insert(0, key);
            (shared > here.shared).then_some((path, shared))
        });
        let fits = here.likeness() > Likeness::Unrelated && (here.shared > 0 || depth == 0);
        inner.or_else(|| fits.then(|| (Vec::new(), here.shared)))
    }
}

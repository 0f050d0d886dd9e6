//! How the examples use HAL: their relations, and the prefix of the API's own.

use std::collections::BTreeMap;

use crate::{extract::page::Outline, model::Node};

/// Registered relations, which never take a prefix.
const REGISTERED: &[&str] =
    &["self", "curies", "next", "previous", "prev", "first", "last", "up", "profile", "edit"];

/// How the examples use HAL.
#[derive(Debug, Default)]
pub(crate) struct Hal {
    pub curie: Option<String>,
    /// Each relation that examples have, with whether it is ever a list.
    pub relations: BTreeMap<String, bool>,
    pub has_curies: bool,
}

impl Hal {
    /// None if no example has `_links`.
    pub fn detect(outline: &Outline) -> Option<Self> {
        fn walk(node: &Node, hal: &mut Hal, prefixes: &mut BTreeMap<String, usize>) {
            for (relation, link) in node.get("_links").map_or(&[][..], Node::members) {
                if link.get("href").or_else(|| link.items().first()?.get("href")).is_none() {
                    continue;
                }
                hal.has_curies |= relation == "curies";
                *hal.relations.entry(relation.clone()).or_default() |= !link.items().is_empty();
                if let Some((prefix, _)) =
                    relation.split_once(':').filter(|(_, rest)| !rest.starts_with("//"))
                {
                    *prefixes.entry(prefix.to_owned()).or_default() += 1;
                }
            }
            let embedded =
                node.get("_embedded").map_or(&[][..], Node::members).iter().map(|(_, value)| value);
            embedded.chain(node.items()).for_each(|inner| walk(inner, hal, prefixes));
        }
        let (mut hal, mut prefixes) = (Self::default(), BTreeMap::new());
        for node in outline.pieces().filter_map(|(_, piece)| piece.payload()?.node.as_ref()) {
            walk(node, &mut hal, &mut prefixes);
        }
        hal.curie = prefixes.into_iter().max_by_key(|(_, count)| *count).map(|(prefix, _)| prefix);
        (!hal.relations.is_empty()).then_some(hal)
    }

    /// A relation's name on the wire, for a table may leave out the prefix.
    pub fn relation(&self, name: &str) -> String {
        let Some(curie) = &self.curie else { return name.to_owned() };
        let prefixed = format!("{curie}:{name}");
        let bare = name.contains(':')
            || REGISTERED.contains(&name)
            || (self.relations.contains_key(name) && !self.relations.contains_key(&prefixed));
        if bare { name.to_owned() } else { prefixed }
    }
}

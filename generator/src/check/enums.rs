//! Settles an enum against the values that examples show.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::{
    codes,
    evidence::Sighting,
    reconcile::{MOST_SUGGESTIONS, Reconciler},
};
use crate::{
    finding::{Finding, near_miss},
    model::{Enum, EnumValue, Literal, Node, Openness, Origin, Shape, TypeDef, TypeId},
    values::{scalars, shapes},
};

impl Reconciler<'_, '_> {
    pub fn settle_enum(&mut self, id: &TypeId, def: &TypeDef, mut values: Enum) -> Enum {
        if values.openness == Openness::Flags || def.origin == Origin::Configured {
            return values;
        }
        let listed: HashSet<&Literal> = values.values.iter().map(|listed| &listed.value).collect();
        let shape = shapes::scalar(self.model, &Shape::Named(id.clone())).clone();
        let mut unlisted: BTreeMap<Literal, Vec<Sighting<'_>>> = BTreeMap::new();
        for seen in self.evidence.pools[id].sightings.iter().filter(|seen| !is_slot(seen.node)) {
            let literal = scalars::literal(scalars::convert(&shape, seen.node).as_ref().unwrap_or(seen.node));
            if let Some(literal) = literal.filter(|literal| !listed.contains(literal)) {
                unlisted.entry(literal).or_default().push(*seen);
            }
        }
        let words: HashMap<&str, &EnumValue> = (values.values.iter())
            .filter_map(|listed| match &listed.value {
                Literal::String(word) => Some((word.as_str(), listed)),
                Literal::Integer(_) => None,
            })
            .collect();
        let is_open = values.openness == Openness::Open;
        let mut added = Vec::new();
        for (count, (value, sightings)) in unlisted.into_iter().enumerate() {
            let (shown, meant) = match &value {
                Literal::Integer(number) => (number.to_string(), None),
                Literal::String(word) => {
                    let meant =
                        near_miss(word, words.keys().copied().take_while(|_| count < MOST_SUGGESTIONS));
                    // An open enum allows other words, so only a slip of letter case is worth a finding.
                    (format!("{word:?}"), meant.filter(|meant| !is_open || meant.eq_ignore_ascii_case(word)))
                }
            };
            for seen in sightings.iter().filter(|_| !is_open || meant.is_some()) {
                let message = format!("`{shown}` is not a listed value of `{id}`");
                let code = if is_open { codes::VALUE_CASE } else { codes::UNKNOWN_VALUE };
                let finding = Finding::new(code, &seen.node.place, message)
                    .with_related(
                        meant.map_or(&def.place, |meant| &words[meant].place),
                        "the values are listed here",
                    )
                    .with_help(match meant {
                        Some(meant) => format!("did you mean `{meant:?}`?"),
                        None => {
                            "list it, or correct the example; for now it is a value marked as inferred".into()
                        }
                    });
                self.remark(*seen, finding);
            }
            if let Some(place) = sightings.iter().map(|seen| &seen.node.place).min().filter(|_| !is_open) {
                let (origin, place) = (Origin::Inferred, place.clone());
                added.push(EnumValue { value, name: None, description: String::new(), origin, place });
            }
        }
        values.values.append(&mut added);
        values
    }
}

/// A placeholder such as `<state>`. The name of a type is not one here, since enums do list such words.
pub(super) fn is_slot(node: &Node) -> bool {
    scalars::is_placeholder(node) && node.as_str().is_some_and(|text| !text.starts_with(char::is_alphabetic))
}

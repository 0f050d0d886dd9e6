//! Examples against the variant that their tag picks.

use serde_json::json;

use super::*;
use crate::model::{Literal, Tagged, TypeDef, TypeKind, Variant};

/// With a union `U` of these tags and shapes.
fn with_union(text: &str, beside: bool, variants: &[(&str, &str)]) -> Model {
    let variant = |(tag, own): &(&str, &str)| Variant {
        name: (*tag).to_owned(),
        tags: vec![Literal::String((*tag).to_owned())],
        shape: shape(own),
        ..Variant::default()
    };
    let tagged = Tagged { key: "type".to_owned(), beside, variants: variants.iter().map(variant).collect() };
    let mut model = sketch(text);
    model.types.insert("U".into(), TypeDef { kind: TypeKind::Tagged(tagged), ..TypeDef::default() });
    model
}

#[test]
fn only_the_picked_variant_learns_from_an_example() {
    let text = "A = type! IsA, size int\nB = type! IsB, size int\nIsA = enum a\nIsB = enum b";
    let examples = [
        ("U", json!({"type": "b", "size": 1.5})),
        ("U", json!({"type": "c", "other": 1})),
        ("U", json!({"size": "large"})),
    ];
    let checked = checked_model(with_union(text, false, &[("a", "A"), ("b", "B")]), &examples);
    assert_eq!([checked.fields("A"), checked.fields("B")], ["type! IsA, size int", "type! IsB, size num"]);
    assert_eq!(checked.codes(), ["wrong-type", "unknown-value", "missing-field"]);
    assert_eq!(checked.outcomes(), [Outcome::Reconciled, Outcome::Unusable, Outcome::Unusable]);
}

#[test]
fn a_tag_beside_the_value_picks_for_it_and_for_its_items() {
    let model = with_union("T = type str, one U, many [U]", true, &[("list", "[any]"), ("count", "int")]);
    let examples =
        [("T", json!({"type": "list", "one": ["x"]})), ("T", json!({"type": "count", "many": [1, 2]}))];
    let checked = checked_model(model, &examples);
    assert_eq!(checked.model.types["U"].shapes().map(spell).collect::<Vec<_>>(), ["[str]", "int"]);
    assert_eq!(
        (checked.outcomes(), checked.fields("T")),
        (vec![Outcome::Agrees; 2], "type str, one U, many [U]".into())
    );
}

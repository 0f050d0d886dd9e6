//! Where tables and examples disagree.

use serde_json::json;

use super::*;
use crate::model::{JsonKind, Origin, TypeKind};

#[test]
fn an_example_that_agrees_changes_nothing() {
    let text = "Order = id! int, at time, lines [Line], notes {str}\nLine = sku! str";
    let order = json!({"id": 1, "at": "2030-01-02T03:04:05Z", "lines": [{"sku": "a"}], "notes": {"x": "y"}});
    let checked = checked(text, &[("Order", order)]);
    assert_eq!(checked.findings, []);
    assert_eq!(checked.model.types, sketch(text).types);
    assert_eq!(checked.outcomes(), [Outcome::Agrees]);
}

#[test]
fn an_unknown_key_in_a_later_item_is_inferred_and_its_near_miss_suggested() {
    let order = json!({"lines": [{"quantity": 1, "quantiy": 1}, {"quantiy": 2}]});
    let checked = checked("Order = lines [Line]\nLine = quantity int", &[("Order", order)]);
    assert_eq!(checked.fields("Line"), "quantity int, quantiy int");
    assert_eq!(checked.model.types["Line"].fields()[1].origin, Origin::Inferred);
    let [beside, instead] = &checked.findings[..] else { panic!("{:?}", checked.findings) };
    assert_eq!(beside.message, instead.message);
    assert!(!beside.help.as_ref().unwrap().contains("did you mean"));
    assert_eq!(instead.help.as_deref(), Some("did you mean `quantity`?"));
    assert_eq!((instead.place.column, instead.related[0].0.line), (7, 2));
    assert_eq!(checked.outcomes(), [Outcome::Reconciled]);
}

#[test]
fn links_are_checked_by_relation() {
    let links = json!({
        "shop:order": {"href": "/o", "title": "x"},
        "shop:tax": {"href": "/t"},
        "shop:tag": [{"href": "/a"}],
        "curies": [{"name": "shop", "href": "/{rel}"}],
    });
    let text = "Links:links = shop:orders >Order, shop:tag link\nOrder = id int";
    let checked = checked(text, &[("Links", links), ("Links", json!({"shop:tag": {"href": "/b"}}))]);
    let fields = "shop:orders >Order, shop:tag link|[link], curies [link], shop:order >Order, shop:tax link";
    assert_eq!(checked.fields("Links"), fields);
    assert_eq!(checked.codes(), ["unknown-link", "unknown-link", "wrong-type"]);
    assert_eq!(checked.findings[0].help.as_deref(), Some("did you mean `shop:orders`?"));
}

#[test]
fn a_lossless_conversion_keeps_the_tables_type() {
    let text = "Buyer = age int, phones [str], active bool, size Size\nSize = enum 1 2";
    let checked = checked(
        text,
        &[("Buyer", json!({"age": "26", "phones": [555, "1"], "active": "true", "size": "2"}))],
    );
    assert_eq!(checked.fields("Buyer"), "age int, phones [str], active bool, size Size");
    assert_eq!(checked.valid(0), json!({"age": 26, "phones": ["555", "1"], "active": true, "size": 2}));
    assert_eq!(checked.model.types["Buyer"].fields()[1].also_reads, [JsonKind::Integer]);
    assert_eq!(checked.codes(), ["wrong-type"; 4]);
}

#[test]
fn contradictions_replace_or_widen_the_type() {
    let cases = [
        ("str", json!([true, false]), "bool"),
        ("str", json!(["a", true]), "str|bool"),
        ("int", json!(["26", "many"]), "str"),
        ("int", json!([true, "many"]), "int|bool|str"),
        ("int", json!([1, 1.5]), "num"),
        ("time", json!(["2030-01-02T03:04:05Z", "string"]), "str"),
        ("time", json!(["2030-01-02"]), "date"),
        ("time", json!([1_900_000_000]), "int"),
        ("str", json!([["a"]]), "[str]"),
        ("[str]", json!(["a", ["b"]]), "[str]|str"),
        ("[str]", json!([["a", null]]), "[(str)]"),
        ("{int}", json!([{"a": 1, "b": false}]), "{int|bool}"),
        ("Line", json!([[{"sku": "a"}]]), "[Line]"),
        ("[Line]", json!([{"sku": "a"}]), "Line"),
        ("Line", json!([{"17": {"sku": "a"}}]), "{Line}"),
        ("Id", json!([true, "a"]), "str|bool"),
        ("link", json!(["/a", {"href": "/b"}]), "link|str"),
        ("date", json!([true, 1, [1], {}]), "any"),
    ];
    for (documented, values, wanted) in cases {
        let examples: Vec<_> =
            values.as_array().unwrap().iter().map(|x| ("Order", json!({"x": x}))).collect();
        let checked = checked(&format!("Order = x {documented}\nLine = sku str\nId = alias str"), &examples);
        assert_eq!(checked.fields("Order"), format!("x {wanted}"), "{documented} against {values}");
        assert!(!checked.findings.is_empty() && !checked.outcomes().contains(&Outcome::Unusable), "{values}");
    }
}

#[test]
fn each_object_is_checked_against_the_alternative_that_it_resembles() {
    let text = "Order = by Card|Cash\nCard = number! str\nCash = amount! int";
    let checked = checked(text, &[("Order", json!({"by": {"amount": 1, "tip": 2}}))]);
    assert_eq!([checked.fields("Card"), checked.fields("Cash")], ["number! str", "amount! int, tip int"]);
}

#[test]
fn a_required_field_that_is_absent_or_null_is_loosened() {
    let checked =
        checked("Order = a! int, b! int, c int, d! int", &[("Order", json!({"b": null, "c": null, "d": 1}))]);
    assert_eq!(checked.fields("Order"), "a int, b!? int, c? int, d! int");
    assert_eq!(checked.codes(), ["missing-field", "unexpected-null", "inferred-null"]);
}

#[test]
fn an_abridged_example_proves_nothing_and_is_not_tested() {
    let checked =
        checked("Order = a! int, b! int", &[("Order", json!({"a": 1, "...": 0})), ("Order", json!({}))]);
    assert_eq!(checked.fields("Order"), "a! int, b! int");
    assert_eq!(checked.codes(), ["untested-example"; 2]);
    assert_eq!(checked.outcomes(), [Outcome::Unusable; 2]);
}

#[test]
fn a_placeholder_proves_nothing_and_is_not_tested() {
    let text = "Order = total int, state State\nState = enum open";
    let examples = [json!({"total": "..."}), json!({"total": "Integer"}), json!({"state": "<state>"})];
    let checked = checked(text, &examples.map(|body| ("Order", body)));
    assert_eq!(checked.model.types, sketch(text).types);
    assert_eq!(checked.codes(), ["untested-example"; 3]);
}

#[test]
fn only_a_closed_enum_gains_values() {
    let text = "Order = state State, tone Tone\nState = enum open paid\nTone = flexenum red blue";
    let checked = checked(text, &[("Order", json!({"state": "PAID", "tone": "green"}))]);
    let count = |name| match &checked.model.types[name].kind {
        TypeKind::Enum(listed) => listed.values.len(),
        _ => 0,
    };
    assert_eq!([count("State"), count("Tone")], [3, 2]);
    assert_eq!(checked.codes(), ["unknown-value"]);
    assert_eq!(checked.findings[0].help.as_deref(), Some("did you mean `\"paid\"`?"));
}

#[test]
fn an_open_enum_minds_only_a_slip_of_letter_case() {
    let checked =
        checked("Order = tones [Tone]\nTone = flexenum red", &[("Order", json!({"tones": ["Red", "rod"]}))]);
    assert_eq!(checked.codes(), ["value-case"]);
    assert_eq!(checked.outcomes(), [Outcome::Agrees]);
}

#[test]
fn a_broken_limit_is_lifted() {
    let checked = checked("Order = a [int] max5, b int max5", &[("Order", json!({"a": [6, "7"], "b": 5}))]);
    let maximums = checked.model.types["Order"].fields().iter().map(|field| field.constraints.maximum);
    assert_eq!(maximums.collect::<Vec<_>>(), [None, Some(5)]);
    assert_eq!(checked.codes(), ["out-of-range", "out-of-range", "wrong-type"]);
}

#[test]
fn a_configured_field_is_left_as_it_is() {
    let mut model = sketch("Order = id int config");
    model.types.get_mut("Order").unwrap().fields_mut().unwrap()[0].also_reads = vec![JsonKind::String];
    let checked = checked_model(model, &[("Order", json!({"id": "7"})), ("Order", json!({"id": true}))]);
    assert_eq!(checked.fields("Order"), "id int");
    assert_eq!(checked.valid(0), json!({"id": 7}));
    assert_eq!(checked.outcomes(), [Outcome::Agrees, Outcome::Unusable]);
    assert_eq!(checked.codes(), ["unusable-example"]);
}

#[test]
fn a_body_follows_its_examples_and_leaves_the_documented_type_alone() {
    let text = "Order = id! int, note str
        list GET /a -> Order\nread GET /b -> [Order]\nwrapped GET /c -> Order\nremove DELETE /d -> Order";
    let order = json!({"id": 1, "note": "x"});
    let examples = [
        ("< list", json!([order])),
        ("< read", order.clone()),
        ("< wrapped", json!({"data": [order], "count": 1})),
        ("< remove", json!({"notice": "Gone"})),
        ("< list", json!({"error": "No"})),
        ("Order", json!({"colour": "red"})),
    ];
    let checked = checked(text, &examples);
    assert_eq!(checked.fields("Order"), "id! int, note str");
    let responses = ["list", "read", "wrapped", "remove"].map(|id| checked.response(id));
    assert_eq!(responses, ["[Order]", "Order", "WrappedResponse", "RemoveResponse"]);
    assert_eq!(checked.fields("WrappedResponse"), "data [Order], count int");
    assert_eq!(checked.outcomes(), [[Outcome::Agrees; 4].as_slice(), &[Outcome::Unusable; 2]].concat());
}

#[test]
fn a_query_types_or_contradicts_its_parameters() {
    let text = "list GET /orders ; page any, all any, q any, since date, size int max9";
    let checked =
        checked(text, &[("> list /orders?page=2&all=true&q=hat&since=today&size=:size", json!(null))]);
    let parameters = checked.model.operations[0].parameters.iter().map(|is| spell(&is.field.shape));
    assert_eq!(parameters.collect::<Vec<_>>(), ["int", "bool", "str", "str", "int"]);
    assert_eq!(checked.codes(), ["wrong-type"]);
}

#[test]
fn an_example_does_not_turn_text_or_bytes_into_json() {
    let mut model = sketch("export GET /export -> str\nfetch GET /blob -> file\ncount GET /count -> any");
    model.operations[0].responses[0].media_type = Some("text/csv".into());
    let examples = [
        ("< export", json!("a,b")),
        ("< export", json!({"a": 1})),
        ("< fetch", json!([1])),
        ("< count", json!(7)),
    ];
    let checked = checked_model(model, &examples);
    assert_eq!(["export", "fetch", "count"].map(|id| checked.response(id)), ["str", "file", "int"]);
    assert_eq!(checked.outcomes(), [Outcome::Agrees, Outcome::Unusable, Outcome::Unusable, Outcome::Agrees]);
    assert_eq!(checked.codes(), ["unusable-example"; 2]);
}

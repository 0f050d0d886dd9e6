//! The types that are derived for requests.

use serde_json::json;

use super::*;
use crate::model::Role;

const SHOP: &str = "Order = id! int ro, note! str, address Address, lines [Line], _links Links
    Address:part = city! str
    Line:part = sku! str
    Links:links = self link
    get GET /orders/{id} -> Order";

#[test]
fn an_update_tells_absent_from_null_from_a_value() {
    let body = json!({"id": 1, "note": null, "address": {"city": null}});
    let checked = checked(&format!("{SHOP}\nput PATCH /orders/{{id}} Order"), &[("> put", body)]);
    assert_eq!(checked.request("put"), "OrderUpdate");
    assert_eq!(
        checked.fields("OrderUpdate"),
        "note? str, address? AddressUpdate, lines? [Line], _links? Links"
    );
    assert_eq!(checked.model.types["AddressUpdate"].role, Role::Update("Address".into()));
    assert_eq!(checked.model.types["Order"], sketch(SHOP).types["Order"]);
    assert_eq!(checked.valid(0), json!({"note": null, "address": {"city": null}}));
    assert_eq!(checked.codes(), ["read-only-sent"]);
}

#[test]
fn a_wrapper_keeps_its_key_as_it_is() {
    let text = format!("{SHOP}\nWrap:body = order! Order\nput PATCH /o Wrap\npost POST /o Wrap");
    let checked = checked(&text, &[]);
    assert_eq!([checked.request("put"), checked.request("post")], ["WrapUpdate", "Wrap"]);
    assert_eq!(
        [checked.fields("WrapUpdate"), checked.fields("Wrap")],
        ["order! OrderUpdate", "order! NewOrder"]
    );
}

#[test]
fn a_type_that_is_only_an_update_is_changed_in_place() {
    let text = "A:body = id! int, note str\nB:body = note str, icon? str\na PATCH /a A\nb PATCH /b B";
    let checked = checked(text, &[("> a", json!({"id": 1, "note": null}))]);
    assert_eq!([checked.fields("A"), checked.fields("B")], ["id! int, note? str", "note str, icon? str"]);
    assert_eq!(checked.model.types["A"].role, Role::Update("A".into()));
    assert_eq!(checked.findings, []);
}

#[test]
fn one_way_fields_are_required_only_in_their_direction() {
    let text = "User = id! int ro, name! str, password! str wo\npost POST /users User -> User";
    let examples =
        [("> post", json!({"name": "a", "password": "b"})), ("< post", json!({"id": 1, "name": "a"}))];
    let checked = checked(text, &examples);
    assert_eq!(checked.fields("NewUser"), "name! str, password! str");
    assert_eq!(checked.fields("User"), "id! int, name! str, password str");
    assert_eq!(checked.findings, []);
}

#[test]
fn a_file_in_an_example_is_not_tested() {
    let checked =
        checked("Up:body = logo file\npost POST /logo Up", &[("> post", json!({"logo": "@a.png"}))]);
    assert_eq!(checked.fields("Up"), "logo file");
    assert_eq!(checked.codes(), ["untested-example"]);
}

#[test]
fn an_untyped_query_parameter_is_what_its_examples_show_or_else_a_string() {
    let checked = checked(
        "find GET /pens ; page any, sort any, unseen any, near[] any, tag any, ids[] any, free any config",
        &[
            ("> find /pens?page=2&sort=1&near%5B%5D=3&tag=a&tag=b", json!(null)),
            ("> find /pens?sort=name", json!(null)),
        ],
    );
    let shapes: Vec<_> =
        checked.model.operations[0].parameters.iter().map(|is| spell(&is.field.shape)).collect();
    assert_eq!(shapes, ["int", "str", "str", "[int]", "[str]", "[str]", "any"]);
    assert!(checked.findings.is_empty());
}

#[test]
fn an_untyped_field_is_a_string_only_in_a_form() {
    use crate::model::Encoding::{Form, Json, Multipart};
    for (fields, encodings, expected) in [
        ("note any", vec![Form], "note str"),
        ("note any", vec![Form, Json], "note any"),
        ("note any, scan file", vec![Multipart], "note str, scan file"),
        ("scan any", vec![Multipart], "scan any"),
    ] {
        let mut model = sketch(&format!("Draft:body = {fields}\nsend POST /drafts Draft"));
        model.operations[0].body.as_mut().unwrap().encodings = encodings;
        assert_eq!(checked_model(model, &[]).fields("Draft"), expected);
    }
}

#[test]
fn a_finding_about_a_call_names_its_operation() {
    let checked = checked(
        "Pen = size int\nsend POST /pens Pen -> Pen\nfind GET /pens/{id} -> Pen ; page int",
        &[
            ("> send", json!({"size": 1, "nib": 2})),
            ("> find /pens/1?page=last", json!(null)),
            ("< find", json!({"size": "<size>"})),
            ("Pen", json!({"size": 1, "cap": true})),
        ],
    );
    let named: Vec<_> = checked.findings.iter().map(|it| (it.line(), it.code(), it.operation())).collect();
    let expected = [
        (1, "unknown-key", Some("POST /pens")),
        (2, "wrong-type", Some("GET /pens/{id}")),
        (4, "unknown-key", None),
        (3, "untested-example", Some("GET /pens/{id}")),
    ];
    assert_eq!(named, expected);
}

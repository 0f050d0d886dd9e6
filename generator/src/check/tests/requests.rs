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
    let checked = checked(&format!("{SHOP}\nput PUT /orders/{{id}} Order"), &[("> put", body)]);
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
    let text = "A:body = id! int, note str\nB:body = note str, icon? str\na PUT /a A\nb PATCH /b B";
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

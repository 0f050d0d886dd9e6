//! Types that only examples show.

use serde_json::json;

use super::*;

#[test]
fn a_type_with_no_table_is_filled_from_all_its_examples() {
    let examples = [
        (
            "Shop",
            json!({"at": "2030-01-02T03:04:05Z", "size": 1, "gone": null, "logo": null, "branches": []}),
        ),
        ("Shop", json!({"size": 1.5, "logo": "x", "branches": [{"city": "Oslo"}, {"hours": {"open": 9}}]})),
    ];
    let checked = checked("Shop:inferred =", &examples);
    assert_eq!(checked.fields("Shop"), "at time, branches [ShopBranch], gone any, logo? str, size num");
    assert_eq!(checked.fields("ShopBranch"), "city str, hours ShopBranchHours");
    assert_eq!(checked.codes(), ["inferred-type"]);
    assert_eq!(checked.outcomes(), [Outcome::Agrees; 2]);
}

#[test]
fn untyped_rows_are_narrowed_with_one_note() {
    let shop = json!({"theme": {"colour": "red"}, "ids": [1], "open": true, "metadata": {"a": 1}});
    let checked = checked("Shop = theme {any}, ids [any], open any, metadata {any}", &[("Shop", shop)]);
    assert_eq!(checked.fields("Shop"), "theme ShopTheme, ids [int], open bool, metadata {any}");
    assert_eq!(checked.codes(), ["inferred-type"]);
}

#[test]
fn keys_that_are_data_make_a_map() {
    let shop = json!({
        "a": {"17": {"n": 1}, "18": {"m": 2}}, "b": {"2030-01-02": 1}, "c": {"en": "x", "pt-BR": "y"},
        "d": {"/a/b": true}, "e": {"id": 1, "x1": 2},
    });
    let checked = checked("Shop:inferred =", &[("Shop", shop)]);
    assert_eq!(checked.fields("Shop"), "a {ShopA}, b {int}, c {str}, d {bool}, e ShopE");
}

#[test]
fn recursion_and_known_types_are_reused_where_the_keys_fit() {
    let text = "Folder:inferred =\nUser = id! int, name str\nNote = author User";
    let folder = json!({
        "id": 1, "name": "a", "children": [{"id": 2, "children": []}],
        "author": {"id": 3}, "user": {"id": "other", "name": "b"}, "owner": {"id": 4, "name": "c"},
    });
    let checked = checked(text, &[("Folder", folder)]);
    let fields = "author User, children [Folder], id int, name str, owner FolderOwner, user FolderUser";
    assert_eq!(checked.fields("Folder"), fields);
    assert_eq!(checked.fields("User"), "id! int, name str");
}

#[test]
fn a_part_that_two_types_share_answers_to_both_names() {
    let body = json!({"author": {"id": 1, "name": "a"}});
    let checked = checked("Issue:inferred =\nNote:inferred =", &[("Note", body.clone()), ("Issue", body)]);
    assert_eq!(checked.fields("Issue"), "author NoteAuthor");
    assert_eq!(checked.model.types["NoteAuthor"].aliases, ["IssueAuthor".into()]);
}

#[test]
fn a_part_that_many_types_share_is_named_after_none() {
    let examples = ["A", "B", "C"].map(|owner| (owner, json!({"author": {"id": 1}})));
    let checked = checked("A:inferred =\nB:inferred =\nC:inferred =", &examples);
    assert_eq!(checked.model.types["Author"].aliases, ["AAuthor".into(), "BAuthor".into(), "CAuthor".into()]);
}

#[test]
fn names_stay_short_at_any_depth() {
    let keys = ["configuration", "deployment", "environment", "credentials", "certificate"];
    let deep = keys.iter().rev().fold(json!({"x": 1}), |inner, key| json!({*key: inner}));
    let checked = checked("Shop:inferred =", &[("Shop", deep)]);
    assert_eq!(checked.model.types.len(), 6);
    assert!(checked.model.types.keys().all(|id| id.0.len() <= 36), "{:?}", checked.model.types.keys());
}

#[test]
fn a_blank_type_gives_way_to_what_the_example_is() {
    let text = "A:inferred =\nB:inferred =\nC:inferred =\na GET /a -> A\nb GET /b -> B\nc GET /c -> C";
    let checked =
        checked(text, &[("< a", json!([{"x": 1}])), ("< b", json!(true)), ("< c", json!({"12": 1}))]);
    assert_eq!(["a", "b", "c"].map(|id| checked.response(id)), ["[A]", "bool", "{int}"]);
    assert_eq!(checked.model.types.len(), 1);
}

#[test]
fn objects_with_the_same_keys_and_other_items_are_two_types() {
    let page = |item| json!({"result": {"total": 1, "items": [item]}});
    let checked = checked(
        "list_pens GET /pens -> any\nlist_inks GET /inks -> any\nlist_refills GET /refills -> any",
        &[
            ("< list_pens", page(json!({"id": 1, "nib": "fine"}))),
            ("< list_inks", page(json!({"id": 1, "colour": "red"}))),
            ("< list_refills", page(json!({"id": 2, "colour": "blue"}))),
        ],
    );
    let item = |operation| {
        let held = |owner: String, key: &str| {
            let fields = checked.model.types[owner.trim_matches(['[', ']'])].fields();
            spell(&fields.iter().find(|field| field.name == key).unwrap().shape)
        };
        held(held(checked.response(operation), "result"), "items").trim_matches(['[', ']']).to_owned()
    };
    assert_eq!(checked.fields(&item("list_pens")), "id int, nib str");
    assert_eq!(checked.fields(&item("list_inks")), "colour str, id int");
    assert_eq!(item("list_inks"), item("list_refills"));
}

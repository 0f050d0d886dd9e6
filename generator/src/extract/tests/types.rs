use super::{read, read_pages};
use crate::model::Shape;

fn table(rows: &str) -> String {
    format!("| Name | Type | Description |\n|-|-|-|\n{rows}\n")
}

#[test]
fn tables_under_fields_are_one_type_with_its_parts() {
    let read = read(&format!(
        "# Pets\n\n## Fields\n\n### Common Fields\n\n{}\n### Meta\n\nA \"meta\" object may hold these.\n\n{}\n### Pet Fields\n\n{}\n### Related Objects\n\n#### Toys\n\n{}\n#### Notes\n\n{}",
        table("| id | string | |"),
        table("| dry_run | boolean | |"),
        table("| toys | [Toys[]](#toys) | |\n| notes | [Notes](#notes) | |"),
        table("| toy.name | string | |\n| toy.size | integer | |\n| worn | boolean | |"),
        table("| notes.[key] | string | |"),
    ));
    assert_eq!(read.members("Pet"), "id: string, meta: PetMeta, toys: [PetToy], notes: {string}");
    assert_eq!(read.members("PetToy"), "name: string, size: integer, worn: boolean");
}

#[test]
fn a_sub_table_is_tied_by_its_name_alone() {
    let read = read(&format!(
        "## Pet object\n\n{}\n### Collar\n\n{}\n### Sizes\n\nThe **size** is one of these.\n\n| Value | Description |\n|-|-|\n| `s` | Small |\n| `l` | Large |",
        table("| collar | object | |\n| size | string | |"),
        table("| colour | string | |"),
    ));
    assert_eq!(read.members("Pet"), "collar: PetCollar, size: PetSize");
    assert_eq!(read.members("PetSize"), r#""s", "l""#);
}

#[test]
fn links_lead_across_pages_in_any_letter_case() {
    let pet = format!(
        "# Pet\n\nIt extends [Animal](/docs/Animal.html).\n\n{}",
        table("| vet | [Vet](../people/README.md#vet-object) | |\n| born | [stamp](animal.md#stamps) | |")
    );
    let animal =
        format!("# Animal\n\n{}\n## Stamps\n\nAn integer of seconds.", table("| legs | integer | |"));
    let people =
        format!("# People\n\n## Vet Object\n\n### Vet Structure\n\n{}", table("| name | string | |"));
    let read = read_pages(&[("animal.md", &animal), ("people/README.md", &people), ("pet.md", &pet)]);
    assert_eq!(read.members("Pet"), "vet: Vet, born: integer, legs: integer");
    assert_eq!(read.faults(), [""; 0]);
}

#[test]
fn a_broken_link_is_reported_and_the_name_decides() {
    let read = read(&format!(
        "## Pet object\n\n{}\n## Vet object\n\n{}",
        table("| vet | [Vet](#doctor) | |\n| toy | Tooy | |"),
        table("| name | string | |")
    ));
    assert_eq!(read.members("Pet"), "vet: Vet, toy: any");
    assert_eq!(read.faults(), ["broken-type-link@5", "unknown-type@6"]);
}

#[test]
fn identical_parts_share_one_name_and_keep_their_own() {
    let page = |name: &str| {
        format!(
            "# {name}\n\n{}",
            table("| address.street | string | |\n| address.town | string | |\n| id | string | |")
        )
    };
    let read = read_pages(&[("a.md", &page("Owner")), ("b.md", &page("Vet"))]);
    assert_eq!(read.type_names(), ["Address", "Owner", "Vet"]);
    assert_eq!(read.model.types["Address"].aliases, ["OwnerAddress".into(), "VetAddress".into()]);
}

#[test]
fn a_table_that_several_operations_repeat_is_one_type() {
    let rows = table("| a | string | |\n| b | string | |\n| c | string | |\n| d | string | |");
    let read = read(&format!(
        "## GET /pets/{{id}}\n\n### Response\n\n{rows}\n## PUT /pets/{{id}}\n\n### Request\n\n{rows}\n### Response\n\n{rows}"
    ));
    assert_eq!(
        read.operations(),
        ["get_pet GET /pets/{id} 200:Pet", "update_pet PUT /pets/{id} <Pet 200:Pet"]
    );
}

#[test]
fn hal_links_are_typed_and_collections_are_pages() {
    let example = r#"{"page": 1, "_links": {"self": {"href": "/pets"}, "zoo:pets": [{"href": "/pets/1"}]}, "_embedded": {"zoo:pets": [{"name": "Rex"}]}}"#;
    let read = read(&format!(
        "# Pet\n\n## Fields\n\n{}\n## Links\n\n{}\n## GET /pets\n\n```json\n{example}\n```",
        table("| name | string | |"),
        table("| self | [Pet*](page.html) | |\n| friends | [Pets[]*](page.html) | |"),
    ));
    assert_eq!(read.operations(), ["list_pets GET /pets 200:PetPage"]);
    assert_eq!(read.members("PetLinks"), "self: ->Pet, zoo:friends: ->PetPage");
    assert_eq!(read.members("PetPageEmbedded"), "zoo:pets: [Pet]");
}

#[test]
fn a_table_that_defines_nothing_is_reported() {
    let read = read(&format!(
        "# Shop\n\n## Notation\n\n{}\n## Stock\n\n| Foo | Bar |\n|-|-|\n| a b c | d e f |",
        table("| sample | string | |")
    ));
    assert_eq!(read.type_names(), [""; 0]);
    let codes: Vec<_> = read.findings.iter().map(|finding| (finding.code.name, finding.place.line)).collect();
    assert_eq!(codes, [("table-not-attached", 5), ("table-skipped", 11)]);
}

#[test]
fn a_sketch_that_restates_a_type_under_its_name_makes_no_second_type() {
    let read = read(
        "# Kiln\n\n## Pot\n\n| Field | Type |\n|-|-|\n| label | string |\n| size | integer |\n| glaze | string |\n\n\
         ## Get a pot\n\n`GET /pots/{id}`\n\nResponse:\n\n```js\n{\"page\": integer, \"pot\": {\"label\": string, \"size\": integer}}\n```",
    );
    assert_eq!(read.model.types["GetPotResponse"].fields()[1].shape, Shape::Named("Pot".into()));
}

//! What looks like a union or a webhook, and is none. `tests/forms` has those that are.

use super::*;

const HEAD: &str = "| Field | Type | Required | Description |\n|---|---|---|---|\n";

/// `@` starts a table of fields.
fn page(text: &str) -> Read {
    read(&format!("# Kiln API\n\n{}", text.replace('@', HEAD)))
}

#[test]
fn a_constant_outside_a_union_stays_a_string() {
    let read = page("## Jug\n\n@| type | string | yes | Always `jug`. |\n| size | integer | no | |");
    assert_eq!(read.members("Jug"), "type!: string, size: integer");
}

#[test]
fn forms_with_the_same_tag_are_tried_in_turn() {
    let form = |name| {
        format!("## {name}\n\n@| type | string | yes | Always `pot`. |\n| {name} | integer | yes | |\n\n")
    };
    let read =
        page(&format!("## Ware\n\nOne of [Jug](#jug) or [Cup](#cup).\n\n{}{}", form("Jug"), form("Cup")));
    assert!(matches!(read.model.types["Ware"].kind, TypeKind::Alias(Shape::Union(_))));
    assert_eq!(read.members("Jug"), "type!: string, Jug!: integer");
}

#[test]
fn a_table_of_fields_with_linked_types_is_no_table_of_tags() {
    let read = page(
        "## Log\n\n| Action name | Type | Description |\n|---|---|---|\n| fire | [Step](#step) | Lit. |\n\
         | cool | [Step](#step) | Left. |\n\n## Step\n\n@| at | date | yes | |",
    );
    assert_eq!(read.members("Log"), "fire: Step, cool: Step");
}

#[test]
fn an_object_that_is_patched_keeps_the_fields_of_its_cases_as_optional_ones() {
    let read = page(
        "## Kiln\n\n@| type | string | yes | |\n\nWhen `type` is `gas`:\n\n@| burners | integer | yes | |\n\n\
         When `type` is `pit`:\n\n@| depth | integer | yes | |\n\n\
         ## Change a kiln\n\n`PATCH /kilns/{id}`\n\nRequest body: a [Kiln](#kiln).",
    );
    assert_eq!(read.members("Kiln"), "type!: string, burners: integer, depth: integer");
}

#[test]
fn managing_webhooks_gives_operations_and_no_event() {
    let read = page(
        "## Webhooks\n\n### Webhook object\n\n@| id | string | yes | |\n| url | string | yes | |\n\n\
         ### webhooks.create\n\n`POST /webhooks.create`\n\n@| url | string | yes | Where we send events. |\n\n\
         ### Send a test event\n\n`POST /webhooks/{id}/test`\n\nRequest:\n\n```json\n{\"event\": \"a.b\"}\n```",
    );
    assert_eq!((read.model.operations.len(), read.model.webhooks.len()), (2, 0));
}

#[test]
fn a_rule_for_all_times_holds_for_each_row_that_promises_no_offset() {
    let read = page(
        "All times are local, with no time zone.\n\n## Firing\n\n@| lit | datetime | no | |\n\
         | billed | datetime | no | As in RFC 3339. |",
    );
    assert_eq!(read.members("Firing"), "lit: localdatetime, billed: datetime");
}

#[test]
fn a_version_in_a_heading_is_no_field() {
    let read = page(
        "## List steps\n\n`GET /steps`\n\n### Response\n\n#### `v1` - array of step objects\n\n\
         ```json\n[{\"id\": \"s1\"}]\n```",
    );
    assert_eq!(read.members("Step"), "id: string");
}

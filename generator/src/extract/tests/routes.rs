use super::{read, read_pages};
use crate::model::{AuthScheme, Encoding};

#[test]
fn a_route_may_stand_anywhere() {
    for form in [
        "## GET /pets/{id}",
        "## One pet (`GET /pets/:id`)",
        "## One pet\n\n```http\nGET /pets/<id> HTTP/1.1\n```",
        "## One pet\n\n    [GET] /pets/{id}",
        "## One pet\n\n`GET /pets/{id}`",
        "## One pet\n\n**GET** `/pets/{id}`",
        "## One pet\n\n**URL**: `/pets/:id`\n\n**Method**: `GET`",
        "## One pet\n\n* **Method:** GET\n* **Endpoint:** /pets/:id",
        "## One pet\n\n* **URL**\n\n  /pets/:id\n\n* **Method:**\n\n  `GET`",
        "## One pet\n\n### URL\n\n`/pets/{id}`\n\n### Method\n\nGET",
        "## One pet\n\n| Method | Path |\n|-|-|\n| `GET` | `/pets/:id` |",
        "## One pet\n\n<table><tr><td>HTTP URL</td><td>/pets/{id}</td></tr><tr><td>HTTP Method</td><td>GET</td></tr></table>",
        "## One pet\n\n<Route method=\"GET\">/pets/{id}</Route>",
        "## /pets/{id}\n\n### GET",
        "## Pet [/pets/{id}]\n\n### One pet [GET]",
        "## 宠物\n\n请求方式：GET\n\n请求地址：/pets/{id}",
    ] {
        assert_eq!(read(form).operations(), ["get_pet GET /pets/{id} 200:any"], "{form}");
    }
}

#[test]
fn a_sentence_declares_a_route_only_under_an_action() {
    assert_eq!(
        read("## Create a pet\n\nSend `POST /pets` to do it.").operations(),
        ["create_pet POST /pets 200:any"]
    );
    assert_eq!(read("## History\n\nWe once had `POST /pets` too.").faults(), ["route-not-attached@3"]);
}

#[test]
fn concrete_ids_become_parameters_under_the_base_url() {
    let read = read("## A\n\n```\nGET https://x.test/api/v2/owners/17/pets/ab12-cd34\nX-Api-Key: k\n```");
    assert_eq!(read.operations(), ["get_owner_pet GET /owners/{owner_id}/pets/{pet_id} 200:any"]);
    assert_eq!((read.model.origin.as_deref(), &*read.model.base_path), (Some("https://x.test"), "/api/v2"));
    assert_eq!(read.model.auth, [AuthScheme::Header("X-Api-Key".into())]);
}

#[test]
fn one_table_is_shared_out_to_path_query_and_body() {
    let table = "| Name | Type | Required |\n|-|-|-|\n| id | integer | yes |\n| name | string | no |";
    let read = read(&format!(
        "## List toys\n\n`GET /pets/:id/toys`\n\n{table}\n\n## Add a toy\n\n`POST /pets/:id/toys`\n\n{table}"
    ));
    assert_eq!(
        read.operations(),
        [
            "list_toys GET /pets/{id}/toys ?name 200:any",
            "add_toy POST /pets/{id}/toys <AddToyRequest 200:any"
        ]
    );
    assert_eq!(read.members("AddToyRequest"), "name: string");
}

#[test]
fn parts_on_the_level_of_their_operation_are_its_own() {
    let read = read(
        "### PUT /pets/{id}\n\n### Headers\n\n```\nShop-Version: 2\n```\n\n### Response\n\n- **202** Queued\n- Gone (410)\n\n### DELETE /pets/{id}\n\nReturns 204.",
    );
    assert_eq!(
        read.operations(),
        ["update_pet PUT /pets/{id} ^Shop-Version 202 410", "delete_pet DELETE /pets/{id} 204"]
    );
    assert_eq!(read.model.operations[0].parameters[1].fixed.as_deref(), Some("2"));
}

#[test]
fn a_table_of_routes_gives_scopes_and_roles() {
    let read = read(
        "| Operation | Route | Scope | Role |\n|-|-|-|-|\n| Show a pet | GET /pets/:id.json | read or write | Keeper |",
    );
    let access = &read.model.operations[0].access;
    assert_eq!(
        (&access.scopes[..], access.role.as_deref()),
        (&["read".to_owned(), "write".to_owned()][..], Some("Keeper"))
    );
    assert_eq!(read.operations(), ["show_pet GET /pets/{id}.json 200:any"]);
}

#[test]
fn slips_in_routes_are_mended_and_reported() {
    let read = read(
        "## A\n```\nGET https://x.test/v1/kennels/1\n```\n## B\n```\nDELETE https://x.test/v1/v1/kennels/1\n```\n\
         ## C (PUT)\n```\nPOST https://x.test/v1/kenels/1\n```",
    );
    let routes: Vec<_> = read
        .model
        .operations
        .iter()
        .map(|operation| format!("{} {}", operation.method.as_str(), operation.path))
        .collect();
    assert_eq!(
        routes,
        ["GET /kennels/{kennel_id}", "DELETE /kennels/{kennel_id}", "PUT /kennels/{kennel_id}"]
    );
    assert_eq!(read.faults(), ["route-typo@7", "route-typo@11", "route-typo@11", "unsure@11"]);
}

#[test]
fn illustrations_templates_and_drafts_add_no_operation() {
    let read = read_pages(&[
        ("guide.md", "# Guide\n\n## Authentication\n\n```sh\ncurl https://x.test/anything -u me:pw\n```"),
        ("page-template.md", "# Example Thing\n\n## GET /things"),
        ("pets.orig.md", "## GET /old"),
        ("pets.md", "## GET /pets"),
    ]);
    assert_eq!(read.operations(), ["list_pets GET /pets 200:any"]);
    assert_eq!(read.model.auth, [AuthScheme::Basic]);
}

#[test]
fn what_is_said_once_holds_for_every_operation() {
    let read = read(
        "# Pagination\n\n| Parameter | Description |\n|-|-|\n| page | Which one |\n\n# Pets\n\n## GET /pets\n\n```json\n[{\"id\": 1}]\n```\n\n\
         ## GET /pets/{id}\n\nSend If-None-Match to save work.\n\n# Errors\n\n| Code | Meaning |\n|-|-|\n| 401 | Who? |\n| 404 | What? |",
    );
    assert_eq!(
        read.operations(),
        [
            "list_pets GET /pets ?page 200:[Pet] 401",
            "get_pet GET /pets/{id} ^If-None-Match 200:Pet 304 401 404"
        ]
    );
    assert!(read.model.operations[0].paging.is_some());
}

#[test]
fn a_curl_form_gives_the_encoding() {
    let read = read(
        "## Upload a photo\n\n`POST /photos`\n\n```sh\ncurl https://x.test/photos \\\n  -F caption=hi\n```",
    );
    assert_eq!(read.members("UploadPhotoRequest"), "caption: string");
    assert!(read.model.operations[0].body.as_ref().unwrap().encodings.contains(&Encoding::Multipart));
}

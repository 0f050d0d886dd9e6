use super::{read, read_pages};
use crate::model::{AuthScheme, Encoding, Shape};

const POT: &str = "## Pot object\n\n| Field | Type |\n|-|-|\n| id | string |\n| size | integer |\n\n";

#[test]
fn a_route_may_come_in_halves_that_nothing_labels() {
    for form in [
        "## One pot\n\n> https://kiln.test/pots/{id}\n\n*请求方式：GET*",
        "## One pot\n\n### Method: GET\n\n```\n{{host}}/pots/{id}\n```",
        "## One pot\n\n<i>GET</i>\n\n###### /pots/{id}",
        "## GET / One pot\n\n`GET /pots/{id}`",
    ] {
        let read = read(form);
        assert_eq!(read.operations(), ["get_pot GET /pots/{id} 200:any"], "{form}");
        assert_eq!(read.faults(), [""; 0], "{form}");
    }
}

#[test]
fn a_table_of_routes_lends_them_to_the_sections_that_it_names() {
    let read = read(
        "# Pots\n\n| Name | Route |\n|-|-|\n| findPots | GET /pots |\n| dropPot | DELETE /pots/{id} |\n\n\
         ## findPots\n\n| Parameter | Type |\n|-|-|\n| glaze | string |",
    );
    assert!(read.operations().contains(&"find_pots GET /pots ?glaze 200:any".to_owned()));
}

#[test]
fn a_table_of_one_route_is_its_sections() {
    let page = "# Pots\n\n## Fire a pot\n\n| Method | Path |\n|-|-|\n| PUT | /pots/:id |\n\n- `heat` (integer) How hot";
    assert_eq!(read(page).operations(), ["update_pot PUT /pots/{id} <UpdatePotRequest 200:any"]);
}

#[test]
fn a_table_of_routes_may_give_their_statuses() {
    let page =
        "| Method | Endpoint | Success | Failure |\n|-|-|-|-|\n| DELETE | /pots/{id} | 204 | 404/409 |";
    assert_eq!(read(page).operations(), ["delete_pot DELETE /pots/{id} 204 404 409"]);
}

#[test]
fn a_url_that_the_api_hands_out_is_no_operation() {
    let read = read(
        "Base URL: https://kiln.test/v1\n\n## List pots\n\n`GET /pots`\n\n\
         ## Send the bytes\n\n```\nPUT https://files.kiln.test/up/fe6987415ace\n```",
    );
    assert_eq!(read.operations(), ["list_pots GET /pots 200:any"]);
    assert_eq!(read.faults(), ["route-not-attached@10"]);
}

#[test]
fn the_base_path_runs_up_to_a_version() {
    let read = read("## A\n\n`GET /kiln/admin/v2/pots`\n\n## B\n\n`GET /kiln/admin/v2/lids`");
    assert_eq!(read.model.base_path, "/kiln/admin/v2");
}

#[test]
fn labels_nest_in_list_items() {
    let read = read(
        "## Pot [/pots]\n\n### Add a pot [POST]\n\n+ Response 201\n\n    + Body\n\n            {\"size\": 3}\n",
    );
    assert_eq!(read.operations(), ["add_pot POST /pots 201:Pot"]);
}

#[test]
fn parameters_under_a_path_are_those_of_each_method() {
    let read = read(
        "## Pot [/pots/{id}]\n\n+ Parameters\n    + id (integer) - Which\n\n### [GET]\n\n### Drop it [DELETE]\n\nGone.",
    );
    let last = read.model.operations.last().unwrap();
    assert_eq!(last.parameters[0].field.shape, Shape::Integer);
}

#[test]
fn a_row_called_body_and_a_row_of_statuses_link_to_their_types() {
    let read = read(&format!(
        "{POT}## Add a kiln\n\n`POST /kilns`\n\n| Name | Type |\n|-|-|\n| body | [Pot](#pot-object) |\n\n\
         | Status | Schema |\n|-|-|\n| 201 | [Pot](#pot-object) array |"
    ));
    assert_eq!(read.operations(), ["add_kiln POST /kilns <Pot 201:[Pot]"]);
}

#[test]
fn parameters_above_a_body_are_the_query() {
    let table = |name| format!("| Name | Type |\n|-|-|\n| {name} | string |");
    let page = format!(
        "## Add a pot\n\n`POST /pots`\n\n### Parameters\n\n{}\n\n### Body\n\n{}",
        table("dry"),
        table("glaze")
    );
    assert_eq!(read(&page).operations(), ["add_pot POST /pots ?dry <AddPotRequest 200:any"]);
}

#[test]
fn prose_may_name_parameters() {
    for form in [
        "Pass the `glaze` query parameter.",
        "`?glaze=red`",
        "**Optional parameters**: `glaze` for its colour.",
    ] {
        let read = read(&format!("## List pots\n\n`GET /pots`\n\n{form}"));
        assert_eq!(read.operations(), ["list_pots GET /pots ?glaze 200:any"], "{form}");
    }
}

#[test]
fn a_placeholder_gives_a_parameter_its_type() {
    let read = read("## List pots\n\n`GET /pots`\n\n* **URL Params**\n\n  `size=[integer]`");
    assert_eq!(read.model.operations[0].parameters[0].field.shape, Shape::Integer);
}

#[test]
fn a_list_of_headers_shows_the_credential_and_a_list_of_scopes_the_access() {
    let read = read(
        "## List pots\n\n`GET /pots`\n\n### Headers\n\nAuthorization\n: Send `Bearer abc`.\n\n### Scopes\n\n- `pots:read`",
    );
    assert_eq!(read.model.auth, [AuthScheme::Bearer]);
    assert_eq!(read.model.operations[0].access.scopes, ["pots:read"]);
}

#[test]
fn a_form_that_only_curl_shows_is_not_json() {
    let read =
        read("## Upload a photo\n\n```\ncurl -F photo=@pot.png -F title=x https://kiln.test/photos\n```");
    assert_eq!(read.model.operations[0].body.as_ref().unwrap().encodings, [Encoding::Multipart]);
    assert_eq!(read.members("UploadPhotoRequest"), "photo: binary, title: string");
}

#[test]
fn json_after_a_delete_line_is_its_body() {
    let read = read("## Delete a pot\n\n```\nDELETE /pots/{id}\n{\"smash\": true}\n```\n\nReturns 204.");
    assert_eq!(read.operations(), ["delete_pot DELETE /pots/{id} <DeletePotRequest 204"]);
}

#[test]
fn a_status_may_be_a_bare_heading_or_follow_a_label() {
    let read = read(
        "## Add a pot\n\n`POST /pots`\n\n**Request:** `{\"size\": 3}`\n\n**Response:** `201 Created`\n\n```json\n{\"size\": 3, \"wet\": true}\n```\n\n### 409 Conflict",
    );
    assert_eq!(read.operations(), ["add_pot POST /pots <AddPotRequest 201:Pot 409"]);
}

#[test]
fn a_list_of_something_unknown_is_still_a_list() {
    let read = read("## List lids\n\n`GET /lids`\n\nReturns a list of [lid](gone.md) objects.");
    assert_eq!(read.operations(), ["list_lids GET /lids 200:[any]"]);
}

#[test]
fn a_word_of_a_path_lends_no_small_type_from_another_page() {
    let read = read_pages(&[
        ("kiln.md", "# Kiln\n\n## Version\n\n| Field | Type |\n|-|-|\n| major | integer |"),
        ("pots.md", "# Pots\n\n## List versions\n\n`GET /pots/{id}/versions`"),
    ]);
    assert_eq!(read.operations(), ["list_versions GET /pots/{id}/versions 200:any"]);
}

#[test]
fn a_second_table_of_a_response_adds_to_the_first() {
    let table = |name| format!("| Name | Type |\n|-|-|\n| {name} | string |");
    let read =
        read(&format!("## Get it\n\n`GET /it`\n\n### Response\n\n{}\n\nAlso:\n\n{}", table("a"), table("b")));
    let names: Vec<_> = read.model.types["It"].fields().iter().map(|field| &field.name).collect();
    assert_eq!(names, ["a", "b"]);
}

#[test]
fn a_sentence_may_turn_from_the_parameters_to_the_response() {
    let table = |name| format!("| Name | Type |\n|-|-|\n| {name} | string |");
    let lead = "When all goes well, the kiln answers `200 OK` with an object that has:";
    let page = format!(
        "## Get a pot\n\n`GET /pots/{{id}}`\n\nParameters:\n\n{}\n\n{lead}\n\n{}",
        table("full"),
        table("glaze")
    );
    assert_eq!(read(&page).operations(), ["get_pot GET /pots/{id} ?full 200:Pot"]);
}

#[test]
fn brackets_after_a_name_make_the_response_a_list() {
    let read = read(&format!("{POT}## Fire all\n\n`POST /fire`\n\nResponse: `Pot[]`"));
    assert_eq!(read.model.operations[0].responses[0].shape, Some(Shape::array(Shape::Named("Pot".into()))));
}

#[test]
fn json_after_a_sentence_that_names_a_failure_is_its_body() {
    let read = read(
        "## Get a pot\n\n`GET /pots/{id}`\n\nA cracked one fails with 409:\n\n```json\n{\"why\": \"cracked\"}\n```",
    );
    assert_eq!(read.operations(), ["get_pot GET /pots/{id} 200:any 409:Error"]);
}

#[test]
fn a_route_on_another_host_has_its_own_server() {
    let read =
        read("Base URL: https://kiln.test/v1\n\n## Upload a file\n\n`POST https://up.kiln.test/v9/files`");
    let operation = &read.model.operations[0];
    let origin = operation.server.as_ref().and_then(|server| server.origin.as_deref());
    assert_eq!((origin, &*operation.path), (Some("https://up.kiln.test"), "/v9/files"));
}

#[test]
fn an_earlier_page_takes_no_name_from_a_plainer_route_or_a_documented_parameter() {
    let read = read_pages(&[
        ("a.md", "# A\n\n## List pots\n\n`GET /shelves/{id}/pots`\n\n## One\n\n`GET /pots/{pot_id}`"),
        (
            "b.md",
            "# B\n\n## List pots\n\n`GET /pots`\n\n## One\n\n`GET /pots/{id}`\n\n- `id` (integer) Which",
        ),
    ]);
    let mut routes: Vec<_> =
        read.model.operations.iter().map(|operation| [&operation.id, &operation.path]).collect();
    routes.sort();
    assert_eq!(
        routes,
        [["get_pot", "/pots/{id}"], ["list_pots", "/pots"], ["list_shelf_pots", "/shelves/{id}/pots"]]
    );
}

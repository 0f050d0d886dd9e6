use super::read;

#[test]
fn request_and_response_are_told_apart_in_each_way() {
    let (sent, got) = (r#"{"name": "Rex"}"#, r#"{"id": 1, "name": "Rex"}"#);
    for form in [
        format!(
            "```http\nPOST /pets\nContent-Type: application/json\n\n{sent}\n\nHTTP/1.1 200 OK\n\n{got}\n```"
        ),
        format!("`POST /pets`\n\n### Request\n\n```\n{sent}\n```\n\n### Response\n\n```\n{got}\n```"),
        format!(
            "`POST /pets`\n\n**Example response:**\n\n```js\n{got}\n```\n\n**Example request:**\n\n```js\n{sent}\n```"
        ),
        format!("`POST /pets`\n\n```json\n{sent}\n```\n\n```json\n{got}\n```"),
        format!(
            "```shell\ncurl -d '{sent}' https://x.test/pets\n```\n\n> That gives:\n\n```json\n{got}\n```\n\n### HTTP Request\n\n`POST /pets`"
        ),
        format!(
            "`POST /pets`\n\n```json title=\"Response\"\n{got}\n```\n\n```json title=\"Request\"\n{sent}\n```"
        ),
        format!(
            "`POST /pets`\n\n+ Request (application/json)\n\n        {sent}\n\n+ Response 200 (application/json)\n\n        {got}"
        ),
        format!("`POST /pets`\n\n请求示例\n\n```json\n{sent}\n```\n\n返回示例\n\n```json\n{got}\n```"),
    ] {
        let read = read(&format!("## Add a pet\n\n{form}"));
        assert_eq!(read.operations(), ["add_pet POST /pets <AddPetRequest 200:Pet"], "{form}");
        assert_eq!(
            (read.members("AddPetRequest"), read.members("Pet")),
            ("name: string".into(), "id: integer, name: string".into()),
            "{form}"
        );
    }
}

#[test]
fn wrappers_are_seen_through() {
    let read = read(
        "## Pet object\n\n```json\n{\"id\": 1, \"size\": \"s\"}\n```\n\n`size` is one of `s`, `l`.\n\n\
         ## GET /pets\n\n```json\n{\"data\": [{\"id\": 1, \"size\": \"l\"}], \"next\": \"https://x.test/pets?after=1\"}\n```\n\n\
         ## POST /pets\n\n```json\n{\"pet\": {\"size\": \"s\"}}\n```\n\nReturns 201 with the new pet.",
    );
    assert_eq!(
        read.operations(),
        ["list_pets GET /pets 200:PetList", "create_pet POST /pets <PetRequest 201:Pet"]
    );
    assert_eq!(read.members("Pet"), "size: PetSize, id: integer");
    assert_eq!(read.model.operations[0].paging.as_ref().unwrap().next_link, Some(vec!["next".to_owned()]));
}

#[test]
fn an_owner_is_not_taken_for_a_wrapper() {
    let read = read(
        "## GET /pets/{id}\n\n```json\n{\"id\": 1, \"name\": \"Rex\"}\n```\n\n## GET /pets/{id}/toys\n\n```json\n[{\"id\": 2, \"kind\": \"ball\", \"worn\": true, \"pet\": {\"id\": 1, \"name\": \"Rex\"}}]\n```",
    );
    assert_eq!(
        read.operations(),
        ["get_pet GET /pets/{id} 200:Pet", "list_pet_toys GET /pets/{id}/toys 200:[Toy]"]
    );
}

#[test]
fn a_sentence_gives_the_type_and_an_error_example_the_error() {
    let read = read(
        "## Pet object\n\n| Name | Type |\n|-|-|\n| id | integer |\n\n## GET /shelter\n\nReturns a list of [pet](#pet-object) objects, or 404 Not Found.\n\n\
         ## Errors\n\nAll of them look alike.\n\n```json\n{\"message\": \"no\"}\n```",
    );
    assert_eq!(read.operations(), ["get_shelter GET /shelter 200:[Pet] 404:Error"]);
}

#[test]
fn what_is_not_checked_is_reported() {
    let read = read(
        "# Shop\n\n## Thoughts\n\n```json\n{\"a\": 1}\n```\n\n## GET /pets\n\n```sh\ncurl https://x.test/cats\n```",
    );
    assert_eq!(read.faults(), ["route-mismatch@12", "example-not-attached@6"]);
}

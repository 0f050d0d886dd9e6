//! Where on a page a body, a query or a route may stand.

use super::read;
use crate::model::Encoding;

/// The one operation of a page, without its name.
#[track_caller]
fn call(page: &str) -> String {
    let operations = read(page).operations();
    assert_eq!(operations.len(), 1, "{operations:?}");
    operations[0].split_once(' ').unwrap().1.to_owned()
}

/// The members of the first operation's body, or of its answer with a status.
#[track_caller]
fn members(page: &str, status: Option<u16>) -> String {
    let read = read(page);
    let operation = &read.model.operations[0];
    let shape = match status {
        Some(status) => {
            operation.responses.iter().find(|r| r.status == status).and_then(|r| r.shape.as_ref())
        }
        None => operation.body.as_ref().map(|body| &body.shape),
    };
    read.members(&super::shape(shape.unwrap())).replace('!', "")
}

fn routes(page: &str) -> Vec<String> {
    read(page).model.operations.iter().map(|op| format!("{} {}", op.method.as_str(), op.path)).collect()
}

#[test]
fn a_bullet_gives_a_body_after_its_label() {
    let page = "- `POST /hives`\n  - Returns: `{ tag: \"h1\" }`\n  - Body: `{ \"frames\": integer }`";
    assert_eq!(members(page, None), "frames: integer");
    assert_eq!(members(page, Some(200)), "tag: string");
    assert_eq!(read(page).faults(), [""; 0]);
}

#[test]
fn a_bullet_gives_a_query_after_its_label() {
    for names in ["`yard` (optional), `queen`", "yard (optional), queen"] {
        assert_eq!(call(&format!("- `GET /hives`\n  - Query: {names}")), "GET /hives ?yard ?queen 200:any");
    }
    assert_eq!(call("- `GET /hives`\n  - Query: none"), "GET /hives 200:any");
}

#[test]
fn the_row_of_a_status_may_show_its_body() {
    for statuses in [
        "Responses:\n\n- 200 and `{\"bees\": 9}`\n- 404 and `{\"why\": \"gone\"}`",
        "| Status | Body |\n|-|-|\n| 200 | `{\"bees\": 9}` |\n| 404 | `{\"why\": \"gone\"}` |",
        "- **Response**\n  - Status: 200\n    Body: `{ bees: 9 }`\n- **Errors**\n  - Status: 404\n    \
         Body: `{ why: \"gone\" }`",
    ] {
        let page = format!("## GET /hives/{{id}}\n\n{statuses}");
        assert_eq!(members(&page, Some(200)), "bees: integer", "{statuses}");
        assert_eq!(members(&page, Some(404)), "why: string", "{statuses}");
    }
}

#[test]
fn a_label_may_make_the_lines_under_it_required() {
    let read = read("## GET /hives\n\n**Required:**\n\n`yard=[integer]`\n\n**Optional:**\n\n`age=[integer]`");
    let required: Vec<_> = read.model.operations[0].parameters.iter().map(|p| p.field.required).collect();
    assert_eq!(required, [true, false]);
}

#[test]
fn a_form_may_run_over_lines_and_be_followed_by_its_answer() {
    let page = "## Enter\n\n```http\nPOST /keys\nContent-Type: application/x-www-form-urlencoded\n\n\
                who=Ann Lee\n&pin=x\n\n{\"key\": \"k\"}\n```";
    assert_eq!(members(page, None), "who: string, pin: string");
    assert_eq!(members(page, Some(200)), "key: string");
}

#[test]
fn typed_lines_in_a_fence_are_headers_only_under_that_title() {
    let page = |title| format!("## GET /hives\n\n{title}:\n\n```\nyard: String\n```");
    assert_eq!(call(&page("Query parameters")), "GET /hives ?yard 200:any");
    assert_eq!(call(&page("Headers")), "GET /hives ^yard 200:any");
    assert_eq!(
        members("## GET /hum\n\nResponse:\n\n```\ndata: {\"hz\": 250}\n```", Some(200)),
        "hz: integer"
    );
}

#[test]
fn a_sketch_may_be_named_or_list_types() {
    let page = |language, code| format!("## GET /hive\n\nResponse:\n\n```{language}\n{code}\n```");
    for (language, code) in [
        ("", "$hive =\n{\n  \"tag\": $string,\n  \"full\": $boolean\n}"),
        ("ts", "export interface Hive {\n  tag: string; // painted on\n  full?: boolean;\n}"),
        ("ts", "type Hive = { tag: string; full: boolean };"),
    ] {
        assert_eq!(members(&page(language, code), Some(200)), "tag: string, full: boolean", "{code}");
    }
    assert_eq!(call(&page("js", "[Drone, Worker];")), "GET /hive 200:[any]");
    assert!(read(&page("js", "options = { tag: TAG };\nsend(options);")).type_names().is_empty());
}

#[test]
fn a_label_ends_with_its_item() {
    let page = "## Weigh\n\n- `POST /scales`\n- Parameters\n\n  ```json\n  {\"hive\": \"h\"}\n  ```\n\
                - Result once settled\n\n  ```json\n  {\"grams\": 4}\n  ```\n\n  - `grams`: the weight";
    assert_eq!(members(page, None), "hive: string");
    assert_eq!(members(page, Some(200)), "grams: integer");
    assert_eq!(read(page).faults(), [""; 0]);
}

#[test]
fn an_item_may_say_how_the_fields_under_it_are_sent() {
    let read =
        read("## Film\n\n- `POST /films`\n- Parameters go in a multipart form\n  - `reel`: what to keep");
    assert_eq!(read.model.operations[0].body.as_ref().unwrap().encoding(), Encoding::Multipart);
}

#[test]
fn headers_and_a_body_under_a_status_are_that_answer() {
    let page = "## POST /hives\n\n<details><summary><b>409: The stand is taken.</b></summary>\n\n<table>\n\
                <tr><th>Response</th><th>Value</th></tr>\n<tr><td>Body</td><td>\n\n\
                ```json\n{\"by\": \"h2\"}\n```\n\n</td></tr>\n</table>\n</details>";
    assert_eq!(members(page, Some(409)), "by: string");
}

#[test]
fn a_table_of_routes_may_have_badges_and_several_paths_in_a_cell() {
    let badges = "| Route | Use |\n|-|-|\n| ![PUT](p.png) `/lid` | Close |\n| <img alt=\"GET\" src=\"g.png\"> /lid | See |";
    assert_eq!(routes(badges), ["PUT /lid", "GET /lid"]);
    let paths = "## Feed\n\n| Method | Gives | Path |\n|-|-|-|\n| PUT | text/csv | `/feed`<br>`/syrup` |";
    assert_eq!(routes(paths), ["PUT /feed", "PUT /syrup"]);
}

#[test]
fn a_heading_may_open_with_its_path() {
    let page =
        "# Apiary\n\nEvery call is sent with POST.\n\n## hive/split: Divide a colony\n\n## text/csv: Sheets";
    assert_eq!(routes(page), ["POST /hive/split"]);
}

#[test]
fn a_handshake_is_no_call() {
    assert_eq!(routes("## Listen\n\n```sh\ncurl -H 'Upgrade: websocket' http://hive.test/hum\n```"), [""; 0]);
}

//! Pages shuffled together from pieces of every form go through the whole pipeline.

use proptest::{
    prelude::*,
    sample::{Index, select},
    test_runner::{Config, RngSeed},
};

use super::read_pages;
use crate::emit;

const FRAGMENTS: &[&str] = &[
    "# Pots",
    "# İstanbul Ⱥ API",
    "## Pot object",
    "## 壶对象(Pot)",
    "## message Größe",
    "## Errors",
    "## Pagination",
    "## Links",
    "## Authentication",
    "## Create a pot",
    "## GET /pots/{id}",
    "## Pot [/pots/:id]",
    "### Read [GET]",
    "### Method: POST",
    "### Response",
    "### 请求参数",
    "### 404 Not Found",
    "### `size`\n\n**Type:** Integer (größer)",
    "## Timestamps\n\nA timestamp is an integer.",
    "**Query parameters**",
    "**Required parameters**: `größe` and `b=[integer]`.",
    "**Response:** `201 Created`",
    "Base URL: https://kiln.test/é/v1",
    "https://kiln.test/v1/pots/17",
    "请求方式：PUT",
    "`POST /pots` — créé",
    "`DELETE /pots/{id}/蓋/{id}`",
    "Returns a list of [pöt](#pot-object) objects, or fails with 422。",
    "Returns İ the updated pot. Use the `é` query parameter or `?page=2`.",
    "Extends [Pot](#pot-object). Needs the `pots.read` scope.",
    "`lid` object：",
    "| Field | Type | Description |\n|-|-|-|\n| id | string | Réquired. |\n| lid | object | |\n| next | [Pot](#pot-object)[] | |",
    "| 字段 | 类型 | 必填 |\n|-|-|-|\n| 名 | 字符串 | 是 |\n| └ a.b[] | `a` \\| `A` | 否 |",
    "| Name | Type | Card. |\n|-|-|-|\n| body | Pot | + |\n| page | < string, Pot > map | ? |",
    "| Value | Description |\n|-|-|\n| 1 | Ünë |\n| 2 | 二 |",
    "| Status | Schema |\n|-|-|\n| 200 | [Pot](b.md) |\n| 404 | Gone |",
    "| Method | Path |\n|-|-|\n| PATCH | /pots/{id} |",
    "| Type | integer |\n|-|-|\n| Required | yes |",
    "<table><tr><th>Name</th><th>Type</th></tr><tr><td>é</td><td>object<table><tr><td>a</td><td>int</td></tr></table></td></tr></table>",
    "- `size` (integer, required) — größe\n  - `a`\n  - `b`",
    "- 400: Böse\n- 204",
    "Authorization\n: `Bearer é`",
    "<ParamField query=\"é\" type=\"object\">\n<ParamField body=\"a\" type=\"file\" />\n</ParamField>",
    "```json\n{\"id\": 1, \"lid\": {\"é\": [null]}}\n```",
    "```json\n{\"data\": [{\"id\": \"a\", \"next\": []}], \"next\": \"/pots?page=2\"}\n```",
    "```json\n{\"_links\": {\"self\": {\"href\": \"/pots/1\"}}, \"_embedded\": {\"k:pots\": [{\"id\": \"é\"}]}}\n```",
    "```\nHTTP/1.1 400 Bad Request\n\n{\"error\": “é”, ...}\n```",
    "```sh\ncurl -X PUT -H 'Kiln-Version: 2' -F 'é=@a' https://kiln.test/v1/pots/17?a=é\n```",
];

/// Characters of each width, some of which change their width with their case.
const STRAYS: &[&str] = &["", "", "", "", "", "é", "İ", "Ⱥ", "：", "壶", "🏺", "`", "{"];

fn page() -> impl Strategy<Value = String> {
    let fragment = (select(FRAGMENTS), select(STRAYS), any::<Index>()).prop_map(|(fragment, stray, at)| {
        let (before, after) = fragment.split_at(fragment.floor_char_boundary(at.index(fragment.len())));
        format!("{before}{stray}{after}\n\n")
    });
    proptest::collection::vec(fragment, 1..24).prop_map(|fragments| fragments.concat())
}

proptest! {
    #![proptest_config(Config { cases: 64, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_pages_give_every_output(first in page(), second in page()) {
        let read = read_pages(&[("a.md", &first), ("b.md", &second)]);
        let package = emit::Package { name: "kiln".to_owned(), version: "0.1.0".to_owned(), ..emit::Package::default() };
let options = emit::Options { server: true, client: true, package, ..emit::Options::default() };
        prop_assert!(!emit::openapi::files(&read.model, &options).is_empty());
        prop_assert_eq!(emit::rust::package(&read.model, &options).err().map(|error| error.to_string()), None);
        prop_assert!(emit::docs::files(&read.model, &read.findings, &options).is_ok());
    }
}

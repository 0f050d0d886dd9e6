use super::read;

#[track_caller]
fn pot(markdown: &str) -> String {
    read(&format!("# Kiln\n\n## Pot object\n\n{markdown}")).members("Pot")
}

#[test]
fn a_field_may_be_written_in_many_ways() {
    for form in [
        "### `size`\n\n**Type:** Integer (counted in inches, and never more than the shelf has room for)",
        "### `size`\n\n| | |\n|-|-|\n| Type | integer |\n| Description | How big |",
        "| Name | size |\n|-|-|\n| Type | integer |\n| Description | How big |",
        "- size: How big it is (integer)",
        "- `size` (integer) How big. For example:\n\n  ```\n  3\n  ```",
    ] {
        assert_eq!(pot(form), "size: integer", "{form}");
    }
}

#[test]
fn fields_called_name_and_type_are_no_table_of_one_field() {
    assert_eq!(
        pot("| Field | Type |\n|-|-|\n| Name | string |\n| Type | string |"),
        "Name: string, Type: string"
    );
}

#[test]
fn a_shortcode_may_mark_a_field() {
    assert_eq!(pot("size\n: {{<required>}} Integer. How big."), "size!: integer");
}

#[test]
fn a_column_may_count_values() {
    let table = "| Field | Type | Card. |\n|-|-|-|\n| a | string | 1 |\n| b | string | ? |\n| c | string | + |\n| d | string | 0..n |";
    assert_eq!(pot(table), "a!: string, b: string, c!: [string], d: [string]");
}

#[test]
fn a_column_of_examples_types_what_nothing_else_does() {
    let table = "| Field | Example | Required |\n|-|-|-|\n| wet | `true` | no |\n| tags | `[\"a\"]` | no |";
    assert_eq!(pot(table), "wet: boolean, tags: [string]");
}

#[test]
fn containers_may_follow_their_arguments() {
    let table = "| Field | Type |\n|-|-|\n| a | < string > array |\n| b | < string, integer > map |\n| c | string-string map |";
    assert_eq!(pot(table), "a: [string], b: {integer}, c: {string}");
}

#[test]
fn a_repeated_entry_is_a_map() {
    let tables = "| Field | Type | Label |\n|-|-|-|\n| marks | [Pot.MarksEntry](#potmarksentry) | repeated |\n\n\
        ## Pot.MarksEntry\n\n| Field | Type |\n|-|-|\n| key | string |\n| value | integer |";
    assert_eq!(pot(tables), "marks: {integer}");
}

#[test]
fn fields_nest_in_components_cells_and_captioned_tables() {
    for form in [
        "<Field name=\"lid\" type=\"object\">\n<Expandable>\n<Field name=\"size\" type=\"integer\">Big.</Field>\n</Expandable>\n</Field>",
        "<Field name=\"lid\" type=\"object\" />\n\n  <Field name=\"size\" type=\"integer\" />",
        "<table><tr><th>Field</th><th>Type</th></tr><tr><td>lid</td><td>object<table><tr><td>size</td><td>integer</td></tr></table></td></tr></table>",
        "| 字段 | 类型 |\n|-|-|\n| lid | obj |\n\n`pot`中的`lid`对象：\n\n| 字段 | 类型 |\n|-|-|\n| size | int |",
    ] {
        let read = read(&format!("# Kiln\n\n## Pot object\n\n{form}"));
        assert_eq!([read.members("Pot"), read.members("PotLid")], ["lid: PotLid", "size: integer"], "{form}");
    }
}

#[test]
fn values_may_stand_in_lines_in_a_table_by_property_or_under_a_label() {
    for (form, name) in [
        ("### `state`\n\n**Type:** String (enum)\\\n`wet` = Fresh.\\\n`dry` = Ready.", "PotState"),
        (
            "| Name | Type |\n|-|-|\n| state | string |\n\n#### Enumerated Values\n\n| Property | Value |\n|-|-|\n| state | wet |\n| state | dry |",
            "PotState",
        ),
        ("| Name | Type |\n|-|-|\n| state | Stage |\n\n## Others\n\n**Stage**\n\n- `wet`\n- `dry`", "Stage"),
    ] {
        assert_eq!(
            read(&format!("# Kiln\n\n## Pot object\n\n{form}")).members(name),
            "\"wet\", \"dry\"",
            "{form}"
        );
    }
}

#[test]
fn a_link_to_a_section_that_defines_a_scalar_is_that_scalar() {
    let page = "| Field | Type |\n|-|-|\n| photo | [picture](#photo-data) |\n\n\
        ## Photo data\n\nPhoto data is an inline URI with the bytes.\n\n### Signing\n\n#### Signature\n\n| Field | Type |\n|-|-|\n| key | string |";
    assert_eq!(pot(page), "photo: string");
}

#[test]
fn headings_around_a_table_name_its_type() {
    for headings in [
        "## message Pot",
        "## Pot class",
        "## pot object (full)",
        "## Pot Object\n\n### Fixed Fields",
        "## Pot Object\n\n### Usual settings for a pot",
        "## Pot\n\n_Appears in:_\n\n- [Kiln](#kiln)",
    ] {
        let read = read(&format!("# Kiln\n\n{headings}\n\n| Field | Type |\n|-|-|\n| size | integer |"));
        assert_eq!(read.type_names(), ["Pot"], "{headings}");
    }
}

#[test]
fn tables_that_illustrate_make_no_type() {
    for page in [
        "## Example Nullable Fields\n\n| Field | Type |\n|-|-|\n| a | string |",
        "## Error 4xx\n\n| Name | Type | Description |\n|-|-|-|\n| NoSuchPot | | Gone. |",
    ] {
        assert_eq!(read(&format!("# Kiln\n\n{page}")).type_names(), [""; 0], "{page}");
    }
}

#[test]
fn a_list_may_spell_out_a_schema() {
    let read = read(
        "# Kiln\n\n## Pot object\n\n- **`tags`** *(array)*\n  - **Items** *(string)*\n\
         - **`state`** *(string)*: Must be one of: `[\"wet\", \"dry\"]`.\n\n## tags\n\n* is optional\n* Type: `string[]`",
    );
    assert_eq!(read.members("Pot"), "tags: [string], state: PotState");
    assert_eq!(read.members("PotState"), "\"wet\", \"dry\"");
    assert_eq!(read.faults(), [""; 0]);
}

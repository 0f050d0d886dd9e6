use super::{first_entry, forms, read, row};

forms! { read:
    required_column {
        "|Name|Type|Required|\n|a|int|Yes|\n|b|int|no|\n|c|int||" => "a! integer, b? integer, c? integer",
        "|Name|Type|Required|\n|a|int|✔️|\n|b|int|❌|" => "a! integer, b? integer",
        "|Name|Type|R/O|\n|a|int|R|\n|b|int|O|" => "a! integer, b? integer",
        "|이름|타입|필수|\n|a|int|O|\n|b|int|X|" => "a! integer, b? integer",
        "|Name|Type|Optional|\n|a|int|no|\n|b|int|yes|" => "a! integer, b? integer",
        "|Name|Type|Required|\n|a|int|Yes *(as of v2.0)*|" => "a! integer",
        "|Name|Type|Cardinality|\n|a|int|1|\n|b|int|0..1|" => "a! integer, b? integer",
    }
    conditions_make_a_field_optional {
        "|Name|Required|\n|a|yes if `b` is absent|\n|b|Conditionally REQUIRED|\n|c|Required if known|" => "a?, b?, c?",
    }
    columns_of_other_marks {
        "|Name|Type|Nullable|Read-only|\n|a|int|yes|no|\n|b|int|no|yes|" => "a integer nullable, b integer read-only",
        "|Name|Type|Restrictions|\n|a|int|read-only|\n|b|int|none|" => "a integer read-only, b integer",
        "|Name|Type|Notes|\n|a|int|[optional] [default to 3]|\n|b|int||" => "a? integer =3, b! integer",
        "|Name|Type|Default|\n|a|int|20|\n|b|string|*required*|\n|c|string|the current user|" => "a? integer =20, b! string, c? string",
    }
    question_marks {
        "|Field|Type|\n|a?|int|\n|b|int|" => "a? integer, b! integer",
        "|Field|Type|\n|[a]|int|\n|[b=3]|int|\n|c|int|" => "a? integer, b? integer =3, c integer",
    }
    stars {
        "|Field|Type|\n|a*|int|\n|b|int|" => "a! integer, b? integer",
        "|Field|Type|\n|a<mark style=\"color:red;\">\\*</mark>|int|" => "a! integer",
        "|Field|Type|\n|a (*)|int|" => "a! integer",
        "|Field|Type|\n|a\\*|int|\n|b\\*\\*|int|\n\n\\* Required field" => "a! integer, b? integer",
    }
    footnotes_and_version_notes {
        "|Field|Type|\n|a\\*|int|\n|b\\*\\*|int|" => "a integer, b integer",
        "|Field|Type|\n|a \\[1\\]|int|\n|`b`<br/>*(added in v2.3)*|int|\n|`c`<sup>2</sup>|int|" => "a integer, b integer, c integer",
        "|Field|Type|\n|a\\*|int|\n\n\\* Only for glazed pots" => "a integer",
        "|Field|Type|\n|a\\*|int|\n\n* At least one of these is required" => "a integer",
    }
    marks_in_the_name_cell {
        "|Field|Type|\n|`a` (required)|int|\n|~~b~~|int|\n|c<br>*optional*|int|" => "a! integer, b? integer deprecated, c? integer",
        "|Name|Description|\n|`a` string Required|First.|\n|`b`<br/>*integer*|Second.|\n|c (boolean, optional)|Third.|" => "a! string, b? integer, c? boolean",
        "|Parameter|Description|\n|**a** <br> required|**string** First.|" => "a! string",
    }
    headings {
        "### Optional parameters\n|Name|Type|\n|a|int|" => "a? integer",
        "**Required fields**\n\n|Name|Type|\n|a|int|" => "a! integer",
        "### Required and optional fields\n|Name|Type|\n|a|int|" => "a integer",
        "### Required permissions\n|Name|Type|\n|a|int|" => "a integer",
    }
    remarks_above_a_table {
        "All parameters are optional and nullable.\n\n|Name|Type|\n|a|int|" => "a? integer nullable",
        "All fields except `a` are optional.\n\n|Name|Type|\n|a|int|\n|b|int|" => "a! integer, b? integer",
        "Not all fields are required.\n\n|Name|Type|\n|a|int|" => "a integer",
    }
    unmarked_rows_are_required_only_beside_a_notation {
        "|Field|Type|Description|\n|a|Integer|First|\n|b|String|*Optional*. Second|" => "a integer, b? string",
    }
}

forms! { row:
    required_in_the_description {
        "int|Required. The size." => "x! integer",
        "int|**Required** The size." => "x! integer",
        "int|The size (optional)" => "x? integer",
        "int|The size. This field is required." => "x! integer",
        "int|选填，大小" => "x? integer",
        "int|大小，必填" => "x! integer",
        "int|Obligatorio. El tamaño." => "x! integer",
    }
    negations_and_conditions {
        "int|Required if `y` is set." => "x? integer",
        "int|**Required** when `y` is set." => "x? integer",
        "int|The size. Not required." => "x? integer",
        "int|The heat required to fire it." => "x integer",
        "bool|Whether a lid is required." => "x boolean",
        "bool|Whether the shelf is read-only." => "x boolean",
        "int|Required heat, in degrees." => "x integer",
        "int|Cannot be null." => "x integer",
        "int|Not nullable." => "x integer",
    }
    other_marks_in_the_description {
        "int|The size. Read-only. Nullable." => "x integer nullable read-only",
        "int|A read-only property with the size." => "x integer read-only",
        "int|Output only. The size." => "x integer read-only",
        "string|The secret. Write-only." => "x string write-only",
        "int|Deprecated: use `y`." => "x integer deprecated",
        "int|The size, or `null` if unfired." => "x integer nullable",
        "int|Omitted when empty." => "x? integer",
    }
    defaults {
        "int|Defaults to 20." => "x? integer =20",
        "int|Page size (default: `20`, max: `100`)" => "x? integer =20 ..100",
        "bool|False by default." => "x? boolean =false",
        "string|Default is \"en-GB\"." => "x? string =\"en-GB\"",
        "int|默认为10" => "x? integer =10",
        "string|The default branch." => "x string",
        "string|Defaults to the current user." => "x string",
        "int|Default: `auto`" => "x? integer",
    }
    limits {
        "int|Between 1 and 100." => "x integer 1..100",
        "int|Values between 1-100 are accepted." => "x integer 1..100",
        "string|The title, 1-255 characters" => "x string len 1..255",
        "string|Maximum length: 2,000" => "x string len ..2000",
        "int|At most 10 MB." => "x integer",
        "int[]|At most 10." => "x [integer]",
        "string|As in 2020-01-31." => "x string",
    }
}

#[test]
fn plain_marks_leave_the_description_and_conditions_stay() {
    let description =
        |text: &str| first_entry(&format!("|Field|Type|Description|\n|x|int|{text}|")).field.description;
    assert_eq!(description("Optional. The size. Read-only."), "The size.");
    assert_eq!(description("(Required) The size"), "The size");
    assert_eq!(description("Required if `y` is set."), "Required if `y` is set.");
    assert_eq!(description("Deprecated: use `y`."), "Deprecated: use `y`.");
}

#[test]
fn a_condition_in_the_required_column_is_kept() {
    let entry = first_entry("|Field|Required|Description|\n|x|yes if `y` is absent|The size.|");
    assert_eq!(entry.field.description, "The size.\n\nRequired if `y` is absent");
}

use super::{first_entry, forms, read, row};
use crate::extract::listing::TypeExpr;

forms! { row:
    announced {
        "string|One of \"Gas\", \"Wood fired\", or \"Other\"." => "x enum(Gas|Wood fired|Other)",
        "string|Can be one of the following: `a`, `b`" => "x enum(a|b)",
        "string|Either 'a' or 'b'. `a` is usual." => "x enum(a|b)",
        "string|Possible values are: a, b and c." => "x enum(a|b|c)",
        "string|Allowed values: `a\\|b`" => "x enum(a|b)",
        "string|Enum: [a, b]" => "x enum(a|b)",
        "string|Valid values: `a` (the first), `b` (the second)." => "x enum(a|b)",
        "string|Can be `a` for the first, or `b` for the second." => "x enum(a|b)",
        "string|Type of kiln, can be either “gas”, “wood” or “solar”" => "x enum(gas|wood|solar)",
        "integer|One of 1, 2 or 3." => "x enum(#1|#2|#3)",
        "string[]|Any of `a`, `b`." => "x [enum(a|b)]",
        "string|One of: `[a, b]`." => "x enum(a|b)",
    }
    announced_in_other_languages {
        "string|可选值：`a`、`b`" => "x enum(a|b)",
        "string|`a`、`b` のいずれか" => "x enum(a|b)",
        "string|Valores posibles: a, b o c" => "x enum(a|b|c)",
        "string|Возможные значения: `a`, `b`" => "x enum(a|b)",
    }
    unannounced {
        "string|The direction: `up` or `down`." => "x enum(up|down)",
        "string|Order by `a` or `b`. Default is `a`" => "x? enum(a|b) =\"a\"",
        "string|Order by `a` or `b` fields" => "x open(a|b)",
        "string|`a` (default) or `b`" => "x? enum(a|b) =\"a\"",
        "string|WET or DRY" => "x enum(WET|DRY)",
        "enum|wet, dry" => "x enum(wet|dry)",
    }
    open {
        "flexenum|One of \"a\", \"b\"." => "x open(a|b)",
        "string|One of `a`, `b`, or another value." => "x open(a|b)",
        "string|Possible values include `a`, `b`." => "x open(a|b)",
        "enum|A glaze, such as `a` or `b`." => "x open(a|b)",
        "string|A currency (`USD`, `EUR`)" => "x open(USD|EUR)",
    }
    not_values {
        "string|A glaze, such as `a` or `b`." => "x string",
        "string|A code, e.g. `en`, `fr`." => "x string",
        "string|Default is `a`." => "x? string =\"a\"",
        "string|One of `a` or `b` is required." => "x string",
        "string|Set when `kind` is one of `a`, `b`." => "x string",
        "string|Use with `a` or `b`." => "x string",
        "string|One of the kilns or the shelves." => "x string",
        "string|Must be `a-z` or `0-9` characters." => "x string",
        "string|Can be `true` or `false`." => "x string",
        "integer|Seconds to wait: 0 for none, 60 for a minute." => "x integer",
        "string|A comma-separated list. Valid values are `a`, `b`." => "x string",
    }
    numbered {
        "int|State. 0: wet, 1: dry" => "x enum(#0|#1)",
        "int|状态 0-否，1-是" => "x enum(#0|#1)",
        "string|1 = wet; 2 = dry" => "x enum(1|2)",
    }
    lists_and_lines_in_cells {
        "Enum|Valid values are:<ul><li>`a` *(first)*</li><li>`b`</li></ul>" => "x enum(a|b)",
        "Array|Valid values are:<ul><li>`a`</li><li>`b`</li></ul>" => "x [enum(a|b)]",
        "string|The state.<br>`a`: first<br>`b`: second" => "x enum(a|b)",
        "string|枚举值：<br>WET：湿<br>DRY：干" => "x enum(WET|DRY)",
        "string|Rules:<ul><li>Keep it short</li><li>Use no digits</li></ul>" => "x string",
    }
}

forms! { read:
    value_tables {
        "|Value|Description|\n|`a`|First|\n|b|Second|" => "enum(a|b)",
        "|Name|Value|\n|WET|0|\n|DRY|1|" => "enum(WET=#0|DRY=#1)",
        "|Value|Name|Description|\n|wet|Still wet|First|" => "enum(Still wet=wet)",
        "|Type|ID|Description|\n|GAS|3|Burns gas|" => "enum(GAS=#3)",
        "|Status|Meaning|\n|wet|Just thrown|" => "enum(wet)",
        "|值|描述|\n|1|湿|\n|2|干|" => "enum(#1|#2)",
        "|Name|Number|Description|\n|WET|0||\n|DRY|1||" => "enum(WET=#0|DRY=#1)",
        "|Value|Description|\n|a|First|\n|a|Again|\n|b||\n|c||" => "enum(a|b|c) +duplicate-row",
        "#### Enumerated Values\n|Parameter|Value|\n|state|wet|\n|state|dry|" => "state enum(wet|dry)",
    }
    flags {
        "|Flag|Value|\n|LID|`1 << 0`|\n|SPOUT|`1 << 3`|" => "flags(LID=#1|SPOUT=#8)",
        "|Flag|Value|\n|WET|0|\n|DRY|1|" => "enum(WET=#0|DRY=#1)",
    }
    value_lists {
        "Possible values:\n\n- `a` - first\n- `b`: second" => "enum(a|b)",
        "## Enum\n* `WET` (value: `\"wet\"`)\n* `DRY` (value: `\"dry\"`)" => "enum(WET=wet|DRY=dry)",
        "The state is one of:\n\n- wet\n- dry\n- ..." => "open(wet|dry)",
        "- `a`\n- `b`" => "names a, b",
    }
}

#[test]
fn values_keep_their_glosses() {
    let entry =
        first_entry("|Field|Type|Description|\n|x|string|One of `a` (the first) or `b` (the second).|");
    let TypeExpr::Enum(listed) = entry.ty else { panic!("no enum") };
    let glosses: Vec<_> = listed.values.iter().map(|value| value.description.as_str()).collect();
    assert_eq!(glosses, ["the first", "the second"]);
}

use super::{forms, read, row};

forms! { read:
    a_table_without_names_types_a_whole_body {
        "|Type|Card.|Description|\n|[Pass](#pass)|*|All.|" => "whole? [<Pass→#pass>]",
        "|Type|Description|\n|Array of strings|The names.|" => "whole [string]",
        "|Name|Type|Description|\n|-|[Kite](#kite)|The body.|" => "whole <Kite→#kite>",
        "## Request body\n|Type|Description|\n|Kite|The kite.|" => "whole <Kite>",
    }
    explanations_are_no_fields {
        "Here is a worked example, for these values:\n|Parameter|Value|\n|lot|17|" => "decoy",
        "|Style|Further mandatory parameters|\n|`FIXED`|`amount`|" => "decoy",
        "|Cached|Access needed|\n|`NO`|`kite:read`|" => "decoy",
        "These combinations of parameters work:\n\n* `lot`\n* `lot` + `since`" => "prose",
        "* **https://one.example/a**\n* **https://two.example/a**" => "prose",
        "## Required scopes\n* `kites` - to read\n* `tails` - to write" => "prose",
    }
    values_stand_beside_names_for_people {
        "## CropID enum\n|Name|CropID|Remark|\n|Apples|apple||\n|Sweet & sour cherries|cherry|Only in June|" => "enum(Apples=apple|Sweet & sour cherries=cherry)",
    }
    samples_and_defaults_suggest_types {
        "|Key|Example Value|Description|\n|`size`|`50`|Big.|\n|`kiteId`|`7`|Which.|\n|`tint`|`red`|Hue.|\n|`on`|`true`|Lit.|" => "size integer, kiteId, tint string, on boolean",
        "|Parameter|Value|Description|\n|sort|asc|Order.|\n|is_big||Big ones.|" => "sort string, is_big boolean",
        "|Parameter|Default|Description|\n|ratio|1.5|Wide.|" => "ratio? number =1.5",
    }
    items_in_other_house_styles {
        "**Parameters**\n\n* **tint** is an optional string to filter by\n* **size** is the number of seats" => "tint? string, size integer",
        "- (Optional) note: a remark\n- (Required) size: how many" => "note?, size! integer",
        "- `a` `(string: \"\")` - Filters. This is specified as a query\n  string parameter.\n- `b` `(int: <required>)` - Which. This is specified as part of the path." => "a? string =\"\" @query, b! integer @path",
        "- `size` - The integer size.\n- `tags` - An optional Array of String names." => "names size integer, tags? [string]",
        "- `a=<duration>`: Optional. Defaults to and\n  is limited by the server." => "a? <duration~string>",
        "`size` (integer)\n: How big.\n\n`tint` _string_\n: Its hue." => "size integer, tint string",
        "<dl><dt><code>size</code> integer, required</dt><dd>How big.</dd></dl>" => "size! integer",
        "- **size** <Badge>required</Badge> `integer`: How big." => "size! integer",
        "- `size` {Number} How big.\n- `[tint]` {String} Its hue." => "size number, tint? string",
        "- {Number} `size` How big.\n- {String} [tint] Its hue." => "size number, tint? string",
        "- `integer` **size** - How big.\n- `string` **tint** - Its hue." => "size integer, tint string",
        "<details><summary>Kite</summary>\n\n**`tail`** **\\*** **Tail**\n\nIts tail.\n\n<details><summary>Tail</summary>\n\n**`size`** **integer**\n\n</details>\n\n---\n\n**`tint`** **string**\n\n</details>" => "tail! <Tail~{size integer}>, tint? string",
        "- size [integer, optional] - How big." => "size? integer",
        "- `size` — *Optional* — *integer* — How big." => "size? integer",
        "Parameters:\n- `size=10` - How big.\n- `tint=red` - Its hue." => "size integer, tint string",
    }
    tables_in_other_house_styles {
        "|Parameter|Description|\n|size<br>*integer*|How big.|\n|tint<br>*string, optional*|Its hue.|" => "size integer, tint? string",
        "|Parameter|Description|\n|`size` <small>integer</small> <b>required</b>|How big.|" => "size! integer",
        "|Name|Type|Description|\n|size<mark style=\"color:red;\">\\*</mark>|Number|Big.|\n|tint|String|Hue.|" => "size! number, tint? string",
        "|Parameter|Default|Description|\n|lit|false|If set to true, it glows.|" => "lit? boolean =false",
        "|Name|Description|\n|size|**Type:** integer<br>**Required:** yes<br>How big.|" => "size! integer",
        "|Name|Description|\n|size|How big.<br>Type: Integer<br>Required: No|" => "size? integer",
        "|Name|Type / Required|Description|\n|size|integer / required|Big.|\n|tint|string / optional|Hue.|" => "size! integer, tint? string",
        "#|\n|| **Name**\n`type` | **Description** ||\n|| **size***\n[`integer`](types.md) | How big ||\n|| **tint**\n`string` | Its hue ||\n|#" => "size! integer, tint? string",
    }
}

forms! { row:
    descriptions_suggest_types {
        "|Maximum number of seats." => "x integer",
        "|Optional flag to keep it." => "x? boolean",
        "|Whether pets may come. One of: [\"welcome\", \"banned\"]." => "x enum(welcome|banned)",
        "Binary|Whether to keep it. `0` for no, `1` for yes." => "x <Binary~open(#0|#1)>",
        "Binary|The picture." => "x <Binary~binary>",
        "array of integers|The days (1=Monday, 7=Sunday)." => "x [integer]",
        "integer|1: Jan, 2: Feb, ..., 12: Dec" => "x integer",
        "|How long to wait, in seconds." => "x number",
        "ShareKind (int)|Its kind." => "x <ShareKind~integer>",
        "timestamp, nullable|When it was sold." => "x <timestamp~string or integer> nullable",
    }
}

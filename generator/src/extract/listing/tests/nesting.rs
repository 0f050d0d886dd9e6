use super::{forms, read};

fn rows(rows: &str) -> String {
    read(&format!("|Field|Type|\n{rows}"))
}

forms! { rows:
    dots {
        "|a|object|\n|a.b|int|\n|a.c.d|int|" => "a {b integer, c {d integer} implied}",
        "|a.b|int|\n|a.c|int|" => "a {b integer, c integer} implied",
        "|a|array|\n|a.b|int|" => "a [{b integer}]",
    }
    brackets {
        "|a[].b|int|\n|a[].c[0].d|int|" => "a [{b integer, c [{d integer}] implied}] implied",
        "|a[b]|int|\n|a[c][]|int|" => "a {b integer, c [integer]} implied",
        "|a[]|int|\n|b[]|array of int|" => "a [integer], b [integer]",
        "|a|array|\n|a[]|string|" => "a [string]",
        "|a[]|object|\n|a[].b|int|" => "a [{b integer}]",
    }
    maps {
        "|a.[key]|string|" => "a map(string)",
        "|a.[key]|string or null|" => "a map(nullable(string))",
        "|a|object|\n|a.{id}.b|int|" => "a map({b integer})",
        "|a.*|int|" => "a map(integer)",
    }
    indentation {
        "|a|object|\n|&nbsp;&nbsp;b|object|\n|&nbsp;&nbsp;&nbsp;&nbsp;c|int|\n|d|int|" => "a {b {c integer}}, d integer",
        "|a|object[]|\n|├─ b|int|\n|└─ c|int|" => "a [{b integer, c integer}]",
        "|» a|object|\n|»» b|int|\n|» c|int|" => "a {b integer}, c integer",
        "|a|object|\n|↳ b|int|\n|- c|int|" => "a {b integer, c integer}",
        "|a|object|\n|&emsp;a.b|int|" => "a {b integer}",
        "|a|object|\n|.b|int|" => "a {b integer}",
    }
    names_that_stay_whole {
        "|@odata.type|string|\n|@acme.kiln.id|string|\n|kiln:lid|string|" => "@odata.type string, @acme.kiln.id string, kiln:lid string",
        "|page[size]|int|\n|$top|int|" => "page[size] integer, $top integer",
        "|size|number|\n|size.gte|number|" => "size number, size.gte number",
    }
    a_linked_parent_keeps_its_rows_as_a_fallback {
        "|a|[Lid](#lid)|\n|a.b|int|" => "a <Lid→#lid~{b integer}>",
    }
}

forms! { read:
    rows_of_a_whole_array {
        "|Field|Type|\n|(top level)|array|\n|[].span|int|" => "whole [{span integer}]",
        "|Field|Type|\n|`[].span`|int|\n|`[].tail.length`|int|" => "whole [{span integer, tail {length integer} implied}]",
        "|Field|Type|\n|(root)|object|\n|span|int|" => "span integer",
    }
    query_parameters_do_not_nest {
        "## Query parameters\n|Name|Type|\n|made[gte]|int|\n|ids[]|int|" => "made[gte] integer, ids[] [integer]",
    }
    columns_that_nest {
        "|Field|Child|Type|\n|a||object|\n||b|int|\n|c||int|" => "a {b integer}, c integer",
        "|#|Field|Type|\n|1|a|object|\n|1.1|b|int|\n|2|c|int|" => "a {b integer}, c integer",
        "|Level|Field|Type|\n|1|a|object|\n|2|b|int|\n|1|c|int|" => "a {b integer}, c integer",
        "|Field|Parent|Type|\n|a||object|\n|c||int|\n|b|a|int|" => "a {b integer}, c integer",
    }
    a_parameter_that_is_the_body {
        "|Name|In|Type|\n|body|body|object|\n|» a|body|int|" => "a integer @body",
        "|Name|Type|\n|*anonymous*|object|\n|» a|int|" => "a integer",
    }
    lists_in_cells {
        "|Field|Type|Description|\n|a|array|Each has:<li>b: Required. Int. How many.</li><li>c: Object that holds:</li><ul><li>description: String that tells.</li></ul>|" => "a [{b! integer, c? {description string}}]",
    }
    nested_lists {
        "- `a` (object)\n  - `b` (array of objects)\n    - `type` (string)\n- `c` (int)" => "a {b [{type string}]}, c integer",
        "- `a` (object)\n  - `a.b` (string)" => "a {b string}",
    }
}

use super::{forms, row};

fn cell(ty: &str) -> String {
    row(&format!("{ty}|")).trim_start_matches('x').trim().to_owned()
}

forms! { cell:
    scalars {
        "String" => "string",
        "`int64`" => "integer",
        "uint32" => "integer 0..",
        "Non-negative float" => "number 0..",
        "positive integer" => "integer 1..",
        "**bool**" => "boolean",
        "True" => "boolean",
        "decimal(10,2)" => "decimal",
        "mixed" => "any",
        "JSON object" => "{}",
        "N/A" => "",
    }
    scalars_in_other_languages {
        "字符串" => "string",
        "整數" => "integer",
        "真偽値" => "boolean",
        "Целое число" => "integer",
        "chaîne de caractères" => "string",
    }
    words_that_pages_may_define {
        "ID" => "<ID~string>",
        "URL" => "<URL~string> %uri",
        "Timestamp" => "<Timestamp~any>",
        "datetime" => "<datetime~datetime>",
        "Translated String" => "<Translated String~string>",
        "Kettle" => "<Kettle>",
        "Mailing List" => "<Mailing List>",
    }
    moments {
        "ISO8601 timestamp" => "datetime",
        "string (date-time)" => "datetime",
        "string\\<date\\>" => "date",
        "String ([Datetime](formats.md#datetime))" => "datetime",
        "date YYYY-MM-DD" => "date",
        "ISO 8601 duration" => "string",
        "Unix timestamp" => "integer",
        "timestamp (ISO 8601)" => "datetime",
    }
    arrays_by_brackets {
        "strings[]" => "[string]",
        "`[]string`" => "[string]",
        "`[string]`" => "[string]",
        "int[][]" => "[[integer]]",
        "Array&lt;Object&gt;" => "[{}]",
        "`Array[integer]`" => "[integer]",
        "Collection(String)" => "[string]",
        "`List<List<Pot>>`" => "[[<Pot>]]",
        "`(string \\| number)[]`" => "[string or number]",
        "array (string)" => "[string]",
        "array" => "[_]",
        "List«Pot»" => "[<Pot>]",
    }
    arrays_in_words {
        "array of strings" => "[string]",
        "Array of Array of Integer" => "[[integer]]",
        "list of up to 10 integers" => "[integer]",
        "Pot collection" => "[<Pot>]",
        "string array" => "[string]",
        "integers" => "[integer]",
        "repeated string" => "[string]",
        "array of strings or integers" => "[string or integer]",
        "string 数组" => "[string]",
        "文字列の配列" => "[string]",
        "массив строк" => "[string]",
        "tableau d'objets" => "[{}]",
        "lista de cadenas" => "[string]",
        "comma-separated list of IDs" => "string",
    }
    links {
        "[Pot](pot.md)" => "<Pot→pot.md>",
        "[Pots[]*](#pots)" => "[<Pots→#pots>]",
        "[Pot](#pot)[]" => "[<Pot→#pot>]",
        "[[Pot](#pot)]" => "[<Pot→#pot>]",
        "array of partial [pot](#pot) objects" => "[<pot→#pot~{}>]",
        "array of [pot](#pot) object ids" => "[<ID~string>]",
        "[Pot](#pot) 对象数组" => "[<Pot→#pot~{}>]",
        "object ([Pot](#pot))" => "<Pot→#pot~{}>",
        "enum ([Glaze](#glaze))" => "<Glaze→#glaze~enum()>",
        "[string](https://example.com/strings)" => "string",
        "[Task List](#task-list)" => "<Task List→#task-list>",
        "[**List&lt;Pot&gt;**](Pot.md)" => "[<Pot→Pot.md>]",
        "[**Dict[str, Pot]**](Pot.md)" => "map(<Pot→Pot.md>)",
        "[Pot](#pot) or [Pan](#pan)" => "<Pot→#pot> or <Pan→#pan>",
        "Array of [A](#a), [B](#b) and [C](#c)" => "[<A→#a> or <B→#b> or <C→#c>]",
    }
    maps {
        "`dict<string, integer>`" => "map(integer)",
        "`map[string][]int`" => "map([integer])",
        "`Record<string, boolean>`" => "map(boolean)",
        "`{size: number}`" => "map(number)",
        "`{ [key: string]: string }`" => "map(string)",
        "map of string to integer" => "map(integer)",
        "map (key: string, value: integer)" => "map(integer)",
        "object (keys:string, values:string)" => "map(string)",
        "dictionary" => "map(any)",
        "String to integer map" => "map(integer)",
    }
    inline_objects {
        "`{ x: number, y?: number }`" => "{x number, y? number}",
    }
    unions {
        "integer/string" => "integer or string",
        "string **or** array of strings" => "string or [string]",
        "`string \\| number`" => "string or number",
        "string, integer" => "string or integer",
        "`Union[str, int]`" => "string or integer",
        "Pot, Pan, etc." => "<Pot> or <Pan>",
    }
    nullability {
        "?string" => "string nullable",
        "string \\| null" => "string nullable",
        "string¦null" => "string nullable",
        "array of strings or null" => "[string] nullable",
        "nullable string" => "string nullable",
        "`Optional[int]`" => "? integer nullable",
        "`[String!]!`" => "! [string]",
    }
    marks_beside_the_type {
        "string, required" => "! string",
        "String - optional" => "? string",
        "integer (optional, default: 5)" => "? integer =5",
        "string<br>**required**" => "! string",
        "optional string" => "? string",
        "boolean = false" => "? boolean =false",
        "string (read-only)" => "string read-only",
        "array (required)" => "! [_]",
    }
    lengths_and_ranges {
        "string(32)" => "string len ..32",
        "string[1,64]" => "string len 1..64",
        "integer (1-100)" => "integer 1..100",
        "int(11)" => "integer",
        "string (max 80 characters)" => "string len ..80",
        "string (uuid)" => "string %uuid",
        "string \\[1\\]" => "string",
        "integer >= 1" => "integer 1..",
        "string <= 255 characters" => "string len ..255",
    }
    literals {
        "`\"s\" \\| \"m\"`" => "enum(s|m)",
        "`small` \\| `large`" => "enum(small|large)",
        "enum(a, b)" => "enum(a|b)",
        "enum: a, b" => "enum(a|b)",
        "`Literal['a', 'b']`" => "enum(a|b)",
        "string (`a` or `b`)" => "enum(a|b)",
        "`1 \\| 2`" => "enum(#1|#2)",
        "`enum<string>`" => "enum()",
        "string (enum)" => "enum()",
    }
    misspellings {
        "interger" => "integer +misspelt-type",
        "strng[]" => "[string] +misspelt-type",
        "flexunum" => "open() +misspelt-type",
        "Member" => "<Member>",
        "Subject" => "<Subject>",
    }
}

forms! { row:
    descriptions_make_types_exact {
        "string|When it was fired, as an RFC 3339 timestamp." => "x datetime",
        "string|The day, as YYYY-MM-DD." => "x date",
        "string|An ISO 8601 duration." => "x string",
        "string|Date of the last firing." => "x string",
        "timestamp|Seconds since the Unix epoch." => "x <timestamp~integer>",
        "array|List of strings to match." => "x [string]",
        "enum|Array of glazes." => "x [enum()]",
        "string|In ISO 8601 format (`2020-01-31T10:00:00Z`)." => "x datetime",
    }
}

#[test]
fn floats_are_decimals_only_where_they_are_money() {
    let table = "|Field|Type|Description|\n|unit_price|float||\n|amount|float|Of clay.|\n|tip_amount|float|Paid on top.|";
    assert_eq!(super::read(table), "unit_price decimal, amount number, tip_amount decimal");
}

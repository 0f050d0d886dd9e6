use super::{forms, outline, read};
use crate::{
    document::{Block, parse_str},
    extract::listing::{Legend, Star, read_remarks},
    vocabulary::Vocabulary,
};

forms! { read:
    a_neighbours_words_prove_nothing {
        "|Field|Type|Description|\n|a|int|Tall.|\n|b|int|Optional width.|\n|c|int|Optional. Depth.|" => "a integer, b? integer, c? integer",
        "|Field|Type|\n|a|int|\n|b (optional)|int|" => "a integer, b? integer",
        "|Field|Type|\n|a|int|\n|`b` _optional_|int|\n|`c` _optional_ <sup>since 1.4</sup>|int|" => "a! integer, b? integer, c? integer",
        "|Field|Type|\n|a <sup>optional</sup> <sup>v2</sup>|int|\n|`b` _optional_ <sup>1.4+</sup>|int|" => "a? integer, b? integer",
        "- `a[]=<kite>`: At least one `a[]` argument must be provided.\n- `b=<number>`: Wide." => "a! [string], b? number",
    }
    alternatives_are_optional {
        "|Field|Type|Required|\n|a|int|yes|\n|b|int|yes|\n\nEither `a` or `b` must be sent." => "a? integer, b? integer",
        "|Field|Type|Required|Description|\n|a|int|yes|Not needed if `b` is set.|" => "a? integer",
        "|Field|Type|\n|c|int|\n|*Either*||\n|a|int|\n|*or*||\n|b|int|" => "c integer, a? integer, b? integer",
        "|Field|Type|Required|Description|\n|a|string|yes|Send either `a` or `b`.|\n|b|string|yes|Other.|\n|c|string|yes|Either `a` or `b`.|" => "a? string, b? string, c! enum(a|b)",
        "|Field|Type|Required|Description|\n|kite|int|yes|Mutually exclusive with `tail`.|\n|tail|int|yes||" => "kite? integer, tail? integer",
        "|Field|Type|Card.|\n|a|int|1|\n|*Choice: one of these*|||\n|> b|int|1|\n|> c|int|1|\n|d|int|1|" => "a! integer, b? integer, c? integer, d! integer",
    }
    sentences_beside_the_rows {
        "|Field|Type|\n|a|int|\n|b|int|\n|c|int|\n\nBoth `a` and `c` are required." => "a! integer, b? integer, c! integer",
        "|Field|Type|\n|a|int|\n|b|int|\n\nOnly `a` is required." => "a! integer, b? integer",
        "|Field|Type|\n|a|int|\n|b|int|\n\nFor box kites, the `a` parameter is required." => "a integer, b integer",
    }
    bold_and_daggers_need_a_legend {
        "Optional fields are plain, required ones are in bold.\n## Kite\n|Field|Type|\n|**a**|int|\n|b|int|" => "a! integer, b? integer",
        "|Field|Type|\n|**a**|int|\n|b|int|" => "a integer, b integer",
        "|Field|Type|\n|a†|int|\n|b|int|\n\n† Required." => "a! integer, b? integer",
        "|Field|Type|\n|a†|int|\n|b|int|\n\n† Required when it rains." => "a integer, b integer",
    }
    initials_of_presence {
        "|Name|Type|P|\n|a|int|M|\n|b|int|C|" => "a! integer, b? integer",
        "|Data type|P|Cardinality|\n|array(Kite)|M|1..N|" => "whole! [<Kite>]",
    }
    legends_hold_for_later_tables {
        "Fields marked with an asterisk are optional.\n## Kite\n|Field|Type|\n|a*|int|\n|b|int|" => "a? integer, b! integer",
        "All fields are required unless marked optional.\n## Kite\n|Field|Type|\n|a|int|\n|b (optional)|int|" => "a! integer, b? integer",
        "Unless otherwise noted, parameters are required.\n## Kite\n|Field|Type|\n|a|int|" => "a integer",
        "Unless otherwise noted, parameters are required.\n## Kite\n|Parameter|Type|\n|a|int|" => "a! integer",
    }
}

fn legend(markdown: &str) -> String {
    let legend = Legend::of(&[parse_str(markdown)], &Vocabulary::default());
    let star = legend.star.map_or(Star::Nothing, |star| star.meaning);
    format!("{star:?} {:?}", legend.unmarked_required.map(|stated| stated.meaning))
}

forms! { legend:
    legends {
        "A star after a name means that the field is required. All others may be absent." => "Required None",
        "Required parameters are marked with `*`." => "Required None",
        "Fields are optional unless marked with a star." => "Required Some(false)",
        "All fields marked 'Required' are included, unless explicitly listed." => "Nothing None",
        "Fields with a star are required if the kite flies." => "Nothing None",
        "Fields are required unless noted.\n\nFields are optional unless noted." => "Nothing None",
    }
}

fn remarks(markdown: &str) -> String {
    let [Block::Paragraph(lines)] = &parse_str(markdown).blocks[..] else { panic!("{markdown}") };
    outline::entries(&read_remarks(&lines[0], &|_| false, &Vocabulary::default()))
}

forms! { remarks:
    sentences_name_new_fields {
        "Send `colour` (required). `note` is optional. Returns the `kettle`." => "colour!, note?",
        "Pass `a` (integer, required) and `b` (optional)." => "a! integer, b?",
        "Use the optional query parameters `a` and `b`." => "a? @query, b? @query",
        "The `a` parameter is required." => "a!",
        "Set the `a` query parameter to page." => "a @query",
        "`a` or `b` is required." => "a?, b?",
        "`draft` is one of `a`, `b`." => "",
    }
}

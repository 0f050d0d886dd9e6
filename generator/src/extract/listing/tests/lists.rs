use super::{first_entry, forms, outline, read};
use crate::{
    document::{Block, Text, parse_str},
    extract::listing::{Context, adopt, read_cell, read_definition, read_line, read_remarks},
    vocabulary::Vocabulary,
};

forms! { read:
    marks_in_brackets {
        "- `id` (required) - Which pot\n- `size` (**optional**) - How big\n- `note` - Anything" => "id!, size?, note?",
        "- `name` (string, required): What it is called" => "name! string",
        "- **limit** (query, integer, optional) How many" => "limit? integer @query",
        "* id [integer] Which pot" => "id integer",
        "- `lid` ([Lid](#lid), optional): Its lid" => "lid? <Lid→#lid>",
        "- `lid` (Lid): Its lid" => "lid <Lid>",
        "- `size` `(int: 3)` – How big\n- `name` `(string: <required>)` – Its name" => "size? integer =3, name! string",
        "- `size` (int) (optional) How big" => "size? integer",
    }
    places_after_the_name {
        "Parameters:\n\n- `X-Kiln` header naming the kiln\n- `title` header text of the label" => "X-Kiln @header, title string",
        "Parameters:\n\n- `glaze`: in the body as JSON. Which glaze\n- cone in query" => "glaze @body, cone @query",
        "Parameters:\n\n- `cone` query parameter that picks the heat\n- `extra`: query parameters to forward" => "cone @query, extra",
        "Parameters:\n\n- `heat`: one of `low` or `high` sent in the query\n- `pot`: equals the `id` given in the path" => "heat enum(low|high) @query, pot",
        "- (optional, though wise) `cone` How hot\n- (required for jugs) `lip` Its shape" => "cone?, lip?",
    }
    a_label_among_fields_places_those_under_it {
        "Parameters:\n\n- `dry` sent in the query\n- Request body as JSON\n  - clay: string. Which clay" => "dry @query, clay string @body",
    }
    names_under_an_answers_label {
        "Returns:\n\n- shelf: where it stands\n- maker: who threw it" => "shelf, maker",
        "Response:\n\n- status: 200\n- body: the pot" => "prose",
    }
    samples_and_wrapped_lines_are_no_values {
        "- `clay` (string): Its clay, eg. `red` or `buff`" => "clay string",
        "Parameters:\n\n- `clay`: Its body, eg. 'red' or 'buff'" => "clay string",
        "- `clay` (string): Its clay, e.g.\n  `red` or `buff`" => "clay string",
        "- `clay` (string): Its clay. Examples:\n  `red`\n  `buff`" => "clay string",
        "- `from` (string): Take the\n  `next` member of an answer, or its\n  `Link` header." => "from string",
        "- `clay` (string): Its clay:\n  `red` for pots\n  `buff` for tiles" => "clay enum(red|buff)",
    }
    flags_of_a_component_are_no_names {
        "<ParamField param name=\"cone\" type=\"integer\">\nHow hot\n</ParamField>" => "cone integer",
        "<ParamField query name=\"cone\" type=\"integer\">\nHow hot\n</ParamField>" => "cone integer @query",
    }
    types_after_the_name {
        "- `size` *integer* How big" => "size integer",
        "- **size** `integer` *required* — How big" => "size! integer",
        "- `size`: integer, optional. How big" => "size? integer",
        "- size - integer - How big" => "size integer",
        "- **lid** ([Lid](#lid)), required\n\n  Its lid" => "lid! <Lid→#lid>",
        "- **all** – 1/True/true or 0/False/false. Show all\n- **limit** (int) – How many" => "all, limit integer",
        "- **body**: [Pot](#pot), required" => "body! <Pot→#pot>",
        "- **name** (*in path*): string, required" => "name! string @path",
        "- `x: number` – Across\n- `y?: number` – Down" => "x! number, y? number",
    }
    samples_before_the_type {
        "+ id: 1 (number, optional) - Which pot\n    + Default: `5`" => "id? number =5",
        "+ glaze: `tenmoku` (enum[string], required)\n    + Members\n        + `tenmoku`\n        + `shino`" => "glaze! enum(tenmoku|shino)",
        "+ lids (array)\n    + (object)\n        + size: 3 (number)" => "lids [{size number}]",
        "+ size (number)\n+ owner (Potter)\n+ address\n    + city: Leeds" => "size number, owner <Potter>, address {city}",
    }
    attributes_under_the_name {
        "- `size`\n  - Type: integer\n  - Required: yes\n  - Description: How big" => "size! integer",
        "- size\n  - type: integer\n  - default: 3" => "size? integer =3",
    }
    values_under_the_name {
        "- `state` (string) One of:\n  - `wet`\n  - `dry` - ready" => "state enum(wet|dry)",
    }
    definition_lists {
        "size\n: Integer. How big.\n\nname\n: **Required** String. What it is called." => "size? integer, name! string",
        "<dl><dt><code>size</code> (int)</dt><dd>How big</dd></dl>" => "size integer",
    }
    announced_lists_need_no_marks {
        "Parameters:\n\n- `email` - Email\n- `name` - Name" => "email string, name string",
        "- `next` - The next page" => "names next",
        "JSON parameters:\n\n- **Name** - Its name\n- **Glazed** - Boolean value" => "Name string, Glazed boolean",
    }
    ordinary_lists {
        "- [Pots](#pots)\n- [Lids (optional)](#lids)" => "prose",
        "- Get a token\n- Send it (optional)" => "prose",
        "- Note: pots break.\n- Warning: kilns are hot." => "prose",
        "- `id` is the one you were given\n- `size` must be even" => "prose",
        "- `GET /pots` - List pots" => "prose",
        "- `pots.json`\n- `lids.json`" => "prose",
        "Parameters:\n\n- none" => "prose",
        "- 200 - OK\n- 404 - No such pot" => "prose",
        "- Python: string formatting is up to you" => "prose",
        "+ Attributes (object)\n    + id (number)" => "prose",
        "- Authentication: required\n- **Paging**: optional" => "prose",
        "- Content-Type: application/json\n- Authorization: a token (required)" => "prose",
    }
    components {
        "<ParamField query=\"limit\" type=\"integer\" default=\"20\">How many</ParamField>" => "limit? integer =20 @query",
        "<ResponseField name=\"lids\" type=\"Lid[]\" required>Its lids</ResponseField>" => "lids! [<Lid>]",
        "{% swagger-parameter in=\"path\" name=\"id\" type=\"string\" required=\"true\" %}\nWhich\n{% endswagger-parameter %}" => "id! string @path",
    }
}

fn lines(markdown: &str) -> Vec<Text> {
    let texts = parse_str(markdown).blocks.into_iter().flat_map(|block| match block {
        Block::Heading(heading) => vec![heading.text],
        Block::Paragraph(lines) => lines,
        _ => Vec::new(),
    });
    texts.collect()
}

fn line(markdown: &str) -> String {
    let lines = lines(markdown);
    let vocabulary = Vocabulary::default();
    let context = Context::new(&vocabulary);
    let entry = read_line(&lines[0], &lines[1..].iter().collect::<Vec<_>>(), context);
    entry.as_ref().map_or_else(|| "prose".to_owned(), outline::entry)
}

forms! { line:
    fields_as_headings_and_lines {
        "#### size (integer, required)\nHow big." => "size! integer",
        "**size** integer Required\nHow big." => "size! integer",
        "`size` integer or null" => "size integer nullable",
        "### `made_at`\n**Description:** When.\\\n**Type:** String (ISO 8601 Datetime)" => "made_at datetime",
        "### size\nType: integer\nRequired: No" => "size? integer",
        "** [Name](#name) **\nIts name.\nType: String\nValid Values: `A | B`\nRequired: Yes" => "Name! enum(A|B)",
    }
    ordinary_headings_and_lines {
        "## Pot Object" => "prose",
        "## Query String Params" => "prose",
        "## Kilns (beta)" => "prose",
        "## Glazes (optional)" => "prose",
        "See [Pots](pots.md) for more." => "prose",
        "The list of pots." => "prose",
        "Type: string" => "prose",
        "Returns: [Pot](#pot)" => "prose",
        "`size` is an integer." => "prose",
    }
}

fn definition(markdown: &str) -> String {
    let lines = lines(markdown);
    read_definition(&lines[0], &lines[1], false, &Vocabulary::default())
        .as_ref()
        .map_or_else(|| "prose".to_owned(), outline::listing)
}

forms! { definition:
    scalars_defined_by_a_section {
        "## Timestamps\nA `timestamp` counts the seconds since the Unix epoch." => "scalars Timestamp integer",
        "## Timestamp format\nAll timestamps follow RFC 3339." => "scalars Timestamp datetime",
        "## IDs\nIDs are 64-bit integers." => "scalars ID integer",
        "## Timestamps\nWe keep several." => "prose",
        "## Tokens\nTokens have an integer ID." => "prose",
    }
}

fn remarks(markdown: &str) -> String {
    let is_field = |name: &str| ["state", "lid_url", "size"].contains(&name);
    outline::entries(&read_remarks(&lines(markdown)[0], &is_field, &Vocabulary::default()))
}

forms! { remarks:
    sentences_about_fields {
        "state is one of wet, dry, fired. lid_url is omitted when there is no lid." => "state enum(wet|dry|fired), lid_url?",
        "The `state` field can be `wet` or `dry`." => "state enum(wet|dry)",
        "`size` and `state` are read-only; `lid_url` may be null." => "size read-only, state read-only, lid_url nullable",
        "`size` defaults to 3." => "size =3",
        "`size` is required." => "size!",
        "`size` is how big it is. Colour is one of red, blue." => "",
    }
}

#[test]
fn a_list_of_prose_under_a_field_is_kept_in_its_description() {
    let entry = first_entry("- `size` (int) - How big:\n  - Measured dry\n  - Rounded up to a whole inch");
    assert_eq!(entry.field.description, "How big:\n\nMeasured dry\n\nRounded up to a whole inch");
}

#[test]
fn a_line_of_a_message_is_no_field() {
    let [Block::Paragraph(lines)] = &parse_str("`Accept: text/csv`").blocks[..] else { panic!() };
    assert!(read_line(&lines[0], &[], Context::new(&Vocabulary::default())).is_none());
}

fn cell(row: &str) -> String {
    let page = parse_str(&format!("|a|b|\n|-|-|\n|{row}|"));
    let [Block::Table(table)] = &page.blocks[..] else { panic!("{row}") };
    let cells = &table.rows[0].cells;
    outline::entries(&read_cell(&cells[0].text, &cells[1].text, Context::new(&Vocabulary::default())))
}

forms! { cell:
    fields_in_one_cell {
        "Query Parameters|**cone** (type: Int32, optional): How hot.<br><br>**clay** (type: String, optional): Which." => "cone? integer @query, clay? string @query",
        "Query Parameters|None" => "",
        "Notes|`cone` (integer): How hot." => "",
    }
}

fn adopted(markdown: &str) -> String {
    let (vocabulary, mut entries) = (Vocabulary::default(), Vec::new());
    for block in &parse_str(markdown).blocks {
        let Block::Paragraph(lines) = block else { panic!("{markdown}") };
        let entry = read_line(&lines[0], &[], Context::new(&vocabulary)).unwrap();
        if !adopt(&mut entries, &entry, &vocabulary) {
            entries.push(entry);
        }
    }
    outline::entries(&entries)
}

forms! { adopted:
    paths_lead_into_earlier_fields {
        "`pots` (array)\n\n`pots[].lid` (object)\n\n`pots[].lid.size` (int)\n\n`pots[].id` (int)" => "pots [{lid {size integer}, id integer}]",
        "`pots[].id` (int)" => "pots [{id integer}] implied",
        "`price` (int)\n\n`price.max` (int)\n\n`size.max` (int)" => "price integer, price.max integer, size.max integer",
    }
}

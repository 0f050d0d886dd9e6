use super::{first_entry, forms, outline, read, read_with};
use crate::vocabulary::Vocabulary;

forms! { read:
    one_row_of_traits {
        "|Paged|Login Required|\n|`YES`|`none`|" => "decoy",
        "|Name|Required|\n|`y`|no|" => "y?",
    }
    any_order_and_letter_case {
        "|**DESCRIPTION**|required?|Data type|Field name|\n|The size|yes|int|size|" => "size! integer",
        "|Type|Name|Description|\n|int|size|The size|" => "size integer",
    }
    other_languages {
        "|参数名|是否必填|类型|说明|\n|size|是|int|大小|" => "size! integer",
        "|欄位|型別|必填|說明|\n|size|整數|否|大小|" => "size? integer",
        "|項目名|パラメータ名|型|必須|説明|\n|大きさ|size|数値|○|器の大きさ|" => "size! number",
        "|Parámetro|Tipo de dato|Obligatorio|Descripción|\n|size|entero|Sí|Tamaño|" => "size! integer",
        "|Nome do campo|Tipo|Obrigatório|Descrição|\n|size|inteiro|Não|Tamanho|" => "size? integer",
        "|Paramètre|Type|Requis|Valeur par défaut|\n|size|entier|non|3|" => "size? integer =3",
        "|Feld|Typ|Pflichtfeld|Beschreibung|\n|size|Ganzzahl|ja|Größe|" => "size! integer",
        "|Параметр|Тип|Обязательный|Описание|\n|size|число|Да|Размер|" => "size! number",
        "|Campo|Tipo|Obbligatorio|Descrizione|\n|size|intero|sì|Misura|" => "size! integer",
    }
    no_type_column {
        "|Parameter|Default|Description|\n|glazed|false|If set, only glazed pots.|" => "glazed? boolean =false",
        "|Parameter|Description|\n|ID|The pot to fetch|" => "ID",
        "|Name|Description|\n|size|How big it is|" => "names size",
        "|Field|Description|\n|`size`<br/>integer|How big|\n|`name`|(string) What it is called|" => "size integer, name string",
        "|Name|Description|\n|pot.fired|A pot was fired|" => "names pot.fired",
        "|Fields||\n|`size`|`integer`<br>Output only. How big it is.|" => "size integer read-only",
        "|Parameter|Default|Description|\n|page|1|Which page|" => "page? integer =1",
    }
    type_column_under_another_title {
        "|Name|Value|Description|\n|size|int|How big|" => "size integer",
        "|Name|Located in|Description|Required|Schema|\n|id|path|Which|Yes|long|" => "id! integer @path",
        "|Thing|Sort|Need|About|\n|size|int|required|How big it is|" => "size! integer",
    }
    a_second_type_column {
        "|Field|Kiln Type|Type|\n|size|Gas, Wood|int|" => "size integer",
        "|Name|Type|Data Type|\n|size|query|int|" => "size integer @query",
        "|Type|Name|Description|Schema|\n|**Path**|**id**  <br>*required*|Which|string|" => "id! string @path",
    }
    places {
        "|Name|In|Type|\n|a|query|int|\n|b|header|int|\n|c|formData|int|\n|d|body|int|" => "a integer @query, b integer @header, c integer @form, d integer @body",
        "|Path parameter|Type|\n|:id|int|\n|{slug}|string|" => "id integer @path, slug string @path",
        "|Header|Value|\n|Content-Type|application/json|" => "Content-Type? string =\"application/json\" @header",
    }
    columns_of_limits_values_and_examples {
        "|Name|Type|Max length|Example|\n|a|string|32|abc|" => "a string len ..32",
        "|Name|Type|Format|\n|a|string|date-time|\n|b|string|email|" => "a datetime, b string %email",
        "|Name|Type|Allowed values|\n|a|string|s, m|\n|b|int|1-9|\n|c|string|any text at all|" => "a enum(s|m), b integer 1..9, c string",
    }
    no_header {
        "| | | |\n|size|int|How big it is|\n|name|string|What it is called|" => "size integer, name string",
        "|size|integer|How big it is|\n|name|string|What it is called|" => "size integer, name string",
        "<table><tr><td>Name</td><td>Type</td></tr><tr><td>size</td><td>int</td></tr></table>" => "size integer",
    }
    group_rows {
        "|Name|Type|\n|**Query parameters**||\n|a|int|\n|**Body**||\n|b|int|" => "a integer @query, b integer @body",
        "|Name|Type|\n|**Required**||\n|a|int|\n|**Optional**||\n|b|int|" => "a! integer, b? integer",
    }
    rows_that_lack_cells {
        "|Name|Type|Description|\n|a|int|\n|b|\n|c|How many there are of it|" => "a integer, b, c integer",
    }
    several_names_in_a_cell {
        "|Name|Type|\n|`a` or `b`|int|\n|c, d|int|\n|e/f|int|" => "a integer, b integer, c integer, d integer, e integer, f integer",
    }
    faulty_rows {
        "|Name|Type|\n|a|int|\n|a|string|" => "a integer +duplicate-row",
        "|Name|Type|Description|\n|a|int|This|or that|" => "a integer +surplus-cells",
        "|Name|Type|\n|a|int|\n|and whatever else the kiln has reported|int|" => "a integer +unread-row",
        "|Name|In|Type|\n|id|path|int|\n|id|body|int|" => "id integer @path, id integer @body",
    }
    decoys {
        "|Permission type|Permissions|\n|Delegated|Pots.Read|" => "decoy",
        "|Version|Date|Description|\n|1.1|2020-01-01|Added lids|" => "decoy",
        "|Date|Type|Description|\n|2020-01-01|Added|Lids for all pots|" => "decoy",
        "|From `state`|To `state`|Description|\n|`wet`|`dry`|It has dried|" => "decoy",
        "|Plan|Requests|\n|Free|100|" => "decoy",
        "|Operator|Description|\n|eq|Is equal to|" => "decoy",
        "|Feature|Free|Pro|\n|Lids|no|yes|" => "decoy",
        "|Field|Limit|\n|title|256 characters|" => "decoy",
        "|Clay|Cone|Shrinkage|\n|Red|04|6%|" => "unknown",
        "|Status|Description|\n|Waiting for glaze|Not yet dipped|" => "unknown",
    }
    scalars_that_pages_define {
        "## Data types\n|Type|Description|\n|string|Text.|\n|Stamp|An integer of seconds.|\n|Day|A date as YYYY-MM-DD.|" => "scalars Stamp integer, Day date",
        "## Field types\n* ID - A string that names one thing.\n* Timestamp - Follows RFC 3339.\n* Latitude - In decimal degrees." => "scalars ID string, Timestamp datetime, Latitude number",
    }
}

#[test]
fn a_description_goes_on_in_an_unnamed_row_and_in_surplus_cells() {
    let entry = first_entry("|Name|Type|Description|\n|a|int|One|Two|\n|||Three|");
    assert_eq!(entry.field.description, "One\n\nTwo\n\nThree");
}

#[test]
fn a_config_adds_words() {
    let mut vocabulary = Vocabulary::default();
    vocabulary.add("column_field", "Kenttä");
    vocabulary.add("column_type", "Tyyppi");
    vocabulary.add("type_integer", "kokonaisluku");
    let (listing, _) = read_with("|KENTTÄ|Tyyppi|\n|-|-|\n|koko|kokonaisluku|\n", &vocabulary);
    assert_eq!(outline::listing(&listing.unwrap()), "koko integer");
}

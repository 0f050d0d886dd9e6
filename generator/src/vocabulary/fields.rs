//! Words about fields: columns, types, marks and values.

use super::{Words, operations::Term};

// The lists that headings and sentences about operations use too.
pub(crate) const IN_PATH: &Words = Term::InPath.words();
pub(crate) const IN_QUERY: &Words = Term::InQuery.words();
pub(crate) const IN_HEADER: &Words = Term::InHeader.words();
pub(crate) const IN_BODY: &Words = Term::InBody.words();
pub(crate) const IN_FORM: &Words = Term::InForm.words();
pub(crate) const DEPRECATED: &Words = Term::Deprecated.words();
pub(crate) const MULTIPART: &Words = Term::Multipart.words();
pub(crate) const EXAMPLE: &Words = Term::Example.words();
pub(crate) const PARAMETERS: &Words = Term::Parameters.words();
pub(crate) const RESPONSE: &Words = Term::Response.words();
pub(crate) const ROLE: &Words = Term::Role.words();
pub(crate) const SCOPE: &Words = Term::Scope.words();

super::words! {
    // Column titles, which are also the labels in lines such as "Type: string".

    /// Titles of a column of field or parameter names.
    FIELD_COLUMN "column_field" = ["field", "fields", "property", "properties", "attribute", "attributes",
        "arg", "member", "element", "header", "headers", "relationship", "column name", "variable", "input",
        "json key", "字段", "字段名", "参数名", "参数名称", "属性", "属性名", "变量名", "请求头", "欄位", "屬性", "フィールド", "プロパティ",
        "項目", "項目名", "物理名", "引数", "필드", "속성", "항목", "campo", "campos", "parámetro", "propiedad", "atributo",
        "parâmetro", "propriedade", "champ", "champs", "paramètre", "propriété", "attribut", "feld",
        "feldname", "parametername", "eigenschaft", "поле", "поля", "параметр", "параметра", "свойство",
        "атрибут", "parametro", "proprietà", "attributo", "veld", "pole", "parametr", "alan", "parametre",
        "trường", "tham số", "thuộc tính", "变量"] + PARAMETERS;
    /// Titles of a column of names, of fields or of anything else.
    NAME_COLUMN "column_name" = ["name", "names", "key", "keys", "option", "options", "identifier",
        "constant", "symbol", "setting", "名称", "名字", "名稱", "键", "名前", "キー", "이름", "키",
        "nombre", "clave", "nome", "chave", "nom", "clé", "schlüssel", "bezeichnung", "имя", "название",
        "наименование", "ключ", "chiave", "naam", "nazwa", "ad", "isim", "nama", "tên"];
    /// Titles of a further column of names, nested under the one before it.
    CHILD_COLUMN "column_child" = ["child", "children", "subfield", "sub-field", "sub field", "child field",
        "child attribute", "sub-parameter", "nested field", "子字段", "子参数", "二级参数", "三级参数"];
    /// Titles of a column that numbers how deep each field is nested.
    LEVEL_COLUMN "column_level" = ["level", "depth", "层级", "層級", "階層", "레벨", "nivel", "nível",
        "niveau", "ebene", "уровень", "livello"];
    /// Titles of a column that names the field that each is nested in.
    PARENT_COLUMN "column_parent" = ["parent", "parent field", "parent element", "父节点", "父级", "親要素",
        "상위", "padre", "pai", "родитель"];
    /// Titles of a column of types.
    TYPE_COLUMN "column_type" = ["type", "types", "data type", "datatype", "value type", "field type",
        "parameter type", "param type", "json type", "schema", "类型", "数据类型", "参数类型", "字段类型",
        "類型", "型別", "型態", "資料類型", "型", "タイプ", "データ型", "타입", "유형", "자료형",
        "데이터 타입", "tipo", "tipo de dato", "tipo de datos", "tipo de dado", "tipo de dados",
        "type de données", "typ", "datentyp", "тип", "тип данных", "tür", "tip", "tipe", "kiểu",
        "kiểu dữ liệu"];
    /// Titles of a column of formats, which may hold the types.
    FORMAT_COLUMN "column_format" = ["format", "格式", "形式", "형식", "formato", "формат"];
    /// Titles of a column of values, which may hold the types.
    VALUE_COLUMN "column_value" = ["value", "enum", "enumeration", "code", "id", "integer", "int", "number",
        "bit", "bit value", "literal", "值", "枚举", "枚举值", "代码", "编码", "错误码", "値", "コード",
        "값", "코드", "valor", "código", "valeur", "wert", "значение", "код", "valore", "codice", "waarde",
        "wartość", "değer", "nilai", "giá trị"];
    /// Titles that name what a table's values are kinds of.
    KIND_COLUMN "column_kind" = ["type", "kind", "status", "state", "mode", "level", "flag", "role", "event",
        "reason", "category", "feature", "action", "style", "priority", "visibility", "tier", "unit",
        "locale", "状态", "狀態", "类型", "類型", "权限", "種別", "状態", "ステータス", "상태", "estado",
        "tipo", "statut", "état", "zustand", "typ", "статус", "тип", "stato"];
    /// Titles of a column of descriptions.
    DESCRIPTION_COLUMN "column_description" = ["description", "descriptions", "desc", "details", "detail",
        "defines", "definition", "meaning", "comment", "comments", "note", "notes", "remark", "remarks",
        "explanation", "purpose", "summary", "usage", "info", "information", "描述", "说明", "含义", "备注", "释义",
        "說明", "備註", "含義", "説明", "内容", "概要", "備考", "意味", "설명", "비고", "descripción", "descripcion",
        "detalles", "significado", "notas", "descrição", "detalhes", "observações", "remarques",
        "commentaire", "signification", "beschreibung", "bedeutung", "hinweis", "описание", "комментарий",
        "примечание", "descrizione", "significato", "beschrijving", "omschrijving", "opis", "açıklama",
        "deskripsi", "keterangan", "mô tả"];
    /// Titles of a column that says what is required, besides the marks themselves.
    REQUIRED_COLUMN "column_required" = ["req", "reqd", "r/o", "m/o", "m/o/c", "requirement", "presence",
        "necessity", "optionality", "use", "cardinality", "occurs", "必要性", "必选", "必須/任意",
        "obligatoriedad", "obrigatoriedade", "обязательность", "wymagalność"];
    /// Titles of a column that says how many values a field has.
    COUNT_COLUMN "column_count" = ["card", "cardinality", "multiplicity", "occurs", "label"];
    /// Says in such a column that a field has one value.
    COUNT_ONE "count_one" = ["one", "single"];
    /// Says in such a column that a field is an array.
    COUNT_MANY "count_many" = ["many", "repeated", "multiple"];
    /// Titles of a column of defaults.
    DEFAULT_COLUMN "column_default" = ["default", "defaults", "default value", "默认", "默认值", "缺省值",
        "預設", "預設值", "デフォルト", "デフォルト値", "初期値", "既定値", "기본값", "por defecto",
        "predeterminado", "valor por defecto", "padrão", "valor padrão", "défaut", "par défaut",
        "valeur par défaut", "standard", "standardwert", "по умолчанию", "значение по умолчанию",
        "predefinito", "standaard", "domyślnie", "varsayılan"];
    /// Titles of a column that says where a parameter is sent.
    LOCATION_COLUMN "column_location" = ["in", "location", "located in", "where", "position", "placement",
        "source", "sent in", "passed in", "位置", "参数位置", "場所", "위치", "ubicación", "en", "local",
        "localização", "em", "emplacement", "dans", "ort", "расположение", "где", "posizione"];
    /// Titles of a column of examples.
    EXAMPLE_COLUMN "column_example" = ["example value", "sample value", "example values", "示例值"] + EXAMPLE;
    /// Titles of a column of limits and further marks.
    LIMITS_COLUMN "column_constraints" = ["constraints", "constraint", "restrictions", "validation",
        "validations", "rules", "range", "access", "modifiers", "flags", "约束", "限制", "要求", "范围",
        "制約", "制限", "제약", "restricciones", "restrições", "contraintes", "einschränkungen",
        "ограничения", "vincoli"];
    /// Titles of a column of greatest lengths.
    LENGTH_COLUMN "column_length" = ["length", "max length", "maximum length", "maxlength", "size",
        "max size", "长度", "最大长度", "長度", "桁数", "文字数", "길이", "longitud", "tamaño", "tamanho",
        "longueur", "taille", "länge", "длина", "lunghezza"];
    /// Titles of a column that lists each field's values.
    CHOICES_COLUMN "column_values" = ["values", "enum values", "choices", "possible values",
        "allowed values", "valid values", "accepted values", "supported values", "permitted values",
        "available values", "acceptable values", "allowable values", "valid options", "可选值", "取值",
        "取值范围", "合法值", "可選值", "設定値", "허용값", "valores", "valeurs", "werte", "значения",
        "допустимые значения", "valori"];
    /// First titles of tables that are about something else than data.
    DECOY_COLUMN "column_decoy" = ["permission", "permissions", "permission type", "scope", "scopes",
        "version", "release", "date", "change", "changes", "changelog", "endpoint", "endpoints", "resource",
        "method", "http method", "request type", "verb", "route", "path", "url", "task", "operator",
        "operators", "keyword", "from", "file", "file name", "filename", "document", "plan", "limit",
        "rate limit", "sdk", "library", "language", "platform", "browser", "environment", "region",
        "convention", "step", "term", "syntax", "版本", "日期", "接口", "环境", "操作符", "変更日", "バージョン", "버전", "날짜",
        "versión", "fecha", "versão", "datum", "версия", "дата", "versione", "filter expression",
        "expression", "statement"];
    /// Later titles that show a table without types to be about something else.
    DECOY_DETAIL "column_decoy_detail" = ["limit", "limits", "rate limit", "quota", "permissions",
        "required permissions", "changes", "to", "matches", "price", "extension", "extensions", "released",
        "release date", "http method", "频率限制", "变更内容", "更新内容", "scope", "scopes", "weight", "path",
        "endpoint", "route"];
    /// Headings over tables and lists that are about something else than data.
    DECOY_HEADING "heading_decoy" = ["changelog", "change log", "release notes", "version history",
        "revision history", "rate limit", "rate limits", "rate limiting", "operators", "table of contents",
        "contents", "glossary", "prerequisites", "see also", "更新日志", "变更记录", "目录", "変更履歴", "目次", "변경 이력"];
    /// Headings over a page's definitions of its own scalar types.
    SCALARS_HEADING "heading_scalars" = ["field types", "data types", "datatypes", "scalar types", "scalars",
        "primitive types", "basic types", "common types", "value types", "type definitions", "data formats",
        "数据类型", "資料類型", "データ型", "데이터 타입", "tipos de datos", "tipos de dados",
        "types de données", "datentypen", "типы данных", "tipi di dati"];

    // Types.

    /// Names of the string type.
    STRING "type_string" = ["string", "str", "text", "char", "character", "varchar", "nvarchar",
        "alphanumeric", "utf8", "字符串", "字符", "字符型", "文本", "字串", "文字列", "문자열", "cadena",
        "texto", "chaîne", "chaîne de caractères", "texte", "zeichenkette", "zeichenfolge", "строка",
        "строк", "текст", "stringa", "testo", "tekst", "chuỗi"];
    /// Names of integer types.
    INTEGER "type_integer" = ["integer", "int", "long", "short", "bigint", "biginteger", "smallint",
        "tinyint", "int8", "int16", "int32", "int64", "sint32", "sint64", "i8", "i16", "i32", "i64",
        "whole number", "bitfield", "bitmask", "整数", "整型", "长整型", "整數", "정수", "entero", "enteros",
        "inteiro", "inteiros", "entier", "entiers", "ganzzahl", "целое", "целое число", "целых чисел",
        "intero", "interi"];
    /// Names of integer types that cannot be negative.
    UNSIGNED "type_unsigned" = ["uint", "uint8", "uint16", "uint32", "u8", "u16", "u32", "usize", "fixed32"];
    /// Names of the type of integers up to 2⁶⁴ − 1.
    UNSIGNED_64 "type_unsigned_64" = ["uint64", "u64", "uint64_t", "ulong", "fixed64", "unsigned long",
        "unsigned long long", "unsigned int64", "unsigned bigint", "bigint unsigned", "unsigned 64-bit integer",
        "unsigned 64 bit integer", "64-bit unsigned integer", "64 bit unsigned integer", "unsigned 64-bit int"];
    /// Names of number types.
    NUMBER "type_number" = ["number", "num", "numeric", "float", "double", "real", "single", "float32",
        "float64", "f32", "f64", "floating point", "floating-point", "float number", "数字", "数值", "浮点",
        "浮点数", "浮点型", "數字", "數值", "数値", "숫자", "실수", "número", "numero", "numérico",
        "flotante", "nombre", "numérique", "zahl", "gleitkommazahl", "число", "чисел"];
    /// Names of number types that keep their digits.
    DECIMAL "type_decimal" = ["decimal", "bigdecimal", "小数", "décimal", "dezimal", "decimale"];
    /// Names of the type of decimals in strings.
    DECIMAL_STRING "type_decimal_string" = ["decimal string", "decimalstring", "decimal-string", "string decimal",
        "decimal as string", "decimal as a string", "decimal in a string", "string-encoded decimal",
        "stringified decimal", "quoted decimal"];
    /// Phrases that say of a number that it is written in a string.
    IN_STRING "prose_in_string" = ["as a string", "as string", "as strings", "in a string", "string-encoded",
        "as a json string", "as a decimal string", "in quotes"];
    /// Names of the boolean type.
    BOOLEAN "type_boolean" = ["boolean", "bool", "true", "false", "true/false", "true or false", "布尔",
        "布尔值", "布尔型", "布林", "布林值", "真偽値", "ブール", "ブール値", "불리언", "부울", "booleano",
        "booléen", "boolesch", "wahrheitswert", "логический", "логическое", "булево"];
    /// Names of the object type.
    OBJECT "type_object" = ["object", "obj", "json object", "jsonobject", "hash", "struct", "structure",
        "record", "对象", "结构体", "物件", "對象", "オブジェクト", "객체", "objeto", "objet", "objekt",
        "объект", "объектов", "oggetto", "oggetti", "obiekt"];
    /// Words for a list, in prose and as a type.
    LIST "word_list" = ["list", "array", "collection", "数组", "列表", "配列", "목록", "lista", "liste", "список"];
    /// Names of the array type.
    ARRAY "type_array" = ["arr", "set", "sequence", "seq", "vec", "vector", "slice", "tuple", "arraylist",
        "ilist", "ienumerable", "readonlyarray", "json array", "jsonarray", "repeated", "集合", "陣列", "數組",
        "リスト", "배열", "리스트", "arreglo", "matriz", "tableau", "массив", "elenco", "tablica", "lijst", "mảng"] + LIST;
    /// Names of the type of objects with free keys.
    MAP "type_map" = ["map", "dict", "dictionary", "hashmap", "btreemap", "idictionary", "mapping", "record",
        "hash", "key-value", "key-value pairs", "key/value pairs", "key value pairs", "associative array",
        "字典", "键值对", "連想配列", "マップ", "맵", "mapa", "diccionario", "dicionário", "dictionnaire",
        "словарь", "mappa", "dizionario"];
    /// Names of the type of any JSON.
    ANY "type_any" = ["json", "unknown"] + ANYTHING;
    /// Those of them which say that an example shows only one of the possibilities.
    ANYTHING "type_anything" = ["any", "mixed", "anything", "any type", "any json", "any value",
        "any json value", "any json type", "arbitrary json", "variant", "varies", "various", "dynamic",
        "interface{}", "任意", "任意类型", "cualquiera", "любой"];
    /// Names of null.
    NULL "type_null" = ["null", "nil", "none", "undefined", "nulo"];
    /// Names of the type of a closed list of values.
    ENUM "type_enum" = ["enum", "enumeration", "enumerated", "enumerable", "choice", "select", "literal",
        "string enum", "enum string", "枚举", "列舉", "列挙", "列挙型", "열거형", "enumeración", "enumeração",
        "énumération", "aufzählung", "перечисление", "enumerazione"];
    /// Names of the type of an open list of values.
    OPEN_ENUM "type_open_enum" = ["flexenum", "open enum", "extensible enum", "flexible enum"];
    /// Names of the type of RFC 3339 dates with times.
    DATE_TIME "type_date_time" = ["datetime", "date-time", "date time", "date_time", "date/time",
        "date and time", "datetimeoffset", "offsetdatetime", "zoneddatetime", "instant", "timestamptz",
        "time.time", "isodate", "日期时间", "日期時間", "日時", "일시", "fecha y hora", "data e hora",
        "date et heure", "дата и время"];
    /// Names of the type of dates with times and no offset.
    LOCAL_DATE_TIME "type_local_date_time" = ["localdatetime", "local datetime", "local date-time",
        "local date time", "local date and time", "naivedatetime", "naive datetime", "datetime-local",
        "date-time-local", "timestamp without time zone"];
    /// Names of the type of dates.
    DATE "type_date" = ["date", "localdate", "full-date", "日期", "日付", "날짜", "fecha", "datum", "дата"];
    /// Names of moments that may be written as numbers or as strings.
    TIMESTAMP "type_timestamp" = ["timestamp", "time stamp", "时间戳", "時間戳", "タイムスタンプ",
        "타임스탬프", "horodatage", "zeitstempel"];
    /// Names of the type of uploaded or downloaded bytes.
    BINARY "type_binary" = ["file", "binary", "blob", "stream", "file contents", "upload", "multipartfile",
        "文件", "檔案", "二进制", "ファイル", "파일", "archivo", "arquivo", "fichier", "datei", "файл"];
    /// Names of strings that hold a URL.
    URL "type_url" = ["url", "uri", "data uri", "iri"];
    /// Names of strings that hold an email address.
    EMAIL "type_email" = ["email", "e-mail", "email address"];
    /// Names of strings that hold a UUID.
    UUID "type_uuid" = ["uuid", "guid", "uuid4", "uuidv4"];
    /// Names of other kinds of string.
    STRING_KIND "type_string_kind" = ["id", "identifier", "snowflake", "objectid", "ulid", "sid", "slug",
        "token", "password", "time", "duration", "timezone", "time zone", "language", "language code",
        "locale", "country code", "currency code", "phone", "phone number", "color", "colour", "html",
        "markdown", "base64", "byte", "bytes", "hex", "hostname", "ip", "ip address", "ipv4", "ipv6",
        "regex", "cursor", "semver", "path", "file path"];
    /// Names of other kinds of number.
    NUMBER_KIND "type_number_kind" = ["latitude", "longitude", "percentage", "percent"];
    /// Names of other kinds of integer.
    INTEGER_KIND "type_integer_kind" = ["seconds", "milliseconds", "unixtime", "unix time", "epoch",
        "cents", "bit"];
    /// Names of well-known kinds of object.
    OBJECT_KIND "type_object_kind" = ["geojson"];
    /// Names of the type of amounts of money.
    MONEY "type_money" = ["money", "currency", "amount", "金额"];
    /// Words before a number type that rule out negative values.
    NOT_NEGATIVE "type_not_negative" = ["non-negative", "nonnegative", "non negative", "unsigned",
        "positive", "非负"];
    /// Generic types that make their argument nullable.
    MAYBE "type_maybe" = ["optional", "option", "maybe", "nullable"];
    /// Generic types that are unions of their arguments.
    EITHER "type_either" = ["union", "oneof", "anyof", "either", "one of"];
    /// Words around a type that add nothing to it.
    TYPE_FILLER "type_filler" = ["a", "an", "the", "partial", "valid", "type", "value", "values", "instance",
        "instances", "entity", "entities", "resource", "resources", "items", "类型", "类型的", "的", "型",
        "の", "un", "une", "una", "um", "uma", "ein", "eine"];
    /// Words that make a list one string.
    JOINED "type_joined" = ["comma-separated", "comma separated", "comma-delimited", "comma delimited",
        "space-separated", "space separated", "space-delimited", "csv", "逗号分隔", "カンマ区切り"];
    /// Names of the standard way to write dates and times.
    STANDARD_TIME "time_standard" = ["iso 8601", "iso8601", "iso-8601", "iso_8601", "rfc 3339", "rfc3339",
        "rfc-3339", "iso date", "iso datetime", "iso timestamp"];
    /// Words that show a moment to be a number.
    UNIX_TIME "time_unix" = ["unix", "posix", "epoch", "seconds since", "milliseconds since", "in seconds",
        "in milliseconds", "秒", "毫秒"];
    /// Words that show a number to count from the start of 1970.
    EPOCH "time_epoch" = ["unix", "unixtime", "posix", "epoch", "1970"];
    /// Names of seconds.
    SECONDS "time_seconds" = ["seconds", "second", "secs", "秒", "segundos", "secondes", "sekunden", "секундах"];
    /// Names of milliseconds.
    MILLISECONDS "time_milliseconds" = ["milliseconds", "millisecond", "millis", "ms", "msec", "毫秒", "ミリ秒",
        "milisegundos", "millisecondes", "millisekunden", "миллисекундах"];
    /// Names of microseconds.
    MICROSECONDS "time_microseconds" = ["microseconds", "microsecond", "micros", "µs", "微秒", "マイクロ秒"];
    /// Names of nanoseconds.
    NANOSECONDS "time_nanoseconds" = ["nanoseconds", "nanosecond", "nanos", "ns", "纳秒", "ナノ秒"];
    /// Words for all the moments of an API.
    TIMES "time_all" = ["times", "timestamps", "datetimes", "date-times", "dates", "every time", "every timestamp"];
    /// Phrases that show a date-time to have an offset.
    OFFSET "time_offset" = ["rfc 3339", "rfc3339", "rfc-3339", "with offset", "with an offset", "with its offset",
        "with time zone", "with timezone", "with a time zone", "with a timezone", "utc offset", "ssz", "sssz"];
    /// Phrases that show it to have none.
    NO_OFFSET "time_no_offset" = ["no offset", "no utc offset", "no time zone", "no timezone", "no zone",
        "without offset", "without an offset", "without a utc offset", "without time zone", "without timezone",
        "without a time zone", "without a timezone", "without zone", "不带时区", "无时区", "タイムゾーンなし",
        "sin zona horaria", "sem fuso horário", "sans fuseau horaire", "ohne zeitzone", "без часового пояса"];
    /// Words that show an ISO 8601 string not to be a date with a time.
    NOT_A_MOMENT "time_other" = ["duration", "period", "interval", "time of day", "week", "month", "year",
        "or", "hh:mm"];
    /// Words that a description opens with before it says what the field is.
    OPENING_FILLER "prose_opening" = ["a", "an", "the", "this", "is", "specifies", "specify", "indicates",
        "determines", "controls", "defines", "sets", "limits", "max", "maximum", "min", "minimum", "total",
        "current"];
    /// Openings of the description of a boolean.
    FLAG_OPENING "prose_flag" = ["whether", "flag to", "flag that", "flag for", "flag indicating",
        "flag which", "boolean", "if true", "if false", "when true", "true if", "true when", "true to",
        "false if", "true or false", "true/false", "set to true", "if set to true", "set this to true",
        "是否", "ob", "si vrai"];
    /// Openings of the description of a whole number.
    COUNT_OPENING "prose_count" = ["number of", "count of", "how many", "page number", "integer",
        "unix timestamp", "页码", "数量", "个数", "件数", "anzahl", "número de", "nombre de", "количество"];
    /// Last words of the names of whole numbers.
    COUNT_NAME "name_count" = ["count", "limit", "offset"];
    /// Last words of the names of strings.
    TEXT_NOUN "name_text" = ["name", "username", "filename", "hostname", "title", "description", "email",
        "url", "uri", "password", "slug", "token", "digest", "text", "q", "keyword", "language", "locale"];
    /// Words in the name of a number that holds money.
    MONEY_NAME "money_name" = ["amount", "price", "cost", "fee", "fees", "balance", "subtotal", "salary",
        "fare", "revenue", "refund"];
    /// Words in the description of an amount that show it to be money.
    MONEY_HINT "money_hint" = ["currency", "money", "monetary", "price", "paid", "pay", "payment", "donated",
        "donation", "charge", "charged", "refund", "refunded", "dollars", "usd", "eur", "cost", "fee",
        "total", "tax", "invoice", "order", "金额", "金額"];

    /// Words before the name of a type that make it the empty value of that type.
    EMPTY "word_empty" = ["empty", "blank", "空", "空の", "leere", "leerer", "leeres", "пустая", "пустой"];

    // Marks.

    /// Marks of a required field.
    REQUIRED "mark_required" = ["required", "mandatory", "compulsory", "必填", "必选", "必须", "必需",
        "必传", "必要", "必填项", "必選", "必須", "필수", "obligatorio", "obligatoria", "requerido",
        "requerida", "obrigatório", "obrigatória", "obligatoire", "requis", "requise", "erforderlich",
        "pflicht", "pflichtfeld", "обязательный", "обязательно", "обязательное", "обязателен",
        "obbligatorio", "obbligatoria", "richiesto", "verplicht", "wymagane", "wymagany", "zorunlu", "wajib",
        "bắt buộc"];
    /// Marks of an optional field.
    OPTIONAL "mark_optional" = ["optional", "not required", "non-required", "not mandatory", "opt", "可选",
        "选填", "非必填", "非必须", "非必需", "非必传", "非必选", "可選", "選填", "任意", "省略可",
        "オプション", "선택", "선택사항", "옵션", "opcional", "no requerido", "no obligatorio",
        "não obrigatório", "facultatif", "facultative", "optionnel", "optionnelle", "nicht erforderlich",
        "необязательный", "необязательно", "необязательное", "опционально", "опциональный", "facoltativo",
        "opzionale", "optioneel", "opcjonalne", "opcjonalny", "isteğe bağlı", "opsional", "tùy chọn"];
    /// Marks of a field that is required only sometimes.
    CONDITIONAL "mark_conditional" = ["conditional", "conditionally", "conditionally required",
        "conditionally optional", "sometimes", "depends", "recommended", "条件必填", "条件必选", "条件付き",
        "条件付き必須", "조건부", "condicional", "conditionnel", "bedingt", "условно"];
    /// Marks of a field that may be null.
    NULLABLE "mark_nullable" = ["nullable", "can be null", "may be null", "might be null", "could be null",
        "or null", "null if", "null when", "null for", "null until", "null unless", "null otherwise",
        "otherwise null", "allow null", "allows null", "可为空", "可空", "可为 null", "可能为 null", "null許容",
        "null可", "anulable", "puede ser nulo", "pode ser nulo", "peut être nul", "может быть null",
        "set to null", "returns null", "is null", "null to"];
    /// Marks of a field that only the server sets.
    READ_ONLY "mark_read_only" = ["read-only", "read only", "readonly", "read_only", "output only",
        "output-only", "response only", "只读", "唯讀", "読み取り専用", "읽기 전용", "solo lectura",
        "sólo lectura", "somente leitura", "lecture seule", "schreibgeschützt", "nur lesen", "только чтение",
        "только для чтения", "sola lettura"];
    /// Marks of a field that the server never sends.
    WRITE_ONLY "mark_write_only" = ["write-only", "write only", "writeonly", "write_only", "input only",
        "input-only", "只写", "唯寫", "書き込み専用", "쓰기 전용", "solo escritura", "somente escrita",
        "écriture seule", "nur schreiben", "только запись", "sola scrittura"];
    /// Marks that say nothing which the model keeps.
    IDLE_MARK "mark_other" = ["read-write", "read/write", "read write", "readwrite", "writable", "immutable",
        "unique", "beta", "new", "preview", "experimental", "fixed", "non-null", "not null", "non-nullable",
        "not nullable", "filterable", "sortable", "expandable"];
    /// Openings of a note about versions.
    VERSION_NOTE "mark_version" = ["added", "since", "as of", "new in", "introduced", "available since",
        "changed in", "removed in"];
    /// Names of the star as a mark.
    STAR "mark_star" = ["star", "stars", "asterisk", "asterisks", "starred", "星号", "アスタリスク", "별표",
        "asterisco", "astérisque", "sternchen", "звёздочкой", "звездочкой"];
    /// Names of bold type as a mark.
    BOLD "mark_bold" = ["bold", "boldface", "bolded", "粗体", "加粗", "太字", "굵게", "negrita", "negrito", "gras",
        "fett", "жирным", "grassetto"];
    /// The dagger as a mark, and its names.
    DAGGER "mark_dagger" = ["†", "dagger", "daggers"];
    /// Words by which a sentence explains a mark.
    MARKED "prose_marked" = ["marked", "mark", "marks", "means", "denotes", "denoted", "indicates",
        "indicated", "signifies", "followed by", "with a", "with an", "starred", "flagged", "表示", "标记",
        "带", "印", "표시", "marcados", "marqués", "markiert", "отмечены", "помечены", "отмеченные"];
    /// Phrases that except marked fields from a general rule.
    UNLESS_MARKED "prose_unless_marked" = ["unless marked", "unless noted", "unless stated",
        "unless specified", "unless indicated", "unless otherwise", "unless explicitly",
        "unless they are marked", "unless it is marked", "except where noted", "except where marked",
        "except those marked"];
    /// Phrases that close a sentence which demands a field.
    DEMAND "prose_demand" = ["must be provided", "must be given", "must be specified", "must be supplied",
        "must be present", "must be sent", "must be passed", "has to be provided"];
    /// Phrases that the names of alternative fields follow.
    ONE_OF "prose_one_of" = ["either", "one of", "entweder", "soit", "либо", "uno de", "um dos"];
    /// Phrases that show fields to exclude each other.
    EXCLUSIVE "prose_exclusive" = ["not both", "mutually exclusive", "alternative to",
        "cannot be used with", "cannot be combined with", "cannot be used together", "二选一", "至少填一个",
        "どちらか", "いずれか一方", "둘 중 하나"];
    /// Verbs that the place of a parameter follows.
    SENT "prose_sent" = ["specified", "sent", "passed", "given", "provided", "supplied", "included", "goes",
        "part of"];
    /// Words between such a verb and the place.
    PLACE_FILLER "prose_place_filler" = ["as", "in", "via", "on", "part of", "a", "an", "the", "request",
        "http"];
    /// Openings of a sentence that limits when a field is required.
    EXCUSE "prose_excuse" = ["required if", "required when", "required unless", "required only",
        "only required", "mandatory if", "mandatory when", "mandatory unless", "not required if",
        "not required when", "not needed", "only needed", "can be omitted", "may be omitted"];
    /// Ways to say yes in a cell.
    YES "word_yes" = ["yes", "y", "true", "always", "r", "m", "req", "✓", "✔", "✅", "☑", "√", "●", "○", "◯",
        "〇", "◎", "*", ":white_check_mark:", ":heavy_check_mark:", "是", "はい", "예", "sí", "si", "sim",
        "s", "oui", "ja", "да", "sì", "tak", "evet", "ya", "có", "+"];
    /// Ways to say no in a cell.
    NO "word_no" = ["no", "n", "false", "never", "o", "✗", "✘", "❌", "×", ":x:", "否", "いいえ", "아니오",
        "아니요", "não", "nao", "non", "nein", "нет", "nee", "nie", "hayır", "tidak", "không"];
    /// Ways to leave a cell empty.
    NOTHING "word_nothing" = ["-", "--", "---", "–", "—", "/", "n/a", "na", "none", "absent", "empty",
        "not set", "unset", "no default", "无", "無", "空", "なし", "없음", "ninguno", "nenhum", "aucun",
        "keine", "нет", "nessuno"];
    /// Phrases that open what happens without a field.
    IF_ABSENT "prose_if_absent" = ["if omitted", "when omitted", "if absent", "if not provided",
        "if not specified", "if not set", "if not given", "if unspecified", "不传", "不填", "if missing",
        "when not provided", "when not specified", "if left out"];
    /// Phrases that show a field may be left out.
    ABSENCE "prose_absence" = ["omitted when", "omitted if", "omitted unless", "omitted for",
        "may be omitted", "can be omitted", "absent when", "absent if", "may be absent", "only present",
        "present only", "present if", "present when", "only included", "included only", "only returned",
        "returned only", "not present", "if provided", "if specified", "if present", "when present",
        "if available", "only set", "set only", "only given", "given only", "only sent", "only available",
        "only if", "only when", "if set", "if given", "if left out", "may be missing", "left out"] + IF_ABSENT;
    /// Phrases that a default follows.
    DEFAULT "prose_default" = ["default", "defaults", "defaults to", "default to", "default is",
        "default value", "default value is", "by default", "by default it is", "by default it's",
        "by default it’s", "defaulting to", "默认", "默认为", "默认是", "默认值", "默认值为", "默认值是", "缺省为", "預設", "預設為",
        "預設值", "デフォルト", "デフォルトは", "デフォルト値", "デフォルト値は", "初期値", "기본값", "기본값은", "por defecto",
        "predeterminado", "padrão", "o padrão é", "par défaut", "défaut", "standard", "standardwert",
        "standardmäßig", "по умолчанию", "predefinito"];
    /// Phrases that a default follows in a sentence about a field's absence.
    FALLBACK "prose_fallback" = ["treated as", "assumed to be", "assumes", "taken as", "interpreted as",
        "falls back to", "set to"];
    /// What a description says of an object whose keys are the user's to choose.
    FREE_FORM "prose_free_form" = ["arbitrary", "dictionary", "free form", "free-form", "freeform",
        "key value", "key-value", "key/value", "keyed by", "map of", "mapping of", "user-defined"];
    /// Phrases that an upper limit follows.
    MAXIMUM "prose_maximum" = ["max", "maximum", "at most", "up to", "no more than", "not exceed",
        "no longer than", "limited to", "less than or equal to", "<=", "≤", "最大", "最多", "最长", "不超过",
        "上限", "최대", "máximo", "máx", "hasta", "até", "maximal", "höchstens", "максимум", "не более",
        "massimo"];
    /// Phrases that a lower limit follows.
    MINIMUM "prose_minimum" = ["min", "minimum", "at least", "no less than", "greater than or equal to",
        ">=", "≥", "最小", "最少", "至少", "최소", "mínimo", "mín", "au moins", "mindestens", "минимум",
        "не менее", "minimo"];
    /// Phrases that a range follows.
    RANGE "prose_range" = ["between", "range", "ranges from", "range from", "in the range", "must be from",
        "can be from", "values from", "范围", "範囲", "범위", "entre", "zwischen", "от", "tra"];
    /// Words that show a limit to be a length.
    CHARACTERS "prose_characters" = ["character", "characters", "chars", "char", "length", "maxlength",
        "minlength", "字符", "个字符", "字", "长度", "文字", "자", "caracteres", "caractères", "zeichen",
        "символов", "символа", "caratteri"];

    // Names.

    /// Labels of the parts of an operation, which are not the names of fields.
    PART_LABEL "name_part_label" = ["request", "response", "returns", "return", "result", "example",
        "schema", "note", "input", "output"];
    /// Names that query parameters such as `page[size]` start with.
    FLAT_FAMILY "name_flat_family" = ["page", "filter", "fields", "sort"];
    /// Names in brackets that stand for a whole body.
    ROOT "name_root" = ["root", "top level", "top-level", "根", "根节点", "ルート", "raíz", "raiz", "racine"] + IN_BODY;
    /// Names in brackets that stand for any key of a map.
    ANY_KEY "name_any_key" = ["key", "keys", "name", "id", "string", "*", "field", "field_name", "key_name",
        "property"];

    // Lists of values.

    /// Phrases that a complete list of values follows.
    VALUES "values_intro" = ["one of", "any of", "one or more of", "possible values", "possible value",
        "allowed values", "allowed value", "valid values", "accepted values", "acceptable values",
        "allowable values", "supported values", "permitted values", "available values", "available options",
        "valid options", "possible options", "supported options", "options are", "options:", "values are",
        "values:", "following values", "these values", "choices", "choose from", "enum", "enumeration of",
        "allowed:", "valid:", "known values", "common values", "values include", "options include", "可选值",
        "取值", "枚举值", "合法值", "有效值", "可选项", "可選值", "可能的值", "指定可能な値", "有効な値", "次のいずれか", "가능한 값", "허용 값",
        "다음 중 하나", "uno de", "una de", "valores posibles", "valores permitidos", "valores válidos", "um de",
        "um dos", "valores possíveis", "valores aceitos", "l'un de", "parmi", "valeurs possibles",
        "valeurs autorisées", "valeurs acceptées", "einer von", "eines von", "mögliche werte",
        "erlaubte werte", "zulässige werte", "gültige werte", "одно из", "один из", "возможные значения",
        "допустимые значения", "uno tra", "uno di", "valori possibili", "valori ammessi",
        "valori consentiti", "possible enum values", "enum values", "可选值有"];
    /// Phrases that values follow if they are quoted or in code.
    MAYBE_VALUES "values_weak_intro" = ["can be", "may be", "must be", "will be", "should be", "either",
        "takes", "accepts", "supports", "set to", "可以是", "支持", "可选", "puede ser", "pode ser", "peut être",
        "soit", "entweder", "kann", "может быть", "può essere", "can take"];
    /// Phrases that follow a complete list of values.
    VALUES_AFTER "values_outro" = ["のいずれか", "중 하나", "之一"];
    /// Words between such a phrase and the first value.
    VALUES_FILLER "values_filler" = ["are", "is", "be", "will", "can", "include", "includes", "the",
        "following", "these", "values", "value", "options", "strings", "of", "one", "either", "currently",
        "now", "for", "this", "field", "parameter", "set", "to", "为", "有", "是", "包括", "如下", "范围",
        "は", "son", "são", "sont", "sind", "sono", "los", "siguientes", "seguintes", "valores", "значений",
        "следующих"];
    /// Phrases that show a list of values to be incomplete.
    OPEN_VALUES "values_open" = ["or another", "or other", "or any other", "and others", "and more",
        "among others", "and so on", "etc", "...", "…", "include", "includes", "including", "known values",
        "common values", "flexible", "not limited to", "may be added", "other values", "custom value", "等",
        "など", "등", "entre otros", "entre outros", "usw", "и другие", "и т.д"];
    /// Headings over a list of values.
    VALUES_HEADING "heading_values" = ["values", "enum", "enums", "enumeration", "members", "枚举", "枚举值",
        "取值", "valores", "valeurs", "werte", "значения", "valori"];
    /// Phrases that examples follow.
    SUCH_AS "prose_example" = ["such as", "for example", "for instance", "e.g", "eg", "ex", "example",
        "examples", "like", "例如", "比如", "如", "示例", "例", "例えば", "예", "por ejemplo", "por exemplo",
        "par exemple", "z.b", "z. b", "zum beispiel", "например", "ad esempio"];

    // Unions and webhooks.

    /// Last words of the names of fields that tell the forms of a union apart.
    TAG_NAME "name_tag" = ["type", "kind", "event", "object", "tag", "variant", "typename", "topic", "action",
        "method", "mode", "class", "op", "discriminator"];
    /// Phrases that the only value of a field follows.
    CONSTANT "values_constant" = ["always", "must be", "constant", "fixed value", "fixed to", "literal",
        "literally", "固定", "固定为", "固定值", "常に", "항상", "siempre", "sempre", "toujours", "immer", "всегда"];
    /// Phrases that the forms of a union follow.
    FORMS "prose_forms" = ["one of", "oneof", "anyof", "any of", "either", "union of", "is a union",
        "following forms", "these forms", "之一", "のいずれか", "uno de", "um dos", "l'un de", "einer von", "один из"];
    /// Phrases that say that a value's shape follows another field.
    DEPENDS "prose_depends" = ["depends on", "depend on", "depending on", "dependent on", "varies", "vary",
        "varying", "differs", "differ", "determined by", "determines", "according to", "based on", "specific to",
        "tells which", "says which", "selects", "取决于", "根据", "によって", "depende de", "dépend de",
        "abhängig von", "зависит от"];
    /// Words that open the case in which a table or a row applies.
    WHEN "word_when" = ["when", "if", "for", "where", "with", "当", "cuando", "quando", "lorsque", "wenn", "если"];
    /// Ways to say "only".
    ONLY "word_only" = ["only", "仅", "のみ", "solo", "somente", "seulement", "uniquement", "nur", "только"];
    /// Words between a field and the value that it has in such a case.
    EQUALS "word_equals" = ["=", "equals", "equal", "set", "to", "has", "value", "为"] + COPULA;
    /// Phrases that say of an event when the API sends it.
    SENT_WHEN "prose_sent_when" = ["sent when", "sent whenever", "sent after", "sent once", "sent each time",
        "triggered when", "triggered whenever", "triggered after", "triggered by", "triggers when", "fires when",
        "fires whenever", "fires after", "fired when", "fired after", "occurs when", "occurs whenever",
        "emitted when", "raised when", "delivered when", "时触发", "时发送", "se envía cuando", "envoyé lorsque"];
    /// Phrases that say that the API makes a request to its user.
    WE_SEND "prose_we_send" = ["we send", "we will send", "we'll send", "we post", "we will post", "we make",
        "we will make", "we call", "to your endpoint", "to your server", "to your url", "your endpoint receives",
        "your server receives", "your endpoint will receive", "your server will receive"];
    /// Words for what a webhook tells of.
    EVENT "word_event" = ["event", "events", "notification", "notifications", "事件", "イベント", "이벤트",
        "evento", "eventos", "événement", "ereignis", "событие"];
    /// Words for what a webhook carries.
    PAYLOAD "word_payload" = ["payload", "payloads", "message payload", "载荷", "消息载荷", "ペイロード", "페이로드"];
    /// First words of a path that stands for the user's own.
    YOUR "word_your" = ["your", "my", "yourapp", "myapp"];
    /// Phrases that say of an object that its keys are data.
    PAIRS "prose_pairs" = ["name/value pairs", "key/value pairs", "key-value pairs", "name-value pairs",
        "key value pairs", "键值对"];

    // Grammar.

    /// Ways to say "allowed".
    ALLOWED "word_allowed" = ["allowed", "permitted", "authorized", "authorised"];
    /// Ways to say "or".
    OR "word_or" = ["or", "或", "或者", "または", "もしくは", "또는", "o", "ou", "oder", "или", "oppure",
        "lub", "veya", "atau", "hoặc"];
    /// Ways to say "and".
    AND "word_and" = ["and", "和", "及", "与", "および", "및", "y", "e", "et", "und", "и"];
    /// Words between a container and what it holds.
    OF "word_of" = ["of", "de", "d'", "von", "aus", "di", "из", "van", "containing"];
    /// Words that open a condition.
    CONDITION "word_condition" = ["if", "when", "unless", "only", "for", "with", "without", "where", "while",
        "on", "in", "except", "depending", "whether", "provided", "当", "如果", "若", "时", "場合", "경우",
        "si", "cuando", "se", "quando", "lorsque", "wenn", "falls", "если", "при"];
    /// Words that deny what follows.
    NEGATION "word_negation" = ["not", "never", "no", "non", "cannot", "except", "excluding", "other than",
        "neither", "nor", "ignored", "instead of", "不", "非", "nicht", "не", "não", "pas"];
    /// Words by which a description speaks of its own field.
    SELF "word_self" = ["this", "it", "is", "a", "an", "the", "field", "parameter", "property", "attribute",
        "value", "header", "argument", "and", "now", "also", "always", "computed", "note", "该字段",
        "此字段", "该参数", "此参数", "este", "campo", "es", "é", "ce", "champ", "est", "dieses", "feld",
        "ist", "это", "поле", "参数", "字段"];
    /// Verbs by which a sentence defines its subject.
    COPULA "word_is" = ["is", "are", "es", "é", "est", "ist"];
    /// Verbs that show the names before them to be fields, not values.
    VERB "word_verb" = ["is", "are", "must", "should", "has", "have", "needs", "may", "can", "will",
        "required"];
    /// Words by which a remark covers a whole table.
    EVERY "word_every" = ["following", "以下"] + ALL_OF;
    /// Ways to say "all".
    ALL_OF "word_all" = ["all", "every", "each", "所有", "全部", "すべて", "全て", "모든", "todos", "todas", "tous",
        "toutes", "alle", "все", "tutti"];
    /// Words that open the exceptions to such a remark.
    EXCEPT "word_except" = ["except", "excluding", "other than", "apart from", "but", "besides", "除",
        "excepto", "exceto", "sauf", "außer", "кроме", "tranne"];
}

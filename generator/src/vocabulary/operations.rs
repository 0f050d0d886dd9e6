//! Words about operations and the parts of a page.

use super::Words;

/// Declares [`Term`] and `ALL`, its lists of words in the same order. `[…] + OTHER` includes another list.
macro_rules! terms {
    ($($(#[$doc:meta])* $id:ident $key:literal = [$($word:literal),* $(,)?] $(+ $other:path)*;)*) => {
        /// A meaning that a heading, a label or a sentence can signal.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Term { $($(#[$doc])* $id),* }
        pub(crate) const ALL: &[&Words] = &[$(
            &Words { key: $key, id: Term::$id as u16, words: &[$($word),*], includes: &[$($other),*] }
        ),*];
    };
}

const _: () = assert!(ALL.len() <= super::MAX_TERMS as usize);

impl Term {
    pub const fn words(self) -> &'static Words {
        ALL[self as usize]
    }
}

terms! {
    Request "request" = [
        "request", "requests", "req", "data example", "data examples", "data params", "input", "inputs",
        "请求", "請求", "入参", "リクエスト", "요청", "solicitud", "petición", "requisição", "requête", "anfrage",
        "запрос", "запроса", "richiesta", "anfrageparameter", "beispielanfrage",
        "入力", "输入", "輸入", "입력",
    ];
    Response "response" = [
        "response", "responses", "result", "results", "returns", "return", "returned", "reply", "output",
        "响应", "返回", "回包", "出参", "回應", "應答", "应答", "レスポンス", "戻り値", "응답", "respuesta",
        "resposta", "retorno", "réponse", "antwort", "rückgabe", "ответ", "ответа", "risposta", "回复",
        "retour", "antworten", "antwortfelder", "antwortparameter", "beispielantwort", "respuestas",
        "respostas", "réponses", "ответы",
        "応答", "出力", "输出", "輸出", "출력",
    ];
    Error "error" = [
        "error", "errors", "failure", "failures", "fault", "错误", "錯誤", "失败", "エラー", "오류", "에러",
        "errores", "erro", "erros", "erreur", "erreurs", "fehler", "ошибки", "ошибка", "errori", "失敗",
        "異常", "fehlercodes",
        "unsuccessful",
    ];
    Example "example" = [
        "example", "examples", "sample", "samples", "示例", "範例", "样例", "例", "サンプル", "예시", "예제", "ejemplo",
        "ejemplos", "exemplo", "exemplos", "exemple", "exemples", "beispiel", "beispiele", "пример",
        "примеры", "esempio", "beispielanfrage", "beispielantwort", "例子", "voorbeeld", "przykład", "örnek",
        "contoh", "ví dụ",
    ];
    Parameters "parameters" = [
        "parameter", "parameters", "param", "params", "argument", "arguments", "args", "参数", "參數",
        "パラメータ", "パラメーター", "파라미터", "매개변수", "parámetros", "parâmetros", "paramètres",
        "параметры", "parametri", "abfrageparameter", "anfrageparameter", "pfadparameter",
    ];
    InPath "in_path" = [
        "path", "uri", "route", "路径", "パス", "경로", "ruta", "caminho", "chemin", "pfad", "пути",
        "pfadparameter", "路徑", "путь", "percorso",
    ];
    InQuery "in_query" = [
        "query", "querystring", "查询", "クエリ", "쿼리", "consulta", "abfrageparameter", "paramètres de requête",
        "query string", "query-string", "查詢", "abfrage",
    ];
    InHeader "in_header" = [
        "header", "headers", "请求头", "响应头", "头部", "ヘッダー", "ヘッダ", "헤더", "cabeceras", "encabezados",
        "cabeçalhos", "en-têtes", "заголовки", "標頭", "cabecera", "encabezado", "cabeçalho", "en-tête",
        "заголовок", "intestazione",
    ];
    InBody "in_body" = [
        "body", "payload", "json", "请求体", "数据包", "包体", "ボディ", "본문", "cuerpo", "corpo", "corps", "тело",
        "正文", "anfragetext", "теле", "바디",
    ];
    InForm "in_form" = [
        "form", "urlencoded", "表单", "form data", "フォーム", "formulario", "formulário", "formulaire",
        "formular",
    ];
    Multipart "multipart" = ["multipart", "form-data", "formdata"];
    /// What stands before a route or a path.
    RouteLabel "route_label" = [
        "endpoint", "url", "uri", "path", "route", "definition", "syntax", "resource url", "http request",
        "接口", "地址", "路径", "エンドポイント", "엔드포인트", "ruta", "rota", "адрес", "end-point",
        "端点",
    ];
    MethodLabel "method_label" = [
        "method", "methods", "verb", "方法", "方式", "メソッド", "메서드", "메소드", "método", "méthode", "methode", "метод",
        "метода",
    ];
    Status "status" = [
        "status", "statuses", "code", "codes", "状态码", "错误码", "ステータス", "상태", "código", "códigos", "statut",
        "statuscode", "statuscodes", "код", "коды",
        "кода",
    ];
    /// Other words of the headings that divide an operation.
    PartWord "operation_part" = [
        "http", "https", "api", "rest", "optional", "required", "normal", "common", "possible", "success",
        "successful", "structure", "schema", "format", "content", "type", "string", "data", "fields",
        "attributes", "properties", "values", "value", "description", "details", "summary", "notes",
        "remarks", "usage", "curl", "options", "permissions", "permission", "scopes", "prerequisites",
        "limitations", "constraints", "call", "supported", "and", "ok", "基本", "功能", "描述", "说明", "格式", "通用",
        "专有", "成功", "信息", "结果", "字段", "数据", "時", "正常", "exitosa", "exitoso", "éxito",
        "sucesso", "succès", "erfolg", "успешный", "available", "accepted",
    ];
    /// Words that a name does without.
    Filler "filler" = [
        "a", "an", "the", "of", "for", "de", "del", "la", "le", "da", "do", "du", "der", "des", "à", "en",
    ];
    /// Words of an operation's title that its name does without.
    TitleFiller "title_filler" = [
        "a", "an", "the", "new", "single", "all", "existing", "specific", "specified", "given", "individual", "one",
        "s", "your",
    ];
    /// Says that a heading names a type.
    TypeWord "type_word" = [
        "object", "objects", "structure", "struct", "resource", "resource type", "complex type", "entity", "model",
        "schema", "shape", "facet", "enum", "enumeration", "对象", "结构体", "结构", "物件", "オブジェクト", "객체", "objeto",
        "objet", "objekt", "объект",
    ];
    /// Says that a table holds the members of what the heading above names.
    Members "members" = [
        "field", "fields", "properties", "property", "attributes", "attribute", "relationships",
        "representation", "字段", "属性", "数据结构", "协议", "フィールド", "プロパティ", "필드", "속성",
        "campos", "propiedades", "atributos", "propriedades", "champs", "propriétés", "attributs", "felder",
        "eigenschaften", "поля", "свойства", "campi", "property descriptions", "field descriptions",
    ];
    /// Qualifies members without naming a type.
    MemberKind "member_kind" = ["removed",
        "common", "shared", "standard", "global", "base", "instance", "additional", "other", "optional",
        "required", "read-only", "writable", "json", "公共", "通用", "事件", "与", "fixed", "patterned",
        "available", "supported", "top-level", "added", "extra",
    ];
    /// A heading over the parts of a type.
    Parts "parts" = [
        "related objects", "nested objects", "sub-objects", "subobjects", "child objects", "embedded objects",
        "child attributes",
    ];
    /// A heading that only groups, and names nothing.
    Grouping "grouping" = [
        "scenario", "scenarios", "schemas", "entities", "endpoints", "operations", "methods", "routes", "actions", "resources", "objects",
        "types", "models", "definitions", "reference", "api", "apis", "rest", "documentation", "docs", "index",
        "readme", "overview", "introduction", "model", "pages",
    ];
    Links "links" = ["links", "link relations", "relations"];
    EntryPoint "entry_point" = ["entry point", "entrypoint", "api root", "service root"];
    /// A key that holds what a body is about.
    Holder "holder" = ["body", "entries", "rows", "objects", "docs", "hits", "elements", "values", "resources", "data", "items", "item", "results", "result", "value", "records", "list", "content", "response", "payload"];
    Partial "partial" = ["partial", "truncated", "abridged", "excerpt"];
    Sketch "sketch" = ["representation", "schema"];
    Inherits "inherits" = [
        "derived from", "derives from", "inherits from", "inherits", "extends", "subtype of", "all fields of",
        "all the fields of", "继承",
        "everything in", "same fields as", "all properties of", "all attributes of",
    ];
    /// Sections about the API as a whole.
    General "general" = [
        "introduction", "overview", "getting started", "quick start", "quickstart", "basic usage", "versioning",
        "rate limit", "rate limits", "rate limiting", "conventions", "notation", "changelog", "references", "faq", "tutorial", "encoding",
    ];
    Authentication "authentication" = [
        "authentication", "authorization", "authorisation", "auth", "authenticating", "鉴权", "认证", "認証", "인증",
        "autenticación", "autenticação", "authentification", "authentifizierung", "авторизация", "аутентификация",
    ];
    /// Marks the name of a header or a query parameter as a credential's.
    Credential "credential" = ["token", "api-key", "api_key", "apikey", "auth", "access-key", "access_key", "secret"];
    Anonymous "anonymous" = [
        "without authentication", "without authorization", "without a token", "without credentials",
        "no authentication", "no token is needed", "not require authentication", "no auth", "unauthenticated request",
        "authorization: public", "oauth: public", "authentication: none", "authorization: none", "auth required: no",
        "authentication required: no", "requires authentication: no", "无需鉴权",
    ];
    Scope "scope" = ["scope", "scopes"];
    Role "role" = ["role", "roles"];
    Deprecated "deprecated_operation" = [
        "deprecated", "obsolete", "废弃", "弃用", "非推奨", "已废弃", "已弃用", "已棄用", "廃止予定", "지원 중단", "obsoleto",
        "obsoleta", "descontinuado", "obsolète", "déprécié", "veraltet", "устарело", "устаревший",
        "устарел", "deprecato",
    ];
    BaseUrl "base_url" = ["base endpoints", "prefixed with", "path prefix", "url prefix", "server url", "api url", "基础地址", "基础路径",
        "base url", "base urls", "base uri", "base endpoint", "relative to http", "relative to https", "host:", "base path", "api root", "root url", "root endpoint", "base address",
        "url base", "basis-url", "url de base", "域名", "ベースurl",
        "routes start with", "paths start with", "endpoints start with", "urls start with",
    ];
    Paged "paged" = ["paginate",
        "pagination", "paginated", "paging", "paged", "分页", "ページネーション", "paginación", "paginação", "пагинация",
    ];
    /// Sections about what every collection takes and gives.
    Collections "collections" = ["collections", "filtering", "sorting", "expansion", "expanding"];
    PageNumber "page_number" = ["page", "page_number", "page_no", "pagenumber", "page[number]"];
    PageSize "page_size" = ["skip", "per_page", "page_size", "pagesize", "perpage", "limit", "offset", "page[size]", "$top"];
    NextLink "next_link" = [
        "next", "next_page", "next_url", "next_page_url", "next_page_uri", "nextlink", "next_link", "@odata.nextlink",
    ];
    /// The usual names of the parameters that pick and order a collection's items.
    Selects "selects" = ["filter", "sort"];
    Expand "expand" = ["$expand", "expand", "embed"];
    /// Says that a sentence is about what comes back.
    Returns "returns" = [
        "returns", "return", "returned", "responds", "respond", "response will", "response is", "responses are",
        "answer", "answers", "answered", "results in", "replies", "返回", "devuelve", "retorna", "renvoie", "liefert",
        "возвращает", "返却", "반환",
    ];
    Many "many" = [
        "lists", "all", "一覧",
    ] + super::fields::LIST;
    Nothing "nothing" = ["no parameters", "no arguments", "no request body", "not supply a request body", "不带参", "无参数", "无返回", "nothing", "no content", "empty response", "empty body", "no body", "no response body"];
    /// Says that a sentence leads in to a table or a list.
    Following "following" = ["following", "these", "以下", "如下", "siguientes", "seguintes", "suivants", "folgenden", "below", "下表", "下記", "다음"];
    /// Says that a sentence about calls without a credential is about their failure.
    Refusal "refusal" = [
        "cannot", "can't", "fail", "fails", "failed", "401", "reject", "rejects", "rejected", "not be", "if",
    ];
    /// Says that a body only holds what is named next.
    Containing "containing" = ["object with", "object containing", "of type"];
    /// Stands before the name of what an operation returns.
    Affected "affected" = ["updated", "created", "modified", "requested"];
    /// Shows that the name before it is complete: "the pet that", but not "the pet owner".
    NameEnd "name_end" = [
        "object", "objects", "resource", "for", "on", "that", "the", "in", "if", "of", "with", "which", "by",
        "as", "from", "or",
    ];
    /// The names of query parameters that are credentials wherever they stand.
    QueryCredential "query_credential" = ["access_token", "api_key", "apikey", "auth_token", "api_token"];
    /// Marks a token that is no credential.
    OtherToken "other_token" = ["csrf", "csrftoken", "xsrf", "page", "next", "continuation", "idempotency"];
    /// Marks the name of a header that picks a version of the API.
    Versioned "version_header" = ["version", "release", "revision"];
    /// A label before the scopes of an operation, among other words.
    Grant "grant" = ["oauth", "oauth2"];
    /// Stands before the name of a type, in lower case: "message Pet".
    TypePrefix "type_prefix" = ["message", "enum", "type", "struct", "class", "interface"];
    /// Says that a title names a type, but only in lower case: "Pet class", not "Storage Class".
    WeakTypeWord "weak_type_word" = ["class", "interface"];
    /// Leading segments that belong to the base path. `v1` and the like do too.
    BaseSegment "base_segment" = ["api", "rest", "apis"];
    /// A first segment that names no resource.
    Mount "mount_segment" = ["services", "service", "public", "api", "rest"];
    /// Marks the file name of a page that is not part of the reference.
    Draft "draft" = ["conflict", "orig", "bak", "backup", "wip"];
    Template "template" = ["template", "skeleton", "boilerplate"];
    /// Stands before a status, as [`Term::Returns`] and [`Term::Status`] do.
    StatusCue "status_cue" = ["fails", "fail", "http"];
    Success "success" = ["success", "successful", "successfully", "succeeds", "成功"];
    /// Says that a sentence is about what a caller sends.
    Sends "sends" = [
        "send", "sends", "sent", "sending", "takes", "accepts", "pass", "passes", "passed", "passing", "supply",
        "submit", "expects", "传入", "发送", "送信", "전송", "enviar", "envoyer", "senden",
    ];
    /// A call in general, as what a rule holds for.
    Call "call" = ["call", "calls", "endpoint", "endpoints", "routes", "methods", "operations", "apis", "接口", "エンドポイント"];
    /// Says that a sentence holds for all calls.
    Every "every_call" = ["any", "always", "whatever", "uniformly", "均", "都", "统一", "常に", "siempre", "sempre", "toujours", "immer", "всегда"] + super::fields::ALL_OF;
    /// Says that it holds only for some.
    Some "some_calls" = ["some", "many", "most", "several", "certain", "specific", "few", "部分", "某些", "一部", "algunos", "certains", "einige", "некоторые"];
    Must "must" = ["must", "require", "requires", "need to", "have to"] + super::fields::REQUIRED;
    Without "without" = ["without", "outside", "not", "no"];
    /// Denies the next few words.
    Denial "denial" = ["not", "no", "never", "cannot", "without", "than"];
    /// Says that a call gives out a credential.
    SignIn "sign_in" = ["login", "signin", "session", "sessions", "token", "tokens", "authenticate"];
    /// Marks a remark on another way to call, or on another case.
    Aside "aside" = ["if", "also", "alternatively", "unless", "instead", "optionally", "如果", "也可以"];
    Sandbox "sandbox" = ["sandbox", "staging", "testnet", "test environment", "mirror", "沙箱", "测试环境"];
    Environment "environment" = ["environment", "环境", "環境", "entorno", "ambiente", "environnement", "umgebung"];
    /// Says that a title is over what all calls share.
    Common "common" = ["common", "global", "shared", "standard", "general", "universal", "公共", "通用", "全局", "共通", "공통", "comunes", "communs", "общие"];
    Envelope "envelope" = ["envelope", "enveloped", "wrapper", "wrapped", "wraps", "包装"];
    /// Says that a title or a sentence is about how something is laid out.
    Layout "layout" = ["format", "formats", "structure", "shape", "格式", "结构", "形式", "형식", "formato", "формат"];
    /// The words of keys that tell of an answer rather than of a thing.
    AboutAnswer "about_answer" = [
        "total", "count", "offset", "limit", "page", "pages", "pagination", "paging", "cursor", "cursors", "next",
        "prev", "previous", "more", "success", "ok", "status", "code", "message", "messages", "msg", "error", "errors",
        "warnings", "meta", "links", "version", "timestamp", "time", "updated", "ttl", "trace", "request", "kind",
        "object", "query", "continuation", "href", "etag",
    ];
    SameAs "same_as" = [
        "same as", "the same", "identical to", "everything that", "works as", "works like", "equivalent to",
        "same parameters", "同上", "相同", "同じ", "동일",
        "same output", "same response", "same input", "same fields",
    ];
    Above "above" = ["above", "previous", "preceding", "同上", "上記"];
    See "see" = ["see", "refer to", "参见", "参考", "详见", "参照", "참조", "ver", "voir", "siehe", "см"];
    /// Between the names in a list of them.
    Joiner "joiner" = [] + super::fields::AND + super::fields::OR;
    /// Between a kind of input and its name.
    Called "called" = ["called", "named", "such as", "like"];
    /// Calls a name in code a key of an object.
    Member "member" = ["member", "key", "field", "property", "attribute", "under"];
    /// Labels, or stands in for, the last word of a route.
    CallName "call_name" = ["name", "call", "action", "command", "function", "operation"];
    /// Starts the title of an operation that only reads.
    Reads "reads" = ["get", "list", "read", "show", "fetch", "retrieve", "view", "find", "search", "download", "describe", "获取", "查询", "列出"];
    Download "download" = ["download", "下载", "ダウンロード", "다운로드", "descargar", "télécharger"];
    /// Says that a body is not JSON.
    File "file_body" = [
        "bytes of", "raw bytes", "binary", "raw content", "raw contents", "file contents", "file content",
        "contents of the file", "content of the file", "the file itself", "zip file", "zip archive", "pdf file",
        "image file", "二进制", "文件内容", "文件流",
    ];
    Csv "csv" = ["csv"];
    PlainText "plain_text" = ["plain text", "plaintext", "plain-text", "纯文本"];
    UrlEncoded "url_encoded" = ["url-encoded", "url encoded", "urlencoded"];
    FormEncoded "form_encoded" = ["form-encoded", "form encoded", "form-urlencoded", "form urlencoded"];
    /// Says that a body has a JSON value on each line.
    JsonLines "json_lines" = [
        "ndjson", "jsonl", "json lines", "jsonlines", "json-lines", "newline-delimited json", "newline delimited json",
        "line-delimited json", "line delimited json", "newline-separated json", "json object per line",
        "json objects, one per line", "json object on each line", "json document per line", "json value per line",
        "stream of json objects",
    ];
    EventStream "event_stream" = ["server-sent events", "server sent events", "server-sent event", "server sent event", "sse", "eventsource"];
    Streams "streams" = ["stream", "streams", "streamed", "streaming", "emits", "pushes"];
    /// The names of inputs that turn an answer into a stream.
    StreamSwitch "stream_switch" = ["stream", "streaming", "watch", "follow", "alt", "format", "output"];
    /// Kinds of file, as what a call gets.
    FileKind "file_kind" = [
        "zip", "tarball", "tar archive", "tar file", "gzip", "gzipped", "pdf", "png", "jpeg", "jpg", "gif", "mp3", "mp4",
        "spreadsheet", "excel file", "xlsx",
    ];
    /// Says that a request's body may be left out.
    BodyOptional "body_optional" = [
        "body is optional", "optional body", "optional request body", "optional json body", "body (optional)",
        "body may be omitted", "body can be omitted", "body may be left out", "body can be left out", "body is not required",
        "with or without a body", "payload is optional", "optional payload",
    ];
    CommaJoined "joined_by_commas" = [
        "comma-separated", "comma separated", "comma-delimited", "comma delimited", "comma-joined", "by commas",
        "by a comma", "by comma", "with commas", "with a comma", "csv", "逗号分隔", "逗号隔开", "カンマ区切り", "쉼표로 구분",
        "por comas", "por vírgula", "par des virgules", "kommagetrennt", "через запятую",
    ];
    SpaceJoined "joined_by_spaces" = [
        "space-separated", "space separated", "space-delimited", "space delimited", "separated by spaces",
        "separated by a space", "separated with spaces", "joined by spaces", "joined with spaces", "空格分隔", "スペース区切り",
    ];
    PipeJoined "joined_by_pipes" = [
        "pipe-separated", "pipe separated", "pipe-delimited", "pipe delimited", "by pipes", "by a pipe", "with pipes",
        "with a pipe", "vertical bar", "vertical bars", "竖线分隔",
    ];
    /// Says that an input is given once for each of its values.
    Repeats "repeats" = [
        "repeat", "repeats", "repeated", "repeating", "repeatable", "multiple times", "several times", "more than once",
        "once for each",
    ];
    Bracketed "bracketed" = ["brackets", "bracket notation", "bracket syntax"];
    /// Says that an input's value is JSON text.
    JsonEncoded "json_encoded" = [
        "json-encoded", "json encoded", "json-serialized", "json serialized", "json-serialised", "json string",
        "stringified", "encoded as json", "serialized as json", "serialised as json", "encoded json", "as a json array",
        "json-formatted",
    ];
    /// Inputs with several values, in general.
    Arrays "arrays" = ["array", "arrays", "lists", "list parameters", "list values", "multiple values", "several values", "数组"];
    /// Says that a value has slashes.
    Slashes "slashes" = [
        "contain slashes", "contains slashes", "contain forward slashes", "contain a slash", "include slashes",
        "includes slashes", "including slashes", "including any slashes", "hold slashes", "holds slashes", "have slashes",
        "with slashes", "with its slashes", "slashes are allowed", "slashes are kept", "slashes included",
        "slash-separated", "slash separated", "slash-delimited", "separated by slashes", "separated by a slash",
        "separated by forward slashes", "separated by a forward slash", "rest of the path", "remainder of the path",
        "several segments", "multiple segments", "multiple path segments", "several path segments",
    ];
    Escaped "escaped" = ["encoded", "encode", "encoding", "urlencoded", "escaped", "escape", "2f"];
    /// The last words of the names of path parameters that are paths themselves.
    PathName "path_name" = ["path", "filepath", "key", "filename", "file", "prefix", "folder", "directory", "dir"];
    /// The names of inputs that take a cursor.
    CursorName "cursor_name" = [
        "cursor", "after", "page_token", "next_page_token", "next_token", "next_cursor", "start_cursor", "page_cursor",
        "after_cursor", "page_after", "pagination_token", "paging_token", "continuation", "continuation_token",
        "continue", "marker", "bookmark", "scroll_id", "skip_token", "skiptoken", "page_key",
    ];
    /// The words that the names of cursors are made of.
    CursorWord "cursor_word" = [
        "next", "cursor", "token", "marker", "continuation", "page", "paging", "pagination", "end", "after", "key",
    ];
    /// Marks a cursor that leads back.
    Backward "backward" = ["prev", "previous", "before", "first", "back", "ending"];
    /// Says that a sentence is about going from one page to another.
    NextPage "next_page" = [
        "next page", "previous page", "page before", "following page", "previous response", "previous request",
        "previous call", "last response", "prior response", "preceding response", "next set", "next batch", "more results",
        "subsequent page", "subsequent request", "to page", "下一页", "上一页", "次のページ",
    ];
    /// Calls a value that of a page's last item.
    LastItem "last_item" = [
        "of the last", "from the last item", "last item", "last object", "last entry", "last record", "last element",
        "last result", "last id", "最后一条", "最后一个",
    ];
    /// The names of inputs that take the id of a page's last item.
    AfterItem "after_item" = ["starting_after"];
    Offset "offset_name" = ["offset", "skip", "page_offset"];
    /// Says that a number is of items to pass over.
    Skips "skips" = ["skip", "skipped", "offset", "跳过", "偏移"];
    HasMore "has_more" = [
        "has_more", "has_next", "has_next_page", "has_more_results", "has_more_pages", "more", "more_results",
        "more_available", "is_truncated",
    ];
    Total "total" = [
        "total", "total_count", "total_results", "total_items", "total_records", "total_entries", "total_elements",
        "total_rows",
    ];
    Cookie "cookie" = ["cookie", "cookies"];
    /// Marks the name of a cookie as a session's.
    Session "session" = ["session", "sessionid", "sessid", "jsessionid", "phpsessid", "sid", "jwt"];
    /// Marks the name of a header that says who calls, beside the credential.
    Identity "identity" = ["id", "key", "user", "username", "email", "account", "tenant"];
    /// Says that two things are needed at once.
    Both "both" = ["both", "together", "along with", "as well as", "in addition to", "two headers", "同时"];
    Either "either" = ["either", "one of", "alternatively", "instead", "optional", "optionally"] + super::fields::OR;
    /// Says that an update changes only what it sends.
    Merges "merges" = [
        "partial update", "partial updates", "partially update", "partially updates", "only the fields", "only those fields",
        "only fields", "only the attributes", "only the properties", "only the provided", "only the supplied",
        "only the specified", "only the given", "only provided", "only specified", "fields that are sent", "leaves the rest",
        "merged into", "merged with the existing", "merged with the current", "put merges",
        "fields that you want to update", "fields you want to update",
        "fields you want to change", "fields to change", "部分更新",
    ];
    /// Fields that a request lacks.
    LeftOut "left_out" = [
        "left out", "leave out", "omitted", "omit", "missing", "absent", "not provided", "not specified", "not included",
        "not sent", "not supplied", "not given", "not present", "unspecified", "other fields",
    ];
    /// Says that such fields keep their values.
    Kept "kept" = [
        "unchanged", "untouched", "unmodified", "stay", "stays", "remain", "remains", "keep", "keeps", "kept", "retain",
        "retains", "retained", "preserved", "ignored", "left alone", "left as", "not be changed", "not changed",
        "not be modified", "not modified", "not be updated", "not updated",
    ];
    Replaces "replaces" = ["replace", "replaces", "replaced", "overwrite", "overwrites", "overwritten", "全量"];
    /// Says that they lose them.
    Cleared "cleared" = ["cleared", "reset", "removed", "deleted", "erased", "lost"];
    /// Starts the title of an operation that changes a thing.
    Edits "edits" = ["update", "updates", "updating", "edit", "modify", "change"];
    /// Sections on what has changed.
    Changes "changes" = ["changes", "changelog", "change log", "release notes", "migration", "migrating", "history", "更新日志"];
    /// Sections on the calls that the API makes.
    Webhook "webhook" = ["webhooks", "webhook", "callbacks", "callback", "回调"];
    /// Says that a table has further fields of something described already.
    Added "added" = ["added", "additional", "further", "extra", "in addition"];
    Removed "removed" = ["removed", "omitted", "excluded"];
    /// Starts the title of an operation.
    Verb "verb" = ["batch",
        "accept", "acknowledge", "activate", "add", "apply", "approve", "archive", "assign", "attach",
        "authorize", "begin", "block", "browse", "bulk", "calculate", "cancel", "capture", "change", "check",
        "clear", "clone", "close", "compare", "complete", "confirm", "consume", "convert", "copy", "count",
        "create", "crosspost", "deactivate", "decline", "delete", "deny", "describe", "destroy", "detach",
        "disable", "dismiss", "download", "edit", "enable", "end", "erase", "execute", "export", "fetch",
        "find", "flush", "follow", "fork", "generate", "get", "grant", "import", "insert", "inspect",
        "install", "invite", "join", "kill", "leave", "link", "list", "lock", "login", "logout", "lookup",
        "mark", "merge", "modify", "move", "mute", "obtain", "open", "pause", "pin", "ping", "place", "play",
        "preview", "protect", "publish", "purge", "query", "read", "record", "redeem", "refresh", "refund",
        "register", "reject", "remove", "rename", "renew", "reopen", "replace", "resend", "reset", "resolve",
        "restart", "restore", "resume", "retrieve", "retry", "revoke", "rotate", "run", "save", "schedule",
        "search", "send", "set", "share", "show", "sign", "star", "start", "stop", "submit", "subscribe",
        "suspend", "sync", "transfer", "trigger", "unarchive", "unassign", "unblock", "unfollow",
        "uninstall", "unlink", "unlock", "unmute", "unpin", "unprotect", "unstar", "unsubscribe", "update",
        "upload", "upsert", "validate", "verify", "view", "vote",
    ];
}

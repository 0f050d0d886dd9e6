//! An operation as a curl command for a POSIX shell.
//!
//! Text from the pages is quoted against the shell, and kept from the places where curl reads `@name` as a file.

use std::{collections::HashMap, fmt::Write};

use serde_json::Value;

use crate::{
    emit::{
        exchanges::Exchanges,
        sample::{self, Purpose},
        spelling,
    },
    model::{
        AuthScheme, Body, Encoding, Example, Location, Method, Model, Operation, Parameter, Response, Server,
        Shape, Style, TypeKind, is_json,
    },
};

pub(super) fn command(model: &Model, operation: &Operation, exchanges: &Exchanges) -> String {
    let verb = match operation.method {
        Method::Get if operation.body.is_none() => String::new(),
        Method::Head => "--head ".to_owned(),
        method => format!("-X {} ", method.as_str()),
    };
    let mut lines = vec![format!("curl {verb}{}", url(model, operation, exchanges))];
    lines.extend(credential_options(model));
    let header = |name: &str, value: &str| {
        format!("-H {}", quoted(&format!("{}: {}", header_name(name), value.replace(char::is_control, " "))))
    };
    let headers = || needed(operation, Location::Header).filter(|it| !is_set_by_curl(operation, it));
    lines.extend(headers().map(|it| header(&it.field.name, &text_of(model, it))));
    let success = operation.responses.iter().find(|it| it.status < 300 && it.shape.is_some());
    let is_chosen = |it: &&Response| it.media_type.is_some() || !it.alternatives.is_empty();
    if !headers().any(|it| it.field.name.eq_ignore_ascii_case("accept")) {
        lines.extend(success.filter(is_chosen).map(|response| header("Accept", response.sent_as())));
    }
    if let Some(body) = &operation.body {
        let value = match exchanges.usual_request(operation).and_then(Example::valid_body) {
            Some(example) => example.to_value(),
            None if body.shape == Shape::Any => serde_json::json!({}),
            None => sample::value(model, &body.shape, Purpose::Request),
        };
        lines.extend(body_options(model, body, &value));
    }
    lines.extend(success.and_then(|response| output_option(model, response)));
    lines.join(" \\\n  ")
}

fn is_set_by_curl(operation: &Operation, header: &Parameter) -> bool {
    let is = |name: &str| header.field.name.eq_ignore_ascii_case(name);
    is("host") || is("content-length") || (is("content-type") && operation.body.is_some())
}

/// A stream is shown as it arrives, and bytes are kept from the terminal.
fn output_option(model: &Model, response: &Response) -> Option<String> {
    let (shape, media_type) = (model.underlying(response.shape.as_ref()?), response.sent_as());
    let is_text = is_json(media_type) || media_type.starts_with("text/");
    match shape {
        Shape::Binary => Some("-o response.bin".to_owned()),
        _ if model.framing(shape, media_type).is_some() => Some("-N".to_owned()),
        Shape::Any if !is_text => Some("-o response.bin".to_owned()),
        _ => None,
    }
}

fn needed(operation: &Operation, location: Location) -> impl Iterator<Item = &Parameter> {
    let is_needed = |it: &Parameter| it.field.required || it.fixed.is_some() || it.location == Location::Path;
    operation.parameters.iter().filter(move |it| it.location == location && is_needed(it))
}

fn value_of(model: &Model, parameter: &Parameter) -> Value {
    match sample::field(model, &parameter.field, Purpose::Request) {
        // An object with no required member would send nothing.
        Value::Object(members) if members.is_empty() => match model.underlying(&parameter.field.shape) {
            Shape::Map(value) => serde_json::json!({ "key": sample::value(model, value, Purpose::Request) }),
            _ => sample::field(model, &parameter.field, Purpose::Response),
        },
        // One item would not show what stands between two.
        Value::Array(items) if items.len() == 1 && parameter.style.separator().is_some() => {
            [items.clone(), items].concat().into()
        }
        value => value,
    }
}

fn text_of(model: &Model, parameter: &Parameter) -> String {
    parameter.fixed.clone().unwrap_or_else(|| spelling::text(&value_of(model, parameter), parameter.style))
}

/// The separator that a parameter has in a URL as it is.
fn unescaped(model: &Model, parameter: &Parameter) -> &'static str {
    match (parameter.style, parameter.location) {
        (Style::Slashes, _) => "/",
        (Style::Commas, _) | (Style::Repeated, Location::Path)
            if !model.is_scalar(&parameter.field.shape) =>
        {
            ","
        }
        _ => "",
    }
}

fn url(model: &Model, operation: &Operation, exchanges: &Exchanges) -> String {
    let shown: HashMap<_, _> = exchanges.path_values(operation).into_iter().collect();
    let mut url = format!("\"${}", base_variable(model, operation.server.as_ref()));
    for (index, part) in operation.path.split(['{', '}']).enumerate() {
        let parameter = needed(operation, Location::Path).find(|it| index % 2 == 1 && it.field.name == part);
        let Some(parameter) = parameter else {
            url.push_str(&encoded(part, "/:@$,;=+()*%").replace('$', "\\$"));
            continue;
        };
        let fits = |value: &&&str| match parameter.field.shape {
            Shape::Integer => value.parse::<i64>().is_ok(),
            Shape::Unsigned => value.parse::<u64>().is_ok(),
            Shape::String | Shape::Any => true,
            _ => false,
        };
        let value =
            shown.get(part).filter(fits).map_or_else(|| text_of(model, parameter), |it| (*it).to_owned());
        url.push_str(&encoded(&value, unescaped(model, parameter)));
    }
    let mut query = Vec::new();
    for parameter in needed(operation, Location::Query) {
        let pairs = match &parameter.fixed {
            Some(value) => vec![(parameter.field.name.clone(), value.clone())],
            None => spelling::pairs(&parameter.field.name, &value_of(model, parameter), parameter.style),
        };
        let kept = unescaped(model, parameter);
        query.extend(
            pairs.iter().map(|(name, text)| format!("{}={}", encoded(name, ""), encoded(text, kept))),
        );
    }
    for (scheme, variable) in credentials(model) {
        if let AuthScheme::Query(name) = scheme {
            query.push(format!("{}=${variable}", encoded(name, "")));
        }
    }
    let mark = if query.is_empty() { "" } else { "?" };
    format!("{url}{mark}{}\"", query.join("&"))
}

/// The variable that holds a base URL: `BASE_URL` for the API's own, then `BASE_URL_2` and so on.
pub(super) fn base_variable(model: &Model, server: Option<&Server>) -> String {
    match server.and_then(|server| model.servers().binary_search(&server).ok()) {
        Some(index) => format!("BASE_URL_{}", index + 2),
        None => "BASE_URL".to_owned(),
    }
}

/// What a call sends, each with the variable that holds it: `API_TOKEN`, then `API_TOKEN_2` and so on.
pub(super) fn credentials(model: &Model) -> impl Iterator<Item = (&AuthScheme, String)> {
    let variable = |number| if number == 1 { "API_TOKEN".to_owned() } else { format!("API_TOKEN_{number}") };
    model.auth.first().into_iter().chain(&model.also_auth).zip((1..).map(variable))
}

fn credential_options(model: &Model) -> Vec<String> {
    let (mut options, mut cookies) = (Vec::new(), Vec::new());
    for (scheme, token) in credentials(model) {
        match scheme {
            AuthScheme::Bearer => options.push(format!("-H \"Authorization: Bearer ${token}\"")),
            AuthScheme::Basic => options.push("-u \"$API_USER:$API_PASSWORD\"".to_owned()),
            AuthScheme::Header(name) => options.push(format!("-H \"{}: ${token}\"", header_name(name))),
            AuthScheme::Prefixed(word) => {
                options.push(format!("-H \"Authorization: {} ${token}\"", header_name(word)))
            }
            AuthScheme::Cookie(name) => cookies.push(format!("{}=${token}", header_name(name))),
            AuthScheme::Query(_) => {}
        }
    }
    options.extend((!cookies.is_empty()).then(|| format!("-b \"{}\"", cookies.join("; "))));
    options
}

fn body_options(model: &Model, body: &Body, value: &Value) -> Vec<String> {
    let encoding = body.encoding();
    let content_type = format!("Content-Type: {}", body.sent_as().replace(char::is_control, " "));
    let content_type = format!("-H {}", quoted(&content_type));
    let text = match encoding {
        _ if body.shape == Shape::String && !is_json(body.sent_as()) => {
            spelling::text(value, Style::default())
        }
        Encoding::Json => return vec![content_type, format!("-d {}", quoted(&format!("{value:#}")))],
        Encoding::Raw => return vec![content_type, "--data-binary \"@$FILE\"".to_owned()],
        Encoding::Lines => value.as_array().into_iter().flatten().map(|item| format!("{item}\n")).collect(),
        Encoding::Form | Encoding::Multipart => {
            let mut options = form_options(model, body, value);
            options.extend(body.media_type.is_some().then_some(content_type));
            return options;
        }
    };
    vec![content_type, format!("--data-raw {}", quoted(&text))]
}

fn form_options(model: &Model, body: &Body, value: &Value) -> Vec<String> {
    let is_multipart = body.encoding() == Encoding::Multipart;
    let mut files = match model.kind_of(model.underlying(&body.shape)) {
        Some(TypeKind::Object(fields)) => fields.iter().collect(),
        _ => Vec::new(),
    };
    files.retain(|field| [Shape::Binary, Shape::array(Shape::Binary)].contains(&field.shape));
    let members = value.as_object().into_iter().flatten();
    let pairs = members
        .filter(|(name, _)| !name.is_empty() && files.iter().all(|file| file.name != **name))
        .flat_map(|(name, value)| spelling::pairs(name, value, body.style_of(name)));
    let flag = if is_multipart { "--form-string" } else { "--data-urlencode" };
    let mut options: Vec<_> = pairs
        .map(|(name, text)| format!("{flag} {}", quoted(&format!("{}={text}", encoded(&name, "[]")))))
        .collect();
    for file in files.iter().filter(|_| is_multipart) {
        let value = sample::field(model, file, Purpose::Request);
        let names = spelling::pairs(&file.name, &value, body.style_of(&file.name));
        options.extend(names.iter().map(|(name, _)| format!("-F \"{}=@$FILE\"", encoded(name, "[]"))));
    }
    options
}

/// Percent-encodes all but the unreserved characters and `kept`.
fn encoded(text: &str, kept: &str) -> String {
    let mut encoded = String::with_capacity(text.len());
    for byte in text.bytes() {
        if byte.is_ascii_alphanumeric() || b"-._~".contains(&byte) || kept.as_bytes().contains(&byte) {
            encoded.push(char::from(byte));
        } else {
            let _ = write!(encoded, "%{byte:02X}");
        }
    }
    encoded
}

fn header_name(name: &str) -> String {
    encoded(name, "")
}

/// One word of the shell, in which nothing expands.
pub(super) fn quoted(text: &str) -> String {
    format!("'{}'", text.replace('\'', "'\\''"))
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn curl(model: Value) -> String {
        let model: Model = serde_json::from_value(model).unwrap();
        command(&model, &model.operations[0], &Exchanges::new(&model))
    }

    fn request(target: &str, body: Value) -> Value {
        let subject = json!({"request": {"operation": "", "target": target}});
        json!({"subject": subject, "body": body, "place": {"file": "", "line": 1, "column": 1}})
    }

    #[test]
    fn takes_its_values_from_the_example() {
        let command = curl(json!({
            "auth": [{"header": "X-Key"}],
            "operations": [{
                "method": "PUT", "path": "/shelves/{shelf}/books/{id}.json", "body": {"encodings": ["json"]},
                "parameters": [
                    {"location": "path", "field": {"name": "shelf", "shape": "integer"}},
                    {"location": "path", "field": {"name": "id", "shape": "string"}},
                    {"location": "query", "field": {"name": "$top", "shape": "integer", "required": true}},
                    {"location": "query", "field": {"name": "optional"}},
                    {"location": "header", "field": {"name": "Release"}, "fixed": "4.0"},
                ],
            }],
            "examples": [request("/shelves/top/books/b7.json?x=1", json!({"title": "It's"}))],
        }));
        let expected = r#"curl -X PUT "$BASE_URL/shelves/1/books/b7.json?%24top=1" \
  -H "X-Key: $API_TOKEN" \
  -H 'Release: 4.0' \
  -H 'Content-Type: application/json' \
  -d '{
  "title": "It'\''s"
}'"#;
        assert_eq!(command, expected);
    }

    #[test]
    fn text_from_the_pages_neither_expands_nor_names_a_file() {
        let command = curl(json!({
            "auth": [{"query": "$(a)"}],
            "operations": [{
                "method": "POST", "path": "/$(b)/`c`/\"!", "body": {"encodings": ["multipart"]},
                "parameters": [{"location": "header", "field": {"name": "@d"}, "fixed": "$e\nf"}],
            }],
            "examples": [request("/", json!({"@g=": {"h": "@i"}}))],
        }));
        let expected = r#"curl -X POST "$BASE_URL/\$(b)/%60c%60/%22%21?%24%28a%29=$API_TOKEN" \
  -H '%40d: $e f' \
  --form-string '%40g%3D[h]=@i'"#;
        assert_eq!(command, expected);
    }

    #[test]
    fn text_goes_as_it_is_to_the_operations_own_server() {
        let body = json!({"shape": "string", "encodings": ["raw"], "media_type": "text/it's"});
        let command = curl(json!({
            "operations": [{"method": "POST", "path": "/notes/", "server": {"base_path": "/raw"}, "body": body}],
            "examples": [request("/notes/", json!("@a,b"))],
        }));
        let expected = r#"curl -X POST "$BASE_URL_2/notes/" \
  -H 'Content-Type: text/it'\''s' \
  --data-raw '@a,b'"#;
        assert_eq!(command, expected);
    }

    #[test]
    fn styles_cookies_and_streams_are_spelled_as_the_client_sends_them() {
        let list = |name: &str, style: &str| json!({"field": {"name": name, "shape": {"array": "integer"}, "required": true}, "style": style});
        let command = curl(json!({
            "auth": [{"cookie": "sid"}], "also_auth": [{"header": "X-App"}, {"cookie": "csrf"}, {"query": "key"}],
            "operations": [{
                "method": "POST", "path": "/logs",
                "parameters": [list("a", "commas"), list("b", "brackets"), list("c", "pipes")],
                "body": {"shape": {"array": {"map": "any"}}, "encodings": ["lines"]},
                "responses": [{"status": 200, "shape": "any", "media_type": "text/event-stream"}],
            }],
        }));
        let expected = r#"curl -X POST "$BASE_URL/logs?a=1,1&b%5B%5D=1&c=1%7C1&key=$API_TOKEN_4" \
  -H "X-App: $API_TOKEN_2" \
  -b "sid=$API_TOKEN; csrf=$API_TOKEN_3" \
  -H 'Accept: text/event-stream' \
  -H 'Content-Type: application/x-ndjson' \
  --data-raw '{}
' \
  -N"#;
        assert_eq!(command, expected);
    }

    #[test]
    fn without_an_example_it_sends_the_required_fields() {
        let fields = json!([
            {"name": "code", "shape": "string", "required": true, "constraints": {"max_length": 2}},
            {"name": "note", "shape": "string"},
            {"name": "cover", "shape": "binary", "required": true},
        ]);
        let body = json!({"shape": {"named": "Book"}, "encodings": ["multipart"]});
        let command = curl(json!({
            "types": {"Book": {"kind": {"object": fields}}},
            "operations": [{"method": "POST", "path": "/books", "body": body}],
        }));
        assert!(
            command.ends_with("books\" \\\n  --form-string 'code=te' \\\n  -F \"cover=@$FILE\""),
            "{command}"
        );
    }
}

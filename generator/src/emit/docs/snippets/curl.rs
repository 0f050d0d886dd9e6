//! An operation as a curl command for a POSIX shell.
//!
//! Text from the pages is quoted against the shell, and kept from the places where curl reads `@name` as a file.

use std::{collections::HashMap, fmt::Write};

use serde_json::Value;

use crate::{
    emit::{
        exchanges::Exchanges,
        sample::{self, Purpose},
    },
    model::{
        AuthScheme, Body, Encoding, Example, Location, Method, Model, Operation, Parameter, Server, Shape,
        is_json,
    },
};

pub(super) fn command(model: &Model, operation: &Operation, exchanges: &Exchanges) -> String {
    let verb = match operation.method {
        Method::Get if operation.body.is_none() => String::new(),
        Method::Head => "--head ".to_owned(),
        method => format!("-X {} ", method.as_str()),
    };
    let mut lines = vec![format!("curl {verb}{}", url(model, operation, exchanges))];
    lines.extend(model.auth.first().and_then(credential));
    for parameter in needed(operation, Location::Header) {
        let value = text_of(model, parameter).replace(char::is_control, " ");
        lines.push(format!("-H {}", quoted(&format!("{}: {value}", header_name(&parameter.field.name)))));
    }
    if let Some(body) = &operation.body {
        let value = match exchanges.usual_request(operation).and_then(Example::valid_body) {
            Some(example) => example.to_value(),
            None if body.shape == Shape::Any => serde_json::json!({}),
            None => sample::value(model, &body.shape, Purpose::Request),
        };
        lines.extend(body_options(model, body, &value));
    }
    lines.join(" \\\n  ")
}

fn needed(operation: &Operation, location: Location) -> impl Iterator<Item = &Parameter> {
    let is_needed = |it: &Parameter| it.field.required || it.fixed.is_some() || it.location == Location::Path;
    operation.parameters.iter().filter(move |it| it.location == location && is_needed(it))
}

fn text_of(model: &Model, parameter: &Parameter) -> String {
    parameter.fixed.clone().unwrap_or_else(|| {
        match sample::field(model, &parameter.field, Purpose::Request) {
            Value::Array(items) => items.first().map_or_else(|| "1".to_owned(), bare),
            value => bare(&value),
        }
    })
}

fn bare(value: &Value) -> String {
    value.as_str().map_or_else(|| value.to_string(), str::to_owned)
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
            Shape::String | Shape::Any => true,
            _ => false,
        };
        let value =
            shown.get(part).filter(fits).map_or_else(|| text_of(model, parameter), |it| (*it).to_owned());
        url.push_str(&encoded(&value, ""));
    }
    let pair =
        |it: &Parameter| format!("{}={}", encoded(&it.field.name, ""), encoded(&text_of(model, it), ""));
    let mut query: Vec<_> = needed(operation, Location::Query).map(pair).collect();
    if let Some(AuthScheme::Query(name)) = model.auth.first() {
        query.push(format!("{}=$API_TOKEN", encoded(name, "")));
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

fn credential(scheme: &AuthScheme) -> Option<String> {
    Some(match scheme {
        AuthScheme::Bearer => "-H \"Authorization: Bearer $API_TOKEN\"".to_owned(),
        AuthScheme::Basic => "-u \"$API_USER:$API_PASSWORD\"".to_owned(),
        AuthScheme::Header(name) => format!("-H \"{}: $API_TOKEN\"", header_name(name)),
        AuthScheme::Prefixed(word) => format!("-H \"Authorization: {} $API_TOKEN\"", header_name(word)),
        AuthScheme::Query(_) => return None,
        crate::model::AuthScheme::Cookie(_) => todo!(),
    })
}

fn body_options(model: &Model, body: &Body, value: &Value) -> Vec<String> {
    let encoding = body.encoding();
    let content_type = format!("Content-Type: {}", body.sent_as().replace(char::is_control, " "));
    let content_type = format!("-H {}", quoted(&content_type));
    let mut pairs = Vec::new();
    match encoding {
        _ if body.shape == Shape::String && !is_json(body.sent_as()) => {
            return vec![content_type, format!("--data-raw {}", quoted(&bare(value)))];
        }
        Encoding::Json => return vec![content_type, format!("-d {}", quoted(&format!("{value:#}")))],
        Encoding::Raw => return vec![content_type, "--data-binary \"@$FILE\"".to_owned()],
        Encoding::Form | Encoding::Multipart => flatten(String::new(), value, &mut pairs),
        crate::model::Encoding::Lines => todo!(),
    }
    let fields = match &body.shape {
        Shape::Named(id) => model.types.get(id).map_or(&[][..], |def| def.fields()),
        _ => &[],
    };
    let files: Vec<_> =
        fields.iter().filter(|it| it.shape == Shape::Binary).map(|it| encoded(&it.name, "[]")).collect();
    let option = |(name, value): &(String, String)| match encoding {
        Encoding::Multipart => format!("--form-string {}", quoted(&format!("{name}={value}"))),
        _ => format!("--data-urlencode {}", quoted(&format!("{name}={value}"))),
    };
    let mut options: Vec<_> = pairs.iter().filter(|(name, _)| !files.contains(name)).map(option).collect();
    if encoding == Encoding::Multipart {
        options.extend(files.iter().map(|name| format!("-F \"{name}=@$FILE\"")));
    }
    options.extend(body.media_type.is_some().then_some(content_type));
    options
}

/// A value as the fields of a form: `outer[inner]`, and a name again for each item of an array.
fn flatten(name: String, value: &Value, pairs: &mut Vec<(String, String)>) {
    match value {
        Value::Object(members) => {
            for (key, value) in members {
                let key = encoded(key, "[]");
                flatten(if name.is_empty() { key } else { format!("{name}[{key}]") }, value, pairs);
            }
        }
        Value::Array(items) => items.iter().for_each(|item| flatten(name.clone(), item, pairs)),
        Value::Null => {}
        _ if name.is_empty() => {}
        _ => pairs.push((name, bare(value))),
    }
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

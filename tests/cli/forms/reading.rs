//! A model and its findings in a few lines: what a call depends on, without descriptions and places.

use serde_json::Value;
use specmill::Checked;

pub fn of(checked: &Checked) -> String {
    let model: Value = serde_json::from_str(&checked.model().to_json()).unwrap();
    let mut parts = vec![api(&model)];
    parts.extend(items(&model["operations"]).map(operation));
    let webhooks = items(&model["webhooks"])
        .map(|webhook| format!("webhook {}: {}", plain(&webhook["name"]), shape(&webhook["shape"])));
    parts.push(webhooks.chain(chosen(&model, &["webhook_event"])).collect());
    parts.extend(members(&model["types"]).map(|(name, definition)| type_lines(name, definition)));
    let findings = checked.findings().iter().map(|finding| {
        let severity = format!("{:?}", finding.severity()).to_lowercase();
        format!("{severity} {} at {}:{}", finding.code(), finding.file(), finding.line())
    });
    parts.push(findings.collect());
    parts.retain(|lines| !lines.is_empty());
    parts.iter().map(|lines| lines.join("\n") + "\n").collect::<Vec<_>>().join("\n")
}

fn items(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().into_iter().flatten()
}

fn members(value: &Value) -> impl Iterator<Item = (&String, &Value)> {
    value.as_object().into_iter().flatten()
}

/// Any value, without JSON's quotes. What the model leaves out is empty.
fn plain(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        Value::Array(all) => format!("[{}]", all.iter().map(plain).collect::<Vec<_>>().join(", ")),
        Value::Object(_) => settings(value).collect::<Vec<_>>().join(", "),
        _ => value.to_string(),
    }
}

fn settings(object: &Value) -> impl Iterator<Item = String> {
    members(object).map(|(key, value)| setting(key, value))
}

fn setting(key: &str, value: &Value) -> String {
    if *value == true { key.to_owned() } else { format!("{key} {}", plain(value)) }
}

/// Those of these keys that an object has.
fn chosen(object: &Value, keys: &[&str]) -> Vec<String> {
    let present = keys.iter().filter(|key| !plain(&object[**key]).is_empty());
    present.map(|key| setting(key, &object[*key])).collect()
}

fn with(first: String, rest: Vec<String>) -> String {
    [vec![first], rest].concat().join(", ")
}

fn url(server: &Value) -> String {
    plain(&server["origin"]) + &plain(&server["base_path"])
}

fn api(model: &Value) -> Vec<String> {
    let mut lines =
        Vec::from_iter(Some(url(model)).filter(|url| !url.is_empty()).map(|url| format!("base {url}")));
    lines.extend(items(&model["auth"]).map(|scheme| format!("auth {}", plain(scheme))));
    lines.extend(chosen(model, &["also_auth", "curie"]));
    lines.extend(model.get("error_shape").map(|error| format!("errors {}", shape(error))));
    lines
}

fn operation(operation: &Value) -> Vec<String> {
    let [method, path, id] = ["method", "path", "id"].map(|key| plain(&operation[key]));
    let mut lines = Vec::new();
    if let Some(server) = operation.get("server") {
        lines.push(format!("server {}/", url(server)));
    }
    lines.extend(chosen(operation, &["deprecated", "access", "paging"]));
    for parameter in items(&operation["parameters"]) {
        let line = format!("{} {}", plain(&parameter["location"]), field(&parameter["field"]));
        lines.push(with(line, chosen(parameter, &["fixed", "odata_filter", "style"])));
    }
    if let Some(body) = operation.get("body") {
        let encodings: Vec<_> = items(&body["encodings"]).map(plain).collect();
        let line = format!("body {} as {}", shape(&body["shape"]), encodings.join(" or "));
        lines.push(with(line, chosen(body, &["media_type", "styles", "optional", "merges"])));
    }
    for response in items(&operation["responses"]) {
        let body = response.get("shape").map_or("no body".to_owned(), shape);
        lines.push(with(format!("{} {body}", response["status"]), chosen(response, &["media_type"])));
        lines.extend(items(&response["alternatives"]).map(|other| {
            let line = format!("  or {} as {}", shape(&other["shape"]), plain(&other["media_type"]));
            line + &other.get("example").map(|text| format!(", such as {text}")).unwrap_or_default()
        }));
        lines.extend(items(&response["headers"]).map(|header| format!("  header {}", field(header))));
    }
    under(format!("{method} {path} ({id})"), lines)
}

fn under(title: String, lines: impl IntoIterator<Item = String>) -> Vec<String> {
    [title].into_iter().chain(lines.into_iter().map(|line| format!("  {line}"))).collect()
}

fn type_lines(name: &str, definition: &Value) -> Vec<String> {
    let title = with(format!("type {name}"), chosen(definition, &["aliases"]));
    let kind = &definition["kind"];
    if let Some(alias) = kind.get("alias") {
        vec![format!("{title} = {}", shape(alias))]
    } else if let Some(choices) = kind.get("enum") {
        let values: Vec<_> = items(&choices["values"]).map(|value| value["value"].to_string()).collect();
        vec![format!("{title} = {} ({})", values.join(" | "), plain(&choices["openness"]))]
    } else if let Some(tagged) = kind.get("tagged") {
        let variant = |variant: &Value| {
            format!("{} {}: {}", plain(&variant["name"]), variant["tags"], shape(&variant["shape"]))
        };
        under(with(title, chosen(tagged, &["key", "beside"])), items(&tagged["variants"]).map(variant))
    } else {
        assert!(kind.get("object").is_some(), "add this kind of type to {}: {kind}", file!());
        under(title, items(&kind["object"]).map(field))
    }
}

fn field(field: &Value) -> String {
    let mut marks = chosen(field, &["required", "nullable", "read_only", "write_only", "deprecated"]);
    marks.extend(field.get("default").map(|default| format!("default {default}")));
    marks.extend(settings(&field["constraints"]).chain(chosen(field, &["also_reads", "blank"])));
    with(format!("{}: {}", plain(&field["name"]), shape(&field["shape"])), marks)
}

fn shape(value: &Value) -> String {
    match members(value).next().map(|(kind, inner)| (kind.as_str(), inner)) {
        None if value.is_null() => "any".to_owned(),
        None => plain(value),
        Some(("named", name)) => plain(name),
        Some(("union", options)) => items(options).map(shape).collect::<Vec<_>>().join(" or "),
        Some(("tuple", positions)) => {
            format!("({})", items(positions).map(shape).collect::<Vec<_>>().join(", "))
        }
        Some((kind, inner)) => format!("{kind}<{}>", shape(inner)),
    }
}

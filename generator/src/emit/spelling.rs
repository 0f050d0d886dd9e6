//! How a client spells a value in a query or a form, for the outputs that show it.

use serde_json::Value;

use crate::model::{Field, Model, Style};

/// The name that a field's values are sent under, where they all have one: `tags[]`.
pub(crate) fn name(model: &Model, field: &Field, style: Style) -> String {
    match style {
        Style::Brackets if model.is_scalar_list(&field.shape) => format!("{}[]", stem(&field.name)),
        _ => field.name.clone(),
    }
}

/// The names and texts that a value is sent as, before any escaping.
pub(crate) fn pairs(name: &str, value: &Value, style: Style) -> Vec<(String, String)> {
    let member = |key: &str, value| match style {
        Style::Dots => pairs(&format!("{}.{}", stem(name), stem(key)), value, style),
        _ => {
            let inner = if style == Style::Indexed { style } else { Style::Brackets };
            pairs(&format!("{}[{}]", stem(name), stem(key)), value, inner)
        }
    };
    match value {
        Value::Null => Vec::new(),
        _ if style == Style::Json => vec![(name.to_owned(), value.to_string())],
        Value::Object(members) => members.iter().flat_map(|(key, value)| member(key, value)).collect(),
        Value::Array(items) if style == Style::Indexed || items.iter().any(has_parts) => {
            items.iter().enumerate().flat_map(|(index, item)| member(&index.to_string(), item)).collect()
        }
        Value::Array(items) if style.separator().is_none() => {
            let name = if style == Style::Brackets { format!("{}[]", stem(name)) } else { name.to_owned() };
            items.iter().map(|item| (name.clone(), text(item, style))).collect()
        }
        _ => vec![(name.to_owned(), text(value, style))],
    }
}

/// A value as one piece of text, as in a path or a header.
pub(crate) fn text(value: &Value, style: Style) -> String {
    match value {
        _ if style == Style::Json => value.to_string(),
        Value::String(text) => text.clone(),
        Value::Array(items) => {
            let separator = style.separator().unwrap_or(',');
            items.iter().map(|item| text(item, style)).collect::<Vec<_>>().join(&separator.to_string())
        }
        _ => value.to_string(),
    }
}

fn stem(name: &str) -> &str {
    name.strip_suffix("[]").unwrap_or(name)
}

fn has_parts(value: &Value) -> bool {
    value.is_array() || value.is_object()
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn each_style_spells_lists_and_objects() {
        let (list, nested) = (json!([1, "b"]), json!({"line": [{"sku": "a"}], "tags": ["x"]}));
        for (style, value, wanted) in [
            (Style::Repeated, &list, "it=1&it=b"),
            (Style::Brackets, &list, "it[]=1&it[]=b"),
            (Style::Indexed, &list, "it[0]=1&it[1]=b"),
            (Style::Commas, &list, "it=1,b"),
            (Style::Pipes, &list, "it=1|b"),
            (Style::Json, &list, "it=[1,\"b\"]"),
            (Style::Repeated, &nested, "it[line][0][sku]=a&it[tags][]=x"),
            (Style::Dots, &nested, "it.line.0.sku=a&it.tags=x"),
        ] {
            let pairs = pairs("it", value, style).into_iter().map(|(name, text)| format!("{name}={text}"));
            assert_eq!(pairs.collect::<Vec<_>>().join("&"), wanted);
        }
    }
}

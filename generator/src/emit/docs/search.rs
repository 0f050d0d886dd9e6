//! The search index. It is a script because a page opened from a file may not fetch data.

use super::{address, html::gist, operation, site::Site, webhooks};
use crate::model::{Role, TypeKind};

const LONGEST_HINT: usize = 90;

/// One line for each item: its kind, its name, what it belongs to, a hint and its address.
pub(super) fn index(site: &Site) -> String {
    let mut script = String::from("window.siteIndex = [\n");
    let mut line = |entry: [&str; 4], file: &str, anchor: &str| {
        let [kind, name, owner, description] = entry;
        let href = format!("{file}{}{anchor}", if anchor.is_empty() { "" } else { "#" });
        let entry = [kind, name, owner, &gist(description, LONGEST_HINT), &href];
        script.push_str(&serde_json::to_string(&entry).expect("strings can always be written"));
        script.push_str(",\n");
    };
    for webhook in &site.model.webhooks {
        let entry = ["webhook", &webhook.name, webhooks::TITLE, &webhook.description];
        line(entry, &site.webhooks_file, &address::of_webhook(webhook));
    }
    for chapter in &site.chapters {
        let mut add = |kind: &str, name: &str, owner: &str, description: &str, anchor: &str| {
            line([kind, name, owner, description], &chapter.file, anchor);
        };
        add("page", chapter.title, "", chapter.description, "");
        for operation in &chapter.operations {
            let title = operation::title(operation);
            let route = format!("{} {}", operation.method.as_str(), operation.path);
            add("operation", &title, &route, &operation.summary, &address::of_operation(operation));
            for parameter in &operation.parameters {
                let anchor = address::of_parameter(operation, parameter);
                add("parameter", &parameter.field.name, &title, "", &anchor);
            }
        }
        for (id, def) in &chapter.types {
            let anchor = address::of_type(id);
            add("type", &id.0, chapter.title, &def.description, &anchor);
            // An update's fields would double each hit in the type that it changes.
            for field in def.fields().iter().filter(|_| !matches!(def.role, Role::Update(_))) {
                add(
                    "field",
                    &field.name,
                    &id.0,
                    &field.description,
                    &address::of_member(&anchor, &field.name),
                );
            }
            if let TypeKind::Tagged(tagged) = &def.kind {
                for variant in &tagged.variants {
                    for tag in &variant.tags {
                        add("value", &tag.to_string(), &id.0, &variant.description, &anchor);
                    }
                }
            }
            if let TypeKind::Enum(values) = &def.kind {
                for value in &values.values {
                    let name = value.name.clone().unwrap_or_else(|| value.value.to_string());
                    add("value", &name, &id.0, &value.description, &anchor);
                }
            }
        }
    }
    script + "];\n"
}
